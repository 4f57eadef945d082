import { expect, test } from 'vitest';
import { allIntrinsics } from '../../src/engine/c/intrinsics/intrinsics.ts';
import { controlFeedsOf, feedsOf, movesOf } from '../../src/engine/machine/provenance.ts';
import { choicesOf, functionFor, machineFor } from '../support/intrinsicCalls.ts';
import { seededBytes } from '../support/reference.ts';

test('every intrinsic can be told, and its bits traced within its sources', () => {
  const smallIndices = Buffer.alloc(1024).map((_, at) => (at % 8 === 0 ? at % 5 : 0));
  const faults = new Set();
  for (const intrinsic of allIntrinsics()) {
    const constants = intrinsic.constants.map((allowed) => allowed && choicesOf(allowed).at(-1));
    function check(executed) {
      const { operation, sources, values, target } = executed;
      const sentence = operation.describe(...values.map((value) => ({ name: 'x', value, shown: '1' })));
      const all = (1n << BigInt(target.width)) - 1n;
      const feeds = [
        ...feedsOf(executed, all).map((bits, at) => [sources[at], bits]),
        ...controlFeedsOf(executed, all),
      ];
      if (/undefined|\[object/.test(sentence)) faults.add(`${intrinsic.name}: ${sentence}`);
      if (feeds.some(([place, bits]) => bits >> BigInt(place.width) !== 0n))
        faults.add(`${intrinsic.name} reads past a source`);
      if (operation.flow !== 'move') return;
      const bitOf = (word, bit) => (word >> BigInt(bit)) & 1n;
      if (
        movesOf(executed).some(
          (from, bit) => from && bitOf(values[from.source], from.bit) !== bitOf(executed.result, bit),
        )
      )
        faults.add(`${intrinsic.name} is no move`);
    }
    machineFor(functionFor('f', intrinsic, constants), ({ executed }) => executed.forEach(check))(
      intrinsic.name.includes('gather') ? smallIndices : seededBytes(1024, 19),
    );
  }
  expect([...faults]).toEqual([]);
}, 120_000);
