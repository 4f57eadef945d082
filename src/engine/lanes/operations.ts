import { LANE_OPERATIONS } from '../subwords/meaning.ts';
import type { TaskSetup } from './options.ts';

/** No instruction declares the last two, which make lanes wider. */
export const WORD_OPERATIONS = [...LANE_OPERATIONS, 'widen', 'expand'] as const;
export type WordOperation = (typeof WORD_OPERATIONS)[number];

/** The characters that two lines of narration hold. */
export const LONGEST_SENTENCE = 215;

export type OperationVariant = TaskSetup['way'];

export interface OperationFacts {
  name: string;
  symbol: string;
  ways?: Partial<Record<OperationVariant, string>>;
  /** Whether it moves lanes, and so has no use for a sign. */
  onlyMoves?: boolean;
  canOverflow?: boolean;
  takesOneWord?: boolean;
}

export const OPERATION_FACTS: Record<WordOperation, OperationFacts> = {
  add: { name: 'Add', symbol: '+', canOverflow: true },
  subtract: { name: 'Subtract', symbol: '−', canOverflow: true },
  average: { name: 'Average', symbol: 'avg', ways: { up: 'Round up', odd: 'To odd', down: 'Down' } },
  min: { name: 'Min', symbol: 'min' },
  max: { name: 'Max', symbol: 'max' },
  compare: { name: 'Compare', symbol: 'cmp', ways: { gt: 'Greater', eq: 'Equal' } },
  difference: { name: 'Absolute difference', symbol: '|−|' },
  multiply: {
    name: 'Multiply',
    symbol: '×',
    ways: { low: 'Low half', high: 'High half' },
    canOverflow: true,
  },
  shift: {
    name: 'Shift',
    symbol: 'shift',
    ways: { left: 'Left', right: 'Right' },
    canOverflow: true,
    takesOneWord: true,
  },
  pack: { name: 'Pack', symbol: 'pack', canOverflow: true },
  unpack: {
    name: 'Unpack',
    symbol: 'unpack',
    ways: { low: 'Low halves', high: 'High halves' },
    onlyMoves: true,
  },
  mix: { name: 'Mix', symbol: 'mix', ways: { left: 'Left', right: 'Right' }, onlyMoves: true },
  permute: { name: 'Permute', symbol: 'permute', onlyMoves: true, takesOneWord: true },
  widen: { name: 'Widen', symbol: 'widen', ways: { low: 'Low half', high: 'High half' }, takesOneWord: true },
  expand: { name: 'Unpack uneven lanes', symbol: 'unpack', takesOneWord: true },
};

/** A way that belongs to another job gives way to this job's first. */
export function variantOf({ job, way }: Pick<TaskSetup, 'job' | 'way'>): OperationVariant | undefined {
  const ways = Object.keys(OPERATION_FACTS[job].ways ?? {}) as OperationVariant[];
  return ways.includes(way) ? way : ways[0];
}

export function canOverflow(setup: Pick<TaskSetup, 'job' | 'way'>): boolean {
  const way = variantOf(setup);
  return OPERATION_FACTS[setup.job].canOverflow === true && way !== 'high' && way !== 'right';
}
