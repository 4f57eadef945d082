import { field, fromBits, ones, range, toBits } from '../bits/word.ts';
import { attempt } from '../errors.ts';
import type { Executed, Resolved } from '../machine/machine.ts';
import type { Operation } from '../machine/operation.ts';
import { feedsOf, movesOf } from '../machine/provenance.ts';
import { bitInColumn, type Sum, sumOf } from '../machine/sums.ts';
import { type Bit, type Diagrams, FALSE, TRUE, Unproved } from './diagrams.ts';
import { recognised } from './wholeWords.ts';
import { added, bitsOf, casesOf, fewCasesOf, isKnown, overCases, type Word, wordOf } from './words.ts';

/** Applies an operation to words that stand for all inputs. As with provenance, its value function and its flow are enough. */

export interface Application {
  operation: Operation;
  words: Word[];
  /** Of each source, and of the result. */
  widths: number[];
  width: number;
}

/** In the form that provenance takes, with 0 for each bit that is not known. */
function asExecuted({ operation, words, widths, width }: Application): Executed {
  const placeOf = (bits: number): Resolved & { kind: 'bytes' } => ({
    kind: 'bytes',
    address: 0,
    width: bits,
  });
  const values = words.map((word) =>
    isKnown(word) ? word : fromBits(word.map((bit) => Number(bit === TRUE))),
  );
  return { operation, sources: widths.map(placeOf), values, target: placeOf(width), result: 0n };
}

const variableIn = (word: Word) => (isKnown(word) ? 0n : fromBits(word.map((bit) => Number(bit > TRUE))));

function moved(application: Application): Bit[] {
  const { operation, words, widths, width } = application;
  const executed = asExecuted(application);
  const constants = toBits(operation.compute(...executed.values) & ones(width), width);
  const sources = words.map((word, source) => bitsOf(word, widths[source]));
  return movesOf(executed).map((from, bit) => (from ? sources[from.source][from.bit] : constants[bit]));
}

/** Each bit has a truth table, which is read off the results for sources of all zeros and all ones. */
function bitwise(diagrams: Diagrams, { operation, words, widths, width }: Application): Bit[] {
  const unknown = range(words.length).filter((source) => !isKnown(words[source]));
  const rows = range(2 ** unknown.length).map((row) => {
    const values = words.map((word, source) =>
      isKnown(word) ? word : (row >> unknown.indexOf(source)) & 1 ? ones(widths[source]) : 0n,
    );
    return toBits(operation.compute(...values) & ones(width), width);
  });
  const sources = unknown.map((source) => bitsOf(words[source], width));
  const lookUp = (bit: number, depth: number, row: number): Bit =>
    depth === sources.length
      ? rows[row][bit]
      : diagrams.choose(
          sources[depth][bit],
          lookUp(bit, depth + 1, row | (1 << depth)),
          lookUp(bit, depth + 1, row),
        );
  return range(width).map((bit) => lookUp(bit, 0, 0));
}

function summed(diagrams: Diagrams, { words, widths, width }: Application, sum: Sum): Bit[] {
  const sources = words.map((word, source) => bitsOf(word, widths[source]));
  const total = sum.addends.reduce(
    (before, addend) => {
      const row = range(sum.width).map(
        (column) => sources[addend.source][bitInColumn(addend, column) ?? -1] ?? FALSE,
      );
      return addend.isSubtracted
        ? added(diagrams, before, row.map(diagrams.not), TRUE)
        : added(diagrams, before, row);
    },
    bitsOf(sum.constant, sum.width),
  );
  return range(width).map((bit) => total[Math.min(bit, sum.width - 1)]);
}

/** Tries every value of the bits that feed each lane. Undefined if some lane has too many. */
function laneByLane(diagrams: Diagrams, application: Application, condition: Bit): Bit[] | undefined {
  const {
    operation: { flow, compute },
    words,
    widths,
    width,
  } = application;
  const laneBits = typeof flow === 'object' ? flow.laneBits : width;
  const executed = asExecuted(application);
  const lanes: Bit[][] = [];
  for (const lane of range(width / laneBits)) {
    const shift = BigInt(lane * laneBits);
    const feeds = feedsOf(executed, ones(laneBits) << shift);
    const parts = words.map((word, source) => {
      const fed = toBits(feeds[source], widths[source]);
      return isKnown(word) ? word : wordOf(word.map((bit, place) => (fed[place] ? bit : FALSE)));
    });
    const cases = casesOf(diagrams, parts, condition);
    if (!cases) return undefined;
    lanes.push(
      bitsOf(
        overCases(diagrams, cases, laneBits, ({ values }) => (compute(...values) >> shift) & ones(laneBits)),
        laneBits,
      ),
    );
  }
  return lanes.flat();
}

