import { field, fromLanes, range, toLanes } from '../bits/word.ts';
import type { MappedLanes, Operation } from '../machine/operation.ts';
import { DIFFERENCE, endingOf, fitInto, formatNumber, numberIn, operand } from '../subwords/arithmetic.ts';
import type { LaneMeaning, Overflow, Sign } from '../subwords/meaning.ts';
import { joining } from '../subwords/picks.ts';
import { bestExampleLane, laneName } from './lanewise.ts';

/** Operations whose result lanes differ from their sources' in size or in number. */

export interface LaneType {
  bits: number;
  sign: Sign;
}

export interface Resizing {
  sources: LaneType[];
  result: LaneType;
  /** How many result lanes there are. Any above them are 0. */
  count: number;
  from: MappedLanes['from'];
  /** Given the numbers in the lanes that `from` lists. */
  exact: (...numbers: bigint[]) => bigint;
  write: (...numbers: string[]) => string;
  overflow?: Overflow;
  meaning?: LaneMeaning;
}

export const unsigned = (bits: number): LaneType => ({ bits, sign: 'unsigned' });
export const signed = (bits: number): LaneType => ({ bits, sign: 'signed' });

export function resizing({
  sources,
  result,
  count,
  from,
  exact,
  write,
  overflow = 'wrap',
  meaning,
}: Resizing): Operation {
  const feeds = range(count).map(from);
  const workOut = (words: bigint[]) =>
    feeds.map((lanes) => {
      const numbers = lanes.map(([source, lane]) => {
        const { bits, sign } = sources[source];
        return numberIn(field(words[source], lane * bits, bits), bits, sign);
      });
      return { numbers, fitted: fitInto(exact(...numbers), result.bits, result.sign, overflow) };
    });
  return {
    compute: (...words) =>
      fromLanes(
        workOut(words).map(({ fitted }) => fitted.kept),
        result.bits,
      ),
    flow: {
      laneBits: result.bits,
      sourceBits: sources.map(({ bits }) => bits),
      from: (lane) => feeds[lane] ?? [],
    },
    describe(...formatted) {
      const lanes = workOut(formatted.map(({ value }) => value));
      const lane = bestExampleLane(lanes.map(({ fitted }) => fitted));
      const { numbers, fitted } = lanes[lane];
      const sum = write(...numbers.map(operand));
      const equation =
        sum === operand(fitted.exact) ? formatNumber(fitted.exact) : `${sum} = ${formatNumber(fitted.exact)}`;
      return `fills ${laneName(lane, count)} with ${equation}${endingOf(fitted)}`;
    },
    showLane(lane, source) {
      const { bits, sign } = source === undefined ? result : sources[source];
      return formatNumber(numberIn(lane, bits, sign));
    },
    meaning,
  };
}

/** Narrows signed lanes to half their width, with saturation. Source 0 fills the right half. */
export function pack(width: number, laneBits: number, sign: Sign): Operation {
  const caveat =
    sign === 'unsigned' ? 'It reads the wide lanes as signed, so a top bit that is set gives 0.' : undefined;
  const pick = joining(width / laneBits);
  return resizing({
    sources: [signed(laneBits), signed(laneBits)],
    result: { bits: laneBits / 2, sign },
    count: (2 * width) / laneBits,
    from: (lane) => [pick(lane) as [number, number]],
    exact: (a) => a,
    write: (a) => a,
    overflow: 'saturate',
    meaning: { job: 'pack', laneBits, sign, overflow: 'saturate', caveat },
  });
}

/** The meaning of narrowing the lanes of one vector. With a sign it saturates, and without one it keeps their low halves. */
export function packingOne(laneBits: number, sign?: Sign): LaneMeaning {
  const caveat = 'It takes both words in one register.';
  return { job: 'pack', laneBits, sign, overflow: sign ? 'saturate' : 'wrap', caveat, joinsWords: true };
}

/** Each 32-bit lane is the sum of the two products of signed halfwords in it. */
export function multiplyAndAdd(width: number): Operation {
  return resizing({
    sources: [signed(16), signed(16)],
    result: signed(32),
    count: width / 32,
    from: (lane) => [2 * lane + 1, 2 * lane].flatMap(inLine(2)),
    exact: (a, b, c, d) => a * b + c * d,
    write: (a, b, c, d) => `${a} × ${b} + ${c} × ${d}`,
  });
}

/** The sum of the absolute differences of bytes. A third source, if there is one, is added in. */
export function sumOfDifferences(resultBits: number, accumulates: boolean, bytes = 8): Operation {
  const pairs = allLanes(2, bytes)(0);
  const differences = <Item, Term>(items: Item[], of: (a: Item, b: Item) => Term) =>
    range(bytes).map((pair) => of(items[2 * pair], items[2 * pair + 1]));
  return resizing({
    sources: [unsigned(8), unsigned(8), unsigned(resultBits)],
    result: unsigned(resultBits),
    count: 1,
    from: () => (accumulates ? [...pairs, [2, 0]] : pairs),
    exact: (...numbers) =>
      differences(numbers, (a, b) => DIFFERENCE.exact(a, b, 8)).reduce(
        (sum, term) => sum + term,
        numbers[2 * bytes] ?? 0n,
      ),
    write(...numbers) {
      const terms = differences(numbers, (a, b) => DIFFERENCE.write(a, b, 8));
      return [
        ...numbers.slice(2 * bytes),
        ...(bytes > 4 ? [terms[0], terms[1], '…', terms.at(-1)] : terms),
      ].join(' + ');
    },
    meaning: {
      job: 'difference',
      laneBits: 8,
      sign: 'unsigned',
      caveat: 'It adds all the differences into one sum.',
    },
  });
}

/** The same lane of each source. */
export function inLine(sources: number): MappedLanes['from'] {
  return (lane) => range(sources).map((source) => [source, lane]);
}

/** Every lane of each source, from the left, the sources taking turns. */
export function allLanes(sources: number, lanes: number): MappedLanes['from'] {
  const all = range(lanes).reverse().flatMap(inLine(sources));
  return () => all;
}

/** A transform of signed halfwords, in which any of them can reach any other. `work` lists them from the left. */
export function transforming(
  sources: number,
  lanes: number,
  work: (...words: number[][]) => number[],
  describe: Operation['describe'],
): Operation {
  const numbersIn = (word: bigint) =>
    toLanes(word, 16 * lanes, 16)
      .map((lane) => Number(numberIn(lane, 16, 'signed')))
      .reverse();
  return {
    compute: (...words) =>
      fromLanes(
        work(...words.map(numbersIn))
          .map(BigInt)
          .reverse(),
        16,
      ),
    flow: { laneBits: 16, sourceBits: new Array(sources).fill(16), from: allLanes(sources, lanes) },
    describe,
    showLane: (lane) => formatNumber(numberIn(lane, 16, 'signed')),
  };
}
