import type { Term } from './term.ts';

export const STUDY_TERMS: Term[] = [
  {
    term: 'narrow value',
    definition: 'A value that needs far fewer bits than its register has.',
    see: '#/packing',
  },
  {
    term: 'clock gating',
    definition: 'Stopping the clock of a part of a circuit that has nothing to do, which saves power.',
    forms: ['clock-gated'],
    see: '#/packing?panel=gating',
  },
  {
    term: 'interference graph',
    definition:
      'A graph that joins two variables if both are live at the same time, so that they cannot share the same bits of a register.',
    see: '#/packing?panel=allocation',
  },
  {
    term: 'cumulative distribution',
    definition: 'For each value, the share of the cases that are no larger than it.',
    see: '#/packing',
  },
];
