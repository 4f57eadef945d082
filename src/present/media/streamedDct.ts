import { forwardDct } from '../../engine/dialects/csi/dct.ts';
import { addressName } from '../../engine/machine/memory.ts';
import { FRAMES, halfwordsEntry } from '../../engine/media/csi/kernels.ts';
import { variant } from '../../engine/programs/listing.ts';
import { finished } from '../../engine/programs/run.ts';
import { runOf, stepsOf } from '../topics/panels.ts';
import type { Analysis } from '../topics/types.ts';
import type { MediaSetup } from './setup.ts';
import { blank, board, HUES, halfwordsAt, numberCell, pixelCell, pixelsAt } from './topic.ts';

/** s-FDCT or s-IDCT, on one block. */
export function transformed({ op }: MediaSetup): Analysis {
  const pixels = [...pixelsAt(56, 176, 8, 8, 2)];
  const isForward = op === 's-FDCT';
  const given = isForward ? pixels : forwardDct(pixels);
  const lines = [
    `LD SGR1, ${addressName(FRAMES[0])}`,
    `LD SGR2, ${addressName(FRAMES[1])}`,
    `${op} SGR2, SGR1`,
  ];
  const program = variant('', lines, halfwordsEntry(FRAMES[0], given));
  const machine = finished('csi', program);
  const made = halfwordsAt(machine, FRAMES[1], 64);
  const cellsOf = (values: number[], arePixels: boolean) =>
    values.map((value) =>
      arePixels
        ? pixelCell(Math.max(0, value))
        : numberCell(value, Math.abs(value) >= 16 ? HUES.work : undefined),
    );
  const names = isForward ? ['Pixels', 'Coefficients'] : ['Coefficients', 'Pixels'];
  return {
    figure: {
      panels: [
        [
          {
            kind: 'boards',
            title: lines[2],
            boards: [
              board(names[0], [0, 0], 8, cellsOf(given, isForward)),
              board(names[1], [9, 0], 8, blank(64)),
            ],
            frames: [
              { changes: [] },
              {
                changes: cellsOf(made, !isForward).map((cell, at) => ({ at: [1, at], cell, from: [0, at] })),
              },
            ],
          },
        ],
      ],
      steps: stepsOf([
        'A transform takes its 64 halfwords at once, and has no sections.',
        `${op} takes ${machine.scheduler.latest.latency} cycles. ${(isForward ? made : given).filter((value) => Math.abs(value) >= 16).length} of the coefficients, in colour, are 16 or more in size.`,
      ]),
      hint: '',
    },
    runs: [runOf('Open in the Stepper', 'csi', program, 16)],
  };
}
