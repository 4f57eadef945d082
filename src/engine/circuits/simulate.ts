import {
  AND,
  type Bus,
  type Circuit,
  MUX,
  NOT,
  ONE,
  OR,
  type Port,
  type Probe,
  WIRE,
  XOR,
  ZERO,
} from './circuit.ts';

/** Each bit of a machine word belongs to another vector. */
export const VECTORS = 32;
const CHUNK = 32;

/** Values by the name of their port. One that is left out is 0. */
export type Values = Record<string, bigint | undefined>;

/** The ports as Verilog has them, with the two halves of a word of signed digits apart. */
export function plainPorts(ports: readonly Port[]): { name: string; bits: Bus }[] {
  return ports.flatMap(({ name, bits, minus }) => [
    { name, bits },
    ...(minus ? [{ name: `${name}_minus`, bits: minus }] : []),
  ]);
}

/** Up to 32 runs of one circuit, side by side. */
export class Simulation {
  readonly values: Int32Array;
  private readonly circuit: Circuit;

  constructor(circuit: Circuit) {
    this.circuit = circuit;
    this.values = new Int32Array(circuit.kinds.length);
  }

  /** Sets the inputs, and lets every gate settle. */
  apply(vectors: readonly Values[]): this {
    for (const { name, bits } of plainPorts(this.circuit.inputs)) {
      for (const net of bits) this.values[net] = 0;
      for (const [vector, inputs] of vectors.entries()) this.write(bits, vector, inputs[name] ?? 0n);
    }
    this.settle();
    return this;
  }

  private write(bus: Bus, vector: number, word: bigint): void {
    for (let from = 0; from < bus.length; from += CHUNK) {
      const chunk = Number(BigInt.asIntN(CHUNK, word >> BigInt(from)));
      const to = Math.min(bus.length, from + CHUNK);
      for (let bit = from; bit < to; bit++) this.values[bus[bit]] |= ((chunk >> (bit - from)) & 1) << vector;
    }
  }

  private settle(): void {
    const { values } = this;
    const { kinds, sources } = this.circuit;
    for (let net = 0; net < kinds.length; net++) {
      const first = values[sources[3 * net]];
      const second = values[sources[3 * net + 1]];
      switch (kinds[net]) {
        case AND:
          values[net] = first & second;
          break;
        case OR:
          values[net] = first | second;
          break;
        case XOR:
          values[net] = first ^ second;
          break;
        case NOT:
          values[net] = ~first;
          break;
        case MUX:
          values[net] = (~first & second) | (first & values[sources[3 * net + 2]]);
          break;
        case WIRE:
          values[net] = first;
          break;
        case ZERO:
          values[net] = 0;
          break;
        case ONE:
          values[net] = -1;
          break;
      }
    }
  }

  /** The clock's edge: every register takes its input, all at once. */
  tick(): void {
    const { registers, sources } = this.circuit;
    const next = registers.map((net) => this.values[sources[3 * net]]);
    for (const [index, net] of registers.entries()) this.values[net] = next[index];
  }

  read(bus: Bus, vector = 0): bigint {
    let word = 0n;
    for (let from = 0; from < bus.length; from += CHUNK) {
      let chunk = 0;
      const to = Math.min(bus.length, from + CHUNK);
      for (let bit = from; bit < to; bit++) chunk |= ((this.values[bus[bit]] >> vector) & 1) << (bit - from);
      word |= BigInt(chunk >>> 0) << BigInt(from);
    }
    return word;
  }

  outputs(vector = 0): Record<string, bigint> {
    return Object.fromEntries(
      plainPorts(this.circuit.outputs).map(({ name, bits }) => [name, this.read(bits, vector)]),
    );
  }

  /** The first vector's nets as they are now. */
  snapshot(): Probe {
    const values = this.values.slice();
    return (net) => values[net] & 1;
  }
}

/** Runs each script, a list of inputs for one cycle after another, from reset. Returns its outputs in each cycle. */
export function runAll(
  circuit: Circuit,
  scripts: readonly (readonly Values[])[],
): Record<string, bigint>[][] {
  const results = scripts.map((): Record<string, bigint>[] => []);
  for (let first = 0; first < scripts.length; first += VECTORS) {
    const batch = scripts.slice(first, first + VECTORS);
    const simulation = new Simulation(circuit);
    for (let cycle = 0; batch.some((script) => cycle < script.length); cycle++) {
      simulation.apply(batch.map((script) => script[cycle] ?? {}));
      for (const [vector, script] of batch.entries())
        if (cycle < script.length) results[first + vector].push(simulation.outputs(vector));
      simulation.tick();
    }
  }
  return results;
}

/** For a circuit with no registers. */
export function evaluateAll(circuit: Circuit, vectors: readonly Values[]): Record<string, bigint>[] {
  return runAll(
    circuit,
    vectors.map((inputs) => [inputs]),
  ).flat();
}

export function evaluate(circuit: Circuit, inputs: Values): Record<string, bigint> {
  return evaluateAll(circuit, [inputs])[0];
}

/** Every net, in each cycle of one script. */
export function record(circuit: Circuit, script: readonly Values[]): Probe[] {
  const simulation = new Simulation(circuit);
  return script.map((inputs) => {
    const probe = simulation.apply([inputs]).snapshot();
    simulation.tick();
    return probe;
  });
}
