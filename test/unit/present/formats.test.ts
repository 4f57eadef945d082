import { expect, test } from 'vitest';
import { formatKind } from '../../../src/figures/format/format.tsx';
import { momentAt } from '../../../src/figures/picture.ts';
import { FORMAT_EXAMPLES, RANGE_EXAMPLES } from '../../../src/present/formats/examples.ts';
import { DEFAULT_FORMATS } from '../../../src/present/formats/setup.ts';
import { formatsView } from '../../../src/present/formats/view.ts';

const EXAMPLES = [...Object.values(FORMAT_EXAMPLES).flat(), ...RANGE_EXAMPLES];
const viewOf = (setup) => formatsView({ ...DEFAULT_FORMATS, values: '', ...setup });
const wholeOf = ({ value }) => value.figure.blocks.find(({ kind }) => kind === 'word').value;
const exampleNamed = (words) => EXAMPLES.find(({ title }) => title.includes(words));

// The instructions are as the GNU assembler encodes them.
test.each([
  ['R-type', 0x40c58533n],
  ['I-type', 0xfd010113n],
  ['S-type', 0xfea42623n],
  ['B-type', 0xfcb51ae3n],
  ['U-type', 0x12345537n],
  ['J-type', 0x3b9000efn],
  ['single', BigInt(new Uint32Array(Float32Array.of(-6.25).buffer)[0])],
  ['754 half', 0x3e00n],
])('the example %s packs to its word', (words, whole) =>
  expect(wholeOf(viewOf(exampleNamed(words)))).toBe(whole),
);

test('the IPv4 example has a right checksum', () => {
  const halves = wholeOf(viewOf(exampleNamed('IPv4')))
    .toString(16)
    .match(/.{4}/g);
  expect(halves.reduce((sum, half) => sum + Number.parseInt(half, 16), 0) % 0xffff).toBe(0);
});

const AWKWARD = [
  { title: 'one bit', format: 'x:1' },
  { title: 'an odd big-endian width', format: 'a:s70 b[4:1] c:double', byteOrder: 'big' },
  { title: 'the most bits', format: 'a:1000 b:s24' },
];

test.each([...EXAMPLES, ...AWKWARD])('$title is drawn inside the picture in every view', (example) => {
  for (const view of ['layout', 'pack', 'unpack', 'convert']) {
    const { value, problems } = viewOf({ ...example, view, target: example.format });
    expect([problems, value.strays]).toEqual([[], []]);
    for (const width of [390, 1030]) {
      const { still, moving } = formatKind.draw(value.figure, {
        left: 0,
        top: 0,
        width,
        height: 560,
        zoom: 1,
        scale: 1,
      });
      const steps = value.figure.steps.length;
      const moments = [1, 2, 3, steps - 2, steps - 1].map((step) => momentAt(Math.max(0, step)));
      const centres = moments
        .flatMap((moment) => [...still(moment), ...moving(moment, 0.5)])
        .flatMap(({ centre, at }) => centre ?? at ?? []);
      expect(centres.filter(({ x, y }) => !(x >= 0 && x <= width && y >= 0 && y <= 560))).toEqual([]);
    }
  }
});

test.each(EXAMPLES)(
  'the rows of $title follow from one another by the operators that they name',
  (example) => {
    for (const { rows = [] } of viewOf({ ...example, view: 'pack' }).value.figure.steps.filter(
      (step) => step.rows?.length === 4,
    )) {
      const [value, mask, masked, shifted] = rows.map((row) => row.value);
      const [, operator, places] = /(<<|>>) (\d+)/.exec(rows[3].label);
      expect([rows[1].label, masked]).toEqual([`& 0x${mask.toString(16).toUpperCase()}`, value & mask]);
      expect(shifted).toBe(operator === '<<' ? masked << BigInt(places) : masked >> BigInt(places));
    }
  },
);

test('a value that does not fit is named, and the others stand', () => {
  const outcome = viewOf({ values: 'r = 32\ng = 1' });
  expect(outcome).toMatchObject({
    ok: true,
    problems: [{ field: 'values', line: 1, message: expect.stringContaining('0 to 31') }],
  });
  expect(wholeOf(outcome)).toBe(0x20n);
});

test('unpacking says when a constant is wrong', () => {
  const { figure } = viewOf({ view: 'unpack', format: 'x:4 magic:4=0xA', bytes: '0x5B' }).value;
  expect(figure.steps.at(-1).sentence).toMatch(/x = 5.*magic does not have its constant value/);
});

test('a long array says that the picture shows a part, and counts all of it', () => {
  const { figure, bars } = viewOf({ view: 'arrays', count: 1000, valueBits: 11 }).value;
  expect(figure.blocks[1].caption).toBe('The first 17 of 1,000 values');
  expect(bars.map(({ value }) => value)).toEqual([344, 500, 352]);
});

test('the chosen layout can be used as a format', () => {
  const { choice } = viewOf({ ...exampleNamed('date and a time'), view: 'choose' }).value;
  expect(viewOf({ format: choice }).value.format.bits).toBe(32);
});

test('the packed values are given as a number and as bytes', () => {
  const format = 'struct c { uint32_t en:1, mode:3; int32_t trim:6; uint32_t :2, div:12; uint8_t type; };';
  const values = 'en=1\nmode=5\ntrim=-7\ndiv=0xABC\ntype=200';
  expect(formatsView({ ...DEFAULT_FORMATS, format, values }).value.packedText).toBe(
    'Packed: 0xC8ABC39B. In memory: 9B C3 AB C8.',
  );
});

test('a hex number is not read as letters', () => {
  expect(formatsView({ ...DEFAULT_FORMATS, format: '0xDEADBEEF' }).problems[0].message).toMatch(/Unpack/);
});
