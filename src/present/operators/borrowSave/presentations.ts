import { BORROW_SAVE_UNITS, FIGURE_5_2 } from '../../../engine/operators/borrowSave/units.ts';
import type { BitsPanel } from '../../../figures/bits/data.ts';
import { LONGEST_CARRY } from '../adders/presentations.ts';
import { type Presentations, sharedBy } from '../presentation.ts';

/** Three representations of 23, lowest digit first. */
export function representationsPanel(): BitsPanel {
  const rows = ['111010', 'T00110', 'T00T01'].map((digits, row) => ({
    name: '',
    frames: [{ digits, lanes: [{ from: 0, bits: digits.length, text: '', hue: 0.55 + 0.15 * row }] }],
  }));
  return { kind: 'bits', title: 'Signed digits', columns: 6, rows };
}

export const BORROW_SAVE_PRESENTATIONS: Presentations = {
  ...sharedBy(BORROW_SAVE_UNITS[0], {
    examples: [
      { title: 'The example of Khan (2010)', edit: FIGURE_5_2 },
      {
        title: 'Flip one digit, and compare with binary',
        edit: { ...LONGEST_CARRY, view: 'rivals', flipped: 'b0' },
      },
    ],
  }),
  'borrow-save-multiplier': {
    examples: [{ title: 'Signed', edit: { sign: 'signed' } }],
  },
};
