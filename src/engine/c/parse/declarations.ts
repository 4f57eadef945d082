import { quoted } from '../../text/phrases.ts';
import { constantValue } from '../constants.ts';
import { fail, outsideSubset } from '../errors.ts';
import type { Token } from '../lexer.ts';
import type { CFunction, StatementOf, Variable } from '../tree.ts';
import { type FunctionType, isComplete, isScalar, sizeOf, typeName } from '../types.ts';
import { type Declarator, readDeclarator, readSpecifiers } from './declarators.ts';
import { constantIn } from './expressions.ts';
import { readInitialiser } from './initialisers.ts';
import type { Body, Parser } from './parser.ts';
import { readBlock } from './statements.ts';

export function bodyOf(owner: CFunction): Body {
  return { function: owner, returns: [], switches: [], branches: 0 };
}

const alreadyDeclared = ({ text, place }: Token) => fail(`${quoted(text)} is already declared.`, place);

function declareFunction(parser: Parser, name: Token, type: FunctionType): CFunction {
  const known = parser.scopes[0].get(name.text);
  if (known) return known.kind === 'function' ? known.function : alreadyDeclared(name);
  const declared: CFunction = {
    name: name.text,
    type,
    place: name.place,
    parameters: [],
    locals: [],
    calls: new Set(),
  };
  parser.scopes[0].set(name.text, { kind: 'function', function: declared });
  return declared;
}

const shapeOf = ({ result, parameters }: FunctionType) =>
  [result, ...parameters].map((type) => `${type.kind} ${sizeOf(type)}`).join();

function defineFunction(
  parser: Parser,
  name: Token,
  type: FunctionType,
  parameters: Declarator[] = [],
): void {
  const defined = declareFunction(parser, name, type);
  if (parser.scopes.length > 1) outsideSubset('A function inside a function', name.place);
  if (type.isVariadic) outsideSubset('A function with a variable number of arguments', name.place);
  if (defined.close) fail(`${quoted(name.text)} is already defined.`, name.place);
  if (shapeOf(defined.type) !== shapeOf(type))
    fail(`${quoted(name.text)} was declared with another type: ${typeName(defined.type)}.`, name.place);
  if (type.result.kind === 'struct' && !isComplete(type.result))
    fail(`The size of ${typeName(type.result)} is not known.`, name.place);
  Object.assign(defined, { type, place: name.place, close: name.place });
  const outer = parser.body;
  parser.body = bodyOf(defined);
  try {
    parser.scoped(() => {
      defined.parameters = parameters.map((parameter) => {
        const variable = declareVariable(parser, parameter.name ?? { ...name, text: '' }, parameter);
        checkComplete(variable);
        return variable;
      });
      defined.body = readBlock(parser);
      defined.close = parser.tokens[parser.at - 1].place;
    });
  } finally {
    parser.body = outer;
  }
}

function checkComplete({ type, length, place }: Variable): void {
  if (!isComplete(type) && !length) fail(`The size of ${typeName(type)} is not known.`, place);
}

function declareVariable(
  parser: Parser,
  name: Token,
  { type, length, alignment }: Declarator,
  storage?: string,
): Variable {
  const isGlobal = parser.scopes.length === 1;
  const known = (storage === 'extern' ? parser.scopes[0] : parser.scope).get(name.text);
  if (known && name.text) {
    const mayRepeat =
      (isGlobal || storage === 'extern') && known.kind === 'variable' && !known.variable.isFree;
    if (!mayRepeat || (known.variable.initialiser && parser.sees('='))) return alreadyDeclared(name);
    if (
      isComplete(known.variable.type) &&
      isComplete(type) &&
      typeName(type) !== typeName(known.variable.type)
    )
      alreadyDeclared(name);
    if (!isComplete(known.variable.type)) known.variable.type = type;
    parser.scope.set(name.text, known);
    return known.variable;
  }
  const variable = {
    name: name.text,
    type,
    place: name.place,
    isStatic: storage !== undefined,
    length,
    alignment,
    uses: 0,
  };
  if (length && variable.isStatic) fail('The length of a static array must be a constant.', length.place);
  parser.scope.set(name.text, { kind: 'variable', variable });
  (variable.isStatic ? parser.statics : parser.body?.function.locals)?.push(variable);
  return variable;
}

function readStaticAssertion(parser: Parser): void {
  const start = parser.at - 1;
  parser.expect('(');
  const holds = constantIn(parser, 'A static assertion') !== 0n;
  if (parser.accept(',')) while (parser.next.kind === 'string') parser.take();
  parser.expect(')');
  if (!holds) fail('This static assertion does not hold.', parser.placeFrom(start));
}

/** A declaration, a typedef or a whole function. */
export function readDeclaration(parser: Parser): StatementOf<'declaration'> {
  const [start, variables]: [number, Variable[]] = [parser.at, []];
  const result = () => ({ kind: 'declaration' as const, variables, place: parser.placeFrom(start) });
  const specifiers = parser.accept('_Static_assert')
    ? void readStaticAssertion(parser)
    : readSpecifiers(parser);
  while (specifiers && !parser.sees(';')) {
    const declarator = readDeclarator(parser, specifiers);
    const { type, name = parser.unexpected('a name') } = declarator;
    if (specifiers.storage === 'typedef') {
      if (declarator.length) outsideSubset('A type of variable length', name.place);
      parser.scope.set(name.text, {
        kind: 'type',
        type: { ...type, alias: name.text, alignment: declarator.alignment ?? type.alignment },
      });
    } else if (type.kind === 'function' && parser.sees('{')) {
      defineFunction(parser, name, type, declarator.parameters);
      return result();
    } else if (type.kind === 'function') declareFunction(parser, name, type);
    else {
      const variable = declareVariable(parser, name, declarator, specifiers.storage);
      if (parser.accept('=')) readInitialiser(parser, variable);
      if (specifiers.storage !== 'extern') checkComplete(variable);
      const [first] = variable.initialiser ?? [];
      const isFixed = type.isConst && isScalar(type) && (variable.isStatic || parser.scopes.length === 1);
      if (isFixed && first) variable.constant = constantValue(first.value);
      variables.push(variable);
    }
    if (!parser.accept(',')) break;
  }
  parser.endStatement();
  return result();
}
