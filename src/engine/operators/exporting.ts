import { Rng } from '../bits/rng.ts';
import { hexDigits } from '../bits/word.ts';
import { gateAt } from '../circuits/addresses.ts';
import { type Circuit, type Net, withForced } from '../circuits/circuit.ts';
import { countGates, criticalPath } from '../circuits/measure.ts';
import { plainPorts } from '../circuits/simulate.ts';
import { type TestVector, toTestBench, toVerilog } from '../circuits/verilog.ts';
import { checkOptions, checkString } from '../errors.ts';
import { counted } from '../text/phrases.ts';
import { UNITS, unitNamed } from './catalogue.ts';
import { randomTask } from './randomTasks.ts';
import { forcesIn, type Settings } from './settings.ts';
import { sizeCode } from './sizes.ts';
import { readTask } from './task.ts';
import { circuitOf, titleOf, type Unit } from './unit.ts';

/** A test bench has about this many gate evaluations, so that the largest unit's is still quick. */
const BENCH_GATE_EVALUATIONS = 600_000;
const [MIN_TEST_VECTORS, MAX_TEST_VECTORS] = [40, 200];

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

/** What the page has done to a unit. */
interface PageState {
  /** By the gate's address. One that the unit lacks is passed over, as on the page. */
  forces: Map<string, number>;
  /** The page's own inputs, if they can be read. */
  testVectors: TestVector[];
}

/** A unit's settings are not built into it. They are inputs, so this says which values the page gives them. */
function settingNotes({ inputs }: Circuit, [first]: TestVector[]): string[] {
  if (!first) return [];
  const values = plainPorts(inputs).map(
    ({ name, bits: { length } }) =>
      `  ${name} = ${length}'h${hexDigits(BigInt.asUintN(length, first.inputs[name] ?? 0n), length)}`,
  );
  return [
    'The module holds every mode. The settings and operands on the page are these inputs, in the first cycle:',
    ...values,
  ];
}

function forcedNotes(circuit: Circuit, forced: [address: string, net: Net, value: number][]): string[] {
  if (forced.length === 0) return [];
  return [
    'This is NOT the correct design, and a test bench may fail. The counts above are from before these gates were forced:',
    ...forced.map(([address, net, value]) => {
      const step = circuit.named.find((gate) => gate.net === net)?.step;
      const effect = step && value === 0 ? ` That leaves out this step: ${step}` : '';
      return `  ${address.replace(/[^ -~]/g, ' ')} (n${net}) is forced to ${value}.${effect}`;
    }),
  ];
}

function seededVectors(unit: Unit, gates: number): TestVector[] {
  const rng = new Rng(1);
  const requested = Math.max(MIN_TEST_VECTORS, Math.min(MAX_TEST_VECTORS, BENCH_GATE_EVALUATIONS / gates));
  const testVectors = [];
  while (testVectors.length < requested) testVectors.push(...unit.testVectors(randomTask(unit, rng)));
  return testVectors;
}

function write(unit: Unit, testBench: boolean, { forces, testVectors }: PageState): ExportedUnit {
  const design = circuitOf(unit);
  const forced = [...forces].flatMap(([address, value]): [string, Net, number][] => {
    const net = gateAt(design, address);
    return net === undefined ? [] : [[address, net, value]];
  });
  const circuit = withForced(design, new Map(forced.map(([, net, value]) => [net, value])));
  const module = unit.id.replaceAll('-', '_') + (forced.length > 0 ? '_forced' : '');
  const [{ gates, registers }, depth] = [countGates(design), criticalPath(design).length];
  const comment = [
    `${titleOf(unit)}. Written by Bitloom.`,
    unit.summary,
    `${counted(gates, 'gate')}, ${counted(registers, 'register')}, ${counted(depth, 'gate')} deep.`,
    ...forcedNotes(design, forced),
    ...portNotes(unit),
    ...settingNotes(design, testVectors),
  ];
  const parts = [toVerilog(circuit, module, comment)];
  if (testBench) parts.push(toTestBench(circuit, module, [...testVectors, ...seededVectors(unit, gates)]));
  return { module, verilog: inAscii(parts.join('\n')), gates, registers, depth };
}

/** Structural Verilog for a unit. With `testBench`, a module that checks it against integer arithmetic follows. */
export function exportVerilog(name: string, options: { testBench?: boolean } = {}): ExportedUnit {
  checkString('name', name);
  checkOptions(options);
  return write(unitNamed(name), Boolean(options.testBench), { forces: new Map(), testVectors: [] });
}

/** The unit as the page shows it, with its forced gates. A test bench starts with the page's own inputs. */
export function exportWithSettings(name: string, settings: Settings, testBench: boolean): ExportedUnit {
  const unit = unitNamed(name);
  const task = readTask(unit, settings, []);
  // An operand that has a warning, such as a used guard bit, may corrupt the result of a correct design.
  const testVectors = task
    ? unit.testVectors(task).map((vector) => (task.warnings.length > 0 ? { inputs: vector.inputs } : vector))
    : [];
  return write(unit, testBench, { forces: forcesIn(settings.forced), testVectors });
}
