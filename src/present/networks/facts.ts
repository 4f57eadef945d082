import { costOf } from '../../engine/networks/cost.ts';
import type { NetworkSpec } from '../../engine/networks/options.ts';
import { closSizes, TOPOLOGIES } from '../../engine/networks/options.ts';
import { cutOffPairs } from '../../engine/networks/routers/cutOffPairs.ts';
import { solveLooping } from '../../engine/networks/routers/solveLooping.ts';
import { closFacts } from '../../engine/networks/topologies/clos.ts';
import { hasBroadcast } from '../../engine/networks/topology.ts';
import { invert, isSame } from '../../engine/permutation/permutation.ts';
import type { Reading } from '../../engine/permutation/reading.ts';
import { readingFacts } from '../../engine/permutation/reading.ts';
import { isWholePermutation } from '../../engine/permutation/wiring/readings.ts';
import type { WiringReading } from '../../engine/permutation/wiring/types.ts';
import { listIn } from '../../engine/text/commaList.ts';
import { counted, listed, withCommas } from '../../engine/text/phrases.ts';
import { findMisreading } from '../wiring/misreading.ts';
import type { Routed } from './configure.ts';
import { takesControls } from './configure.ts';
import { passesPhrase } from './conflictSteps.ts';
import { requestName } from './messageSteps.ts';
import { otherNetworkIn } from './namesInText.ts';
import type { Naming } from './naming.ts';
import { shownPass } from './requestDiagram.ts';
import type { NetworkSetup } from './setup.ts';
import type { RoutingFacts } from './types.ts';

function sizeNotes({ wiring, entries, spec: { width }, isPadded }: Routed, subword: number): string[] {
  const notes = subword > 1 ? [`Each entry moves a subword of ${subword} bits.`] : [];
  const spare = width - entries * subword;
  if (isPadded)
    return [
      ...notes,
      `Padded to ${width} bits with ${counted(spare, 'high bit that stays', 'high bits that stay')} put.`,
    ];
  if (spare > 0 && wiring?.isSized)
    return [
      ...notes,
      `The network has ${width} ports, so the last ${spare === 1 ? 'one stays' : `${spare} stay`} idle.`,
    ];
  return notes;
}

/** Courses mostly list destinations, and do not use the word "gather". */
function offerOfScatter(
  { drawing, direction, order }: NetworkSetup,
  wiring: WiringReading,
): Reading['misreading'] {
  const isOpen =
    drawing === 'textbook' &&
    direction === 'gather' &&
    order === 'lsb' &&
    wiring.usesDirection &&
    isWholePermutation(wiring);
  if (!isOpen || isSame(wiring.gather, invert(wiring.gather))) return undefined;
  const [first, destination] = [0, wiring.gather[0]].map((port) => port + wiring.origin);
  return {
    sentence: `A gather lists sources. Does your list give destinations, so that ${first} goes to ${destination}?`,
    fix: { direction: 'scatter', order },
  };
}

function readingOf(setup: NetworkSetup, routed: Routed): Reading | undefined {
  const { wiring } = routed;
  if (!wiring) return undefined;
  const reading = [wiring.reading, ...sizeNotes(routed, setup.subword)].join(' ');
  return {
    ...readingFacts(wiring),
    reading,
    misreading: findMisreading(wiring, setup) ?? offerOfScatter(setup, wiring),
  };
}

function costPhrase({ topology, spec }: Routed): string {
  const { switches, crosspoints, depth } = costOf(topology);
  if (spec.network === 'crossbar') return `${withCommas(crosspoints)} crosspoints`;
  const parts =
    spec.network === 'bitonic' ? counted(switches, 'comparator') : counted(switches, 'switch', 'switches');
  return `${parts} in ${counted(depth, 'stage')}${spec.network === 'clos' ? `, ${withCommas(crosspoints)} crosspoints` : ''}`;
}

