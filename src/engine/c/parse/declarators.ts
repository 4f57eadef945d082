import { MEMORY_BYTES } from '../../limits.ts';
import type { Attributes, StructRules } from '../../subwords/structLayout.ts';
import { quoted } from '../../text/phrases.ts';
import { constantValue } from '../constants.ts';
import { fail, MAX_NESTING, outsideSubset, tooDeep } from '../errors.ts';
import { type DeclaredMember, layOut } from '../layout.ts';
import { type Token, tokensOf } from '../lexer.ts';
import type { Expression } from '../tree.ts';
import {
  alignmentOf,
  BOOL,
  DOUBLE,
  FLOAT,
  INT,
  type IntegerType,
  integer,
  isComplete,
  LONG,
  numberAs,
  pointerTo,
  sizeOf,
  type Type,
  typeName,
  VOID,
  widthOf,
} from '../types.ts';
import { whole } from '../typing.ts';
import { assignmentExpression, constantIn, expression } from './expressions.ts';
import { Parser } from './parser.ts';

/** Types as they are written: specifiers, structs, enums and declarators. */

const words = (list: string) => new Set(list.split(' '));
const BASIC = words('void _Bool char short int long float double signed __signed__ unsigned __int128');
const PASSED_OVER = words(
  'volatile __volatile__ restrict __restrict __restrict__ inline __inline __inline__ __forceinline register auto _Noreturn __extension__',
);
const STORAGE = words('typedef static extern');
const ATTRIBUTES = words('__attribute__ __attribute __declspec _Alignas');
const TYPEOF = words('typeof __typeof __typeof__');
const OTHERS = words('const struct union enum');

export interface Specifiers extends Attributes {
  type: Type;
  storage?: string;
}

export interface Declarator extends Attributes {
  name?: Token;
  type: Type;
  /** For a function: its parameters. */
  parameters?: Declarator[];
  /** For an array of variable length. */
  length?: Expression;
}

export function startsType(parser: Parser, { kind, text } = parser.next): boolean {
  if (kind !== 'name' || text === '__extension__') return false;
  return (
    [BASIC, PASSED_OVER, STORAGE, ATTRIBUTES, TYPEOF, OTHERS].some((set) => set.has(text)) ||
    parser.find(text)?.kind === 'type'
  );
}

function readAlignment(parser: Parser): number {
  const { place } = parser.expect('(');
  const bytes = startsType(parser)
    ? alignmentOf(readTypeName(parser))
    : Number(constantIn(parser, 'An alignment'));
  parser.expect(')');
  if (bytes < 1 || bytes > 4096 || bytes & (bytes - 1))
    fail('An alignment is a power of two, up to 4,096.', place);
  return bytes;
}

/** Only those that change a layout are heeded. */
function readAttributes(parser: Parser, into: StructRules): void {
  function alignTo(bytes: number): void {
    into.alignment = Math.max(into.alignment ?? 1, bytes);
  }
  while (ATTRIBUTES.has(parser.next.text)) {
    if (parser.take().text === '_Alignas') {
      alignTo(readAlignment(parser));
      continue;
    }
    parser.expect('(');
    for (let depth = 1; depth > 0; ) {
      if (parser.next.kind === 'end') parser.expect(')');
      const { text, place } = parser.take();
      const word = text.replace(/^__|__$/g, '');
      depth += Number(text === '(') - Number(text === ')');
      if (word === 'packed') into.isPacked = true;
      if (word === 'aligned' || word === 'align') alignTo(parser.sees('(') ? readAlignment(parser) : 16);
      if (word === 'ms_struct') into.abi = 'msvc';
      if (word === 'gcc_struct') into.abi = 'sysv';
      if (/^(?:(?:ext_)?vector_(?:size|type)|mode|cleanup|constructor|scalar_storage_order)$/.test(word))
        outsideSubset(`The attribute ${word}`, place);
    }
  }
}

