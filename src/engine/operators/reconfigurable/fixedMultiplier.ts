import type { Unit } from '../unit.ts';
import { baughWooleyTerms, byRow, sumOf, wholeOf } from './matrices.ts';
import { factor, factorPorts, productsIn, readingOf, signInputs, wholeLane, withOwnSigns } from './signed.ts';

const WIDTH = 32;

/** The baseline of Perri et al. (2004). Like their macros, it is a tree of counters with an adder, and then a register. */
export const FIXED_MULTIPLIER: Unit = {
  ...withOwnSigns(WIDTH),
  id: 'perri-fixed',
  title: 'Fixed 32 × 32 multiplier',
  summary:
    'The baseline for the variable-precision multipliers. It makes one product in a cycle, however narrow the operands are.',
  operands: [factor('a', '0x80FF7F02'), factor('b', '0xFF80C3FE')],
  ports: 'The result comes after 1 cycle.',
  make(c) {
    const factors = factorPorts(c, WIDTH);
    const rows = c.block('Partial products', () =>
      byRow(baughWooleyTerms(c, factors, wholeOf(factors)), 2 * WIDTH),
    );
    const reading = readingOf(() => wholeLane(2 * WIDTH), factors.sa, factors.sb);
    const product = c.unit('Counters and adder', reading, () => sumOf(c, rows));
    c.result('Register', reading, () => c.delayed(product));
  },
  testVectors(task) {
    const inputs = { a: task.a, b: task.b, ...signInputs(task) };
    const y = BigInt.asUintN(2 * WIDTH, productsIn(task, task.lanes)[0]);
    return [
      { inputs, description: 'the operands enter' },
      { inputs, description: 'the operands are held', expected: { y } },
    ];
  },
};
