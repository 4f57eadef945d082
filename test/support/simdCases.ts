import { range } from '../../src/engine/bits/word.ts';
import { SIMD_FORMS } from '../../src/engine/dialects/aarch64/simd/forms.ts';

/** Writes instructions from the types in AArch64's table of vector forms, so that each new form is tested too. */

/** Neighbours, so that a list can wrap from v31 to v0. A function need not save any of them. */
export const VECTOR_NUMBERS = [30, 31, 0, 1, 2, 3];
const LANES = { b: 16, h: 8, s: 4, '4b': 4, d: 2 };
const CONDITIONS = 'eq ne cs cc hs lo mi pl vs vc hi ls ge lt gt le al'.split(' ');

/** gcc and clang write a list, and a number, in different ways. */
function list(length, type, rng) {
  const first = rng.between(0, VECTOR_NUMBERS.length - length);
  const numbers = VECTOR_NUMBERS.slice(first, first + length);
  const names = numbers.map((number) => `v${number}.${type}`);
  const isRange = numbers[0] < numbers.at(-1) && rng.between(0, 1) === 1;
  return isRange ? `{${names[0]} - ${names.at(-1)}}` : `{ ${names.join(', ')} }`;
}

const number = (value, rng) => `${rng.pick(['#', ''])}${value}`;
const lane = (type, rng) => `[${rng.between(0, LANES[type] - 1)}]`;

/** `turn` counts the cases of one form and shape: the first ones take the ends of each range. */
const WRITERS = [
  [/^\d+[bhsdq]$/, ([type], rng) => `v${rng.pick(VECTOR_NUMBERS)}.${type}`],
  [/^[bhsd]$/, ([type], rng) => type + rng.pick(VECTOR_NUMBERS)],
  // A multiply by a halfword lane can only name v0 to v15.
  [/^(\w+)\[\]$/, ([, type], rng) => `v${rng.between(0, 3)}.${type}${lane(type, rng)}`],
  [/^[wx]$/, ([type], rng, turn) => type + (turn === 2 ? 'zr' : rng.between(0, 1))],
  [/^\{(\d) (\w+)\}$/, ([, length, type], rng) => list(Number(length), type, rng)],
  [/^\{(\d) (\w+)\}\[\]$/, ([, length, type], rng) => list(Number(length), type, rng) + lane(type, rng)],
  [/^\[x\]$/, () => '[x3]'],
  [/^\+(\d+)$/, ([, bytes], rng, turn) => [number(bytes, rng), 'x1', ''][turn % 3]],
  [
    /^#(\d+)\.\.(\d+)$/,
    ([, min, max], rng, turn) => number([max, min][turn] ?? rng.between(+min, +max), rng),
  ],
  [/^#0(\.0)?$/, ([type]) => type],
  [/^#byte$/, (_, rng) => number(`0x${rng.between(0, 255).toString(16)}`, rng)],
  [
    /^#mask$/,
    (_, rng) =>
      `#0x${range(8)
        .map(() => rng.pick(['00', 'ff']))
        .join('')}`,
  ],
  [
    /^#float$/,
    (_, rng) =>
      number(((rng.pick([1, -1]) * rng.between(16, 31)) / 2 ** rng.between(0, 7)).toExponential(), rng),
  ],
  [
    /^lsl.*/,
    ([choices], rng, turn) =>
      turn === 0
        ? ''
        : choices.split('|').at(turn === 1 ? -1 : rng.between(0, choices.split('|').length - 1)),
  ],
  [/^cond$/, (_, rng) => rng.pick(CONDITIONS)],
];

function operandText(type, rng, turn) {
  const [pattern, write] = WRITERS.find(([pattern]) => pattern.test(type));
  return write(pattern.exec(type), rng, turn);
}

/** For each shape of each form, `turns` instructions. */
export function simdCases(rng, turns) {
  return SIMD_FORMS.flatMap((form) =>
    form.syntax.signatures.flatMap((types) =>
      range(turns).map((turn) => {
        const operands = types.map((type) => operandText(type, rng, turn));
        // fmov reaches only the upper half of a vector.
        const written = operands.filter(Boolean).join(', ');
        return {
          form,
          types,
          text: `${form.name} ${form.name === 'fmov' ? written.replace('[0]', '[1]') : written}`,
        };
      }),
    ),
  );
}
