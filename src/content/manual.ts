/** The manual's contents. Each topic is a file in `docs`. */
export const MANUAL: { title: string; topics: Record<string, string> }[] = [
  { title: 'First steps', topics: { start: 'Finding your way' } },
  {
    title: 'Networks',
    topics: { networks: 'Networks', notations: 'Writing a permutation', compiler: 'The Compiler' },
  },
  {
    title: 'Instructions',
    topics: {
      stepper: 'The Stepper',
      listings: 'Compilers’ listings',
      c: 'C',
      'instruction-sets': 'The papers’ instruction sets',
    },
  },
  {
    title: 'Packing',
    topics: {
      formats: 'Formats',
      'format-notations': 'Writing a format',
      lanes: 'Lanes',
      packing: 'Narrow values',
    },
  },
  {
    title: 'Circuits and studies',
    topics: {
      papers: 'The papers',
      operators: 'Circuits',
      multipliers: 'Reconfigurable multipliers',
      media: 'Media machines',
      vectoriser: 'The vectoriser',
      departures: 'Where we differ from the papers',
      bibliography: 'Bibliography',
    },
  },
  {
    title: 'Teaching and sharing',
    topics: {
      teaching: 'Teaching with your own material',
      lessons: 'Lessons and lectures',
      exercises: 'Exercises and assignments',
      saving: 'Links and saved work',
      hosting: 'Hosting',
    },
  },
  {
    title: 'For programmers',
    topics: {
      command: 'The command',
      library: 'The library',
      links: 'Link fields',
      performance: 'Performance',
      architecture: 'Architecture',
    },
  },
];
