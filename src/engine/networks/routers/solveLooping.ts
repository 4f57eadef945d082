import { range } from '../../bits/word.ts';
import { perTopology } from '../links.ts';
import { NONE, type Path, type Request, type Topology } from '../topology.ts';
import {
  canTake,
  endsOf,
  type Level,
  levelsOf,
  type OuterStage,
  otherSide,
  type Side,
  switchOn,
  takeSide,
} from './halves.ts';

export interface ChainLink {
  request: number;
  side: Side;
  /** The switch that it shares with the link before. */
  via: 'start' | 'input' | 'output';
}

/** A connected part of the constraint graph, in which two requests that share an outer switch take different halves. */
export interface Chain {
  /** The sub-network's id, a full stop, and the source of the first link. */
  id: string;
  isCycle: boolean;
  /** False if a plain wire fixes its sides. */
  isFree: boolean;
  isFlipped: boolean;
  links: ChainLink[];
}

export interface Colouring {
  /** An index into the topology's sub-networks. */
  subnetwork: number;
  /** Empty for a sub-network of two ports. */
  chains: Chain[];
}

export interface LoopingSolution {
  paths: Path[];
  /** For every sub-network that has a request, in the topology's order. */
  colourings: Colouring[];
}

/** For each request, the request that shares its input switch or its output switch at one level, or `NONE`. */
type Partners = Record<'input' | 'output', Int32Array>;

const subnetworkIndices = perTopology(
  ({ subnetworks = [] }) => new Map(subnetworks.map(({ id }, index) => [id, index])),
);

function partnersAt(stage: OuterStage, paths: Path[]): Int32Array {
  const partners = new Int32Array(paths.length).fill(NONE);
  const firstAt = new Int32Array(stage.switchOf.length).fill(NONE);
  paths.forEach((path, request) => {
    const index = switchOn(stage, path);
    const other = firstAt[index];
    firstAt[index] = request;
    if (other === NONE) return;
    partners[request] = other;
    partners[other] = request;
  });
  return partners;
}

/** Goes by output and input switches in turn, until the chain ends or closes. It starts on side 0. */
function follow(partners: Partners, start: number, firstVia: keyof Partners): ChainLink[] {
  const links: ChainLink[] = [{ request: start, side: 0, via: 'start' }];
  let via = firstVia;
  let request = partners[via][start];
  while (request !== NONE && request !== start) {
    links.push({ request, side: links.length % 2 === 0 ? 0 : 1, via });
    via = via === 'input' ? 'output' : 'input';
    request = partners[via][request];
  }
  return links;
}

/** A cycle starts at `member`. A chain with two ends starts at the end that enters on the lower link. */
function chainThrough(partners: Partners, member: number, entryOf: (request: number) => number) {
  const isEnd = (request: number) => partners.input[request] === NONE || partners.output[request] === NONE;
  const lastOf = (links: ChainLink[]) => links[links.length - 1].request;
  const onwards = follow(partners, member, 'output');
  if (!isEnd(lastOf(onwards))) return { links: onwards, isCycle: true };
  const [one, other] = [lastOf(onwards), lastOf(follow(partners, member, 'input'))];
  const start = entryOf(one) < entryOf(other) ? one : other;
  return {
    links: follow(partners, start, partners.output[start] === NONE ? 'input' : 'output'),
    isCycle: false,
  };
}

/** The side by which a path leaves its input switch if that switch passes. */
function straightSide({ stages }: Topology, { input }: Level, path: Path): Side {
  const { inputs } = stages[input.stage].switches[switchOn(input, path)];
  return inputs[inputs.length - 1] === path[input.outer] ? 1 : 0;
}

/**
 * The looping algorithm, with its working shown, for requests whose sources all differ. A chain whose id is in `flips`
 * takes the other of its two colourings.
 */
export function solveLooping(
  topology: Topology,
  requests: readonly Request[],
  flips: readonly string[] = [],
): LoopingSolution {
  const paths = requests.map((request) => endsOf(topology, request));
  const colourings: Colouring[] = [];
  const flipped = new Set(flips);
  const levels = levelsOf(topology);

  function chainsOf(id: string, members: number[], level: Level, partners: Partners): Chain[] {
    const entryOf = (request: number) => paths[request][level.input.outer];
    const chains: Chain[] = [];
    for (const member of members.sort((one, other) => entryOf(one) - entryOf(other))) {
      if (paths[member][level.input.inner] !== NONE) continue;
      const { links, isCycle } = chainThrough(partners, member, entryOf);
      const fitsAsFound = links.every(({ request, side }) => canTake(level, paths[request], side));
      const isFree =
        fitsAsFound && links.every(({ request, side }) => canTake(level, paths[request], otherSide(side)));
      const chainId = `${id}.${requests[links[0].request][0]}`;
      const isFlipped = isFree && flipped.has(chainId);
      for (const link of links) {
        if (isFlipped || !fitsAsFound) link.side = otherSide(link.side);
        takeSide(level, paths[link.request], link.side);
      }
      chains.push({ id: chainId, isCycle, isFree, isFlipped, links });
    }
    return chains;
  }

  /** A sub-network of two ports, or a wire in the place of one, passes until its middle switch. */
  function passStraight(members: number[], depth: number): void {
    for (const level of levels.slice(depth)) {
      for (const request of members)
        takeSide(level, paths[request], straightSide(topology, level, paths[request]));
    }
  }

  let groups = requests.length > 0 ? [{ id: '', members: range(requests.length) }] : [];
  for (let depth = 0; groups.length > 0; depth++) {
    const level = levels.at(depth);
    const partners = level && {
      input: partnersAt(level.input, paths),
      output: partnersAt(level.output, paths),
    };
    groups = groups.flatMap(({ id, members }) => {
      const subnetwork = subnetworkIndices(topology).get(id);
      if (!partners || subnetwork === undefined || topology.subnetworks?.[subnetwork].size === 2) {
        passStraight(members, depth);
        if (subnetwork !== undefined) colourings.push({ subnetwork, chains: [] });
        return [];
      }
      const chains = chainsOf(id, members, level, partners);
      colourings.push({ subnetwork, chains });
      const halves: number[][] = [[], []];
      for (const { links } of chains) for (const { request, side } of links) halves[side].push(request);
      return halves.flatMap((half, side) => (half.length > 0 ? [{ id: `${id}${side}`, members: half }] : []));
    });
  }
  return { paths, colourings };
}
