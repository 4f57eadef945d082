import type { Place } from '../../errors.ts';
import { counted } from '../../text/phrases.ts';
import { builtinNamed } from '../builtins.ts';
import { constantValue } from '../constants.ts';
import { fail, outsideSubset } from '../errors.ts';
import type { Intrinsic, IntrinsicFinder } from '../intrinsic.ts';
import type { Token } from '../lexer.ts';
import { libraryNamed, overflowing } from '../library.ts';
import { printf } from '../printing.ts';
import type { Expression, Span } from '../tree.ts';
import { CHAR, DOUBLE, pointerTo, SIZE, type Type, typeName, VOID } from '../types.ts';
import { constant, convert, operate, promote, rvalue, scalar, whole } from '../typing.ts';
import { typeOfText } from './declarators.ts';
import type { Parser } from './parser.ts';

/** Calls of the user's functions, gcc's builtins, the library and intrinsics. */

type Builder = (values: Expression[], span: Span) => Expression;

const UNSUPPORTED =
  /^(?:[cm]alloc|realloc|free|alloca|f?scanf|(?:f|s|sn)printf|f(?:open|gets|puts|read|write)|getchar|s?rand|time|qsort|va_\w+|(?:set|long)jmp|str\w+|(?:sin|cos|tan|exp|log|log2|pow)f?|__builtin_\w+|_mm512_\w+)$/;

const knownTypes = new Map<string, Type>();

function typeOf(text: string): Type {
  if (!knownTypes.has(text)) knownTypes.set(text, typeOfText(text));
  return knownTypes.get(text) as Type;
}

function checkCount(name: string, wanted: number, { length }: Expression[], place: Place): void {
  if (length !== wanted) fail(`${name} takes ${counted(wanted, 'argument')}, not ${length}.`, place);
}

function passed(name: string, types: Type[], values: Expression[], { place }: Span): Expression[] {
  checkCount(name, types.length, values, place);
  return values.map((value, index) => convert(value, types[index]));
}

export function callOf(parser: Parser, written: Expression, values: Expression[], span: Span): Expression {
  const callee = written.kind === 'function' ? written : rvalue(written);
  const type = callee.type.kind === 'pointer' ? callee.type.to : callee.type;
  if (type.kind !== 'function') fail(`This cannot be called: its type is ${typeName(type)}.`, written.place);
  if (type.isVariadic) outsideSubset('A function with a variable number of arguments', span.place);
  const caller = parser.body?.function;
  if (callee.kind === 'function') caller?.calls.add(callee.function);
  else if (caller) caller.callsByPointer = true;
  const name = callee.kind === 'function' ? callee.function.name : 'This function';
  return {
    ...span,
    kind: 'call',
    type: type.result,
    callee,
    values: passed(name, type.parameters, values, span),
  };
}

function routineCall(intrinsic: Intrinsic & { summary?: string }): Builder {
  const { name, parameters, instruction, result } = intrinsic;
  const summary =
    intrinsic.summary ?? (instruction ? `The intrinsic for ${instruction.name}.` : 'An intrinsic.');
  return (written, span) => {
    const values = passed(name, parameters.map(typeOf), written, span).map((value, index) => {
      if (parameters[index] !== 'const int') return value;
      return constant(
        constantValue(value) ?? fail(`This argument of ${name} must be a constant.`, value.place),
        value.type,
        value,
      );
    });
    const routine = { name, summary, instruction, build: intrinsic.build.bind(intrinsic) };
    return { ...span, kind: 'routine', type: typeOf(result), routine, values };
  };
}

const printfCall: Builder = ([format, ...rest], span) => {
  if (!format) fail('printf needs a format.', span.place);
  const values = rest.map((value) =>
    value.type.kind === 'float' ? convert(value, DOUBLE) : promote(scalar(value)),
  );
  return {
    ...span,
    kind: 'routine',
    type: VOID,
    routine: printf,
    values: [convert(format, pointerTo(CHAR)), ...values],
  };
};

function overflowCall(name: string, verb: string): Builder {
  return (values, span) => {
    checkCount(name, 3, values, span.place);
    const [a, b, pointer] = [whole(values[0]), whole(values[1]), rvalue(values[2])];
    const { type } = pointer;
    if (type.kind !== 'pointer' || type.to.kind !== 'integer')
      fail('A pointer to an integer is needed here.', pointer.place);
    // The forms such as `__builtin_sadd_overflow` convert to their own type first.
    const operands =
      name === `__builtin_${verb}_overflow` ? [a, b] : [convert(a, type.to), convert(b, type.to)];
    const routine = overflowing(name, verb, operands[0].type, operands[1].type, type.to);
    return { ...span, kind: 'routine', type: typeOf('_Bool'), routine, values: [...operands, pointer] };
  };
}

/** How to call a function that the program does not define, if Bitloom has it. */
export function libraryCall(
  { text, place }: Token,
  isDeclared: boolean,
  intrinsicNamed?: IntrinsicFinder,
): Builder | undefined {
  const plain = text.replace(/^__builtin_/, '');
  const builtin = builtinNamed(text) ?? builtinNamed(plain);
  if (builtin)
    return (values, span) =>
      operate(
        { ...builtin.operator, name: text },
        builtin.result,
        passed(text, builtin.parameters, values, span),
        span,
      );
  if (plain === 'printf') return printfCall;
  if (plain === 'strlen')
    return (values, span) => ({
      ...span,
      kind: 'length',
      type: SIZE,
      text: passed(text, [pointerTo(CHAR)], values, span)[0],
    });
  const [, verb] = /^__builtin_[su]?(add|sub|mul)l{0,2}_overflow$/.exec(text) ?? [];
  if (verb) return overflowCall(text, verb);
  const routine = libraryNamed(plain) ?? intrinsicNamed?.(text);
  if (routine) return routineCall(routine);
  return !isDeclared && UNSUPPORTED.test(text) ? outsideSubset(`The function ${text}`, place) : undefined;
}
