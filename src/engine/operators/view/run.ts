import { range } from '../../bits/word.ts';
import { type Circuit, type Net, netsOf, type Probe, withForced } from '../../circuits/circuit.ts';
import { coneOf, fixedByControls, settlingTimes } from '../../circuits/influence.ts';
import { record, runAll } from '../../circuits/simulate.ts';
import type { Problem } from '../../errors.ts';
import { quoted } from '../../text/phrases.ts';
import { forcesIn } from '../setup.ts';
import { circuitOf, type Task, type ToldBeat, type Unit } from '../unit.ts';
import { gateAt } from './addresses.ts';

/** One unit on one task, with all that its pictures ask about. */
export interface Run {
  unit: Unit;
  task: Task;
  /** With its forced gates stuck. */
  circuit: Circuit;
  forced: Map<Net, number>;
  beats: ToldBeat[];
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

/** The operand bits of the first word that, flipped alone, change a bit of the last result. */
function decisiveFor(circuit: Circuit, beats: ToldBeat[], bit: number, cone: Uint8Array): Set<Net> {
  const candidates = circuit.inputs.flatMap(({ name, bits, isControl }) =>
    isControl
      ? []
      : range(bits.length)
          .filter((place) => cone[bits[place]])
          .map((place) => ({ name, place, net: bits[place] })),
  );
  const script = beats.map(({ inputs }) => inputs);
  const [first] = script;
  const flips = candidates.map(({ name, place }) => {
    const one = 1n << BigInt(place);
    return script.with(0, {
      ...first,
      [name]: (first[name] ?? 0n) ^ one,
      [`${name}_minus`]: (first[`${name}_minus`] ?? 0n) & ~one,
    });
  });
  const [usual, ...flipped] = runAll(circuit, [script, ...flips]).map((cycles) => {
    const { y, y_minus: minus = 0n } = cycles[cycles.length - 1];
    return [y, minus].map((word) => (word >> BigInt(bit)) & 1n).join();
  });
  return new Set(candidates.filter((_, index) => flipped[index] !== usual).map(({ net }) => net));
}

export function runOf(unit: Unit, task: Task): Run {
  const { setup } = task;
  const forced = forcedIn(circuitOf(unit), setup.forced, task.warnings);
  const circuit = withForced(circuitOf(unit), forced);
  const beats = unit.beats(task);
  const probes = record(
    circuit,
    beats.map(({ inputs }) => inputs),
  );
  const fixed = fixedByControls(circuit, probes[0]);
  const hasClock = circuitOf(unit).registers.length > 0;
  const run: Run = {
    unit,
    task,
    circuit,
    forced,
    beats,
    probes,
    fixed,
    times: hasClock ? new Int32Array(fixed.length) : settlingTimes(circuit, probes[0], fixed),
  };

  const [{ bits, minus }] = circuit.outputs;
  const bit = setup.traced;
  if (bit >= 0 && bit < bits.length) {
    const cone = coneOf(circuit, netsOf({ bits: [bits[bit]], minus: minus && [minus[bit]] }), fixed);
    return { ...run, trace: { bit, cone, decisive: decisiveFor(circuit, beats, bit, cone) } };
  }
  const [, name, place] = /^([abc])(\d+)$/.exec(setup.flipped) ?? [];
  if (!name || hasClock) return run;
  const [{ inputs }, one] = [beats[0], 1n << BigInt(place)];
  const unflipped = {
    ...inputs,
    [name]: (inputs[name] ?? 0n) ^ one,
    [`${name}_minus`]: (inputs[`${name}_minus`] ?? 0n) & ~one,
  };
  return { ...run, before: record(circuit, [unflipped])[0] };
}
