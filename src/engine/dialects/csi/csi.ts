import { type Dialect, numbered } from '../../assembler/dialect.ts';
import { readSymbol } from '../../assembler/fields.ts';
import { BASELINE, WIDTH } from './baseline.ts';
import { CORES, STREAMED } from './streamed.ts';

const MAX_SECTION = 64;
const MAX_READ_LATENCY = 16;

export const CSI: Dialect = {
  id: 'csi',
  name: 'Complex streamed instructions',
  summary:
    'One instruction walks a 2-D stream from memory to memory, a section at a step. The rest is a MIPS, with the target first.',
  widths: [WIDTH],
  cores: CORES,
  byteOrder: 'big',
  syntax: { comment: /#|\/\//, word: /-?\d\w*|\$\w+|[sv]-[a-z]+|[a-z_]\w*/i },
  hasOnlyItsRegisters: true,
  readDeclaration: readSymbol,
  parameters: {
    section: {
      summary: `Elements that a stream takes at a time: 1 to ${MAX_SECTION}.`,
      defaultValue: 16,
      max: MAX_SECTION,
    },
    read: {
      summary: `Cycles to fetch a section: 1 to ${MAX_READ_LATENCY}.`,
      defaultValue: 2,
      max: MAX_READ_LATENCY,
    },
  },
  registerFiles: () => [
    { names: numbered('$', 32), width: WIDTH, fixedAt: [0n] },
    { names: numbered('$f', 32), width: 64 },
    { names: ['align'], width: 8 },
    { names: numbered('sgr', 32), width: WIDTH },
    { names: numbered('cru', 16), width: WIDTH },
    { names: numbered('crl', 16), width: WIDTH },
    { names: ['ssr'], width: 64 },
    // A stream's place within its row must outlast a section, and the paper names no register for it.
    { names: ['element'], width: WIDTH },
  ],
  instructions: [...STREAMED, ...BASELINE],
  quoted: [
    {
      title: 'An MPEG-2 encoder on a four-issue core',
      source: 'Vassiliadis, Juurlink and Hakkennes (2000), Table 6',
      rows: [
        ['With', 'Million cycles', 'Million instructions'],
        ['No streams', '795.4', '1133.8'],
        ['s-SAD', '355.7', '541.4'],
        ['and s-IDCT', '347.9', '523.5'],
        ['and s-FDCT', '262.7', '388.2'],
        ['and s-SADD, s-SUB', '257.0', '374.4'],
      ],
    },
    {
      title: 'The SAD unit',
      source: 'Vassiliadis, Juurlink and Hakkennes (2000)',
      rows: [
        ['Figure', 'Value'],
        ['Speed-up from s-SAD alone, with reads of 1 cycle', '2.12 to 2.24'],
        ['With reads of 8 cycles', '1.85 to 1.94'],
        ['Carry-save adders in its tree', '260'],
      ],
    },
  ],
};
