import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exampleSource } from '../../../../src/engine/assembler/forms.ts';
import { DIALECTS } from '../../../../src/engine/dialects/dialects.ts';
import { BitloomError, run } from '../../../../src/engine/index.ts';
import { openSession } from '../../../support/session.ts';

const DISPLAY = { shownAs: 'letters', lane: 8 };
const lines = (text) => text.replaceAll(' / ', '\n');
const ran = (isa, text, registers) => run(lines(text), { isa, registers });
const open = (isa, text, inputs = '') =>
  openSession({ isa, source: lines(text), inputs, maxSteps: 1000 }).value;
const viewAt = (session, step) => session.view({ ...DISPLAY, step, breakpoints: [] }, () => false);

describe('cycles', () => {
  test.each([
    [
      'max2',
      'two computes and two accesses share one',
      'hadd r1,r1,r2 / hadd r1,r1,r3 / ldd 0(r0),r4 / std r1,8(r0)',
      1,
    ],
    ['max2', 'a third access does not', 'ldd 0(r0),r1 / ldd 0(r0),r2 / ldd 0(r0),r3', 2],
    ['max2', 'a second write to a register does not', 'ldi 1,r1 / ldi 2,r1', 2],
    ['max2', 'r0 makes no dependence', 'ldi 1,r0 / add r0,r0,r1', 1],
    ['max2', 'a taken branch ends one', 'addibf,< 1,r1,next / next: ldi 1,r2', 2],
    ['plx', 'a load takes the one slot', 'load.8 r1,r0,0 / loadi r2,1', 2],
    ['plx', 'a false predicate costs its cycle, and no more', '(p1) pmulshr.0 r1,r2,r3 / addi r1,r1,1', 2],
    ['plx', 'a multiply is pipelined', 'pmulshr.0 r1,r2,r3 / pmulshr.0 r4,r2,r3 / addi r5,r4,1', 5],
    [
      'plx',
      'one multiplier at 128 bits needs eight rounds',
      '.width 128 / .core mul1 / pmulshr.0 r1,r2,r3',
      10,
    ],
    [
      'plx',
      'pw1 compares share one',
      '.issue 4 / changepr.ld 0,4 / cmp.eq.pw1 r1,r2,p1,p2 / cmp.eq.pw1 r3,r4,p1,p2 / (p1) loadi r1,1',
      3,
    ],
    ['plx', 'plain compares do not', '.issue 4 / cmp.eq r1,r2,p1,p2 / cmp.eq r3,r4,p1,p2', 2],
    ['oh', 'the pipeline takes four to fill', 'maddb r1,r2,r3 / maddb r3,r3,r3', 6],
    ['oh', 'a load stalls its next reader', 'ldx [r0],r1 / maddb r1,r1,r2', 7],
    [
      'oh',
      'but not a writer, a later reader or the end',
      'ldx [r0],r1 / mov 1,r1 / ldx [r0],r2 / mov 1,r3 / stx r2,[r0] / ldx [r0],r4',
      10,
    ],
    ['oh', 'a taken branch costs two', 'ba next / next: be end / ba end / end:', 11],
    ['x86', 'each instruction takes one', 'movq mm0,[0] / pmullw mm0,mm0 / movq [8],mm0 / emms', 4],
  ])('%s: %s', (isa, _, text, cycles) => {
    expect(ran(isa, text).cycles).toBe(cycles);
  });

  test('the pipeline chart names each forward and its stage', () => {
    const { rows } = viewAt(
      open('oh', 'ldx [r0],r1 / add r1,1,r2 / add r2,r1,r3 / add r0,r0,r4 / add r1,r3,r5'),
      5,
    ).chart;
    expect(
      rows.map(({ forwards }) => forwards.map(({ register, stage }) => register + 'FDEMW'[stage]).join()),
    ).toEqual(['', 'r1M', 'r2E,r1W', '', 'r3M']);
  });
});

test('PLX counts fetched and skipped instructions apart', () => {
  expect(ran('plx', 'cmp.eq r0,r0,p1,p2; (p1) loadi r1,1; (p2) loadi r1,2 # two of three')).toMatchObject({
    instructions: 3,
    skipped: 1,
    registers: { r1: 1n },
  });
});

test('an address may wrap back into memory', () => {
  expect(
    ran('plx', 'loadi r3,77 / store.1 r3,r0,8 / loadx.1 r4,r1,r2', { r1: 16, r2: -8 }).registers.r4,
  ).toBe(77n);
  expect(ran('x86', 'mov byte [8],77 / movzx eax,byte [esi+ebp]', { esi: 16, ebp: -8 }).registers.eax).toBe(
    77n,
  );
});

test('one run’s registers can start the next', () => {
  const { registers } = ran('plx', 'loadi r1,5');
  expect(ran('plx', 'addi r1,r1,1', registers).registers.r1).toBe(6n);
});

test.each([
  ['pfrcp', 0x40800000n, 0x3e800000n],
  ['pfrsqrt', 0x40800000n, 0x3f000000n],
  ['pfrsqrt', 0xc0800000n, 0xbf000000n],
  ['pfrsqrt', 0x80000000n, 0xff800000n],
  ['pfrsqrt', 0x7f800000n, 0n],
])('%s of %s fills both lanes', (name, mm1, lane) => {
  expect(ran('x86', `${name} mm0,mm1`, { mm1 }).registers.mm0).toBe((lane << 32n) | lane);
});

