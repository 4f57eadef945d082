import { BORROW_SAVE_UNITS, FIGURE_5_2 } from '../../../engine/operators/borrowSave/units.ts';
import { LONGEST_CARRY } from '../adders/presentations.ts';
import { DENSE } from '../multipliers/presentations.ts';
import { type Presentations, sharedBy } from '../presentation.ts';
export const BORROW_SAVE_PRESENTATIONS: Presentations = {
  ...sharedBy(BORROW_SAVE_UNITS[0], {
    examples: [
      { title: 'The thesis’s sum', edit: FIGURE_5_2 },
      { title: 'Flip one digit, beside binary', edit: { ...LONGEST_CARRY, view: 'rivals', flipped: 'b0' } },
    ],
  }),
  'borrow-save-multiplier': {
    cover: { ...DENSE, sign: 'signed' },
    examples: [{ title: 'Signed', edit: { sign: 'signed' } }],
  },
};
