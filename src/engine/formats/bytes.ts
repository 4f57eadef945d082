import { BitloomError, placeIn } from '../errors.ts';
import { byteCountOf, bytesOf, type Format, wholeOf } from '../subwords/format.ts';
import { counted, quoted } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';
import { type Dump, type Group, readDump } from './hexDump.ts';
import { MAX_BYTES_LENGTH, type Reading } from './options.ts';

/** Reads the data to unpack: hex bytes, a hex dump, or a number. */

export interface ReadBytes {
  /** The lowest address first. A number is stored in the format's byte order. */
  bytes: number[];
  reading: Reading;
  /** Every reading that the text allows, the likeliest first. */
  readings: Reading[];
  sentence: string;
}

const pairsOf = (digits: string) => (digits.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
const evened = (digits: string) => digits.padStart(digits.length + (digits.length % 2), '0');

function numberBytes(format: Format, value: bigint, text: string): number[] {
  const limit = 1n << BigInt(format.bits);
  if (value < limit && value >= -limit / 2n) return bytesOf(format, BigInt.asUintN(format.bits, value));
  const start = text.search(/\S/);
  throw new BitloomError(
    `${quoted(text.trim())} does not fit in the format’s ${counted(format.bits, 'bit')}.`,
    placeIn(text, start, text.trim().length),
  );
}

function readingsOf(format: Format, { groups, hasAddresses, isSwapped }: Dump): Reading[] {
  const [{ digits, hasPrefix }] = groups;
  const full = 2 * byteCountOf(format);
  const isEven = groups.every((group) => group.digits.length % 2 === 0);
  if (groups.length > 1 || hasAddresses) {
    if (groups.every((group) => group.digits.length <= 2)) return ['bytes'];
    if (hasPrefix) return ['hex'];
    if (format.byteOrder === 'big' || isSwapped) return ['bytes'];
    // Without characters to go by, `xxd -e` looks like `xxd -g 4`.
    if (hasAddresses) return digits.length >= 8 ? ['bytes', 'hex'] : ['bytes'];
    // As objdump prints instructions.
    return groups.every((group) => group.digits.length === full) ? ['hex', 'bytes'] : ['bytes', 'hex'];
  }
  if (hasPrefix) return digits.length > full && isEven ? ['hex', 'bytes'] : ['hex'];
  const decimal: Reading[] = /^\d+$/.test(digits) ? ['decimal'] : [];
  const differs = format.byteOrder === 'little' && full > 2;
  if (digits.length === full) return ['hex', ...(differs ? ['bytes' as const] : []), ...decimal];
  if (digits.length >= 2 * full && isEven) return ['bytes', ...decimal];
  if (digits.length > full) return [...decimal, ...(isEven ? ['bytes' as const] : []), 'hex'];
  return [...decimal, 'hex'];
}

function bytesIn(text: string, { groups, isSwapped }: Dump): number[] {
  return groups.flatMap(({ digits, offset, length }: Group) => {
    if (digits.length > 1 && digits.length % 2 === 1)
      throw new BitloomError(
        `${quoted(digits)} has an odd number of digits, and each byte needs two.`,
        placeIn(text, offset, length),
      );
    return isSwapped ? pairsOf(digits).reverse() : pairsOf(evened(digits));
  });
}

function sentenceFor(reading: Reading, count: number, dump?: Dump): string {
  if (!dump || (reading !== 'bytes' && dump.groups.length === 1)) return `Read as one number in ${reading}.`;
  const what =
    reading === 'hex'
      ? `${counted(dump.groups.length, 'number')} in hex, which make `
      : dump.hasAddresses
        ? 'a hex dump of '
        : '';
  const swapped = dump.isSwapped
    ? ' The bytes of each group are swapped back, since this dump prints the low byte last.'
    : '';
  const skipped = dump.skipped > 0 ? ` It leaves out ${counted(dump.skipped, 'line')} with no address.` : '';
  return `Read as ${what}${counted(count, 'byte')}.${swapped}${skipped}`;
}

/** `wanted` is heeded if the text allows it. */
export function readBytes(format: Format, text: string, wanted?: Reading): ReadBytes {
  if (text.length > MAX_BYTES_LENGTH)
    throw new BitloomError(`This text is past the limit of ${counted(MAX_BYTES_LENGTH, 'character')}.`);
  const compact = toPlainText(text).replace(/[\s_']/g, '');
  const isBits = /^[01]+$/.test(compact) && compact.length === format.bits && format.bits > 2;
  const isPrefixed = /^0b[01]+$/.test(compact) && !/^\s*0b\s/.test(text);
  const only = isPrefixed ? 'binary' : /^-\d+$/.test(compact) ? 'decimal' : undefined;
  const dump = only ? undefined : readDump(text);
  if (dump?.groups.length === 0)
    throw new BitloomError('There are no bytes here. Paste some, such as 1F F8.');
  const readings: Reading[] = dump
    ? [...(isBits ? ['binary' as const] : []), ...readingsOf(format, dump)]
    : [only as Reading];
  const reading = wanted && readings.includes(wanted) ? wanted : readings[0];

  function read(): number[] {
    if (!dump) return numberBytes(format, BigInt(compact), text);
    if (reading === 'binary') return numberBytes(format, BigInt(`0b${compact}`), text);
    if (reading === 'bytes') return bytesIn(text, dump);
    const [{ digits }] = dump.groups;
    if (dump.groups.length === 1)
      return numberBytes(format, BigInt(`${reading === 'hex' ? '0x' : ''}${digits || 0}`), text);
    // A short number among longer ones has lost its leading zeros.
    const length = dump.groups.reduce((most, group) => Math.max(most, evened(group.digits).length), 0);
    if (length * dump.groups.length > 2 * MAX_BYTES_LENGTH)
      throw new BitloomError('These numbers differ too much in length to be words of one size.');
    return dump.groups.flatMap((group) => {
      const pairs = pairsOf(group.digits.padStart(length, '0'));
      return format.byteOrder === 'little' ? pairs.reverse() : pairs;
    });
  }
  const bytes = read();
  return { bytes, reading, readings, sentence: sentenceFor(reading, bytes.length, dump) };
}

/** The record that starts at a byte. `text` is where the bytes came from, for the place of an error. */
export function recordAt(format: Format, bytes: readonly number[], start: number, text?: string): bigint {
  const [needed, left] = [byteCountOf(format), Math.max(0, bytes.length - start)];
  if (left >= needed) return wholeOf(format, bytes, start);
  const cut = format.fields.filter(({ pieces }) =>
    pieces.some(
      ({ offset, bits }) => (format.byteOrder === 'big' ? 8 * needed - offset : offset + bits) > 8 * left,
    ),
  );
  const has = `${start > 0 ? `From byte ${start} on, there` : 'There'} ${left === 1 ? 'is' : 'are'} ${counted(left, 'byte')}`;
  const first =
    cut.length > 0 && left > 0 ? ` The first field that is cut off is ${quoted(cut[0].name)}.` : '';
  const place = text === undefined ? undefined : placeIn(text, Math.max(0, text.trimEnd().length - 1), 1);
  throw new BitloomError(`${has}, and the format needs ${needed}.${first}`, place);
}
