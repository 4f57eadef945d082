import { DEFAULT_MICROPROGRAM } from '../../../engine/operators/softSimd/microprogram.ts';
import { DOUBLING_MODES, type Mode, NEIGHBOURING_MODES } from '../../../engine/operators/softSimd/packer.ts';
import { packingIn } from '../../../engine/operators/softSimd/packerUnits.ts';
import { SOFT_ADDERS } from '../../../engine/operators/softSimd/units.ts';
import { type Presentation, type Presentations, sharedBy } from '../presentation.ts';
import { MAX_LIST_LENGTH } from '../setup.ts';
import { baselinesFigure } from './baselines.ts';
import { convolutionFigure } from './convolution.ts';
import { multiplicationFigure } from './multiplication.ts';
import { wiresFigure } from './packer.ts';
import { programFigure, timelineFigure } from './pipeline.ts';
import { widthsFigure } from './widths.ts';

const packerPresentation = (modes: readonly Mode[]): Presentation => ({
  picture: (run) => wiresFigure(run, packingIn(run.task, modes)),
  examples: [
    { title: 'Across both registers', edit: { start: 3 } },
    { title: 'Narrowing', edit: { to: 8, start: 2 } },
  ],
});

export const SOFT_SIMD_PRESENTATIONS: Presentations = {
  ...sharedBy(SOFT_ADDERS, {
    examples: [
      { title: 'Subtract: each guard bit generates a carry', edit: { op: 'sub' } },
      { title: 'With the mask off', edit: { forced: 'Mask=0' } },
      { title: 'Uneven lanes', edit: { mask: '0x7FEFBF7F7BDB' } },
      { title: 'Sixteen lanes of 3 bits', edit: { size: 3 } },
    ],
  }),
  'soft-packer': packerPresentation(NEIGHBOURING_MODES),
  'soft-packer-29': packerPresentation(DOUBLING_MODES),
  'soft-pipeline': { picture: timelineFigure },
  'soft-pipeline-program': {
    picture: programFigure,
    fields: [
      {
        kind: 'text',
        name: 'words',
        label: 'Program, a line for each cycle',
        defaultValue: DEFAULT_MICROPROGRAM,
        limit: MAX_LIST_LENGTH,
        rows: 12,
        hint: 'A line is a lane size, a colon, and parts between semicolons: mem = its lanes; r1 = mem; r4 = -mem >> 2 + r1; r4 = pack 8 to 12 from 0. A sum reads 0, mem, r1 or r4, and writes r2, r3, r4 or out. The packer reads r2 and r3.',
      },
    ],
  },
  'soft-multiplication': {
    figure: multiplicationFigure,
    examples: [
      { title: 'A run of ones costs two digits', edit: { multiplier: 31, bits: 6 } },
      { title: 'The worst case', edit: { multiplier: 85 } },
      { title: 'A run of zeros longer than the shifter', edit: { multiplier: 1 } },
    ],
  },
  'soft-convolution': {
    figure: convolutionFigure,
    labels: { bits: 'Bits in a weight' },
    examples: [{ title: 'Too wide to sum', edit: { size: 24 } }],
  },
  'soft-widths': { figure: widthsFigure, examples: [{ title: 'Allow 10%', edit: { tolerance: 10 } }] },
  'soft-baselines': { figure: baselinesFigure },
};
