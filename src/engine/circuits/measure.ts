import { greatest } from 'd3-array';
import { type Block, type Circuit, isGate, type Net, netsOf, REGISTER, sourcesOf } from './circuit.ts';
import { Simulation, type Values, VECTORS } from './simulate.ts';

/** Every NOT, two-input gate and two-way multiplexer counts as one gate, and as one level of delay. */

export function countGates(
  { kinds, isUsed, top }: Circuit,
  { from, to }: Block = top,
): { gates: number; registers: number } {
  const count = { gates: 0, registers: 0 };
  for (let net = from; net < to; net++) {
    if (isUsed[net] && isGate(kinds[net])) count.gates++;
    if (isUsed[net] && kinds[net] === REGISTER) count.registers++;
  }
  return count;
}

/** The longest chain of gates from an input or a register to an output or a register, in order. */
export function criticalPath(circuit: Circuit): Net[] {
  const { kinds, sources, isUsed, outputs, registers } = circuit;
  const depths = new Int32Array(kinds.length);
  const deepest = (nets: Iterable<Net>) => greatest(nets, (net: Net) => depths[net]) as Net;
  const isInner = (net: Net) => kinds[net] > REGISTER;
  for (let net = 0; net < kinds.length; net++) {
    if (isUsed[net] && isInner(net))
      depths[net] = depths[deepest(sourcesOf(circuit, net))] + Number(isGate(kinds[net]));
  }
  const ends = [
    ...outputs.flatMap(netsOf),
    ...registers.filter((net) => isUsed[net]).map((net) => sources[3 * net]),
  ];
  const path: Net[] = [];
  for (let net = deepest(ends); isInner(net); net = deepest(sourcesOf(circuit, net)))
    if (isGate(kinds[net])) path.push(net);
  return path.reverse();
}

function onesInWord(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * The mean number of gates and registers whose output differs from one cycle to the next, over 32 scripts of one
 * length. Glitches on the way are not counted.
 */
export function meanToggles(circuit: Circuit, scripts: readonly (readonly Values[])[]): number {
  const { kinds, isUsed } = circuit;
  const simulation = new Simulation(circuit);
  let before: Int32Array | undefined;
  let toggles = 0;
  for (const cycle of scripts[0].keys()) {
    const values = simulation.apply(scripts.map((script) => script[cycle])).values.slice();
    for (let net = 0; before && net < kinds.length; net++) {
      if (isUsed[net] && (isGate(kinds[net]) || kinds[net] === REGISTER))
        toggles += onesInWord(values[net] ^ before[net]);
    }
    before = values;
    simulation.tick();
  }
  return toggles / (VECTORS * (scripts[0].length - 1));
}
