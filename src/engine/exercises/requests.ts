import type { Rng } from '../bits/rng.ts';
import type { Request } from '../networks/topology.ts';

export const arrowOf = ([source, destination]: Request) => `${source}→${destination}`;
export const arrowsOf = (requests: readonly Request[]) => requests.map(arrowOf).join(', ');

/** A permutation's requests, from the top source down. */
export function requestsOf(gather: number[]): Request[] {
  return gather.map((_, source) => [source, gather.indexOf(source)]);
}

/** `count` requests with different sources and different destinations, from the top source down. */
export function randomRequests(width: number, count: number, rng: Rng): Request[] {
  const destinations = rng.permutation(width);
  const sources = rng.permutation(width).slice(0, count);
  return sources.sort((one, other) => one - other).map((source) => [source, destinations[source]]);
}
