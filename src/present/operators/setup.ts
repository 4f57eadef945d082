import { DEFAULT_SETTINGS, forcesIn, type Settings } from '../../engine/operators/settings.ts';

export { forcesIn, SIGN_MODES } from '../../engine/operators/settings.ts';

/** Everything that the Circuits page saves. */

/** Links hold these ids. `rivals` is the view that compares designs. */
export const VIEWS = ['picture', 'blocks', 'rivals'] as const;
export const MAX_OPERAND_LENGTH = 200;
export const MAX_LIST_LENGTH = 8000;

export interface OperatorsSetup extends Settings {
  /** Empty for the gallery. */
  unit: string;
  view: (typeof VIEWS)[number];
  /** The block that is open, as names with slashes. */
  path: string;
}

export const DEFAULT_OPERATORS: OperatorsSetup = { unit: '', view: 'picture', path: '', ...DEFAULT_SETTINGS };

export type Edit = Partial<OperatorsSetup>;

/** With no `value`, the gate is released. */
export function withForce(forced: string, gate: string, value?: number): string {
  const forces = forcesIn(forced);
  if (value === undefined) forces.delete(gate);
  else forces.set(gate, value);
  return Array.from(forces, ([name, stuck]) => `${name}=${stuck}`).join(';');
}
