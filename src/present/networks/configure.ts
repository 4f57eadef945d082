import { range } from '../../engine/bits/word.ts';
import { memoizeLast } from '../../engine/cache.ts';
import { BitloomError, inField } from '../../engine/errors.ts';
import { MAX_DRAWN_BITS } from '../../engine/limits.ts';
import { decodeControls, pathsThrough } from '../../engine/networks/controlWords.ts';
import type { NetworkSpec } from '../../engine/networks/options.ts';
import { fittingWidth } from '../../engine/networks/options.ts';
import { dependsOnPorts, entriesOf, portsWanted, USUAL_PORTS } from '../../engine/networks/ports.ts';
import { routeOn } from '../../engine/networks/routers/routeOn.ts';
import { buildTopology } from '../../engine/networks/topologies/build.ts';
import type { Request, SwitchPlace, Topology } from '../../engine/networks/topology.ts';
import type { Direction, Order } from '../../engine/permutation/convention.ts';
import { FORMAT_1_READING } from '../../engine/permutation/convention.ts';
import { DONT_CARE, isPermutation, ZERO } from '../../engine/permutation/mapping.ts';
import { paddedWidth } from '../../engine/permutation/permutation.ts';
import { pickWiring } from '../../engine/permutation/readWiring.ts';
import type { WiringReadings } from '../../engine/permutation/wiring/types.ts';
import { listIn } from '../../engine/text/commaList.ts';
import { counted } from '../../engine/text/phrases.ts';
import { faultsIn, middlesIn } from './fields.ts';
import type { NetworkSetup } from './setup.ts';
import { specOf } from './setup.ts';

/** A setup's requests, read and put on a network. */
export interface Configured {
  /** Absent while the text is empty. */
  wiring?: WiringReadings;
  spec: NetworkSpec;
  topology: Topology;
  /** On single bits. */
  requests: Request[];
  /** The source that each output asks for, or `ZERO`, or `DONT_CARE`. */
  outputs: number[];
  /** How many entries the text has room for, and whether ports beyond those were made to stay put. */
  entries: number;
  isPadded: boolean;
  /** Whether every source goes to one destination. */
  isWhole: boolean;
}

export interface Routed extends Configured {
  routing: ReturnType<typeof routeOn>;
  faults: SwitchPlace[];
  middles: number[];
  isHandSet: boolean;
}

function checkDrawable(count: number, subword: number, width: number): void {
  if (width <= MAX_DRAWN_BITS) return;
  const size = subword === 1 ? counted(count, 'bit') : `${counted(count, 'subword')} of ${subword} bits`;
  const advice = subword === 1 ? 'The library routes larger ones.' : 'Choose smaller subwords.';
  const need = count * subword > MAX_DRAWN_BITS ? 'is' : `needs ${width} ports on this network, which is`;
  throw new BitloomError(
    `A permutation of ${size} ${need} past the limit of ${MAX_DRAWN_BITS} drawn bits. ${advice}`,
  );
}

/** An edit reads the text that was last shown, and the next view reads the text that the edit wrote. */
const readText = memoizeLast(
  (text: string, direction: Direction, order: Order, pick: string, width?: number) =>
    pickWiring(text, { direction, order, pick, width, maxBits: MAX_DRAWN_BITS }),
);

function readOnNetwork(setup: NetworkSetup): { wiring?: WiringReadings; width: number } {
  const { perm, direction, order, subword, reading, ports } = setup;
  const fitting = (count: number) => fittingWidth(specOf(setup, Math.max(2, count)));
  if (perm.trim() === '') return { width: ports || fitting(USUAL_PORTS) };

  const read = (width?: number) =>
    readText(perm, direction, order, reading, width && Math.max(1, Math.floor(width / subword)));
  if (ports > 0) return { wiring: read(ports), width: ports };

  const wiring = read();
  const count = entriesOf(wiring);

  // In format 1, a Waksman network too had a power of two of ports.
  const isRoundedUp = wiring.id === FORMAT_1_READING && setup.network === 'waksman';
  const width = fitting((isRoundedUp ? paddedWidth(count) : portsWanted(wiring)) * subword);
  checkDrawable(count, subword, width);
  return { wiring: dependsOnPorts(wiring, width / subword) ? read(width) : wiring, width };
}

export function configure(setup: NetworkSetup): Configured {
  const { subword } = setup;
  const { wiring, width } = readOnNetwork(setup);
  const spec = specOf(setup, width);
  const topology = inField('ports', () => buildTopology(spec));
  const entries = wiring ? entriesOf(wiring) : 0;
  if (entries * subword > width)
    throw new BitloomError(`The text needs ${entries * subword} ports, and the network has ${width}.`);

  // Format 1 had no idle ports: the bits beyond a short permutation stayed put.
  const isPadded = wiring?.id === FORMAT_1_READING && entries * subword < width;
  const staying = isPadded ? range(width).slice(entries * subword) : [];
  const requests = [
    ...(wiring?.requests ?? []).flatMap(([from, to]) =>
      range(subword).map((bit): Request => [from * subword + bit, to * subword + bit]),
    ),
    ...staying.map((port): Request => [port, port]),
  ];
  const outputs = range(width).map((port): number =>
    wiring?.gather[Math.floor(port / subword)] === ZERO ? ZERO : DONT_CARE,
  );
  for (const [source, destination] of requests) outputs[destination] = source;
  return { wiring, spec, topology, requests, outputs, entries, isPadded, isWhole: isPermutation(outputs) };
}

/** Whether any setting of the switches is a permutation that can take the place of the user's. */
export function takesControls({ spec, isWhole }: Configured, faults: SwitchPlace[]): boolean {
  const isSortedOrLarge =
    spec.network === 'bitonic' || spec.network === 'clos' || spec.network === 'crossbar';
  return isWhole && faults.length === 0 && !isSortedOrLarge && (spec.radix ?? 2) === 2;
}

export function routeSetup(setup: NetworkSetup): Routed {
  const configured = configure(setup);
  const { topology, spec, requests } = configured;
  const faults = faultsIn(setup.faults, topology);
  const middles =
    spec.network === 'clos'
      ? inField('middles', () => middlesIn(setup.middles, setup.middleSwitches)).slice(0, requests.length)
      : [];
  const route = () => routeOn(topology, spec, requests, { faults, flips: listIn(setup.flips), middles });
  const routing = middles.length > 0 ? inField('middles', route) : route();

  // Many settings make the same permutation. The user's own is kept for as long as it is one of them.
  const swaps = takesControls(configured, faults) ? decodeControls(setup.switches, topology) : undefined;
  const paths = swaps && pathsThrough(topology, swaps);
  const isHandSet =
    paths !== undefined && requests.every(([source, destination]) => paths[source].at(-1) === destination);
  return {
    ...configured,
    faults,
    middles,
    isHandSet,
    routing: isHandSet ? { ...routing, paths: requests.map(([source]) => paths[source]) } : routing,
  };
}
