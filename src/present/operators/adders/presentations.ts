import { range } from '../../../engine/bits/word.ts';
import { ADDERS } from '../../../engine/operators/adders/units.ts';
import { POWERS_OF_TWO, sizeFor, utilisation } from '../../../engine/operators/adders/utilisation.ts';
import { lanesOf, MULTIMEDIA } from '../../../engine/operators/sizes.ts';
import type { Task } from '../../../engine/operators/unit.ts';
import type { BitRow } from '../../../figures/bits/data.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';
import { type Example, type Presentations, sharedBy } from '../presentation.ts';

function utilisationFigure({ settings: { pixel } }: Task): PanelFigure {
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
  const [powersOfTwo, ours] = formats.map(
    (format) =>
      `${Math.floor(format.width / sizeFor(format, pixel))} of them, and is ${Number(utilisation(format, pixel).toFixed(1))}% full`,
  );
  return {
    panels: [
      [{ kind: 'bits', title: 'The bits that pixels use', columns: MULTIMEDIA.width, rows }],
      [
        {
          kind: 'plot',
          title: 'Utilisation of the word, in percent',
          across: 'bits in a pixel',
          curves,
          marked: [pixel, utilisation(MULTIMEDIA, pixel)],
        },
      ],
    ],
    steps: [
      {
        sentence: `With pixels of ${pixel} bits, a 32-bit word holds ${powersOfTwo}. The 40-bit word holds ${ours}.`,
        frame: 0,
        time: 0,
      },
    ],
    hint: 'A 32-bit word has lanes of 8, 16 or 32 bits. The word of Khan (2010) has lanes of 8, 10, 12, 16 or 40.',
  };
}

export const LONGEST_CARRY = { size: 40, a: '0xFFFFFFFFFF', b: '0x0000000001' };
const EXAMPLES: Example[] = [
  { title: 'A carry crosses a lane boundary', edit: { forced: 'Ctrl0=1' } },
  { title: 'The longest carry chain', edit: LONGEST_CARRY },
  { title: 'Three pixels of 12 bits', edit: { size: 12, a: '4000 2047 100', b: '200 1 3996' } },
  { title: 'Signed subtraction', edit: { op: 'sub', sign: 'signed' } },
];

export const ADDER_PRESENTATIONS: Presentations = {
  ...sharedBy(
    ADDERS.map(([wide]) => wide),
    { examples: EXAMPLES },
  ),
  ...sharedBy(
    ADDERS.flatMap((forms) => forms.slice(1)),
    { examples: EXAMPLES.slice(0, 1) },
  ),
  'khan-formats': { figure: utilisationFigure },
};
