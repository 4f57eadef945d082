import { MAX_NESTING, tooDeep } from '../../c/errors.ts';
import type { Token } from '../../c/lexer.ts';
import { readDeclaration } from '../../c/parse/declarations.ts';
import { type Meaning, Parser } from '../../c/parse/parser.ts';
import { type Aggregate, type IntegerType, type Type, widthOf } from '../../c/types.ts';
import { BitloomError, type Place } from '../../errors.ts';
import type { Abi } from '../../subwords/format.ts';
import type { FloatId } from '../../subwords/smallFloats.ts';
import { listed, quoted } from '../../text/phrases.ts';
import { NETWORK_ORDER_NOTE } from '../options.ts';
import { type Declaration, isMember, mayBeNeeded } from './cDeclarations.ts';
import { headerIn, nameOf } from './cHeader.ts';
import { byteOrderNamed, HEADER_TYPES } from './cNames.ts';
import type { Draft, FormatOptions, Reader } from './reader.ts';
import { arrayOf, type Compound, compound, flattened, type Scalar, type Shape } from './shapes.ts';
import { bareCode } from './sourceText.ts';
import { chosenStruct, namesOf, severalStructsNote } from './structChoice.ts';

/** A C struct or union, or its members alone. The C front end parses it and lays it out. */

const MAX_UNREAD = 100;
const LONG_NOTE =
  'A long has 64 bits here, as with gcc -mms-bitfields. On Windows it has 32: write int32_t or uint32_t for that.';
const FLEXIBLE = 'is an array with no length, so it cannot be laid out. Give it a length, or remove it.';

function integerShape(type: IntegerType, abi: Abi, width?: number): Scalar {
  const { name, alias, isSigned, enumerators } = type;
  const byteOrder = byteOrderNamed(alias) ?? byteOrderNamed(name);
  const isLong = name.match(/\blong\b/g)?.length === 1 && !/64|ptr|max|size|fast/.test(alias ?? '');
  const shape: Scalar = { kind: 'scalar', bits: width ?? type.bits, isSigned, enumerators };
  if (isLong && abi === 'msvc') return { ...shape, note: LONG_NOTE };
  if (byteOrder && width !== undefined)
    return {
      ...shape,
      note: `A bit field of type ${alias ?? name} follows the byte order of the machine, as in C.`,
    };
  return { ...shape, byteOrder };
}

function shapeOfStruct(whole: Aggregate, wholePlace: Place, abi: Abi): Compound {
  const known = new Map<Aggregate, Compound>();

  function ofAggregate(aggregate: Aggregate, place: Place, depth: number): Compound {
    const { members = [], size = 0 } = aggregate.layout ?? {};
    const shape =
      known.get(aggregate) ??
      compound(
        aggregate.keyword,
        8 * size,
        members
          .filter(({ name, bits }) => name !== undefined || bits === undefined)
          .map(({ name, type, bits, bitOffset, declaredAt = place }) => ({
            ...{ name, start: bitOffset, place: declaredAt },
            shape:
              type.kind === 'integer' ? integerShape(type, abi, bits) : ofType(type, declaredAt, depth + 1),
          })),
      );
    known.set(aggregate, shape);
    return shape;
  }

  function ofType(type: Type, place: Place, depth: number): Shape {
    if (depth > MAX_NESTING) tooDeep(MAX_NESTING, place);
    switch (type.kind) {
      case 'integer':
        return integerShape(type, abi);
      case 'float':
        return { kind: 'scalar', bits: type.bits, type: { kind: 'float', float: type.name as FloatId } };
      case 'vector':
        return arrayOf(ofType(type.lane, place, depth + 1), type.bits / widthOf(type.lane));
      case 'array':
        if (!type.length) return { kind: 'refused', bits: 0, reason: FLEXIBLE };
        return arrayOf(ofType(type.of, place, depth + 1), type.length);
      case 'struct':
        return ofAggregate(type.aggregate, place, depth);
      default:
        return { kind: 'scalar', bits: 64, note: 'A pointer is read as an unsigned number of 64 bits.' };
    }
  }
  return ofAggregate(whole, wholePlace, 0);
}

/** gcc heeds `packed` only just after the keyword or the closing brace. */
function hasIdlePacked({ tokens, outline }: Declaration): boolean {
  const keyword = tokens.findIndex(({ text }) => text === 'struct' || text === 'union');
  const tail = tokens.slice(tokens.findLastIndex(({ text }) => text === '}') + 1);
  const isPacked = ({ text }: Token) => /^(?:packed|__packed__)$/.test(text);
  const followsName = outline[outline.indexOf('{') + 1] !== '__attribute__' && tail.slice(1).some(isPacked);
  return followsName || tokens.slice(0, keyword).some(isPacked);
}

