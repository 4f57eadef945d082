import { fromBits, range } from '../../bits/word.ts';
import type { Net, Port, Probe, Reading, Row, Signal, Word } from '../../circuits/circuit.ts';
import { spelt } from '../../lanes/arithmetic.ts';
import type { Span } from '../../lanes/types.ts';
import type { BitRow, LaneBox, Mark, Press } from '../../sheets/types.ts';
import { digitsIn, hexOf, isInDigits, spellDigits, valuesIn, valuesOfDigits } from '../operands.ts';
import { type Edit, withForce } from '../setup.ts';
import { textOf } from '../task.ts';
import type { Operand } from '../unit.ts';
import type { Run } from './run.ts';

/** A run's words as rows of bits. */

type Lanes = ReturnType<Reading>;

export function laneBoxes(
  lanes: readonly Span[],
  values: readonly bigint[],
  expected?: readonly bigint[],
): LaneBox[] {
  return lanes.slice(0, values.length).map((lane, index) => ({
    ...lane,
    text: spelt(values[index]),
    hue: index / lanes.length,
    wanted: expected && expected[index] !== values[index] ? spelt(expected[index]) : undefined,
  }));
}

const read = (bus: readonly Net[], probe: Probe) => fromBits(bus.map(probe));

export function valuesOf({ bits, minus }: Word, probe: Probe, { lanes, isSigned }: Lanes): bigint[] {
  return minus
    ? valuesOfDigits(read(bits, probe), read(minus, probe), lanes)
    : valuesIn(read(bits, probe), lanes, isSigned);
}

export const digitAt = ({ bits, minus }: Word, probe: Probe, place: number) =>
  probe(bits[place]) ? (minus && probe(minus[place]) ? 'T' : '1') : '0';

/** A unit with no sign control adds signed lanes as well as any, so it is read as the user chose. */
export function lanesIn({ circuit, task }: Run, { reading }: Signal, probe: Probe): Lanes {
  const found = reading?.(probe) ?? { lanes: [], isSigned: false };
  const hasSignControl = circuit.inputs.some(({ name }) => name === 'is_signed' || name === 'opcode');
  return hasSignControl ? found : { ...found, isSigned: found.isSigned || task.isSigned };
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
    lanes: laneBoxes(lanesAt(cycle).lanes, valuesOf(signal, probe, lanesAt(cycle))),
  }));
  return {
    name,
    look: signal.look,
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
    [name]: spellDigits(digits.with(place, next)),
  };
}

function expectedLanes(run: Run, port: Port, cycle: number): bigint[] | undefined {
  const { [port.name]: bits, [`${port.name}_minus`]: minus } = run.beats[cycle].expected ?? {};
  const { lanes, isSigned } = lanesIn(run, port, run.probes[cycle]);
  if (bits === undefined) return undefined;
  return minus === undefined ? valuesIn(bits, lanes, isSigned) : valuesOfDigits(bits, minus, lanes);
}

/** An operand's bits can be flipped, and a result's can be traced. */
export function portRow(run: Run, name: string): BitRow {
  const { circuit, unit, task, probes } = run;
  const port = [...circuit.inputs, ...circuit.outputs].find((own) => own.name === name) as Port;
  const row = { ...wordRow(run, port), showsValues: true };
  const places = range(port.bits.length);
  const operand = unit.operands?.find((own) => own.name === name);
  if (operand) {
    const pressAt = (place: number): Press => ({
      label: `Bit ${place} of ${name}`,
      isOn: probes[0](port.bits[place]) === 1,
      edit: flipOf(run, operand, places.length, place),
    });
    return { ...row, presses: places.map(pressAt) };
  }
  if (circuit.inputs.includes(port)) return row;
  const { traced } = task.setup;
  return {
    ...row,
    frames: row.frames.map(({ digits }, cycle) => {
      const lanes = lanesIn(run, port, probes[cycle]);
      return {
        digits,
        lanes: laneBoxes(lanes.lanes, valuesOf(port, probes[cycle], lanes), expectedLanes(run, port, cycle)),
      };
    }),
    marks: run.trace ? places.map((place) => (place === traced ? 'decisive' : undefined)) : row.marks,
    presses: places.map((place) => ({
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
    const edit = { forced: withForce(task.setup.forced, name, isForced ? undefined : Number(!isOpen)) };
    return cut === undefined
      ? []
      : {
          at: cut,
          isOpen,
          isForced,
          press: { label: `${name} lets a carry into bit ${cut}`, isOn: isOpen, edit },
        };
  });
  const guardPress = (place: number): Press => ({
    label: `Bit ${place} is a guard`,
    isOn: ((task.mask >> BigInt(place)) & 1n) === 0n,
    edit: { mask: hexOf(task.mask ^ (1n << BigInt(place)), run.unit.format.width) },
  });
  const withLocks = circuit.rows.findLast(({ look }) => look === 'carries');
  return circuit.rows.map((row) => ({
    ...wordRow(run, row),
    locks: row === withLocks && locks.length > 0 ? locks : undefined,
    presses: row.look === 'guards' ? row.bits.map((_, place) => guardPress(place)) : undefined,
  }));
}

export function operandRows(run: Run): BitRow[] {
  return run.circuit.inputs.filter(({ isControl }) => !isControl).map(({ name }) => portRow(run, name));
}
