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
  {
    term: 'BSX',
    definition:
      'Bit Section eXtension: the instructions that Li (2006) adds to ARM, whose operands can be bit fields of registers.',
    forms: ['bit section'],
    see: '#/packing?panel=sections',
  },
  {
    term: 'width detector',
    definition: 'A circuit that finds whether the upper bits of a value are all copies of its sign.',
    see: '#/packing?panel=gating',
  },
  {
    term: 'operation packing',
    definition:
      'Running several narrow operations in the lanes of one ALU, chosen by the processor at run time.',
    see: '#/packing?panel=packing',
  },
  {
    term: 'instruction window',
    definition:
      'The decoded instructions that wait in a processor until their operands and a unit are ready.',
    see: '#/packing?panel=packing',
  },
  {
    term: 'replay',
    definition: 'Running an operation again at full width, after it was wrongly treated as narrow.',
    forms: ['replayed'],
    see: '#/packing?panel=packing&replay=always',
  },
  {
    term: 'IPC',
    definition:
      'Instructions per cycle: the number of executed instructions, divided by the cycles that they take.',
    see: '#/packing?panel=packing&chart=totals',
  },
  {
    term: 'basic block',
    definition: 'A sequence of instructions that is entered only at its start and left only at its end.',
    see: '#/packing?panel=rewriting',
  },
  {
    term: 'live variable',
    definition:
      'A variable or register whose present value may still be read later. One that is not live is dead.',
    forms: ['live at the end', 'liveness'],
    see: '#/packing?panel=allocation',
  },
  {
    term: 'spill',
    definition: 'To keep a variable in memory, because no register is free for it.',
    forms: ['spilled'],
    see: '#/packing?panel=allocation',
  },
  {
    term: 'eviction',
    definition: 'Removing a value from a cache or a register to make room for another.',
    forms: ['evict', 'evicted'],
    see: '#/packing?panel=allocation',
  },
  {
    term: 'offset assignment',
    definition:
      'Choosing the order of variables in memory, so that an address register seldom moves by more than one word.',
    see: '#/packing?panel=layout',
  },
  {
    term: 'address register',
    definition: 'A register that holds the address of the next access. AR0 and AR1 are two of them.',
    forms: ['AR0', 'AR1'],
    see: '#/packing?panel=layout',
  },
  {
    term: 'access graph',
    definition:
      'A graph of variables, in which an edge’s weight counts how often its two ends are accessed one after the other.',
    see: '#/packing?panel=layout&chart=graph',
  },
  {
    term: 'covered edge',
    definition:
      'An edge of an access graph whose ends are kept in neighbouring words, so that it costs no instruction.',
    see: '#/packing?panel=layout&method=II',
  },
  {
    term: 'packet processor',
    definition: 'A processor that runs a short program, the handler, on each packet of a network.',
    forms: ['network processor'],
    see: '#/packing?panel=timeline',
  },
  {
    term: 'selective cache',
    definition: 'A cache for the loads from tables only. Loads from the packet do not enter it.',
    see: '#/packing?panel=timeline',
  },
  {
    term: 'reuse cache',
    definition: 'A cache of results: when a key comes again, the work for it is skipped.',
    see: '#/packing?panel=timeline&cache=reuse',
  },
  {
    term: 'reuse distance',
    definition: 'The number of other keys that were used since a key’s last use.',
    see: '#/packing?panel=keys&chart=totals',
  },
  {
    term: 'key skew',
    definition:
      'How unevenly keys are used. With skew s, the kth commonest key occurs in proportion to 1 / k^s.',
    forms: ['Zipf'],
    see: '#/packing?panel=keys',
  },
];
