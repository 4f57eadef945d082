import type { Bus } from '../../circuits/circuit.ts';
import { defaultOperands, distancesIn, oneVector } from '../lanewise.ts';
import { MULTIMEDIA, Sizes } from '../sizes.ts';
import type { Unit } from '../unit.ts';
import { absoluteDifference, type Method } from './gates.ts';

const METHODS: Record<Method, Pick<Unit, 'title' | 'summary' | 'quoted'>> = {
  1: {
    title: '|a − b|: subtract, then correct',
    summary:
      'The carry out of a + ~b shows which operand is greater. The sum is then inverted or incremented. ~b is b with every bit inverted.',
    quoted: [2072, 4.4],
  },
  2: {
    title: '|a − b|: compare first',
    summary: 'A comparator selects the smaller operand, which is inverted and added.',
    quoted: [2231, 3.46],
  },
  3: {
    title: '|a − b|: both differences in parallel',
    summary: 'a − b, b − a and a comparator work in parallel, and a multiplexer selects the result.',
    quoted: [1602, 4.34],
  },
};

export const DIFFERENCE: Omit<Unit, 'id' | 'title' | 'summary' | 'make'> = {
  format: MULTIMEDIA,
  signs: ['unsigned'],
  operands: defaultOperands(MULTIMEDIA),
  comparedWith: ['khan-difference-1', 'khan-difference-2', 'khan-difference-3', 'borrow-save-difference'],
  clause: (_, a, b) => `|${a} − ${b}|`,
  testVectors: (task) => oneVector(MULTIMEDIA, task, distancesIn(task)),
};

export const DIFFERENCES: Unit[] = ([1, 2, 3] as const).map((method) => ({
  ...DIFFERENCE,
  ...METHODS[method],
  id: `khan-difference-${method}`,
  make(c) {
    const sizes = new Sizes(c, MULTIMEDIA);
    const reading = sizes.reading();
    const [a, b] = c.operands(MULTIMEDIA.width, reading);
    const show = (name: string, bits: Bus) => c.rows.push({ name, bits, reading });
    c.output('y', absoluteDifference(c, sizes, a, b, method, show), reading);
  },
}));
