import {
  AND,
  type Circuit,
  INPUT,
  isGate,
  MUX,
  type Net,
  NOT,
  netsOf,
  ONE,
  OR,
  type Probe,
  REGISTER,
  reachBack,
  sourcesOf,
  WIRE,
  XOR,
} from './circuit.ts';

/** What follows from the controls alone, what depends on the operands, and when each is known. */

export const VARIES = 2;

function cellValue(kind: number, first: number, second: number, third: number): number {
  const isKnown = first !== VARIES && second !== VARIES;
  switch (kind) {
    case AND:
      return first === 0 || second === 0 ? 0 : isKnown ? 1 : VARIES;
    case OR:
      return first === 1 || second === 1 ? 1 : isKnown ? 0 : VARIES;
    case XOR:
      return isKnown ? first ^ second : VARIES;
    case NOT:
      return first === VARIES ? VARIES : 1 - first;
    case MUX:
      return first === 0 || second === third ? second : first === 1 ? third : VARIES;
    case WIRE:
      return first;
    default:
      return Number(kind === ONE);
  }
}

/** A control signal passes through no more registers than this. */
const MAX_PIPELINE_DEPTH = 3;

/** For each net, 0 or 1 if the controls fix it while they stay as they are, and otherwise `VARIES`. */
export function fixedByControls({ kinds, sources, inputs, registers }: Circuit, probe: Probe): Uint8Array {
  const fixed = new Uint8Array(kinds.length).fill(VARIES);
  for (const net of inputs.filter(({ isControl }) => isControl).flatMap(netsOf)) fixed[net] = probe(net);
  for (let pass = registers.length > 0 ? MAX_PIPELINE_DEPTH : 0; pass >= 0; pass--) {
    for (let net = 0; net < kinds.length; net++) {
      if (kinds[net] === INPUT || kinds[net] === REGISTER) continue;
      fixed[net] = cellValue(
        kinds[net],
        fixed[sources[3 * net]],
        fixed[sources[3 * net + 1]],
        fixed[sources[3 * net + 2]],
      );
    }
    for (const net of registers) fixed[net] = fixed[sources[3 * net]];
  }
  return fixed;
}

/**
 * After how many gate delays each net is sure of its value, with the controls set beforehand. A gate need not wait
 * for its slower input if the quicker one decides it, as a 0 decides an AND.
 */
export function settlingTimes({ kinds, sources }: Circuit, probe: Probe, fixed: Uint8Array): Int32Array {
  const times = new Int32Array(kinds.length);
  for (let net = 0; net < kinds.length; net++) {
    const kind = kinds[net];
    if (kind <= REGISTER || fixed[net] !== VARIES) continue;
    const [first, second] = [sources[3 * net], sources[3 * net + 1]];
    let time = Math.max(times[first], times[second]);
    if (kind === MUX) time = Math.max(times[first], times[sources[3 * net + 1 + probe(first)]]);
    if (kind === AND || kind === OR) {
      const deciding = Number(kind === OR);
      if (probe(first) === deciding) time = Math.min(time, times[first]);
      if (probe(second) === deciding) time = Math.min(time, times[second]);
    }
    times[net] = time + Number(isGate(kind));
  }
  return times;
}

/** Marks the cells through which an operand can reach some nets, with the controls as they are. */
export function coneOf(circuit: Circuit, nets: readonly Net[], fixed: Uint8Array): Uint8Array {
  return reachBack(fixed.length, nets, (net) => {
    if (fixed[net] !== VARIES) return [];
    const sources = sourcesOf(circuit, net);
    const isControlDependent = circuit.kinds[net] === MUX && fixed[sources[0]] !== VARIES;
    return (isControlDependent ? [sources[1 + fixed[sources[0]]]] : [...sources]).filter(
      (source) => fixed[source] === VARIES,
    );
  });
}
