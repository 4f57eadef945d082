import { type Node, readBy, registersIn, writtenBy } from '../../dialects/bsx/nodes.ts';
import { fits16 } from '../../dialects/bsx/pairs.ts';
import type { Machine } from '../../machine/machine.ts';
import type { Work } from '../../turns.ts';
import { blocksOf, type Line, type Liveness, livenessOf } from '../liveness.ts';
import { type Loaded, runThrough } from '../programs.ts';

/** Profiling looks at every live pair at each step, so it stops sooner than a plain trace. */
const MAX_PROFILED_STEPS = 200_000;

export interface Variable {
  name: string;
  isLiveAtEntry: boolean;
  /** The register that the base allocator gives it. With none, it is spilled. */
  colour?: number;
  /** Executed instructions that read it, and that write it. */
  reads: number;
  writes: number;
  isAlwaysNarrow: boolean;
  /** Its neighbours, which are live where it is defined or the other way round.
   * For each: the definitions of either while both were live, and how many of them found both narrow. */
  together: Map<Variable, { times: number; narrow: number }>;
}

export interface Interference {
  lines: Line[];
  variables: Variable[];
  /** The program's own run, with a register for every variable. */
  machine: Machine;
}

function colourInOrder(
  lines: Line[],
  { before, after }: Liveness,
  variables: Variable[],
  registers: number,
): void {
  const mentions = lines.flatMap(
    ({ node }) => node?.operands.flatMap(registersIn).map(({ name }) => name) ?? [],
  );
  const crossing = new Set(blocksOf(lines).flatMap(([from, to]) => [...before[from], ...after[to - 1]]));
  const countOf = ({ name }: Variable) => mentions.filter((own) => own === name).length;
  const ordered = variables.toSorted(
    (one, other) =>
      Number(crossing.has(one.name)) - Number(crossing.has(other.name)) ||
      countOf(other) - countOf(one) ||
      mentions.indexOf(one.name) - mentions.indexOf(other.name),
  );
  for (const variable of ordered) {
    const taken = new Set(Array.from(variable.together.keys(), ({ colour }) => colour));
    variable.colour = [...Array(registers).keys()].find((colour) => !taken.has(colour));
  }
}

function profile(
  loaded: Loaded,
  lines: Line[],
  { after }: Liveness,
  byName: Map<string, Variable>,
): Work<Machine> {
  const variablesFor = (names: Iterable<string>) => Array.from(names, (name) => byName.get(name) as Variable);
  const sites = lines.slice(0, -1).map(({ node }, index) => ({
    reads: variablesFor(readBy(node as Node)),
    writes: variablesFor(writtenBy(node as Node)),
    live: variablesFor(after[index]),
  }));
  const registers = new Map(
    Array.from(byName.values(), (variable) => [variable, loaded.program.registers.named(variable.name)]),
  );
  function step(machine: Machine): void {
    const isNarrow = (variable: Variable) => fits16(machine.registers[registers.get(variable)?.index ?? 0]);
    const { reads, writes, live } = sites[machine.next];
    if (machine.steps === 0)
      for (const variable of byName.values())
        variable.isAlwaysNarrow = !variable.isLiveAtEntry || isNarrow(variable);
    for (const variable of reads) variable.reads++;
    machine.step();
    for (const variable of writes) {
      variable.writes++;
      variable.isAlwaysNarrow &&= isNarrow(variable);
      for (const other of live.includes(variable) ? live : []) {
        const shared = variable.together.get(other);
        if (!shared) continue;
        shared.times++;
        shared.narrow += Number(isNarrow(variable) && isNarrow(other));
      }
    }
  }
  return runThrough(loaded, step, MAX_PROFILED_STEPS);
}

/** The graph, its base colouring with some number of registers, and its profile. */
export function* interferenceOf(
  loaded: Loaded,
  lines: Line[],
  names: string[],
  results: string[],
  registers: number,
): Work<Interference> {
  const liveness = livenessOf(lines, results);
  const variables = names.map(
    (name): Variable => ({
      name,

      isLiveAtEntry: liveness.before[0].has(name),
      reads: 0,
      writes: 0,
      isAlwaysNarrow: true,
      together: new Map(),
    }),
  );
  const byName = new Map(variables.map((variable) => [variable.name, variable]));
  function interfere(defined: string[], live: string[]): void {
    for (const [first, second] of defined.flatMap((name) => live.map((other) => [name, other]))) {
      const [one, other] = [first, second].map((name) => byName.get(name) as Variable);
      if (one === other || one.together.has(other)) continue;
      const shared = { times: 0, narrow: 0 };
      one.together.set(other, shared);
      other.together.set(one, shared);
    }
  }
  interfere([...liveness.before[0]], [...liveness.before[0]]);
  for (const [index, { node }] of lines.entries())
    if (node) interfere(writtenBy(node), [...liveness.after[index], ...writtenBy(node)]);
  colourInOrder(lines, liveness, variables, registers);
  return { lines, variables, machine: yield* profile(loaded, lines, liveness, byName) };
}