function readMembers(parser: Parser): DeclaredMember[] {
  const members: DeclaredMember[] = [];
  const names = new Set<string>();
  while (!parser.accept('}')) {
    if (parser.accept(';')) continue;
    const specifiers = readSpecifiers(parser);
    do {
      const { place } = parser.next;
      const { name, type, length, ...attributes } = readDeclarator(parser, specifiers);
      const bits = parser.accept(':') ? Number(constantIn(parser, 'The width of a bit field')) : undefined;
      readAttributes(parser, attributes);
      if (length) outsideSubset('A member of variable length', place);
      if (!isComplete(type) && type.kind !== 'array')
        fail(
          type.kind === 'struct'
            ? `The type ${typeName(type)} is not defined yet, so a member cannot have it. Paste its definition above.`
            : `A member cannot have the type ${typeName(type)}.`,
          place,
        );
      if (
        bits !== undefined &&
        (type.kind !== 'integer' || bits < (name ? 1 : 0) || bits > (type.isBool ? 1 : widthOf(type)))
      )
        fail(`A bit field of type ${typeName(type)} cannot have ${bits} bits.`, place);
      if (name && names.has(name.text)) fail(`There is already a member ${quoted(name.text)}.`, place);
      if (name) names.add(name.text);
      const isAnonymous = type.kind === 'struct' && !type.aggregate.tag && !type.alias;
      if (name || bits !== undefined || isAnonymous)
        members.push({ ...attributes, name: name?.text, type, bits, declaredAt: name?.place ?? place });
    } while (parser.accept(','));
    if (!parser.sees('}')) parser.expect(';');
  }
  return members;
}

function readStruct(parser: Parser, keyword: 'struct' | 'union'): Type {
  const attributes: StructRules = { abi: parser.abi, isUnion: keyword === 'union' };
  readAttributes(parser, attributes);
  const tag = parser.sees('{') ? undefined : parser.name();
  const key = `${keyword} ${tag?.text}`;
  const known = tag && (parser.sees('{') ? parser.scope.get(key) : parser.find(key));
  const type: Type =
    known?.kind === 'type' ? known.type : { kind: 'struct', aggregate: { keyword, tag: tag?.text } };
  if (tag && !known) parser.scope.set(key, { kind: 'type', type });
  const { place } = tag ?? parser.next;
  if (type.kind !== 'struct' || !parser.accept('{')) return type;
  const members = readMembers(parser);
  attributes.pack = parser.peek(-1).pack;
  readAttributes(parser, attributes);
  if (type.aggregate.layout) fail(`${key} is already defined.`, place);
  type.aggregate.layout = layOut(members, attributes);
  parser.aggregates.push(type.aggregate);
  if (sizeOf(type) > MEMORY_BYTES) fail('This is past the limit of 16 MiB of memory.', place);
  return type;
}

/** The type in `enum mode : uint8_t`. */
function readEnumBase(parser: Parser): IntegerType | undefined {
  if (!parser.sees(':') || !startsType(parser, parser.peek(1))) return undefined;
  const { place } = parser.take();
  const { type } = readSpecifiers(parser);
  return type.kind === 'integer' ? type : fail('The type of an enum must be an integer.', place);
}

function readEnum(parser: Parser): Type {
  const attributes: Attributes = {};
  readAttributes(parser, attributes);
  const tag = parser.sees('{') || parser.sees(':') ? undefined : parser.name();
  const key = `enum ${tag?.text ?? '{…}'}`;
  const base = readEnumBase(parser);
  if (tag && !parser.sees('{')) {
    const known = parser.find(key);
    return known?.kind === 'type' ? known.type : parser.undeclared({ ...tag, text: key });
  }
  parser.expect('{');
  let [value, least, most] = [0n, 0n, 0n];
  const enumerators: IntegerType['enumerators'] = [];
  while (!parser.sees('}')) {
    const { text } = parser.name();
    if (parser.accept('=')) value = constantIn(parser, 'The value of an enumerator');
    const type = [INT, integer(32, false), LONG].find(
      (each) => numberAs(each, BigInt.asUintN(each.bits, value)) === value,
    );
    parser.scope.set(text, { kind: 'enumerator', value, type: type ?? integer(64, false) });
    enumerators.push({ name: text, value });
    [least, most] = [value < least ? value : least, value > most ? value : most];
    value++;
    if (!parser.accept(',')) break;
  }
  parser.expect('}');
  readAttributes(parser, attributes);
  const fits = (bits: number) =>
    least < 0n ? [least, most].every((end) => BigInt.asIntN(bits, end) === end) : most >> BigInt(bits) === 0n;
  const type = {
    ...(base ?? integer((attributes.isPacked ? [8, 16, 32] : [32]).find(fits) ?? 64, least < 0n)),
    alias: key,
    enumerators,
  };
  if (tag) parser.scope.set(key, { kind: 'type', type });
  return type;
}

