import { range } from '../../src/engine/bits/word.ts';
import { SIMD_FORMS } from '../../src/engine/dialects/x86-64/simd/forms.ts';

/** Instructions for every form of x86's vector table. They use vector registers 0 to 3, rax, rcx, and memory from rdx. */

const SIZES = { 8: 'BYTE', 16: 'WORD', 32: 'DWORD', 64: 'QWORD', 128: 'XMMWORD', 256: 'YMMWORD' };
const GENERAL = { r8: ['al', 'cl'], r16: ['ax', 'cx'], r32: ['eax', 'ecx'], r64: ['rax', 'rcx'] };
const EDGE_IMMEDIATES = [0, 1, 2, 3, 4, 7, 8, 9, 15, 16, 17, 31, 32, 63, 64, 255];

export const MEMORY_AT = 256;

function textFor(kind, number, immediate) {
  if (kind === 'imm8') return String(immediate);
  if (kind === 'xmm0') return kind;
  if (kind === 'm') return `[rdx+${MEMORY_AT}]`;
  if (kind.endsWith('mm')) return kind + number;
  if (kind.startsWith('vm')) return `[rdx+${kind.at(-1)}mm${number}*4+${2 * MEMORY_AT}]`;
  return GENERAL[kind]?.[number % 2] ?? `${SIZES[kind.slice(1)]} PTR [rdx+${MEMORY_AT}]`;
}

function immediatesFor(name, rng) {
  if (/^v?cmp/.test(name)) return range(name.startsWith('v') ? 32 : 8);
  return [...EDGE_IMMEDIATES, ...range(8).map(() => rng.between(0, 255))];
}

/** Each form on registers and on memory, and with one register throughout. `isThorough` tries many immediates. */
export function x86SimdCases(rng, isThorough) {
  const texts = SIMD_FORMS.flatMap(({ name, operands }) => {
    const kinds = operands.map((operand) => operand.name.split('/'));
    const all = kinds.at(-1)?.[0] === 'imm8' ? immediatesFor(name, rng) : [0];
    const anyImmediate = () => all[rng.between(0, all.length - 1)];
    const written = (choice, numberFor, immediate) =>
      `${name} ${kinds.map((kind, at) => textFor(kind.at(choice), numberFor(at), immediate)).join(', ')}`.trim();
    const inTurn = (at) => (at + 1) % 4;
    return [
      ...(isThorough ? all : [anyImmediate()]).map((immediate) => written(0, inTurn, immediate)),
      written(-1, inTurn, anyImmediate()),
      ...(name.includes('gather') ? [] : [written(0, () => 1, anyImmediate())]),
    ];
  });
  return [...new Set(texts)];
}
