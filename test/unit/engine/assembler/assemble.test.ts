import { describe, expect, test } from 'vitest';
import { withDirective } from '../../../../src/engine/assembler/syntax.ts';
import { BitloomError, run } from '../../../../src/engine/index.ts';
import { openSession } from '../../../support/session.ts';

const perm = (source, options) => run(source, { isa: 'perm', ...options });

function refusal(source, isa = 'perm') {
  try {
    run(source, { isa, maxSteps: 50 });
  } catch (error) {
    return error;
  }
  throw new Error(`${source} was accepted`);
}

test.each([
  'cross,2,1 r1,r1,r2',
  'CROSS.2.1 R1, R1, R2',
  'I1: CROSS.2.1\tR1, R1, R2\r\n',
  'Cycle 1:\u00a0cross, 2, 1 r1 = r1, r2 ; comment',
  '# comment\r\ncross 2 1 r1 r1 r2 // comment',
  'ｃｒｏｓｓ，２，１　r₁，r1，r2',
])('%j is the paper’s first instruction', (source) => {
  // Stages 1010 and 1000 take hgfedcba to bgdehcfa, so b alone ends in the top bit.
  expect(perm(source, { width: 8, registers: { r1: 0b10n, R2: 0b1000_1010n } }).registers.r1).toBe(0x80n);
});

test.each([
  ['li r1, 255', 255n],
  ['li r1, 0xFFFF_FFFF_FFFF_FFFF', 2n ** 64n - 1n],
  ['li r1, 0b1010_0101', 0xa5n],
  ['li r1, -2', 2n ** 64n - 2n],
  ['li r1, –2', 2n ** 64n - 2n],
  ['li r1, #7 # seven', 7n],
  ['not r1, r0\nand r1, r1, 0x8000000000000000', 2n ** 63n],
  ['li r0, 5\nmov r1, r0', 5n],
  ['li rs, 0xF0\nli rt, 0x30\nBEX‐ROT rd rs rt 1\nmov r1 rd', 6n],
  ['li r2, 0x100\nli r3, 0x1122\nst r3, [r2+8]\nld.1 r1, 9(r2)', 0x11n],
  ['.data 0x10 1, 2, -1\nli r2, 1\nld.1 r1, 0x10(r2*2)', 255n],
  ['li r2, 3\nagain: add r1, r1, r2\nsub r2, r2, 1\nbne r2, 0, AGAIN\nhalt\nli r1, 0', 6n],
  ['li r2, -1\nblt r2, r0, end\nli r1, 9\nend:', 0n],
  ['li r2, 200\nnot r1, r0\nshl r1, r1, r2', 0n],
  ['li r1, 0b1100\npex.v r1 = r1, r1', 3n],
  ['li r1, 0b0110\npdep.v r1 = r1, r1', 4n],
])('%j leaves r1 = %s', (source, expected) => {
  expect(perm(source).registers.r1).toBe(expected);
});

describe('listings as the papers lay them out', () => {
  test('two instructions on a line, with the misprint ct1', () => {
    const listing =
      '.core superscalar\n.issue 4\nCycle 1:\tBFLY.ct1\tR11,R12\tBFLY\tR1,R1,R13\nCycle 2:\tIBFLY.ct1\tR14,R15\tIBFLY\tR1,R1,R16\n\tBFLY.ct1\tR11,R12\tBFLY\tR2,R2,R13';
    expect(perm(listing)).toMatchObject({ instructions: 6, cycles: 2 });
  });

  test('a listing with no .core line gets the core that it implies', () => {
    expect(perm('LdState.bfly R11, R12\nBFLY R1, R1, R13').cycles).toBe(2);
    expect(perm('BFLY.ct1 Rc1, Rc2\nBFLY Rd, Rs, Rc3').cycles).toBe(1);
    expect(perm('.core pair\nBFLY Rd, Rs1, Rs2').cycles).toBe(1);
  });

  test('application registers spelt out', () => {
    const listing =
      'setib ar.ib₁, ar.ib₂, ar.ib₃ = r3\npex r1 = r2, r3, ar.ib1, ar.ib2, ar.ib3\nibfly r4 = r5, ar.ib1, ar.ib2, ar.ib3';
    expect(perm(listing, { registers: { r2: 0xabcdn, r3: 0xf0f0n, r5: 0xa0c0n } }).registers).toMatchObject({
      r1: 0xacn,
      r4: 0xacn,
    });
  });

  test('the rewritten form of method 1', () => {
    expect(run('PERM,c rs, rc1,rd PERMcont rc2,rc3,rd', { isa: 'momr' })).toMatchObject({
      instructions: 2,
      cycles: 1,
    });
  });
});

