import { constantValue } from '../constants.ts';
import { fail, outsideSubset } from '../errors.ts';
import type { Token } from '../lexer.ts';
import type { Expression, Variable } from '../tree.ts';
import {
  alignmentOf,
  CHAR,
  INT,
  isComplete,
  numberAs,
  SIZE,
  sizeOf,
  type Type,
  typeName,
  VOID,
} from '../types.ts';
import {
  assignment,
  binary,
  cast,
  conditional,
  constant,
  element,
  member,
  rvalue,
  unary,
  whole,
} from '../typing.ts';
import { callOf, libraryCall } from './calls.ts';
import { readTypeName, startsType } from './declarators.ts';
import { initialsOfText, readInitialiser, readText } from './initialisers.ts';
import { characterConstant, numberConstant } from './literals.ts';
import type { Parser } from './parser.ts';
import { readBlock } from './statements.ts';

const PRECEDENCE = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap((level, index) =>
    level.split(' ').map((symbol) => [symbol, index + 1] as const),
  ),
);

const ASSIGNMENT = /^(?:[-+*/%&|^]|<<|>>)?=$/;

function readArguments(parser: Parser): Expression[] {
  const values: Expression[] = [];
  parser.expect('(');
  while (!parser.accept(')')) {
    if (values.length > 0 && !parser.accept(',')) parser.unexpected('a comma or a closing bracket');
    values.push(assignmentExpression(parser));
  }
  return values;
}

function named(parser: Parser, name: Token): Expression {
  const [start, meaning] = [parser.at - 1, parser.find(name.text)];
  parser.refuseUnsupported(name);
  const isUndefined = !meaning || (meaning.kind === 'function' && !meaning.function.close);
  const build =
    isUndefined && parser.sees('(')
      ? libraryCall(name, meaning !== undefined, parser.intrinsicNamed)
      : undefined;
  if (build) return build(readArguments(parser), parser.spanFrom(start));
  const span = parser.spanFrom(start);
  if (meaning?.kind === 'enumerator') return constant(meaning.value, meaning.type, span);
  if (meaning?.kind === 'function')
    return { ...span, kind: 'function', type: meaning.function.type, function: meaning.function };
  if (meaning?.kind === 'type') fail(`A value is needed here, not the type ${name.text}.`, name.place);
  if (!meaning && parser.sees('('))
    parser.undeclared(name, 'a function that is declared above, or one that Bitloom has');
  if (!meaning && parser.seesName) parser.undeclared(name, 'a known type');
  const variable = meaning?.variable ?? parser.body?.freeVariable?.(name) ?? parser.undeclared(name);
  variable.uses++;
  if (parser.body?.function.name) variable.isUsedByFunction = true;
  return { place: span.place, spelling: span.spelling, kind: 'variable', type: variable.type, variable };
}

function stringLiteral(parser: Parser): Expression {
  const start = parser.at;
  const bytes = readText(parser);
  const span = parser.spanFrom(start);
  const type: Type = { kind: 'array', of: CHAR, length: bytes.length + 1 };
  const variable = {
    name: '',
    type,
    place: span.place,
    isStatic: true,
    uses: 1,
    initialiser: initialsOfText(bytes, 0, span),
  };
  parser.statics.push(variable);
  return { ...span, kind: 'variable', type, variable };
}

function compoundLiteral(parser: Parser, type: Type, start: number): Expression {
  const variable: Variable = { name: '', type, place: parser.next.place, isStatic: !parser.body, uses: 1 };
  readInitialiser(parser, variable);
  variable.place = parser.placeFrom(start);
  // At the top of a file, a constant one may be part of a global.
  variable.isStatic ||=
    parser.scopes.length === 1 &&
    (variable.initialiser ?? []).every(({ value }) => constantValue(value) !== undefined);
  (variable.isStatic ? parser.statics : parser.body?.function.locals)?.push(variable);
  return {
    ...parser.spanFrom(start),
    kind: 'variable',
    type: variable.type,
    variable,
    declares: !variable.isStatic,
  };
}

function blockExpression(parser: Parser, start: number): Expression {
  if (!parser.body) fail('Statements cannot stand here.', parser.next.place);
  const { statements } = readBlock(parser);
  parser.expect(')');
  const final = statements.at(-1);
  const last =
    final?.kind === 'expression' && final.value.type.kind !== 'void' ? rvalue(final.value) : undefined;
  if (last) statements.pop();
  return { ...parser.spanFrom(start), kind: 'block', type: last?.type ?? VOID, statements, last };
}