const recognitions = new WeakMap<Operation['compute'], Map<string, ReturnType<typeof recognised>>>();

/** The operation as a function of some of its sources, with the others at their known values. */
function asKnownOf(
  diagrams: Diagrams,
  { operation: { compute }, words, widths, width }: Application,
  free: number[],
): Bit[] | undefined {
  const bits = widths[free[0]];
  if (free.length > 2 || bits > 128 || free.some((source) => widths[source] !== bits)) return undefined;
  const known = recognitions.get(compute) ?? new Map();
  recognitions.set(compute, known);
  const key = `${widths} ${width} ${words.map((word, source) => (free.includes(source) ? '' : word))}`;
  const ofFree = (...values: bigint[]) =>
    compute(
      ...words.map((word, source) =>
        free.includes(source) ? values[free.indexOf(source)] : (word as bigint),
      ),
    ) & ones(width);
  const constants = free.length === 1 ? words.filter(isKnown) : [];
  // A division refuses some of the words that it is tried on.
  if (!known.has(key))
    known.set(key, attempt('source', () => recognised(ofFree, free.length, bits, constants)).value);
  const result: Bit[] | undefined = known.get(key)?.(
    diagrams,
    bitsOf(words[free[0]], bits),
    bitsOf(words[free[1]] ?? 0n, bits),
  );
  return result && bitsOf(result, width);
}

function asKnown(diagrams: Diagrams, application: Application): Bit[] | undefined {
  const all = range(application.words.length);
  const unknown = all.filter((source) => !isKnown(application.words[source]));
  return asKnownOf(diagrams, application, all) ?? asKnownOf(diagrams, application, unknown);
}

function underKnownControls(
  diagrams: Diagrams,
  application: Application,
  condition: Bit,
  name: string,
): Word {
  const { operation, words, width } = application;
  if (words.every(isKnown)) return operation.compute(...words) & ones(width);
  if (operation.flow === 'move') return wordOf(moved(application));
  if (operation.flow === 'bitwise') return wordOf(bitwise(diagrams, application));
  const sum = sumOf(asExecuted(application), words.map(variableIn));
  const bits = sum
    ? summed(diagrams, application, sum)
    : (asKnown(diagrams, application) ?? laneByLane(diagrams, application, condition));
  if (!bits) throw new Unproved(`${name} mixes too many bits of the inputs`);
  return wordOf(bits);
}

/** A control with zeros in the bits that the operation never reads, such as the upper bits of a shift's count. */
function heededPart({ operation: { controlBits }, words, widths, width }: Application, source: number): Word {
  if (!controlBits) return words[source];
  const heeded = range(width).reduce((mask, bit) => mask | controlBits(source, bit), 0n);
  return wordOf(
    bitsOf(words[source], widths[source]).map((bit, place) => (field(heeded, place, 1) ? bit : FALSE)),
  );
}

/** The result for the inputs for which `condition` holds. `name` is for the reason, if there is none. */
export function applied(diagrams: Diagrams, application: Application, condition: Bit, name: string): Word {
  const {
    operation: { controls = [] },
    words,
    width,
  } = application;
  const steering = controls.filter((source) => source < words.length && !isKnown(words[source]));
  const cases = fewCasesOf(
    diagrams,
    steering.map((source) => heededPart(application, source)),
    condition,
    `a control of ${name}`,
  );
  return overCases(diagrams, cases, width, ({ values, condition: own }) => {
    const fixed = words.map((word, source) =>
      steering.includes(source) ? values[steering.indexOf(source)] : word,
    );
    return underKnownControls(diagrams, { ...application, words: fixed }, own, name);
  });
}
