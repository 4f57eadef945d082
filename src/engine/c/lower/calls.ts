import { CODE_START, INSTRUCTION_BYTES, STACK_END, STACK_TOP } from '../../assembler/listing/addressSpace.ts';
import { fromLanes } from '../../bits/word.ts';
import { BitloomError } from '../../errors.ts';
import { addressName } from '../../machine/memory.ts';
import {
  type Action,
  type Address,
  assign,
  COPY,
  literal,
  moving,
  type Operation,
  type Register,
  type Source,
  sideEffect,
  type Target,
  together,
} from '../../machine/operation.ts';
import { extractField, jumpTo } from '../../semantics/wholeWord.ts';
import { roundUp } from '../../subwords/structLayout.ts';
import { fail } from '../errors.ts';
import { membersOf } from '../layout.ts';
import { checkedAddress } from '../pointers.ts';
import type { CFunction, Expression, ExpressionOf } from '../tree.ts';
import { type Type, widthOf } from '../types.ts';
import type { Context } from './context.ts';
import { newLabel, SILENT } from './emitter.ts';
import { lower, NOTHING } from './expressions.ts';
import { copy } from './sites.ts';
import { type Frame, STACK_ALIGNMENT } from './storage.ts';

/** Calls and returns. A function has one set of registers, so a call that may come back into it saves them on the stack. */

export const packetAddress = (index: number) => CODE_START + index * INSTRUCTION_BYTES;

export const STACK_BYTES = STACK_TOP - STACK_END;
export const STACK_OVERFLOW = `The stack has grown past its ${Math.floor(STACK_BYTES / 1024)} KiB. Does a function call itself without end, or is an array too large?`;

export function onStack(address: bigint): bigint {
  if (address < STACK_END) throw new BitloomError(STACK_OVERFLOW);
  return address;
}

function moved(target: Register, from: Register, bytes: number): Action {
  const by = BigInt(bytes);
  return sideEffect(
    assign(target, { compute: (value) => onStack(value + by), flow: 'whole', describe: () => '' }, from),
  );
}

/** Where each saved register lies from the stack pointer, before the call and after it. */
function slotsOf(saved: Register[], stackPointer: Register) {
  let end = 0;
  const slots = saved.map((register) => {
    const [offset, width] = [end, roundUp(register.width, 8)];
    end += roundUp(width / 8, 8);
    const at = (from: number): Address => ({
      kind: 'memory',
      terms: [{ register: stackPointer, scale: 1 }],
      offset: from + offset,
      width,
    });
    return { register, at };
  });
  return { slots, bytes: roundUp(end, STACK_ALIGNMENT) };
}

const PASS = moving(COPY.compute, ({ name }) => `passes ${name}`);
const RETURNED = moving(COPY.compute, () => 'takes the value that was returned');

function callingThrough(
  context: Context,
  node: ExpressionOf<'call'>,
  pointer: Source,
  callees: CFunction[],
  enter: (frame: Frame) => Action,
): Action {
  const actions = new Map(
    callees
      .map((callee) => context.storage.frames.get(callee) as Frame)
      .map((frame) => [BigInt(frame.address), enter(frame)]),
  );
  const actionFor = (address = pointer.kind === 'literal' ? pointer.value : 0n) =>
    actions.get(address) ??
    fail(`The pointer ${addressName(Number(address))} is not that of a function of this type.`, node.place);
  const assignments = [...actions.values()].flatMap((action) => action.assignments);
  return { assignments, dynamic: { by: pointer.kind === 'register' ? [pointer] : [], actionFor } };
}

export function lowerCall(context: Context, node: ExpressionOf<'call'>, into?: Target): Source {
  const { emitter, storage, frame: own } = context;
  const { stackPointer } = storage;
  const [{ callee }, result] = [node, storage.resultOf(node.type)];
  const waiting = [...emitter.live];
  const [pointer, sources] = [lower(context, callee), node.values.map((value) => lower(context, value))];
  const fits = ({ parameters, result: its }: Frame) =>
    its === result &&
    parameters.length === sources.length &&
    parameters.every(({ width }, index) => width === sources[index].width);
  const callees =
    callee.kind === 'function'
      ? [callee.function]
      : storage.pointedAt.filter((each) => fits(storage.frames.get(each) as Frame));
  const mayReenter = callees.some((each) => storage.reaches(each, context.function));
  const { slots, bytes } = slotsOf(
    mayReenter ? [own.returnAddress, ...(own.base ? [own.base] : []), ...waiting] : [],
    stackPointer,
  );

  const enter = (frame: Frame) =>
    together(
      ...frame.parameters.map((parameter, index) => assign(parameter, PASS, sources[index])),
      ...(bytes > 0 || frame.base ? [moved(stackPointer, stackPointer, -bytes - frame.bytes)] : []),
      ...(frame.base ? [moved(frame.base, stackPointer, -bytes - frame.bytes)] : []),
      ...slots.map(({ register, at }) => sideEffect(assign(at(-bytes), SILENT, register))),
      sideEffect(assign(frame.returnAddress, SILENT, literal(packetAddress(emitter.packets.length + 1), 64))),
      jumpTo(frame.start),
    );
  const direct = callee.kind === 'function' && storage.frames.get(callee.function);
  if (direct && !fits(direct)) fail('This call does not match the function as it is defined.', node.place);
  const action = direct ? enter(direct) : callingThrough(context, node, pointer, callees, enter);
  emitter.emit(node, { name: 'call', summary: 'Passes the arguments, and goes to the function.' }, action, [
    pointer,
  ]);
  emitter.mark(newLabel('the caller'));
  if (!result && !mayReenter) return NOTHING;

  // An address may be made of registers that are restored only now.
  const target = result && (into?.kind === 'register' ? into : emitter.temporary(node, node.type));
  const restoring = slots.flatMap(({ register, at }) =>
    register === target ? [] : [sideEffect(assign(register, SILENT, at(0)))],
  );
  emitter.emit(
    node,
    { name: 'result', summary: 'Goes on after a call, with the value that it returned.' },
    together(
      ...(result && target ? [assign(target, RETURNED, result)] : []),
      ...restoring,
      ...(bytes > 0 ? [moved(stackPointer, stackPointer, bytes)] : []),
    ),
  );
  return target ?? NOTHING;
}