function blockingOf(
  setup: NetworkSetup,
  { routing, requests }: Routed,
  naming: Naming,
): RoutingFacts['blocking'] {
  const { conflicts, passes, isMinimal } = routing;
  if (passes.length <= 1) return undefined;
  const isCertain = conflicts.length > 0 || isMinimal || routing.lowerBound > 1;
  const cause =
    conflicts.length > 0
      ? `Blocked at ${counted(conflicts.length, 'link')}.`
      : isCertain
        ? 'Blocked.'
        : 'No single pass was found.';
  return {
    summary: `${cause} The requests take ${passesPhrase(routing)}.`,
    passes: passes.map((pass) => pass.map((index) => requestName(requests[index], naming)).join(', ')),
    shown: shownPass(setup, routing),
  };
}

function faultReport(
  { topology, spec, faults, routing, requests }: Routed,
  naming: Naming,
): string[] | undefined {
  if (faults.length === 0) return undefined;
  const namesOf = (indices: number[]) =>
    listed(
      indices.map((index) => requestName(requests[index], naming)),
      8,
    );
  const { count, groups } = cutOffPairs(topology, spec, faults);
  const pairs =
    count === 0
      ? 'Every source can still reach every destination'
      : `${withCommas(count)} of the ${withCommas(spec.width ** 2)} pairs of a source and a destination ${count === 1 ? 'has' : 'have'} no path left`;
  const portsOf = (ports: number[]) =>
    ports.length === spec.width ? 'every port' : listed(ports.map(naming.port), 8);
  const named = groups
    .slice(0, 3)
    .map(({ sources, destinations }) => `from ${portsOf(sources)} to ${portsOf(destinations)}`);
  const more = groups.length > 3 ? [`and ${counted(groups.length - 3, 'more group')}`] : [];
  const { cutOff, rerouted } = routing;
  return [
    ...(cutOff.length > 0 ? [`Cut off: ${namesOf(cutOff)}.`] : []),
    ...(rerouted.length > 0 ? [`Rerouted: ${namesOf(rerouted)}. The old paths are dashed.`] : []),
    ...(cutOff.length + rerouted.length === 0 ? ['No request here is affected.'] : []),
    // A sorter's paths depend on all the requests, so no pair is cut off on its own.
    ...(spec.network === 'bitonic'
      ? []
      : [`${pairs}${groups.length > 0 ? `: ${[...named, ...more].join('; ')}` : ''}.`]),
  ];
}

function closConditions(spec: NetworkSpec): string {
  const { m, n, r } = closSizes(spec);
  const { isStrictlyNonBlocking, isRearrangeable } = closFacts({ m, n, r });
  if (isStrictlyNonBlocking)
    return `Strictly non-blocking, since m ≥ 2n − 1 = ${2 * n - 1}: a new call always finds a free middle switch.`;
  if (isRearrangeable)
    return `Rearrangeable, since m ≥ n: a new call may have to move others. It would be strictly non-blocking with m ≥ 2n − 1 = ${2 * n - 1}.`;
  return `Blocking, since m < n: an input switch has ${n} ports and only ${counted(m, 'link')} to the middle.`;
}

/** The chains that could take their other colouring, outermost first. */
export function freeChains({ topology, spec, requests, faults }: Routed, flips: string): string[] {
  if (TOPOLOGIES[spec.network].router !== 'looping' || faults.length > 0 || hasBroadcast(requests)) return [];
  const { colourings } = solveLooping(topology, requests, listIn(flips));
  return colourings.flatMap(({ chains }) => chains.filter(({ isFree }) => isFree).map(({ id }) => id));
}

export function routingFacts(setup: NetworkSetup, routed: Routed, naming: Naming): RoutingFacts {
  const { spec, isWhole, isHandSet, faults, routing, requests } = routed;
  return {
    reading: readingOf(setup, routed),
    spec,
    namedNetwork: otherNetworkIn(setup.perm, spec.network),
    cost: costPhrase(routed),
    isWhole,
    hasBroadcast: hasBroadcast(requests),
    isHandSet,
    canFlipSwitches: takesControls(routed, faults) && routing.routable,
    hasOtherSettings: freeChains(routed, setup.flips).length > 0,
    blocking: blockingOf(setup, routed, naming),
    faults: faultReport(routed, naming),
    conditions: spec.network === 'clos' ? closConditions(spec) : undefined,
  };
}
