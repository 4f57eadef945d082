import { expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { route } from '../../../../src/engine/index.ts';
import { routeOn } from '../../../../src/engine/networks/routers/routeOn.ts';
import { solveLooping } from '../../../../src/engine/networks/routers/solveLooping.ts';
import { settingOfSwaps, settingsOf } from '../../../../src/engine/networks/settings.ts';
import { buildTopology } from '../../../../src/engine/networks/topologies/build.ts';
import { allPermutations } from '../../../../src/engine/permutation/enumerate.ts';
import { count } from '../../../support/reference.ts';
import { LOOPING, mistakesIn, named, someRequests, specsOf, toRequests } from '../../../support/requests.ts';

const SPECS = [
  ...specsOf(16).filter(({ network }) => LOOPING.includes(network)),
  ...[3, 6, 11].map((width) => ({ network: 'waksman', width })),
];
const allChains = ({ colourings }) => colourings.flatMap(({ chains }) => chains);

test.each(LOOPING)('%s gets the same settings as from route', (network) => {
  const rng = new Rng(1);
  for (const width of [2, 4, 8, 16, 64, 256].flatMap((size) => new Array(8).fill(size))) {
    const gather = rng.permutation(width);
    const topology = buildTopology({ network, width });
    const { paths } = solveLooping(
      topology,
      gather.map((source, output) => [source, output]),
      [],
    );
    expect(settingsOf(topology, paths)).toEqual(route(gather, network).stages.map(settingOfSwaps));
  }
});

test.each(named(SPECS))('in %s, the chains tell how the paths were found', (_, spec) => {
  const rng = new Rng(2);
  const topology = buildTopology(spec);
  const { stages, subnetworks } = topology;
  for (const round of count(16)) {
    const requests = someRequests(rng, spec.width, round % 2 === 0 ? spec.width : undefined);
    const { paths, colourings } = solveLooping(topology, requests, []);
    const boxOf = (request, stage) =>
      stages[stage].switches.findIndex(({ inputs }) => inputs.includes(paths[request][stage]));
    const membersOf = ({ first, switches }) =>
      count(requests.length).filter((request) => switches[0].includes(boxOf(request, first)));
    expect(colourings.map(({ subnetwork }) => subnetwork)).toEqual(
      count(subnetworks.length).filter((index) => membersOf(subnetworks[index]).length > 0),
    );

    for (const { subnetwork, chains } of colourings) {
      const { id, size, first, last } = subnetworks[subnetwork];
      const chained = chains.flatMap(({ links }) => links.map(({ request }) => request));
      expect(chained.sort((one, other) => one - other)).toEqual(
        size === 2 ? [] : membersOf(subnetworks[subnetwork]),
      );
      const entries = chains.map(({ links }) => links.map(({ request }) => paths[request][first]));
      const lowest = entries.map((links) => Math.min(...links));
      expect(lowest).toEqual(lowest.toSorted((one, other) => one - other));

      for (const [at, { id: chainId, links, isCycle, isFree }] of chains.entries()) {
        expect(chainId).toBe(`${id}.${requests[links[0].request][0]}`);
        if (isCycle) expect([entries[at][0], links[0].side, links[1].via]).toEqual([lowest[at], 0, 'output']);
        const boxes = links.flatMap(({ request }) =>
          [first, last].map((stage) => stages[stage].switches[boxOf(request, stage)]),
        );
        expect(isFree).toBe(!boxes.some(({ isWire }) => isWire));
        // A cycle has as many switches as links, and a path has one more.
        expect(new Set(boxes).size).toBe(links.length + Number(!isCycle));
        links.forEach(({ request, side, via }, index) => {
          expect(boxes[2 * index].outputs.at(side === 0 ? 0 : -1)).toBe(paths[request][first + 1]);
          const stage = via === 'input' ? first : last;
          if (index > 0) expect(boxOf(request, stage)).toBe(boxOf(links[index - 1].request, stage));
        });
      }
    }
  }
});

test.each(named(SPECS))('in %s, any flips give a setting that still works', (_, spec) => {
  const rng = new Rng(3);
  const topology = buildTopology(spec);
  for (const _round of count(20)) {
    const requests = someRequests(rng, spec.width);
    const flips = topology.subnetworks
      .flatMap(({ id }) => count(spec.width).map((source) => `${id}.${source}`))
      .filter(() => rng.between(0, 1));
    const solution = solveLooping(topology, requests, flips);
    const routing = routeOn(topology, spec, requests, { flips });
    expect(routing.paths).toEqual(solution.paths);
    expect(mistakesIn(spec, requests, routing)).toEqual([]);
    for (const { id, isFree, isFlipped, links } of allChains(solution)) {
      expect(isFlipped).toBe(isFree && flips.includes(id));
      if (isFree) expect(links[0].side).toBe(Number(isFlipped));
    }
  }
});

test('the flips of 4 ports reach each of the 64 settings once', () => {
  const topology = buildTopology({ network: 'benes-merged', width: 4 });
  const settings = [...allPermutations(4)].flatMap((destinations) => {
    const requests = toRequests(destinations);
    const ids = allChains(solveLooping(topology, requests, [])).map(({ id }) => id);
    return count(2 ** ids.length).map((choice) => {
      const flips = ids.filter((_, index) => (choice >> index) & 1);
      return String(settingsOf(topology, solveLooping(topology, requests, flips).paths));
    });
  });
  expect([settings.length, new Set(settings).size]).toEqual([64, 64]);
});
