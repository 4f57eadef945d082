import { type Dialect, numbered } from '../../assembler/dialect.ts';
import { readRegister, readSymbol } from '../../assembler/fields.ts';
import { BASELINE } from './baseline.ts';
import { WIDTH } from './form.ts';
import { packLongWords, SLOTS } from './longWords.ts';
import { NEW_OPERATIONS } from './video.ts';

export const TM3270: Dialect = {
  id: 'tm3270',
  name: 'TriMedia TM3270',
  summary:
    'A line is one long word of five slots. Commas part its operations, and IF r guards one. The targets follow an arrow.',
  widths: [WIDTH],
  cores: [
    {
      id: 'vliw',
      name: 'Long words',
      summary:
        'One line a cycle. All of it reads before any of it writes, and the next line sees the results.',
      issue: SLOTS,
      issues: [SLOTS],
      issuesAlone: true,
    },
  ],
  byteOrder: 'big',
  syntax: { comment: /#|\/\//, word: /->|-?\d\w*|[a-z_]\w*/i, separators: ',.', terminator: ',' },
  hasOnlyItsRegisters: true,
  readDeclaration: readSymbol,
  registerFiles: () => [{ names: numbered('r', 128), width: WIDTH, fixedAt: [0n, 1n] }],
  readGuard: (cursor) => (cursor.skip('if') ? readRegister(cursor, 'rg') : undefined),
  instructions: [...NEW_OPERATIONS, ...BASELINE],
  pack: packLongWords,
  quoted: [
    {
      title: 'The texture pipeline on an 8 × 8 block',
      source: 'van de Waerdt and Vassiliadis (2005), Table 2',
      rows: [
        ['Kernel', 'Operations before', 'Long words before', 'Operations after', 'Long words after'],
        ['Difference', '306', '78', '263', '62'],
        ['DCT', '802', '179', '380', '103'],
        ['Quantise', '455', '98', '131', '32'],
        ['Run lengths', '357', '76', '357', '76'],
        ['Dequantise', '333', '74', '236', '55'],
        ['IDCT', '719', '162', '397', '109'],
        ['Reconstruct', '190', '57', '204', '43'],
      ],
    },
    {
      title: 'Other counts',
      source: 'van de Waerdt and Vassiliadis (2005)',
      rows: [
        ['What', 'Figure'],
        ['A full block match', '108 long words'],
        ['A coarse one', '73 long words'],
        ['A search of 17 candidates', '568 long words'],
        ['The pipeline, inlined', '358 long words'],
        ['Its shortest path', '180 long words'],
        ['MPEG-2 at CIF size and 25 frames a second', '33.5 MHz of 450'],
        ['The core, at 90 nm', '8.1 mm²'],
      ],
    },
  ],
};
