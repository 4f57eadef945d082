import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { INSTRUCTION_SETS } from '../../../src/engine/dialects/instructionSets.ts';
import { VARIANTS } from '../../../src/engine/lanes/options.ts';
import { runToEnd } from '../../../src/engine/programs/run.ts';
import { parseLaneValue } from '../../../src/engine/subwords/layout.ts';
import { LANE_OPERATIONS } from '../../../src/engine/subwords/meaning.ts';
import { DEFAULT_LANES } from '../../../src/present/lanes/setup.ts';
import { WORD_EXAMPLES } from '../../../src/present/lanes/word/examples.ts';
import { candidatesAmong, listingCandidates } from '../../../src/present/lanes/word/listingCandidates.ts';
import { wordView } from '../../../src/present/lanes/word/view.ts';

const view = (changes) => wordView({ ...DEFAULT_LANES, ...changes }).value;
const texts = ({ result }) =>
  result.cells
    .map(({ text }) => text)
    .reverse()
    .join(' ');
const saying = (changes, isa) => view(changes).equivalentInstructions.find((found) => found.isa === isa);
const HALFWORDS = { lanes: '16-16-16-16' };

function setups(layouts) {
  const choices = fc.record({
    widths: layouts,
    job: fc.constantFrom(...LANE_OPERATIONS),
    way: fc.constantFrom(...VARIANTS),
    sign: fc.constantFrom('signed', 'unsigned'),
    overflow: fc.constantFrom('wrap', 'saturate'),
    amount: fc.nat(9),
    words: fc.array(fc.noBias(fc.bigInt(0n, 2n ** 64n - 1n)), { minLength: 3, maxLength: 3 }),
    agrees: fc.boolean(),
  });
  return choices.map(({ widths, words: [a, b, c], agrees, ...rest }) => {
    const width = widths.reduce((sum, bits) => sum + bits);
    // Words that share most bits have some equal lanes.
    const second = agrees ? a ^ (b & c & (b >> 7n) & (c >> 9n)) : b;
    return {
      ...rest,
      widths,
      lanes: widths.join('-'),
      a: String(BigInt.asUintN(width, a)),
      b: String(BigInt.asUintN(width, second)),
    };
  });
}
const uneven = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 5 });
const even = fc.constantFrom(
  [8, 8, 8, 8],
  Array(8).fill(8),
  [16, 16],
  [16, 16, 16, 16],
  [32, 32],
  Array(8).fill(4),
);

/** In ordinary numbers, for lanes of up to 12 bits. */
function reference({ job, way, sign, overflow, amount }, bits, first, second) {
  const size = 2 ** bits;
  const min = sign === 'signed' ? -size / 2 : 0;
  const wrapped = (value) => ((((value - min) % size) + size) % size) + min;
  const fitted = (value) =>
    overflow === 'wrap' ? wrapped(value) : Math.max(min, Math.min(min + size - 1, value));
  const [a, b] = [first, second].map(wrapped);
  const [down, up] = [Math.floor((a + b) / 2), Math.ceil((a + b) / 2)];
  return {
    add: fitted(a + b),
    subtract: fitted(a - b),
    average: { odd: down % 2 === 0 ? up : down, down }[way] ?? up,
    min: Math.min(a, b),
    max: Math.max(a, b),
    compare: way === 'eq' ? a === b : a > b,
    difference: Math.abs(a - b),
    multiply: way === 'high' ? Math.floor((a * b) / size) : fitted(a * b),
    shift: way === 'right' ? Math.floor(a / 2 ** amount) : fitted(a * 2 ** amount),
  }[job];
}

test('every lane equals plain arithmetic, on uneven lanes', () => {
  fc.assert(
    fc.property(setups(uneven), (setup) => {
      const shown = view(setup);
      fc.pre(!shown.moves);
      const laneIn = (word, { from, bits }) => Number(BigInt.asUintN(bits, BigInt(word) >> BigInt(from)));
      const expected = shown.lanes.map((lane) =>
        reference(setup, lane.bits, laneIn(setup.a, lane), laneIn(setup.b, lane)),
      );
      expect(texts(shown)).toBe(expected.reverse().join(' ').replaceAll('-', '−'));
    }),
    { numRuns: 600 },
  );
});

test('an instruction that is offered with no difference gives the same word when it is run', () => {
  fc.assert(
    fc.property(setups(even), (setup) => {
      const { equivalentInstructions, result, width } = view(setup);
      for (const { run, differences } of equivalentInstructions.filter(({ text }) => text)) {
        const history = runToEnd(run.isa, run);
        expect(history.end).toBe('halted');
        const made = history.record(history.totals.steps).executed[0].result;
        if (differences.every((sentence) => sentence.includes('both words in one register')))
          expect(BigInt.asUintN(width, made)).toBe(result.value);
      }
    }),
    { numRuns: 300 },
  );
});

