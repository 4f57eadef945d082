import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { VARIANTS } from '../../../src/engine/lanes/options.ts';
import { run, runToEnd } from '../../../src/engine/programs/run.ts';
import {
  withBoundaryAt,
  withBoundaryToggled,
  withFloatLanes,
  withWidth,
} from '../../../src/engine/subwords/laneEdits.ts';
import { lanesAsText } from '../../../src/engine/subwords/lanes.ts';
import { DEFAULT_LANES } from '../../../src/present/lanes/setup.ts';
import { wordView } from '../../../src/present/lanes/word/view.ts';

const view = (changes) => wordView({ ...DEFAULT_LANES, ...changes }).value;
const texts = ({ cells }) =>
  cells
    .map(({ text }) => text)
    .reverse()
    .join(' ');
const repeated = (count, type) => Array.from({ length: count }, (_, place) => `x${place}:${type}`).join(' ');
const words = fc.noBias(fc.bigInt(0n, 2n ** 256n - 1n));

/** Formats with a sign for each lane, and padding here and there. */
function setups(maxBits, maxLanes) {
  const part = fc.record({
    bits: fc.integer({ min: 1, max: maxBits }),
    isSigned: fc.boolean(),
    gap: fc.constantFrom(0, 0, 1, 2),
  });
  const choices = fc.record({
    parts: fc.array(part, { minLength: 1, maxLength: maxLanes }),
    job: fc.constantFrom('add', 'subtract', 'average', 'min', 'max', 'compare', 'difference', 'shift'),
    way: fc.constantFrom(...VARIANTS),
    overflow: fc.constantFrom('wrap', 'saturate'),
    amount: fc.nat(maxBits + 2),
    a: words,
    b: words,
  });
  return choices.map(({ parts, a, b, ...rest }) => {
    const width = parts.reduce((sum, { bits, gap }) => sum + bits + gap, 0);
    const entries = parts.map(
      ({ bits, isSigned, gap }, place) => `x${place}:${isSigned ? 's' : ''}${bits}${gap ? ` _:${gap}` : ''}`,
    );
    const [first, second] = [a, b].map((word) => String(BigInt.asUintN(width, word)));
    return { ...rest, parts, width, lanes: entries.join(' '), a: first, b: second };
  });
}

/** The lanes of a word from the left, read from its binary digits. */
function numbersIn(word, { parts, width }) {
  const digits = [...BigInt(word).toString(2).padStart(width, '0')];
  return parts.map(({ bits, isSigned, gap }) => {
    const own = digits.splice(0, bits + gap).slice(0, bits);
    return Number.parseInt(own.join(''), 2) - (isSigned && own[0] === '1' ? 2 ** bits : 0);
  });
}

describe('a format as lanes', () => {
  test('each lane saturates by its own sign, and padding comes out as 0', () => {
    fc.assert(
      fc.property(setups(30, 8), (setup) => {
        const [a, b] = [setup.a, setup.b].map((word) => numbersIn(word, setup));
        const digits = setup.parts.map(({ bits, isSigned, gap }, place) => {
          const min = isSigned ? -(2 ** (bits - 1)) : 0;
          const kept = Math.max(min, Math.min(min + 2 ** bits - 1, a[place] - b[place]));
          return ((kept + 2 ** bits) % 2 ** bits).toString(2).padStart(bits, '0') + '0'.repeat(gap);
        });
        const { result } = view({ ...setup, job: 'subtract', overflow: 'saturate' });
        expect(result.value).toBe(BigInt(`0b${digits.join('')}`));
      }),
    );
  });

  test('a colour format has its own hues, and each word its colour', () => {
    const shown = view({ lanes: 'r:5 g:6 b:5', a: '0xF800', b: '0x07E0' });
    expect([...shown.operands, shown.result].map(({ colour }) => colour)).toEqual([
      '#ff0000',
      '#00ff00',
      '#ffff00',
    ]);
    expect(shown.result.cells[2].hue).toBeLessThan(0.05);
    expect(shown.descriptions[2].sentence).toBe('Lane 2 (r): 31 + 0 = 31.');
  });

  test('fixed point and enums work on their integers, and show their values', () => {
    const shown = view({ lanes: 'gain:q4.4 mode:2{off, slow, fast} n:6', a: '0x1845', b: '0xFC47' });
    expect(texts(shown.result)).toBe('1.25 fast 12');
    expect(shown.descriptions[2].sentence).toContain(
      '24 + (−4) = 20. As fixed point, 1.5 and −0.25 give 1.25.',
    );
  });

  test('a link with no second word opens, and says what was cut', () => {
    expect(view({ lanes: 'r:5 g:6 b:5', a: '1' }).notes).toEqual(['Word B is cut to its low 16 bits.']);
  });

  test.each([
    ['r:5 g:s6 b:5', (word) => withBoundaryAt(word, 0, 12), 'r:4 g:s7 b:5'],
    ['r:5 _:3 b:8', (word) => withBoundaryAt(word, 1, 9), 'r:5 _:2 b:9'],
    ['r:5 g:6 b:5', (word) => withBoundaryToggled(word, 8), 'r:5 g:3 lane1:3 b:5'],
    ['r:5 g:6 b:5', (word) => withBoundaryToggled(word, 5), 'r:5 g:11'],
    ['r:5 _:3 b:8', (word) => withBoundaryToggled(word, 8), 'r:5 b:11'],
    ['lane1:s8 lane0:8', (word) => withBoundaryToggled(word, 8), '16'],
    ['r:5 g:6 b:5', (word) => withWidth(word, 32), '_:16 r:5 g:6 b:5'],
    ['5-6-5', (word) => withWidth(word, 32), '21-6-5'],
    ['x:half', (word) => withWidth(word, 32), 'lane1:half x:half'],
    ['8-8', (word) => withFloatLanes(word, 'float'), 'lane0:float'],
  ])('an edit of %s keeps its names and types', (lanes, edit, expected) => {
    expect(lanesAsText(edit(view({ lanes, a: '0', b: '0' }))).lanes).toBe(expected);
  });
});

