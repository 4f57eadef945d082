import { NONE, type Path, type Topology } from '../topology.ts';

/** A link that two or more sources need. */
export interface LinkConflict {
  /** From 0. */
  stage: number;
  /** From 0 at the top. */
  switch: number;
  /** The output of that switch, as a link of boundary `stage + 1`. */
  link: number;
  /** The different sources, ascending. */
  inputs: number[];
  /** Every request that takes the link, ascending. */
  requests: number[];
  /** False if all of them shared the link before this one too. */
  isFirstMeeting: boolean;
}

/** By stage, and then from the top. */
export function findConflicts(
  { links, stages }: Topology,
  paths: readonly (Path | undefined)[],
): LinkConflict[] {
  const conflicts: LinkConflict[] = [];
  const linkOf = (request: number, boundary: number) => paths[request]?.[boundary] ?? NONE;
  // The requests on a link are a linked list, since most links have too few to be worth an array.
  const next = new Int32Array(paths.length);

  stages.forEach(({ switches }, stage) => {
    const first = new Int32Array(links[stage + 1]).fill(NONE);
    for (let request = paths.length - 1; request >= 0; request--) {
      const link = linkOf(request, stage + 1);
      if (link === NONE) continue;
      next[request] = first[link];
      first[link] = request;
    }
    switches.forEach(({ outputs }, index) => {
      for (const link of outputs) {
        if (first[link] === NONE || next[first[link]] === NONE) continue;
        const requests: number[] = [];
        for (let request = first[link]; request !== NONE; request = next[request]) requests.push(request);
        const inputs = [...new Set(requests.map((request) => linkOf(request, 0)))].sort(
          (one, other) => one - other,
        );
        if (inputs.length === 1) continue;
        const isFirstMeeting = requests.some(
          (request) => linkOf(request, stage) !== linkOf(requests[0], stage),
        );
        conflicts.push({ stage, switch: index, link, inputs, requests, isFirstMeeting });
      }
    });
  });
  return conflicts;
}
