import {
  type Action,
  assign,
  type Branch,
  type Label,
  literal,
  type Source,
  type Target,
  together,
} from '../../machine/operation.ts';
import { fail, MAX_HEIGHT, tooDeep } from '../errors.ts';
import { truthOf, withNumber, zeroTest } from '../operators.ts';
import { unsequencedIn } from '../sequencing.ts';
import type { Expression, ExpressionOf, Span } from '../tree.ts';
import { type Type, valueTypeName, widthOf } from '../types.ts';
import { lowerCall, lowerLength, lowerRoutine } from './calls.ts';
import type { Context } from './context.ts';
import { newLabel } from './emitter.ts';
import { initialise } from './initialisers.ts';
import {
  addressOf,
  copy,
  indexed,
  memberOf,
  pointedAtBy,
  read,
  type Site,
  siteAt,
  targetAt,
  write,
} from './sites.ts';
import { inBlock, lowerStatement } from './statements.ts';

/** Each operator becomes one packet. */

/** What an expression of type void gives. */
export const NOTHING = literal(0, 8);

function deeper<Result>(context: Context, { place }: Span, work: () => Result): Result {
  if (context.height >= MAX_HEIGHT) tooDeep(MAX_HEIGHT, place);
  context.height++;
  try {
    return work();
  } finally {
    context.height--;
  }
}

function elementSite(context: Context, node: ExpressionOf<'element'>): Site {
  const { base, index, type } = node;
  const array = base.kind === 'address' && base.isImplicit ? base.of : undefined;
  const first = array ? { ...siteOf(context, array), type } : pointedAtBy(lower(context, base), type);
  if (!index) return first;
  const length = array?.type.kind === 'array' && array.type.length;
  const bounds = length ? { name: context.emitter.labelOf(array), length } : undefined;
  return indexed(first, { source: lower(context, index), type: index.type, array: bounds }, node);
}

function siteOf(context: Context, node: Expression): Site {
  if (node.kind === 'variable') {
    if (node.declares) initialise(context, node.variable, node);
    return siteAt(context.storage.homeOf(node.variable), node.type);
  }
  if (node.kind === 'element') return deeper(context, node, () => elementSite(context, node));
  if (node.kind === 'member')
    return deeper(context, node, () => memberOf(siteOf(context, node.of), node.member));
  return { type: node.type, holder: lower(context, node), parts: [], bitOffset: 0 };
}

/** Works out a value, with its last operator writing straight to the target. `span` is for a plain copy. */
function lowerInto(context: Context, node: Expression, target: Target, span: Span = node): void {
  const source = lower(context, node, target);
  if (source !== target) copy(context, target, source, span);
}

export function store(context: Context, site: Site, value: Expression, span: Span): void {
  const target = targetAt(site);
  if (target) lowerInto(context, value, target, span);
  else write(context, site, lower(context, value), span);
}

function lowerAssignment(context: Context, node: ExpressionOf<'assign'>, isUsed: boolean): Source {
  warnOfOrder(context, node);
  const site = siteOf(context, node.target);
  const object = { ...node.target, type: node.type };
  let old: Source | undefined;
  if (node.givesOld && isUsed) {
    const kept = context.emitter.temporary(node, node.type);
    const source = read(context, site, object, kept);
    if (source !== kept) copy(context, kept, source, node);
    old = kept;
  }
  const outer = context.current;
  context.current = () => site.holder ?? old ?? read(context, site, object);
  let result = old ?? site.holder;
  if (result || !isUsed || site.bits !== undefined) store(context, site, node.value, node);
  else {
    result = lower(context, node.value);
    write(context, site, result, node);
  }
  context.current = outer;
  return result ?? (isUsed ? read(context, site, node) : NOTHING);
}

function branchOn(source: Source, type: Type, when: boolean, to: Label): Action {
  const isTrue = truthOf(type);
  const branch: Branch = {
    sources: [source],
    isTaken: (value) => isTrue(value) === when,
    describe: (test) => `${withNumber(type, test)} ${when ? '≠' : '='} 0`,
    to,
  };
  return { assignments: [], branch };
}

/** Jumps if the truth of `test` is `when`. `name` is the keyword or operator that asks. */
export function lowerTest(
  context: Context,
  name: string,
  test: Expression,
  when: boolean,
  to: Label,
  span: Span,
): void {
  const instruction = { name, summary: 'Chooses where to go on, by whether a value is 0.' };
  context.emitter.emit(span, instruction, branchOn(lower(context, test), test.type, when, to));
}

function lowerLogical(context: Context, node: ExpressionOf<'logical'>): Source {
  const { emitter } = context;
  const [result, end] = [emitter.temporary(node, node.type), newLabel(`the end of ${emitter.labelOf(node)}`)];
  const instruction = {
    name: node.isAnd ? 'logical AND' : 'logical OR',
    summary: 'Gives 0 or 1. The right side runs only if the left does not settle the answer.',
  };
  for (const side of [node.left, node.right]) {
    const source = lower(context, side);
    const truth = assign(result, zeroTest(side.type, false).operation, source);
    emitter.emit(
      node,
      instruction,
      side === node.left ? together(truth, branchOn(source, side.type, !node.isAnd, end)) : truth,
    );
  }
  emitter.mark(end);
  return result;
}

