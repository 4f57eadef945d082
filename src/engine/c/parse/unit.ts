import { attempt } from '../../errors.ts';
import { quoted } from '../../text/phrases.ts';
import type { Work } from '../../turns.ts';
import { constantValue } from '../constants.ts';
import { fail } from '../errors.ts';
import type { IntrinsicFinder } from '../intrinsic.ts';
import type { Token } from '../lexer.ts';
import type { CFunction, Expression, Statement, TranslationUnit, Variable } from '../tree.ts';
import { commonType, isArithmetic, isComplete, pointerTo, type Type, typeName, VOID } from '../types.ts';
import { convert, rvalue } from '../typing.ts';
import { bodyOf } from './declarations.ts';
import { typeOfText } from './declarators.ts';
import { integerIn } from './literals.ts';
import { type Body, Parser } from './parser.ts';
import { readStatement } from './statements.ts';

/** A whole text. What stands outside every function is read as the body of one with no name. */

const TOKENS_BETWEEN_REPORTS = 4096;

/** Whether a constant has more than 32 bits, or shifts by 32 or more. */
function needsWideVariables(tokens: Token[]): boolean {
  return tokens.some(
    (token, index) =>
      (integerIn(token) ?? 0n) >= (/^(?:<<|>>)=?$/.test(tokens[index - 1]?.text) ? 32n : 2n ** 32n),
  );
}

function freeVariables(
  parser: Parser,
  owner: CFunction,
  types: Record<string, string>,
): Body['freeVariable'] {
  const { tokens } = parser;
  let guesses: { word: Type; indexed: Set<string> } | undefined;
  function typeOf({ text, place }: Token): Type {
    if (Object.hasOwn(types, text)) {
      const { value, problems } = attempt('types', () => typeOfText(types[text], parser));
      if (!value)
        fail(
          `The type chosen for ${text}, ${quoted(types[text])}, cannot be read. ${problems[0].message}`,
          place,
        );
      if (value.kind === 'array') return pointerTo(value.of);
      return isComplete(value) ? value : fail(`${text} cannot have the type ${typeName(value)}.`, place);
    }
    const isPointer = (index: number) =>
      tokens[index + 1]?.text === '[' ||
      (tokens[index - 1]?.text === '*' &&
        /^(?:[^\w)\]'.]*[^\w)\]'.+-]|[-+]|return)?$/.test(tokens[index - 2]?.text ?? ''));
    guesses ??= {
      word: typeOfText(needsWideVariables(tokens) ? 'uint64_t' : 'uint32_t'),
      indexed: new Set(tokens.filter((_, index) => isPointer(index)).map((token) => token.text)),
    };
    return guesses.indexed.has(text) ? typeOfText('uint8_t *') : guesses.word;
  }
  return (name) => {
    const variable = {
      name: name.text,
      type: typeOf(name),
      place: name.place,
      isStatic: false,
      isFree: true,
      uses: 0,
    };
    parser.scopes[0].set(name.text, { kind: 'variable', variable });
    owner.locals.push(variable);
    return variable;
  };
}

function doesWork(statement: Statement): boolean {
  if (statement.kind === 'block') return statement.statements.length > 0;
  if (statement.kind !== 'declaration') return true;
  const isKnown = (value: Expression) => constantValue(value, () => 0) !== undefined;
  return statement.variables.some(
    ({ isStatic, length, initialiser = [] }) =>
      !isStatic && (length || !initialiser.every(({ value }) => isKnown(value))),
  );
}

/** The variable that a statement sets last, if it can be a result. */
function variableSetBy(statement: Statement): Variable | undefined {
  if (statement.kind === 'declaration')
    return statement.variables.findLast(({ initialiser, type }) => initialiser && type.kind !== 'array');
  const value = statement.kind === 'expression' ? statement.value : undefined;
  const last = value?.kind === 'comma' ? value.right : value;
  return last?.kind === 'assign' && last.target.kind === 'variable' ? last.target.variable : undefined;
}

