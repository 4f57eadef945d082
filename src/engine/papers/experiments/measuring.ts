import { Rng } from '../../bits/rng.ts';
import { fromBits, range } from '../../bits/word.ts';
import type { Circuit } from '../../circuits/circuit.ts';
import { countGates, criticalPath } from '../../circuits/measure.ts';
import { evaluateAll, runAll, VECTORS } from '../../circuits/simulate.ts';
import { meets } from '../../circuits/verilog.ts';
import { MAX_TRACED_STEPS } from '../../limits.ts';
import type { Machine } from '../../machine/machine.ts';
import { memoryEntry } from '../../machine/memoryEntry.ts';
import type { Block } from '../../machine/program.ts';
import { runToHalt } from '../../machine/running.ts';
import { unitNamed } from '../../operators/catalogue.ts';
import { flag } from '../../operators/lanewise.ts';
import { randomTask } from '../../operators/randomTasks.ts';
import { circuitOf } from '../../operators/unit.ts';
import { type Variant, variant } from '../../programs/listing.ts';
import { machineFor } from '../../programs/run.ts';
import { asTask, type Progress, type Work } from '../../turns.ts';
import type { Row, Verify } from '../experiment.ts';

/** What the experiments have in common. */

const TASKS_FOR_A_UNIT = 8;

export const randomWord = (rng: Rng, bits: number) => fromBits(rng.bits(bits));
export const randomBytes = (rng: Rng, count: number, max = 255) =>
  Uint8Array.from(range(count), () => rng.between(0, max));

/** Such as "1.68 times". */
export const times = (ratio: number) => `${ratio.toFixed(ratio < 10 ? 2 : 1)} times`;

/** Such as "12.5% fewer". */
export function fewer(ours: number, baseline: number, [less, more] = ['fewer', 'more']): string {
  return `${Math.abs(100 * (1 - ours / baseline)).toFixed(1)}% ${ours <= baseline ? less : more}`;
}

/** Each row but the baseline says how much faster it is. */
export function withSpeedUps(rows: Row[], baseline = rows[0]): Row[] {
  return rows.map((row) =>
    row === baseline ? row : { ...row, remark: `speed-up ${(baseline.value / row.value).toFixed(2)}` },
  );
}

export function programOf(
  lines: string[],
  registers: Record<string, bigint> = {},
  memory: Block[] = [],
): Variant {
  const values = Object.entries(registers).map(([name, value]) => `${name} = 0x${value.toString(16)}`);
  return variant('', lines, ...values, ...memory.map(memoryEntry));
}

/** The machine at the end of a program. `name` is for the report of progress. */
export function* ran(name: string, isa: string, program: Pick<Variant, 'source' | 'inputs'>): Work<Machine> {
  const task = `Running: ${name}`;
  yield { task, done: 0, unit: 'instruction' };
  return yield* asTask(task, runToHalt(machineFor(isa, program), MAX_TRACED_STEPS));
}

export interface Netlist {
  circuit: Circuit;
  gates: number;
  depth: number;
}

const building = (name: string, done: number): Progress => ({
  task: `Building: ${name}`,
  done,
  unit: 'step',
  total: 2,
});
const measured = (circuit: Circuit): Netlist => ({
  circuit,
  gates: countGates(circuit).gates,
  depth: criticalPath(circuit).length,
});

/** Builds a unit, and runs it on seeded operands against integer arithmetic. */
export function* builtUnit(id: string, verify: Verify): Work<Netlist> {
  const [unit, rng] = [unitNamed(id), new Rng(1)];
  yield building(unit.title, 0);
  const circuit = circuitOf(unit);
  yield building(unit.title, 1);
  const scripts = range(TASKS_FOR_A_UNIT).map(() => unit.testVectors(randomTask(unit, rng)));
  const outputs = runAll(
    circuit,
    scripts.map((script) => script.map(({ inputs }) => inputs)),
  );
  for (const [index, script] of scripts.entries())
    verify(
      id,
      script.every((vector, cycle) => meets(outputs[index][cycle], vector)),
      true,
    );
  return measured(circuit);
}

/** The same, for a multiplier with the ports a, b, sa and sb that is built at any width. */
export function* builtMultiplier(
  name: string,
  bits: number,
  make: () => Circuit,
  verify: Verify,
): Work<Netlist> {
  yield building(name, 0);
  const [circuit, rng] = [make(), new Rng(1)];
  yield building(name, 1);
  const cases = range(VECTORS).map((index) => ({
    a: randomWord(rng, bits),
    b: randomWord(rng, bits),
    sa: flag(index % 2 === 1),
    sb: flag(index % 4 >= 2),
  }));
  const numberIn = (word: bigint, isSigned: bigint) => (isSigned ? BigInt.asIntN(bits, word) : word);
  for (const [index, { y }] of evaluateAll(circuit, cases).entries()) {
    const { a, b, sa, sb } = cases[index];
    verify(name, y, BigInt.asUintN(2 * bits, numberIn(a, sa) * numberIn(b, sb)));
  }
  return measured(circuit);
}

export const DEPTH = 'Critical path, in gates';