describe('parts of a register', () => {
  const session = () => open('x86', 'mov ah,bl / mov al,bh / mov ecx,eax', 'eax = abcd\nebx = WXYZ');

  test('carry their letters', () => {
    expect(
      viewAt(session(), 3).registers.map(
        ({ name, lanes }) =>
          `${name} ${lanes
            .map(({ text }) => text)
            .reverse()
            .join('')}`,
      ),
    ).toEqual(['eax abZY', 'ebx WXYZ', 'ecx abZY']);
  });

  test.each([
    [9, 'comes from bit 1 of ebx, through 2'],
    [2, 'comes from bit 10 of ebx, through 2'],
    [20, 'comes from bit 20 of eax, through 1'],
  ])('are traced: bit %i', (bit, sentence) => {
    const trace = session().trace({ place: { register: 'ecx' }, step: 3, bit }, DISPLAY, () => false).value;
    expect(trace.sentence.replace(/r([ab]x)/, 'e$1')).toContain(sentence);
  });
});

test.each([
  ['max2', 'hadd,sss r1,r2', 1, '“sss” cannot be joined to hadd'],
  ['max2', 'hshl r1,16,r2', 1, 'n runs from 0 to 15'],
  ['max2', 'hshladd r1,4,r2,r3', 1, 'k runs from 1 to 3'],
  ['max2', 'extrd r1,7,9,r2', 1, 'len runs from 1 to 8'],
  ['max2', 'ldi 32768,r1', 1, 'from -32768 to 32767'],
  ['max2', 'ldi 3,r1 / ldh 0(r1),r2', 2, '0x3 is not aligned'],
  ['plx', '.width 32 / padd.8 r1,r2,r3', 2, 'does not hold 1 lane of 8 bytes'],
  ['plx', 'mix.8.left r1,r2,r3', 1, 'does not hold 2 lanes'],
  ['plx', 'pshifti.1.left r1,r2,8', 1, 'n runs from 0 to 7'],
  ['plx', '(r1) loadi r1,1', 1, 'is not a predicate'],
  ['plx', '(p1)', 1, 'An instruction must follow'],
  ['plx', 'not r1,p1', 1, 'p1 is a predicate'],
  ['plx', 'loadi r1,6 / jump.reg r1', 2, 'does not land on an instruction'],
  ['oh', 'maddb r1,5,r2', 1, 'must be a register'],
  ['oh', 'add r1,4096,r2', 1, 'from -4096 to 4095'],
  ['oh', '.issue 2', 1, 'The issue is 1'],
  ['x86', 'paddb mm0,eax', 1, 'must be mm or m64'],
  ['x86', 'mov [esi],1', 1, 'Say how wide'],
  ['x86', 'add [esi],[edi]', 1, 'Only one operand can be memory'],
  ['x86', 'add al,ebx', 1, 'differ in size: 8 and 32'],
  ['x86', 'add al,256', 1, 'runs from -128 to 255'],
  ['x86', 'fsqrt', 1, 'a real instruction (x87 floating point)'],
  ['x86', 'mov eax,[esi*6]', 1, 'by 2, 4 or 8'],
  ['x86', 'mov eax,exb', 1, '“exb” is not a register, a number or a constant'],
  ['x86', 'N equ 1/0 / mov eax,N', 1, 'divides by 0'],
  ['x86', `mov eax,${'('.repeat(5000)}`, 1, 'limit of 32 nested'],
  ['x86', 'nop / addps xmm0,[8]', 2, 'must be a multiple of 16'],
  ['x86', 'push eax', 1, '0xFFFFFFFC would lie outside'],
])('%s refuses %s', (isa, text, line, message) => {
  expect(() => ran(isa, text)).toThrow(
    expect.objectContaining({ name: 'BitloomError', line, message: expect.stringContaining(message) }),
  );
});

test('a register that is fixed, or that x86 lacks, cannot be given a value', () => {
  expect(() => ran('oh', '', { r0: 1 })).toThrow('r0 always reads 0');
  expect(() => ran('x86', '', { r1: 1 })).toThrow('“r1” is not a register');
});

test.each(DIALECTS.slice(3))(
  'scrambled $id text runs and draws, or gives a BitloomError',
  ({ id, instructions }) => {
    const examples = instructions.map((instruction) => exampleSource(instruction).match(/\w+|[^\w]/g));
    const edit = fc.tuple(fc.nat(), fc.constantFrom('', ...new Set(examples.flat()), '(p1)', 'r0', ';', '-'));
    fc.assert(
      fc.property(fc.constantFrom(...examples), fc.array(edit, { maxLength: 2 }), (tokens, edits) => {
        const source = edits
          .reduce((text, [at, token]) => text.with(at % text.length, token), tokens)
          .join('');
        try {
          run(source, { isa: id, maxSteps: 50 });
          expect(viewAt(open(id, source), 1).instruction?.sentence ?? '').not.toContain('undefined');
        } catch (error) {
          expect(error).toBeInstanceOf(BitloomError);
        }
      }),
      { numRuns: 600 },
    );
  },
);
