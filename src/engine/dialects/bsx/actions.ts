import { field } from '../../bits/word.ts';
import {
  type Action,
  type Address,
  assign,
  type FormattedOperand,
  type Operation,
  type Register,
  sideEffect,
  together,
} from '../../machine/operation.ts';
import { bytesPhrase, carrying, jumpTo, load, stepPointer, store } from '../../semantics/wholeWord.ts';
import { WIDTH } from './fields.ts';
import { conditionNamed, flagsOfComparing } from './flags.ts';
import { isConditional, type Node, type Operand } from './nodes.ts';
import { FLAGS_REGISTER } from './registers.ts';
import { bitsPhrase, FIELD_BITS, placeOf, type Value, valueFrom, withBitField } from './values.ts';

type Built = Node<Register>;

const WORK: Record<
  string,
  [describe: (a: string, b: string) => string, work: (a: bigint, b: bigint) => bigint]
> = {
  mov: [(a) => `takes ${a}`, (a) => a],
  mvn: [(a) => `inverts ${a}`, (a) => ~a],
  add: [(a, b) => `adds ${a} and ${b}`, (a, b) => a + b],
  sub: [(a, b) => `takes ${b} from ${a}`, (a, b) => a - b],
  rsb: [(a, b) => `takes ${a} from ${b}`, (a, b) => b - a],
  and: [(a, b) => `keeps the ones that ${a} and ${b} share`, (a, b) => a & b],
  orr: [(a, b) => `joins the ones of ${a} and ${b}`, (a, b) => a | b],
  eor: [(a, b) => `finds where ${a} and ${b} differ`, (a, b) => a ^ b],
  bic: [(a, b) => `clears from ${a} the ones of ${b}`, (a, b) => a & ~b],
  mul: [(a, b) => `multiplies ${a} by ${b}`, (a, b) => a * b],
  cmp: [(a, b) => `compares ${a} with ${b}`, flagsOfComparing],
};

export const registerOf = (operand: Operand<Register>) => (operand as { register: Register }).register;

/** Several values' sources in one list, and the way to get each value back from it. */
function gathered(values: Value[]) {
  const starts = values.map((_, index) => values.slice(0, index).flatMap(({ sources }) => sources).length);
  return {
    sources: values.flatMap(({ sources }) => sources),
    controls: values.flatMap(({ sources }, index) => (sources.length > 1 ? starts[index] + 1 : [])),
    valueAt: (index: number, read: bigint[]) =>
      values[index].of(read[starts[index]], read[starts[index] + 1]),
    wordsFor: (formatted: FormattedOperand[]) =>
      values.map(({ describe }, index) => describe(formatted[starts[index]], formatted[starts[index] + 1])),
  };
}

function flowOf({ name, operands }: Built): Operation['flow'] {
  if (name === 'mov') return 'move';
  if (name === 'cmp' || !operands.every(({ kind }) => kind === 'register' || kind === 'number'))
    return 'whole';
  return ['add', 'sub', 'rsb', 'mul'].includes(name) ? carrying(WIDTH) : 'bitwise';
}

/** Moves, arithmetic and comparisons, in all of their forms. */
export function computing(node: Built): Action {
  const { name, suffix, operands } = node;
  const [say, work] = WORK[name];
  const [destination] = operands;
  const values = operands.map((operand, index) =>
    valueFrom(operand, operands.length - 1 - index, suffix === 'sx'),
  );
  const isUnary = name === 'mov' || name === 'mvn';
  const inputs = values.slice(isUnary ? -1 : -2);
  const isPartial = name !== 'cmp' && destination.kind !== 'register';
  // A bit field is written into its register's old value, which is then the last source.
  const { sources, controls, valueAt, wordsFor } = gathered(isPartial ? [...inputs, values[0]] : inputs);
  const resultOf = (read: bigint[]) => work(valueAt(0, read), isUnary ? 0n : valueAt(1, read));
  const old = sources.length - values[0].sources.length;
  const placeIn = (descriptor: bigint) => placeOf(destination, descriptor, operands.length - 1);
  const operation: Operation = {
    compute: isPartial
      ? (...read) => withBitField(read[old], placeIn(read[old + 1]), resultOf(read))
      : (...read) => resultOf(read),
    flow: flowOf(node),
    controls,
    operandsOf: (read) => (name === 'rsb' ? [1, 0] : [...inputs.keys()]).map((index) => valueAt(index, read)),
    describe(...formatted) {
      const [first, second] = wordsFor(formatted);
      return `${say(first, second)}${isPartial ? `, into ${bitsPhrase(placeIn(formatted[old + 1]?.value), formatted[old].name)}` : ''}`;
    },
  };
  return name === 'cmp'
    ? sideEffect(assign(FLAGS_REGISTER, operation, ...sources))
    : assign(registerOf(destination), operation, ...sources);
}

