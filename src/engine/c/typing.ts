import { didYouMean } from '../text/nearest.ts';
import { quoted } from '../text/phrases.ts';
import { constantValue } from './constants.ts';
import { conversion, keepsBits } from './conversions.ts';
import { fail, outsideSubset } from './errors.ts';
import { membersOf, pathTo } from './layout.ts';
import {
  arithmetic,
  COMPARISONS,
  COMPLEMENT,
  comparison,
  negation,
  pointerDifference,
  pointerStep,
  shift,
  truthOf,
  zeroTest,
} from './operators.ts';
import type { Expression, Operator, Span } from './tree.ts';
import {
  commonType,
  INT,
  isArithmetic,
  isComplete,
  isScalar,
  LONG,
  pointerTo,
  promoted,
  sizeOf,
  type Type,
  typeName,
  VOID,
  widthOf,
} from './types.ts';

/** Builds expressions by the rules of C: checks their types, writes out conversions, and folds constants. */

// The commonest nodes list their fields, since spreading a span into them is several times slower.
export function constant(value: bigint | number, type: Type, span: Span): Expression {
  return {
    place: span.place,
    spelling: span.spelling,
    kind: 'constant',
    type,
    value: BigInt.asUintN(widthOf(type), BigInt(value)),
  };
}

/** Constants with undefined behaviour are not folded, so that the run points it out. */
export function operate(operator: Operator, type: Type, operands: Expression[], span: Span): Expression {
  const node: Expression = {
    place: span.place,
    spelling: span.spelling,
    kind: 'operation',
    type,
    operator,
    operands,
  };
  const values = operands.flatMap((operand) => (operand.kind === 'constant' ? [operand.value] : []));
  const value =
    values.length < operands.length || operator.check?.(...values) ? undefined : constantValue(node);
  return value === undefined ? node : constant(value, type, span);
}

function markAddressTaken(node: Expression): void {
  let whole = node;
  while (whole.kind === 'member') whole = whole.of;
  if (whole.kind === 'variable') whole.variable.isAddressTaken = true;
  if (whole.kind === 'function') whole.function.isAddressTaken = true;
}

/** An expression whose value is used: an array or a function becomes a pointer. */
export function rvalue(node: Expression): Expression {
  const { type } = node;
  if (type.kind === 'array' || type.kind === 'function') {
    if (node.kind === 'element' && type.kind === 'function') return node.base;
    markAddressTaken(node);
    return {
      place: node.place,
      spelling: node.spelling,
      kind: 'address',
      type: pointerTo(type.kind === 'array' ? type.of : type),
      of: node,
      isImplicit: true,
    };
  }
  if (type.kind === 'void') fail('This has no value: its type is void.', node.place);
  if (!isComplete(type)) fail(`The members of ${typeName(type)} are not known here.`, node.place);
  if (node.kind === 'variable' && node.variable.constant !== undefined)
    return constant(node.variable.constant, type, node);
  return node.kind === 'member' && (node.member.bits ?? 32) < 32 ? { ...node, type: INT } : node;
}

export function scalar(node: Expression): Expression {
  const value = rvalue(node);
  return isScalar(value.type)
    ? value
    : fail(`A number or a pointer is needed here, not ${typeName(value.type)}.`, node.place);
}

export function whole(node: Expression): Expression {
  const value = rvalue(node);
  return value.type.kind === 'integer'
    ? value
    : fail(`An integer is needed here, not ${typeName(value.type)}.`, node.place);
}

function canConvert(from: Type, to: Type, isCast: boolean): boolean {
  if (from.kind === 'struct') return to.kind === 'struct' && from.aggregate === to.aggregate;
  if (from.kind === 'vector' && to.kind === 'vector' && !isCast)
    return from.bits === to.bits && from.lane.kind === to.lane.kind;
  const kinds = [from.kind, to.kind];
  if (kinds.includes('vector'))
    return (
      isCast &&
      widthOf(from) === widthOf(to) &&
      kinds.every((kind) => kind === 'vector' || kind === 'integer')
    );
  return isScalar(from) && isScalar(to) && !(kinds.includes('pointer') && kinds.includes('float'));
}

