import type { Outcome } from '../../engine/errors.ts';
import type { Progress, Work } from '../../engine/turns.ts';
import type { Action } from '../../figures/data.ts';
import type { PanelFigure } from '../../figures/panels/data.ts';
import type { Edit, Field } from '../../ui/form/data.ts';

export interface Analysis {
  figure: PanelFigure;
  /** Fields that can only be made once the input has been read. */
  fields?: Field[];
  actions?: Action[];
  /** Programs that can be opened in the Stepper. */
  runs?: {
    label: string;
    run: { isa: string; source: string; inputs: string; shownAs: string; lane: number };
  }[];
}

/** All that a page shows of one subject. While the input has a mistake, it has no analysis. */
export interface TopicView extends Partial<Analysis> {
  subject: string;
  title: string;
  summary: string;
  fields: Field[];
  examples: { title: string; edit: Edit }[];
  /** Set while the analysis is under way. */
  progress?: Progress;
}

/** Until its analysis is done, it reports the form with its progress. */
export type TopicWork = Work<Outcome<TopicView>, TopicView>;
