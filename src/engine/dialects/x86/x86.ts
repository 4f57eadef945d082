import { type Dialect, numbered } from '../../assembler/dialect.ts';
import type { RegisterFile } from '../../machine/program.ts';
import { CONTROL_INSTRUCTIONS } from './control.ts';
import { readDeclaration } from './expression.ts';
import { FLOAT_INSTRUCTIONS } from './floats.ts';
import { MOVE_INSTRUCTIONS } from './moves.ts';
import { PACKED_INSTRUCTIONS } from './packed.ts';
import { FLAGS, SCALAR_INSTRUCTIONS } from './scalar.ts';

const GENERAL = ['ax', 'bx', 'cx', 'dx', 'si', 'di', 'bp', 'sp'];

function partsOf(stem: string): NonNullable<RegisterFile['parts']> {
  const part = (name: string, width: number, shift = 0) => ({
    name,
    of: `r${stem}`,
    width,
    shift,
    clearsRest: width === 32,
  });
  const narrow = stem.endsWith('x')
    ? [part(stem, 16), part(`${stem[0]}l`, 8), part(`${stem[0]}h`, 8, 8)]
    : [];
  return [part(`e${stem}`, 32), ...narrow];
}

export const X86: Dialect = {
  id: 'x86',
  name: 'MMX, SSE and 3DNow!',
  summary: 'Intel syntax: the destination comes first, and is also a source. Lane 0 is on the right.',
  widths: [64],
  cores: [
    { id: 'simple', name: 'In order', summary: 'Every instruction takes one cycle.', issue: 1, issues: [1] },
  ],
  byteOrder: 'little',
  syntax: { comment: /;/, word: /[\w$]+/, separators: ',.' },
  hasOnlyItsRegisters: true,
  registerFiles: () => [
    { names: numbered('mm', 8), width: 64 },
    { names: numbered('xmm', 8), width: 128 },
    { names: GENERAL.map((stem) => `r${stem}`), width: 64, parts: GENERAL.flatMap(partsOf) },
    { names: [...FLAGS], width: 1 },
  ],
  readDeclaration,
  instructions: [
    ...PACKED_INSTRUCTIONS,
    ...FLOAT_INSTRUCTIONS,
    ...MOVE_INSTRUCTIONS,
    ...SCALAR_INSTRUCTIONS,
    ...CONTROL_INSTRUCTIONS,
  ],
  quoted: [
    {
      title: 'Seconds for 640 million byte additions on a 233 MHz Pentium II',
      source: 'Cockshott (2000), Table 2.1',
      rows: [
        ['Program', 'Table 2.1', 'Elsewhere in the text'],
        ['MMX assembler', '4.95', '4.01'],
        ['C++ with MMX classes', '5.00', '4.56'],
        ['Pascal compiled for MMX', '9.88', ''],
        ['Pascal compiled for the 486', '75.41', ''],
        ['C', '87.88', '82'],
      ],
    },
  ],
};
