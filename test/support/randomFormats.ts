import { count } from './reference.ts';

/** Names that are reserved, alike, or part of some syntax. */
const NAMES = [
  ...[
    'r',
    'R',
    'Type of Service',
    'type',
    'self',
    'Self',
    'class',
    'int',
    'word',
    'bytes',
    'fields',
    'value',
  ],
  ...['input', 'is_valid', 'a.b', 'a_b', 'aB', 'v[0]', 'v[1]', 'x[3:0]', '0', '101', '2nd', 'größe', '色'],
  ...[
    'Options',
    'data',
    'URG',
    'A',
    'B',
    'NULL',
    'size_t',
    'offsetof',
    'reserved',
    '__proto__',
    'constructor',
  ],
  ...['*/ x /*', 'ends\\', '??/', '"""', "it's", '<b>bold</b>', 'a | b', '+-+-+', 'x = 1', 'Length (16)'],
  ...['synthesis translate_off', 'coding: rot13', '\u202eevil', '%s', 'more...', '_', 'struct {'],
];
const FLOAT_BITS = { e4m3: 8, e5m2: 8, half: 16, bfloat16: 16, float: 32, double: 64 };

export const randomBits = (rng, bits) => BigInt(`0b0${rng.bits(bits).join('')}`);

function randomType(rng, bits, from) {
  const kind = from > 0 ? 'integer' : rng.pick(['integer', 'integer', 'fixed', 'enum', 'constant', 'float']);
  const float = Object.keys(FLOAT_BITS).filter((id) => FLOAT_BITS[id] === bits);
  if (kind === 'float' && float.length > 0) return { kind, float: rng.pick(float) };
  if (kind === 'fixed') return { kind, fractionBits: rng.between(0, bits) };
  if (kind === 'constant') return { kind, value: randomBits(rng, bits) };
  if (kind !== 'enum') return { kind: 'integer' };
  const names = new Set(count(3).map(() => rng.pick(NAMES)));
  return { kind, members: Array.from(names, (name) => ({ name, value: randomBits(rng, bits) })) };
}

/** A format of just `bits` bits, with padding and fields in pieces. */
export function randomFormat(rng, bits) {
  const stretches = [];
  for (let offset = 0; offset < bits; offset += stretches.at(-1).bits) {
    const wanted = rng.pick([
      1,
      8,
      16,
      32,
      64,
      rng.between(1, 7),
      rng.between(1, 20),
      rng.between(1, bits >> 1 || 1),
    ]);
    stretches.push({ offset, bits: Math.min(wanted, bits - offset) });
  }
  const left = rng.permutation(stretches.length).map((index) => stretches[index]);
  const fields = [];
  for (const name of rng.permutation(NAMES.length).map((index) => NAMES[index])) {
    if (left.length === 0) break;
    const from = bits < 900 ? rng.pick([0, 0, 0, 0, 0, 0, 0, 1, 12, 70]) : 0;
    let width = from;
    const pieces = left.splice(0, rng.pick([1, 1, 1, 2, 3])).map((stretch) => {
      width += stretch.bits;
      return { ...stretch, from: width - stretch.bits };
    });
    const type = randomType(rng, width, from);
    const isSigned = type.kind !== 'float' && rng.pick([false, true]);
    fields.push({
      name,
      offset: Math.min(...pieces.map(({ offset }) => offset)),
      bits: width,
      isSigned,
      type,
      pieces,
    });
    if (rng.between(0, 4) === 0) left.pop();
  }
  const [byteOrder, numbering] = [rng.pick(['little', 'big']), rng.pick(['lsb0', 'msb0'])];
  return { name: rng.pick(NAMES), bits, fields, byteOrder, numbering, notation: 'list', notes: [] };
}

/** Each stored bit of a field, as its place in the value and its place in the whole. */
export const placesOf = ({ pieces }) =>
  pieces.flatMap(({ offset, bits, from }) => count(bits).map((bit) => [from + bit, offset + bit]));

/** A field's number, read one bit at a time. */
export function fieldIn(whole, field) {
  const value = placesOf(field).reduce(
    (own, [bit, offset]) => own | (((whole >> BigInt(offset)) & 1n) << BigInt(bit)),
    0n,
  );
  return field.isSigned ? BigInt.asIntN(field.bits, value) : value;
}

export function withField(whole, field, value) {
  return placesOf(field).reduce(
    (own, [bit, offset]) =>
      (own & ~(1n << BigInt(offset))) | (((value >> BigInt(bit)) & 1n) << BigInt(offset)),
    whole,
  );
}

export function bytesFor({ bits, byteOrder }, whole) {
  const bytes = count(Math.ceil(bits / 8)).map((index) => Number((whole >> BigInt(8 * index)) & 255n));
  return byteOrder === 'big' ? bytes.reverse() : bytes;
}
