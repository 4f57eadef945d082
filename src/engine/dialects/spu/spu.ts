import { type Dialect, numbered } from '../../assembler/dialect.ts';
import { readSymbol } from '../../assembler/fields.ts';
import { BASELINE } from './baseline.ts';
import { EXTENSIONS } from './extensions.ts';
import { WIDTH } from './quadword.ts';

const speedUps = (kernel: string, table: string, rows: string[][]) => ({
  title: `The compiled ${kernel}`,
  source: `Meenderinck and Juurlink (2008), Table ${table}`,
  rows: [['Extension', 'Speed-up', 'Instructions saved'], ...rows],
});

export const SPU: Dialect = {
  id: 'spu',
  name: 'Cell SPU, extended for H.264',
  summary:
    'Seven classes of instruction for video decoding. The target comes first, and lanes count from the left.',
  widths: [WIDTH],
  cores: [
    {
      id: 'single',
      name: 'One instruction a cycle',
      summary:
        'Each waits for its operands. The real SPU can also issue two at once, one to each of its pipes.',
      issue: 1,
      issues: [1],
      waitsOnlyForOperands: true,
    },
  ],
  byteOrder: 'big',
  syntax: { comment: /#|\/\//, word: /-?\d\w*|\$\w+|[a-z_]\w*/i },
  hasOnlyItsRegisters: true,
  readDeclaration: readSymbol,
  registerFiles: () => [{ names: numbered('$', 128), width: WIDTH }],
  instructions: [...EXTENSIONS, ...BASELINE],
  quoted: [
    speedUps('8 × 8 IDCT', 'IV', [
      ['Butterfly', '1.04', '10.4%'],
      ['Sfxsh', '1.09', '10.8%'],
      ['Adds2v', '1.00', '2.8%'],
      ['Asp', '1.15', '15.9%'],
      ['IDCT8', '1.37', '31.5%'],
      ['All but Butterfly', '2.01', '55.8%'],
    ]),
    speedUps('4 × 4 IDCT', 'V', [
      ['Adds2v', '1.07', '5.5%'],
      ['Asp', '1.14', '18.6%'],
      ['IDCT4', '1.24', '29.8%'],
      ['All', '1.69', '54.8%'],
    ]),
    speedUps('deblocking filter', 'VI', [
      ['Butterfly', '1.34', '26.6%'],
      ['Ldsi', '1.13', '8.5%'],
      ['Clip', '1.06', '5.1%'],
      ['All', '1.84', '42.8%'],
    ]),
  ],
};
