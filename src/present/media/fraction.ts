import { range } from '../../engine/bits/word.ts';
import { memoryEntry } from '../../engine/machine/memoryEntry.ts';
import { padded } from '../../engine/media/spu/idct.ts';
import { PIXEL_ROW } from '../../engine/media/tm3270/kernels.ts';
import { variant } from '../../engine/programs/listing.ts';
import { finished } from '../../engine/programs/run.ts';
import { lanesFromLeft } from '../../engine/subwords/layout.ts';
import type { BoardsPanel } from '../../figures/boards/data.ts';
import { runOf, stepsOf } from '../topics/panels.ts';
import { blank, board, choice, HUES, numbersIn, pixelCell, slider, type Topic, textField } from './topic.ts';

const [PIXEL_WIDTH, SAMPLE_TOP] = [2, 4];

export const FRACTION: Topic = {
  title: 'A load that interpolates',
  summary:
    'Motion seldom moves by whole pixels. These loads mix each pixel with the next, f sixteenths of the way, before the word reaches a register.',
  defaults: () => ({ pixels: PIXEL_ROW.join(' ') }),
  fields: (setup) => [
    choice(setup, 'load', 'Load', { LD_FRAC8: 'LD_FRAC8', LD_PACKFRAC8: 'LD_PACKFRAC8' }),
    slider(setup, 'fraction', 'Sixteenths, f'),
    textField('pixels', 'Eight pixels'),
  ],
  examples: { 'Half a pixel': { fraction: 8 }, 'Half the width': { load: 'LD_PACKFRAC8', fraction: 8 } },
  analyse({ load, fraction, pixels: text }) {
    const pixels = padded(numbersIn('pixels', text, 8, [0, 255]), 8);
    const line = `${load} r2 r3 -> r10`;
    const program = variant(
      '',
      [line],
      'r2 = 0x100',
      `r3 = ${fraction}`,
      memoryEntry({ address: 0x100, bytes: Uint8Array.from(pixels) }),
    );
    const samples = lanesFromLeft(finished('tm3270', program).readNamed('r10'), 32, 8);
    const step = load === 'LD_FRAC8' ? 1 : 2;
    const weights = [16 - fraction, fraction];
    const panel: BoardsPanel = {
      kind: 'boards',
      title: `${line}, with f = ${fraction}`,
      boards: [
        board('Memory', [0, 0], 8, pixels.map(pixelCell), { cellWidth: PIXEL_WIDTH }),
        ...samples.map((_, lane) =>
          board('', [PIXEL_WIDTH * (step * lane + fraction / 16 + 0.2), SAMPLE_TOP], 1, blank(1), {
            cellWidth: 0.6 * PIXEL_WIDTH,
          }),
        ),
      ],
      frames: samples.map((sample, lane) => ({
        changes: [{ at: [1 + lane, 0], cell: pixelCell(sample), from: [0, step * lane] }],
      })),
      wires: range(4).flatMap((lane) =>
        weights.map((weight, next) => ({
          from: [0, step * lane + next],
          to: [1 + lane, 0],
          text: `${weight}/16`,
          hue: weight > 0 ? [HUES.work, HUES.fetch][next] : undefined,
        })),
      ),
      slider: {
        sliding: {
          label: 'The fraction',
          now: fraction,
          min: 0,
          edits: range(16).map((own) => ({ fraction: own })),
        },
        left: PIXEL_WIDTH / 2,
        top: SAMPLE_TOP + 1.1,
        pitch: PIXEL_WIDTH / 16,
      },
    };
    const sentences = samples.map((sample, lane) => {
      const products = weights.map((weight, next) => `${pixels[step * lane + next]} × ${weight}`);
      return `Byte ${lane} is (${products.join(' + ')} + 8) >> 4 = ${sample}.`;
    });
    return {
      figure: {
        panels: [[panel]],
        steps: stepsOf([...sentences, `One operation leaves ${samples.join(' ')} in r10.`]),
        hint: 'Drag the yellow handle to move the sample points.',
      },
      runs: [runOf('Open in the Stepper', 'tm3270', program)],
    };
  },
};