function primary(parser: Parser): Expression {
  const start = parser.at;
  if (parser.next.kind === 'number') return numberConstant(parser.take());
  if (parser.next.kind === 'character') return characterConstant(parser.take());
  if (parser.next.kind === 'string') return stringLiteral(parser);
  if (parser.seesName) return named(parser, parser.take());
  if (parser.sees('&&')) outsideSubset('The address of a label', parser.next.place);
  if (!parser.accept('(')) parser.unexpected('a value');
  if (parser.sees('{')) return blockExpression(parser, start);
  const inner = expression(parser);
  parser.expect(')');
  return inner;
}

function postfix(parser: Parser, first: Expression, start: number): Expression {
  for (let node = first; ; ) {
    const { text } = parser.next;
    if (text === '(') node = callOf(parser, node, readArguments(parser), parser.spanFrom(start));
    else if (parser.accept('[')) {
      const index = expression(parser);
      parser.expect(']');
      node = element(node, index, parser.spanFrom(start));
    } else if (parser.accept('.') || parser.accept('->')) {
      const name = parser.name().text;
      const span = parser.spanFrom(start);
      node = member(text === '.' ? node : element(node, undefined, span), name, span);
    } else if (parser.accept('++') || parser.accept('--'))
      node = assignment(text[0], node, constant(1, INT, node), parser.spanFrom(start), true);
    else return node;
  }
}

function typeInBrackets(parser: Parser): Type | undefined {
  if (!parser.sees('(') || !startsType(parser, parser.peek(1))) return undefined;
  parser.take();
  const type = readTypeName(parser);
  parser.expect(')');
  return type;
}

function measure(parser: Parser): Expression {
  const [start, { text }] = [parser.at, parser.take()];
  const written = typeInBrackets(parser);
  const operand = written ? undefined : unaryExpression(parser);
  const [type, span] = [written ?? (operand as Expression).type, parser.spanFrom(start)];
  if (operand?.kind === 'variable' && operand.variable.length)
    outsideSubset('The size of an array of variable length', span.place);
  if (!isComplete(type) && type.kind !== 'void')
    fail(`The size of ${typeName(type)} is not known.`, span.place);
  return constant(text === 'sizeof' ? sizeOf(type) : alignmentOf(type), SIZE, span);
}

function unaryExpression(parser: Parser): Expression {
  return parser.nested(() => {
    parser.accept('__extension__');
    const [start, { text }] = [parser.at, parser.next];
    if (text === 'sizeof' || text === '_Alignof' || text === '__alignof__') return measure(parser);
    if (/^(?:[-+~!*&]|\+\+|--)$/.test(text)) {
      parser.take();
      const [operand, span] = [unaryExpression(parser), parser.spanFrom(start)];
      return text.length === 1
        ? unary(text, operand, span)
        : assignment(text[0], operand, constant(1, INT, span), span);
    }
    const type = typeInBrackets(parser);
    if (type && !parser.sees('{')) return cast(unaryExpression(parser), type, parser.spanFrom(start));
    return postfix(parser, type ? compoundLiteral(parser, type, start) : primary(parser), start);
  });
}

function binaryExpression(parser: Parser, lowest: number): Expression {
  const start = parser.at;
  for (let left = unaryExpression(parser); ; ) {
    const level = PRECEDENCE.get(parser.next.text) ?? 0;
    if (level < lowest) return left;
    left = binary(parser.take().text, left, binaryExpression(parser, level + 1), parser.spanFrom(start));
  }
}

function conditionalExpression(parser: Parser): Expression {
  const [start, test] = [parser.at, binaryExpression(parser, 1)];
  if (!parser.accept('?')) return test;
  if (parser.sees(':')) outsideSubset('?: with nothing in the middle', parser.next.place);
  return parser.nested(() => {
    const ifTrue = expression(parser);
    parser.expect(':');
    return conditional(test, ifTrue, conditionalExpression(parser), parser.spanFrom(start));
  });
}

export function assignmentExpression(parser: Parser): Expression {
  const [start, target] = [parser.at, conditionalExpression(parser)];
  if (!ASSIGNMENT.test(parser.next.text)) return target;
  const symbol = parser.take().text.slice(0, -1);
  const value = parser.nested(() => assignmentExpression(parser));
  if (!symbol && target.kind === 'variable' && target.variable.uses === 1 && parser.body?.branches === 0)
    target.variable.isSetFirst = true;
  return assignment(symbol, target, value, parser.spanFrom(start));
}

export function expression(parser: Parser): Expression {
  const start = parser.at;
  let left = assignmentExpression(parser);
  while (parser.accept(',')) {
    const next = assignmentExpression(parser);
    const right = next.type.kind === 'void' ? next : rvalue(next);
    left = { ...parser.spanFrom(start), kind: 'comma', type: right.type, left, right };
  }
  return left;
}

/** Reads a constant integer. `what` starts the message if it is none. */
export function constantIn(parser: Parser, what: string): bigint {
  const node = whole(conditionalExpression(parser));
  return numberAs(node.type, constantValue(node) ?? fail(`${what} must be a constant.`, node.place));
}
