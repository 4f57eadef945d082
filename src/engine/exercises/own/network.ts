import type { Rng } from '../../bits/rng.ts';
import { range } from '../../bits/word.ts';
import { BitloomError, errorIn, inField } from '../../errors.ts';
import { MAX_DRAWN_BITS } from '../../limits.ts';
import {
  type NetworkSpec,
  nameOf,
  PAIRED_NETWORKS,
  type Pairing,
  radixOf,
  TOPOLOGIES,
  type TopologyId,
} from '../../networks/options.ts';
import { type RequestRouting, routeOn } from '../../networks/routers/routeOn.ts';
import { buildTopology } from '../../networks/topologies/build.ts';
import { checkSpec } from '../../networks/topologies/checkSpec.ts';
import type { Request, Topology } from '../../networks/topology.ts';
import { readWiring } from '../../permutation/readWiring.ts';
import type { ExerciseDrawing } from '../ids.ts';
import { neededIn, numberIn, readField } from './fields.ts';
import { fieldIn, fieldsOf, type OwnExercise } from './options.ts';

/** A teacher's requests on her network. */
export interface NetworkProblem {
  spec: NetworkSpec;
  topology: Topology;
  /** From the top source down. */
  requests: Request[];
  routing: RequestRouting;
  drawing: ExerciseDrawing;
  name: string;
}

const MAX_SWITCH_PORTS = 32;
const TRIES = 50;

export const portsIn = (own: OwnExercise) => numberIn(own, 'ports', 2, MAX_DRAWN_BITS) as number;

function specIn(own: OwnExercise): NetworkSpec {
  const [network, width] = [fieldIn(own, 'network') as TopologyId, portsIn(own)];
  if (network === 'omega')
    return {
      network,
      width,
      radix: numberIn(own, 'radix', 2, MAX_SWITCH_PORTS / 2),
      firstShuffle: fieldIn(own, 'firstShuffle') === 'yes',
    };
  if (network === 'clos')
    return {
      network,
      width,
      middleSwitches: numberIn(own, 'middleSwitches', 1, MAX_SWITCH_PORTS),
      switchInputs: numberIn(own, 'switchInputs', 1, MAX_SWITCH_PORTS / 2),
    };
  const pairing = PAIRED_NETWORKS.includes(network) ? (fieldIn(own, 'pairing') as Pairing) : undefined;
  return { network, width, pairing };
}

const fromTop = (requests: readonly Request[]) =>
  requests.toSorted((one, other) => one[0] - other[0] || one[1] - other[1]);

export function requestsIn(own: OwnExercise): Request[] {
  const [width, text] = [portsIn(own), neededIn(own, 'requests')];
  return readField(own, 'requests', () => {
    const { requests, others, origin, notation } = readWiring(text, { width });
    // Arrows name ports as the picture does, from 0. Any other text must leave no doubt.
    if (others.length > 0 && (notation !== 'arrows' || origin !== 0))
      throw new BitloomError('This can be read in more than one way. Write it as requests, like 0->6, 4->7.');
    return fromTop(requests);
  });
}

/** An exercise numbers its ports from 0. Where the teacher did not, her prompt may not agree with it. */
export function numberingNote(own: OwnExercise): string {
  if (!fieldsOf(own).includes('requests')) return '';
  const { origin } = readWiring(fieldIn(own, 'requests'), { width: portsIn(own) });
  return origin === 1 ? ' Ports are counted from 0 here, so your teacher’s port 1 is port 0.' : '';
}

/** New numbers for the ports. Changing each digit on its own keeps the conflicts of a network with one path as they were. */
function renumbering(spec: NetworkSpec, rng: Rng): number[] {
  if (TOPOLOGIES[spec.network].router !== 'tags') return rng.permutation(spec.width);
  const radix = radixOf(spec);
  let numbers = [0];
  while (numbers.length < spec.width) {
    const digits = rng.permutation(radix);
    numbers = numbers.flatMap((high) => range(radix).map((digit) => high * radix + digits[digit]));
  }
  return numbers;
}

/** With `rng`, the ports are renumbered, and the requests take as many passes as the teacher's do. */
export function networkProblem(own: OwnExercise, rng?: Rng): NetworkProblem {
  const spec = specIn(own);
  inField('ports', () => checkSpec(spec));
  const topology = buildTopology(spec);
  const given = requestsIn(own);
  const isInPlace = fieldIn(own, 'drawing') === 'register' && topology.stages.every(({ shape }) => shape);
  const problemOf = (requests: Request[]): NetworkProblem => ({
    spec,
    topology,
    requests,
    routing: routeOn(topology, spec, requests),
    drawing: isInPlace ? 'register' : 'textbook',
    name: `${nameOf(spec).replace(/^(?!Bene|Waksman|Clos)./, (capital) => capital.toLowerCase())} network`,
  });
  const original = inField('requests', () => problemOf(given));
  for (let tries = 0; rng && tries < TRIES; tries++) {
    const [sources, destinations] = [renumbering(spec, rng), renumbering(spec, rng)];
    const varied = problemOf(fromTop(given.map(([from, to]) => [sources[from], destinations[to]])));
    if (varied.routing.passes.length === original.routing.passes.length) return varied;
  }
  return original;
}

export function checkHasOnePath({ spec, name }: NetworkProblem): void {
  if (TOPOLOGIES[spec.network].router === 'tags') return;
  throw errorIn(
    'network',
    `A ${name} does not bind a message to one path, so it has no fixed conflicts. Choose omega, baseline, butterfly or flip, or another task.`,
  );
}