function basicType(parser: Parser, written: string[], start: number): Type {
  const rest = written.filter((word) => !word.includes('signed'));
  const key = rest
    .filter((word) => word !== 'int' || rest.length === 1)
    .sort()
    .join(' ');
  if (key === 'double long') outsideSubset('The type long double', parser.placeFrom(start));
  const bits = { '': 32, int: 32, char: 8, short: 16, long: 64, 'long long': 64, __int128: 128 }[key];
  if (bits) return { ...integer(bits, !written.includes('unsigned')), name: written.join(' ') };
  const other = written.length === 1 && { void: VOID, _Bool: BOOL, float: FLOAT, double: DOUBLE }[key];
  return other || fail(`${quoted(written.join(' '))} is not a type.`, parser.placeFrom(start));
}

function readTypeof(parser: Parser): Type {
  parser.expect('(');
  const type = startsType(parser) ? readTypeName(parser) : expression(parser).type;
  parser.expect(')');
  return type;
}

export function readSpecifiers(parser: Parser): Specifiers {
  const [start, written, found]: [number, string[], Partial<Specifiers>] = [parser.at, [], {}];
  let isConst = false;
  for (
    readAttributes(parser, found);
    startsType(parser) || parser.sees('__extension__');
    readAttributes(parser, found)
  ) {
    const { text } = parser.next;
    const named = parser.find(text);
    if (named?.kind === 'type' && (found.type || written.length > 0)) break;
    parser.take();
    if (named?.kind === 'type') found.type = named.type;
    else if (BASIC.has(text)) written.push(text);
    else if (STORAGE.has(text)) found.storage = text;
    else if (text === 'const') isConst = true;
    else if (text === 'enum') found.type = parser.nested(() => readEnum(parser));
    else if (text === 'struct' || text === 'union')
      found.type = parser.nested(() => readStruct(parser, text));
    else if (TYPEOF.has(text)) found.type = parser.nested(() => readTypeof(parser));
  }
  if (parser.next.text.startsWith('_') || !(found.type || written.length > 0))
    parser.refuseUnsupported(parser.next);
  if (!found.type && written.length === 0) {
    if (parser.seesName) parser.undeclared(parser.next, 'a known type');
    parser.unexpected('a type');
  }
  const type = found.type ?? basicType(parser, written, start);
  return { ...found, type: isConst ? { ...type, isConst } : type };
}

function readParameters(parser: Parser): { parameters: Declarator[]; isVariadic: boolean } {
  const parameters: Declarator[] = [];
  if (parser.sees('void') && parser.peek(1).text === ')') parser.take();
  let isVariadic = false;
  while (!isVariadic && !parser.sees(')')) {
    if (parameters.length > 0) parser.expect(',');
    isVariadic = parser.accept('...');
    if (isVariadic) break;
    const { name, type } = readDeclarator(parser, readSpecifiers(parser));
    const adjusted =
      type.kind === 'array' ? pointerTo(type.of) : type.kind === 'function' ? pointerTo(type) : type;
    parameters.push({ name, type: adjusted });
    // A later parameter may use it as a length.
    if (name)
      parser.scope.set(name.text, {
        kind: 'variable',
        variable: { name: name.text, type: adjusted, place: name.place, isStatic: false, uses: 0 },
      });
  }
  parser.expect(')');
  return { parameters, isVariadic };
}

