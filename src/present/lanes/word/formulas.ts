import { ones } from '../../../engine/bits/word.ts';
import type { Span } from '../../../engine/subwords/layout.ts';
import type { LaneOperation } from '../../../engine/subwords/meaning.ts';
import type { Task } from './task.ts';

/**
 * Each job as whole-word arithmetic, for a processor with no lanes. The top bit of every lane is masked off, so
 * that no carry can leave it, and is worked out apart. Capitals are constants, and `r` is the result.
 */

function maskOf(lanes: Span[], bitsOf: (lane: Span, index: number) => bigint): bigint {
  return lanes.reduce(
    (mask, lane, index) => mask | ((bitsOf(lane, index) & ones(lane.bits)) << BigInt(lane.from)),
    0n,
  );
}

const topBit = ({ bits }: Span) => 1n << BigInt(bits - 1);
const widthsOf = (lanes: Span[]) => [...new Set(lanes.map(({ bits }) => bits))];

export function constantsOf({ lanes, way, amount }: Task): Record<string, bigint> {
  const places = BigInt(amount);
  const tops = widthsOf(lanes).map((bits) => [
    `TOP${bits}`,
    maskOf(lanes, (lane) => (lane.bits === bits ? topBit(lane) : 0n)),
  ]);
  return {
    TOP: maskOf(lanes, topBit),
    REST: maskOf(lanes, (lane) => ~topBit(lane)),
    LOW: maskOf(lanes, () => 1n),
    UPPER: maskOf(lanes, () => ~1n),
    KEEP: maskOf(lanes, ({ bits }) => (way === 'left' ? ones(bits) << places : ones(bits) >> places)),
    HALF: maskOf(lanes, (_, index) => (index % 2 === Number(way === 'left') ? -1n : 0n)),
    ...Object.fromEntries(tops),
  };
}

/** Moves the top bits in `name` to the bottoms of their lanes. */
function lowered(name: string, { lanes }: Task): string {
  const widths = widthsOf(lanes);
  if (widths.length === 1) return `(${name} >> ${widths[0] - 1})`;
  return `(${widths.map((bits) => `((${name} & TOP${bits}) >> ${bits - 1})`).join(' | ')})`;
}

/** Fills each lane whose top bit is set in `t`. */
const spread = (target: string, task: Task) => `${target} = (t - ${lowered('t', task)}) | t`;

/** Flipping the top bits puts signed numbers in unsigned order. */
function unsignedOperands({ sign }: Task): { x: string; y: string; lines: string[] } {
  return sign === 'signed'
    ? { x: 'x', y: 'y', lines: ['x = a ^ TOP', 'y = b ^ TOP'] }
    : { x: 'a', y: 'b', lines: [] };
}

function below(x: string, y: string): string[] {
  return [`d = (${x} | TOP) - (${y} & REST)`, `t = ((~${x} & ${y}) | ~((${x} ^ ${y}) | d)) & TOP`];
}

function adding(task: Task): string[] {
  const adds = task.job === 'add';
  const sum = adds
    ? '((a & REST) + (b & REST)) ^ ((a ^ b) & TOP)'
    : '((a | TOP) - (b & REST)) ^ ((a ^ ~b) & TOP)';
  if (task.overflow === 'wrap') return [`r = ${sum}`];
  if (task.sign === 'unsigned') {
    const lost = adds ? '(a & b) | ((a | b) & ~s)' : '(~a & b) | (~(a ^ b) & s)';
    return [`s = ${sum}`, `t = (${lost}) & TOP`, spread('m', task), adds ? 'r = s | m' : 'r = s & ~m'];
  }
  return [
    `s = ${sum}`,
    `t = ${adds ? '~' : ''}(a ^ b) & (a ^ s) & TOP`,
    spread('m', task),
    'n = a & TOP',
    `r = s ^ ((s ^ (REST + ${lowered('n', task)})) & m)`,
  ];
}

function choosing(task: Task): string[] {
  const { x, y, lines } = unsignedOperands(task);
  const results: Partial<Record<LaneOperation, string>> = {
    min: 'b ^ e',
    max: 'a ^ e',
    difference: `(${x} ^ e) - (${y} ^ e)`,
  };
  return [...lines, ...below(x, y), spread('m', task), 'e = (a ^ b) & m', `r = ${results[task.job]}`];
}

function averaging(task: Task): string[] {
  const { x, y, lines } = unsignedOperands(task);
  const half = '((d & UPPER) >> 1)';
  const mean = task.way === 'up' ? `(${x} | ${y}) - ${half}` : `(${x} & ${y}) + ${half}`;
  const signed = task.sign === 'signed' ? `(${mean}) ^ TOP` : mean;
  return [...lines, 'd = a ^ b', `r = ${task.way === 'odd' ? `(${signed}) | (d & LOW)` : signed}`];
}

function comparing(task: Task): string[] {
  if (task.way === 'eq') return ['d = a ^ b', 't = ~(((d & REST) + REST) | d) & TOP', spread('r', task)];
  const { x, y, lines } = unsignedOperands(task);
  return [...lines, ...below(y, x), spread('r', task)];
}

function shifting(task: Task): string[] | undefined {
  const { way, amount, sign, overflow } = task;
  if (way === 'left') return overflow === 'wrap' ? [`r = (a << ${amount}) & KEEP`] : undefined;
  if (sign === 'unsigned') return [`r = (a >> ${amount}) & KEEP`];
  return ['t = a & TOP', spread('m', task), `r = ((a >> ${amount}) & KEEP) | (m & ~KEEP)`];
}

function mixing({ way, lanes: [{ bits }] }: Task): string[] {
  return [
    way === 'left' ? `r = (a & HALF) | ((b & HALF) >> ${bits})` : `r = ((a & HALF) << ${bits}) | (b & HALF)`,
  ];
}

export const FORMULAS: Partial<Record<LaneOperation, (task: Task) => string[] | undefined>> = {
  add: adding,
  subtract: adding,
  average: averaging,
  min: choosing,
  max: choosing,
  difference: choosing,
  compare: comparing,
  shift: shifting,
  mix: mixing,
};
