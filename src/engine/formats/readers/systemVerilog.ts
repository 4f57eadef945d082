import { BitloomError, type Place } from '../../errors.ts';
import { toPlainText } from '../../text/plain.ts';
import type { Draft, FormatOptions, Reader } from './reader.ts';
import { compound, flattened, type Shape } from './shapes.ts';
import { bareCode } from './sourceText.ts';
import { chosenStruct, namesOf, severalStructsNote } from './structChoice.ts';
import { readConstant } from './svConstants.ts';
import { SvCursor, svTokensOf } from './svTokens.ts';
import { SvScope } from './svTypes.ts';

/** A SystemVerilog packed struct, found among whatever else was pasted. Its first member is the most significant. */

interface Found {
  name?: string;
  place: Place;
  shape: Shape | BitloomError;
}

function tried<Value>(read: () => Value): Value | BitloomError {
  try {
    return read();
  } catch (error) {
    if (error instanceof BitloomError) return error;
    throw error;
  }
}

/** Moves to the first of `ends` that is inside no bracket, or to the bracket that closes this part of the text. */
function skipTo(cursor: SvCursor, ...ends: string[]): string | undefined {
  let name: string | undefined;
  for (let depth = 0; cursor.peek().text !== ''; cursor.take()) {
    const { text } = cursor.peek();
    if (depth === 0 && (ends.includes(text) || ')]}'.includes(text))) break;
    if (depth === 0 && cursor.seesName) name = text;
    depth += Number('([{'.includes(text)) - Number(')]}'.includes(text));
  }
  return name;
}

/** Reads a type, and moves on to the end of its declaration, whose last name it returns. */
function readDeclared(scope: SvScope): Found {
  const { cursor } = scope;
  const [start, { place }] = [cursor.at, cursor.peek()];
  let shape = tried(() => scope.readType());
  const isUnpacked = cursor.seesName && cursor.peek(1).text === '[';
  if (shape instanceof BitloomError) cursor.at = start;
  else if (isUnpacked) shape = new BitloomError('An unpacked array has no layout.', cursor.peek(1).place);
  return { name: skipTo(cursor, ';', 'typedef', 'endpackage'), place, shape };
}

function readParameters(scope: SvScope): void {
  const { cursor } = scope;
  const isType = cursor.accept('type');
  let type: Shape | BitloomError | undefined;
  do {
    if (['parameter', 'localparam'].includes(cursor.peek().text)) return;
    const start = cursor.at;
    if (!isType && cursor.peek(1).text !== '=') type = tried(() => scope.readType());
    cursor.at = start;
    const name = skipTo(cursor, '=', ',', ';');
    if (!cursor.accept('=')) continue;
    const valueStart = cursor.at;
    const meaning = tried(() => {
      const value = isType ? scope.readType() : readConstant(scope);
      if (![',', ';', ')', ''].includes(cursor.peek().text)) cursor.unexpected('the end of the parameter');
      if (typeof value !== 'bigint' || type instanceof BitloomError || type?.kind !== 'scalar') return value;
      return (type.isSigned ? BigInt.asIntN : BigInt.asUintN)(type.bits, value);
    });
    if (name) scope.define(name, meaning);
    cursor.at = valueStart;
    skipTo(cursor, ',', ';');
  } while (cursor.accept(','));
}

function declarationsIn(text: string) {
  const notes = new Set<string>();
  const cursor = new SvCursor(svTokensOf(toPlainText(text), notes));
  const scope = new SvScope(cursor);
  const structs: Found[] = [];
  /** Where loose members would start: after the last typedef or parameter. */
  let looseStart = 0;
  while (cursor.peek().text !== '') {
    const isTypedef = cursor.accept('typedef');
    const isStruct = ['struct', 'union'].includes(cursor.peek().text);
    if (isTypedef || isStruct) {
      const found = readDeclared(scope);
      if (isTypedef && found.name) scope.define(found.name, found.shape);
      if (isStruct) structs.push(found);
    } else if (cursor.accept('parameter', 'localparam')) readParameters(scope);
    else {
      const word = cursor.take().text;
      if (word === 'package') scope.packageName = cursor.peek().text;
      if (word === 'endpackage') scope.packageName = undefined;
      continue;
    }
    looseStart = cursor.at + 1;
  }
  return { notes, scope, structs, looseStart };
}

function read(text: string, { struct }: FormatOptions): Draft {
  const { notes, scope, structs, looseStart } = declarationsIn(text);
  const { name, place, shape } = chosenStruct(structs, struct) ?? looseMembers(scope, looseStart);
  if (shape instanceof BitloomError) throw shape;
  const whole =
    'members' in shape ? shape : compound('struct', shape.bits, [{ name, shape, start: 0, place }]);
  const draft = flattened(whole, place, 'big');
  return {
    ...draft,
    name,
    notes: [...severalStructsNote(structs, struct), ...notes, ...draft.notes],
  };
}

function looseMembers(scope: SvScope, start: number): Found {
  const { cursor } = scope;
  cursor.at = 0;
  // Every loose member is read, so none may stand before a typedef or a parameter.
  while (cursor.at < start && cursor.accept('typedef', 'parameter', 'localparam')) {
    skipTo(cursor, ';');
    cursor.take();
  }
  const { place } = cursor.peek();
  const shape = scope.readMembers('struct');
  return cursor.peek().text === '' ? { place, shape } : cursor.unexpected('a member');
}

const PACKED = /\b(?:struct|union)\s(?:tagged\s)?packed\s?(?:(?:un)?signed\s?)?\{/;
const MEMBER =
  /(?:^|[;{]\s?)(?:(?:logic|bit|reg|wire)(?: signed| unsigned)? ?(?:\[[^\]\n]{1,80}\] ?){1,4}[a-z_]\w* ?[;,]|logic [a-z_]\w* ?;)/im;
/** `packed` is a fair tag in C, but these are found only there. */
const C_MEMBER = /\bu?int\d+_t \w+ ?[;:[]|\b(?:char|short|long) \w|[;{]\s?unsigned \w|\w ?: ?\d+ ?;/;

export const SYSTEMVERILOG: Reader = {
  notation: 'systemverilog',
  recognises(text) {
    const code = bareCode(text);
    return (MEMBER.test(code) && code.includes(';')) || (PACKED.test(code) && !C_MEMBER.test(code));
  },
  read,
  structsIn: (text) => namesOf(declarationsIn(text).structs),
};
