import type { Program } from '../machine/program.ts';
import { compared, type PureFunction, resultFor, trialInputs } from '../proof/functions.ts';
import { pureFunctionOf } from '../proof/pureFunction.ts';
import type { Work } from '../turns.ts';

/** Well-known functions, each in its plainest C. U and S are the unsigned and signed types of W bits. */

const eachBit = (start: string, body: string) =>
  `U r = ${start}; for (int i = 0; i < W; i++) ${body}; return r;`;
const eachByte = (value: string) =>
  `U r = 0; for (int i = 0; i < W; i += 8) { U a = x >> i & 255, b = y >> i & 255; r |= (U)((${value}) & 255) << i; } return r;`;

/** By the number of parameters, which are x and y. In the words, X and Y stand for their names. */
const CLASSICS: Record<number, [does: string, body: string][]> = {
  1: [
    ['clears the lowest 1 of X', 'return (U)(x & (x - 1));'],
    ['keeps only the lowest 1 of X', 'return (U)(x & -x);'],
    ['sets the lowest 0 of X', 'return (U)(x | (x + 1));'],
    ['makes a mask of the zeros below the lowest 1 of X', 'return (U)(~x & (x - 1));'],
    ['makes a mask up to the lowest 1 of X', 'return (U)(x ^ (x - 1));'],
    ['counts the ones of X (a population count)', 'return __builtin_popcountll(x);'],
    ['gives 1 if X has an odd number of ones (its parity)', 'return __builtin_parityll(x);'],
    ['counts the zeros below the lowest 1 of X', 'return x ? __builtin_ctzll(x) : W;'],
    ['counts the zeros above the highest 1 of X', 'return x ? __builtin_clzll(x) - (64 - W) : W;'],
    [
      'finds the place of the highest 1 of X (its integer logarithm)',
      'return x ? 63 - __builtin_clzll(x) : 0;',
    ],
    ['asks whether X is a power of two', 'return x && !(x & (x - 1));'],
    ['asks whether X is 0 or a power of two', 'return !(x & (x - 1));'],
    ['keeps only the highest 1 of X', eachBit('0', 'if (x >> i) r = (U)1 << i')],
    ['sets every bit below the highest 1 of X', eachBit('0', 'r |= x >> i')],
    [
      'rounds X up to a power of two',
      `x--; ${eachBit('0', 'r |= x >> i').replace('return r', 'return (U)(r + 1)')}`,
    ],
    ['gives the absolute value of X as a signed number', 'return (U)((S)x < 0 ? -x : x);'],
    ['gives the sign of X: −1, 0 or 1', 'return ((S)x > 0) - ((S)x < 0);'],
    ['negates X', 'return (U)-x;'],
    ['flips every bit of X', 'return (U)~x;'],
    ['turns X into its Gray code', 'return x ^ x >> 1;'],
    ['turns the Gray code X back into a number', eachBit('0', 'r ^= x >> i')],
    [
      'asks whether any byte of X is 0',
      'for (int i = 0; i < W; i += 8) if (!(x >> i & 255)) return 1; return 0;',
    ],
    [
      'interleaves negative and positive numbers (zigzag coding)',
      'return (U)((S)x < 0 ? ~(x << 1) : x << 1);',
    ],
  ],
  2: [
    ['adds X and Y', 'return (U)(x + y);'],
    ['subtracts Y from X', 'return (U)(x - y);'],
    ['gives the exclusive OR of X and Y', 'return x ^ y;'],
    ['gives the smaller of X and Y as unsigned numbers', 'return x < y ? x : y;'],
    ['gives the larger of X and Y as unsigned numbers', 'return x > y ? x : y;'],
    ['gives the smaller of X and Y as signed numbers', 'return (S)x < (S)y ? x : y;'],
    ['gives the larger of X and Y as signed numbers', 'return (S)x > (S)y ? x : y;'],
    ['averages X and Y, rounding down, with no overflow', 'return (x >> 1) + (y >> 1) + (x & y & 1);'],
    ['averages X and Y, rounding up, with no overflow', 'return (x >> 1) + (y >> 1) + ((x | y) & 1);'],
    ['adds X and Y with unsigned saturation', 'return (U)(x + y) < x ? (U)-1 : x + y;'],
    ['asks whether X and Y have opposite signs', 'return (S)(x ^ y) < 0;'],
    [
      'counts the bits in which X and Y differ (their Hamming distance)',
      'return __builtin_popcountll(x ^ y);',
    ],
    ['rotates X left by Y', 'return (U)(x << (y & (W - 1)) | x >> (-y & (W - 1)));'],
    ['rotates X right by Y', 'return (U)(x >> (y & (W - 1)) | x << (-y & (W - 1)));'],
    ['adds each byte of X to that of Y, with no carry between bytes', eachByte('a + b')],
    ['subtracts each byte of Y from that of X, with no borrow between bytes', eachByte('a - b')],
    ['averages each byte of X with that of Y, rounding down', eachByte('(a + b) >> 1')],
    ['averages each byte of X with that of Y, rounding up', eachByte('(a + b + 1) >> 1')],
  ],
};

const SIZES = [8, 16, 32, 64];
const SCREENING_INPUTS = 40;

export interface Classic {
  does: string;
  /** Without a proof: how many inputs showed no difference. */
  trials?: number;
}

/** The well-known function that this one is, if any. A few inputs rule most of them out. */
export function* classicOf(
  pure: PureFunction,
  compilingC: (source: string) => Work<Program>,
): Work<Classic | undefined> {
  const { parameters, result } = pure;
  if (![...parameters, result].every(({ width }) => SIZES.includes(width))) return undefined;
  const inputs = trialInputs(pure, SCREENING_INPUTS);
  const results: (bigint | undefined)[] = [];
  for (const [done, values] of inputs.entries()) {
    results.push(resultFor(pure, values).result);
    if (results[done] === undefined) return undefined;
    yield { task: 'Trying inputs', done, unit: 'input' };
  }
  const list = parameters.map(({ width }, index) => `uint${width}_t ${'xy'[index]}`).join(', ');
  for (const [words, body] of CLASSICS[parameters.length] ?? []) {
    const { width } = parameters[0];
    const head = `typedef uint${width}_t U; typedef int${width}_t S; enum { W = ${width} };`;
    const known = pureFunctionOf(
      yield* compilingC(`${head} uint${result.width}_t f(${list}) { ${body} }`),
    ) as PureFunction;
    if (inputs.some((values, index) => resultFor(known, values).result !== results[index])) continue;
    const found = yield* compared(pure, known);
    const does = words.replace(/\b[XY]\b/g, (letter) => parameters['XY'.indexOf(letter)].label ?? letter);
    if (found.verdict !== 'different')
      return { does, trials: found.verdict === 'untold' ? found.trials : undefined };
  }
  return undefined;
}
