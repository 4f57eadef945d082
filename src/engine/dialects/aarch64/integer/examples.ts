import type { Form, FormExample } from '../../../assembler/listing/instructionSet.ts';
import { bitPattern, letterLanes } from '../../../semantics/exampleLanes.ts';
import { SCALAR_WIDTHS } from '../registers.ts';

/** An example of each integer form, written from the names of its operands. */

const REGISTER = /^([WXRBHSDQ])(t2|[dtnma])(?:\|W?SP|\{, (\w+)\})?$/;
const NUMBER_OF_ROLE: Record<string, number> = { d: 0, t: 0, n: 1, m: 2, a: 3, t2: 2 };
const WIDTH_OF_LETTER: Record<string, number> = { w: 32, x: 64, ...SCALAR_WIDTHS };
const MODIFIERS: Record<string, string> = { shift: ', lsl #4', extend: ', sxtb' };

const TEXTS: Record<string, string> = {
  '#value': '#1000',
  '=value': '=0x12345678',
  '#bitmask': '#0x00FFFF00',
  '#imm16{, lsl #shift}': '#0xBEEF, lsl #16',
  '#imm{, lsl #12}': '#100',
  '#imm': '#7',
  '#nzcv': '#4',
  '#shift': '#12',
  '#lsb': '#8',
  '#width': '#12',
  '#immr': '#8',
  '#imms': '#19',
  '#bit': '#4',
  cond: 'ne',
  address: '[x1, #16]',
  '[Xn|SP{, #offset}]': '[x1, #16]',
  '[Xn|SP]': '[x1]',
  '[Xn, :got_lo12:label]': '[x1, :got_lo12:table]',
  option: 'sy',
  prfop: 'pldl1keep',
  targets: 'c',
};

const IS_ARITHMETIC =
  /^(?:ad[dc]|s[ub][bc]|n[eg][gc]|c?cm[np]|cs?(?:el|inc|neg)|[su]?(?:m(?:ul|add|sub|neg)|div))/;
const MOVES_BYTES = /^(?:mov$|rev|[su]xt|st)/;
const JUMPS_THROUGH = /^(?:bl?r|ret)/;
const NUMBERS: Record<string, number> = { n: 1000, m: 70, a: 5 };

function valueFor(name: string, role: string, width: number): string | undefined {
  if (role === 'd') return /^(?:movk|bf)/.test(name) ? bitPattern(width, 2) : undefined;
  if (name.startsWith('ld')) return undefined;
  if (role === 'm' && /^(?:ls[lr]|asr|ror)/.test(name)) return '12';
  if (/mulh$/.test(name)) return bitPattern(width, Number(role === 'm'));
  if (IS_ARITHMETIC.test(name)) return String(NUMBERS[role]);
  const turn = Number(role === 'm' || role === 't2');
  return MOVES_BYTES.test(name) ? letterLanes({ bits: 8, count: width / 8 }, turn) : bitPattern(width, turn);
}

/** A branch that is taken goes on to the label after it, and so ends the run. */
function jumpingThrough({ name, operands }: Form): FormExample {
  const isReturn = name.startsWith('ret');
  const line = isReturn || operands.length === 0 ? name : `${name} x1`;
  return { source: `adr ${isReturn ? 'x30' : 'x1'}, done\n${line}\ndone:\n`, inputs: '' };
}

const SYSTEM_CALL: FormExample = {
  source: 'mov x8, #64 // write\nsvc #0\n',
  inputs: 'x0 = 1\nx1 = "Hello"\nx2 = 5',
};

const TABLE = '.data\ntable: .ascii "abcdefghijklmnop"\n.text\n';

export function integerExample(form: Form): FormExample {
  const { name, operands } = form;
  if (JUMPS_THROUGH.test(name) && name !== 'brk') return jumpingThrough(form);
  if (name === 'svc') return SYSTEM_CALL;
  const inputs: string[] = [];
  const label = /^(?:ld|adr|prf)/.test(name) ? 'table' : 'done';

  function registerText([, kind, role, modifier]: string[]): string {
    const letter = kind === 'R' ? 'w' : kind.toLowerCase();
    const register = letter + NUMBER_OF_ROLE[role];
    const value = modifier === 'extend' ? '0xF6' : valueFor(name, role, WIDTH_OF_LETTER[letter]);
    if (value) inputs.push(`${register} = ${value}`);
    return register + (MODIFIERS[modifier] ?? '');
  }

  const texts = operands.map((operand) => {
    const register = REGISTER.exec(operand.name);
    if (register) return registerText(register);
    return operand.name === 'label' ? label : TEXTS[operand.name];
  });
  // Earlier forms of mov take whatever does not name the stack pointer.
  if (name === 'mov' && operands[0].name.endsWith('SP')) texts[0] = texts[0].startsWith('w') ? 'wsp' : 'sp';

  const line = `${name} ${texts.join(', ')}`.trim();
  if (line.includes('table')) {
    const page = line.includes(':got') ? 'adrp x1, :got:table\n' : '';
    return { source: `${TABLE}${page}${line}\n`, inputs: inputs.join('\n') };
  }
  if (line.includes('[x1')) {
    const elements = name.startsWith('ld') ? 'u8[]: 112..159' : 'u8[48]:';
    inputs.push(`x1 = ${elements}`);
  }
  if (/^(?:adc|sbc|ngc)/.test(name)) inputs.push('cf = 1');
  return { source: `${line}\n${line.endsWith('done') ? 'done:\n' : ''}`, inputs: inputs.join('\n') };
}