function lowerConditional(context: Context, node: ExpressionOf<'conditional'>, into?: Target): Source {
  const { emitter } = context;
  const target = node.type.kind === 'void' ? undefined : (into ?? emitter.temporary(node, node.type));
  const [otherwise, end] = [newLabel(emitter.labelOf(node.ifFalse)), newLabel('the end of the choice')];
  const arm = (value: Expression) =>
    target ? lowerInto(context, value, target) : lowerEffects(context, value);
  lowerTest(context, 'choice', node.test, false, otherwise, node);
  arm(node.ifTrue);
  emitter.goOn(end, node);
  emitter.mark(otherwise);
  arm(node.ifFalse);
  emitter.mark(end);
  return target ?? NOTHING;
}

/** The warning is a step of its own, since it is about the whole expression. */
function warnOfOrder({ emitter }: Context, node: Expression): void {
  const message = unsequencedIn(node);
  const instruction = { name: 'expression', summary: 'Here the left side is worked out first.' };
  if (message) emitter.emit(node, instruction, { assignments: [], warns: () => message });
}

function lowerOperation(context: Context, node: ExpressionOf<'operation'>, into?: Target): Source {
  const { emitter } = context;
  const { name, summary, operation, check, isImplicit } = node.operator;
  warnOfOrder(context, node);
  const sources = node.operands.map((operand) => lower(context, operand));
  const label = isImplicit ? convertedLabel(emitter.labelOf(node), node.type) : undefined;
  const target = into ?? emitter.temporary(node, node.type, label);
  const [a, b] = sources;
  const warns: Action['warns'] =
    check && (b ? (valueAt) => check(valueAt(a), valueAt(b)) : (valueAt) => check(valueAt(a)));
  emitter.emit(node, { name, summary }, { assignments: [{ target, operation, sources }], warns });
  return target;
}

/** A converted value is named as if the user had cast it. */
function convertedLabel(text: string, type: Type): string {
  return `(${valueTypeName(type)})${/^[\w.[\]]+$/.test(text) ? text : `(${text})`}`;
}

function functionAddress({ storage }: Context, node: ExpressionOf<'function'>): number {
  return (
    storage.linker(node.function) ??
    fail(`${node.function.name} is declared, but has no body here.`, node.place)
  );
}

function lowerKind(context: Context, node: Expression, into?: Target): Source {
  switch (node.kind) {
    case 'constant':
      return literal(node.value, widthOf(node.type));
    case 'operation':
      return lowerOperation(context, node, into);
    case 'retyped':
      return lower(context, node.of, into);
    case 'variable':
    case 'element':
    case 'member':
      return read(context, siteOf(context, node), node, into);
    case 'function':
      return literal(functionAddress(context, node), 64);
    case 'address':
      return node.of.kind === 'function'
        ? lower(context, node.of)
        : addressOf(context, siteOf(context, node.of), node, into);
    case 'assign':
      return lowerAssignment(context, node, true);
    case 'current':
      return context.current?.() ?? NOTHING;
    case 'logical':
      return lowerLogical(context, node);
    case 'conditional':
      return lowerConditional(context, node, into);
    case 'comma':
      lowerEffects(context, node.left);
      return node.type.kind === 'void' ? lowerEffects(context, node.right) : lower(context, node.right, into);
    case 'call':
      return lowerCall(context, node, into);
    case 'routine':
      return lowerRoutine(context, node, into);
    case 'length':
      return lowerLength(context, node);
    case 'block': {
      const { last, type } = node;
      const target = type.kind === 'void' ? undefined : (into ?? context.emitter.temporary(node, type));
      inBlock(context, () => {
        for (const statement of node.statements) lowerStatement(context, statement);
        if (last && target) lowerInto(context, last, target);
        else if (last) lowerEffects(context, last);
      });
      return target ?? NOTHING;
    }
  }
}

/** Returns the register or literal that holds the value. That may be `into`, if it is given. */
export function lower(context: Context, node: Expression, into?: Target): Source {
  return deeper(context, node, () => lowerKind(context, node, into));
}

/** For an expression whose value is not used. */
export function lowerEffects(context: Context, node: Expression): Source {
  deeper(context, node, () => {
    if (node.kind === 'assign') lowerAssignment(context, node, false);
    else if (node.kind === 'comma') for (const side of [node.left, node.right]) lowerEffects(context, side);
    else if (node.kind === 'element' && node.type.kind === 'void') siteOf(context, node);
    else if (node.kind !== 'variable') lower(context, node);
  });
  return NOTHING;
}
