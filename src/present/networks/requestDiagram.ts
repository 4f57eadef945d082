import { rollup } from 'd3-array';
import { range } from '../../engine/bits/word.ts';
import { TOPOLOGIES } from '../../engine/networks/options.ts';
import { routeOn } from '../../engine/networks/routers/routeOn.ts';
import { settingsOf } from '../../engine/networks/settings.ts';
import type { Path, Request, Setting, TopologyStage } from '../../engine/networks/topology.ts';
import { switchesEntered } from '../../engine/networks/topology.ts';
import { DONT_CARE } from '../../engine/permutation/mapping.ts';
import { listIn } from '../../engine/text/commaList.ts';
import { listed } from '../../engine/text/phrases.ts';
import type { Message } from '../../figures/network/data.ts';
import type { Configured, Routed } from './configure.ts';
import type { StagesDiagram } from './diagram.ts';
import { namedParts, stageSection, withIdleStages } from './diagram.ts';
import type { Naming } from './naming.ts';
import { addressOf } from './naming.ts';
import type { NetworkSetup } from './setup.ts';

/** Requests on a network, with the path that each takes. */
export interface RequestDiagram extends StagesDiagram {
  /** The request of each message. */
  requests: Request[];
}

const CLOS_ROLES = [
  { title: 'Input switches', letter: 'I' },
  { title: 'Middle switches', letter: 'M' },
  { title: 'Output switches', letter: 'O' },
];

/** The digits that steer a message, the first stage's where that stage reads the destination's. */
export function tagOf(
  setup: NetworkSetup,
  { spec, topology }: Configured,
  [source, destination]: Request,
): string {
  const address = (port: number) => addressOf(port, spec.width, spec.radix);
  if (!usesXorTags(setup)) return spec.network === 'bitonic' ? String(destination) : address(destination);
  // A switch crosses when the input that a message enters by is not the output that it needs.
  const crossings = topology.stages.map(
    ({ sourceDigit = 0, tagDigit = 0 }) =>
      (((source >> sourceDigit) ^ (destination >> tagDigit)) & 1) << tagDigit,
  );
  return address(crossings.reduce((tag, digit) => tag | digit));
}

export function usesXorTags({ tag, network, radix }: NetworkSetup): boolean {
  return tag === 'xor' && TOPOLOGIES[network].router === 'tags' && (network !== 'omega' || radix === 2);
}

/** A link is named by the switch that it leaves. */
export function linkName(stage: TopologyStage, index: number, link: number): string {
  const { outputs } = stage.switches[index];
  const rank = outputs.indexOf(link);
  return `switch ${index}, ${outputs.length === 2 ? `${rank === 0 ? 'upper' : 'lower'} output` : `output ${rank}`}`;
}

function markConflicts(
  diagram: RequestDiagram,
  conflicts: Routed['routing']['conflicts'],
  naming: Naming,
): void {
  const entered = diagram.sections.map(switchesEntered);
  for (const { stage, switch: index, link, inputs, requests } of conflicts) {
    const place = linkName(diagram.sections[stage], index, link);
    const sources = listed(inputs.map(naming.port), 8);
    diagram.conflicts.push({ stage, switch: index, link, messages: requests, place, sources });
    // Neither the switch before the link nor the one after it has a setting that serves all its messages.
    for (const [section, blocked] of [
      [stage, index],
      [stage + 1, entered[stage + 1]?.[link]],
    ])
      if (blocked !== undefined)
        diagram.sections[section].blocked = [...(diagram.sections[section].blocked ?? []), blocked];
  }
}

/** `shown` are the requests to draw, and `tracks` their paths. */
export function requestDiagram(
  setup: NetworkSetup,
  configured: Configured,
  naming: Naming,
  shown: Request[],
  tracks: Path[],
  settings: Setting[],
): RequestDiagram {
  const { topology, spec, outputs } = configured;
  const copies = rollup(
    shown,
    ({ length }) => length,
    ([source]) => source,
  );
  const wanted = new Set(shown.map(([, destination]) => destination));
  const sections = topology.stages.map((stage, index) => ({
    ...stageSection(stage, index, settings[index]),
    role: spec.network === 'clos' ? CLOS_ROLES[index] : undefined,
  }));
  const messages = shown.map((request, index): Message => {
    const [source, destination] = request;
    const { name } = naming.bits[source];
    return {
      source,
      name: copies.get(source) === 1 ? name : `${name}→${naming.port(destination)}`,
      tag: naming.labels === 'tags' ? tagOf(setup, configured, request) : undefined,
      track: tracks[index],
    };
  });
  return {
    ...namedParts(naming),
    lanes: topology.links,
    sections: withIdleStages(sections, setup.subword),
    messages,
    requests: shown,
    outputs: outputs.map((source, port) => (source < 0 || wanted.has(port) ? source : DONT_CARE)),
    subword: setup.subword,
    conflicts: [],
    subnetworks: topology.subnetworks,
  };
}

/** 0 shows all requests at once, which is of use only where they fit or where their conflicts can be shown. */
export function shownPass({ pass }: NetworkSetup, { passes, conflicts }: Routed['routing']): number {
  if (passes.length <= 1) return 0;
  return Math.max(conflicts.length > 0 ? 0 : 1, Math.min(pass, passes.length));
}

/** A path up to the first faulty switch on it. */
function upToFault({ topology, faults }: Routed, path: Path): Path {
  const stages = faults.filter(({ stage, index }) =>
    topology.stages[stage].switches[index].inputs.includes(path[stage]),
  );
  return path.slice(0, Math.min(...stages.map(({ stage }) => stage), path.length - 2) + 1);
}

/** The router's answer: one pass of it, or all requests at once with their conflicts. */
export function routedDiagram(setup: NetworkSetup, routed: Routed, naming: Naming): RequestDiagram {
  const { topology, spec, requests, routing, faults } = routed;
  const pass = shownPass(setup, routing);
  const indices =
    pass === 0
      ? range(requests.length)
      : [...routing.passes[pass - 1], ...routing.cutOff].sort((one, other) => one - other);
  const usual =
    faults.length > 0 ? routeOn(topology, spec, requests, { flips: listIn(setup.flips) }).paths : [];
  const paths = indices.flatMap((index) => (routing.paths[index] ? [routing.paths[index]] : []));
  // Where a request has only one path, it gets as far as the faulty switch.
  const stranded = (index: number) =>
    TOPOLOGIES[spec.network].router === 'tags'
      ? upToFault(routed, usual[index] as Path)
      : [requests[index][0]];
  const tracks = indices.map((index) => routing.paths[index] ?? stranded(index));
  const settings = settingsOf(topology, paths);

  const diagram = requestDiagram(
    setup,
    routed,
    naming,
    indices.map((index) => requests[index]),
    tracks,
    settings,
  );
  diagram.faulty = faults;
  indices.forEach((index, message) => {
    if (routing.rerouted.includes(index)) diagram.messages[message].usualTrack = usual[index];
  });
  if (pass === 0) markConflicts(diagram, routing.conflicts, naming);
  return diagram;
}
