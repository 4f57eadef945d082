import { sum } from 'd3-array';
import { range } from '../../../engine/bits/word.ts';
import { DIGIT_DIFFERENCE } from '../../../engine/operators/borrowSave/units.ts';
import { DEFAULT_BLOCKS, PAIRS } from '../../../engine/operators/differences/carrySaveSad.ts';
import { DIFFERENCES } from '../../../engine/operators/differences/units.ts';
import type { Run } from '../../../engine/operators/run.ts';
import type { BoardsPanel } from '../../../figures/boards/data.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';
import { dotsPanel, levelSteps } from '../dots.ts';
import { bitsPanel } from '../figures.ts';
import { type Presentations, sharedBy } from '../presentation.ts';
import { portRow } from '../rows.ts';
import { summaryOf } from '../sentences.ts';

/** The bytes that the gates pass on are the first level's rows. */
function pairsPanel({ task, circuit, probes: [probe] }: Run): BoardsPanel {
  const passed = circuit.levels[0].rows.map(({ bits }) => sum(bits, (net, bit) => probe(net) << bit));
  const given = [task.a, task.b].map((word) =>
    range(PAIRS).map((pair) => Number((word >> BigInt(8 * (PAIRS - 1 - pair))) & 255n)),
  );
  const cells = range(2 * PAIRS).map((row) => ({
    text: String(given[row % 2][row >> 1]),
    hue: (row >> 1) / PAIRS,
  }));
  const results = cells.map((cell, row) =>
    cell.text === String(passed[row]) ? cell : { text: String(passed[row]), shade: 40 },
  );
  const shape = { top: 0, columns: 2, rows: PAIRS, cellWidth: 2 };
  return {
    kind: 'boards',
    title: 'The pairs',
    boards: [
      { ...shape, name: 'a and b', left: 0, cells },
      { ...shape, name: 'To the tree', left: 5, cells: results },
    ],
    frames: [],
    legend: [{ name: 'Inverted: 255 − x', shade: 40 }],
  };
}

function sadFigure(run: Run): PanelFigure {
  const dots = dotsPanel(run);
  const steps = [...levelSteps(run, dots), { sentence: summaryOf(run), time: Infinity }];
  return {
    panels: [
      [pairsPanel(run), dots],
      [bitsPanel('The result, with the offset of 4096 removed', [portRow(run, 'y')])],
    ],
    shares: [0.4, 0.6],
    steps: steps.map((step, frame) => ({ ...step, frame })),
    opensAt: run.trace ? undefined : 0,
    hint: 'Play to add the rows. Click a bit of the result to trace it.',
  };
}

export const DIFFERENCE_PRESENTATIONS: Presentations = {
  ...sharedBy([...DIFFERENCES, DIGIT_DIFFERENCE], {
    examples: [{ title: 'Four pixels from Khan (2010)', edit: { a: '95 30 115 10', b: '35 191 50 47' } }],
  }),
  'csi-sad': {
    picture: sadFigure,
    examples: [
      { title: 'The largest sum', edit: { a: `0x${'FF'.repeat(PAIRS)}`, b: '0' } },
      { title: 'Equal blocks', edit: { a: DEFAULT_BLOCKS.a, b: DEFAULT_BLOCKS.a } },
    ],
  },
};
