import { describe, expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { checkByHand } from '../../../../src/engine/networks/routers/checkByHand.ts';
import { routeOn } from '../../../../src/engine/networks/routers/routeOn.ts';
import { settingsOf } from '../../../../src/engine/networks/settings.ts';
import { buildTopology } from '../../../../src/engine/networks/topologies/build.ts';
import { stateOf } from '../../../../src/engine/networks/topology.ts';
import { count } from '../../../support/reference.ts';
import { broadcastRequests, named, someRequests, specsOf } from '../../../support/requests.ts';
import { deliver } from '../../../support/wiring.ts';

const FEEDERS = { straight: [0, 1], cross: [1, 0], upper: [0, 0], lower: [1, 1] };
const STATES = Object.keys(FEEDERS);
const settable = (width) => specsOf(width).filter(({ network }) => !['clos', 'crossbar'].includes(network));
const statesBy = ({ stages }, choose) =>
  stages.map(({ switches }, stage) => switches.map((box, index) => choose(box, stage, index)));
const delivered = (spec, states) => deliver(spec, ({ stage, index }) => FEEDERS[states[stage][index]] ?? []);

/** `set` is like `{ '0.1': 'cross' }`, by stage and switch. */
function check(spec, requests, set) {
  const topology = buildTopology(spec);
  return checkByHand(
    topology,
    requests,
    statesBy(topology, (_, stage, index) => set[`${stage}.${index}`] ?? 'idle'),
  );
}

describe('the rules', () => {
  const OMEGA = { network: 'omega', width: 8 };
  const BENES = { network: 'benes-merged', width: 8, pairing: 'neighbours' };

  test('a path is known from both ends', () => {
    expect(check(BENES, [[0, 7]], { '0.0': 'cross', '4.3': 'straight' })).toMatchObject({
      paths: [[0, 4, -1, -1, 7, 7]],
      arrived: [],
      faults: [],
    });
  });

  test('a message is sent where its destination cannot be reached', () => {
    const { faults, paths } = check(OMEGA, [[0, 7]], { '0.0': 'straight' });
    expect(faults).toMatchObject([
      { rule: 'unreachable', requests: [0], place: { stage: 0, index: 0 }, link: 0, isFromOutput: false },
    ]);
    expect(paths).toEqual([[0, 0, -1, 7]]);
  });

  test('an output is taken from where its source cannot come', () => {
    expect(check(OMEGA, [[0, 7]], { '2.3': 'straight' }).faults).toMatchObject([
      { rule: 'unreachable', place: { stage: 2, index: 3 }, link: 7, isFromOutput: true },
    ]);
  });

  test('a switch in the middle is blamed before the message gets there', () => {
    expect(check(OMEGA, [[0, 7]], { '1.1': 'straight' }).faults).toMatchObject([
      { rule: 'unreachable', place: { stage: 1, index: 1 } },
    ]);
  });

  test('a broadcast drops a message', () => {
    expect(
      check(
        OMEGA,
        [
          [0, 7],
          [4, 1],
        ],
        { '0.0': 'upper' },
      ).faults,
    ).toMatchObject([{ rule: 'overwritten', requests: [1], place: { stage: 0, index: 0 }, link: 4 }]);
  });

  test('two messages need one link', () => {
    const requests = [
      [3, 0],
      [5, 1],
    ];
    expect(check(OMEGA, requests, {}).faults).toEqual([]);
    expect(check(OMEGA, requests, { '0.3': 'straight' }).faults).toMatchObject([
      {
        rule: 'same-link',
        requests: [0, 1],
        place: { stage: 0, index: 3 },
        shared: { stage: 1, index: 2 },
        stage: 1,
        link: 4,
      },
    ]);
  });

  test('two messages of one output switch are sent to one half', () => {
    const places = [
      { stage: 0, index: 0 },
      { stage: 0, index: 1 },
    ];
    expect(
      check(
        BENES,
        [
          [0, 6],
          [2, 7],
        ],
        { '0.0': 'cross', '0.1': 'cross' },
      ).faults,
    ).toMatchObject([
      { rule: 'same-half', requests: [0, 1], subnetwork: 0, side: 1, shared: { stage: 4, index: 3 }, places },
    ]);
  });

  test('two messages of one input switch are taken from one half, inside a sub-network', () => {
    const set = { '0.0': 'straight', '0.1': 'straight', '3.0': 'straight', '3.1': 'straight' };
    expect(
      check(
        BENES,
        [
          [0, 0],
          [2, 4],
        ],
        set,
      ).faults,
    ).toMatchObject([
      { rule: 'same-half', subnetwork: 1, side: 0, shared: { stage: 1, index: 0 }, place: { stage: 3 } },
    ]);
  });

  test('the two ends of a message name different halves', () => {
    expect(check(BENES, [[0, 7]], { '0.0': 'straight', '4.3': 'straight' }).faults).toMatchObject([
      {
        rule: 'two-halves',
        requests: [0],
        subnetwork: 0,
        side: 0,
        place: { stage: 4, index: 3 },
        places: { length: 2 },
      },
    ]);
  });

  test('the wires of a Waksman network name a half too', () => {
    expect(check({ ...BENES, network: 'waksman' }, [[0, 7]], { '4.3': 'straight' }).faults).toMatchObject([
      { rule: 'two-halves', places: [{ stage: 4, index: 3 }] },
    ]);
  });

  test('larger switches cannot be set by hand', () => {
    expect(() => check({ network: 'omega', width: 9, radix: 3 }, [], {})).toThrow(/2 × 2/);
  });
});

function expectSound(spec, requests, states) {
  const topology = buildTopology(spec);
  const result = checkByHand(topology, requests, states);
  const outputs = delivered(spec, states);
  expect(result.arrived).toEqual(
    count(requests.length).filter((request) => outputs[requests[request][1]] === requests[request][0]),
  );
  for (const request of result.arrived) expect(result.paths[request]).toEqual(result.backwards[request]);
  for (const { place, places, subnetwork } of result.faults) {
    expect(places).toContainEqual(place);
    expect(subnetwork).not.toBe(-1);
    expect(
      places.filter(
        ({ stage, index }) =>
          states[stage][index] === 'idle' || topology.stages[stage].switches[index].isWire,
      ),
    ).toEqual([]);
  }
  return result;
}

test.each(named([...settable(4), { network: 'waksman', width: 3 }]))(
  'in %s, a setting with a fault cannot be completed, by brute force',
  (_, spec) => {
    const topology = buildTopology(spec);
    const rng = new Rng(1);
    const canComplete = (requests, states) => {
      const stage = states.findIndex((row) => row.includes('idle'));
      if (stage < 0) {
        const outputs = delivered(spec, states);
        return requests.every(([source, destination]) => outputs[destination] === source);
      }
      return STATES.some((state) =>
        canComplete(requests, states.with(stage, states[stage].with(states[stage].indexOf('idle'), state))),
      );
    };
    let faulty = 0;
    for (const round of count(60)) {
      const requests = (round % 3 === 0 ? broadcastRequests : someRequests)(rng, spec.width);
      const states = statesBy(topology, ({ isWire }) =>
        isWire || rng.between(0, 1) ? rng.pick([...STATES, 'straight', 'cross']) : 'idle',
      );
      if (expectSound(spec, requests, states).faults.length === 0) continue;
      faulty++;
      expect(canComplete(requests, states)).toBe(false);
    }
    expect(faulty).toBeGreaterThan(10);
  },
);

describe.each(named([...settable(8), { network: 'waksman', width: 7 }, { network: 'waksman', width: 10 }]))(
  'in %s',
  (_, spec) => {
    const topology = buildTopology(spec);

    test('no part of a setting that works has a fault', () => {
      const rng = new Rng(2);
      for (const round of count(80)) {
        // Any setting works for the requests that it delivers.
        const full = statesBy(topology, () => rng.pick(round % 2 === 0 ? STATES : ['straight', 'cross']));
        const requests = delivered(spec, full)
          .map((source, destination) => [source, destination])
          .filter(() => rng.between(0, 4) > 0);
        const share = rng.between(1, 4);
        const states = statesBy(topology, (_box, stage, index) =>
          rng.between(1, 4) <= share ? full[stage][index] : 'idle',
        );
        expect(expectSound(spec, requests, states).faults).toEqual([]);
      }
    });

    test('with every switch set, each message arrives or has a fault', () => {
      const rng = new Rng(3);
      for (const round of count(30)) {
        const requests = (round % 2 === 0 ? broadcastRequests : someRequests)(rng, spec.width);
        const { arrived, faults } = expectSound(
          spec,
          requests,
          statesBy(topology, () => rng.pick([...STATES, 'straight', 'cross'])),
        );
        expect(
          [...arrived, ...faults.flatMap((fault) => fault.requests)].sort((one, other) => one - other),
        ).toEqual(count(requests.length));
      }
    });

    test('the router’s own setting gives the router’s paths', () => {
      const all = someRequests(new Rng(4), spec.width, spec.width);
      const routing = routeOn(topology, spec, all);
      const paths = routing.passes[0].map((request) => routing.paths[request]);
      const settings = settingsOf(topology, paths);
      const states = statesBy(topology, (box, stage) =>
        box.isWire ? 'idle' : stateOf(box, settings[stage]),
      );
      expect(
        checkByHand(
          topology,
          routing.passes[0].map((request) => all[request]),
          states,
        ),
      ).toMatchObject({ paths, faults: [] });
    });
  },
);
