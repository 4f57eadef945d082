import { USE_DEFAULT } from '../../engine/text/useDefault.ts';
import type { Target } from '../../engine/vectoriser/options.ts';

/** Everything that the vectoriser saves. */

export const MAX_SOURCE_LENGTH = 4000;
export const MAX_DESCRIPTION_LENGTH = 30_000;

export type MachineEdits = Pick<VectoriserSetup, 'description' | 'off'>;

export interface VectoriserSetup {
  view: 'matching' | 'running';
  source: string;
  target: Target;
  /** In place of the target's own. */
  description: string;
  /** The names of instruction patterns that are not tried. */
  off: string;
  /** The edited descriptions and switched-off patterns of the other targets, until each is chosen again. */
  otherTargets: Partial<Record<Target, MachineEdits>>;
  /** What the arrays hold at the start. */
  data: 'seeded' | 'pictures';
}

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
export const DEFAULT_VECTORISER: VectoriserSetup = {
  view: 'matching',
  source: USE_DEFAULT,
  target: 'mmx',
  description: USE_DEFAULT,
  off: '',
  otherTargets: {},
  data: 'seeded',
};

const UNEDITED: MachineEdits = { description: USE_DEFAULT, off: '' };

export const isEdited = ({ description, off }: MachineEdits) => description !== USE_DEFAULT || off !== '';

/** Each target keeps its own edits. */
export function withTarget(setup: VectoriserSetup, target: Target): VectoriserSetup {
  if (target === setup.target) return setup;
  const { description, off } = setup;
  const { [target]: edits = UNEDITED, ...others } = setup.otherTargets;
  const otherTargets = isEdited(setup) ? { ...others, [setup.target]: { description, off } } : others;
  return { ...setup, ...edits, target, otherTargets };
}