describe('carries', () => {
  test('stop at a boundary', () => {
    const shown = view({});
    expect(texts(shown)).toBe('50 44 16 123');
    expect(shown.descriptions[2].sentence).toBe(
      'Lane 2: 200 + 100 = 300, wrapped to 44. Its carry stops at the boundary.',
    );
    expect(view({ overflow: 'saturate' }).descriptions[2].sentence).toMatch(
      '200 + 100 = 300, saturated to 255',
    );
  });

  test('corrupt the neighbour through an open one', () => {
    const shown = view({ open: '24' });
    expect(texts(shown)).toBe('51 44 16 123');
    expect(shown.result.cells[3].mark).toBe('corrupted');
  });

  test.each(['add', 'subtract'])('offer only code that gives the picture’s answer to %s', (job) => {
    fc.assert(
      fc.property(setups(fc.oneof(uneven, even)), fc.nat(), (setup, chosen) => {
        const open = view(setup)
          .lanes.flatMap(({ from }, lane) => ((chosen >> lane) & 1 ? from : []))
          .join();
        const { result, plain } = view({ ...setup, job, open });
        if (!plain) {
          expect(setup.overflow).toBe('saturate');
          return;
        }
        expect(plain.lines.at(-1).value).toBe(result.value);
      }),
    );
  });

  test('name the instruction for the lanes that they join, and none if those saturate', () => {
    const setup = { lanes: '8-8-8-8', open: '8,24' };
    expect(saying(setup, 'x86')).toMatchObject({ text: expect.stringMatching(/^paddw/), differences: [] });
    expect(view({ ...setup, overflow: 'saturate' })).toMatchObject({
      equivalentInstructions: [],
      codeNote: expect.stringContaining('Close the locks'),
    });
  });

  test.each(['add', 'subtract'])('make %s an ordinary one when all are open', (job) => {
    fc.assert(
      fc.property(setups(uneven), (setup) => {
        const open = view(setup)
          .lanes.map(({ from }) => from)
          .join();
        const { result, width } = view({ ...setup, job, overflow: 'wrap', open });
        expect(result.value).toBe(
          BigInt.asUintN(width, BigInt(setup.a) + (job === 'add' ? 1n : -1n) * BigInt(setup.b)),
        );
      }),
    );
  });
});

test.each([
  [{ job: 'mix', way: 'left' }, '1 5 3 7'],
  [{ job: 'mix', way: 'right' }, '2 6 4 8'],
  [{ job: 'unpack', way: 'low' }, '7 3 8 4'],
  [{ job: 'unpack', way: 'high' }, '5 1 6 2'],
  [{ job: 'permute' }, '4 3 2 1'],
  [{ job: 'permute', pattern: '3300' }, '1 1 4 4'],
  [{ job: 'pack', a: '0x0110FF04', overflow: 'saturate' }, '5 6 7 8 1 15 15 4'],
  [{ job: 'pack', a: '0x0110FF04' }, '5 6 7 8 1 0 15 4'],
])('%o moves lanes', (changes, expected) => {
  expect(texts(view({ a: '0x01020304', b: '0x05060708', ...changes }))).toBe(expected);
});

test('lanes that cannot move say why, and keep their operands', () => {
  const shown = view({ lanes: '10-10-10-2', job: 'mix' });
  expect([shown.result, shown.operands.length]).toEqual([undefined, 2]);
  expect(shown.summary).toMatch('must all be the same width');
});

