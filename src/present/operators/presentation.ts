import type { Run } from '../../engine/operators/run.ts';
import type { Settings } from '../../engine/operators/settings.ts';
import type { CatalogueEntry, Task } from '../../engine/operators/unit.ts';
import type { PanelFigure } from '../../figures/panels/data.ts';
import type { Field } from '../../ui/form/data.ts';
import type { Edit } from './setup.ts';

export type Example = { title: string; edit: Edit };

/** What the page shows of a unit or a study beyond its definition. A unit needs none of it. */
export interface Presentation {
  examples?: Example[];
  /** For its parameters, in place of the common labels. */
  labels?: Partial<Record<keyof Settings, string>>;
  /** These follow the fields of its parameters. */
  fields?: Field[];
  /** In place of the picture that its circuit gives. */
  picture?: (run: Run) => PanelFigure;
  /** A study has no circuit, so it must have this. */
  figure?: (task: Task) => PanelFigure;
  /** What it does in place of a mode that it refuses. */
  warning?: (task: Task) => string | undefined;
}

/** By id. */
export type Presentations = Record<string, Presentation>;

export function sharedBy(units: readonly CatalogueEntry[], presentation: Presentation): Presentations {
  return Object.fromEntries(units.map(({ id }) => [id, presentation]));
}
