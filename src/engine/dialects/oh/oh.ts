import { type Dialect, numbered } from '../../assembler/dialect.ts';
import { MEDIA_GROUPS, WIDTH } from './media.ts';
import { QUOTED_COUNTS } from './quoted.ts';
import { CONDITION_CODES, SCALAR_INSTRUCTIONS } from './scalar.ts';

export const OH: Dialect = {
  id: 'oh',
  name: 'SPARC V9 media extension',
  summary: 'The 48 instructions of Oh, Lee and Park, on a five-stage pipeline. The target comes last.',
  widths: [WIDTH],
  cores: [
    {
      id: 'pipeline',
      name: 'Five-stage pipeline',
      summary:
        'Results are forwarded, so only a load can stall the next instruction. A taken branch costs two cycles.',
      issue: 1,
      issues: [1],
      pipeline: {
        stages: ['Fetch', 'Decode', 'Execute', 'Memory', 'Write back'],
        executes: 2,
        branchPenalty: 2,
      },
    },
  ],
  byteOrder: 'big',
  syntax: { comment: /!|;|\/\//, separators: ',.%' },
  registerFiles: () => [
    { names: numbered('r', 32), width: WIDTH, fixedAt: [0n] },
    { names: CONDITION_CODES, width: 1 },
  ],
  instructions: [...MEDIA_GROUPS.flat(), ...SCALAR_INSTRUCTIONS],
  quoted: [
    ...Object.values(QUOTED_COUNTS).map(({ title, table, sizes, counts }) => ({
      title: `Instructions for ${title} on N × N bytes`,
      source: `Oh, Lee and Park (2001), ${table}`,
      rows: [
        ['N', ...Object.keys(counts)],
        ...sizes.map((size, row) =>
          [size, ...Object.values(counts).map((column) => column[row])].map(String),
        ),
      ],
    })),
    {
      title: 'Instructions in other sets',
      source: 'Oh, Lee and Park (2001)',
      rows: [
        ['Set', 'Instructions'],
        ['VIS', '94'],
        ['MMX', '57'],
      ],
    },
  ],
};