/** With no `return`, the result is the last expression. If that sets a variable, it is the variable at the end. */
function addResult(statements: Statement[], { returns }: Body): void {
  if (statements.at(-1)?.kind === 'return') return;
  const index = statements.findLastIndex((each) =>
    each.kind === 'expression' ? each.value.type.kind !== 'void' : variableSetBy(each),
  );
  const last = statements[index];
  const variable = last && variableSetBy(last);
  if (variable) {
    const value: Expression = {
      kind: 'variable',
      variable,
      type: variable.type,
      place: last.place,
      spelling: variable.name,
    };
    returns.push({
      kind: 'return',
      value: rvalue(value),
      place: last.place,
      goesOn: true,
      isUnwritten: true,
    });
    statements.push(returns[returns.length - 1]);
  } else if (last?.kind === 'expression') {
    returns.push({ kind: 'return', value: rvalue(last.value), place: last.place, goesOn: true });
    statements[index] = returns[returns.length - 1];
  }
}

function finishLoose(body: Body, statements: Statement[], outermost: Set<Variable>): void {
  const { function: loose, returns } = body;
  addResult(statements, body);
  const types = returns.flatMap(({ value }) => value?.type ?? []);
  const result = types.reduce(
    (a, b) => (a !== b && isArithmetic(a) && isArithmetic(b) ? commonType(a, b) : a),
    types[0] ?? VOID,
  );
  for (const each of returns) each.value &&= convert(each.value, result);
  // A variable that is declared at the top with no value is an input too, as in `unsigned v; v &= v - 1;`.
  loose.parameters = loose.locals.filter(
    (each) =>
      (each.isFree || outermost.has(each)) &&
      each.uses > 0 &&
      !each.initialiser &&
      !each.isSetFirst &&
      each.type.kind !== 'array' &&
      each.type.kind !== 'struct',
  );
  loose.type = { ...loose.type, result, parameters: loose.parameters.map(({ type }) => type) };
  loose.body = { kind: 'block', statements, place: loose.place };
}

export function* parsing(
  source: string,
  tokens: Token[],
  intrinsicNamed: IntrinsicFinder,
  types: Record<string, string> = {},
): Work<TranslationUnit> {
  const parser = new Parser(source, tokens);
  parser.intrinsicNamed = intrinsicNamed;
  const loose: CFunction = {
    name: '',
    type: { kind: 'function', result: VOID, parameters: [], isVariadic: false },
    place: parser.next.place,
    parameters: [],
    locals: [],
    calls: new Set(),
  };
  const body = { ...bodyOf(loose), freeVariable: freeVariables(parser, loose, types) };
  const statements: Statement[] = [];
  parser.body = body;
  for (let reported = 0; parser.next.kind !== 'end'; ) {
    if (parser.at - reported > TOKENS_BETWEEN_REPORTS) {
      reported = parser.at;
      yield { task: 'Compiling', done: parser.at, unit: 'token', total: tokens.length };
    }
    parser.recovering(() => statements.push(readStatement(parser)));
  }
  parser.mistakes.throwAny();

  const meanings = [...parser.scopes[0].values()];
  const functions = meanings.flatMap((each) =>
    each.kind === 'function' && each.function.body ? [each.function] : [],
  );
  functions.sort((one, other) => one.place.offset - other.place.offset);
  const outermost = meanings.flatMap((each) => (each.kind === 'variable' ? [each.variable] : []));
  // With nothing else to run, `int x = 0xF0 >> 2;` is run for its value.
  const firstWork =
    statements.find(doesWork) ?? (functions.length === 0 ? statements.find(variableSetBy) : undefined);
  for (const variable of outermost) {
    if (variable.isFree && variable.isUsedByFunction)
      fail(`${quoted(variable.name)} is not declared, but a function uses it.`, variable.place);
    const isTable =
      variable.type.kind === 'array' &&
      variable.initialiser?.every(({ value }) => constantValue(value) !== undefined);
    if (
      variable.isStatic ||
      (firstWork && !variable.isUsedByFunction && !isTable && variable.constant === undefined)
    )
      continue;
    if (variable.length) fail('The length of a global array must be a constant.', variable.length.place);
    variable.isStatic = true;
    parser.statics.push(variable);
  }
  if (firstWork) {
    loose.locals = loose.locals.filter(({ isStatic }) => !isStatic);
    [loose.place, loose.close] = [firstWork.place, tokens[Math.max(0, tokens.length - 2)].place];
    finishLoose(body, statements, new Set(outermost));
    functions.push(loose);
  }
  return { functions, statics: parser.statics, globals: outermost.filter(({ isStatic }) => isStatic) };
}
