import { fail } from '../errors.ts';
import type { Case, Expression, Statement, StatementOf } from '../tree.ts';
import { numberAs, widthOf } from '../types.ts';
import { convert, promote, rvalue, scalar, whole } from '../typing.ts';
import { readDeclaration } from './declarations.ts';
import { startsType } from './declarators.ts';
import { constantIn, expression } from './expressions.ts';
import type { Body, Parser } from './parser.ts';

const bodyIn = (parser: Parser) => parser.body as Body;

function inBrackets(parser: Parser): Expression {
  parser.expect('(');
  const value = expression(parser);
  parser.expect(')');
  return value;
}

export function readBlock(parser: Parser): StatementOf<'block'> {
  const [{ place }, statements]: [{ place: Statement['place'] }, Statement[]] = [parser.expect('{'), []];
  parser.scoped(() => {
    while (!parser.accept('}')) {
      if (parser.next.kind === 'end') fail('This brace is never closed.', place);
      parser.recovering(() => statements.push(readStatement(parser)));
    }
  });
  return { kind: 'block', statements, place };
}

/** The body of a branch or a loop, with any labels before it. */
function readBranch(parser: Parser): Statement {
  const [body, { place }, statements] = [bodyIn(parser), parser.next, [] as Statement[]];
  body.branches++;
  do statements.push(parser.scoped(() => readStatement(parser)));
  while (['label', 'case'].includes(statements[statements.length - 1].kind));
  body.branches--;
  return { kind: 'block', statements, place };
}

function readFor(parser: Parser, start: number): Statement {
  parser.expect('(');
  const first = startsType(parser) ? readDeclaration(parser) : readSimple(parser);
  const test = parser.sees(';') ? undefined : scalar(expression(parser));
  parser.expect(';');
  const step = parser.sees(')') ? undefined : expression(parser);
  parser.expect(')');
  const place = parser.placeFrom(start);
  return {
    kind: 'block',
    place,
    statements: [first, { kind: 'loop', word: 'for', test, step, place, body: readBranch(parser) }],
  };
}

function readSwitch(parser: Parser, start: number): Statement {
  const [value, place] = [promote(whole(inBrackets(parser))), parser.placeFrom(start)];
  const statement: StatementOf<'switch'> = {
    kind: 'switch',
    value,
    cases: [],
    place,
    body: { kind: 'block', statements: [], place },
  };
  bodyIn(parser).switches.push(statement);
  statement.body = readBranch(parser);
  bodyIn(parser).switches.pop();
  return statement;
}

function readCase(parser: Parser, start: number, isDefault: boolean): Statement {
  const { value, cases } =
    bodyIn(parser).switches.at(-1) ?? fail('This is not inside a switch.', parser.placeFrom(start));
  const bound = () => numberAs(value.type, BigInt.asUintN(widthOf(value.type), constantIn(parser, 'A case')));
  const low = isDefault ? undefined : bound();
  const bounds: Case['bounds'] = low === undefined ? undefined : [low, parser.accept('...') ? bound() : low];
  parser.expect(':');
  const place = parser.placeFrom(start);
  const overlaps = ({ bounds: other }: Case) =>
    bounds && other ? bounds[0] <= other[1] && other[0] <= bounds[1] : bounds === other;
  if (cases.some(overlaps)) fail('This switch already has that case.', place);
  cases.push({ bounds, place });
  return { kind: 'case', case: cases[cases.length - 1], place };
}

function readReturn(parser: Parser, start: number): Statement {
  const { function: owner, returns } = bodyIn(parser);
  const { result } = owner.type;
  let value = parser.sees(';') ? undefined : expression(parser);
  parser.endStatement();
  const place = parser.placeFrom(start);
  // The result of loose statements has no type until they have all been read.
  if (!owner.name) value &&= rvalue(value);
  else if (result.kind !== 'void')
    value = convert(value ?? fail(`${owner.name} must return a value.`, place), result);
  else if (value && value.type.kind !== 'void') fail(`${owner.name} is void, so it returns no value.`, place);
  returns.push({ kind: 'return', value, place });
  return returns[returns.length - 1];
}

function readSimple(parser: Parser): Statement {
  const start = parser.at;
  if (parser.accept(';')) return { kind: 'block', statements: [], place: parser.placeFrom(start) };
  const value = expression(parser);
  parser.endStatement();
  return { kind: 'expression', value, place: parser.placeFrom(start) };
}

const BY_KEYWORD: Record<string, (parser: Parser, start: number) => Statement> = {
  if(parser, start) {
    const [test, place, ifTrue] = [scalar(inBrackets(parser)), parser.placeFrom(start), readBranch(parser)];
    return {
      kind: 'if',
      test,
      place,
      ifTrue,
      ifFalse: parser.accept('else') ? readBranch(parser) : undefined,
    };
  },
  while(parser, start) {
    const test = scalar(inBrackets(parser));
    return { kind: 'loop', word: 'while', test, place: parser.placeFrom(start), body: readBranch(parser) };
  },
  do(parser) {
    const [body, start] = [readBranch(parser), parser.at];
    parser.expect('while');
    const [test, place] = [scalar(inBrackets(parser)), parser.placeFrom(start)];
    parser.endStatement();
    return { kind: 'loop', word: 'do', test, place, body };
  },
  for: (parser, start) => parser.scoped(() => readFor(parser, start)),
  switch: readSwitch,
  case: (parser, start) => readCase(parser, start, false),
  default: (parser, start) => readCase(parser, start, true),
  return: readReturn,
  goto(parser, start) {
    const name = parser.name().text;
    parser.endStatement();
    return { kind: 'goto', name, place: parser.placeFrom(start) };
  },
};

/** A label counts as a statement of its own. */
export function readStatement(parser: Parser): Statement {
  return parser.nested((): Statement => {
    const [start, { text, place }] = [parser.at, parser.next];
    if (text === '{') return readBlock(parser);
    if (Object.hasOwn(BY_KEYWORD, text)) return BY_KEYWORD[parser.take().text](parser, start);
    if (text === 'break' || text === 'continue') {
      parser.take();
      parser.endStatement();
      return { kind: text, place: parser.placeFrom(start) };
    }
    if (parser.seesName && parser.peek(1).text === ':') {
      parser.at += 2;
      return { kind: 'label', name: text, place };
    }
    if (text.startsWith('__attribute') && /fallthrough/.test(parser.peek(3).text))
      parser.at = Math.min(start + 6, parser.tokens.length - 1);
    parser.accept('__extension__');
    return startsType(parser) || parser.sees('_Static_assert') ? readDeclaration(parser) : readSimple(parser);
  });
}
