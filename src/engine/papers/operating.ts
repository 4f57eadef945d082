import { hexDigits } from '../bits/word.ts';
import { unitNamed } from '../operators/catalogue.ts';
import { DEFAULT_OPERATORS, type Edit, SIGN_MODES } from '../operators/setup.ts';
import { taskFor } from '../operators/task.ts';
import { portRow } from '../operators/view/rows.ts';
import { type Run, runOf } from '../operators/view/run.ts';

/** Short ways for a check to run a unit's gates. */

export function running(id: string, edit: Edit = {}): Run {
  return runOf(unitNamed(id), taskFor(unitNamed(id), { ...DEFAULT_OPERATORS, ...edit }));
}

/** The last cycle's result, digit by digit from the left. */
export function resultDigits(run: Run): string {
  return [...(portRow(run, 'y').frames.at(-1)?.digits ?? '')].reverse().join('');
}

export function resultHex(id: string, edit?: Edit): string {
  const digits = resultDigits(running(id, edit));
  return hexDigits(BigInt(`0b${digits}`), digits.length);
}

/** The last cycle's lanes, from the left. */
export function resultLanes(id: string, edit?: Edit): string[] {
  return (portRow(running(id, edit), 'y').frames.at(-1)?.lanes ?? [])
    .map(({ text }) => text.replace('−', '-'))
    .reverse();
}

/** Every result of a unit with a clock, in order. */
export function resultsInTime(id: string, edit: Edit): string {
  const run = running(id, edit);
  return portRow(run, 'y')
    .frames.flatMap(({ lanes }, cycle) => (run.beats[cycle].expected ? lanes[0].text : []))
    .join(', ');
}

export const inEachSignMode = (resultFor: (signs: (typeof SIGN_MODES)[number]) => string) =>
  SIGN_MODES.map(resultFor).join(', ');
