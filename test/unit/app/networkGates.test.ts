import { expect, test } from 'vitest';
import { CATALOGUE } from '../../../src/engine/operators/catalogue.ts';
import { circuitFor } from '../../../src/pages/networks/gates.ts';
import { savedNetworks } from '../../../src/pages/networks/saved.ts';
import { viewNetwork } from '../../../src/present/networks/view.ts';

function opened(changes) {
  const state = { ...savedNetworks.defaults, ...changes };
  const { value } = viewNetwork(state);
  return { outputs: value.trace.diagram.outputs, circuit: circuitFor(value, state.op, state.rotate) };
}

test.each(['butterfly', 'inverse-butterfly'])(
  'the %s opens as gates that move each bit the same way',
  (network) => {
    for (const drawing of ['textbook', 'register']) {
      const { outputs, circuit } = opened({ mode: 'solve', network, drawing, perm: '5,6,7,0,1,2,3,4' });
      const unit = CATALOGUE.find(({ id }) => id === circuit.unit);
      for (const [place, source] of outputs.entries()) {
        const [{ expected }] = unit.testVectors({ a: 1n << BigInt(source), b: BigInt(circuit.b) });
        expect(expected.y, drawing).toBe(1n << BigInt(place));
      }
    }
  },
);

test('a mask opens with its operation, and a network that is not built has no link', () => {
  expect(opened({ mode: 'mask', mask: '10101101', op: 'pdep' }).circuit).toEqual({
    unit: 'pex-pdep-8',
    b: expect.stringMatching(/^0xad$/i),
    op: 'pdep',
  });
  expect(opened({ mode: 'solve', network: 'benes' }).circuit).toBeUndefined();
});
