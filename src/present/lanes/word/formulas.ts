import type { WordOperation } from '../../../engine/lanes/operations.ts';
import type { Task } from '../../../engine/lanes/task.ts';
import { commonSignOf, floatIn, gatesOf, hasPadding } from '../../../engine/subwords/lanes.ts';
import { widthsOf } from './masks.ts';

/**
 * Each job as whole-word arithmetic, for a processor with no lanes. The top bit of every lane is masked off, so
 * that no carry can leave it, and is worked out apart. Capitals are masks, and `r` is the result.
 */

/** An assignment in C, and what it is for. */
export type Line = [code: string, purpose: string];

const signsIn = ({ lanes }: Task) => (commonSignOf(lanes) === 'signed' ? 'TOP' : 'SIGNS');
const isUnsigned = ({ lanes }: Task) => commonSignOf(lanes) === 'unsigned';

/** Moves the top bits in `name` to the bottoms of their lanes. Each width of lane needs its own shift. */
function lowered(target: string, name: string, { lanes }: Task): Line[] {
  const widths = widthsOf(lanes);
  if (widths.length === 1)
    return [
      [`${target} = ${name} >> ${widths[0] - 1}`, 'moves each of those bits to the bottom of its lane'],
    ];
  return widths.map((bits, index) => {
    const moved = `(${name} & TOP${bits}) >> ${bits - 1}`;
    return [
      `${target} = ${index === 0 ? moved : `${target} | (${moved})`}`,
      `moves those bits to the bottom, in the ${bits}-bit lanes`,
    ];
  });
}

/** Fills each lane whose top bit is set in `t`. */
function spread(target: string, task: Task): Line[] {
  return [...lowered('u', 't', task), [`${target} = (t - u) | t`, 'fills each of those lanes with ones']];
}

/** Flipping the top bits puts signed numbers in unsigned order. */
function unsignedOperands(task: Task): { x: string; y: string; lines: Line[] } {
  if (isUnsigned(task)) return { x: 'a', y: 'b', lines: [] };
  const lines: Line[] = [
    [`x = a ^ ${signsIn(task)}`, 'flips the sign bits of A, which puts signed numbers in unsigned order'],
    [`y = b ^ ${signsIn(task)}`, 'does the same for B'],
  ];
  return { x: 'x', y: 'y', lines };
}

/** For a formula that would let the operands' padding into the result. */
function withoutPadding(task: Task, lines: Line[]): Line[] {
  return hasPadding(task) ? [...lines, ['r = r & LANES', 'clears the padding']] : lines;
}

function below(x: string, y: string, relation: string): Line[] {
  return [
    [
      `d = (${x} | TOP) - (${y} & REST)`,
      'subtracts the low bits; a top bit stays 1 if they needed no borrow',
    ],
    [`t = (~${x} & ${y}) | ~((${x} ^ ${y}) | d)`, 'finds the borrow out of each top bit'],
    ['t = t & TOP', `keeps one bit for each lane in which A is ${relation} than B`],
  ];
}

function wrappedSum(target: string, adds: boolean): Line[] {
  if (!adds)
    return [
      ['x = a | TOP', 'sets the top bits of A, so that no borrow can leave a lane'],
      ['y = b & REST', 'clears the top bits of B'],
      ['d = x - y', 'subtracts all the lanes at once'],
      ['c = (a ^ ~b) & TOP', 'finds the top bits that are now wrong'],
      [`${target} = d ^ c`, 'puts the top bits right'],
    ];
  return [
    ['x = a & REST', 'clears the top bits of A, so that no carry can leave a lane'],
    ['y = b & REST', 'does the same for B'],
    ['d = x + y', 'adds all the lanes at once; a carry gets no further than a top bit'],
    ['c = (a ^ b) & TOP', 'adds the top bits, with no carry'],
    [`${target} = d ^ c`, 'puts the top bits back'],
  ];
}

/** With padding between all the lanes, the top bits need no care. */
function guardedSum(adds: boolean): Line[] {
  return [
    adds
      ? ['x = a & LANES', 'clears the guard bits of A']
      : ['x = a | GUARD', 'sets the guard bits of A, so that each lane has something to borrow'],
    ['y = b & LANES', 'clears the guard bits of B'],
    adds
      ? ['d = x + y', 'adds all the lanes at once; each carry ends in a guard bit']
      : ['d = x - y', 'subtracts all the lanes at once; each borrow ends in a guard bit'],
    ['r = d & LANES', 'clears the guard bits again'],
  ];
}

function saturation(task: Task, adds: boolean): Line[] {
  const lost = adds ? '(a & b) | ((a | b) & ~s)' : '(~a & b) | (~(a ^ b) & s)';
  const carried: Line = [`o = ${lost}`, `finds the ${adds ? 'carry' : 'borrow'} out of each bit`];
  const flagging = 'keeps one bit for each lane that overflowed';
  if (isUnsigned(task))
    return [
      carried,
      ['t = o & TOP', flagging],
      ...spread('m', task),
      adds ? ['r = s | m', 'gives those lanes their largest value'] : ['r = s & ~m', 'makes those lanes 0'],
    ];
  const wrongSign = `${adds ? '~' : ''}(a ^ b) & (a ^ s) & ${signsIn(task)}`;
  const isMixed = signsIn(task) === 'SIGNS';
  const flags: Line[] = isMixed
    ? [
        carried,
        [`t = ${wrongSign}`, 'marks each signed lane whose sign came out wrong'],
        ['t = t | (o & TOP & UNSIGNED)', flagging],
      ]
    : [[`t = ${wrongSign}`, 'marks each lane whose sign came out wrong, and so overflowed']];
  const limits = adds ? '(REST + v) | UNSIGNED' : '(REST + v) & ~UNSIGNED';
  return [
    ...flags,
    ...spread('m', task),
    [`n = a & ${signsIn(task)}`, 'takes the sign bits of A'],
    ...lowered('v', 'n', task),
    [`k = ${isMixed ? limits : 'REST + v'}`, 'makes the limit that each lane could pass'],
    ['r = s ^ ((s ^ k) & m)', 'takes the limit in the lanes that overflowed'],
  ];
}

