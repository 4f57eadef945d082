import { USUAL } from '../sheets/fields.ts';

/** Everything that the vectoriser saves. */

export const TARGETS = ['mmx', '486', 'sse', '3dnow'] as const;
export type Target = (typeof TARGETS)[number];
export const MAX_SOURCE_LENGTH = 4000;
export const MAX_DESCRIPTION_LENGTH = 30_000;

export interface VectoriserSetup {
  view: 'matching' | 'running';
  source: string;
  target: Target;
  /** In place of the target's own. */
  description: string;
  /** The names of instruction patterns that are not tried. */
  off: string;
  /** What the arrays hold at the start. */
  data: 'seeded' | 'pictures';
}

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
export const DEFAULT_VECTORISER: VectoriserSetup = {
  view: 'matching',
  source: USUAL,
  target: 'mmx',
  description: USUAL,
  off: '',
  data: 'seeded',
};
