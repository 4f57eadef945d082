import { range } from '../../bits/word.ts';
import type { BitRow, Sheet } from '../../sheets/types.ts';
import { type Format, lanesOf, MULTIMEDIA } from '../sizes.ts';
import type { Study, Task } from '../unit.ts';

export const POWERS_OF_TWO: Format = { width: 32, sizes: [8, 16, 32] };

const sizeFor = ({ sizes }: Format, pixel: number) => sizes.find((size) => size >= pixel) as number;

/** The share of a word, in percent, that pixels fill in the smallest lanes that hold them. */
export function utilisation(format: Format, pixel: number): number {
  return (100 * Math.floor(format.width / sizeFor(format, pixel)) * pixel) / format.width;
}

function sheet({ setup: { pixel } }: Task): Sheet {
  const formats = [POWERS_OF_TWO, MULTIMEDIA];
  const rows = formats.map((format): BitRow => {
    const size = sizeFor(format, pixel);
    const lanes = lanesOf(format.width, size).map((lane, index, all) => ({
      ...lane,
      text: `${pixel} of ${size} bits`,
      hue: index / all.length,
    }));
    const digits = range(format.width)
      .map((bit) => Number(bit < lanes.length * size && bit % size < pixel))
      .join('');
    return { name: `${format.width} bits`, showsValues: true, frames: [{ digits, lanes }] };
  });
  const curves = formats.map((format) => ({
    name: `${format.width} bits`,
    points: range(POWERS_OF_TWO.width).map((index): [number, number] => [
      index + 1,
      utilisation(format, index + 1),
    ]),
  }));
  const [usual, ours] = formats.map(
    (format) =>
      `${Math.floor(format.width / sizeFor(format, pixel))} of them, and is ${Number(utilisation(format, pixel).toFixed(1))}% full`,
  );
  return {
    panels: [
      [{ kind: 'bits', title: 'The bits that pixels fill', columns: MULTIMEDIA.width, rows }],
      [
        {
          kind: 'plot',
          title: 'Share of the word in use, in percent',
          across: 'bits in a pixel',
          curves,
          marked: [pixel, utilisation(MULTIMEDIA, pixel)],
        },
      ],
    ],
    steps: [
      {
        sentence: `With pixels of ${pixel} bits, the usual word holds ${usual}. Khan’s holds ${ours}.`,
        frame: 0,
        time: 0,
      },
    ],
    hint: 'A 32-bit word has lanes of 8, 16 or 32 bits. Khan’s has lanes of 8, 10, 12, 16 or 40.',
  };
}

export const FORMATS: Study = {
  id: 'khan-formats',
  title: 'Why 40 bits?',
  summary: 'Pixels have 8, 10, 12 or 16 bits, and lanes in powers of two waste much of a word on them.',
  signs: ['unsigned'],
  moreFields: ({ setup }) => [
    {
      kind: 'slider',
      name: 'pixel',
      label: 'Bits in a pixel',
      value: setup.pixel,
      least: 1,
      most: POWERS_OF_TWO.width,
    },
  ],
  sheet,
};