function adding(task: Task): Line[] {
  const adds = task.job === 'add';
  const wraps = task.overflow === 'wrap';
  if (wraps && hasPadding(task) && gatesOf(task.lanes).length === 0) return guardedSum(adds);
  const lines = wraps ? wrappedSum('r', adds) : [...wrappedSum('s', adds), ...saturation(task, adds)];
  return adds ? lines : withoutPadding(task, lines);
}

function choosing(task: Task): Line[] {
  const { x, y, lines } = unsignedOperands(task);
  const swaps: Line[] = [
    ...lines,
    ...below(x, y, 'less'),
    ...spread('m', task),
    ['e = (a ^ b) & m', 'finds the bits to flip, to swap A and B in those lanes'],
  ];
  if (task.job === 'min') return withoutPadding(task, [...swaps, ['r = b ^ e', 'takes the smaller']]);
  if (task.job === 'max') return withoutPadding(task, [...swaps, ['r = a ^ e', 'takes the larger']]);
  const swapped = (name: string) => (hasPadding(task) ? `(${name} ^ e) & LANES` : `${name} ^ e`);
  return [
    ...swaps,
    [`p = ${swapped(x)}`, 'takes the larger'],
    [`q = ${swapped(y)}`, 'takes the smaller'],
    ['r = p - q', 'subtracts, and no lane needs to borrow'],
  ];
}

function averaging(task: Task): Line[] {
  const { x, y, lines } = unsignedOperands(task);
  lines.push(
    ['d = a ^ b', 'finds the bits that differ'],
    ['h = (d & UPPER) >> 1', 'halves them, and lets no bit fall into the next lane'],
    task.way === 'up'
      ? [`r = (${x} | ${y}) - h`, 'takes that half from the bits that either has']
      : [`r = (${x} & ${y}) + h`, 'adds that half to the bits that both have'],
  );
  if (!isUnsigned(task)) lines.push([`r = r ^ ${signsIn(task)}`, 'flips the sign bits back']);
  if (task.way === 'odd') lines.push(['r = r | (d & LOW)', 'makes the answer odd where it is not exact']);
  return withoutPadding(task, lines);
}

function comparing(task: Task): Line[] {
  if (task.way === 'eq')
    return [
      ['d = a ^ b', 'finds the bits that differ'],
      ['c = (d & REST) + REST', 'carries into the top bit of each lane in which a low bit differs'],
      ['t = ~(c | d) & TOP', 'keeps one bit for each lane in which nothing differs'],
      ...spread('r', task),
    ];
  const { x, y, lines } = unsignedOperands(task);
  return [...lines, ...below(y, x, 'greater'), ...spread('r', task)];
}

function shifting(task: Task): Line[] {
  const { way, amount, lanes } = task;
  // C does not define a shift by the whole width.
  const moved: Line[] = lanes.every(({ bits }) => bits <= amount)
    ? [['r = a & KEEP', 'gives 0, since every bit leaves its lane']]
    : [
        [`s = a ${way === 'left' ? '<<' : '>>'} ${amount}`, 'shifts the whole word'],
        ['r = s & KEEP', 'clears the bits that came from outside their lane'],
      ];
  if (way === 'left' || isUnsigned(task)) return moved;
  return [
    ...moved,
    [`t = a & ${signsIn(task)}`, 'takes the sign bits'],
    ...spread('m', task),
    ['r = r | (m & ~KEEP)', 'copies the sign into the bits that were cleared'],
  ];
}

function mixing({ way, lanes: [{ bits }] }: Task): Line[] {
  return [
    ['x = a & HALF', `takes the ${way} lanes of A`],
    ['y = b & HALF', `takes the ${way} lanes of B`],
    [
      way === 'left' ? `r = x | (y >> ${bits})` : `r = (x << ${bits}) | y`,
      'moves one set by a lane, and joins them',
    ],
  ];
}

const FORMULAS: Partial<Record<WordOperation, (task: Task) => Line[]>> = {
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

/** The lines, or the reason why there are none. */
export function formulaFor(task: Task): Line[] | string {
  const { job, lanes, overflow } = task;
  if (job === 'multiply') return 'a product of whole words would mix every lane with every other';
  const formula = FORMULAS[job];
  if (!formula || (job === 'mix' && hasPadding(task)))
    return 'each lane moves by its own distance, and so needs its own mask and shift';
  if (job !== 'mix' && lanes.some(floatIn))
    return 'each float has its own exponent, which integer operations on the whole word cannot follow';
  return job === 'shift' && overflow === 'saturate'
    ? 'a shift that saturates must test the bits that each lane loses'
    : formula(task);
}
