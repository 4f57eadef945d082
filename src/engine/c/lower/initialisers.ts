import { fromLanes } from '../../bits/word.ts';
import { BitloomError } from '../../errors.ts';
import {
  assign,
  literal,
  moving,
  type Operation,
  type Register,
  sideEffect,
  together,
} from '../../machine/operation.ts';
import { bytesPhrase } from '../../semantics/wholeWord.ts';
import { formatNumber } from '../../subwords/arithmetic.ts';
import { counted } from '../../text/phrases.ts';
import { fail } from '../errors.ts';
import { chunksOf } from '../pointers.ts';
import type { Expression, Span, Variable } from '../tree.ts';
import { numberAs, sizeOf, widthOf } from '../types.ts';
import { onStack, STACK_BYTES, STACK_OVERFLOW } from './calls.ts';
import type { Context } from './context.ts';
import { SILENT } from './emitter.ts';
import { lower, store } from './expressions.ts';
import { bytesAt, memberOf, type Site, siteAt } from './sites.ts';
import { deposit, STACK_ALIGNMENT } from './storage.ts';

/** What the declaration of a local variable does when the run reaches it. */

function fill({ emitter }: Context, site: Site, bytes: Uint8Array, span: Span): void {
  const pieces = chunksOf(bytes.length).map(({ offset, width }) => {
    const value = fromLanes(Array.from(bytes.subarray(offset, offset + width / 8), BigInt), 8);
    const operation = moving(SILENT.compute, () =>
      offset === 0 ? `fills ${bytesPhrase(bytes.length)} with constants` : '',
    );
    return assign(
      bytesAt({ ...site, bitOffset: site.bitOffset + 8 * offset }, width),
      operation,
      literal(value, width),
    );
  });
  emitter.emit(
    span,
    { name: 'initialiser', summary: 'Stores the constants. Whatever is left out is 0.', isAccess: true },
    {
      assignments: pieces.flatMap(({ assignments }) => assignments),
    },
  );
}

export function initialise(context: Context, variable: Variable, span: Span): void {
  const { type, initialiser = [] } = variable;
  const site = siteAt(context.storage.homeOf(variable), type);
  const [first] = initialiser;
  if (initialiser.length === 1 && first.bits === undefined && widthOf(first.type) === widthOf(type)) {
    store(context, site, first.value, span);
    return;
  }
  if (site.holder) {
    store(context, site, initialiser.at(-1)?.value ?? { ...span, kind: 'constant', type, value: 0n }, span);
    return;
  }
  if (sizeOf(type) > STACK_BYTES) fail(STACK_OVERFLOW, span.place);
  // A later value for the same member wins, so the last is the only one that counts.
  const latest = [
    ...new Map(
      initialiser.map((each) => [`${each.bitOffset} ${each.bits ?? widthOf(each.type)}`, each]),
    ).values(),
  ];
  const bytes = new Uint8Array(sizeOf(type));
  for (const each of latest) if (each.value.kind === 'constant') deposit(bytes, each, each.value.value);
  fill(context, site, bytes, span);
  for (const each of latest)
    if (each.value.kind !== 'constant') store(context, memberOf(site, each), each.value, each.value);
}

/** Returns the flag that says whether the variable has been set. */
export function leaveUnset({ emitter, storage }: Context, register: Register, span: Span): Register {
  const flag = storage.flagFor(register);
  const operation = moving(SILENT.compute, () => `declares ${register.label}, which has no value yet`);
  emitter.emit(
    span,
    { name: 'declaration', summary: 'Makes a variable with no value.' },
    sideEffect(assign(flag, operation, literal(0, 1))),
  );
  return flag;
}

/** Makes room on the stack for an array of variable length. */
export function allocate(
  context: Context,
  { type, name }: Variable,
  length: Expression,
  start: Register,
  span: Span,
): void {
  const size = BigInt(type.kind === 'array' ? sizeOf(type.of) : 1);
  const operation: Operation = {
    compute(above, bits) {
      const count = numberAs(length.type, bits);
      if (count <= 0n) throw new BitloomError(`An array cannot have ${formatNumber(count)} elements.`);
      return onStack((above - count * size) & -BigInt(STACK_ALIGNMENT));
    },
    flow: 'whole',
    describe: (_, count) => `makes room for ${counted(Number(count.value), 'element')} of ${name}`,
  };
  const sources = [context.lowestArray ?? (context.frame.base as Register), lower(context, length)];
  const stackPointer = sideEffect(
    assign(context.storage.stackPointer, { ...operation, describe: () => '' }, ...sources),
  );
  context.emitter.emit(
    span,
    { name: 'declaration', summary: 'Makes room for an array.' },
    together(assign(start, operation, ...sources), stackPointer),
  );
  context.lowestArray = start;
}
