import { describe, expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { fromBits, ones, onesIn, range } from '../../../../src/engine/bits/word.ts';
import { AARCH64 } from '../../../../src/engine/dialects/aarch64/aarch64.ts';
import { INTEGER_FORMS } from '../../../../src/engine/dialects/aarch64/integer/forms.ts';
import { feedsOf } from '../../../../src/engine/machine/provenance.ts';
import { run } from '../../../../src/engine/programs/run.ts';
import { integerLines, programOfLine } from '../../../support/aarch64Lines.ts';

const runOn = (source, registers = {}) => run(source, { isa: 'aarch64', registers });
const assignmentsOf = (text) => programOfLine(text)?.packets[0].assignments ?? [];

function executed(assignment, rng) {
  const values = assignment.sources.map((source) => source.value ?? fromBits(rng.bits(source.width)));
  return { ...assignment, values };
}

function spoken({ operation, sources, values }) {
  const operands = sources.map(({ name = 'memory', kind }, index) => {
    const [value, shown] = [values[index], String(values[index])];
    return { name: kind === 'literal' ? shown : name, value, shown };
  });
  return operation.describe(...operands);
}

describe('every integer form', () => {
  const rng = new Rng(3);
  const steps = integerLines(2).flatMap(({ text }) =>
    assignmentsOf(text).map((one) => [text, executed(one, rng)]),
  );

  test('has a summary of one sentence', () => {
    expect(INTEGER_FORMS.filter(({ summary }) => !/^[A-Z][^.]+\.$/.test(summary))).toEqual([]);
  });

  test('describes each main result', () => {
    const isBad = (step) =>
      /undefined|NaN|\[object/.test(spoken(step)) || (!step.isSideEffect && spoken(step) === '');
    expect(steps.filter(([, step]) => isBad(step)).map(([text]) => text)).toEqual([]);
  });

  test('names every bit that a result bit depends on', () => {
    function missesSomeBit(step) {
      const { operation, sources, values, target } = step;
      const needed = 1n << BigInt(rng.between(0, target.width - 1));
      const feeds = feedsOf(step, needed);
      const isFixed = (index) => sources[index].kind === 'literal' || operation.controls?.includes(index);
      const others = values.map((value, index) =>
        isFixed(index) ? value : value ^ (ones(sources[index].width) & ~feeds[index]),
      );
      return ((operation.compute(...values) ^ operation.compute(...others)) & needed) !== 0n;
    }
    expect(steps.length).toBeGreaterThan(2000);
    expect(
      steps.filter(([, step]) => range(4).some(() => missesSomeBit(step))).map(([text]) => text),
    ).toEqual([]);
  });
});

test.each([
  ['orr x0, x1, x2, lsr 8', 'x0', 3, [[3], [11]]],
  ['eor w0, w1, w2, ror 8', 'w0', 30, [[30], [6]]],
  [
    'add x0, x1, x2, lsl 2',
    'x0',
    3,
    [
      [0, 1, 2, 3],
      [0, 1],
    ],
  ],
  ['add x0, x1, w2, uxtb', 'x0', 40, [range(41), range(8)]],
  ['mvn w0, w1, asr 4', 'w0', 30, [[31]]],
  ['sbfx x0, x1, 4, 8', 'x0', 63, [[11]]],
  ['bfi x0, x1, 8, 4', 'x0', 9, [[1], []]],
  ['rev16 w0, w1', 'w0', 17, [[25]]],
  ['csel x0, x1, x2, al', 'x0', 5, [[5], []]],
  [
    'ands x0, x1, 6',
    'zf',
    0,
    [
      [1, 2],
      [1, 2],
    ],
  ],
  ['tst w1, w2, lsl 1', 'nf', 0, [[31], [30]]],
])('after %s, %s has its bit %i from no more bits than it must', (text, name, bit, expected) => {
  const step = executed(
    assignmentsOf(text).find(({ target }) => target.name === name),
    new Rng(1),
  );
  expect(feedsOf(step, 1n << BigInt(bit)).map(onesIn)).toEqual(expected);
});

test.each([
  ['add x0, x1, x2, lsl 3', [5n, 2n], 'adds x1 (5) and x2 (2) shifted left by 3'],
  ['cmp w1, w2, sxtb', [5n, 2n], 'compares w1 (5) with w2 (2) sign-extended from 8 bits'],
  ['csinc x0, x1, x2, eq', [5n, 2n, 0n], 'adds 1 to x2 (2), since eq (equal, zf = 0) does not hold'],
  [
    'ccmp x1, 3, 4, ne',
    [5n, 3n, 1n],
    'sets the flags N, Z, C and V to 0100, since ne (not equal, zf = 1) does not hold',
  ],
  ['udiv x0, x1, x2', [5n, 0n], 'divides x1 (5) by x2 (0), and a division by 0 gives 0'],
  ['lsl w0, w1, w2', [5n, 33n], 'shifts w1 left by 1, bringing in zeros'],
])('%s says what it does, once', (text, values, clause) => {
  const clauses = assignmentsOf(text).map((assignment) => spoken({ ...assignment, values }));
  expect(clauses.filter(Boolean)).toEqual([clause]);
});

test.each([
  ['add x0, x1, #5000', /5000 does not fit.*0 to 4095/],
  ['and w0, w1, 0x1234', /0x00001234 does not fit.*one run of ones/],
  ['mov x0, 0x12345', /One mov cannot make 0x0+12345.*movk/],
  ['lsl w0, w1, 32', /32 is out of range.*0 to 31/],
  ['ubfx w0, w1, 30, 4', /4 bits from bit 30 does not fit in 32/],
  ['add x0, x1, w2', /w2 has 32 bits, so it needs an extension/],
  ['add x0, x1, x32', /“x32” is not a general register/],
  ['add x0, x1, #size', /“size” is not in this listing/],
  ['add x0, x1, x2, ror 3', /a shift is lsl, lsr or asr/],
  ['add x0, sp, x2, lsl 5', /5 is out of range.*0 to 4/],
  ['add sp, sp, 5000', /5000 does not fit/],
  ['mul x0, sp, x1', /stack pointer cannot stand here/],
  ['ldr x0, [x1, 260]', /260 is out of range.*multiple of 8 up to 32760/],
  ['ldr w0, [x1, x2, lsl 3]', /shifted by 0 or 2, not by 3/],
  ['ldr x0, [w1]', /“w1” is not a general register of 64 bits/],
  ['ldr x0, x1', /“x1” is not an address/],
  ['ldr x0, [x0], 8', /x0 cannot be loaded while it is changed/],
  ['ldp x0, x0, [x1]', /Both halves/],
  ['cset w0, al', /cannot take the conditions al and nv/],
  ['b x0', /is a register, and a label is needed/],
  ['add x0, x0, :tprel_hi12:count', /thread-local storage/],
  ['add z0.s, z1.s, z2.s', /register of SVE/],
  ['ldaddal w0, w1, [x2]', /real instruction \(atomic memory access\)/],
  ['whilelo p0.s, xzr, x1', /real instruction \(SVE\)/],
  ['mrs x0, tpidr_el0', /real instruction \(system control\)/],
  ['ad x0, x1, x2', /not an instruction.*add/],
  ['brk #1000', /brk stops the program with a trap/],
  ['bl printf', /“printf” is not in this listing/],
  ['ldr x0, [x1, -8]', /outside the 16 MiB/],
  ['ldar x0, [x2]', /not aligned/],
  ['br x2', /does not land on an instruction/],
  ['svc 0', /does not have the Linux call 0/],
])('%s is stopped at its line', (text, message) => {
  const expected = expect.objectContaining({ line: 2, message: expect.stringMatching(message) });
  expect(() => runOn(`nop\n${text}`, { x2: 3 })).toThrow(expected);
});

test('no name that has a form is called lacking', () => {
  expect(AARCH64.forms.map(({ name }) => name).filter(AARCH64.familyLacked)).toEqual([]);
});

describe('a call to Linux', () => {
  const GREETING = `
    .data
text: .ascii "Grüß dich\\n"
length = . - text
    .text
    ldr x1, =text
    mov x2, #length
    mov x8, #64
    svc #0
    mov x8, #93
    svc #0
    mov x0, #99`;

  test('writes, and exits', () => {
    const { output, registers } = runOn(GREETING, { x0: 1 });
    expect([output, registers.x0]).toEqual(['Grüß dich\n', 12n]);
  });

  test('refuses a file that is not there, and a write past the limit', () => {
    expect(() => runOn(GREETING, { x0: 5 })).toThrow(/no file 5/);
    expect(() => runOn('svc 0', { x0: 1, x2: -1, x8: 64 })).toThrow(/past the limit/);
  });
});
