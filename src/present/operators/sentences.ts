import { isGate, operandPorts, portNamed } from '../../engine/circuits/circuit.ts';
import { hexOf } from '../../engine/operators/operands.ts';
import type { Run } from '../../engine/operators/run.ts';
import { lanesIn, laneValues } from '../../engine/operators/run.ts';
import { operand } from '../../engine/subwords/arithmetic.ts';
import { capitalised, counted, listed } from '../../engine/text/phrases.ts';
import type { BitRow } from '../../figures/bits/data.ts';
import { portRow } from './rows.ts';

/** The sentences that sum up a run. */

export function namedBits(places: number[]): string {
  const runs: number[][] = [];
  for (const place of places) {
    const last = runs.at(-1);
    if (last?.at(-1) === place - 1) last.push(place);
    else runs.push([place]);
  }
  const spans = runs.flatMap((run) => (run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run.map(String)));
  return `${places.length === 1 ? 'bit' : 'bits'} ${listed(spans, 4)}`;
}

function traceSentence({ circuit, trace }: Run): string {
  const { bit, cone, decisive } = trace as NonNullable<Run['trace']>;
  const sources = operandPorts(circuit).flatMap(({ name, bits }) => {
    const places = [...bits.keys()].filter((place) => cone[bits[place]]);
    return places.length > 0 ? `${namedBits(places)} of ${name}` : [];
  });
  if (sources.length === 0) return `At this setting no operand bit reaches bit ${bit} of the result.`;
  const gates = cone.filter((isIn, net) => isIn && isGate(circuit.kinds[net])).length;
  return `Bit ${bit} is wired to ${listed(sources)}, through ${counted(gates, 'gate')}. Flipping any of the ${decisive.size} with a thick outline would change it.`;
}

export function changedBits({ marks = [] }: BitRow): number[] {
  return [...marks.keys()].filter((place) => marks[place] === 'changed');
}

function laneClause(run: Run, lane: number): string {
  const { circuit, unit, task, probes } = run;
  const values = operandPorts(circuit).map((port) => {
    const value = laneValues(run, port, probes[0])[lane] ?? 0n;
    return lanesIn(run, port, probes[0]).isPattern ? hexOf(value, port.bits.length) : operand(value);
  });
  return unit.clause?.(task, values[0], values[1], values[2]) ?? values[0];
}

export function settlingTime({ times = [] }: BitRow): number {
  return Math.max(0, ...times);
}

/** A unit that moves bits has one result, and no lanes to speak of. */
function patternSummary(run: Run, result: BitRow): string {
  const lanes = result.frames[0].lanes.toReversed();
  const outcome = `${laneClause(run, 0)} gives ${lanes.map(({ text }) => text).join(' ')}`;
  if (lanes.some(({ expected }) => expected))
    return `The result is wrong: ${outcome}, and should give ${lanes.map(({ text, expected }) => expected ?? text).join(' ')}.`;
  const ending = run.before
    ? flipSentence(result)
    : `That is correct after ${counted(settlingTime(result), 'gate delay')}.`;
  return `${capitalised(outcome)}. ${ending}`;
}

function flipSentence(result: BitRow): string {
  const changed = changedBits(result);
  return `The flip changed ${changed.length > 0 ? namedBits(changed) : 'no bit'} of the result.`;
}

/** For a unit with no clock. A wrong lane comes before all else. */
export function summaryOf(run: Run): string {
  const result = portRow(run, 'y');
  const { lanes } = result.frames[0];
  const wrong = [...lanes.keys()].filter((lane) => lanes[lane].expected !== undefined);
  if (run.trace) return traceSentence(run);
  if (lanesIn(run, portNamed(run.circuit, 'y'), run.probes[0]).isPattern) return patternSummary(run, result);
  if (wrong.length > 0) {
    const { text, expected } = lanes[wrong[0]];
    const others =
      wrong.length > 1 ? ` ${counted(wrong.length - 1, 'other lane is', 'other lanes are')} wrong too.` : '';
    return `Lane ${wrong[0]} is wrong: ${laneClause(run, wrong[0])} gives ${text}, and should give ${expected}.${others}`;
  }
  const flippedLane = run.task.lanes.findLastIndex(
    ({ from }) => from <= Number(run.task.settings.flipped.slice(1)),
  );
  const lane = run.before ? Math.min(flippedLane, lanes.length - 1) : 0;
  const example = `Lane ${lane}: ${laneClause(run, lane)} gives ${lanes[lane].text}.`;
  if (run.before) return `${example} ${flipSentence(result)}`;
  const subject = ['That is', 'Both lanes are'][lanes.length - 1] ?? `All ${lanes.length} lanes are`;
  return `${example} ${subject} correct after ${counted(settlingTime(result), 'gate delay')}.`;
}

/** For one cycle of a unit with a clock. */
export function cycleSentence(run: Run, result: BitRow, cycle: number): string {
  const { description, expected } = run.testVectors[cycle];
  if (run.trace && cycle === run.testVectors.length - 1) return traceSentence(run);
  const lanes = result.frames[cycle].lanes.toReversed();
  const correction = lanes.some((lane) => lane.expected)
    ? `, and should be ${lanes.map((lane) => lane.expected ?? lane.text).join(' ')}`
    : '';
  const overflow = run.circuit.outputs.find(({ name }) => name === 'overflow');
  const wrapping = overflow && run.probes[cycle](overflow.bits[0]) ? ' The accumulator has overflowed.' : '';
  const outcome =
    expected?.y === undefined
      ? ''
      : ` The result is ${lanes.map(({ text }) => text).join(' ')}${correction}.${wrapping}`;
  return `Cycle ${cycle + 1}: ${description}.${outcome}`;
}
