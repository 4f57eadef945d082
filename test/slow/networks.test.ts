import { expect, test } from 'vitest';
import { route, routeRequests } from '../../src/engine/index.ts';
import { settingOfSwaps } from '../../src/engine/networks/settings.ts';
import { allPermutations } from '../../src/engine/permutation/enumerate.ts';
import { count } from '../support/reference.ts';
import { LOOPING, mistakesIn, named, ONE_PATH, specsOf, toRequests } from '../support/requests.ts';

const WAKSMANS = [3, 5, 6, 7].map((width) => ({ network: 'waksman', width }));

function expectedTally({ network, width, middleSwitches }) {
  if (ONE_PATH.includes(network)) return { 1: 4096, 2: 36_224 };
  const all = count(width).reduce((product, index) => product * (index + 1), 1);
  return { [middleSwitches === 1 ? 2 : 1]: all };
}

test.each(named([...specsOf(8), ...WAKSMANS]))(
  '%s delivers every permutation, in the known number of passes',
  (_, spec) => {
    const tally = {};
    const mistakes = [];
    for (const destinations of allPermutations(spec.width)) {
      const requests = toRequests(destinations);
      const routing = routeRequests(requests, spec);
      mistakes.push(...mistakesIn(spec, requests, routing));
      if (!routing.isMinimal) mistakes.push(`${destinations} is not proved minimal.`);
      tally[routing.passes.length] = (tally[routing.passes.length] ?? 0) + 1;
    }
    expect(mistakes).toEqual([]);
    expect(tally).toEqual(expectedTally(spec));
  },
);

test.each(LOOPING)('%s has the settings of route for every permutation of 8', (network) => {
  const differing = [...allPermutations(8)].filter((gather) => {
    const { settings } = routeRequests(
      gather.map((source, output) => [source, output]),
      { network, width: 8 },
    );
    return String(settings[0]) !== String(route(gather, network).stages.map(settingOfSwaps));
  });
  expect(differing).toEqual([]);
});

test.each(named(specsOf(4)))(
  '%s delivers every set of requests, with idle ports and broadcast',
  (_, spec) => {
    // Each destination has one of the four sources, or none.
    const sets = count(5 ** 4).map((code) =>
      count(4)
        .map((destination) => [Math.floor(code / 5 ** destination) % 5, destination])
        .filter(([source]) => source < 4),
    );
    expect(sets.flatMap((requests) => mistakesIn(spec, requests, routeRequests(requests, spec)))).toEqual([]);
  },
);

test('65,536 ports are routed', () => {
  const width = 2 ** 16;
  const requests = count(width).map((source) => [source, (source * (2 * source + 12_345)) % width]);
  const { routable, settings } = routeRequests(requests, { network: 'benes-merged', width });
  const sourceOf = (destination) => settings[0].reduceRight((link, setting) => setting[link], destination);
  expect(routable).toBe(true);
  expect(requests.filter(([source, destination]) => sourceOf(destination) !== source)).toEqual([]);
});
