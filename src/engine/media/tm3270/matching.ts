import { range } from '../../bits/word.ts';
import { halves, LongWords, type Value } from './code.ts';
import { storeWords, total } from './steps.ts';

/** Block matching on 16 × 16 pixels, and a three-dimensional recursive search that is made of it. */

export interface Blocks {
  current: Value;
  reference: Value;
  /** Its low four bits are the sixteenths of a pixel by which the reference lies further right. */
  fraction: Value;
  pitch: number;
}

const at = (code: LongWords, base: Value, offset: number) =>
  offset === 0 ? base : code.make(`IADDI(${offset})`, base);

export function halfPixels(code: LongWords, base: Value, offset: number): Value {
  const [left, right] = [0, 4].map((next) => code.make(`LD32D(${offset + next})`, base));
  return code.make('QUADAVG', left, code.make('FUNSHIFT1', left, right));
}

function summed(code: LongWords, rows: number[], rowSum: (row: number) => Value): Value {
  const [first, ...others] = rows;
  return others.reduce((sum, row) => code.make('IADD', sum, rowSum(row)), rowSum(first));
}

/** The paper's scenario A: every pixel. Without the new loads, the fraction can only be a half. */
export function fullMatch(code: LongWords, { current, reference, fraction, pitch }: Blocks): Value {
  return summed(code, range(16), (row) => {
    const start = row * pitch;
    const own = code.isExtended
      ? [0, 8].flatMap((half) => code.makeSeveral(2, 'SUPER_LD32R', current, code.constant(start + half)))
      : range(4).map((word) => code.make(`LD32D(${start + 4 * word})`, current));
    const other = (offset: number) =>
      code.isExtended
        ? code.make('LD_FRAC8', at(code, reference, offset), fraction)
        : halfPixels(code, reference, offset);
    return total(
      code,
      own.map((word, index) => code.make('UME8UU', word, other(start + 4 * index))),
    );
  });
}

/** Scenario B: every other row, with each pair of pixels averaged. */
export function coarseMatch(code: LongWords, { current, reference, pitch }: Blocks): Value {
  function halved(base: Value, offset: number): Value {
    if (code.isExtended) return code.make('LD_PACKFRAC8', at(code, base, offset), code.constant(8));
    // Each byte is averaged with the one before it, and the odd ones are kept.
    const pairs = [0, 4].map((next) => halfPixels(code, base, offset + next - 1));
    return code.make('MERGEDUAL16LSB', ...pairs);
  }
  return summed(code, range(8), (row) => {
    const offsets = [0, 8].map((half) => 2 * row * pitch + half);
    return total(
      code,
      offsets.map((offset) => code.make('UME8UU', halved(current, offset), halved(reference, offset))),
    );
  });
}

export const SEARCH = { side: 64, corner: 24, reach: 16, current: 0x1000, reference: 0x2000, results: 0x100 };
export type Vector = [x: number, y: number];

/** In pixels. Small steps from the first neighbour's vector make up the twelve coarse candidates. */
const UPDATES: Vector[] = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [2, 0],
  [-2, 0],
  [0, 2],
  [0, -2],
];
/** The loads interpolate only along a row, so the steps up and down are whole pixels. */
const REFINEMENTS: Vector[] = [
  [0, 0],
  [0.5, 0],
  [-0.5, 0],
  [0, 1],
  [0, -1],
];
export const COARSE_CANDIDATES = 4 + UPDATES.length;
export const CANDIDATES = COARSE_CANDIDATES + REFINEMENTS.length;

/** A vector's word has y in its high half, and x in sixteenths in its low half. */
const wordOf = ([x, y]: Vector) => halves(y, 16 * x);

/** Stores each candidate's vector and sum from `SEARCH.results` on, and then the winner's. */
export function searchCode(neighbours: Vector[]): LongWords {
  const code = new LongWords(true);
  const { side, corner, reach } = SEARCH;
  const [current, origin] = [SEARCH.current, SEARCH.reference].map((frame) =>
    code.constant(frame + corner * side + corner),
  );
  const bounds = [-reach, reach].map((bound) => code.constant(wordOf([bound, bound])));
  let stored = 0;

  function bestOf(candidates: (() => Value)[], match: typeof fullMatch, name: string): Value[] {
    const [best, min] = [code.make('IIMM(0)'), code.make('IIMM(65536)')];
    for (const candidate of candidates) {
      code.stage(`${name} ${stored + 1}`);
      const vector = code.make('SUPER_DUALIMEDIAN', ...bounds, candidate());
      const sixteenths = code.make('IFIR16', vector, code.constant(halves(16 * side, 1)));
      const reference = code.make('IADD', origin, code.make('ASRI(4)', sixteenths));
      const sum = match(code, { current, reference, fraction: vector, pitch: side });
      const isBetter = code.make('ASRI(31)', code.make('ISUB', sum, min));
      code.update(best, isBetter, 'IADD', vector, code.zero);
      code.update(min, isBetter, 'IADD', sum, code.zero);
      storeWords(code, SEARCH.results + 8 * stored++, [vector, sum]);
    }
    return [best, min];
  }

  const stepsFrom = (vector: Value, steps: Vector[]) =>
    steps.map((step) => () => code.make('DSPIDUALADD', vector, code.constant(wordOf(step))));
  const known = neighbours.map((vector) => code.given(wordOf(vector)));
  const first = [code.zero, ...known].map((vector) => () => vector);
  const [winner] = bestOf([...first, ...stepsFrom(known[0], UPDATES)], coarseMatch, 'Coarse match');
  storeWords(
    code,
    SEARCH.results + 8 * CANDIDATES,
    bestOf(stepsFrom(winner, REFINEMENTS), fullMatch, 'Full match'),
  );
  return code;
}
