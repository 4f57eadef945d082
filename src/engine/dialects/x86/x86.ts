import type { Dialect } from '../../assembler/dialect.ts';
import type { Form } from '../../assembler/listing/instructionSet.ts';
import { familyLacked } from '../x86-64/lacked.ts';
import { readDeclaration } from './expression.ts';
import { FORMS } from './forms.ts';
import { instructionOf } from './instructions.ts';
import { assembling, MMX_FIRST } from './reading.ts';

/** What a program of MMX's time needs besides the instructions on mm registers. */
const AROUND_MMX = new RegExp(
  `^(?:${`add sub cmp neg inc dec and or xor imul mov mov[sz]x lea pext pdep j[a-z]+ set[a-z]+ loop push pop enter leave ret nop
  f?emms prefetch\\w* (?:add|sub|mul|div|mov)ss (?:add|sub|mul|div|andn?|x?or|mov[au]|movnt)ps`.replace(
    /\s+/g,
    '|',
  )})$`,
);

function isOfMmx({ name, operands }: Form): boolean {
  const has = (kind: RegExp) => operands.some((operand) => kind.test(operand.name));
  return AROUND_MMX.test(name) || (has(/^mm/) && !has(/^xmm/));
}

/** In the papers' notation a label has no address, so there is nothing for these to jump to. */
const isIndirect = ({ name, operands }: Form) => /^(?:jmp|call)$/.test(name) && operands[0].name !== 'label';

const DIRECT = FORMS.filter((form) => !isIndirect(form));
const isOnMm = ({ operands }: Form) => Number(operands.some(({ name }) => name.startsWith('mm')));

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
  registerFiles: () => MMX_FIRST,
  readDeclaration,
  instructions: DIRECT.filter(isOfMmx)
    .sort((one, other) => isOnMm(other) - isOnMm(one))
    .map(instructionOf),
  extensions: DIRECT.filter((form) => !isOfMmx(form)).map(instructionOf),
  familyLacked,
  assembling,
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
