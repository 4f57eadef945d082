import { hexDigits } from '../bits/word.ts';
import { portNamed } from '../circuits/circuit.ts';
import { unitNamed } from '../operators/catalogue.ts';
import { digitAt, laneValues, type Run, runOf } from '../operators/run.ts';
import { type Settings, SIGN_MODES } from '../operators/settings.ts';
import { taskFor } from '../operators/task.ts';
import { formatNumber } from '../subwords/arithmetic.ts';

/** Short ways for a check to run a unit's gates. */

export function running(id: string, changes?: Partial<Settings>): Run {
  return runOf(unitNamed(id), taskFor(unitNamed(id), changes));
}

const resultsOf = (run: Run) =>
  run.probes.map((probe) => laneValues(run, portNamed(run.circuit, 'y'), probe));

/** The last cycle's result, digit by digit from the left. */
export function resultDigits({ circuit, probes }: Run): string {
  const [result, probe] = [portNamed(circuit, 'y'), probes[probes.length - 1]];
  const digits = result.bits.map((_, place) => digitAt(result, probe, place));
  return digits.reverse().join('');
}

export function resultHex(id: string, changes?: Partial<Settings>): string {
  const digits = resultDigits(running(id, changes));
  return hexDigits(BigInt(`0b${digits}`), digits.length);
}

/** The last cycle's lanes, from the left. */
export function resultLanes(id: string, changes?: Partial<Settings>): bigint[] {
  return resultsOf(running(id, changes)).at(-1)?.reverse() ?? [];
}

/** Every result of a unit with a clock, in order. */
export function resultsInTime(id: string, changes?: Partial<Settings>): string {
  const run = running(id, changes);
  const due = resultsOf(run).filter((_, cycle) => run.testVectors[cycle].expected);
  return due.map(([value]) => formatNumber(value)).join(', ');
}

export const inEachSignMode = (resultFor: (signs: Settings['signs']) => string) =>
  SIGN_MODES.map(resultFor).join(', ');
export const percentChange = (after: number, before: number, digits = 1) =>
  (100 * (after / before - 1)).toFixed(digits);
