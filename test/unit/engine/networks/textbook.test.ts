import { describe, expect, test } from 'vitest';
import { route, routeRequests } from '../../../../src/engine/index.ts';
import { costOf } from '../../../../src/engine/networks/cost.ts';
import { solveLooping } from '../../../../src/engine/networks/routers/solveLooping.ts';
import { buildTopology } from '../../../../src/engine/networks/topologies/build.ts';
import { closFacts } from '../../../../src/engine/networks/topologies/clos.ts';
import { stateOf } from '../../../../src/engine/networks/topology.ts';
import { count } from '../../../support/reference.ts';
import { toRequests } from '../../../support/requests.ts';

/** Problems of the kinds that courses set. Their answers were computed by separate scripts. */

const OMEGA = { network: 'omega', width: 8 };
const ofCycles = (...cycles) =>
  cycles.flatMap((cycle) => cycle.map((port, at) => [port, cycle[(at + 1) % cycle.length]]));
const reversed = (port, width) =>
  Number.parseInt([...port.toString(2).padStart(Math.log2(width), '0')].reverse().join(''), 2);
const bitReversal = (width) => count(width).map((port) => [port, reversed(port, width)]);
const switchCount = (spec) => costOf(buildTopology(spec)).switches;

/** Each column from the top, with 1 for cross. */
function columnsOf(requests, spec) {
  const [settings] = routeRequests(requests, spec).settings;
  return buildTopology(spec).stages.map(({ switches }, stage) =>
    switches.map((box) => ({ straight: 0, cross: 1 })[stateOf(box, settings[stage])]).join(''),
  );
}

describe('omega', () => {
  test('passes (0 7 6 4 2)(1 3)(5)', () => {
    const requests = ofCycles([0, 7, 6, 4, 2], [1, 3], [5]);
    expect(routeRequests(requests, OMEGA)).toMatchObject({ routable: true, conflicts: [] });
    expect(columnsOf(requests, OMEGA)).toEqual(['1000', '1110', '0001']);
  });

  test('blocks (0 6 4 7 3)(1 5)(2) in three places, and takes two passes', () => {
    const { conflicts, passes, isMinimal } = routeRequests(ofCycles([0, 6, 4, 7, 3], [1, 5], [2]), OMEGA);
    expect(conflicts.filter(({ isFirstMeeting }) => isFirstMeeting)).toMatchObject([
      { stage: 0, inputs: [0, 4] },
      { stage: 0, inputs: [3, 7] },
      { stage: 1, inputs: [3, 5] },
    ]);
    expect([passes.length, isMinimal]).toEqual([2, true]);
  });

  test('passes 000 → 111 and 110 → 100, but not when the idle ports are filled in', () => {
    expect(
      routeRequests(
        [
          [0, 7],
          [6, 4],
        ],
        OMEGA,
      ).routable,
    ).toBe(true);
    expect(routeRequests(ofCycles([0, 7], [6, 4], [1], [2], [3], [5]), OMEGA).routable).toBe(false);
  });

  test.each([
    [8, 2],
    [16, 4],
    [256, 16],
  ])('reverses the bits of %i ports in %i passes', (width, expected) => {
    const { passes, isMinimal } = routeRequests(bitReversal(width), { network: 'omega', width });
    expect([passes.length, isMinimal]).toEqual([expected, true]);
  });

  test('can take three passes though no link is wanted more than twice', () => {
    const requests = toRequests([15, 0, 2, 14, 8, 7, 12, 9, 11, 4, 5, 1, 13, 3, 10, 6]);
    const routing = routeRequests(requests, { network: 'omega', width: 16 });
    expect(routing).toMatchObject({ busiestLink: 2, lowerBound: 3, isMinimal: true, passes: { length: 3 } });
  });

  test('of 16 ports takes 8 switches of 4 × 4', () => {
    expect(costOf(buildTopology({ network: 'omega', width: 16, radix: 4 }))).toEqual({
      switches: 8,
      crosspoints: 128,
      depth: 2,
    });
  });
});

