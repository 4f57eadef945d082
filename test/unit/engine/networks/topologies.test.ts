import { describe, expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { route } from '../../../../src/engine/index.ts';
import { costOf } from '../../../../src/engine/networks/cost.ts';
import { NETWORK_IDS } from '../../../../src/engine/networks/networks.ts';
import { canHaveWidth, fittingWidth } from '../../../../src/engine/networks/options.ts';
import { compareNetworks, networksLeftOut } from '../../../../src/engine/networks/routers/compareNetworks.ts';
import { routeOn } from '../../../../src/engine/networks/routers/routeOn.ts';
import { settingOfSwaps } from '../../../../src/engine/networks/settings.ts';
import { stageOfShape } from '../../../../src/engine/networks/topologies/binary.ts';
import { buildTopology } from '../../../../src/engine/networks/topologies/build.ts';
import { allPermutations } from '../../../../src/engine/permutation/enumerate.ts';
import { count, simulate } from '../../../support/reference.ts';
import { LOOPING, named, replay, someRequests, specsOf, toRequests } from '../../../support/requests.ts';
import { runNetwork } from '../../../support/wiring.ts';

const WAKSMANS = [2, 3, 5, 6, 7, 9, 12, 21].flatMap((width) =>
  ['neighbours', 'halves'].map((pairing) => ({ network: 'waksman', width, pairing })),
);
const LARGER_OMEGAS = [true, false].map((firstShuffle) => ({
  network: 'omega',
  width: 27,
  radix: 3,
  firstShuffle,
}));
const SPECS = [...specsOf(4), ...specsOf(16), ...WAKSMANS, ...LARGER_OMEGAS];
const ascending = (numbers) => numbers.toSorted((one, other) => one - other);

test.each(named(SPECS))('%s has the switches and wiring of the model, in its order', (_, spec) => {
  const { links, stages } = buildTopology(spec);
  // The model carries the engine's link numbers, so each switch must be given just the links that it names.
  const outputs = runNetwork(spec, count(spec.width), ({ stage, index, isWire = false, isUp }, inputs) => {
    const box = stages[stage].switches[index];
    expect([box.inputs, box.isWire ?? false, box.larger]).toEqual([
      inputs,
      isWire,
      isUp === undefined ? undefined : Number(isUp),
    ]);
    return box.outputs;
  });
  expect(outputs).toEqual(count(spec.width));
  stages.forEach(({ switches, shape }, stage) => {
    expect(ascending(switches.flatMap((box) => box.inputs))).toEqual(count(links[stage]));
    expect(ascending(switches.flatMap((box) => box.outputs))).toEqual(count(links[stage + 1]));
    if (shape) expect(switches).toMatchObject(stageOfShape(shape, spec.width).switches);
  });
});

test.each(
  named(
    [...specsOf(16), ...LARGER_OMEGAS].filter(
      ({ network }) => !['clos', 'bitonic', 'crossbar'].includes(network),
    ),
  ),
)('in %s, the digits of the source and the destination give the ports of each switch', (_, spec) => {
  const topology = buildTopology(spec);
  const radix = spec.radix ?? 2;
  const digits = radix === 2 ? 4 : 3;
  const digitOf = (port, digit) => Math.floor(port / radix ** digit) % radix;
  const requests = someRequests(new Rng(1), spec.width, spec.width);
  const { paths } = routeOn(topology, spec, requests);
  topology.stages.forEach(({ switches, sourceDigit, tagDigit }, stage) => {
    expect([sourceDigit !== undefined, tagDigit !== undefined]).toEqual([
      stage < digits,
      stage >= topology.stages.length - digits,
    ]);
    for (const path of paths) {
      const { inputs, outputs } = switches.find((box) => box.inputs.includes(path[stage]));
      if (sourceDigit !== undefined) expect(inputs[digitOf(path[0], sourceDigit)]).toBe(path[stage]);
      if (tagDigit !== undefined) expect(outputs[digitOf(path.at(-1), tagDigit)]).toBe(path[stage + 1]);
    }
  });
});

test.each(NETWORK_IDS)('the control words of %s do the same as settings', (network) => {
  const rng = new Rng(2);
  const stages = route(count(16), network).stages.map((stage) => ({
    ...stage,
    swaps: stage.swaps.map(() => rng.between(0, 1)),
  }));
  if (network === 'waksman') stages.splice(0, stages.length, ...route(rng.permutation(16), network).stages);
  expect(replay({ network, width: 16 }, stages.map(settingOfSwaps))).toEqual(simulate(network, stages));
});

describe('sub-networks', () => {
  test('of 8 ports are listed a level at a time', () => {
    const { subnetworks } = buildTopology({ network: 'benes-merged', width: 8 });
    expect(subnetworks.map(({ id }) => id)).toEqual(['', '0', '1', '00', '01', '10', '11']);
    expect(subnetworks[2]).toEqual({
      id: '1',
      size: 4,
      first: 1,
      last: 3,
      switches: [
        [2, 3],
        [2, 3],
        [2, 3],
      ],
    });
  });

  test('of 5 ports have 2 and 3, and none has 1', () => {
    const { subnetworks } = buildTopology({ network: 'waksman', width: 5 });
    expect(subnetworks.map(({ id, size, first, last }) => [id, size, first, last])).toEqual([
      ['', 5, 0, 4],
      ['0', 2, 1, 3],
      ['1', 3, 1, 3],
      ['11', 2, 2, 2],
    ]);
  });

  test.each(named(SPECS.filter(({ network }) => LOOPING.includes(network))))(
    'of %s are closed, and keep their switches together',
    (_, spec) => {
      const { stages, subnetworks } = buildTopology(spec);
      expect(subnetworks.length).toBeGreaterThan(0);
      for (const { size, first, switches } of subnetworks) {
        const linksAt = (offset, end) =>
          ascending(switches[offset].flatMap((index) => stages[first + offset].switches[index][end]));
        switches.forEach((indices, offset) => {
          expect(linksAt(offset, 'inputs')).toHaveLength(size);
          if (offset > 0) expect(linksAt(offset, 'inputs')).toEqual(linksAt(offset - 1, 'outputs'));
          if (spec.network !== 'omega-flip')
            expect(indices).toEqual(indices.map((_, rank) => indices[0] + rank));
        });
      }
    },
  );
});

test.each([
  [{ network: 'benes', width: 9 }, 16],
  [{ network: 'benes', width: 0 }, 2],
  [{ network: 'butterfly', width: 8, radix: 3 }, 8],
  [{ network: 'omega', width: 10, radix: 3 }, 27],
  [{ network: 'waksman', width: 11 }, 11],
  [{ network: 'clos', width: 2 }, 4],
  [{ network: 'clos', width: 13 }, 14],
  [{ network: 'clos', width: 8, switchInputs: 3 }, 9],
])('the least size for %j is %i', (spec, width) => {
  expect([fittingWidth(spec), canHaveWidth(spec)]).toEqual([width, width === spec.width]);
});

test.each([2, 8, 64, 256])('costs at %i ports follow the formulas', (width) => {
  const lg = Math.log2(width);
  const cost = (network) => costOf(buildTopology({ network, width }));
  expect(cost('benes')).toMatchObject({ switches: width * lg, depth: 2 * lg });
  expect(cost('waksman')).toMatchObject({ switches: width * lg - width + 1, depth: 2 * lg - 1 });
  expect(cost('omega')).toEqual({ switches: (width * lg) / 2, crosspoints: 2 * width * lg, depth: lg });
  expect(cost('crossbar')).toEqual({ switches: 1, crosspoints: width * width, depth: 1 });
});

describe('the comparison', () => {
  test('at 16 ports has every network, and the omega of 4 × 4 switches', () => {
    const rows = compareNetworks({ network: 'benes', width: 16 }, toRequests(count(16)));
    const row = (name) => rows.find((found) => found.name === name);
    expect(rows).toHaveLength(13);
    expect(row('Omega, 4 × 4')).toMatchObject({
      switches: 8,
      switchSize: '4 × 4',
      permutations: { count: 24n ** 8n, isAll: false },
      passes: 1,
    });
    expect(row('Baseline')).toMatchObject({ permutations: { count: 2n ** 32n }, passes: 4, isMinimal: true });
    expect(row('Clos (4, 4, 4)').permutations).toEqual({ count: 20_922_789_888_000n, isAll: true });
    expect(networksLeftOut({ network: 'benes', width: 16 })).toEqual([]);
  });

  test('counts the permutations that the routers pass', () => {
    const chosen = { network: 'clos', width: 4, switchInputs: 2, middleSwitches: 1 };
    const tables = [...allPermutations(4)].map((destinations) =>
      compareNetworks(chosen, toRequests(destinations)),
    );
    const passed = tables[0].map((_, row) => BigInt(tables.filter((rows) => rows[row].passes === 1).length));
    expect(tables[0].map(({ permutations }) => permutations.count)).toEqual(passed);
    expect(tables[0][4]).toMatchObject({ name: 'Clos (1, 2, 2)', switchSize: '2 × 1, 2 × 2, 1 × 2' });
  });

  test('at 9 ports says which networks cannot have that size', () => {
    const chosen = { network: 'waksman', width: 9, switchInputs: 2 };
    expect(compareNetworks(chosen, []).map(({ name }) => name)).toEqual([
      'Waksman',
      'Clos (3, 3, 3)',
      'Crossbar',
      'Omega, 3 × 3',
    ]);
    expect(networksLeftOut(chosen)).toHaveLength(8);
    expect(networksLeftOut(chosen)[0]).toEqual({ network: 'benes-merged', name: 'Beneš', nearest: [8, 16] });
  });
});
