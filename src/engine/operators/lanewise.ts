import type { Values } from '../circuits/simulate.ts';
import { hexOf, packed, valuesIn } from './operands.ts';
import { type Format, sizeCode } from './sizes.ts';
import type { Operand, Task } from './unit.ts';

/** What the units of the catalogue have in common. */

export const flag = (isSet: boolean | undefined) => (isSet ? 1n : 0n);
export const magnitude = (value: bigint) => (value < 0n ? -value : value);
export const total = (values: readonly bigint[]) => values.reduce((sum, value) => sum + value, 0n);

export const ADD_OR_SUBTRACT = [
  { value: 'add', label: 'a + b' },
  { value: 'sub', label: 'a − b' },
];
export const sumOrDifference = ({ op }: Pick<Task, 'op'>, a: bigint, b: bigint) =>
  op === 'sub' ? a - b : a + b;
export const sumClause = ({ op }: Task, a: string, b: string) => `${a} ${op === 'sub' ? '−' : '+'} ${b}`;

/** Lanes that carry, change sign and do neither. A word of another width takes their ends. */
const DEFAULT_WORDS = { a: 0x35807fff05c8n, b: 0x6b8081020364n };

export function defaultOperands({ width }: Format, more?: Partial<Operand>): Operand[] {
  return (['a', 'b'] as const).map((name) => ({
    name,
    defaultValue: hexOf(BigInt.asUintN(width, DEFAULT_WORDS[name]), width),
    ...more,
  }));
}

/** The ports that most units have. One that a unit lacks is ignored. */
export function defaultInputs(format: Format, { a, b, c, minus, size, isSigned, op, mask }: Task): Values {
  return {
    a,
    b,
    c,
    a_minus: minus.a,
    b_minus: minus.b,
    mask,
    size: sizeCode(format, size),
    is_signed: flag(isSigned),
    sub: flag(op === 'sub'),
  };
}

/** Integer arithmetic, lane by lane. */
export function lanewise(
  { a, b, lanes, isSigned }: Pick<Task, 'a' | 'b' | 'lanes' | 'isSigned'>,
  work: (a: bigint, b: bigint, lane: number) => bigint,
): bigint[] {
  const seconds = valuesIn(b, lanes, isSigned);
  return valuesIn(a, lanes, isSigned).map((first, lane) => work(first, seconds[lane], lane));
}

/** The one test vector of a unit with no clock. `values` are its result's lanes. */
export function oneVector(
  format: Format,
  task: Task,
  values: readonly bigint[],
  lanes = task.lanes,
  more?: Values,
) {
  return [{ inputs: { ...defaultInputs(format, task), ...more }, expected: { y: packed(values, lanes) } }];
}

export const sumsIn = (task: Task) => lanewise(task, (a, b) => sumOrDifference(task, a, b));
export const distancesIn = (task: Parameters<typeof lanewise>[0]) =>
  lanewise(task, (a, b) => magnitude(a - b));
