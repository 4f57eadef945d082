import { mapWork } from '../../turns.ts';
import { experiment, oneOf } from '../experiment.ts';
import { builtUnit, DEPTH, fewer, times } from './measuring.ts';

/** The baseline is first, and borrow-save is last. Each has the thesis's delay and area at 90 nm, if it gives them. */
const DESIGNS = {
  multiplier: [
    { id: 'adder-tree-ripple', name: 'Binary, ripple adders', delay: '6.1 ns', area: '14,518' },
    { id: 'adder-tree-select', name: 'Binary, carry-select adders' },
    { id: 'adder-tree-borrow-save', name: 'Borrow-save', delay: '2.5 ns', area: '31,268' },
  ],
  adder: [
    { id: 'khan-adder', name: 'Binary, ripple', delay: '4.31 ns', area: '345' },
    { id: 'khan-adder-select', name: 'Binary, carry-select', delay: '1.92 ns', area: '444' },
    { id: 'borrow-save-adder', name: 'Borrow-save', delay: '0.3 ns', area: '645' },
  ],
  subwords: [
    { id: 'khan-multiplier', name: 'Binary, tree of counters', delay: '7.38 ns', area: '15,099' },
    { id: 'borrow-save-multiplier', name: 'Borrow-save, with converters', delay: '3.2 ns', area: '31,517' },
  ],
};

const REASONS = {
  multiplier:
    'The thesis leaves its binary adders to the synthesis tool, so we show a slow kind and a quick kind. Neither multiplier converts its result, as in Section 5.5.1.',
  adder: 'A count of gates ignores wires and fan-out, and counts an XOR or a multiplexer as one gate.',
  subwords:
    'This is the reverse of the thesis, because these two units are not the ones that it times. Our binary one has a tree of counters, with no carry chain until its last adder. Our borrow-save one converts its result to binary, and after each adder it rewrites any digit that has left its lane. The thesis counts neither step.',
};

export const KHAN = experiment({
  paper: 'khan-2010',
  claim:
    'Borrow-save operators have no carry chain, so they are much quicker than binary ones, at about twice the area.',
  printed:
    'The 40-digit borrow-save multiplier takes 2.5 ns against 6.1 ns, which is 59% less, with 2.15 times the gates (Table 5.7).',
  method:
    'Each design is built as gates, and run on seeded operands against integer arithmetic. Delay is the longest path, counted in gates.',
  untested: 'Nanoseconds and milliwatts need the thesis’s 90 nm cell library.',
  controls: {
    circuit: oneOf('Circuit', {
      multiplier: 'Multiplier, as in Table 5.7',
      adder: 'Subword adder',
      subwords: 'Subword multiplier, binary in and out',
    }),
  },
  *run({ circuit }, verify) {
    const designs: { id: string; name: string; delay?: string; area?: string }[] = DESIGNS[circuit];
    const built = yield* mapWork(designs, ({ id }) => builtUnit(id, verify));
    const last = designs.length - 1;
    const rowsOf = (fact: 'depth' | 'gates', quoted: 'delay' | 'area') =>
      designs.map((design, index) => ({
        name: design.name,
        value: built[index][fact],
        isProposed: index === last,
        quoted: design[quoted],
      }));
    const [binary, digits] = [built[0], built[last]];
    return {
      measured: `Borrow-save is ${digits.depth} gates deep against ${binary.depth}, which is ${fewer(digits.depth, binary.depth, ['less', 'more'])}, with ${times(digits.gates / binary.gates)} the gates.`,
      charts: [
        { title: DEPTH, rows: rowsOf('depth', 'delay') },
        { title: 'Gates', rows: rowsOf('gates', 'area') },
      ],
      reason: REASONS[circuit],
    };
  },
});
