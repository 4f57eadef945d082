import { fromBits } from '../bits/word.ts';
import { gateAt } from '../circuits/addresses.ts';
import type { Net, Probe, Reading, Signal, Word } from '../circuits/circuit.ts';
import { type Circuit, hasClock, netsOf, operandPorts, withForced } from '../circuits/circuit.ts';
import { coneOf, fixedByControls, settlingTimes } from '../circuits/influence.ts';
import { record, runAll, type Values } from '../circuits/simulate.ts';
import type { Problem } from '../errors.ts';
import { quoted } from '../text/phrases.ts';
import { valuesIn, valuesOfDigits } from './operands.ts';
import { forcesIn } from './settings.ts';
import { circuitOf, type DescribedVector, type Task, type Unit } from './unit.ts';

/** One unit on one task, with the value and the timing of every net. */
export interface Run {
  unit: Unit;
  task: Task;
  /** With its forced gates stuck. */
  circuit: Circuit;
  forced: Map<Net, number>;
  testVectors: DescribedVector[];
  /** Every net, in each cycle. */
  probes: Probe[];
  fixed: Uint8Array;
  /** When each net settles. All 0 in a circuit with a clock. */
  times: Int32Array;
  trace?: { bit: number; cone: Uint8Array; decisive: Set<Net> };
  /** Every net before the last flip. */
  before?: Probe;
}

function forcedIn(circuit: Circuit, text: string, warnings: Problem[]): Map<Net, number> {
  const forced = new Map<Net, number>();
  for (const [address, value] of forcesIn(text)) {
    const net = gateAt(circuit, address);
    if (net === undefined)
      warnings.push({ field: 'forced', message: `This unit has no gate called ${quoted(address)}.` });
    else forced.set(net, value);
  }
  return forced;
}

function withBitFlipped(inputs: Values, name: string, place: number): Values {
  const [one, minus] = [1n << BigInt(place), `${name}_minus`];
  return { ...inputs, [name]: (inputs[name] ?? 0n) ^ one, [minus]: (inputs[minus] ?? 0n) & ~one };
}

/** The operand bits of the first word that, flipped alone, change a bit of the last result. */
function decisiveFor(circuit: Circuit, script: Values[], bit: number, cone: Uint8Array): Set<Net> {
  const candidates = operandPorts(circuit).flatMap(({ name, bits }) =>
    bits.flatMap((net, place) => (cone[net] ? { name, place, net } : [])),
  );
  const flips = candidates.map(({ name, place }) => script.with(0, withBitFlipped(script[0], name, place)));
  const [original, ...flipped] = runAll(circuit, [script, ...flips]).map((cycles) => {
    const { y, y_minus: minus = 0n } = cycles[cycles.length - 1];
    return [y, minus].map((word) => (word >> BigInt(bit)) & 1n).join();
  });
  return new Set(candidates.filter((_, index) => flipped[index] !== original).map(({ net }) => net));
}

export function runOf(unit: Unit, task: Task): Run {
  const { settings } = task;
  const forced = forcedIn(circuitOf(unit), settings.forced, task.warnings);
  const circuit = withForced(circuitOf(unit), forced);
  const testVectors = unit.testVectors(task);
  const script = testVectors.map(({ inputs }) => inputs);
  const probes = record(circuit, script);
  const fixed = fixedByControls(circuit, probes[0]);
  const isClocked = hasClock(circuitOf(unit));
  const times = isClocked ? new Int32Array(fixed.length) : settlingTimes(circuit, probes[0], fixed);
  const run: Run = { unit, task, circuit, forced, testVectors, probes, fixed, times };

  const [{ bits, minus }] = circuit.outputs;
  const bit = settings.traced;
  if (bit >= 0 && bit < bits.length) {
    const cone = coneOf(circuit, netsOf({ bits: [bits[bit]], minus: minus && [minus[bit]] }), fixed);
    return { ...run, trace: { bit, cone, decisive: decisiveFor(circuit, script, bit, cone) } };
  }
  const [, name, place] = /^([abc])(\d+)$/.exec(settings.flipped) ?? [];
  if (!name || isClocked) return run;
  return { ...run, before: record(circuit, [withBitFlipped(script[0], name, Number(place))])[0] };
}

/** A run's words as rows of bits. */

type Lanes = ReturnType<Reading>;

export const wordAt = (bus: readonly Net[], probe: Probe) => fromBits(bus.map(probe));

export function valuesOf({ bits, minus }: Word, probe: Probe, { lanes, isSigned }: Lanes): bigint[] {
  return minus
    ? valuesOfDigits(wordAt(bits, probe), wordAt(minus, probe), lanes)
    : valuesIn(wordAt(bits, probe), lanes, isSigned);
}

export const digitAt = ({ bits, minus }: Word, probe: Probe, place: number) =>
  probe(bits[place]) ? (minus && probe(minus[place]) ? 'T' : '1') : '0';

/** A unit with no sign control adds signed lanes as well as any, so it is read as the user chose. */
export function lanesIn({ circuit, task }: Run, { reading }: Signal, probe: Probe): Lanes {
  const found = reading?.(probe) ?? { lanes: [], isSigned: false };
  const hasSignControl = circuit.inputs.some(({ name }) => name === 'is_signed' || name === 'opcode');
  return hasSignControl ? found : { ...found, isSigned: found.isSigned || task.isSigned };
}

/** The numbers in a signal's lanes, lowest first. */
export const laneValues = (run: Run, signal: Signal, probe: Probe) =>
  valuesOf(signal, probe, lanesIn(run, signal, probe));
