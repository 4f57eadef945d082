import { fromBits } from '../../bits/word.ts';
import {
  type Block,
  CELL_NAMES,
  type Circuit,
  type Net,
  type Probe,
  REGISTER,
  type Signal,
} from '../../circuits/circuit.ts';
import { countGates } from '../../circuits/measure.ts';
import { spelt } from '../../lanes/arithmetic.ts';
import type { DiagramNode, DiagramPanel } from '../../sheets/types.ts';
import { hexOf } from '../operands.ts';
import { withForce } from '../setup.ts';
import { circuitOf } from '../unit.ts';
import { addressOf, blocksAlong, pathOf } from './addresses.ts';
import { criticalPathOf } from './facts.ts';
import { outlineOf, type Part } from './outline.ts';
import { digitAt, lanesIn, markOf, valuesOf } from './rows.ts';
import type { Run } from './run.ts';

const MOST_BINARY_DIGITS = 10;
const MOST_HEX_BITS = 96;
const MOST_LANES_LISTED = 8;

function textOfSignal(run: Run, signal: Signal, probe: Probe): string {
  const { bits, minus } = signal;
  const lanes = lanesIn(run, signal, probe);
  if (lanes.lanes.length > 0 && lanes.lanes.length <= MOST_LANES_LISTED)
    return valuesOf(signal, probe, lanes).map(spelt).reverse().join(' ');
  if (bits.length <= MOST_BINARY_DIGITS)
    return bits
      .map((_, place) => digitAt(signal, probe, place))
      .reverse()
      .join('');
  if (minus)
    return spelt(valuesOf(signal, probe, { lanes: [{ from: 0, bits: bits.length }], isSigned: true })[0]);
  if (bits.length <= MOST_HEX_BITS) return hexOf(fromBits(bits.map(probe)), bits.length);
  return `${bits.filter(probe).length} of ${bits.length} wires at 1`;
}

function textsOf(run: Run, { block, port, nets, whole = [] }: Part, probe: Probe): string[] {
  const signals = port ? [{ ...port, name: '' }] : (block?.signals ?? whole);
  if (signals.length > 0)
    return signals.map((signal) => `${signal.name} ${textOfSignal(run, signal, probe)}`.trim());
  // Wires that make no number are only counted.
  return [
    nets.length <= MOST_BINARY_DIGITS
      ? nets.map(probe).reverse().join('')
      : `${nets.filter(probe).length} of ${nets.length} wires at 1`,
  ];
}

function gateNode(run: Run, circuit: Circuit, blocks: Block[], net: Net): Partial<DiagramNode> {
  const { forced, probes, task } = run;
  const address = addressOf(circuit, blocks, net);
  const name = address.includes('#') ? CELL_NAMES[circuit.kinds[net]] : address;
  const other = 1 - probes[probes.length - 1](net);
  const press = forced.has(net)
    ? { label: `Let this ${name} go`, edit: { forced: withForce(task.setup.forced, address) } }
    : {
        label: `Force this ${name} to ${other}`,
        edit: { forced: withForce(task.setup.forced, address, other) },
      };
  return { name, kind: 'gate', press };
}

/** The block that is open, part by part. `only: 'data'` leaves out what merely controls. */
export function diagramOf(run: Run, path: string, only?: 'data'): DiagramPanel {
  const { unit, probes, times, forced } = run;
  const circuit = circuitOf(unit);
  const blocks = blocksAlong(circuit, path);
  const { parts, edges } = outlineOf(circuit, blocks);
  const critical = only ? [] : criticalPathOf(unit);

  function nodeOf(part: Part): DiagramNode {
    const { name, nets, block, cell, isControl } = part;
    const holds = (net: Net) => (block ? net >= block.from && net < block.to : net === cell);
    const node: DiagramNode = {
      name,
      kind: 'port',
      isControl,
      texts: probes.map((probe) => textsOf(run, part, probe)),
      time: nets.reduce((latest, net) => Math.max(latest, times[net]), 0),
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
      kind: gates === 0 && circuit.kinds[block.from] === REGISTER ? 'register' : 'block',
      column,
      gates,
      isLit: enable === undefined ? undefined : probes.map((probe) => probe(enable) === 1),
      press: { label: `Open ${name}`, edit: { view: 'blocks', path: pathOf([...blocks, block]) } },
    };
  }

  const kept = [...parts.keys()].filter((index) => !only || !parts[index].isControl);
  const places = new Map(kept.map((index, place) => [index, place]));
  return {
    kind: 'diagram',
    title: blocks[blocks.length - 1].name || unit.title,
    key: `${unit.id}/${pathOf(blocks)}/${only}`,
    path: pathOf(blocks),
    nodes: kept.map((index) => nodeOf(parts[index])),
    edges: edges.flatMap(({ from, to, wires }) =>
      places.has(from) && places.has(to)
        ? { from: places.get(from) as number, to: places.get(to) as number, wires }
        : [],
    ),
  };
}
