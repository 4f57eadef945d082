import { describe, expect, test } from 'vitest';
import { build } from '../../../../src/engine/circuits/builder.ts';
import { fullAdder } from '../../../../src/engine/circuits/cells.ts';
import { countGates, criticalPath, meanToggles } from '../../../../src/engine/circuits/measure.ts';
import { unitNamed } from '../../../../src/engine/operators/catalogue.ts';
import { circuitOf } from '../../../../src/engine/operators/unit.ts';
import { count } from '../../../support/reference.ts';

describe('the measures', () => {
  test('a ripple adder of n full adders has 5n gates, and is 2n + 1 deep', () => {
    const circuit = build((c) => {
      const [a, b] = [c.input('a', 8), c.input('b', 8)];
      let carry = c.control('carry');
      const sums = count(8).map((bit) => {
        const cell = fullAdder(c, a[bit], b[bit], carry);
        carry = cell.carry;
        return cell.sum;
      });
      c.and(a[0], a[1]);
      c.output('y', [...sums, carry]);
    });
    expect([countGates(circuit).gates, criticalPath(circuit).length]).toEqual([40, 17]);
  });

  test('a register that inverts itself toggles with its gate in every cycle', () => {
    const circuit = build((c) => {
      const register = c.register(1);
      c.feed(register, [c.not(register[0])]);
      c.output('y', register);
    });
    expect(
      meanToggles(
        circuit,
        count(32).map(() => [{}, {}, {}]),
      ),
    ).toBe(2);
  });

  test('the dedicated arrays have 3,264 cells', () => {
    const circuit = circuitOf(unitNamed('khan-multiplier-dedicated'));
    const arrays = circuit.top.children.filter(({ name }) => name.startsWith('Arrays'));
    expect(arrays.reduce((sum, block) => sum + countGates(circuit, block).gates, 0)).toBe(3264);
  });
});
