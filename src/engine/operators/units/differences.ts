import { absoluteDifference, type Method } from '../khan/differences.ts';
import { lanewise, magnitude, oneBeat, usualOperands } from '../lanewise.ts';
import { MULTIMEDIA, Sizes } from '../sizes.ts';
import type { Unit } from '../unit.ts';

const METHODS: Record<Method, Pick<Unit, 'title' | 'summary' | 'quoted'>> = {
  1: {
    title: '|a − b|: subtract, then mend',
    summary: 'The carry out of a + ~b says which is greater, and the sum is mended to suit.',
    quoted: [2072, 4.4],
  },
  2: {
    title: '|a − b|: compare first',
    summary: 'A comparator picks the smaller operand, which is inverted and added.',
    quoted: [2231, 3.46],
  },
  3: {
    title: '|a − b|: both ways at once',
    summary: 'a − b, b − a and a comparator work side by side, and a multiplexer chooses.',
    quoted: [1602, 4.34],
  },
};

export const DIFFERENCE: Omit<Unit, 'id' | 'title' | 'summary' | 'make'> = {
  format: MULTIMEDIA,
  signs: ['unsigned'],
  operands: usualOperands(MULTIMEDIA),
  rivals: ['khan-difference-1', 'khan-difference-2', 'khan-difference-3', 'borrow-save-difference'],
  examples: [{ title: 'The thesis’s four pixels', edit: { a: '95 30 115 10', b: '35 191 50 47' } }],
  clause: (_, a, b) => `|${a} − ${b}|`,
  beats: (task) =>
    oneBeat(
      MULTIMEDIA,
      task,
      lanewise(task, (a, b) => magnitude(a - b)),
    ),
};

export const DIFFERENCES: Unit[] = ([1, 2, 3] as const).map((method) => ({
  ...DIFFERENCE,
  ...METHODS[method],
  id: `khan-difference-${method}`,
  make(c) {
    const sizes = new Sizes(c, MULTIMEDIA);
    const reading = sizes.reading();
    const [a, b] = ['a', 'b'].map((name) => c.input(name, MULTIMEDIA.width, reading));
    c.output(
      'y',
      absoluteDifference(c, sizes, a, b, method, (name, bits) => c.rows.push({ name, bits, reading })),
      reading,
    );
  },
}));