/** `cast` is the span of a cast that the user wrote. */
export function convert(node: Expression, to: Type, cast?: Span): Expression {
  const value = rvalue(node);
  const [from, span] = [value.type, cast ?? node];
  if (!canConvert(from, to, cast !== undefined))
    fail(`A value of type ${typeName(from)} cannot become ${typeName(to)}.`, span.place);
  const isStep = cast && isArithmetic(from) && isArithmetic(to);
  if (keepsBits(from, to) && !isStep) {
    if (value.kind === 'constant') return constant(value.value, to, span);
    return from === to
      ? value
      : { place: span.place, spelling: span.spelling, kind: 'retyped', type: to, of: value };
  }
  const operator = conversion(from, to);
  return operate(cast ? { ...operator, name: 'cast' } : { ...operator, isImplicit: true }, to, [value], span);
}

export const promote = (node: Expression) => convert(node, promoted(rvalue(node).type));

export function cast(node: Expression, to: Type, span: Span): Expression {
  if (to.kind !== 'void') return convert(node, to, span);
  return { ...span, kind: 'block', type: VOID, statements: [], last: node };
}

export function unary(symbol: string, node: Expression, span: Span): Expression {
  if (symbol === '&') return addressOf(node, span);
  if (symbol === '*') return element(node, undefined, span);
  if (node.type.kind === 'vector') outsideSubset(`The operator ${symbol} on a vector`, span.place);
  if (symbol === '!') return operate(zeroTest(scalar(node).type, true), INT, [scalar(node)], span);
  const value = promote(symbol === '~' || node.type.kind !== 'float' ? whole(node) : node);
  if (symbol === '+') return { ...span, kind: 'retyped', type: value.type, of: value };
  return operate(symbol === '~' ? COMPLEMENT : negation(value.type), value.type, [value], span);
}

function withPointer(
  symbol: string,
  left: Expression,
  right: Expression,
  span: Span,
): Expression | undefined {
  const [pointer, other] = left.type.kind === 'pointer' ? [left, right] : [right, left];
  const { type } = pointer;
  if (type.kind !== 'pointer') return undefined;
  if (symbol in COMPARISONS)
    return operate(comparison(symbol, type), INT, [convert(left, type), convert(right, type)], span);
  if (symbol === '-' && other.type.kind === 'pointer')
    return operate(pointerDifference(sizeOf(type.to)), LONG, [left, right], span);
  if (other.type.kind !== 'integer' || !(symbol === '+' || (symbol === '-' && pointer === left)))
    return undefined;
  return operate(pointerStep(symbol === '-', sizeOf(type.to), other.type), type, [pointer, other], span);
}

function logical(isAnd: boolean, left: Expression, right: Expression, span: Span): Expression {
  const node: Expression = { ...span, kind: 'logical', type: INT, isAnd, left, right };
  const isKnown =
    left.kind === 'constant' && (right.kind === 'constant' || truthOf(left.type)(left.value) !== isAnd);
  return isKnown ? constant(constantValue(node) ?? 0, INT, span) : node;
}

export function binary(symbol: string, first: Expression, second: Expression, span: Span): Expression {
  if (symbol === '&&' || symbol === '||')
    return logical(symbol === '&&', scalar(first), scalar(second), span);
  const [left, right] = [rvalue(first), rvalue(second)];
  const types = [left.type, right.type];
  if (types.some(({ kind }) => kind === 'vector'))
    outsideSubset(`The operator ${symbol} on a vector`, span.place);
  const takesFloats = symbol in COMPARISONS || '+-*/'.includes(symbol);
  if (!types.every((type) => (takesFloats ? isArithmetic(type) : type.kind === 'integer')))
    return (
      withPointer(symbol, left, right, span) ??
      fail(
        `The operator ${symbol} cannot take ${typeName(left.type)} and ${typeName(right.type)}.`,
        span.place,
      )
    );
  if (symbol === '<<' || symbol === '>>') {
    const value = promote(left);
    return operate(shift(symbol === '<<', value.type, right.type), value.type, [value, right], span);
  }
  const type = commonType(left.type, right.type);
  const operands = [convert(left, type), convert(right, type)];
  return symbol in COMPARISONS
    ? operate(comparison(symbol, type), INT, operands, span)
    : operate(arithmetic(symbol, type), type, operands, span);
}

