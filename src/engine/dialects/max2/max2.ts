import { type Dialect, numbered } from '../../assembler/dialect.ts';
import { DEFAULT_SYNTAX } from '../../assembler/syntax.ts';
import { HALFWORD_INSTRUCTIONS, MAX1_WIDTH, WIDTH } from './halfwords.ts';
import { WORD_INSTRUCTIONS } from './words.ts';

export const MAX2: Dialect = {
  id: 'max2',
  name: 'PA-RISC MAX-2',
  summary:
    'Four 16-bit lanes, with no multiplier and no compare. The target comes last, and lane 0 is on the left. At 32 bits it is MAX-1.',
  widths: [WIDTH, MAX1_WIDTH],
  cores: [
    {
      id: 'pa-8000',
      name: 'In order',
      summary: 'Each cycle also has two slots for loads and stores.',
      issue: 2,
      memorySlots: { count: 2, fromIssue: 1 },
    },
  ],
  byteOrder: 'big',
  // A branch's condition is a completer.
  syntax: { word: new RegExp(`<=|=|${DEFAULT_SYNTAX.word.source}`, 'i') },
  registerFiles: ({ width }) => [{ names: numbered('r', 32), width, fixedAt: [0n] }],
  instructions: [...HALFWORD_INSTRUCTIONS, ...WORD_INSTRUCTIONS],
  quoted: [
    {
      title: 'Cost and gain',
      source: 'Lee (1996)',
      rows: [
        ['What', 'Figure'],
        ['MAX-1, share of the PA-7100LC die', 'about 0.2%'],
        ['MAX-2, share of the PA-8000 die', 'under 0.1%'],
        ['Cost in cycle time', 'none'],
        ['Frame rates with MAX-1: MPEG-1, H.261, convolve, zoom', '1.9 to 2.7 times'],
        ['A whole 16 × 16 sum of absolute differences', '0.51 cycles a pixel'],
      ],
    },
    {
      title: 'Features that Bitloom does not run',
      source: 'Lee (1996), Table 2',
      rows: [
        ['Feature', 'Use'],
        ['FMAC', 'A floating-point multiply and add in one instruction'],
        ['Several floating-point condition bits', 'Comparisons that overlap, as in a clip test'],
        ['Cache hints', 'Data that is used once does not displace other data'],
      ],
    },
  ],
};
