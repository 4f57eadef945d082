import { max } from 'd3-array';
import { addressOf, blocksAlong, pathOf } from '../../engine/circuits/addresses.ts';
import {
  type Block,
  CELL_NAMES,
  type Circuit,
  MUX,
  type Net,
  type Probe,
  type Signal,
  sourcesOf,
} from '../../engine/circuits/circuit.ts';
import { countGates } from '../../engine/circuits/measure.ts';
import { criticalPathOf } from '../../engine/operators/measures.ts';
import { hexOf } from '../../engine/operators/operands.ts';
import type { Run } from '../../engine/operators/run.ts';
import { digitAt, lanesIn, valuesOf, wordAt } from '../../engine/operators/run.ts';
import { withCurrentNames } from '../../engine/operators/settings.ts';
import { circuitOf } from '../../engine/operators/unit.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import type { DiagramNode, DiagramPanel, PartSymbol } from '../../figures/diagram/data.ts';
import { outlineOf, type Part } from './outline.ts';
import { boxesOf, markOf } from './rows.ts';
import { withForce } from './setup.ts';
import { symbolOf } from './symbols.ts';

const MAX_BINARY_DIGITS = 10;
const MAX_HEX_BITS = 96;
const MAX_LANES_LISTED = 8;
const MAX_PARTS_WITH_RESULT = 24;
const GATE_SYMBOLS: Record<string, PartSymbol> = {
  AND: 'AND',
  OR: 'OR',
  XOR: 'XOR',
  NOT: 'NOT',
  MUX: 'multiplexer',
  register: 'register',
};

function textOfSignal(run: Run, signal: Signal, probe: Probe): string {
  const { bits, minus } = signal;
  const lanes = lanesIn(run, signal, probe);
  if (lanes.lanes.length > 0 && lanes.lanes.length <= MAX_LANES_LISTED)
    return boxesOf(signal, probe, lanes)
      .map(({ text }) => text)
      .reverse()
      .join(' ');
  if (bits.length <= MAX_BINARY_DIGITS)
    return bits
      .map((_, place) => digitAt(signal, probe, place))
      .reverse()
      .join('');
  if (minus)
    return formatNumber(
      valuesOf(signal, probe, { lanes: [{ from: 0, bits: bits.length }], isSigned: true })[0],
    );
  if (bits.length <= MAX_HEX_BITS) return hexOf(wordAt(bits, probe), bits.length);
  return `${bits.length} wires`;
}

function textsOf(run: Run, { block, port, nets, whole = [] }: Part, probe: Probe): string[] {
  const signals = port ? [{ ...port, name: '' }] : (block?.signals ?? whole);
  if (signals.length > 0)
    return signals.map((signal) => `${signal.name} ${textOfSignal(run, signal, probe)}`.trim());
  // Wires that make no number are only counted.
  return [nets.length <= MAX_BINARY_DIGITS ? nets.map(probe).reverse().join('') : `${nets.length} wires`];
}

function gateNode(run: Run, circuit: Circuit, blocks: Block[], net: Net): Partial<DiagramNode> {
  const { forced, probes, task } = run;
  const address = addressOf(circuit, blocks, net);
  const name = address.includes('#') ? CELL_NAMES[circuit.kinds[net]] : address;
  const other = 1 - probes[probes.length - 1](net);
  const action = forced.has(net)
    ? { label: `Release this ${name}`, edit: { forced: withForce(task.settings.forced, address) } }
    : {
        label: `Force this ${name} to ${other}`,
        edit: { forced: withForce(task.settings.forced, address, other) },
      };
  return { name, symbol: GATE_SYMBOLS[CELL_NAMES[circuit.kinds[net]]] ?? 'block', isGate: true, action };
}

/** The block that is open, part by part. `only: 'data'` leaves out what merely controls. */
export function diagramOf(run: Run, path: string, only?: 'data'): DiagramPanel {
  const { unit, probes, times, forced } = run;
  const circuit = circuitOf(unit);
  const blocks = blocksAlong(circuit, withCurrentNames(path));
  const { parts, edges } = outlineOf(circuit, blocks);
  const critical = only ? [] : criticalPathOf(unit);

  function nodeOf(part: Part): DiagramNode {
    const { name, nets, block, cell, isControl } = part;
    const holds = (net: Net) => (block ? net >= block.from && net < block.to : net === cell);
    const node: DiagramNode = {
      name,
      symbol: 'port',
      isControl,
      texts: probes.map((probe) => textsOf(run, part, probe)),
      time: max(nets, (net) => times[net]) ?? 0,
      mark: markOf(run, nets),
      isCritical: critical.some(holds),
      isForced: [...forced.keys()].some(holds),
    };
    if (cell !== undefined) return { ...node, ...gateNode(run, circuit, blocks, cell) };
    if (!block) return node;
    const { column, enable } = block;
    const { gates } = countGates(circuit, block);
    return {
      ...node,
      ...symbolOf(circuit, block, gates),
      column,
      gates,
      isLit: enable === undefined ? undefined : probes.map((probe) => probe(enable) === 1),
      action: { label: `Open ${name}`, edit: { view: 'blocks', path: pathOf([...blocks, block]) } },
    };
  }

  function isControlWire(from: Part, { cell }: Part): boolean {
    const isSelect =
      cell !== undefined && circuit.kinds[cell] === MUX && from.nets.includes(sourcesOf(circuit, cell)[0]);
    return isSelect || from.isControl === true;
  }

  const nodes = parts.map(nodeOf);
  // A block with no enable of its own is idle while all that drive it are.
  for (const [index, node] of nodes.entries()) {
    const drivers = edges
      .filter(({ from, to }) => to === index && !parts[from].isControl)
      .map(({ from }) => nodes[from]);
    if (node.symbol === 'block' && drivers.length > 0 && drivers.every(({ isLit }) => isLit))
      node.isLit ??= probes.map((_, cycle) => drivers.some(({ isLit }) => isLit?.[cycle]));
  }
  // A large datapath needs the room, and its result is drawn as a row of bits under it.
  const isLeftOut = ({ isControl, port }: Part) =>
    isControl || (port?.name === 'y' && parts.length > MAX_PARTS_WITH_RESULT);
  const carriesData = (index: number) =>
    edges.some(({ from, to }) => from === index || (to === index && !parts[from].isControl));
  const kept = [...parts.keys()].filter((index) => !only || (!isLeftOut(parts[index]) && carriesData(index)));
  const places = new Map(kept.map((index, place) => [index, place]));
  return {
    kind: 'diagram',
    title: blocks[blocks.length - 1].name || unit.title,
    key: `${unit.id}/${pathOf(blocks)}/${only}`,
    path: pathOf(blocks),
    nodes: kept.map((index) => nodes[index]),
    edges: edges.flatMap(({ from, to, wires }) =>
      places.has(from) && places.has(to)
        ? {
            from: places.get(from) as number,
            to: places.get(to) as number,
            wires,
            isControl: isControlWire(parts[from], parts[to]),
          }
        : [],
    ),
  };
}