export function conditional(
  condition: Expression,
  first: Expression,
  second: Expression,
  span: Span,
): Expression {
  const test = scalar(condition);
  if (first.type.kind === 'void' || second.type.kind === 'void')
    return { ...span, kind: 'conditional', type: VOID, test, ifTrue: first, ifFalse: second };
  const [a, b] = [rvalue(first).type, rvalue(second).type];
  const type = isArithmetic(a) && isArithmetic(b) ? commonType(a, b) : isArithmetic(a) ? b : a;
  const [ifTrue, ifFalse] = [convert(first, type), convert(second, type)];
  const chosen = test.kind === 'constant' && (truthOf(test.type)(test.value) ? ifTrue : ifFalse);
  if (chosen && chosen.kind === 'constant') return constant(chosen.value, type, span);
  return { ...span, kind: 'conditional', type, test, ifTrue, ifFalse };
}

function isLvalue(node: Expression): boolean {
  let whole = node;
  while (whole.kind === 'member') whole = whole.of;
  return whole.kind === 'variable' || whole.kind === 'element';
}

function addressOf(of: Expression, span: Span): Expression {
  if (!isLvalue(of) && of.kind !== 'function')
    fail('Only a variable, an element or a member has an address.', of.place);
  if (of.kind === 'member' && of.member.bits !== undefined) fail('A bit field has no address.', of.place);
  markAddressTaken(of);
  const node: Expression = { ...span, kind: 'address', type: pointerTo(of.type), of };
  const value = constantValue(node);
  return value === undefined ? node : constant(value, node.type, span);
}

export function element(first: Expression, second: Expression | undefined, span: Span): Expression {
  if (first.type.kind === 'vector') outsideSubset('An index into a vector', span.place);
  const isSwapped = second && first.type.kind === 'integer' && rvalue(second).type.kind === 'pointer';
  const [base, index] = isSwapped ? [rvalue(second), first] : [rvalue(first), second];
  if (base.type.kind !== 'pointer')
    fail(`A pointer or an array is needed here, not ${typeName(base.type)}.`, first.place);
  return { ...span, kind: 'element', type: base.type.to, base, index: index && whole(index) };
}

export function member(of: Expression, name: string, span: Span): Expression {
  const names = membersOf(of.type).flatMap((each) => each.name ?? []);
  const path =
    pathTo(of.type, name) ??
    fail(`${typeName(of.type)} has no member ${quoted(name)}.${didYouMean(name, names)}`, span.place);
  return path.reduce(
    (whole: Expression, member) => ({ ...span, kind: 'member', type: member.type, of: whole, member }),
    of,
  );
}

/** `symbol` is the operator of a compound assignment, or empty. */
export function assignment(
  symbol: string,
  target: Expression,
  right: Expression,
  span: Span,
  givesOld = false,
): Expression {
  const { type } = target;
  if (!isLvalue(target) || type.kind === 'array') fail('This cannot be assigned to.', target.place);
  if (type.isConst) fail('This is const, so it cannot be changed.', target.place);
  const read = rvalue(target).type;
  const current: Expression = { place: target.place, spelling: target.spelling, kind: 'current', type: read };
  const value = convert(symbol ? binary(symbol, current, right, span) : right, type);
  return {
    place: span.place,
    spelling: span.spelling,
    kind: 'assign',
    type: read,
    target,
    value,
    isCompound: symbol !== '',
    givesOld,
  };
}
