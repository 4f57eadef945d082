import { range } from '../../bits/word.ts';
import { halves, type LongWords, type Value } from './code.ts';

/** Small steps that the kernels share, each with the new operations or without. A value holds two lanes of 16 bits. */

const HALF_PACKS = ['PACK16MSB', 'PACK16LSB'];

/** The sum and the difference. */
export function butterfly(code: LongWords, a: Value, b: Value): Value[] {
  return ['DSPIDUALADD', 'DSPIDUALSUB'].map((name) => code.make(name, a, b));
}

/** Transposes a 2 × 2 block. */
export function exchange(code: LongWords, upper: Value, lower: Value): Value[] {
  return HALF_PACKS.map((name) => code.make(name, upper, lower));
}

/** From two products in 16384ths, or in 65536ths if `areQuadrupled`, whose high halves are then the results. */
function narrowed(code: LongWords, words: Value[], areQuadrupled: boolean): Value {
  if (areQuadrupled) return code.make('PACK16MSB', ...words);
  const clipped = (word: Value) => (code.isInRange ? word : code.make('ICLIPI', word, code.constant(0x7fff)));
  return code.make('PACK16LSB', ...words.map((word) => clipped(code.make('ASRI(14)', word))));
}

/** 4 if that leaves the factors below `limit`, which saves the shifts, and otherwise 1. */
const scalingFor = (code: LongWords, factors: number[], limit: number) =>
  code.isInRange && factors.every((factor) => 4 * Math.abs(factor) < limit) ? 4 : 1;

/** p × P + q × Q, where the weights are in 16384ths. */
export function mix(code: LongWords, p: Value, pWeight: number, q: Value, qWeight: number): Value {
  if (code.isExtended)
    return code.make(
      'SUPER_DUALISCALEMIX',
      p,
      code.constant(halves(pWeight)),
      q,
      code.constant(halves(qWeight)),
    );
  const times = scalingFor(code, [pWeight, qWeight], 0x8000);
  // The two outputs of a rotation share these packs.
  const sums = HALF_PACKS.map((name) => code.makeOnce(name, p, q)).map((pair) =>
    code.make('IFIR16', pair, code.constant(halves(times * pWeight, times * qWeight))),
  );
  const rounded = sums.map((sum) => code.make('IADD', sum, code.constant(times * 0x2000)));
  return narrowed(code, rounded, times > 1);
}

/** Each lane times its factor, in 16384ths, rounded toward zero. */
export function scale(code: LongWords, value: Value, ...factors: number[]): Value {
  const [high, low = high] = factors;
  if (code.isExtended) return code.make('DUALISCALEUI_RZ', code.constant(halves(high, low)), value);
  const times = scalingFor(code, [high, low], 0xffff);
  const products = exchange(code, value, value).map((twice, lane) => {
    // IFIR16 is signed, so a factor of 16 bits goes in as two parts.
    const factor = times * [high, low][lane];
    const product = code.make('IFIR16', twice, code.constant(halves(factor >> 1, factor - (factor >> 1))));
    const bias = code.make(
      'UCLIPI',
      code.make('ISUB', code.zero, product),
      code.constant(times * 0x4000 - 1),
    );
    return code.make('IADD', product, bias);
  });
  return narrowed(code, products, times > 1);
}

/** 2q + sign(q). */
export function oddMultiple(code: LongWords, value: Value): Value {
  const twice = code.make('DSPIDUALADD', value, value);
  if (code.isExtended) return code.make('DUALADDSUB', twice, code.constant(halves(1)));
  // Saturating at each limit and coming back leaves −1, 0 or 1.
  const [down, up] = [32767, 32766].map((distance) => code.constant(halves(distance)));
  const atLeast = code.make('DSPIDUALADD', code.make('DSPIDUALSUB', value, down), down);
  return code.make('DSPIDUALADD', twice, code.make('DSPIDUALSUB', code.make('DSPIDUALADD', atLeast, up), up));
}

/** An even number of words that lie together. */
export function loadWords(code: LongWords, address: number, count: number): Value[] {
  const [base, offset] = [code.constant(address & ~63), address & 63];
  return range(count / 2).flatMap((pair) =>
    code.isExtended
      ? code.makeSeveral(2, 'SUPER_LD32R', base, code.constant(offset + 8 * pair))
      : [0, 4].map((next) => code.make(`LD32D(${offset + 8 * pair + next})`, base)),
  );
}

export function storeWords(code: LongWords, address: number, words: Value[]): void {
  for (const [index, word] of words.entries()) code.store(address + 4 * index, code.zero, word);
}

export function total(code: LongWords, values: Value[]): Value {
  if (values.length === 1) return values[0];
  const half = values.length >> 1;
  return code.make('IADD', total(code, values.slice(0, half)), total(code, values.slice(half)));
}
