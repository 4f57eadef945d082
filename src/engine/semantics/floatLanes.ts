import { field, range } from '../bits/word.ts';
import type { MappedLanes, Operation } from '../machine/operation.ts';
import { formatNumber, numberIn } from '../subwords/arithmetic.ts';
import { FLOAT_FORMATS, showFloat } from '../subwords/ieee.ts';
import { gathering } from './gathering.ts';
import { laneName } from './lanewise.ts';
import { inLine, type LaneType, unsigned } from './resizing.ts';

/** Operations whose lanes, or some of them, are floats. */

export interface LaneKind {
  bits: number;
  show: (lane: bigint) => string;
}

export function floatKind(bits: number): LaneKind {
  return { bits, show: (lane) => showFloat(FLOAT_FORMATS[bits], lane) };
}

export function integerKind({ bits, sign }: LaneType): LaneKind {
  return { bits, show: (lane) => formatNumber(numberIn(lane, bits, sign)) };
}

export function maskKind(bits: number): LaneKind {
  return { bits, show: (lane) => (lane === 0n ? 'no' : 'yes') };
}

export interface FloatFormula {
  /** From the lanes' bits to the result's. */
  work: (...lanes: bigint[]) => bigint;
  write: (...lanes: string[]) => string;
  /** Whether the answer is all ones or all zeros. */
  isMask?: boolean;
}

export interface FloatLanes {
  sources: LaneKind[];
  result: LaneKind;
  count: number;
  formula: FloatFormula;
  /** The default is the same lane of each source. */
  from?: MappedLanes['from'];
}

export function floatLanes({ sources, result, count, formula, from }: FloatLanes): Operation {
  const { work, write, isMask } = formula;
  const feeds = range(count).map(from ?? inLine(sources.length));
  const sourceBits = sources.map(({ bits }) => bits);
  const isInLine = !from && sourceBits.every((bits) => bits === result.bits);

  function clauseFor(lane: number, words: bigint[]): string {
    const lanes = feeds[lane].map(([source, at]) =>
      field(words[source], at * sourceBits[source], sourceBits[source]),
    );
    const shown = feeds[lane].map(([source], index) => sources[source].show(lanes[index]));
    const sum = write(...shown.map((text) => (text.startsWith('−') ? `(${text})` : text)));
    const answer = BigInt.asUintN(result.bits, work(...lanes));
    if (isMask) return `${sum} is ${answer === 0n ? 'false: all zeros' : 'true: all ones'}`;
    return `${sum} ${sum.endsWith(',') ? 'is' : '='} ${result.show(answer)}`;
  }

  return {
    compute: gathering(sourceBits.map(unsigned), result.bits, feeds, work),
    flow: isInLine
      ? { laneBits: result.bits, carries: false }
      : { laneBits: result.bits, sourceBits, from: (lane) => feeds[lane] ?? [] },
    describe(...formatted) {
      const lane = Math.min(formatted[0].focus ?? 0, count - 1);
      const words = formatted.map(({ value }) => value);
      return `finds ${count === 1 ? '' : `in ${laneName(lane, count)} `}that ${clauseFor(lane, words)}`;
    },
    laneSizes: (source) => (source === undefined ? result : sources[source]).bits,
    showLane: (lane, source) => (source === undefined ? result : sources[source]).show(lane),
  };
}