/** One step from a type toward the declared name's: a pointer to it, an array of it, or a function that returns it. */
type Derivation = (from: Declarator) => Declarator;

function readArraySuffix(parser: Parser): Derivation {
  const { place } = parser.expect('[');
  while (parser.sees('static') || parser.sees('const') || PASSED_OVER.has(parser.next.text)) parser.take();
  const written = parser.sees(']') ? undefined : whole(assignmentExpression(parser));
  parser.expect(']');
  const bits = written && constantValue(written);
  const length = written && bits !== undefined ? Number(numberAs(written.type, bits)) : undefined;
  return ({ type: of }) => {
    if (!isComplete(of)) fail(`An array cannot hold ${typeName(of)}, whose size is not known.`, place);
    if (length !== undefined && length < 0) fail(`An array cannot have ${length} elements.`, place);
    if ((length ?? 0) * Math.max(1, sizeOf(of)) > MEMORY_BYTES)
      fail('This array is past the limit of 16 MiB of memory.', place);
    return { type: { kind: 'array', of, length }, length: length === undefined ? written : undefined };
  };
}

function readFunctionSuffix(parser: Parser): Derivation {
  const { place } = parser.expect('(');
  const { parameters, isVariadic } = parser.scoped(() => readParameters(parser));
  return ({ type: result }) => {
    if (result.kind === 'array' || result.kind === 'function')
      fail(`A function cannot return ${typeName(result)}.`, place);
    return {
      type: { kind: 'function', result, parameters: parameters.map(({ type }) => type), isVariadic },
      parameters,
    };
  };
}

function readDerivations(parser: Parser, found: Partial<Declarator>): Derivation[] {
  const [pointers, suffixes]: Derivation[][] = [[], []];
  while (parser.accept('*')) {
    let isConst = false;
    while (parser.sees('const') || PASSED_OVER.has(parser.next.text))
      isConst = parser.take().text === 'const' || isConst;
    const { place } = parser.next;
    pointers.push(({ type, length }) =>
      length
        ? outsideSubset('A pointer to an array of variable length', place)
        : { type: { ...pointerTo(type), isConst } },
    );
  }
  readAttributes(parser, found);
  let inner: Derivation[] = [];
  if (parser.sees('(') && !startsType(parser, parser.peek(1)) && parser.peek(1).text !== ')') {
    parser.take();
    inner = parser.nested(() => readDerivations(parser, found));
    parser.expect(')');
  } else if (parser.seesName) found.name = parser.take();
  while (parser.sees('[') || parser.sees('('))
    suffixes.push(
      parser.nested(() => (parser.sees('[') ? readArraySuffix(parser) : readFunctionSuffix(parser))),
    );
  readAttributes(parser, found);
  const all = [...pointers, ...suffixes.reverse(), ...inner];
  return all.length > MAX_NESTING ? tooDeep(MAX_NESTING, parser.next.place) : all;
}

export function readDeclarator(parser: Parser, { type, alignment, isPacked }: Specifiers): Declarator {
  const found = { alignment, isPacked };
  const derived = readDerivations(parser, found).reduce((from: Declarator, derive) => derive(from), { type });
  return { ...found, ...derived };
}

export function readTypeName(parser: Parser): Type {
  const { name, type, length } = readDeclarator(parser, readSpecifiers(parser));
  if (name) fail(`A type has no name inside it, such as ${quoted(name.text)}.`, name.place);
  return length ? outsideSubset('A type of variable length', length.place) : type;
}

/** A type that stands alone. It may use the typedefs that `within` knows. */
export function typeOfText(text: string, within?: Parser): Type {
  const parser = new Parser(text, tokensOf(text));
  if (within) parser.scopes.unshift(within.scopes[0]);
  const type = readTypeName(parser);
  return parser.next.kind === 'end' ? type : parser.unexpected('the end of the type');
}
