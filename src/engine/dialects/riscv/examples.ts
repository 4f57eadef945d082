import type { Form, FormExample } from '../../assembler/listing/instructionSet.ts';
import { bitPattern, indexLanes, letterLanes } from '../../semantics/exampleLanes.ts';

/** An example of each form on general registers, written from the names of its operands. */

const TEXTS: Record<string, string> = {
  rd: 'a0',
  rs1: 'a1',
  rs2: 'a2',
  rt: 't0',
  imm: '0x12345678',
  imm12: '240',
  imm20: '0x12345',
  shamt: '12',
  shamt5: '12',
  uimm5: '3',
  label: 'done',
  symbol: 'table',
  'offset(rs1)': '8(a1)',
  ordering: 'rw, rw',
  vtype: 'e32, m1, ta, ma',
  csr: 'vxrm',
};

const IS_ARITHMETIC =
  /^(?:add|sub|neg|mulw?$|div|rem|min|max|s[lg]t|s(?:eq|ne)z|sh\dadd|b(?:eq|ne|[lg][te]))/;
const MOVES_BYTES = /^(?:mv|rev8|pack|xperm8|[sz]ext|s[bhwd]$)/;
const TAKES_A_PLACE = /^(?:s[lr][la]|ro[lr]|b(?:clr|set|inv|ext))/;

function valueFor(name: string, isSecond: boolean, width: number): string {
  if (name === 'vsetvl' && isSecond) return '0x10';
  if (name.startsWith('vset')) return '11';
  if (name === 'csrw') return '2';
  if (isSecond && TAKES_A_PLACE.test(name)) return '12';
  if (isSecond && name === 'xperm8') return indexLanes({ bits: 8, count: 8 }, 8);
  if (IS_ARITHMETIC.test(name)) return isSecond ? '70' : '1000';
  const turn = Number(isSecond);
  return MOVES_BYTES.test(name) ? letterLanes({ bits: 8, count: width / 8 }, turn) : bitPattern(width, turn);
}

const SYSTEM_CALL: FormExample = { source: 'li a7, 4 # print a string\necall\n', inputs: 'a0 = "Hello"' };
const TABLE = '.data\ntable: .ascii "abcdefgh"\n.text\n';

/** A jump goes on to the label after it, and so ends the run. */
function jumpingThrough({ name, operands }: Form): FormExample {
  const texts = operands.map((operand) => TEXTS[operand.name].replace(/^\d+/, '0'));
  const line = `${name} ${texts.join(', ')}`.trim();
  return { source: `la ${name === 'ret' ? 'ra' : 'a1'}, done\n${line}\ndone:\n`, inputs: '' };
}

export function scalarExample(form: Form): FormExample {
  const { name, operands, widths } = form;
  if (/^(?:jalr|jr|ret)$/.test(name)) return jumpingThrough(form);
  if (name === 'ecall') return SYSTEM_CALL;
  const width = widths?.[0] ?? 64;
  const inputs = operands.flatMap((operand) => {
    if (operand.name === 'offset(rs1)') return `a1 = ${name.startsWith('l') ? 'u8[]: 120..135' : 'u8[16]:'}`;
    if (!operand.name.startsWith('rs')) return [];
    return `${TEXTS[operand.name]} = ${valueFor(name, operand.name === 'rs2', width)}`;
  });
  const texts = operands.map((operand) =>
    name === 'csrr' && operand.name === 'csr' ? 'vlenb' : TEXTS[operand.name],
  );
  const line = `${name} ${texts.join(', ')}`.trim();
  return {
    source: `${texts.includes('table') ? TABLE : ''}${line}\n${texts.includes('done') ? 'done:\n' : ''}`,
    inputs: inputs.join('\n'),
    ...(width === 64 ? {} : { width }),
  };
}
