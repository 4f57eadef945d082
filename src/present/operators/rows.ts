import { range } from '../../engine/bits/word.ts';
import type { Net, Port, Probe, Reading, Row, Word } from '../../engine/circuits/circuit.ts';
import { operandPorts, portNamed } from '../../engine/circuits/circuit.ts';
import {
  digitsIn,
  formatDigits,
  hexOf,
  isInDigits,
  valuesIn,
  valuesOfDigits,
} from '../../engine/operators/operands.ts';
import type { Run } from '../../engine/operators/run.ts';
import { digitAt, lanesIn, valuesOf } from '../../engine/operators/run.ts';
import { textOf } from '../../engine/operators/task.ts';
import type { Operand } from '../../engine/operators/unit.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import type { Span } from '../../engine/subwords/layout.ts';
import type { BitRow, LaneBox } from '../../figures/bits/data.ts';
import type { Action, Mark } from '../../figures/data.ts';
import { type Edit, withForce } from './setup.ts';

export function laneBoxes(
  lanes: readonly Span[],
  values: readonly bigint[],
  expected?: readonly bigint[],
  isPattern = false,
): LaneBox[] {
  const written = (value: bigint, { bits }: Span) => (isPattern ? hexOf(value, bits) : formatNumber(value));
  return lanes.slice(0, values.length).map((lane, index) => ({
    ...lane,
    text: written(values[index], lane),
    hue: index / lanes.length,
    expected: expected && expected[index] !== values[index] ? written(expected[index], lane) : undefined,
  }));
}

export function boxesOf(signal: Word, probe: Probe, lanes: ReturnType<Reading>, expected?: bigint[]) {
  return laneBoxes(lanes.lanes, valuesOf(signal, probe, lanes), expected, lanes.isPattern);
}

export function markOf({ trace, before, probes }: Run, nets: readonly Net[]): Mark | undefined {
  if (before) return nets.some((net) => before(net) !== probes[0](net)) ? 'changed' : undefined;
  if (nets.some((net) => trace?.decisive.has(net))) return 'decisive';
  return nets.some((net) => trace?.cone[net]) ? 'wired' : undefined;
}

export function wordRow(
  run: Run,
  signal: Row,
  lanesAt = (cycle: number) => lanesIn(run, signal, run.probes[cycle]),
  look?: 'values',
): BitRow {
  const { name, bits, minus } = signal;
  const netsAt = (place: number) => (minus ? [bits[place], minus[place]] : [bits[place]]);
  const frames = run.probes.map((probe, cycle) => ({
    digits: look === 'values' ? '' : bits.map((_, place) => digitAt(signal, probe, place)).join(''),
    lanes: boxesOf(signal, probe, lanesAt(cycle)),
  }));
  return {
    name,
    look: signal.role,
    frames,
    times: bits.map((_, place) => Math.max(...netsAt(place).map((net) => run.times[net]))),
    marks: bits.map((_, place) => markOf(run, netsAt(place))),
  };
}

/** A binary word's bit flips. A word written in digits goes round 0, 1 and T. */
function flipOf({ task }: Run, operand: Operand, width: number, place: number): Edit {
  const { name } = operand;
  const marking = { flipped: `${name}${place}`, traced: -1 };
  if (!operand.isDigits || !isInDigits(textOf(operand, task)))
    return { ...marking, [name]: hexOf(task[name] ^ (1n << BigInt(place)), width) };
  const digits = digitsIn(task[name], task.minus[name] ?? 0n, width);
  const next = ((digits[place] + 2) % 3) - 1;
  return {
    ...marking,
    flipped: next === 1 ? marking.flipped : '',
    [name]: formatDigits(digits.with(place, next)),
  };
}

function expectedLanes(run: Run, port: Port, cycle: number): bigint[] | undefined {
  const { [port.name]: bits, [`${port.name}_minus`]: minus } = run.testVectors[cycle].expected ?? {};
  const { lanes, isSigned } = lanesIn(run, port, run.probes[cycle]);
  if (bits === undefined) return undefined;
  return minus === undefined ? valuesIn(bits, lanes, isSigned) : valuesOfDigits(bits, minus, lanes);
}

/** An operand's bits can be flipped, and a result's can be traced. */
export function portRow(run: Run, name: string): BitRow {
  const { circuit, unit, task, probes } = run;
  const port = portNamed(circuit, name);
  const row = { ...wordRow(run, port), showsValues: true };
  const places = range(port.bits.length);
  const operand = unit.operands?.find((own) => own.name === name);
  if (operand) {
    const actionAt = (place: number): Action => ({
      label: `Bit ${place} of ${name}`,
      isOn: probes[0](port.bits[place]) === 1,
      edit: flipOf(run, operand, places.length, place),
    });
    return { ...row, actions: places.map(actionAt) };
  }
  if (circuit.inputs.includes(port)) return row;
  const { traced } = task.settings;
  return {
    ...row,
    frames: row.frames.map(({ digits }, cycle) => {
      const lanes = lanesIn(run, port, probes[cycle]);
      return {
        digits,
        lanes: boxesOf(port, probes[cycle], lanes, expectedLanes(run, port, cycle)),
      };
    }),
    marks: run.trace ? places.map((place) => (place === traced ? 'decisive' : undefined)) : row.marks,
    actions: places.map((place) => ({
      label: `Trace bit ${place} of the result`,
      isOn: place === traced,
      edit: { traced: place === traced ? -1 : place, flipped: '' },
    })),
  };
}

/** The rows between the operands and the result. The last row of carries has the locks. */
export function innerRows(run: Run): BitRow[] {
  const { circuit, task, probes, forced } = run;
  const locks = circuit.named.flatMap(({ name, net, cut }) => {
    const [isOpen, isForced] = [probes[0](net) === 1, forced.has(net)];
    const edit = { forced: withForce(task.settings.forced, name, isForced ? undefined : Number(!isOpen)) };
    return cut === undefined
      ? []
      : {
          at: cut,
          isOpen,
          isForced,
          action: { label: `${name} lets a carry into bit ${cut}`, isOn: isOpen, edit },
        };
  });
  const guardAction = (place: number): Action => ({
    label: `Bit ${place} is a guard`,
    isOn: ((task.mask >> BigInt(place)) & 1n) === 0n,
    edit: { mask: hexOf(task.mask ^ (1n << BigInt(place)), run.unit.format.width) },
  });
  const withLocks = circuit.rows.findLast(({ role }) => role === 'carries');
  return circuit.rows.map((row) => ({
    ...wordRow(run, row),
    locks: row === withLocks && locks.length > 0 ? locks : undefined,
    actions: row.role === 'guards' ? row.bits.map((_, place) => guardAction(place)) : undefined,
  }));
}

export function operandRows(run: Run): BitRow[] {
  return operandPorts(run.circuit).map(({ name }) => portRow(run, name));
}