describe('the SWAR formula', () => {
  test('ends in the lanes’ result, whatever their widths, signs and padding', () => {
    fc.assert(
      fc.property(fc.oneof(setups(4, 6), setups(30, 8)), (setup) => {
        const { plain, result } = view(setup);
        fc.pre(plain !== undefined);
        expect(plain.lines.at(-1).value).toBe(result.value);
      }),
      { numRuns: 500 },
    );
  });

  test('gives the same as C, with no undefined behaviour', () => {
    const mixes = fc.record({
      lanes: fc.constantFrom('8-8-8-8', '16-16', '32-32-32-32'),
      job: fc.constant('mix'),
      way: fc.constantFrom('left', 'right'),
    });
    fc.assert(
      fc.property(fc.oneof(setups(6, 4), setups(30, 5), mixes), (setup) => {
        const { plain, result, lanes } = view(setup);
        fc.pre(plain !== undefined);
        const { source, inputs } = plain.code.run;
        const ran = run(source, { isa: 'c', arguments: inputs.match(/0x\w+/g) });
        const last = lanes.findLast(({ from, bits }) => from + bits <= 64);
        expect(ran.result).toBe(BigInt.asUintN(last.from + last.bits, result.value));
        expect(ran.undefinedBehaviour).toEqual([]);
      }),
      { numRuns: 120 },
    );
  });

  test('has the value of each line, and is shorter with guard bits', () => {
    const { plain } = view({ lanes: '_:1 x:3 _:1 y:3', a: '0xF6', b: '0x13' });
    expect(plain.lines.map(({ code, value }) => [code, value])).toEqual([
      ['LANES', 0x77n],
      ['x = a & LANES', 0x76n],
      ['y = b & LANES', 0x13n],
      ['d = x + y', 0x89n],
      ['r = d & LANES', 0x01n],
    ]);
    expect([plain.operations, view({}).plain.operations]).toEqual([4, 6]);
  });

  test.each([
    [{ lanes: 'x:half y:half' }, 'own exponent'],
    [{ job: 'multiply' }, 'mix every lane'],
    [{ job: 'widen' }, 'own distance'],
  ])('says why %o has none', (changes, reason) => {
    expect(view(changes).whyNoFormula).toContain(reason);
  });
});

/** Every number of a small float from 0 up, and then the one that would come next. */
function tableOf(exponentBits, fractionBits, count) {
  return Array.from({ length: count + 1 }, (_, code) => {
    const [exponent, fraction] = [code >> fractionBits, (code % 2 ** fractionBits) / 2 ** fractionBits];
    return (exponent === 0 ? 2 * fraction : 1 + fraction) * 2 ** (exponent + 1 - 2 ** (exponentBits - 1));
  });
}

function smallFloat(bits, table, beyond) {
  const sign = 2 ** (bits - 1);
  const sizeOf = (code) =>
    code < table.length - 1 ? table[code] : code === table.length - 1 ? beyond : Number.NaN;
  return {
    bits,
    read: (raw) => (Number(raw) >= sign ? -1 : 1) * sizeOf(Number(raw) % sign),
    round(value) {
      if (!Number.isFinite(value)) return value;
      const size = Math.abs(value);
      const above = table.findIndex((each) => each >= size);
      const lean = above > 0 ? table[above] - size - (size - table[above - 1]) : -1;
      const code = lean < 0 || (lean === 0 && above % 2 === 0) ? above : above - 1;
      return (value < 0 || Object.is(value, -0) ? -1 : 1) * (above < 0 ? beyond : sizeOf(code));
    },
  };
}

