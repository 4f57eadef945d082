import { DEFAULT_AREAS, tiledWith } from '../../../engine/operators/reconfigurable/areas.ts';
import { DSP_BLOCKS } from '../../../engine/operators/reconfigurable/doubleMultiplierUnits.ts';
import { addsAll } from '../../../engine/operators/reconfigurable/expandableUnits.ts';
import {
  gatedPipelineId,
  PIPELINE_WIDTHS,
} from '../../../engine/operators/reconfigurable/fixedWidthUnits.ts';
import { ACCUMULATORS } from '../../../engine/operators/reconfigurable/flexibleUnits.ts';
import { VARIABLE_PRECISION } from '../../../engine/operators/reconfigurable/variablePrecisionUnits.ts';
import { datapathFigure } from '../figures.ts';
import { type Presentations, sharedBy } from '../presentation.ts';
import { MAX_LIST_LENGTH } from '../setup.ts';
import { multipliersFigure } from './comparison.ts';
import { blockFigure, matrixFigure } from './doubleMultiplier.ts';
import { accumulatingFigure, configuredFigure } from './expandable.ts';
import { errorsFigure, gatingFigure } from './fixedWidth.ts';
import { fabricFigure } from './flexible.ts';
import { macrosFigure } from './variablePrecision.ts';
export const RECONFIGURABLE_PRESENTATIONS: Presentations = {
  'haynes-fabric': {
    picture: fabricFigure,
    labels: { signs: 'Signed in a new one' },
    fields: [
      {
        kind: 'text',
        name: 'words',
        label: 'Multipliers',
        defaultValue: DEFAULT_AREAS,
        limit: MAX_LIST_LENGTH,
        rows: 6,
        hint: 'A line for each: its corner, its size in blocks, u or s for a and for b, and the operands.',
      },
    ],
    examples: [
      { title: 'One of 16 × 16', edit: { words: '0,0 4x4 ss 0xB5C3 0xD36A' } },
      { title: 'Sixteen of 4 × 4', edit: { words: tiledWith(1) } },
      { title: 'The paper’s Figures 4 and 5', edit: { words: '0,0 2x2 uu 181 211\n2,0 2x3 ss -128 -2048' } },
      { title: 'A link that is cut at one end', edit: { forced: 'Cl of 1,0=0' } },
    ],
  },
  ...sharedBy(ACCUMULATORS, {
    picture: (run) => ({ ...datapathFigure(run), opensAt: run.trace ? undefined : 2 }),
  }),
  'haynes-booth-mac': {
    picture: accumulatingFigure,
    warning: (task) =>
      task.op === 'whole' && !addsAll(task)
        ? 'An unsigned b needs the extra row for itself, so all of c cannot be added. Only its low half is.'
        : undefined,
    examples: [{ title: 'An unsigned b needs the extra row', edit: { signs: 'su' } }],
  },
  ...sharedBy(VARIABLE_PRECISION, { picture: macrosFigure }),
  ...sharedBy(
    VARIABLE_PRECISION.filter(({ id }) => !id.endsWith('x17')),
    {
      picture: macrosFigure,
      examples: [
        { title: 'Four products of bytes', edit: { op: '8x8' } },
        {
          title: 'Unsigned, wrongly sign-extended',
          edit: { signs: 'uu', a: '0xFFFFFFFF', b: '0xFFFFFFFF', forced: 'Sign flags=0' },
        },
      ],
    },
  ),
  'fixed-width-multiplier': {
    picture: errorsFigure,
    examples: [
      { title: 'Plain truncation', edit: { forced: 'Extra column=0' } },
      { title: 'One more column, with no compensation', edit: { forced: 'Compensation=0' } },
      { title: 'The largest error', edit: { a: '0x17', b: '0x9B' } },
      {
        title: 'Two 2 × 2, without the carry cut',
        edit: { op: 'CM4', a: '0x50', b: '0x50', forced: 'Carry cut=0' },
      },
    ],
  },
  ...Object.fromEntries(PIPELINE_WIDTHS.map((width) => [gatedPipelineId(width), { picture: gatingFigure }])),
  'haynes-booth-blocks': {
    picture: configuredFigure,
    examples: [
      { title: 'The same blocks as four multipliers', edit: { op: '8x8' } },
      { title: 'A block that is told the wrong place', edit: { forced: 'msEnd of 0,0=1' } },
    ],
  },
  'wang-multiplier': {
    picture: matrixFigure,
    examples: [
      { title: 'An unsigned b needs row 4', edit: { signs: 'su' } },
      { title: 'Unsigned, without row 4', edit: { signs: 'su', forced: 'Row 4=0' } },
    ],
  },
  ...sharedBy(DSP_BLOCKS, { picture: blockFigure }),
  'multipliers-compared': { figure: multipliersFigure },
};