test('baseline passes bit reversal, and blocks the identity', () => {
  const spec = { network: 'baseline', width: 8 };
  expect(
    [bitReversal(8), toRequests(count(8))].map((requests) => routeRequests(requests, spec).routable),
  ).toEqual([true, false]);
  expect([[0, 4, 2, 6, 1, 5, 3, 7], count(8)].map((gather) => route(gather, 'baseline').routable)).toEqual([
    true,
    false,
  ]);
});

test('an inverse butterfly does x → x xor 101 with whole stages', () => {
  const requests = count(8).map((port) => [port, port ^ 0b101]);
  expect(columnsOf(requests, { network: 'inverse-butterfly', width: 8 })).toEqual(['1111', '0000', '1111']);
});

test.each([
  ['omega', (s, d, k, n) => s.slice(k, n) + d.slice(0, k)],
  ['baseline', (s, d, k, n) => d.slice(0, k) + s.slice(0, n - k)],
  ['butterfly', (s, d, k, n) => d.slice(0, k) + s.slice(k, n)],
  ['inverse-butterfly', (s, d, k, n) => s.slice(0, n - k) + d.slice(n - k)],
])('%s holds the link of its formula after each stage', (network, formula) => {
  const digits = (port) => port.toString(2).padStart(4, '0');
  for (const source of count(16)) {
    const { paths } = routeRequests(
      count(16).map((destination) => [source, destination]),
      { network, width: 16 },
    );
    const expected = count(16).map((destination) =>
      count(5).map((k) => formula(digits(source), digits(destination), k, 4)),
    );
    expect(paths.map((path) => path.map(digits))).toEqual(expected);
  }
});

describe('the constraint cycles of a Beneš network', () => {
  const outerChains = (destinations, pairing) =>
    solveLooping(buildTopology({ network: 'benes-merged', width: 8, pairing }), toRequests(destinations), [])
      .colourings[0].chains;

  test('paired by halves', () => {
    const chains = outerChains([1, 5, 4, 7, 3, 6, 0, 2], 'halves');
    // The first is 0-4-3-7-5-1, gone round the other way.
    expect(chains.map(({ links }) => links.map(({ request }) => request))).toEqual([
      [0, 1, 5, 7, 3, 4],
      [2, 6],
    ]);
    const upper = chains.flatMap(({ links }) =>
      links.filter(({ side }) => side === 0).map(({ request }) => request),
    );
    expect(upper.sort()).toEqual([0, 2, 3, 5]);
  });

  test('paired by neighbours', () => {
    expect(outerChains([0, 7, 6, 5, 4, 3, 2, 1], 'neighbours')).toMatchObject([
      { isCycle: true, links: { length: 8 } },
    ]);
  });
});

test('Clos (4, 10, 12) has 1,536 crosspoints', () => {
  const spec = { network: 'clos', width: 120, middleSwitches: 4, switchInputs: 10 };
  expect(costOf(buildTopology(spec))).toEqual({ switches: 28, crosspoints: 1536, depth: 3 });
  expect(closFacts({ m: 4, n: 10, r: 12 }).crosspoints).toBe(1536);
});

test.each([
  [2, false, false],
  [3, true, false],
  [4, true, false],
  [5, true, true],
])(
  'Clos (%i, 3, 4): rearrangeable is %s, and strictly non-blocking is %s',
  (m, isRearrangeable, isStrictlyNonBlocking) => {
    expect(closFacts({ m, n: 3, r: 4 })).toMatchObject({ isRearrangeable, isStrictlyNonBlocking });
  },
);

test('Waksman has Σ ⌈lg i⌉ switches', () => {
  expect([5, 6, 7, 8].map((width) => switchCount({ network: 'waksman', width }))).toEqual([8, 11, 14, 17]);
  let sum = 0;
  for (let width = 2; width <= 70; width++) {
    sum += Math.ceil(Math.log2(width));
    expect(switchCount({ network: 'waksman', width })).toBe(sum);
  }
});

test('a bitonic sorter has N·n·(n + 1)/4 comparators', () => {
  expect([2, 8, 64].map((width) => switchCount({ network: 'bitonic', width }))).toEqual([1, 24, 672]);
});
