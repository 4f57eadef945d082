import { field as bitsAt, ones, range } from '../bits/word.ts';
import { BitloomError } from '../errors.ts';
import { ZERO } from '../permutation/mapping.ts';
import { typeText } from '../subwords/fieldValues.ts';
import { channelsOf, type Format, type FormatField, writeField } from '../subwords/format.ts';
import { listed, quoted } from '../text/phrases.ts';
import type { Fill } from './options.ts';

/** Converts between two formats by the names of their fields. It only ever moves bits, so the Compiler can write its code. */

export interface FieldConversion {
  /** Indices into the two formats' fields. Without `source`, the field is `constant`. */
  target: number;
  source?: number;
  constant: bigint;
  /** For each bit of the target's value, the bit of the source's value that it copies. */
  copies: (number | undefined)[];
  /** A scaled field keeps its top bits in line, and any other keeps its number. */
  isScaled: boolean;
}

export interface Conversion {
  /** For each bit of the result, the bit of the source that it copies, or `ZERO`. */
  gather: number[];
  /** The bits of the result that are always 1. */
  ones: bigint;
  fields: FieldConversion[];
}

const fractionBitsOf = ({ type }: FormatField) => (type.kind === 'fixed' ? type.fractionBits : 0);

function scaledCopies(source: FormatField, target: FormatField, fill: Fill): (number | undefined)[] {
  return range(target.bits).map((bit) => {
    const depth = target.bits - 1 - bit;
    return depth < source.bits || fill === 'repeat' ? source.bits - 1 - (depth % source.bits) : undefined;
  });
}

function numberCopies(source: FormatField, target: FormatField): (number | undefined)[] {
  return range(target.bits).map((bit) => {
    const from = bit + fractionBitsOf(source) - fractionBitsOf(target);
    if (from >= source.bits) return source.isSigned ? source.bits - 1 : undefined;
    return from < 0 ? undefined : from;
  });
}

/** A bfloat16 is the top half of a float, and an E5M2 the top half of a half. */
const FLOAT_PAIRS = ['bfloat16 float', 'e5m2 half'];

function floatCopies(source: FormatField, target: FormatField): (number | undefined)[] {
  const ids = [source, target].map(({ type }) => (type.kind === 'float' ? type.float : ''));
  if (ids[0] === ids[1] || FLOAT_PAIRS.includes(ids.toSorted().join(' ')))
    return scaledCopies(source, target, 'zeros');
  throw new BitloomError(
    `${quoted(target.name)} would go from ${typeText(source)} to ${typeText(target)}. That needs arithmetic, and a conversion only moves bits.`,
  );
}

/** The same name, or failing that the same but for case, or the same colour channel. */
function matcherFor(from: Format, to: Format): (target: number) => number {
  const [sources, targets] = [from, to].map(channelsOf);
  return (target) => {
    const { name } = to.fields[target];
    const tests = [
      (own: FormatField) => own.name === name,
      (own: FormatField) => own.name.toLowerCase() === name.toLowerCase(),
      (_: FormatField, index: number) =>
        targets?.[target] !== undefined && sources?.[index] === targets[target],
    ];
    return tests.map((test) => from.fields.findIndex(test)).find((index) => index >= 0) ?? -1;
  };
}

function offsetOf({ pieces }: FormatField, bit = -1): number {
  const piece = pieces.find(({ from, bits }) => bit >= from && bit < from + bits);
  return piece ? piece.offset + bit - piece.from : ZERO;
}

export function conversionOf(from: Format, to: Format, fill: Fill): Conversion {
  const [match, channels] = [matcherFor(from, to), channelsOf(to)];
  const fields = to.fields.map((field, target): FieldConversion => {
    const source = match(target);
    if (field.type.kind === 'constant' || source < 0) {
      // A colour with no alpha is opaque.
      const isOpaque = channels?.[target] === 'alpha' && field.type.kind === 'integer';
      const missing = isOpaque ? ones(field.bits - Number(field.isSigned)) : 0n;
      const constant = field.type.kind === 'constant' ? field.type.value : missing;
      return { target, constant, copies: [], isScaled: false };
    }
    const own = from.fields[source];
    if (own.type.kind === 'float' || field.type.kind === 'float')
      return { target, source, constant: 0n, copies: floatCopies(own, field), isScaled: true };
    const isScaled =
      fill !== 'number' && [own, field].every(({ type, isSigned }) => type.kind === 'integer' && !isSigned);
    const copies = isScaled ? scaledCopies(own, field, fill) : numberCopies(own, field);
    return { target, source, constant: 0n, copies, isScaled };
  });
  if (fields.every(({ source }) => source === undefined)) {
    const names = listed(from.fields.map(({ name }) => quoted(name)));
    throw new BitloomError(`The two formats have no name in common. The first has ${names}.`);
  }
  const gather = range(to.bits).map(() => ZERO);
  for (const { target, source, copies } of fields) {
    for (const [bit, copied] of copies.entries()) {
      const offset = offsetOf(to.fields[target], bit);
      if (source !== undefined && offset !== ZERO) gather[offset] = offsetOf(from.fields[source], copied);
    }
  }
  const set = fields.reduce(
    (whole, { target, constant }) => writeField(whole, to.fields[target], constant),
    0n,
  );
  return { gather, ones: set, fields };
}

export function converted({ gather, ones: set }: Conversion, whole: bigint): bigint {
  return gather.reduce(
    (result, from, bit) => (from === ZERO ? result : result | (bitsAt(whole, from, 1) << BigInt(bit))),
    set,
  );
}
