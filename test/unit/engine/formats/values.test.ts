import { describe, expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { parseFormat } from '../../../../src/engine/formats/parseFormat.ts';
import { readValues } from '../../../../src/engine/formats/values.ts';
import { fieldNumber, parseValue, valueText } from '../../../../src/engine/subwords/fieldValues.ts';
import {
  bytesOf,
  packFields,
  segmentsOf,
  unpackFields,
  wholeOf,
} from '../../../../src/engine/subwords/format.ts';
import {
  boundaryRange,
  withBoundary,
  withNewField,
  withoutField,
  withSegmentMoved,
} from '../../../../src/engine/subwords/formatEdits.ts';
import { formatAsList } from '../../../../src/engine/subwords/formatList.ts';
import { valuesAsText } from '../../../../src/engine/subwords/valueList.ts';

const fieldOf = (text) => parseFormat(text).fields[0];
const errorOf = (work) => {
  try {
    work();
  } catch (error) {
    return error;
  }
};

/** A list, with the owner of each of its bits from the left. */
function randomList(rng) {
  const types = [
    (n) => n,
    (n) => `s${n}`,
    (n) => `q${Math.ceil(n / 2)}.${Math.floor(n / 2)}`,
    (n) => `${n}{off, on}`,
  ];
  const entries = Array.from({ length: rng.between(1, 12) }, (_, index) => {
    const [name, bits] = [`f${index}`, rng.between(1, 70)];
    const run = (high, low) => Array.from({ length: high - low + 1 }, (_, step) => [name, high - step]);
    const cut = rng.between(1, Math.max(1, bits - 1));
    if (bits > 1 && index % 3 === 1)
      return [
        [`${name}[${bits - 1}:${cut}]:s${bits}`, run(bits - 1, cut)],
        [`${name}[${cut - 1}:0]`, run(cut - 1, 0)],
      ];
    return [
      [`${name}:${rng.pick(types)(bits)}`, run(bits - 1, 0)],
      ...(index % 4 === 3 ? [['_:2', [[], []]]] : []),
    ];
  }).flat();
  const shuffled = rng.permutation(entries.length).map((index) => entries[index]);
  return { text: shuffled.map(([text]) => text).join(' '), owners: shuffled.flatMap(([, owners]) => owners) };
}

test('packing puts each bit where the list says, and unpacking undoes it, through bytes and text', () => {
  const rng = new Rng(20);
  for (let trial = 0; trial < 200; trial++) {
    const { text, owners } = randomList(rng);
    const format = parseFormat(text, { byteOrder: rng.pick(['little', 'big']) });
    const values = format.fields.map(({ bits }) => rng.mask(bits));
    const byName = Object.fromEntries(format.fields.map(({ name }, index) => [name, values[index]]));
    const digits = owners.map(([name, bit]) => (name ? (byName[name] >> BigInt(bit)) & 1n : 0)).join('');
    const whole = packFields(format, values);
    expect(whole).toBe(BigInt(`0b${digits}`));
    expect(unpackFields(format, wholeOf(format, bytesOf(format, whole)))).toEqual(values);
    const typed = valuesAsText(
      format.fields.map((field, index) => ({ name: field.name, value: valueText(field, values[index]) })),
    );
    expect(readValues(format, typed)).toMatchObject({ values, problems: [] });
    expect(parseFormat(formatAsList(format)).fields).toEqual(format.fields);
  }
});

describe('values', () => {
  // From IEEE 754, and for FP8 from Micikevicius and others (2022), table 1.
  test.each([
    ['half', '65504', 0x7bffn],
    ['half', '0.1', 0x2e66n],
    ['half', '6e-8', 0x0001n],
    ['half', '-inf', 0xfc00n],
    // Just above a tie, by less than a double can tell.
    ['half', '1.00048828125000000000001', 0x3c01n],
    ['half', '1.00048828125', 0x3c00n],
    ['bfloat16', '3.140625', 0x4049n],
    ['e4m3', '448', 0x7en],
    ['e4m3', '0.001953125', 0x01n],
    ['e4m3', 'nan', 0x7fn],
    ['e5m2', '57344', 0x7bn],
    ['float', '-0', 0x80000000n],
    ['q4.4', '-1.75', 0xe4n],
    ['uq1.7', '0.3', 38n],
    ['s12', '0xFFF', 0xfffn],
    ['3{a, b = 6, c}', 'c', 7n],
  ])('%s reads %s', (type, text, bits) => expect(parseValue(fieldOf(`x:${type}`), text)).toBe(bits));

  test('floats and doubles are read and shown as JavaScript has them', () => {
    const [rng, view] = [new Rng(3), new DataView(new ArrayBuffer(8))];
    const [single, double] = [fieldOf('x:float'), fieldOf('x:double')];
    for (let trial = 0; trial < 300; trial++) {
      view.setBigUint64(0, rng.mask(64) & ~(1n << 52n));
      expect(parseValue(double, String(view.getFloat64(0)))).toBe(view.getBigUint64(0));
      view.setUint32(0, view.getUint32(0) & ~(1 << 23));
      expect(fieldNumber(single, BigInt(view.getUint32(0)))).toBe(view.getFloat32(0));
      expect(Math.fround(Number(valueText(single, BigInt(view.getUint32(0))).replace('−', '-')))).toBe(
        view.getFloat32(0),
      );
    }
  });

  test.each([
    ['r:5', '32', '0 to 31'],
    ['r:s5', '16', '−16 to 15'],
    ['r:5', '1.5', 'not a whole number'],
    ['r[12:1]:s13', '3', '−4096 to 4094 in steps of 2'],
    ['r:q4.4', '8', '−8 to 7.9375'],
    ['r:e4m3', '480', '−448 to 448'],
    ['r:e4m3', 'inf', '−448 to 448'],
    ['r:7=0x63', '1', 'only 0x63'],
  ])('%s refuses %s, and names its range', (list, text, range) =>
    expect(errorOf(() => parseValue(fieldOf(list), text)).message).toContain(range),
  );
});

describe('lists', () => {
  test.each([
    ['r:5 g:6 r:5', 9, /already a field/],
    ['a@7:4 b@4:0', 7, /overlaps “a” at bit 4/],
    ['a@7:4 b:4', 7, /every field must/],
    ['r:5 g', 5, /has no width/],
    ['r:5 g:x7', 5, /not a type/],
    ['i[3:0] i[7:5]', 1, /No piece holds bit 4/],
    ['a:1000 b:25', 8, /limit of 1,024/],
    ['a:99999999999999', 1, /limit of 1,024/],
    ['m:1{a, b, c}', 1, /does not fit/],
    ['r:5 ?', 5, /not a field/],
  ])('%s is refused at its place', (text, column, message) =>
    expect(errorOf(() => parseFormat(text))).toMatchObject({
      name: 'BitloomError',
      column,
      message: expect.stringMatching(message),
    }),
  );

  test('a datasheet’s lines name their bits, from either end', () => {
    const text = '15:12 mode  the kind of transfer\n[7] enable\nBits 3-0: count';
    const offsets = (options) => parseFormat(text, options).fields.map(({ offset }) => offset);
    expect([offsets({}), offsets({ numbering: 'msb0' })]).toEqual([
      [12, 7, 0],
      [0, 8, 12],
    ]);
  });

  test('edits keep names and types', () => {
    const format = parseFormat('"a ""b""":s4 _:2 c:half d:2{x, y, z}');
    const segments = segmentsOf(format);
    const flat = (layout) => formatAsList(layout).replace('\n', ' ');
    expect([0, 1].map((index) => boundaryRange(format, segments[index], segments[index + 1]))).toEqual([
      [19, 23],
      undefined,
    ]);
    expect(flat(withBoundary(format, 0, 22))).toBe('"a ""b""":s2 _:4 c:half d:2{x, y, z}');
    expect(flat(withSegmentMoved(format, 3, 0))).toBe('d:2{x, y, z} "a ""b""":s4 _:2 c:half');
    expect(flat(withNewField(withoutField(format, 0), 'e'))).toBe('e:2 c:half d:2{x, y, z}');
  });
});
