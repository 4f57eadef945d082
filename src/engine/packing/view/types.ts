import type { Problem } from '../../errors.ts';
import type { Edit, Field, Press, Sheet } from '../../sheets/types.ts';
import type { PanelId } from '../setup.ts';

export interface Findings {
  sheet: Sheet;
  /** Fields that can only be made once the input has been read. */
  fields?: Field[];
  actions?: Press[];
  /** Programs that can be opened in the Stepper. */
  runs?: {
    label: string;
    run: { isa: string; source: string; inputs: string; shownAs: string; lane: number };
  }[];
}

export interface PackingView extends Partial<Findings> {
  panel: PanelId;
  title: string;
  summary: string;
  fields: Field[];
  examples: { title: string; edit: Edit }[];
  problem?: Problem;
}
