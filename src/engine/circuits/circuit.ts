import type { Span } from '../subwords/layout.ts';

/** A net is named by the number of the cell that drives it. A cell reads only earlier cells, unless it is a register. */
export type Net = number;
/** Bit 0 first. */
export type Bus = Net[];

export const LOW: Net = 0;
export const HIGH: Net = 1;

/** A `wire` does nothing. It gives a signal a name, so that it can be shown and forced. */
export const CELL_NAMES = ['0', '1', 'input', 'register', 'wire', 'NOT', 'AND', 'OR', 'XOR', 'MUX'] as const;
export const [ZERO, ONE, INPUT, REGISTER, WIRE, NOT, AND, OR, XOR, MUX] = CELL_NAMES.keys();

/** A number's digits. With `minus`, a digit whose `minus` net is 1 counts as −1. */
export interface Word {
  bits: Bus;
  minus?: Bus;
}

export type Probe = (net: Net) => number;

/** How to read a word as numbers. That may depend on control signals, such as the size. A pattern of bits is shown in hex. */
export type Reading = (probe: Probe) => { lanes: Span[]; isSigned: boolean; isPattern?: boolean };

export interface Signal extends Word {
  name: string;
  reading?: Reading;
}

export interface Port extends Signal {
  /** Whether it chooses what the circuit does, rather than carrying an operand. */
  isControl?: boolean;
}

export interface BlockOptions {
  /** The weight of the bit that it works on, for a cell among many. */
  column?: number;
  isControl?: boolean;
  /** Set for a unit that is only sometimes in use. */
  enable?: Net;
}

/** The cells from `from` up to `to`, some of them in smaller blocks. */
export interface Block extends BlockOptions {
  name: string;
  from: Net;
  to: Net;
  children: Block[];
  /** Its output, where that is worth reading as numbers. */
  signals: Signal[];
}

export interface NamedGate {
  name: string;
  net: Net;
  /** For a step of the design that can be left out by forcing this to 0: what the step does. */
  step?: string;
  /** For a gate in a carry chain: the bit that it lets a carry into. */
  cut?: number;
}

/** Rows of bits to be added, by column. `LOW` is a gap. */
export interface DotLevel {
  name: string;
  rows: Word[];
  /** For each cell, a net that says whether it is inverted. */
  inverted?: Bus[];
  /** For each cell, the index of the block, module or pair that it belongs to, where its lane does not say. */
  groups?: (number | undefined)[][];
  /** What made this level, if not counters on every three rows. */
  description?: string;
}

export interface Row extends Signal {
  role?: 'carries' | 'guards';
}

export interface Circuit {
  kinds: Uint8Array;
  /** Three for each cell. A multiplexer's are its select, then its inputs for 0 and for 1. */
  sources: Int32Array;
  /** 1 for a cell that some output depends on. The others are not counted, drawn or exported. */
  isUsed: Uint8Array;
  registers: Net[];
  inputs: Port[];
  outputs: Port[];
  top: Block;
  named: NamedGate[];
  /** The inner signals and the levels of adding that explain how it works. */
  rows: Row[];
  levels: DotLevel[];
}

const FAN_INS = [0, 0, 0, 1, 1, 1, 2, 2, 2, 3];

export function sourcesOf({ kinds, sources }: Pick<Circuit, 'kinds' | 'sources'>, net: Net): Int32Array {
  return sources.subarray(3 * net, 3 * net + FAN_INS[kinds[net]]);
}

export function isGate(kind: number): boolean {
  return kind >= NOT;
}

export function netsOf({ bits, minus = [] }: Word): Net[] {
  return [...bits, ...minus];
}

export const hasClock = ({ registers }: Circuit) => registers.length > 0;
export const operandPorts = ({ inputs }: Circuit) => inputs.filter(({ isControl }) => !isControl);
export const portNamed = ({ inputs, outputs }: Circuit, name: string) =>
  [...inputs, ...outputs].find((port) => port.name === name) as Port;
export const blockNamed = ({ top }: Circuit, name: string) =>
  top.children.find((block) => block.name === name) as Block;
export const netNamed = ({ named }: Circuit, name: string) =>
  named.find((gate) => gate.name === name)?.net ?? LOW;

/** The same circuit, with some cells stuck at 0 or 1. */
export function withForced(circuit: Circuit, forced: ReadonlyMap<Net, number>): Circuit {
  if (forced.size === 0) return circuit;
  const kinds = circuit.kinds.slice();
  for (const [net, value] of forced) kinds[net] = value ? ONE : ZERO;
  return { ...circuit, kinds, registers: circuit.registers.filter((net) => !forced.has(net)) };
}

/** Marks every cell that can be reached backwards from `starts`. `follow` gives the sources of a cell that count. */
export function reachBack(
  size: number,
  starts: readonly Net[],
  follow: (net: Net) => Iterable<Net>,
): Uint8Array {
  const isReached = new Uint8Array(size);
  const waiting = [...starts];
  for (let net = waiting.pop(); net !== undefined; net = waiting.pop()) {
    if (isReached[net]) continue;
    isReached[net] = 1;
    for (const source of follow(net)) waiting.push(source);
  }
  return isReached;
}
