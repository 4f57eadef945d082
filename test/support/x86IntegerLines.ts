import { Rng } from '../../src/engine/bits/rng.ts';
import { INTEGER_FORMS } from '../../src/engine/dialects/x86-64/integer/forms.ts';
import { seededWord } from './flows.ts';

/** Lines in Intel syntax for each integer form of x86-64. Their memory is at r8 + 512. */

const rng = new Rng(4);

/** These end the run. The quick tests cover what they do. */
export const FORMS = INTEGER_FORMS.filter(
  ({ name, widths }) => !/^(?:syscall|hlt|ud2|int3)$/.test(name) && (widths?.includes(64) ?? true),
);

export const REGISTERS = {
  8: ['sil', 'dil', 'al', 'cl'],
  16: ['si', 'di', 'ax', 'cx'],
  32: ['esi', 'edi', 'eax', 'ecx'],
  64: ['rsi', 'rdi', 'rax', 'rcx'],
};
const SIZES = { 8: 'BYTE', 16: 'WORD', 32: 'DWORD', 64: 'QWORD' };
const ADDRESSES = ['[rdi]', '[rdi*8]', '[rdi+rsi*4-9]', '[edi+esi*2+77]', '-5[rsi]', '[1234]'];

function choicesFor(kinds, position, name) {
  if (kinds === 'label') return ['1f'];
  if (kinds === 'cl') return ['cl'];
  if (kinds === 'm') return ADDRESSES;
  if (name === 'enter') return [position === 0 ? '24' : '0'];
  if (name === 'ret') return ['16'];
  const [, letters, bits] = /^(\D+)(\d+)$/.exec(kinds);
  if (letters === 'imm') {
    if (/^(?:s[ah]|r[oc]|bt)/.test(name))
      return /^sh.d/.test(name) ? ['0', '1', '5', '15'] : ['0', '1', '7', '9', '17', '32', '63'];
    return [1n, -(1n << BigInt(bits - 1)), BigInt.asIntN(bits, seededWord(rng, 64))].map(String);
  }
  const registers = [REGISTERS[bits][position], REGISTERS[bits][name === 'cmpxchg' ? 2 : 0]];
  return [
    ...(letters.includes('r') ? registers : []),
    ...(letters.includes('m') ? [`${SIZES[bits]} PTR [r8+512]`] : []),
  ];
}

function linesOf(form) {
  const lists = form.operands.reduce(
    (sofar, { name }, position) =>
      sofar.flatMap((list) => choicesFor(name, position, form.name).map((choice) => [...list, choice])),
    [[]],
  );
  const width = Number(/\d+/.exec(form.operands[0]?.name ?? '')?.[0]);
  return [...new Set(lists.map((list) => `${form.name} ${list.join(', ')}`))].map((text) => ({
    form,
    text,
    width,
  }));
}

export const LINES = FORMS.flatMap(linesOf);
