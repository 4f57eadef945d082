import type { Cursor } from '../../assembler/cursor.ts';
import type { Field } from '../../assembler/dialect.ts';
import { rangeError } from '../../bits/literal.ts';
import {
  type Address,
  type Literal,
  literal,
  type Register,
  type Source,
  type Target,
} from '../../machine/operation.ts';
import { eitherOf } from '../../text/phrases.ts';
import { readSum } from './expression.ts';

/** A width of 0 marks memory or a number whose size the text does not give. */
const UNSIZED = 0;
const ADDRESS_BITS = 32;
const SIZE_WORDS = { byte: 8, word: 16, dword: 32, qword: 64, oword: 128, xmmword: 128 };
const GENERAL_SIZES = [8, 16, 32];

function readAddress(cursor: Cursor, width: number): Address {
  const { constant, terms } = readSum(cursor);
  if (cursor.take('The closing ]').text !== ']') cursor.refuse('An address looks like [esi+ebp*4-8].', true);
  const narrow = terms.find(({ register }) => kindOf(register) !== 'r32');
  if (narrow)
    cursor.refuse(`An address is made of 32-bit registers, and ${narrow.register.name} is not one.`, true);
  const scales = terms.map(({ scale }) => scale).filter((scale) => scale !== 1);
  if (scales.length > 1 || scales.some((scale) => ![2, 4, 8].includes(scale)))
    cursor.refuse('An address adds its registers, and may multiply one of them by 2, 4 or 8.', true);
  const reason = rangeError(constant, ADDRESS_BITS);
  if (reason) cursor.refuse(`This address’s constant ${reason}.`, true);
  return {
    kind: 'memory',
    terms,
    offset: Number(BigInt.asIntN(ADDRESS_BITS, constant)),
    width,
    wrapBits: ADDRESS_BITS,
  };
}

function readOperand(cursor: Cursor): Source {
  const [, width = UNSIZED] = Object.entries(SIZE_WORDS).find(([word]) => cursor.skip(word)) ?? [];
  if (width !== UNSIZED) cursor.skip('ptr');
  if (cursor.skip('[')) return readAddress(cursor, width);
  const { constant, terms } = readSum(cursor);
  if (terms.length === 0) return { kind: 'literal', value: constant, width };
  if (terms.length > 1 || terms[0].scale !== 1 || constant !== 0n)
    cursor.refuse('An address needs square brackets.', true);
  if (width !== UNSIZED && width !== terms[0].register.width)
    cursor.refuse(`${terms[0].register.name} is not ${width} bits wide.`, true);
  return terms[0].register;
}

/** As Intel's manuals write it. */
function kindOf({ name, width }: Register): string {
  return /^x?mm/.exec(name)?.[0] ?? `r${width}`;
}

function refuseSecondMemory(cursor: Cursor): void {
  if (cursor.values.some((value) => (value as Source | undefined)?.kind === 'memory'))
    cursor.refuse('Only one operand can be memory.', true);
}

function numberOf(cursor: Cursor, { value }: Literal, width: number): Literal {
  const reason = rangeError(value, width);
  return reason ? cursor.refuse(`This number ${reason}.`, true) : literal(value, width);
}

/** `kinds` lists what it may be, as in `mm/m64/imm8`. An `m128` must be aligned, unless it is `m128u`. */
export function operand<Kind extends Source = Source>(kinds: string): Field<Kind> {
  const allowed = kinds.split('/');
  const name = kinds.replace('m128u', 'm128');
  const sizes = allowed.filter((kind) => /^m\d/.test(kind)).map((kind) => Number.parseInt(kind.slice(1), 10));
  function read(cursor: Cursor): Source {
    const found = readOperand(cursor);
    if (found.kind === 'register' && allowed.includes(kindOf(found))) return found;
    if (found.kind === 'literal' && allowed.includes('imm8')) {
      if (found.value < 0n || found.value > 255n) cursor.refuse('This number runs from 0 to 255.', true);
      return literal(found.value, 8);
    }
    if (found.kind === 'memory' && allowed.includes('m')) return found;
    if (found.kind !== 'memory' || sizes.length === 0)
      return cursor.refuse(`This operand must be ${eitherOf(name.split('/'))}.`);
    refuseSecondMemory(cursor);
    if (found.width === UNSIZED && sizes.length > 1)
      cursor.refuse('Say how wide this memory is, as in byte [esi].', true);
    if (found.width !== UNSIZED && !sizes.includes(found.width))
      cursor.refuse(`This memory is ${eitherOf(sizes)} bits wide here.`, true);
    return { ...found, width: found.width || sizes[0], alignment: allowed.includes('m128') ? 16 : undefined };
  }
  return { name, read: read as Field<Kind>['read'] };
}

export const destination = (kinds: string) => operand<Target>(kinds);

/** Two operands of one size, which either of them may give. */
export function scalarPair(sizes = GENERAL_SIZES): Field<[Target, Source]> {
  const isGeneral = (found: Source) =>
    found.kind !== 'register' || sizes.some((size) => kindOf(found) === `r${size}`);
  const expected = `a general register of ${eitherOf(sizes)} bits`;
  function read(cursor: Cursor): [Target, Source] {
    const target = readOperand(cursor);
    if (target.kind === 'literal' || !isGeneral(target))
      cursor.refuse(`The destination is memory or ${expected}.`);
    const source = readOperand(cursor);
    if (!isGeneral(source)) cursor.refuse(`The source is memory, a number or ${expected}.`);
    if (target.kind === 'memory' && source.kind === 'memory')
      cursor.refuse('Only one operand can be memory.', true);
    const width = target.width || source.width;
    if (width === UNSIZED) cursor.refuse('Say how wide this memory is, as in dword [esi].', true);
    if (!sizes.includes(width)) cursor.refuse(`This works on ${eitherOf(sizes)} bits, not ${width}.`, true);
    if (source.width !== UNSIZED && source.width !== width)
      cursor.refuse(`The operands differ in size: ${width} and ${source.width} bits.`, true);
    const sized = <Place extends Target>(place: Place) =>
      place.kind === 'memory' ? { ...place, width } : place;
    return [sized(target), source.kind === 'literal' ? numberOf(cursor, source, width) : sized(source)];
  }
  return { name: 'r/m, r/m/imm', read };
}

export const SCALAR_DESTINATION: Field<Target> = { ...destination('r8/r16/r32/m8/m16/m32'), name: 'r/m' };

export function constant(name: string, max: number): Field<number> {
  function read(cursor: Cursor): number {
    const found = readOperand(cursor);
    if (found.kind === 'literal' && found.value >= 0n && found.value <= max) return Number(found.value);
    return cursor.refuse(
      max === 0 ? 'This operand must be 0.' : `${name} is a number from 0 to ${max}.`,
      true,
    );
  }
  return { name, read };
}