const FLOATS = {
  e4m3: smallFloat(8, tableOf(4, 3, 0x7f), Number.NaN),
  e5m2: smallFloat(8, tableOf(5, 2, 0x7c), Infinity),
  half: smallFloat(16, tableOf(5, 10, 0x7c00), Infinity),
  bfloat16: smallFloat(16, tableOf(8, 7, 0x7f80), Infinity),
  float: {
    bits: 32,
    read: (raw) => new Float32Array(Uint32Array.of(Number(raw)).buffer)[0],
    round: Math.fround,
  },
  double: {
    bits: 64,
    read: (raw) => new Float64Array(BigUint64Array.of(raw).buffer)[0],
    round: (value) => value,
  },
};
const ON_DOUBLES = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  average: (a, b) => (Number.isFinite(a + b) ? (a + b) / 2 : a / 2 + b / 2),
  difference: (a, b) => Math.abs(a - b),
  min: Math.min,
  max: Math.max,
};

describe('float lanes', () => {
  const floatsIn = (word, { bits, read }, width = 256) =>
    Array.from({ length: width / bits }, (_, lane) =>
      read(BigInt.asUintN(bits, word >> BigInt(lane * bits))),
    );

  test.each(Object.entries(FLOATS))('of %s round as a search of all its numbers does', (type, float) => {
    const lanes = repeated(256 / float.bits, type);
    fc.assert(
      fc.property(fc.constantFrom(...Object.keys(ON_DOUBLES)), words, words, words, (job, a, c, d) => {
        // Operands that share most bits are near enough for their sum to need rounding.
        const b = c % 2n ? c : a ^ (c & d & (c >> 3n));
        const [first, second] = [a, b].map((word) => floatsIn(word, float));
        const { result, descriptions } = view({ lanes, job, a: String(a), b: String(b) });
        expect(floatsIn(result.value, float)).toEqual(
          first.map((value, lane) => float.round(ON_DOUBLES[job](value, second[lane]))),
        );
        for (const { neighbours, sentence } of descriptions) {
          expect(sentence).not.toContain('undefined');
          expect(Math.abs((neighbours?.exact?.share ?? 0) - 0.5)).toBeLessThanOrEqual(0.5);
        }
      }),
      { numRuns: 60 },
    );
  });

  test.each([
    ['e4m3', 'half'],
    ['e5m2', 'half'],
    ['half', 'float'],
    ['bfloat16', 'float'],
    ['float', 'double'],
  ])('of %s widen to %s with the same values', (from, to) => {
    fc.assert(
      fc.property(words, (a) => {
        const { result } = view({
          lanes: repeated(256 / FLOATS[from].bits, from),
          job: 'widen',
          a: String(a),
        });
        expect(floatsIn(result.value, FLOATS[to])).toEqual(floatsIn(a, FLOATS[from], 128));
      }),
      { numRuns: 20 },
    );
  });

  test.each([
    ['half', '0x6800', '0x3C00', {}, '2048 + 1 = 2049, rounded to 2048. A tie goes to the even'],
    ['half', '0x7BFF', '0x7BFF', {}, '= 131008, past the largest half, 65504. It overflows to ∞.'],
    ['half', '0x7C00', '0xFC00', {}, '∞ + (−∞) has no answer, so it gives NaN'],
    ['e4m3', '0x7E', '0x7E', {}, 'overflows to NaN, since this type has no infinity'],
    ['e4m3', '0xFE', '0xFE', { overflow: 'saturate' }, '= −896, saturated to the lowest FP8 E4M3, −448.'],
    ['half', '0x7E00', '0x7E00', { job: 'compare', way: 'eq' }, 'NaN = NaN is false'],
    ['half', '0x8000', '0x0000', { job: 'compare', way: 'eq' }, '(−0) = 0 is true'],
    [
      'double',
      '0x3FB999999999999A',
      '0x3FC999999999999A',
      {},
      '0.1 + 0.2 = 0.300000000000000016653…, rounded to 0.300000000000000044408… and shown as 0.30000000000000004.',
    ],
    ['half', '0', '0', { job: 'shift' }, 'A shift has no meaning for a float'],
    ['half', '0', '0', { job: 'multiply', way: 'high' }, 'has no high half'],
  ])('narrate %s %s and %s', (type, a, b, changes, sentence) => {
    expect(view({ lanes: `x:${type}`, a, b, ...changes }).summary).toContain(sentence);
  });
});