export function addressFrom(operand: Operand<Register>, bytes: number): Address {
  const { register, offset } = operand as Operand<Register> & { kind: 'address' };
  const address = { kind: 'memory', width: 8 * bytes, alignment: bytes, wrapBits: WIDTH } as const;
  const base = { register, scale: 1 };
  if (!offset || offset.kind === 'number')
    return { ...address, terms: [base], offset: Number(BigInt.asIntN(WIDTH, offset?.value ?? 0n)) };
  const { sources, of } = valueFrom(offset);
  const terms = sources.flatMap((source) =>
    source.kind === 'register' ? { register: source, scale: 1 } : [],
  );
  const count = sources[1]?.kind === 'literal' ? sources[1].value : undefined;
  return {
    ...address,
    terms: [base, ...terms],
    offset: 0,
    sum: ([start, word, control]) => start + of(word, count ?? control),
  };
}

export function withStep(action: Action, operand: Operand<Register>): Action {
  if (operand.kind !== 'address' || operand.step === undefined) return action;
  return together(action, stepPointer(operand.register, operand.step, `steps ${operand.register.name} on`));
}

export const bytesMovedBy = (name: string) => (name.endsWith('b') ? 1 : name.endsWith('h') ? 2 : 4);

export function accessing({ name, operands: [data, where] }: Built): Action {
  const bytes = bytesMovedBy(name);
  const [address, what] = [addressFrom(where, bytes), bytesPhrase(bytes)];
  const action = name.startsWith('str')
    ? assign(address, store(what), registerOf(data))
    : assign(registerOf(data), load(what, name.startsWith('ldrs') ? 8 * bytes : undefined), address);
  return withStep(action, where);
}

export function settingUp({ operands: [destination, ...fields] }: Built): Action {
  const given = fields.flatMap((operand, index) =>
    operand.kind === 'skipped'
      ? []
      : { source: valueFrom(operand).sources[0], start: FIELD_BITS * (fields.length - 1 - index) },
  );
  const operation: Operation = {
    compute: (old, ...values) =>
      given.reduce(
        (word, { start }, index) => withBitField(word, { start, length: FIELD_BITS }, values[index]),
        old,
      ),
    flow: 'move',
    describe(_, ...values) {
      const numbers = values.map(({ value }) => field(value, 0, FIELD_BITS));
      return `describes bit fields of ${numbers.at(-1) || WIDTH} bits, from bit ${numbers.slice(0, -1).join(' and from bit ')}`;
    },
  };
  return assign(
    registerOf(destination),
    operation,
    registerOf(destination),
    ...given.map(({ source }) => source),
  );
}

export function branching({ suffix, operands: [target] }: Built): Action {
  const to = (target as Operand & { kind: 'label' }).label;
  if (!suffix) return jumpTo(to);
  const { meaning, holds } = conditionNamed(suffix);
  return {
    assignments: [],
    branch: { sources: [FLAGS_REGISTER], isTaken: holds, describe: () => `“${meaning}”`, to },
  };
}

export function conditioned(node: Built, action: Action): Action {
  if (!isConditional(node) || action.branch) return action;
  const { meaning, holds } = conditionNamed(node.suffix as string);
  return { ...action, condition: { register: FLAGS_REGISTER, holds, otherwise: `“${meaning}” is false` } };
}