test('static pex really uses the application registers', () => {
  const registers = { r2: 0xabn, r3: 0xf0n, r4: 0x0fn, r5: 0b0110_0010n, r6: 0b1100n, r7: 0b1001_0101n };
  expect(perm('setib r3\npex r1, r2, r3', { width: 8, registers }).registers.r1).toBe(0xan);
  expect(perm('setib r4\npex r1, r2, r3', { width: 8, registers }).registers.r1).not.toBe(0xan);
  // The controls of mask 10010101, from Dai et al. (2017), loaded by hand.
  expect(perm('mov ar.ib1 = r5, r6\npex r1, r7, r7', { width: 8, registers }).registers.r1).toBe(0xfn);
});

test('a long word reads everything before it writes', () => {
  expect(perm('.core vliw\nmov r1, r2 || mov r2, r1', { registers: { r1: 1n, r2: 2n } })).toMatchObject({
    registers: { r1: 2n, r2: 1n },
    instructions: 1,
  });
});

test('mix2d is big-endian, and perm little-endian', () => {
  expect([...run('li 0x1122, r1\nst.2 r1, 0', { isa: 'mix2d' }).readMemory(0, 2)]).toEqual([0x11, 0x22]);
  expect([...perm('li r1, 0x1122\nst.2 r1, 0').readMemory(0, 2)]).toEqual([0x22, 0x11]);
});

test.each([
  ['nop\n  corss,2,1 r1,r1,r2', /“corss” is not an instruction. Did you mean “cross”/, 2, 3],
  ['ldstate.bfy r1, r2', /Did you mean “ldstate.bfly”/, 1, 1],
  ['cross,6,1 r1,r1,r2', /m1 runs from 0 to 5/, 1, 7],
  ['pex.v r1, r2', /register rm is missing.*pex.v rd, rs, rm/, 1, 11],
  ['grp r1, r2, r3, r4', /“r4” is one operand too many/, 1, 17],
  ['grp r1, r2, r64', /no register “r64”: they run from r0 to r63/, 1, 13],
  ['grp r1, 7, r2', /must be a register/, 1, 9],
  ['.width 8\r\nli r1, 256', /does not fit in 8 bits/, 2, 8],
  ['li r1, 0xZZ', /“0xZZ” is not a number/, 1, 8],
  ['extr r1, r2, 60, 8', /len runs from 1 to 4/, 1, 18],
  ['loop: jmp lop', /no label “lop”. Did you mean “loop”/, 1, 11],
  ['a: nop\na: jmp a', /more than once/, 2, 8],
  ['bfly r1, r2, r3', /needs .core ldstate/, 1, 14],
  ['.width 32\nswperm r1, r2, r3', /needs .width 64/, 2, 1],
  ['.core bundel', /Did you mean “bundle”/, 1, 7],
  ['.core bundle\nbfly r1, r1, r2', /directly after a bfly.ctl/, 2, 1],
  ['.core pair\nbfly r1, r63, r2', /no register after r63/, 2, 10],
  ['.core vliw\nnop || nop || nop', /holds 2 here, not 3/, 2, 15],
  ['nop\nli r1, -1\nld r2, (r1)', /outside the 16 MiB/, 3, 1],
  ['nop\nspin: jmp spin', /step limit of 50 steps/, 2, 7],
])('%j is refused at its place', (source, message, line, column) => {
  const error = refusal(source);
  expect(error).toBeInstanceOf(BitloomError);
  expect(error.message).toMatch(message);
  expect([error.line, error.column]).toEqual([line, column]);
});

test.each([
  [{ isa: 'arm' }, /no instruction set called “arm”/],
  [{ width: 12 }, /width is 8, 16, 32, 64 or 128/],
  [{ registers: { r99: 1n } }, /no register “r99”/],
  [{ width: 8, registers: { r1: 256n } }, /Register r1: .* does not fit/],
  [{ memory: [{ address: 2 ** 24, bytes: Uint8Array.of(1) }] }, /outside the 16 MiB/],
])('bad options %# are refused', (options, message) => {
  expect(() => perm('nop', options)).toThrow(message);
});

test('every bad line is reported, and text past 1 MB is refused', () => {
  const problems = openSession({ isa: 'perm', source: 'foo\nnop\nli r1', inputs: '', maxSteps: 1 }).problems;
  expect(problems.map(({ line }) => line)).toEqual([1, 3]);
  expect(refusal('nop\n'.repeat(250_001)).message).toMatch(/limit of 1 MB/);
});

test('a directive is changed where it stands, or added', () => {
  expect(withDirective('nop\n .Issue 2 ; wide', 'issue', 4)).toBe('nop\n .Issue 4 ; wide');
  expect(withDirective('nop', 'core', 'vliw')).toBe('.core vliw\nnop');
});