describe('how each machine says it', () => {
  test('names the matching instruction', () => {
    const { equivalentInstructions } = view({ ...HALFWORDS, sign: 'signed', overflow: 'saturate' });
    const exact = equivalentInstructions
      .slice(3)
      .filter(({ text, differences }) => text && differences.length === 0);
    expect(exact.map(({ text }) => text.split(' ')[0])).toEqual([
      'hadd,ss',
      'padd.2.s',
      'maddsh',
      'paddsw',
      'vaddss.h',
    ]);
  });

  test('lists today’s instruction sets first, by name', () => {
    const { equivalentInstructions } = view({ ...HALFWORDS, sign: 'signed', overflow: 'saturate' });
    expect(equivalentInstructions.slice(0, 3).map(({ label }) => label)).toEqual([
      'x86-64',
      'AArch64',
      'RISC-V',
    ]);
  });

  test.each([
    ['aarch64', { sign: 'signed', overflow: 'saturate' }, 'sqadd v0.8h, v1.8h, v2.8h'],
    ['aarch64', { job: 'shift', way: 'right', amount: 5 }, 'ushr v0.8h, v1.8h, #5'],
    ['aarch64', { job: 'unpack', way: 'high' }, 'zip2 v0.4h, v1.4h, v2.4h'],
    ['aarch64', { job: 'permute', pattern: '3301' }, 'tbl v0.16b, {v1.16b}, v2.16b'],
    ['riscv', { job: 'subtract', overflow: 'saturate' }, 'vssubu.vv v8, v16, v24'],
    ['riscv', { job: 'average', way: 'odd' }, 'vaaddu.vv v8, v16, v24'],
    ['riscv', { job: 'shift', way: 'left', amount: 40, lanes: '64' }, 'vsll.vx v8, v16, a1'],
    ['riscv', { job: 'permute', pattern: '3301' }, 'vrgather.vv v8, v16, v24'],
  ])('%s does %o with %s', (isa, changes, text) => {
    expect(saying({ ...HALFWORDS, ...changes }, isa)).toMatchObject({ text, differences: [] });
  });

  test.each(INSTRUCTION_SETS)('the quick search in $name finds every meaning that a full one does', (set) => {
    const parameters = { amount: 1, picks: [1, 0] };
    const meaningsOf = (candidates) =>
      candidates
        .filter(({ assignment }) => assignment.target.width <= 128)
        .map(({ meaning: { job, way, laneBits, sign, overflow } }) =>
          [job, way, laneBits, sign, overflow].join(),
        );
    const quick = new Set(
      meaningsOf(
        LANE_OPERATIONS.flatMap((job) =>
          ['left', 'right'].flatMap((way) => listingCandidates(set, { ...parameters, job, way })),
        ),
      ),
    );
    expect(
      meaningsOf(candidatesAmong(set, set.forms, parameters)).filter((meaning) => !quick.has(meaning)),
    ).toEqual([]);
  });

  test('calls out MAX-2’s signed second operand, with the lane in which it matters', () => {
    expect(saying({ ...HALFWORDS, a: '100', b: '0xFFFF', overflow: 'saturate' }, 'max2').differences).toEqual(
      ['Its unsigned saturation takes the second operand as signed.', 'Here lane 0 gives 99, not 65535.'],
    );
  });

  test('calls out the rounding of averages', () => {
    const setup = { ...HALFWORDS, a: '1', b: '2', job: 'average', way: 'up' };
    expect(saying(setup, 'plx').differences).toEqual(['It rounds to odd.', 'Here lane 0 gives 1, not 2.']);
    expect(saying(setup, 'x86')).toMatchObject({ text: 'pavgw mm0, mm1', differences: [] });
    expect(saying(setup, 'oh').text).toBeUndefined();
  });

  test('translates a pattern into each machine’s numbering', () => {
    const { equivalentInstructions } = view({
      ...HALFWORDS,
      a: '0x0001000200030004',
      job: 'permute',
      pattern: '3 3 0 1',
    });
    expect(equivalentInstructions.slice(3).flatMap(({ text }) => text ?? [])).toEqual([
      'permute,16,0032 R1, R3',
      'permh,0032 r1, r3',
      'permute.2.0032 R3, R1',
      'pshufw mm0, mm1, 0xF1',
    ]);
  });
});

test.each([
  [{ lanes: '8-x' }, 'lanes', '“x” is not a number of bits'],
  [{ lanes: '128-129' }, 'lanes', '257 bits, past the limit of 256'],
  [{ lanes: 'x:200 y:57' }, 'lanes', '257 bits, past the limit of 256'],
  [{ lanes: 'imm[11:5] rs:5 imm[4:0]' }, 'lanes', '“imm” is in pieces'],
  [{ lanes: 'r:5 r:6' }, 'lanes', 'already a field “r”'],
  [{ lanes: 'r:5 g:6 b:5', a: '0x10000' }, 'a', 'does not fit in 16 bits'],
  [{ lanes: '5-6-5' }, 'a', 'does not fit in 16 bits'],
  [{ b: 'zz' }, 'b', 'is not a number'],
  [{ job: 'permute', pattern: '0124' }, 'pattern', 'they run from 0 to 3'],
  [{ job: 'permute', pattern: '01' }, 'pattern', 'Name 4 lanes, not 2'],
])('%o is refused at its field', (changes, field, message) => {
  expect(wordView({ ...DEFAULT_LANES, ...changes }).problems[0]).toMatchObject({
    field,
    message: expect.stringContaining(message),
  });
});

test('a lane value that does not fit names the range', () => {
  expect(() => parseLaneValue('32', 5, 'unsigned')).toThrow(
    '32 does not fit. This unsigned 5-bit lane holds 0 to 31.',
  );
  expect(() => parseLaneValue('128', 8, 'signed')).toThrow('holds −128 to 127');
  expect(() => parseLaneValue('1.5', 8, 'signed')).toThrow('not a whole number');
  expect([parseLaneValue('−128', 8, 'signed'), parseLaneValue('0xFF', 8, 'signed')]).toEqual([-128n, 255n]);
});

test.each(Object.values(WORD_EXAMPLES).flat())('the example “$title” has a result', (example) => {
  expect(view(example).result.cells.length).toBeGreaterThan(0);
});
