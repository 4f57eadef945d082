import { MEMORY_BYTES } from '../../limits.ts';
import { quoted } from '../../text/phrases.ts';
import { fail, outsideSubset } from '../errors.ts';
import { membersOf, pathTo } from '../layout.ts';
import type { Expression, Initial, Span, Variable } from '../tree.ts';
import { CHAR, isScalar, type Member, sizeOf, type Type, typeName, widthOf } from '../types.ts';
import { constant, convert } from '../typing.ts';
import { assignmentExpression, constantIn } from './expressions.ts';
import { bytesOf } from './literals.ts';
import type { Parser } from './parser.ts';

/** An initialiser, as a flat list of values with their offsets. */

/** Strings that follow each other are one. */
export function readText(parser: Parser): number[] {
  const parts: number[][] = [];
  while (parser.next.kind === 'string') parts.push(bytesOf(parser.take()));
  return parts.flat();
}

export function initialsOfText(bytes: number[], bitOffset: number, span: Span): Initial[] {
  return bytes.map((byte, index) => ({
    type: CHAR,
    bitOffset: bitOffset + 8 * index,
    value: constant(byte, CHAR, span),
  }));
}

/** An array, struct or vector that is being filled, and the part of it that comes next. */
interface Level {
  whole: Member;
  index: number;
}

const fillable = (type: Type) =>
  membersOf(type).filter(({ name, bits }) => name !== undefined || bits === undefined);

function partAt({ whole: { type, bitOffset }, index }: Level): Member | undefined {
  if (type.kind === 'struct') {
    const member = fillable(type)[index];
    const isFlexible = member?.type.kind === 'array' && member.type.length === undefined;
    return member && !isFlexible ? { ...member, bitOffset: bitOffset + member.bitOffset } : undefined;
  }
  const part = type.kind === 'array' ? type.of : type.kind === 'vector' ? type.lane : type;
  const length =
    type.kind === 'array' ? (type.length ?? MEMORY_BYTES / (sizeOf(part) || 1)) : sizeOf(type) / sizeOf(part);
  return index >= 0 && index < length
    ? { type: part, bitOffset: bitOffset + index * widthOf(part) }
    : undefined;
}

function advance(level: Level): void {
  const { type } = level.whole;
  level.index = type.kind === 'struct' && type.aggregate.keyword === 'union' ? Infinity : level.index + 1;
}

class InitialiserReader {
  readonly initials: Initial[] = [];
  private readonly parser: Parser;

  constructor(parser: Parser) {
    this.parser = parser;
  }

  private seesTextFor({ type }: Member): boolean {
    const isOfBytes = type.kind === 'array' && type.of.kind === 'integer' && type.of.bits === 8;
    return isOfBytes && this.parser.next.kind === 'string' && this.parser.peek(1).text !== '[';
  }

  private text({ type, bitOffset }: Member): number {
    const start = this.parser.at;
    const [bytes, span] = [readText(this.parser), this.parser.spanFrom(start)];
    if (type.kind === 'array' && bytes.length > (type.length ?? Infinity))
      fail(`This text is too long for ${typeName(type)}.`, span.place);
    for (const initial of initialsOfText(bytes, bitOffset, span)) this.initials.push(initial);
    return bytes.length + 1;
  }

  private partOf(level: Level): Member {
    return (
      partAt(level) ??
      fail(`There is no room for this in ${typeName(level.whole.type)}.`, this.parser.next.place)
    );
  }

  /** Follows designators such as `.a[2] =`, and returns the levels that they lead through. */
  private designated(outer: Level): Level[] {
    const { parser } = this;
    const levels: Level[] = [];
    const enter = () => {
      const last = levels.at(-1);
      levels.push(last ? { whole: this.partOf(last), index: 0 } : outer);
      return levels[levels.length - 1];
    };
    while (parser.sees('.') || parser.sees('[')) {
      const { text, place } = parser.take();
      let level = enter();
      const { type } = level.whole;
      if (text === '[') {
        if (type.kind !== 'array') fail(`${typeName(type)} is not an array.`, place);
        level.index = Number(constantIn(parser, 'An index in an initialiser'));
        if (parser.sees('...')) outsideSubset('A range in an initialiser', parser.next.place);
        parser.expect(']');
        continue;
      }
      const name = parser.name();
      const path =
        pathTo(type, name.text) ?? fail(`${typeName(type)} has no member ${quoted(name.text)}.`, name.place);
      for (const [depth, member] of path.entries()) {
        if (depth > 0) level = enter();
        level.index = fillable(level.whole.type).indexOf(member);
      }
    }
    parser.expect('=');
    return levels;
  }

  /** Where inner braces are left out, a value goes to the first part that can take it. */
  private item(levels: Level[]): void {
    let value: Expression | undefined;
    for (;;) {
      const part = this.partOf(levels[levels.length - 1]);
      const { type } = part;
      if (!value && (this.parser.sees('{') || this.seesTextFor(part))) {
        this.read(part);
        return;
      }
      if (type.kind !== 'array' && (isScalar(type) || this.parser.next.kind !== 'string'))
        value ??= assignmentExpression(this.parser);
      const isSameStruct =
        type.kind === 'struct' && value?.type.kind === 'struct' && value.type.aggregate === type.aggregate;
      if (
        value &&
        (isScalar(type) || isSameStruct || (type.kind === 'vector' && value.type.kind === 'vector'))
      ) {
        this.initials.push({ ...part, value: convert(value, type) });
        return;
      }
      levels.push({ whole: part, index: 0 });
    }
  }

  private list(whole: Member): number {
    const { parser } = this;
    const outer = { whole, index: 0 };
    let [levels, length] = [[outer], 0];
    if (this.seesTextFor(whole)) {
      length = this.text(whole);
      parser.accept(',');
    } else
      while (!parser.sees('}')) {
        if (parser.sees('.') || parser.sees('[')) levels = this.designated(outer);
        this.item(levels);
        length = Math.max(length, outer.index + 1);
        advance(levels[levels.length - 1]);
        while (levels.length > 1 && !partAt(levels[levels.length - 1])) {
          levels.pop();
          advance(levels[levels.length - 1]);
        }
        if (!parser.accept(',')) break;
      }
    parser.expect('}');
    return length;
  }

  /** Returns the number of elements, for an array. */
  read(part: Member): number {
    if (this.seesTextFor(part)) return this.text(part);
    if (this.parser.accept('{')) return this.parser.nested(() => this.list(part));
    this.initials.push({ ...part, value: convert(assignmentExpression(this.parser), part.type) });
    return 1;
  }
}

/** Also gives an array its length, where that was left out. */
export function readInitialiser(parser: Parser, variable: Variable): void {
  const { type, place } = variable;
  if (type.kind === 'void' || type.kind === 'function' || variable.length)
    fail('This cannot have an initialiser.', place);
  // Lanes are filled one at a time, as an array's elements are.
  if (type.kind === 'vector' && parser.sees('{')) variable.isAddressTaken = true;
  const reader = new InitialiserReader(parser);
  const length = reader.read({ type, bitOffset: 0 });
  if (type.kind === 'array' && type.length === undefined)
    variable.type = { ...type, length, alias: undefined };
  variable.initialiser = reader.initials;
}
