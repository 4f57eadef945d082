import type { Form } from '../../../assembler/listing/instructionSet.ts';
import { fromLanes, range } from '../../../bits/word.ts';
import type { LaneParameters } from '../../../subwords/meaning.ts';
import { kindsOf } from '../operands.ts';
import { generalName } from '../registers.ts';

/** How an example writes a form's operands. */

export const LABEL_NAME = 'done';

const SIZE_WORDS: Record<string, string> = {
  m8: 'BYTE',
  m16: 'WORD',
  m32: 'DWORD',
  m64: 'QWORD',
  m128: 'XMMWORD',
  m256: 'YMMWORD',
  m512: 'ZMMWORD',
};

/** A number means something else to each family. The first row that fits a name is taken. */
const IMMEDIATES: [names: RegExp, text: string][] = [
  [/^(?:ret|rorx)$|^sh[lr]d$/, '8'],
  [/^v?ps(?:[lr]l|ra)[wdq]$/, '4'],
  [/^(?:s[ah][lr]|r[oc][lr]|bt.?|v?ps.ldq|v?palignr)$/, '3'],
  [/^v(?:pro[lr]|psh[lr]d|align)|^kshift/, '3'],
  [/ternlog/, '0xCA'],
  [/gf2p8/, '0'],
  [/^vpcmp/, '1'],
  [/^v?insertps$/, '0x90'],
  [/extr|ins|round|^v?cmp[ps][sd]$|shufpd|mpsadbw/, '1'],
  [/blend|permilpd/, '0b0101'],
  [/perm2/, '0x21'],
  [/dpp/, '0xF1'],
  [/shuf|perm/, '0x1B'],
  [/^(?:and|x?or|test)$/, '0x3C'],
];

function immediateText({ name }: Form, kind: string, position: number, wanted?: LaneParameters): string {
  if (kind === 'imm64') return '0x0123456789ABCDEF';
  if (name === 'enter') return position === 0 ? '24' : '0';
  const usual = IMMEDIATES.find(([names]) => names.test(name))?.[1] ?? '100';
  if (wanted && /^v?ps(?:[lr]l|ra)[wdq]$/.test(name)) return String(wanted.amount);
  if (!wanted || usual !== '0x1B') return usual;
  const selectors = range(4).map((lane) => BigInt(wanted.picks[lane] ?? lane));
  return `0x${fromLanes(selectors, 2).toString(16).toUpperCase()}`;
}

/** These leave alone a register that they use without naming it. */
function firstRegister({ name, operands }: Form): number {
  const usesAccumulator = /^(?:i?div|mul|cmpxchg)$/.test(name) || (name === 'imul' && operands.length === 1);
  return usesAccumulator || operands.at(-1)?.name === 'xmm0' ? 1 : 0;
}

/** With `inMemory`, an operand that may be memory is. Addresses have `addressBits` bits. */
export function operandTexts(
  form: Form,
  inMemory: boolean,
  addressBits: number,
  wanted?: LaneParameters,
): string[] {
  const pointer = generalName('si', addressBits);
  function textOf(name: string, position: number): string {
    const kind = kindsOf(name).at(inMemory ? -1 : 0) as string;
    const number = position + firstRegister(form);
    if (kind === 'label') return LABEL_NAME;
    if (kind.startsWith('imm')) return immediateText(form, kind, position, wanted);
    if (kind === 'k') return `k${number + 2}`;
    if (kind.endsWith('mm')) return kind + number;
    if (kind.startsWith('vm')) return `[${pointer}+${kind.at(-1)}mm${number}*8]`;
    if (kind === 'm')
      return form.name === 'lea' ? `[${pointer}+${generalName('bx', addressBits)}*4+12]` : `[${pointer}]`;
    if (kind.startsWith('m')) return `${SIZE_WORDS[kind]} PTR [${pointer}]`;
    return kind.startsWith('r') ? generalName(`${'abc'[number]}x`, Number(kind.slice(1))) : kind;
  }
  // At 512 bits an example shows the instruction alone, unless it is of no use without a mask. A narrower one has a mask.
  const isWidest = form.operands.some(({ name }) => name.startsWith('zmm'));
  const mask = isWidest && !/compress|expand|blendm/.test(form.name) ? '' : '{k1}';
  return form.operands.map(
    ({ name }, position) => textOf(name, position) + (name.endsWith('{k}') ? mask : ''),
  );
}
