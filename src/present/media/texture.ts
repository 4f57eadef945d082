import { sum } from 'd3-array';
import { range } from '../../engine/bits/word.ts';
import { memoryEntry } from '../../engine/machine/memoryEntry.ts';
import { runUpTo } from '../../engine/media/tm3270/counting.ts';
import { PLACES, textureCode } from '../../engine/media/tm3270/texture.ts';
import { machineFor } from '../../engine/programs/run.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import { counted, listed, withCommas } from '../../engine/text/phrases.ts';
import type { BoardFrame } from '../../figures/boards/data.ts';
import { bars, countBar, extra, runOf, stepsOf } from '../topics/panels.ts';
import type { MediaSetup } from './setup.ts';
import {
  blank,
  board,
  choice,
  HUES,
  halfwordsAt,
  numberCell,
  ON_OR_OFF,
  pixelCell,
  pixelsAt,
  slider,
  type Topic,
} from './topic.ts';

/** The board that each stage fills. The run lengths have none. */
const BOARDS: Record<string, number> = {
  Difference: 2,
  DCT: 3,
  Quantise: 4,
  Dequantise: 5,
  IDCT: 6,
  Reconstruct: 7,
};
const NAMES = [
  'This block',
  'Prediction',
  'Difference',
  'DCT',
  'Quantised',
  'Dequantised',
  'Inverse DCT',
  'Rebuilt',
];
const CELL_WIDTH = 1.75;
const placeOf = (index: number, inRow: number): [number, number] => [
  (index % inRow) * (8 * CELL_WIDTH + 0.8),
  Math.floor(index / inRow) * 9.4,
];

function encoded({ quantiser, skip, kept }: MediaSetup, blocks: Uint8Array[], isExtended: boolean) {
  const code = textureCode({ quantiser, skipsEmpty: skip === 'on', kept: Number(kept) }, isExtended);
  const program = code.finish(
    '',
    [],
    ...[PLACES.current, PLACES.prediction].map((address, index) =>
      memoryEntry({ address, bytes: blocks[index] }),
    ),
  );
  const machine = machineFor('tm3270', program);
  const stages = code.stages.map(({ name }, index) => ({
    name,
    ...runUpTo(machine, code.stages[index + 1]?.first),
    block: halfwordsAt(machine, PLACES.block, 64),
  }));
  const total = (count: 'operations' | 'words') => sum(stages, (stage) => stage[count]);
  return { program, machine, stages, operations: total('operations'), words: total('words') };
}

export const TEXTURE: Topic = {
  title: 'The texture pipeline',
  summary:
    'An encoder codes what its prediction missed, and then decodes that again, to see what the viewer will see. A larger Q keeps less.',
  fields: (setup) => [
    slider(setup, 'quantiser', 'Quantiser, Q'),
    choice(setup, 'skip', 'Skip if empty', ON_OR_OFF),
    choice(setup, 'kept', 'Keep', { 64: 'All 64', 48: 'The first 48' }),
    slider(setup, 'blockX', 'Across'),
    slider(setup, 'blockY', 'Down'),
  ],
  examples: {
    'Finely quantised': { quantiser: 16 },
    'Plain sky, which is skipped': { blockX: 3, blockY: 2, quantiser: 127 },
    'Without the finest detail': { kept: '48' },
  },
  analyse(setup) {
    const blocks = [0, 1].map((moved) => pixelsAt(8 * setup.blockX + 2 * moved, 8 * setup.blockY, 8, 8));
    const [before, after] = [false, true].map((isExtended) => encoded(setup, blocks, isExtended));
    const rebuilt = [...after.machine.memory.readBytes(PLACES.rebuilt, 64)];
    const runs = range(64)
      .map((index) => halfwordsAt(after.machine, PLACES.runs + 4 * index, 2))
      .filter(([, level]) => level !== 0);
    const frames = after.stages.map(({ name, block, words }): BoardFrame => {
      const to = BOARDS[name];
      const cells =
        name === 'Reconstruct'
          ? rebuilt.map(pixelCell)
          : block.map((value) =>
              numberCell(value, value === 0 ? undefined : value > 0 ? HUES.work : HUES.fetch),
            );
      return {
        changes: to && words > 0 ? cells.map((cell, at) => ({ at: [to, at], cell, from: [to - 1, at] })) : [],
      };
    });
    const sentences = after.stages.map(({ name, block, operations, words }) => {
      if (words === 0) return `“${name}” is skipped, since every level is 0.`;
      const detail =
        name === 'Run lengths'
          ? `The zigzag gives the pairs ${listed(runs.map((pair) => `(${pair.map(formatNumber).join(', ')})`)) || 'none'}: zeros passed, and a level.`
          : `${block.filter((value) => value !== 0).length} of the 64 values are not 0.`;
      return `“${name}” takes ${operations} slots in ${counted(words, 'cycle')}. ${name === 'Reconstruct' ? 'The prediction is added back.' : detail}`;
    });
    const worst = Math.max(...rebuilt.map((pixel, at) => Math.abs(pixel - blocks[0][at])));
    const max = Math.max(...before.stages.map(({ operations }) => operations));
    const barsFor = (title: string, { stages, operations }: typeof after, isOurs: boolean) =>
      bars(
        `${title}: ${withCommas(operations)} slots`,
        stages.map((stage) => countBar(stage.name, stage.operations, { isOurs })),
        max,
      );
    return {
      figure: {
        panels: [
          [
            {
              kind: 'boards',
              title: `One block, with Q = ${setup.quantiser}`,
              boards: NAMES.map((name, index) =>
                board(
                  name,
                  placeOf(index, 4),
                  8,
                  blocks[index] ? Array.from(blocks[index], pixelCell) : blank(64),
                  { cellWidth: CELL_WIDTH, upright: placeOf(index, 3) },
                ),
              ),
              frames: [{ changes: [] }, ...frames],
            },
          ],
          [extra(barsFor('Older TriMedia', before, false)), barsFor('TM3270', after, true)],
        ],
        steps: stepsOf([
          'The prediction is the same picture, two pixels to the right.',
          ...sentences,
          `The block is coded in ${counted(runs.length, 'pair')}, and no pixel is more than ${worst} out. It took ${after.words} cycles, where the older operations take ${before.words}.`,
        ]),
        hint: 'Move Q, and play to follow the block.',
      },
      runs: [runOf('Open in the Stepper', 'tm3270', after.program, 16)],
    };
  },
};
