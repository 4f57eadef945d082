import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shuffled } from '../../../../src/engine/bits/rng.ts';
import { BitloomError, route } from '../../../../src/engine/index.ts';
import { NETWORK_IDS, NETWORKS, switchesPresent } from '../../../../src/engine/networks/networks.ts';
import { allPermutations } from '../../../../src/engine/permutation/enumerate.ts';
import { expandSubwords } from '../../../../src/engine/permutation/permutation.ts';
import { count, permutationOf, simulate, stageCount, widthUpTo } from '../../../support/reference.ts';

const REARRANGEABLE = ['benes', 'benes-merged', 'waksman', 'omega-flip'];
const BLOCKING = ['butterfly', 'inverse-butterfly', 'omega', 'flip', 'baseline'];
const OF_EIGHT = [...allPermutations(8)];

describe('all permutations of 8', () => {
  test('there are 40,320, all different', () => {
    expect(new Set(OF_EIGHT.map(String)).size).toBe(40_320);
  });

  test.each(NETWORK_IDS)('%s performs each one that it accepts', (network) => {
    const routed = OF_EIGHT.map((gather) => ({ gather, ...route(gather, network) })).filter(
      (r) => r.routable,
    );
    expect(routed.length).toBe(REARRANGEABLE.includes(network) ? 40_320 : 4096);
    expect(
      routed.filter(({ gather, stages }) => String(simulate(network, stages)) !== String(gather)),
    ).toEqual([]);
  });

  test.each([
    ['omega', 'butterfly'],
    ['flip', 'inverse-butterfly'],
  ])('%s passes the same ones as %s', (one, other) => {
    expect(
      OF_EIGHT.filter((gather) => route(gather, one).routable !== route(gather, other).routable),
    ).toEqual([]);
  });

  test('Waksman never sets a switch that it lacks', () => {
    const present = switchesPresent(NETWORKS.waksman, 8);
    const usesAbsent = (gather) =>
      route(gather, 'waksman').stages.some(({ swaps }, stage) =>
        swaps.some((swap, k) => swap && !present[stage][k]),
      );
    expect(OF_EIGHT.filter(usesAbsent)).toEqual([]);
  });
});

describe('other sizes', () => {
  test.each(REARRANGEABLE)('%s performs seeded permutations from 2 to 65,536 bits', (network) => {
    for (const level of count(16)) {
      const gather = shuffled(2 ** (level + 1), level);
      expect(String(simulate(network, route(gather, network).stages))).toBe(String(gather));
    }
  });

  test.each(BLOCKING)('%s recovers any setting of its own switches', (network) => {
    const setting = widthUpTo(8).chain((width) => {
      const swaps = fc.uint8Array({ minLength: width / 2, maxLength: width / 2, max: 1 });
      const stages = stageCount(network, width);
      return fc.array(fc.record({ swaps }), { minLength: stages, maxLength: stages });
    });
    fc.assert(
      fc.property(setting, (stages) => {
        const routing = route(simulate(network, stages), network);
        expect(routing.routable).toBe(true);
        expect(routing.stages.map((stage) => stage.swaps)).toEqual(stages.map((stage) => stage.swaps));
      }),
    );
  });

  test('subwords of r bits leave the middle 2·lg r stages idle', () => {
    fc.assert(
      fc.property(widthUpTo(4).chain(permutationOf), widthUpTo(4), (gather, bits) => {
        const { stages } = route(expandSubwords(gather, bits));
        const middle = stages.slice(Math.log2(gather.length), -Math.log2(gather.length));
        expect(middle).toHaveLength(2 * Math.log2(bits));
        expect(middle.some((stage) => stage.swaps.includes(1))).toBe(false);
      }),
    );
  });

  test('an odd size is padded with high bits that stay put', () => {
    expect(simulate('benes', route([2, 0, 4, 1, 3]).stages)).toEqual([2, 0, 4, 1, 3, 5, 6, 7]);
    expect(simulate('benes', route([0]).stages)).toEqual([0, 1]);
  });

  test('a typed array is accepted and left unchanged', () => {
    const gather = Int32Array.of(3, 0, 1, 2);
    expect(simulate('benes', route(gather).stages)).toEqual([3, 0, 1, 2]);
    expect([...gather]).toEqual([3, 0, 1, 2]);
  });
});

test('a conflict names two bits that share a switch and need the same wire', () => {
  // Inputs 0 and 2 share the first switch, and both are bound for the low half.
  expect(route([0, 2, 1, 3], 'butterfly')).toMatchObject({
    routable: false,
    conflict: { stage: 0, switch: 0, inputs: [0, 2], wire: 0 },
  });
});

test.each([
  [[], /at least one/],
  [undefined, /at least one/],
  [[0, 1, 1], /1 is repeated, at entries 1 and 2/],
  [[0, 2], /Entry 1 is 2, not a whole number from 0 to 1/],
  [[0, -1], /Entry 1 is -1/],
  [[0.5, 1], /Entry 0 is 0.5/],
  [['1', '0'], /Entry 0 is “1”/],
  [{ length: 2 ** 20 + 1 }, /limit of 1,048,576/],
])('%j is refused', (gather, message) => {
  expect(() => route(gather)).toThrow(BitloomError);
  expect(() => route(gather)).toThrow(message);
});

test('an unknown network is refused with the list of known ones', () => {
  expect(() => route([1, 0], 'constructor')).toThrow(/no network called “constructor”.*omega-flip/);
});
