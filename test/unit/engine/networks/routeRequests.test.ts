import { describe, expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { BitloomError, routeRequests } from '../../../../src/engine/index.ts';
import { count } from '../../../support/reference.ts';
import {
  broadcastRequests,
  mistakesIn,
  named,
  ONE_PATH,
  replay,
  someFaults,
  someRequests,
  specsOf,
  toRequests,
} from '../../../support/requests.ts';
import { fewestPasses, pathFinder } from '../../../support/wiring.ts';

const ODD_SIZES = [
  ...[2, 3, 5, 6, 7, 9, 13, 22, 100].map((width) => ({ network: 'waksman', width })),
  ...[5, 6, 11].map((width) => ({ network: 'waksman', width, pairing: 'halves' })),
  ...['benes', 'benes-merged', 'omega-flip', 'omega', 'bitonic'].map((network) => ({ network, width: 2 })),
  { network: 'omega', width: 9, radix: 3 },
  { network: 'omega', width: 27, radix: 3, firstShuffle: false },
  { network: 'omega', width: 64, radix: 4 },
  { network: 'omega', width: 125, radix: 5 },
  { network: 'clos', width: 120, switchInputs: 10, middleSwitches: 4 },
  { network: 'clos', width: 9, switchInputs: 3, middleSwitches: 3 },
  { network: 'clos', width: 3, switchInputs: 3, middleSwitches: 2 },
  { network: 'crossbar', width: 7 },
];

describe('replayed through the independent model', () => {
  test.each(named([...[4, 8, 16, 64].flatMap(specsOf), ...ODD_SIZES]))('%s', (_, spec) => {
    const rng = new Rng(spec.width);
    for (const round of count(spec.width > 16 ? 12 : 48)) {
      const make = round % 2 === 0 ? someRequests : broadcastRequests;
      const requests = make(rng, spec.width, round % 3 === 0 ? spec.width : undefined);
      const faults = round % 4 < 2 ? [] : someFaults(rng, spec, rng.between(1, 3));
      const routing = routeRequests(requests, { ...spec, faults });
      expect(mistakesIn(spec, requests, routing, faults)).toEqual([]);
      expect(routing.lowerBound).toBeLessThanOrEqual(routing.passes.length);
    }
  });

  test.each(named(specsOf(1024)))('%s, a whole permutation', (_, spec) => {
    const requests = toRequests(new Rng(1).permutation(1024));
    const routing = routeRequests(requests, spec);
    expect(mistakesIn(spec, requests, routing)).toEqual([]);
    expect(routing.routable).toBe(
      !ONE_PATH.includes(spec.network) && !(spec.middleSwitches < spec.switchInputs),
    );
  });

  test.each(named(specsOf(16).filter(({ network }) => network !== 'bitonic')))(
    '%s broadcasts to all in one pass',
    (_, spec) => {
      const { routable, settings } = routeRequests(
        count(16).map((destination) => [5, destination]),
        spec,
      );
      expect(routable).toBe(true);
      expect(replay(spec, settings[0])).toEqual(new Array(16).fill(5));
    },
  );
});

describe('against brute force', () => {
  const small = [...specsOf(4), ...specsOf(8), ...ODD_SIZES.filter(({ width }) => width <= 9)];
  test.each(named(small.filter(({ network }) => network !== 'bitonic')))(
    '%s takes the fewest passes, and proves it',
    (_, spec) => {
      const rng = new Rng(7);
      for (const round of count(45)) {
        const make = round % 3 === 0 ? someRequests : broadcastRequests;
        // Brute force is slow where it must fail on a dense set with many paths.
        const requests = make(rng, spec.width, round % 2 === 0 ? spec.width : Math.min(spec.width, 6));
        const faults = round % 2 === 0 ? [] : someFaults(rng, spec, rng.between(1, 4));
        const { passes, isMinimal, cutOff } = routeRequests(requests, { ...spec, faults });
        const pathsOf = pathFinder(spec, faults);
        expect(cutOff).toEqual(
          count(requests.length).filter((request) => pathsOf(requests[request]).length === 0),
        );
        expect([passes.length, isMinimal]).toEqual([fewestPasses(spec, requests, faults), true]);
      }
    },
  );

  test.each([16, 32])('omega on %i ports takes the fewest passes', (width) => {
    const rng = new Rng(width);
    const spec = { network: 'omega', width };
    for (const round of count(60)) {
      const requests = (round % 2 === 0 ? someRequests : broadcastRequests)(rng, width, width);
      const { passes, isMinimal, busiestLink } = routeRequests(requests, spec);
      expect(isMinimal).toBe(true);
      // The busiest link is proof enough where it is met, and brute force would be slow to confirm it.
      if (passes.length > busiestLink) expect(passes.length).toBe(fewestPasses(spec, requests));
    }
  });

  const onePath = [
    ...specsOf(16).filter(({ network }) => ONE_PATH.includes(network)),
    { network: 'omega', width: 27, radix: 3 },
  ];
  test.each(named(onePath))('%s lists every link that two sources want, in order', (_, spec) => {
    const rng = new Rng(3);
    const pathsOf = pathFinder(spec);
    for (const round of count(20)) {
      const requests = (round % 2 === 0 ? someRequests : broadcastRequests)(rng, spec.width);
      const paths = requests.map((request) => pathsOf(request)[0]);
      const names = [...new Set(paths.flat())].sort((one, other) =>
        one.localeCompare(other, 'en', { numeric: true }),
      );
      const expected = names.flatMap((name) => {
        const [stage, index] = name.split('.').map(Number);
        const users = count(requests.length).filter((request) => paths[request].includes(name));
        const inputs = count(spec.width).filter((source) =>
          users.some((request) => requests[request][0] === source),
        );
        const isFirstMeeting =
          stage === 0 || new Set(users.map((request) => paths[request][stage - 1])).size > 1;
        return inputs.length > 1 ? [{ stage, switch: index, inputs, requests: users, isFirstMeeting }] : [];
      });
      expect(routeRequests(requests, spec).conflicts).toMatchObject(expected);
    }
  });
});

test.each(named(specsOf(8)))(
  '%s needs no pass for no request, and routes a repeated request once',
  (_, spec) => {
    expect(routeRequests([], spec)).toMatchObject({
      routable: true,
      passes: [],
      isMinimal: true,
      settings: [],
    });
    const requests = [
      [1, 2],
      [4, 7],
      [1, 2],
    ];
    const routing = routeRequests(requests, spec);
    expect(routing.passes.find((pass) => pass.includes(0))).toContain(2);
    expect(routing.paths[2]).toEqual(routing.paths[0]);
    expect(mistakesIn(spec, requests, routing)).toEqual([]);
  },
);

test('a search that runs out of work does not call its passes minimal', () => {
  const rng = new Rng(5);
  const routings = count(10).map(() => {
    const requests = count(256).map((destination) => [rng.between(0, 255), destination]);
    return routeRequests(requests, { network: 'benes', width: 256 });
  });
  const unproved = routings.filter(({ passes, lowerBound }) => passes.length > lowerBound);
  expect(unproved.length).toBeGreaterThan(0);
  expect(unproved.filter(({ isMinimal }) => isMinimal)).toEqual([]);
});

const OMEGA = { network: 'omega', width: 8 };
test.each([
  [
    [
      [0, 3],
      [5, 3],
    ],
    OMEGA,
    /Destination 3 has two sources, 0 and 5/,
  ],
  [[[0, 8]], OMEGA, /Destination 8 of the request 0 → 8 is out of range.*ports 0 to 7/],
  [[[-1, 2]], OMEGA, /Source -1 .* out of range/],
  [[[0.5, 2]], OMEGA, /requests\[0\]\[0\] must be a whole number/],
  [[[0, '2']], OMEGA, /the string “2”/],
  [[[0, 1, 2]], OMEGA, /has 3 entries/],
  [[3, 1], OMEGA, /requests\[0\] must be a pair/],
  ['0->1', OMEGA, /requests must be an array/],
  [[], undefined, /options must be an object/],
  [[], { network: 'omega' }, /width must be a whole number/],
  [[], { network: 'toString', width: 8 }, /no network called “toString”.*clos/],
  [[], { network: 'benes', width: 12 }, /cannot have 12 ports.*power of 2.*sizes are 8 and 16/],
  [[], { ...OMEGA, radix: 4 }, /4 × 4 switches, its size is a power of 4.*sizes are 4 and 16/],
  [[], { ...OMEGA, radix: 1 }, /radix must be a whole number from 2/],
  [[], { network: 'waksman', width: 1 }, /at least 2.*size is 2/],
  [[], { network: 'clos', width: 7 }, /7 is prime.*sizes are 6 and 8/],
  [[], { network: 'clos', width: 8, switchInputs: 3 }, /multiple of 3.*sizes are 6 and 9/],
  [[], { network: 'clos', width: 8, middleSwitches: 0 }, /middleSwitches must be/],
  [[], { network: 'benes', width: 8, pairing: 'near' }, /pairing is neighbours or halves/],
  [[], { network: 'baseline', width: 16, radix: 4 }, /radix is only for omega/],
  [[], { network: 'omega', width: 2 ** 17 }, /limit of 65,536/],
  [[], { network: 'bitonic', width: 2 ** 15 }, /limit of 2,200,000 links/],
  [[], { ...OMEGA, faults: [{ stage: 3, index: 0 }] }, /has 3 stages/],
  [[], { ...OMEGA, faults: [{ stage: 0, index: 4 }] }, /has 4 switches/],
  [[], { ...OMEGA, faults: [null] }, /faults\[0\] must be/],
  [[], { network: 'waksman', width: 8, faults: [{ stage: 0, index: 0 }] }, /plain wires/],
])('%j with %j is refused', (requests, options, message) => {
  expect(() => routeRequests(requests, options)).toThrow(BitloomError);
  expect(() => routeRequests(requests, options)).toThrow(message);
});

test('settings that are too large are refused when they are read, and the paths are still there', () => {
  const routing = routeRequests(
    count(1024).map((destination) => [0, destination]),
    { network: 'bitonic', width: 1024 },
  );
  expect(routing.paths.map((path) => path.at(-1))).toEqual(count(1024));
  expect(() => routing.settings).toThrow(/1,024 passes are past the limit/);
});
