import { Dice } from '../bits/dice.ts';
import { countGates, criticalPath } from '../circuits/measure.ts';
import { plainPorts } from '../circuits/simulate.ts';
import { toTestBench, toVerilog } from '../circuits/verilog.ts';
import { counted } from '../text/phrases.ts';
import { UNITS, unitNamed } from './catalogue.ts';
import { randomTask } from './samples.ts';
import { sizeCode } from './sizes.ts';
import { circuitOf, titleOf, type Unit } from './unit.ts';

/** A test bench has about this many gate evaluations, so that the largest unit's is still quick. */
const BENCH_EFFORT = 600_000;
const [FEWEST_BEATS, MOST_BEATS] = [40, 200];

export interface UnitListing {
  name: string;
  title: string;
  summary: string;
}

export interface ExportedUnit {
  module: string;
  verilog: string;
  gates: number;
  registers: number;
  /** The longest path, in gates. */
  depth: number;
}

export function listUnits(): UnitListing[] {
  return UNITS.map((unit) => ({ name: unit.id, title: titleOf(unit), summary: unit.summary }));
}

/** Some simulators read nothing but ASCII, even in a comment. */
const inAscii = (text: string) =>
  text
    .replaceAll('−', '-')
    .replaceAll('±', '+/-')
    .replaceAll('×', '*')
    .replaceAll('’', "'")
    .replaceAll('Σ', 'Sum of');

function portNotes(unit: Unit): string[] {
  const { inputs, outputs } = circuitOf(unit);
  const ports = plainPorts([...inputs, ...outputs]);
  const has = (name: string) => ports.find((port) => port.name === name);
  const sizeWires = has('size')?.bits.length;
  const codes = sizeWires
    ? unit.format.sizes.map(
        (size) => `${sizeCode(unit.format, size).toString(2).padStart(sizeWires, '0')} for ${size}`,
      )
    : [];
  return [
    ...(sizeWires ? [`size is ${codes.join(', ')} bits. Lane 0 is the lowest.`] : []),
    ...(has('a_minus')
      ? ['A signed digit is 0 if its bit is 0. Otherwise it is -1 if its _minus bit is 1, and +1 if not.']
      : []),
    ...(has('sa') ? ['sa is 1 for a signed a, and sb for a signed b.'] : []),
    ...(unit.ports ? [unit.ports] : []),
    ...(has('mask') ? ['mask is 0 at the top bit of each lane, and 1 elsewhere.'] : []),
  ];
}

/** Structural Verilog for a unit. With `testBench`, a module that checks it against integer arithmetic follows. */
export function exportVerilog(name: string, { testBench = false } = {}): ExportedUnit {
  const unit = unitNamed(name);
  const circuit = circuitOf(unit);
  const module = name.replaceAll('-', '_');
  const [{ gates, registers }, depth] = [countGates(circuit), criticalPath(circuit).length];
  const comment = [
    `${titleOf(unit)}. Written by Bitloom.`,
    unit.summary,
    `${counted(gates, 'gate')}, ${counted(registers, 'register')}, ${counted(depth, 'gate')} deep.`,
    ...portNotes(unit),
  ];
  const parts = [toVerilog(circuit, module, comment)];
  if (testBench) {
    const dice = new Dice(1);
    const wanted = Math.max(FEWEST_BEATS, Math.min(MOST_BEATS, BENCH_EFFORT / gates));
    const beats = [];
    while (beats.length < wanted) beats.push(...unit.beats(randomTask(unit, dice)));
    parts.push(toTestBench(circuit, module, beats));
  }
  return { module, verilog: inAscii(parts.join('\n')), gates, registers, depth };
}
