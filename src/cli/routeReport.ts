import type { NetworkSpec } from '../engine/networks/options.ts';
import { nameOf } from '../engine/networks/options.ts';
import { entriesOf } from '../engine/networks/ports.ts';
import type { RoutedRequests } from '../engine/networks/routers/routeRequests.ts';
import { buildTopology } from '../engine/networks/topologies/build.ts';
import type { SwitchPlace } from '../engine/networks/topology.ts';
import { rankOf } from '../engine/permutation/convention.ts';
import type { WiringReading } from '../engine/permutation/wiring/types.ts';
import { counted, listed, withCommas } from '../engine/text/phrases.ts';
import { describeControls, keyTo } from '../figures/network/describe.ts';
import { passesPhrase } from '../present/networks/conflictSteps.ts';
import { stageSection } from '../present/networks/diagram.ts';
import { linkName } from '../present/networks/requestDiagram.ts';

export interface RoutedProblem {
  spec: NetworkSpec;
  wiring: WiringReading;
  faults: SwitchPlace[];
  routing: RoutedRequests;
}

/** The answer in words, with ports numbered as the user's text numbers them. */
export function routeReport({ spec, wiring, routing }: RoutedProblem): string {
  const { conflicts, passes, cutOff, rerouted } = routing;
  const { stages } = buildTopology(spec);
  const positions = wiring.order === 'msb' ? entriesOf(wiring) : spec.width;
  const port = (position: number) => rankOf(position, positions, wiring.order) + wiring.origin;
  const namesOf = (indices: number[]) =>
    indices.map((index) => wiring.requests[index].map(port).join('->')).join(', ');

  const conflictLines = conflicts.map(
    ({ stage, switch: index, link, inputs }) =>
      `  Stage ${stage + 1}, ${linkName(stages[stage], index, link)}: sources ${listed(inputs.map(port), inputs.length)}`,
  );
  const settings = routing.settings.map((pass) =>
    stages.map((stage, index) => stageSection(stage, index, pass[index])),
  );
  const passLines = settings.flatMap((sections, pass) => [
    '',
    ...(passes.length > 1 ? [`Pass ${pass + 1}: ${namesOf(passes[pass])}`] : []),
    ...sections.map(
      (stage) =>
        `  Stage ${stage.number}  ${describeControls(stage, { width: spec.width, sections }, 'textbook')}`,
    ),
  ]);
  const verdict = routing.routable
    ? 'All requests go in one pass.'
    : `${cutOff.length > 0 ? 'The requests that are not cut off' : 'The requests'} take ${passesPhrase(routing)}.`;
  const lines = [
    `${nameOf(spec)}, ${withCommas(spec.width)} ports. ${passes.length > 0 ? verdict : ''}`.trimEnd(),
    ...(cutOff.length > 0 ? [`Cut off: ${namesOf(cutOff)}`] : []),
    ...(rerouted.length > 0 ? [`Rerouted: ${namesOf(rerouted)}`] : []),
    ...(conflicts.length > 0 ? ['', `${counted(conflicts.length, 'conflict')}:`, ...conflictLines] : []),
    ...passLines,
    '',
    ...keyTo(settings.flat(), 'textbook'),
  ];
  return `${lines.join('\n')}\n`;
}
