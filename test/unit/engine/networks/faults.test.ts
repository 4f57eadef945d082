import { describe, expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { routeRequests } from '../../../../src/engine/index.ts';
import { cutOffPairs } from '../../../../src/engine/networks/routers/cutOffPairs.ts';
import { buildTopology } from '../../../../src/engine/networks/topologies/build.ts';
import { allPermutations } from '../../../../src/engine/permutation/enumerate.ts';
import { count } from '../../../support/reference.ts';
import { named, someFaults, someRequests, specsOf, toRequests } from '../../../support/requests.ts';
import { pathFinder, sortKeys } from '../../../support/wiring.ts';

const allPairs = (width) =>
  count(width).flatMap((source) => count(width).map((destination) => [source, destination]));

function listedPairs(spec, faults) {
  const { count: total, groups } = cutOffPairs(buildTopology(spec), spec, faults);
  const pairs = groups.flatMap(({ sources, destinations }) =>
    sources.flatMap((source) => destinations.map((destination) => [source, destination])),
  );
  expect(pairs).toHaveLength(total);
  return pairs.sort((one, other) => one[0] - other[0] || one[1] - other[1]);
}

test.each(named([...specsOf(8), { network: 'waksman', width: 7 }]))(
  'in %s, the pairs that are cut off are those that cannot be routed',
  (_, spec) => {
    const rng = new Rng(4);
    for (const size of [0, 1, 1, 2, 3, 5]) {
      const faults = someFaults(rng, spec, size);
      const listed = listedPairs(spec, faults);
      expect(listed).toEqual(
        allPairs(spec.width).filter((pair) => !routeRequests([pair], { ...spec, faults }).routable),
      );
      const pathsOf = pathFinder(spec, faults);
      if (spec.network !== 'bitonic')
        expect(listed).toEqual(allPairs(spec.width).filter((pair) => pathsOf(pair).length === 0));
    }
  },
);

test('a middle switch of omega cuts four sources off from four destinations, and one of Beneš cuts off none', () => {
  const lost = (network, stage) =>
    cutOffPairs(buildTopology({ network, width: 8 }), { network, width: 8 }, [{ stage, index: 0 }]);
  expect(lost('omega', 1)).toEqual({
    count: 16,
    groups: [{ sources: [0, 2, 4, 6], destinations: [0, 1, 2, 3] }],
  });
  expect(lost('benes-merged', 2)).toEqual({ count: 0, groups: [] });
});

describe('a faulty middle switch of a Beneš network', () => {
  const spec = { network: 'benes-merged', width: 64, faults: [{ stage: 5, index: 0 }] };

  test('moves only the two messages of a whole permutation that used it, to a second pass', () => {
    const routing = routeRequests(someRequests(new Rng(1), 64, 64), spec);
    expect(routing).toMatchObject({ routable: false, isMinimal: true, cutOff: [], rerouted: { length: 2 } });
    expect(routing.passes[1]).toEqual(routing.rerouted);
  });

  test('moves only the messages that used it, where there is room', () => {
    const requests = someRequests(new Rng(1), 64, 8);
    const { paths } = routeRequests(requests, { ...spec, faults: [] });
    const users = count(8).filter((request) => paths[request][5] < 2);
    expect(users.length).toBeGreaterThan(0);
    expect(routeRequests(requests, spec)).toMatchObject({ routable: true, rerouted: users });
  });
});

describe('the bitonic sorter', () => {
  test('takes the paths that sorting its keys gives, with faults too', () => {
    const rng = new Rng(6);
    for (const round of count(60)) {
      const spec = { network: 'bitonic', width: rng.pick([2, 8, 32]) };
      const requests = someRequests(rng, spec.width);
      const { keys, paths, passes } = routeRequests(requests, {
        ...spec,
        faults: someFaults(rng, spec, round % 2),
      });
      expect(keys !== undefined).toBe(passes.length === 1);
      if (!keys) continue;
      const sorted = sortKeys(keys);
      expect(sorted.map(({ key }) => key)).toEqual(count(spec.width));
      for (const request of passes[0]) {
        const [source, destination] = requests[request];
        const entered = buildTopology(spec).stages.map(({ switches }, stage) =>
          switches.findIndex(({ inputs }) => inputs.includes(paths[request][stage])),
        );
        expect([keys[source], entered]).toEqual([
          destination,
          sorted[destination].places.map(({ index }) => index),
        ]);
      }
    }
  });

  test('cuts a pair off only if every choice of the other keys meets a fault', () => {
    const spec = { network: 'bitonic', width: 8 };
    // Only the keys below the message's own matter, so a few thousand orders give every path.
    const rng = new Rng(1);
    const journeys = new Map();
    for (const keys of count(3000).map(() => rng.permutation(8))) {
      for (const { key, places } of sortKeys(keys))
        journeys.set(`${keys.indexOf(key)} ${key} ${places.map(({ index }) => index)}`, [
          keys.indexOf(key),
          key,
          places,
        ]);
    }
    for (const size of [1, 1, 1, 2, 2, 3, 4]) {
      const faults = someFaults(rng, spec, size);
      const isClear = (places) => !faults.some(({ stage, index }) => places[stage].index === index);
      const open = new Set(
        [...journeys.values()]
          .filter(([, , places]) => isClear(places))
          .map(([source, key]) => `${source},${key}`),
      );
      expect(listedPairs(spec, faults)).toEqual(allPairs(8).filter((pair) => !open.has(String(pair))));
    }
  });

  test('needs a pass for each destination of one source', () => {
    const routing = routeRequests(
      [
        [0, 1],
        [0, 2],
        [3, 0],
        [0, 3],
      ],
      { network: 'bitonic', width: 4 },
    );
    expect(routing).toMatchObject({ passes: [[0, 2], [1], [3]], isMinimal: true });
  });

  test('never claims a bound that some keys beat', () => {
    const spec = { network: 'bitonic', width: 4 };
    const rng = new Rng(2);
    const sortings = [...allPermutations(4)].map((keys) => ({
      keys: [...keys],
      sorted: sortKeys([...keys]),
    }));
    for (const _round of count(200)) {
      const requests = toRequests(rng.permutation(4)).slice(rng.between(0, 2));
      const [fault] = someFaults(rng, spec, 1);
      const { lowerBound, cutOff } = routeRequests(requests, { ...spec, faults: [fault] });
      const live = requests.filter((_, request) => !cutOff.includes(request));
      const isOneEnough = sortings.some(({ keys, sorted }) =>
        live.every(
          ([source, destination]) =>
            keys[source] === destination && sorted[destination].places[fault.stage].index !== fault.index,
        ),
      );
      expect(isOneEnough && lowerBound > 1).toBe(false);
    }
  });
});
