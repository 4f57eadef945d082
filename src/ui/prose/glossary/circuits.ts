import type { Term } from './term.ts';

export const CIRCUIT_TERMS: Term[] = [
  {
    term: 'SWP',
    definition: 'Subword parallelism: one wide circuit works on several narrow numbers at once.',
    forms: ['subword-parallel'],
    see: '#/operators',
  },
  { term: 'full adder', definition: 'A circuit that adds three bits, and gives a sum bit and a carry.' },
  {
    term: 'multiplexer',
    definition: 'A circuit that passes on one of its inputs, chosen by a control signal.',
    forms: ['mux'],
  },
  {
    term: 'partial product',
    definition: 'One number times one digit of the other. A multiplier adds all the partial products.',
  },
];
