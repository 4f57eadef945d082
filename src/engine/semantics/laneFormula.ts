import { ones, range } from '../bits/word.ts';
import { type Flow, isMapped, type MappedLanes, type Operation } from '../machine/operation.ts';
import { type Arithmetic, boundsOf, clipped } from '../subwords/arithmetic.ts';
import { gathering } from './gathering.ts';
import { inLine, type Resizing, resizing } from './resizing.ts';

/** Vector operations that are given by a formula for one lane, with any number of sources of any lane size. */

export interface Formula extends Pick<Resizing, 'exact' | 'write'> {
  /** Whether a wrapped result bit depends only on the bits at or below it. */
  carries?: boolean;
  /** Whether each wrapped result bit is a copy of one source bit, or a constant. */
  moves?: boolean;
}

const UNCHANGED: Formula = { exact: (a) => a, write: (a) => a, moves: true };

export function formulaOf({ exact, write, carries }: Arithmetic, bits: number): Formula {
  return { exact: (a, b) => exact(a, b, bits), write: (a, b) => write(a, b, bits), carries };
}

export function shiftedLeft(places: number): Formula {
  const by = BigInt(places);
  return places === 0 ? UNCHANGED : { exact: (a) => a << by, write: (a) => `${a} << ${places}`, moves: true };
}

/** With `rounds`, half of the last place that is kept is added first, so that a half goes up. */
export function shiftedRight(places: number, rounds = false): Formula {
  if (places === 0) return UNCHANGED;
  const by = BigInt(places);
  if (!rounds) return { exact: (a) => a >> by, write: (a) => `${a} >> ${places}`, moves: true };
  const half = 1n << (by - 1n);
  return { exact: (a) => (a + half) >> by, write: (a) => `(${a} + ${half}) >> ${places}` };
}

/** Adds the formula's answer to an extra first source, or subtracts it. */
export function accumulating({ exact, write, carries }: Formula, subtracts = false): Formula {
  return {
    exact: subtracts
      ? (total, ...rest) => total - exact(...rest)
      : (total, ...rest) => total + exact(...rest),
    write(total, ...rest) {
      const term = write(...rest);
      // A shift binds less tightly than a sum.
      return `${total} ${subtracts ? '−' : '+'} ${term.includes('>>') ? `(${term})` : term}`;
    },
    carries,
  };
}

/** Each source's lane, as a function of the result's. */
export function lanesAt(...lanes: ((lane: number) => number)[]): MappedLanes['from'] {
  return (lane) => lanes.map((laneFor, source) => [source, laneFor(lane)]);
}

export const SAME_LANE = (lane: number) => lane;

/** Neighbours, in two sources of `count` lanes that are joined with the first on the right. */
export function pairsOf(count: number): MappedLanes['from'] {
  return (lane) => [2 * lane, 2 * lane + 1].map((at) => [Math.floor(at / count), at % count]);
}

/** Every lane of the one source, lane 0 first. */
export function across(count: number): MappedLanes['from'] {
  return () => range(count).map((lane) => [0, lane]);
}

export interface LaneFormula extends Omit<Resizing, 'exact' | 'write' | 'from'> {
  formula: Formula;
  /** The default is the same lane of each source. */
  from?: MappedLanes['from'];
}

export function laneFormula({ formula, from: given, ...layout }: LaneFormula): Operation {
  const { sources, result, count, overflow = 'wrap' } = layout;
  const { exact, write } = formula;
  const from = given ?? inLine(sources.length);
  const operation = resizing({ ...layout, from, exact, write });
  const wraps = overflow === 'wrap';

  function tightestFlow(): Flow {
    if (formula.moves && wraps) return 'move';
    if (given || sources.some(({ bits }) => bits !== result.bits)) return operation.flow;
    return { laneBits: result.bits, carries: Boolean(formula.carries) && wraps };
  }

  const [min, max] = boundsOf(result.bits, result.sign);
  const work = wraps ? exact : (...numbers: bigint[]) => clipped(exact(...numbers), min, max);
  return {
    ...operation,
    compute: gathering(sources, result.bits, range(count).map(from), work),
    flow: tightestFlow(),
    laneSizes: (source) => (source === undefined ? result : sources[source]).bits,
  };
}

/** Puts a narrowing operation's 64 bits above the lower 64 bits of an extra first source. */
export function intoUpperHalf({ compute, flow, describe, showLane, laneSizes }: Operation): Operation {
  function raised({ laneBits, sourceBits, from }: MappedLanes): MappedLanes {
    const kept = 64 / laneBits;
    return {
      laneBits,
      sourceBits: [laneBits, ...sourceBits],
      from: (lane) => (lane < kept ? [[0, lane]] : from(lane - kept).map(([source, at]) => [source + 1, at])),
    };
  }
  return {
    compute: (old, ...rest) => (old & ones(64)) | (compute(...rest) << 64n),
    flow: isMapped(flow) ? raised(flow) : flow,
    describe: (old, ...rest) =>
      `keeps the lower half of ${old.name}, and in the upper half ${describe(...rest)}`,
    laneSizes: laneSizes && ((source) => laneSizes(source ? source - 1 : undefined)),
    showLane: showLane && ((lane, source) => showLane(lane, source ? source - 1 : undefined)),
  };
}
