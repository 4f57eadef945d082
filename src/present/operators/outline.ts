import { childNames } from '../../engine/circuits/addresses.ts';
import {
  type Block,
  type Circuit,
  HIGH,
  INPUT,
  type Net,
  netsOf,
  type Port,
  type Signal,
  sourcesOf,
} from '../../engine/circuits/circuit.ts';

/** What one block is made of, and how its parts are wired. None of this depends on the operands. */

export interface Part {
  name: string;
  /** The nets by which it reaches other parts. */
  nets: Net[];
  block?: Block;
  port?: Port;
  /** For wires from outside or to it: the word that they are, if they are all of one. */
  whole?: Signal[];
  /** Set for a single cell. */
  cell?: Net;
  isControl?: boolean;
}

interface Outline {
  parts: Part[];
  edges: { from: number; to: number; wires: number }[];
}

/** The port, or the block beside those that are open, that drives a net from outside. */
function originOf(circuit: Circuit, blocks: readonly Block[], net: Net): Omit<Part, 'nets'> {
  const port = circuit.inputs.find((own) => netsOf(own).includes(net));
  if (port) return { name: port.name, port, whole: [{ ...port, name: '' }], isControl: port.isControl };
  const holds = ({ from, to }: Block) => net >= from && net < to;
  const parent = blocks.findLast(holds) as Block;
  const index = parent.children.findIndex(holds);
  return index < 0
    ? { name: parent.name || 'in' }
    : {
        name: childNames(parent)[index],
        whole: parent.children[index].signals,
        isControl: parent.children[index].isControl,
      };
}

function outline(circuit: Circuit, blocks: readonly Block[]): Outline {
  const { kinds, isUsed } = circuit;
  const open = blocks[blocks.length - 1];
  const isInside = (net: Net) => net >= open.from && net < open.to && kinds[net] !== INPUT;
  const parts: Part[] = [];
  const owners = new Map<Net, number>();
  const own = (part: Omit<Part, 'nets'>, nets: Net[]) => {
    for (const net of nets) owners.set(net, parts.length);
    return parts.push({ ...part, nets: [] }) - 1;
  };
  const usedIn = ({ from, to }: Block) =>
    Array.from({ length: to - from }, (_, place) => from + place).filter(
      (net) => isUsed[net] && kinds[net] !== INPUT,
    );
  for (const [index, block] of open.children.entries()) {
    const cells = usedIn(block);
    if (cells.length > 0) own({ name: childNames(open)[index], block, isControl: block.isControl }, cells);
  }
  const inside = usedIn(open);
  for (const net of inside) if (!owners.has(net)) own({ name: '', cell: net }, [net]);

  // A block of gates shows each of its wires by itself. Any other gathers them by where they come from.
  const isLeaf = open.children.length === 0;
  const gathered = new Map<string, number>();
  function outerPart(key: string, part: Omit<Part, 'nets'>): number {
    if (!gathered.has(key)) gathered.set(key, own(part, []));
    return gathered.get(key) as number;
  }
  function sourcePart(net: Net): number {
    if (!owners.has(net)) {
      const origin = originOf(circuit, blocks, net);
      const place = origin.port?.bits.indexOf(net) ?? -1;
      const alone = {
        ...origin,
        port: undefined,
        name: place >= 0 && (origin.port?.bits.length ?? 0) > 1 ? `${origin.name}[${place}]` : origin.name,
      };
      owners.set(
        net,
        isLeaf
          ? outerPart(`${net}`, alone)
          : outerPart(origin.name, blocks.length === 1 ? origin : { ...origin, port: undefined }),
      );
    }
    return owners.get(net) as number;
  }

  const wires = new Map<string, { from: number; to: number; nets: Set<Net> }>();
  function connect(net: Net, to: number): void {
    if (net <= HIGH) return;
    const from = sourcePart(net);
    if (from === to) return;
    const key = `${from} ${to}`;
    if (!wires.has(key)) wires.set(key, { from, to, nets: new Set() });
    wires.get(key)?.nets.add(net);
  }
  for (const net of inside)
    for (const source of sourcesOf(circuit, net)) connect(source, owners.get(net) as number);
  if (blocks.length === 1) {
    for (const port of circuit.outputs)
      for (const net of netsOf(port)) connect(net, outerPart(`out ${port.name}`, { name: port.name, port }));
  } else {
    const nameOf = (net: Net) =>
      (isLeaf && open.signals.find(({ bits }) => bits.includes(net))?.name) || 'out';
    const leave = (net: Net) =>
      isInside(net) &&
      connect(net, outerPart(isLeaf ? `out ${net}` : 'out', { name: nameOf(net), whole: open.signals }));
    for (let net = 0; net < kinds.length; net++)
      if (isUsed[net] && !isInside(net)) sourcesOf(circuit, net).forEach(leave);
    circuit.outputs.flatMap(netsOf).forEach(leave);
  }

  const edges = [...wires.values()];
  const hasOutputs = new Set(edges.map(({ from }) => from));
  const netSets = parts.map(() => new Set<Net>());
  for (const { from, to, nets } of edges)
    for (const part of hasOutputs.has(to) ? [from] : [from, to])
      for (const net of nets) netSets[part].add(net);
  return {
    parts: parts.map((part, index) => {
      const isAllHere = part.whole?.flatMap(netsOf).every((net) => net <= HIGH || netSets[index].has(net));
      return {
        ...part,
        whole: isAllHere && !isLeaf ? part.whole : undefined,
        nets: [...netSets[index]].sort((one, other) => one - other),
      };
    }),
    edges: edges.map(({ from, to, nets }) => ({ from, to, wires: nets.size })),
  };
}

const outlines = new WeakMap<Block, Outline>();

/** `blocks` lead from the top to the one that is open. */
export function outlineOf(circuit: Circuit, blocks: readonly Block[]): Outline {
  const open = blocks[blocks.length - 1];
  if (!outlines.has(open)) outlines.set(open, outline(circuit, blocks));
  return outlines.get(open) as Outline;
}
