import { type Dialect, numbered } from '../../assembler/dialect.ts';
import { ARITHMETIC_INSTRUCTIONS, CORES } from './arithmetic.ts';
import { CONTROL_INSTRUCTIONS } from './control.ts';
import { PREDICATE_FILES, PREDICATE_INSTRUCTIONS, readGuard } from './predicates.ts';
import { SHIFT_INSTRUCTIONS } from './shifts.ts';

export const PLX: Dialect = {
  id: 'plx',
  name: 'PLX 1.1',
  summary:
    'A whole processor made of lanes, with predicates. The target comes first, and sizes are in bytes.',
  widths: [64, 32, 128],
  cores: CORES,
  byteOrder: 'little',
  syntax: { comment: /#|\/\//, terminator: ';' },
  registerFiles: ({ width }) => [{ names: numbered('r', 32), width, fixedAt: [0n] }, ...PREDICATE_FILES],
  readGuard,
  instructions: [
    ...ARITHMETIC_INSTRUCTIONS,
    ...SHIFT_INSTRUCTIONS,
    ...PREDICATE_INSTRUCTIONS,
    ...CONTROL_INSTRUCTIONS,
  ],
  quoted: [
    {
      title: 'Speed-up over a plain 64-bit RISC',
      source: 'Lee, Fiskiran, Shi and Yang (2002)',
      rows: [
        [
          'Program',
          'IA-32 with MMX and SSE',
          'PLX, 64 bits',
          'PLX, 128 bits',
          'Instructions in the authors’ program',
        ],
        ['DCT', '1.1', '4.6', '9.1', '2,559'],
        ['Pixel padding', '4.9', '7.9', '7.9', '31,506'],
        ['Clip test', '0.5', '1.9', '1.9', '14,338, of which 64% execute'],
        ['Median filter', '5.3', '8.0', '16.0', '5,601'],
      ],
    },
  ],
};
