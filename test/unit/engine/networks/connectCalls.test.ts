import { expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { BitloomError } from '../../../../src/engine/index.ts';
import { connectCalls } from '../../../../src/engine/networks/routers/connectCalls.ts';
import { routeOn } from '../../../../src/engine/networks/routers/routeOn.ts';
import { buildTopology } from '../../../../src/engine/networks/topologies/build.ts';
import { closPath } from '../../../../src/engine/networks/topologies/clos.ts';
import { count } from '../../../support/reference.ts';
import { broadcastRequests, mistakesIn, someFaults, someRequests } from '../../../support/requests.ts';

const clos = (m, n, r) => ({ network: 'clos', width: n * r, middleSwitches: m, switchInputs: n });
const connect = (spec, ...rest) => connectCalls(buildTopology(spec), spec, ...rest);
/** The last call finds middle switch 0 in use at its input switch, and 1 at its output switch. */
const BLOCKED = [
  [0, 0],
  [2, 2],
  [3, 4],
  [1, 3],
];

test('a blocked call is let in by exchanging two middle switches along a chain', () => {
  const { calls } = connect(clos(2, 2, 3), BLOCKED, [0, 1, 0]);
  expect(calls[3]).toEqual({
    request: 3,
    inputSwitch: 0,
    outputSwitch: 1,
    usedAtInput: [0],
    usedAtOutput: [1],
    middle: 1,
    isCutOff: false,
    rearrangement: {
      a: 1,
      b: 0,
      moves: [
        { request: 1, from: 1, to: 0 },
        { request: 2, from: 0, to: 1 },
      ],
    },
  });
});

test('with 2n − 1 middle switches the same call needs no rearrangement', () => {
  const { middle, rearrangement } = connect(clos(3, 2, 3), BLOCKED, [0, 1, 0]).calls[3];
  expect([middle, rearrangement]).toEqual([2, undefined]);
});

test.each([
  [2, 2, 4],
  [3, 3, 5],
  [4, 4, 8],
  [5, 3, 4],
  [2, 3, 3],
])('in Clos (%i, %i, %i), each step leaves a valid state', (m, n, r) => {
  const spec = clos(m, n, r);
  const topology = buildTopology(spec);
  const rng = new Rng(m);
  for (const round of count(60)) {
    const hasBroadcast = round % 2 === 1;
    const requests = (hasBroadcast ? broadcastRequests : someRequests)(rng, n * r, n * r);
    const faults = someFaults(rng, spec, Number(round % 5 === 4));
    const { calls, paths } = connect(spec, requests, [], faults);
    const middles = new Map();
    const current = () =>
      requests.map((request, index) =>
        middles.has(index) ? closPath(topology, request, middles.get(index)) : undefined,
      );

    for (const { request, middle, rearrangement, usedAtInput, usedAtOutput, isCutOff } of calls) {
      const isFaulty = (index) => faults.some((fault) => fault.stage === 1 && fault.index === index);
      const free = count(m).find(
        (index) => !isFaulty(index) && !usedAtInput.includes(index) && !usedAtOutput.includes(index),
      );
      if (!rearrangement && !isCutOff) expect(middle).toBe(free);
      if (rearrangement) expect([free, middle]).toEqual([undefined, rearrangement.a]);
      for (const move of rearrangement?.moves ?? []) {
        expect(middles.get(move.request)).toBe(move.from);
        middles.set(move.request, move.to);
      }
      if (middle !== undefined) middles.set(request, middle);
      if (!hasBroadcast && faults.length === 0) {
        if (m >= n) expect(middle).toBeDefined();
        if (m >= 2 * n - 1) expect(rearrangement).toBeUndefined();
      }
      const cutOff = count(requests.length).filter((index) => !middles.has(index));
      expect(
        mistakesIn(spec, requests, { passes: [[...middles.keys()]], paths: current(), cutOff }, faults),
      ).toEqual([]);
    }
    expect(paths).toEqual(current());
    if (calls.every(({ middle, isCutOff }) => isCutOff || middle !== undefined)) {
      expect(routeOn(topology, spec, requests, { faults }).paths).toEqual(paths);
    }
  }
});

test('routeOn takes the same forced middle switches', () => {
  const spec = clos(3, 2, 3);
  expect(routeOn(buildTopology(spec), spec, BLOCKED, { middles: [2, 1] }).paths).toEqual(
    connect(spec, BLOCKED, [2, 1]).paths,
  );
});

test.each([
  [1, 10],
  [3, 4],
  [4, 3],
  [9, 2],
  [10, 1],
])('%i middle switches pass a permutation of Clos (m, 10, 12) in %i passes', (m, passes) => {
  const spec = clos(m, 10, 12);
  const routing = routeOn(buildTopology(spec), spec, someRequests(new Rng(m), 120, 120));
  expect(routing).toMatchObject({ passes: { length: passes }, isMinimal: true, conflicts: [] });
});

test.each([
  [[2], [], /call 0 → 0 cannot use middle switch 2.*has 2 middle switches/],
  [[0, 1, 1], [], /call 3 → 4 cannot.*call 2 → 2 already uses it, and has the same input switch/],
  [[0, 1, 0, 1], [], /call 1 → 3 cannot.*call 2 → 2 already uses it, and has the same output switch/],
  [[1], [{ stage: 1, index: 1 }], /is faulty/],
  [[0, 1, 0, 1, 0], [], /5 middle switches are given for only 4 calls/],
])('the middle switches %j with faults %j are refused', (middles, faults, message) => {
  const spec = clos(2, 2, 3);
  expect(() => connect(spec, BLOCKED, middles, faults)).toThrow(BitloomError);
  expect(() => connect(spec, BLOCKED, middles, faults)).toThrow(message);
  expect(() => routeOn(buildTopology(spec), spec, BLOCKED, { middles, faults })).toThrow(message);
});
