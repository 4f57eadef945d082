import { greatest, max, maxIndex, range, rollup, sum } from 'd3-array';
import type { Code, Line } from '../code/ir.ts';
import type { WordSize } from '../options.ts';
import type { Core, Cost, InstructionClass } from './core.ts';
import { type Constant, type Instruction, instructionsOf } from './instructions.ts';

/** Estimates the time that code takes on a model of a processor, in cycles. */

export interface Scheduled extends Instruction {
  /** The cycle in which it starts, and the first in which its result can be read. */
  start: number;
  end: number;
  /** Whether it is on the critical path: the chain of results that the last instruction waited for. */
  isCritical: boolean;
}

/** Some ports, and the number of instructions that they share. */
export interface PortLoad {
  ports: number;
  instructions: number;
  /** The ports' letters. Absent where the limit is the number of instructions that the core can start in a cycle. */
  letters?: string;
}

const cyclesOf = ({ ports, instructions }: PortLoad) => instructions / ports;

export interface Estimate {
  /** From the input to the result, when each call waits for the one before. */
  latency: number;
  /** For each pass of a loop whose passes do not wait for each other. */
  throughput: number;
  /** What limits the throughput. It counts the loop's loads and stores too. */
  bottleneck: PortLoad;
  schedule: Scheduled[];
}

const costOf = (core: Core, kind: InstructionClass) => core.costs[kind] as Cost;

/** As an out-of-order core does, each instruction takes the first free port once its operands are ready. The oldest chooses first. */
function scheduled(instructions: Instruction[], core: Core): Scheduled[] {
  const busy: string[] = [];
  const schedule: Scheduled[] = [];
  for (const { name, kind, reads, line } of instructions) {
    const [latency, ports] = costOf(core, kind);
    const freePort = (cycle: number) =>
      (busy[cycle] ?? '').length < core.width && [...ports].find((port) => !busy[cycle]?.includes(port));
    let start = max(reads, (read) => schedule[read].end) ?? 0;
    while (!freePort(start)) start++;
    busy[start] = (busy[start] ?? '') + freePort(start);
    schedule.push({ name, kind, reads, line, start, end: start + latency, isCritical: false });
  }
  const latest = (among: Scheduled[]): Scheduled | undefined => among[maxIndex(among, ({ end }) => end)];
  for (let last = latest(schedule); last; last = latest(last.reads.map((read) => schedule[read])))
    last.isCritical = true;
  return schedule;
}

/** The cycle in which each variable that some lines set is ready. */
export function readyTimes(lines: Line[], word: number, core: Core): Map<string, number> {
  const { instructions } = instructionsOf({ word: word as WordSize, inputs: [], lines, outputs: [] }, core);
  return new Map(scheduled(instructions, core).map(({ line, end }) => [lines[line].name, end]));
}

const isWithin = (some: string, all: string) => [...some].every((port) => all.includes(port));

export function addsTo({ letters }: PortLoad, kind: InstructionClass, core: Core): boolean {
  return letters === undefined || isWithin(costOf(core, kind)[1], letters);
}

/** The set of ports that needs the most cycles for the instructions that can go nowhere else. */
function busiestPorts(kinds: InstructionClass[], core: Core): PortLoad {
  const counts = [
    ...rollup(
      kinds,
      ({ length }) => length,
      (kind) => costOf(core, kind)[1],
    ),
  ];
  const loads = counts.map(([all]) => ({
    ports: all.length,
    letters: all,
    instructions: sum(counts, ([ports, count]) => (isWithin(ports, all) ? count : 0)),
  }));
  return greatest([...loads, { ports: core.width, instructions: kinds.length }], cyclesOf) as PortLoad;
}

/** A loop keeps some constants in registers, and makes the others again in each pass. */
function remadeInLoop(constants: Constant[], core: Core): InstructionClass[] {
  return [
    ...constants.filter(({ isVector }) => !isVector).slice(core.spareRegisters),
    ...constants.filter(({ isVector }) => isVector).slice(core.spareVectors),
  ].flatMap(({ kinds }) => kinds);
}

export function estimate(code: Code, core: Core): Estimate {
  const { instructions, constants } = instructionsOf(code, core);
  const schedule = scheduled(instructions, core);
  const own = instructions.map(({ kind }) => kind);
  const inCall = [...own, ...constants.flatMap(({ kinds }) => kinds)];
  const inLoop: InstructionClass[] = [
    ...own,
    ...remadeInLoop(constants, core),
    ...range(code.inputs.length).map(() => 'load' as const),
    ...range(code.outputs.length).map(() => 'store' as const),
    // The loop's own count.
    'logic',
  ];
  const path = max(schedule, ({ end }) => end) ?? 0;
  const bottleneck = busiestPorts(inLoop, core);
  return {
    latency:
      Math.max(path, cyclesOf(busiestPorts(inCall, core))) +
      core.contention * inCall.filter((kind) => kind !== 'load').length,
    throughput: cyclesOf(bottleneck) / core.utilisation,
    bottleneck,
    schedule,
  };
}
