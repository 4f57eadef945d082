import { max } from 'd3-array';
import { addressOf, blocksAlong, pathOf } from '../../engine/circuits/addresses.ts';
import {
  type Block,
  CELL_NAMES,
  type Circuit,
  type Net,
  type Probe,
  REGISTER,
  type Signal,
} from '../../engine/circuits/circuit.ts';
import { countGates } from '../../engine/circuits/measure.ts';
import { criticalPathOf } from '../../engine/operators/measures.ts';
import { hexOf } from '../../engine/operators/operands.ts';
import type { Run } from '../../engine/operators/run.ts';
import { digitAt, lanesIn, valuesOf, wordAt } from '../../engine/operators/run.ts';
import { circuitOf } from '../../engine/operators/unit.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import type { DiagramNode, DiagramPanel } from '../../figures/diagram/data.ts';
import { outlineOf, type Part } from './outline.ts';
import { markOf } from './rows.ts';
import { withForce } from './setup.ts';

const MAX_BINARY_DIGITS = 10;
const MAX_HEX_BITS = 96;
const MAX_LANES_LISTED = 8;

function textOfSignal(run: Run, signal: Signal, probe: Probe): string {
  const { bits, minus } = signal;
  const lanes = lanesIn(run, signal, probe);
  if (lanes.lanes.length > 0 && lanes.lanes.length <= MAX_LANES_LISTED)
    return valuesOf(signal, probe, lanes).map(formatNumber).reverse().join(' ');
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
  return `${bits.filter(probe).length} of ${bits.length} wires at 1`;
}

function textsOf(run: Run, { block, port, nets, whole = [] }: Part, probe: Probe): string[] {
  const signals = port ? [{ ...port, name: '' }] : (block?.signals ?? whole);
  if (signals.length > 0)
    return signals.map((signal) => `${signal.name} ${textOfSignal(run, signal, probe)}`.trim());
  // Wires that make no number are only counted.
  return [
    nets.length <= MAX_BINARY_DIGITS
      ? nets.map(probe).reverse().join('')
      : `${nets.filter(probe).length} of ${nets.length} wires at 1`,
  ];
}

function gateNode(run: Run, circuit: Circuit, blocks: Block[], net: Net): Partial<DiagramNode> {
  const { forced, probes, task } = run;
  const address = addressOf(circuit, blocks, net);
  const name = address.includes('#') ? CELL_NAMES[circuit.kinds[net]] : address;
  const other = 1 - probes[probes.length - 1](net);
  const action = forced.has(net)
    ? { label: `Let this ${name} go`, edit: { forced: withForce(task.settings.forced, address) } }
    : {
        label: `Force this ${name} to ${other}`,
        edit: { forced: withForce(task.settings.forced, address, other) },
      };
  return { name, kind: 'gate', action };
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
      kind: gates === 0 && circuit.kinds[block.from] === REGISTER ? 'register' : 'block',
      column,
      gates,
      isLit: enable === undefined ? undefined : probes.map((probe) => probe(enable) === 1),
      action: { label: `Open ${name}`, edit: { view: 'blocks', path: pathOf([...blocks, block]) } },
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