/** Gives back the function's frame, and goes back to its caller. */
export function leaving({ frame, storage, function: owner, end }: Context): Action {
  if (!owner.name) return jumpTo(end);
  const branch = { sources: [frame.returnAddress], isTaken: () => true, describe: () => '', to: Number };
  return {
    assignments: frame.base ? moved(storage.stackPointer, frame.base, frame.bytes).assignments : [],
    branch,
  };
}

/** The vectors of a struct such as `uint8x16x3_t`, each in a temporary. */
function vectorsOf({ emitter }: Context, node: Expression): Register[] | undefined {
  const array: Type | undefined = membersOf(node.type)[0]?.type;
  if (array?.kind !== 'array') return undefined;
  return Array.from({ length: array.length ?? 0 }, (_, index) =>
    emitter.temporary(node, array.of, `${emitter.labelOf(node)}.val[${index}]`),
  );
}

function argumentOf(context: Context, node: Expression): Source[] {
  const [source, vectors] = [lower(context, node), vectorsOf(context, node)];
  if (!vectors) return [source];
  const parts = vectors.map((vector, index) =>
    assign(vector, extractField(index * vector.width, vector.width), source),
  );
  context.emitter.emit(
    node,
    { name: 'member', summary: 'Takes each vector of a struct.' },
    together(...parts),
  );
  return vectors;
}

export function lowerRoutine(context: Context, node: ExpressionOf<'routine'>, into?: Target): Source {
  const { emitter } = context;
  const { build, name, summary, instruction } = node.routine;
  const [sources, vectors] = [
    node.values.map((value) => argumentOf(context, value)),
    vectorsOf(context, node),
  ];
  const isDirect = into && (vectors || (into.kind === 'register' && !emitter.setFlags.has(into)));
  const target = node.type.kind === 'void' ? undefined : isDirect ? into : emitter.temporary(node, node.type);
  let action: Action;
  try {
    action = build(vectors ?? (target ? [target] : []), sources);
  } catch (error) {
    throw error instanceof BitloomError ? new BitloomError(error.message, node.place) : error;
  }
  emitter.emit(node, { name, summary, standsFor: instruction }, action, sources.flat());
  if (vectors && target) {
    const join = moving(
      (...values) => fromLanes(values, vectors[0].width),
      () => 'puts the vectors side by side in a struct',
    );
    emitter.emit(
      node,
      { name: 'struct', summary: 'Makes a struct of vectors.' },
      assign(target, join, ...vectors),
    );
  }
  return target ?? NOTHING;
}

const COUNT_BYTE: Operation = {
  compute: (count, byte) => (byte === 0n ? count : count + 1n),
  flow: 'whole',
  describe: (_, byte) =>
    byte.value === 0n ? `finds the closing 0 at ${byte.name}` : `counts the byte at ${byte.name}`,
};

/** `strlen` takes a step for each byte. */
export function lowerLength(context: Context, node: ExpressionOf<'length'>): Source {
  const { emitter } = context;
  const [text, count, again] = [
    lower(context, node.text),
    emitter.temporary(node, node.type),
    newLabel('the next byte'),
  ];
  const start = text.kind === 'literal' ? text.value : 0n;
  const terms = [count, ...(text.kind === 'register' ? [text] : [])].map((register) => ({
    register,
    scale: 1,
  }));
  const byte: Address = {
    kind: 'memory',
    terms,
    offset: Number(start),
    width: 8,
    sum: ([index, first = start]) => checkedAddress(first + index),
  };
  copy(context, count, literal(0, widthOf(node.type)), node);
  emitter.mark(again);
  emitter.emit(
    node,
    { name: 'strlen', summary: 'Counts the bytes before the first 0.' },
    {
      ...assign(count, COUNT_BYTE, count, byte),
      branch: {
        sources: [byte],
        isTaken: (value) => value !== 0n,
        describe: ({ name }) => `${name} ≠ 0`,
        to: again,
      },
    },
  );
  return count;
}
