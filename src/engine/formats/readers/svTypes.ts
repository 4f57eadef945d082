import { sum } from 'd3-array';
import { range } from '../../bits/word.ts';
import { fail } from '../../c/errors.ts';
import { BitloomError } from '../../errors.ts';
import { MAX_FORMAT_BITS } from '../../subwords/format.ts';
import { counted, quoted } from '../../text/phrases.ts';
import { checkTotal } from './reader.ts';
import { arrayOf, type Compound, compound, type Scalar, type Shape, type ShapeMember } from './shapes.ts';
import { readConstant } from './svConstants.ts';
import type { SvCursor } from './svTokens.ts';

/** SystemVerilog's packed types. */

const BITS = ['logic', 'bit', 'reg', 'wire'];
const INTEGERS = new Map([
  ['byte', 8],
  ['shortint', 16],
  ['int', 32],
  ['integer', 32],
  ['longint', 64],
  ['time', 64],
]);
const UNPACKED = ['real', 'shortreal', 'realtime', 'string', 'chandle', 'event'];
const MAX_ENUMERATORS = 20_000;

/** A name whose declaration has a mistake stands for that mistake, which matters only if the name is used. */
type Meaning = Shape | bigint | BitloomError;

export class SvScope {
  readonly cursor: SvCursor;
  /** The package that is being read. */
  packageName?: string;
  private readonly meanings = new Map<string, Meaning>();
  private enumerators = 0;

  constructor(cursor: SvCursor) {
    this.cursor = cursor;
  }

  define(name: string, meaning: Meaning): void {
    this.meanings.set(name, meaning);
    if (this.packageName) this.meanings.set(`${this.packageName}::${name}`, meaning);
  }

  private readNamed(what: string): Shape | bigint {
    const { cursor } = this;
    const { text, place } = cursor.name();
    const name = cursor.accept('::') ? `${text}::${cursor.name().text}` : text;
    const meaning = this.meanings.get(name);
    if (meaning instanceof BitloomError) throw meaning;
    if (meaning === undefined || (typeof meaning === 'bigint') !== (what === 'parameter'))
      fail(`${quoted(name)} is not a known ${what}. Paste its declaration above.`, place);
    return meaning;
  }

  readonly readValue = () => this.readNamed('parameter') as bigint;
  readonly readBitsOfType = () => this.readType().bits;

  /** The two ends of `[7:0]`. */
  private readRange(): [number, number] {
    const { cursor } = this;
    const { place } = cursor.take();
    const left = readConstant(this);
    cursor.expect(':');
    const ends: [number, number] = [Number(left), Number(readConstant(this))];
    cursor.expect(']');
    if (ends.some((end) => Math.abs(end) > 2 ** 31)) fail('This range does not fit in 32 bits.', place);
    return ends;
  }

  /** The last range of single bits makes a number, and every other range an array. */
  private withRanges(element: Shape, isSigned?: boolean): Shape {
    const { place } = this.cursor.peek();
    const ranges: [number, number][] = [];
    while (this.cursor.peek().text === '[') ranges.push(this.readRange());
    const isBit = element.kind === 'scalar' && element.bits === 1 && !element.enumerators;
    return ranges.reduceRight((of: Shape, [left, right], index) => {
      const length = Math.abs(left - right) + 1;
      checkTotal(of.bits * length, () => place);
      if (!isBit || index < ranges.length - 1) return arrayOf(of, length, left, left > right ? -1 : 1);
      return { kind: 'scalar', bits: length, isSigned: isSigned && ranges.length === 1 };
    }, element);
  }

  private readSign(): boolean | undefined {
    const word = this.cursor.accept('signed', 'unsigned');
    return word === undefined ? undefined : word === 'signed';
  }

  /** `IDLE` is one name, `S[3]` is S0 to S2, and `S[2:4]` is S2 to S4. */
  private readEnumNames(): string[] {
    const { cursor } = this;
    const { text, place } = cursor.name();
    if (!cursor.accept('[')) return [text];
    const one = Number(readConstant(this));
    const [first, last] = cursor.accept(':') ? [one, Number(readConstant(this))] : [0, one - 1];
    cursor.expect(']');
    const count = Math.abs(last - first) + 1;
    this.enumerators += count;
    if (!(this.enumerators <= MAX_ENUMERATORS))
      fail(`This is past the limit of ${counted(MAX_ENUMERATORS, 'name')}.`, place);
    return range(count).map((index) => `${text}${first + (last < first ? -index : index)}`);
  }