describe('widening', () => {
  test('extends the sign or adds zeros, in either half', () => {
    const widened = (changes) => view({ a: '0x7F80F65A', job: 'widen', ...changes }).result.value;
    expect(widened({ way: 'low', sign: 'signed' })).toBe(0xfff6005an);
    expect(widened({ way: 'high', sign: 'signed' })).toBe(0x007fff80n);
    expect(widened({ way: 'low' })).toBe(0x00f6005an);
  });

  test('unpacks uneven lanes into even ones with the same values', () => {
    expect(view({ lanes: '5-6-5', a: '0xE508', b: '0', job: 'expand' }).result).toMatchObject({
      width: 24,
      value: 0x1c2808n,
    });
    fc.assert(
      fc.property(setups(30, 8), (setup) => {
        const { result } = view({ ...setup, job: 'expand' });
        const parts = setup.parts.map(({ isSigned }) => ({ isSigned, bits: result.cells[0].bits, gap: 0 }));
        expect(numbersIn(result.value, { parts, width: result.width })).toEqual(numbersIn(setup.a, setup));
      }),
    );
  });

  test('refuses a result that is too wide', () => {
    expect(view({ lanes: repeated(64, 2), job: 'expand' }).summary).toContain('512, past the limit of 256');
  });
});

describe('each machine’s instruction', () => {
  const WORDS = { a: 0x9e3779b97f4a7c15f39cc0605cedc8341082276bf3a27251f86c6a11d0c18e95n, b: 3n ** 161n };
  function saying(isa, count, type, changes) {
    const width = count * (FLOATS[type]?.bits ?? Number(type.replace('s', '')));
    const [a, b] = Object.values(WORDS).map((word) => String(BigInt.asUintN(width, word)));
    const { equivalentInstructions } = view({ lanes: repeated(count, type), a, b, ...changes });
    return equivalentInstructions.find((found) => found.isa === isa);
  }
  const [LOW, HIGH] = ['low', 'high'].map((way) => ({ job: 'widen', way }));

  test.each([
    ['x86-64', 16, '8', {}, 'paddb xmm0, xmm1'],
    ['x86-64', 32, '8', {}, 'vpaddb ymm0, ymm1, ymm2'],
    ['x86-64', 16, 's16', { job: 'shift', way: 'right' }, 'vpsraw ymm0, ymm1, 2'],
    ['riscv', 32, '8', {}, 'vadd.vv v8, v16, v24'],
    ['x86-64', 4, 'float', {}, 'addps xmm0, xmm1'],
    ['x86-64', 4, 'double', { job: 'multiply' }, 'vmulpd ymm0, ymm1, ymm2'],
    ['x86-64', 4, 'float', { job: 'compare', way: 'gt' }, 'vcmpgtps xmm0, xmm1, xmm2'],
    ['aarch64', 4, 'float', {}, 'fadd v0.4s, v1.4s, v2.4s'],
    ['aarch64', 2, 'double', { job: 'difference' }, 'fabd v0.2d, v1.2d, v2.2d'],
    ['aarch64', 4, 'float', HIGH, 'fcvtl2 v0.2d, v1.4s'],
    ['x86-64', 4, 's8', HIGH, 'pmovsxbw xmm0, xmm1'],
    ['x86-64', 16, '16', HIGH, 'vpmovzxwd ymm0, xmm1'],
    ['aarch64', 16, 's8', HIGH, 'sxtl2 v0.8h, v1.16b'],
    ['aarch64', 4, '8', HIGH, 'uxtl v0.8h, v1.8b'],
    ['riscv', 32, 's8', HIGH, 'vsext.vf2 v8, v16'],
    ['riscv', 4, '32', LOW, 'vzext.vf2 v8, v16'],
    ['x86-64', 3, '5', { job: 'expand' }, 'pdep rax, rdi, rsi'],
  ])('%s on %i lanes of %s does %o with %s', (isa, count, type, changes, text) => {
    const found = saying(isa, count, type, changes);
    expect(found).toMatchObject({ text, differences: [] });
    if (!found.vlen) expect(runToEnd(isa, found.run).end).toBe('halted');
  });

  test('says that NEON has only 128 bits, and where x86 differs on a NaN', () => {
    expect(saying('aarch64', 32, '8').differences).toEqual([
      'Its word has 128 bits, so it must run 2 times.',
    ]);
    const [x86] = view({
      lanes: 'x:float',
      a: '0x7FC00000',
      b: '0x3F800000',
      job: 'min',
    }).equivalentInstructions;
    expect(x86.differences).toEqual(['Here lane 0 gives 1, not NaN.']);
  });
});