/** Parses the declarations up to `wanted`, and returns the struct that it defines. */
function parsed(
  source: string,
  declarations: Declaration[],
  wanted: Declaration,
  abi: Abi,
  notes: Set<string>,
): Aggregate {
  const scope = new Map(
    Array.from(HEADER_TYPES, ([name, type]): [string, Meaning] => [name, { kind: 'type', type }]),
  );
  const unread: { declaration: Declaration; error: BitloomError }[] = [];

  function parse({ tokens, outline }: Declaration): Aggregate | undefined {
    const parser = new Parser(source, [...tokens, { ...tokens[tokens.length - 1], kind: 'end', text: '' }]);
    parser.abi = abi;
    parser.scopes[0] = scope;
    // A definition may lack its semicolon, and then declares no name.
    if (outline.at(-1) !== ';')
      parser.tokens.splice(-1, 0, { ...parser.peek(tokens.length), kind: 'symbol', text: ';' });
    readDeclaration(parser);
    parser.mistakes.throwAny();
    // As in C++, a tag is also the name of a type.
    const tag = outline[1];
    const meaning = scope.get(`${outline[0]} ${tag}`);
    if (meaning && !parser.find(tag)) scope.set(tag, meaning);
    return parser.aggregates.at(-1);
  }

  for (const declaration of declarations.slice(0, declarations.indexOf(wanted)).filter(mayBeNeeded)) {
    try {
      parse(declaration);
    } catch (error) {
      if (!(error instanceof BitloomError) || unread.length === MAX_UNREAD) throw error;
      unread.push({ declaration, error });
    }
  }
  const lines = unread.map(({ error }) => error.line ?? 1);
  if (unread.length > 0)
    notes.add(
      `What cannot be read on ${lines.length > 1 ? 'lines' : 'line'} ${listed(lines)} is left out. ${unread[0].error.message}`,
    );
  try {
    const aggregate = parse(wanted);
    if (!aggregate) throw new BitloomError('This defines no struct.', wanted.tokens[0].place);
    return aggregate;
  } catch (error) {
    if (!(error instanceof BitloomError)) throw error;
    // The real mistake may be in a type that this one uses.
    const used = new Set(
      wanted.tokens.filter(({ place }) => place.line === error.line).map(({ text }) => text),
    );
    throw (
      unread.find(({ declaration }) => used.has(nameOf(declaration) ?? declaration.outline.at(-2) ?? ''))
        ?.error ?? error
    );
  }
}

const NETWORK_HEADER =
  /(?:^|_)(?:ip(?:v?[46])?|tcp|udp|icmp6?|eth(?:er)?|arp|dns)(?:_?h(?:dr|eader)?)?(?:_t)?$/i;

/** The C library declares a packet's numbers as plain integers, and leaves it to `ntohs` to turn them round. */
function networkOrderNote(name = '', { fields }: Draft): string[] {
  const hasPlainNumber = fields.some(({ pieces }) => pieces.length === 1 && pieces[0].bits > 8);
  return NETWORK_HEADER.test(name) && hasPlainNumber ? [NETWORK_ORDER_NOTE] : [];
}

function read(original: string, options: FormatOptions): Draft {
  const { abi = 'sysv', byteOrder = 'little', struct } = options;
  const { source, start, declarations, structs, ...header } = headerIn(original, byteOrder);
  const notes = new Set(header.notes);
  const wanted = chosenStruct(structs, struct)?.declaration;
  if (!wanted)
    throw new BitloomError(
      /^ *# *if/m.test(source)
        ? 'There is no struct here, once each #if is decided. If one needs a macro, write its #define at the top.'
        : 'There is no struct here. Write one like struct { unsigned a : 3; }.',
      start,
    );
  const loose = declarations.filter((each) => isMember(each) && each !== wanted);
  if (loose.length > 0)
    notes.add(
      `Variables outside the struct are left out, such as that on line ${loose[0].tokens[0].place.line}.`,
    );
  const { outline } = wanted;
  const trailing = outline
    .slice(outline.indexOf('{'))
    .find((text) => /^(?:_*[A-Z][A-Z_\d]+|__\w*[^_])$/.test(text) && text !== '__attribute');
  if (trailing && !outline.includes('typedef'))
    notes.add(
      `${quoted(trailing)} is taken as the name of a variable. If it is a macro, paste its #define above.`,
    );
  if (hasIdlePacked(wanted))
    notes.add(
      'As in gcc, packed has no effect where it stands. It belongs just after “struct” or the closing brace.',
    );
  const { place } = wanted.tokens[0];
  const shape = shapeOfStruct(parsed(source, declarations, wanted, abi, notes), place, abi);
  const draft = flattened(shape, place, byteOrder);
  const name = nameOf(wanted);
  const ofOrder = options.byteOrder ? [] : networkOrderNote(name, draft);
  return {
    ...draft,
    name,
    notes: [...severalStructsNote(structs, struct), ...ofOrder, ...notes, ...draft.notes],
  };
}

const STRUCT = /\b(?:struct|union|__PACKED_STRUCT|__PACKED_UNION)\b[\w\s(),]{0,200}\{|^typedef\s\w/m;
/** A type and a name, with nothing between them: no list has that. */
const MEMBER =
  /(?:^|; ?)(?!bits? )(?:[a-z_]\w* ){1,5}\*? ?[a-z_]\w* ?(?:\[[^\]\n]{0,40}\] ?){0,4}(?:: ?\w+ ?)?;/im;
const TYPED =
  /^(?:(?:un)?signed|u?int\d+_t|int|char|short|long|bool|_*[us]\d+|BYTE|D?WORD) [a-z_A-Z][\w ]{0,80}[:,]/;

export const C_STRUCT: Reader = {
  notation: 'c',
  recognises(text) {
    const code = bareCode(text);
    return STRUCT.test(code) || (!/\+[-=]+\+/.test(code) && (MEMBER.test(code) || TYPED.test(code)));
  },
  read,
  structsIn: (text, { byteOrder = 'little' }) => namesOf(headerIn(text, byteOrder).structs),
};