  private readEnum(): Scalar {
    const { cursor } = this;
    const { text, place } = cursor.peek();
    const base: Shape = text === '{' ? { kind: 'scalar', bits: 32, isSigned: true } : this.readType();
    if (base.kind !== 'scalar') fail('The type of an enum must be a number.', place);
    const wrapped = (value: bigint) => (base.isSigned ? BigInt.asIntN : BigInt.asUintN)(base.bits, value);
    const enumerators = new Map<string, bigint>();
    let value = 0n;
    cursor.expect('{');
    do {
      const { place: own } = cursor.peek();
      const names = this.readEnumNames();
      if (cursor.accept('=')) value = readConstant(this);
      for (const name of names) {
        if (enumerators.has(name)) fail(`The enum already has the name ${quoted(name)}.`, own);
        if (value >> BigInt(base.bits) > 0n || value >> BigInt(base.bits) < -1n)
          fail(`${quoted(name)} does not fit in ${counted(base.bits, 'bit')}.`, own);
        enumerators.set(name, wrapped(value));
        this.define(name, wrapped(value++));
      }
    } while (cursor.accept(','));
    cursor.expect('}');
    return { ...base, enumerators: Array.from(enumerators, ([name, value]) => ({ name, value })) };
  }

  /** Up to a closing brace or the end of the text. */
  readMembers(kind: Compound['kind']): Compound {
    const { cursor } = this;
    const members: ShapeMember[] = [];
    const isOver = () => ['}', ''].includes(cursor.peek().text);
    let start = 0;
    while (!isOver()) {
      cursor.accept('rand', 'randc');
      const shape = this.readType();
      do {
        const { text: name, place } = cursor.name();
        if (cursor.peek().text === '[')
          fail(
            `${quoted(name)} is an unpacked array, which has no layout. Put its range before its name.`,
            place,
          );
        if (kind === 'union' && members.length > 0 && shape.bits !== members[0].shape.bits)
          fail(
            `${quoted(name)} has ${counted(shape.bits, 'bit')}, but the union has ${members[0].shape.bits}.`,
            place,
          );
        members.push({ name, shape, start, place });
        if (kind === 'struct') start += shape.bits;
        if (start > MAX_FORMAT_BITS) checkTotal(start, () => place);
      } while (cursor.accept(','));
      if (!isOver()) cursor.expect(';');
    }
    const widths = members.map(({ shape }) => shape.bits);
    return compound(kind, sum(kind === 'union' ? widths.slice(0, 1) : widths), members);
  }

  private readStruct(kind: Compound['kind']): Compound {
    const { cursor } = this;
    const { place } = cursor.peek(-1);
    if (cursor.accept('tagged')) fail('Bitloom does not lay out a tagged union.', place);
    if (!cursor.accept('packed')) fail(`Only a packed ${kind} has a layout. Write ${kind} packed.`, place);
    this.readSign();
    cursor.expect('{');
    const shape = this.readMembers(kind);
    cursor.expect('}');
    return shape;
  }

  readType(): Shape {
    const { cursor } = this;
    return cursor.nested(() => {
      const { text, place } = cursor.peek();
      if (UNPACKED.includes(text)) fail(`A packed struct cannot hold the type ${text}.`, place);
      if (cursor.accept(...BITS) || ['[', 'signed', 'unsigned'].includes(text)) {
        const isSigned = this.readSign();
        return this.withRanges({ kind: 'scalar', bits: 1, isSigned }, isSigned);
      }
      const bits = INTEGERS.get(text);
      if (bits) {
        cursor.take();
        return { kind: 'scalar', bits, isSigned: this.readSign() ?? text !== 'time' };
      }
      if (cursor.accept('enum')) return this.withRanges(this.readEnum());
      if (cursor.accept('struct', 'union')) return this.withRanges(this.readStruct(text as Compound['kind']));
      return cursor.seesName ? this.withRanges(this.readNamed('type') as Shape) : cursor.unexpected('a type');
    });
  }
}
