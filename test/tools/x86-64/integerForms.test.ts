import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { assembleListing } from '../../../src/engine/assembler/listing/assembleListing.ts';
import { formText } from '../../../src/engine/assembler/listing/instructionSet.ts';
import { Rng } from '../../../src/engine/bits/rng.ts';
import { range } from '../../../src/engine/bits/word.ts';
import { X86_64 } from '../../../src/engine/dialects/x86-64/x86-64.ts';
import { differences, edgeBuffer, edgeWord, lacksToolsFor, TARGETS } from '../../support/outside/compare.ts';
import { lacks } from '../../support/tools.js';
import { FORMS, LINES, REGISTERS } from '../../support/x86IntegerLines.ts';

const target = TARGETS.x86;
const CALLS_PER_LINE = 12;
const rng = new Rng(1);

const FLAG_BITS = { c: 0, p: 2, a: 4, z: 6, s: 7, o: 11 };

/** The flags that Intel's manual leaves undefined. */
function undefinedFlags({ form: { name }, text, width }) {
  const count = /, (\d+)$/.exec(text)?.[1] ?? (/cl$|^sh.d [^,]*,[^,]*$/.test(text) ? 'any' : '1');
  const overflow = count === '0' || count === '1' ? '' : 'o';
  if (/^(?:sh[lr]d?|sa[lr])$/.test(name))
    return `a${overflow}${name !== 'sar' && width < 32 && !(count < width) ? 'c' : ''}`;
  if (/^r[oc][lr]$/.test(name)) return overflow;
  const table = {
    'and|or|xor|test': 'a',
    'i?mul': 'szap',
    'i?div': 'cszapo',
    'bt[src]?': 'osap',
    'bs[fr]': 'cosap',
    '[lt]zcnt': 'osap',
    'andn|bls.*|bzhi': 'ap',
    bextr: 'asp',
  };
  return Object.entries(table).find(([names]) => new RegExp(`^(?:${names})$`).test(name))?.[1] ?? '';
}

/** What must stand round a line to keep it from a fault, and to take addresses out of its results. */
function surrounded({ form: { name }, text, width }) {
  const operand = text.slice(name.length + 1);
  if (/^i?div$/.test(name)) {
    const extend = { 8: 'cbw', 16: 'cwd', 32: 'cdq', 64: 'cqo' }[width];
    const high = width === 8 ? 'ah' : REGISTERS[width][2].replace('a', 'd');
    return [`or ${operand}, 4`, `and ${operand}, -2`, name === 'div' ? `and ${high}, 3` : extend, text];
  }
  if (/^(?:rep\w* )?(?:movs|stos|lods|cmps|scas)[bwdq]$/.test(name))
    return [
      'and ecx, 7',
      'test dl, 1',
      'jz 1f',
      'std',
      '1: lea rdi, [r8+512]',
      'and esi, 8',
      'lea rsi, [r8+rsi*8+512]',
      'cmp rax, rdx',
      text,
      'cld',
      'not r8',
      'lea rsi, [rsi+r8]',
      'lea rdi, [rdi+r8]',
      'not r8',
    ];
  if (/^bt.* PTR .*, [a-z]+$/.test(text)) return ['movsx rdi, dil', 'movsx rsi, sil', text];
  if (/^sh.d/.test(name) && width === 16) return ['and cl, 15', text];
  if (/^(?:jmp|call|ret)$/.test(name))
    return [
      'lea rsi, 1f[rip]',
      'mov [r8+512], rsi',
      'push rsi',
      text,
      'not rax',
      '1: mov esi, 0',
      'mov [r8+512], rsi',
    ];
  if (/^(?:j|loop)/.test(name))
    return [...(/^loop|cxz/.test(name) ? ['movzx ecx, cl'] : []), text, 'not rax', '1:'];
  if (name.startsWith('push')) return [text, 'mov ax, [rsp]', ...(width === 16 ? [] : ['mov rax, [rsp]'])];
  if (name.startsWith('pop') && name !== 'popcnt')
    return [...(name === 'pop' ? [] : ['and edi, 0x8d5']), 'push rdi', text];
  if (name === 'enter') return ['mov r11, rbp', text, 'mov rax, rbp', 'sub rax, rsp', 'mov rbp, r11'];
  if (name === 'leave')
    return ['mov r11, rbp', 'push rdi', 'mov rbp, rsp', 'push rsi', text, 'mov rax, rbp', 'mov rbp, r11'];
  return [text];
}

/** The flags and five registers come from the arguments and the buffer, and go back there with the stack's change. */
const FRAME = `
before:
  mov r8, rdx
  mov rax, [r8]
  and eax, 0x8d5
  push rax
  popfq
  mov rax, [r8+8]
  mov rcx, [r8+16]
  mov rdx, [r8+24]
  ret
after:
  mov r11, rsp
  mov rsp, r9
  pushfq
  cld
  and [rsp], r10
  pop QWORD PTR [r8]
  sub r11, r9
${['rcx', 'rdx', 'rsi', 'rdi', 'r11'].map((name, index) => `  mov [r8+${8 * index + 8}], ${name}`).join('\n')}
  ret`;

function functionFor(line, index) {
  const kept = [...undefinedFlags(line)].reduce((mask, letter) => mask & ~(1 << FLAG_BITS[letter]), 0xcd5);
  return [
    `f${index}:`,
    'mov r9, rsp',
    'call before',
    ...surrounded(line),
    `mov r10d, ${kept}`,
    'jmp after',
  ].join('\n');
}

describe.skipIf(lacksToolsFor(target))('the integer forms of x86-64', () => {
  test('every form has a case', () => {
    const { packets } = assembleListing(
      ['.intel_syntax noprefix', ...LINES.map(({ text }) => `${text}; 1:`)].join('\n'),
      X86_64,
    );
    const used = new Set(packets.map(({ statements }) => statements[0].instruction));
    expect(FORMS.filter((form) => !used.has(form)).map(formText)).toEqual([]);
  });

  test('results and flags match the processor’s', () => {
    const buffers = range(300).map(() => edgeBuffer(rng));
    const calls = LINES.flatMap(({ text }, index) =>
      range(CALLS_PER_LINE).map((call) => {
        const buffer = rng.pick(buffers);
        const a = edgeWord(rng);
        return {
          name: `f${index}`,
          about: text,
          a,
          b: [a, buffer.readBigUInt64LE(8), 0n][call] ?? edgeWord(rng),
          buffer,
        };
      }),
    );
    expect(
      differences(target, ['.intel_syntax noprefix', FRAME, ...LINES.map(functionFor)].join('\n'), calls),
    ).toEqual([]);
  });

  test.skipIf(lacks('clang-19'))('clang’s AT&T spelling of each line is the same instruction', () => {
    const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
    try {
      const plain = LINES.filter(
        ({ text }) =>
          !/1f$|^(?:rep|movsx r.i, (?:e|DW)|sh.d [^,]*,[^,]*$|xchg|test|mov |imul [^,]*, -?\d|sal|cmov|set)/.test(
            text,
          ),
      );
      const intel = ['.intel_syntax noprefix', ...plain.map(({ text }) => text), ''].join('\n');
      writeFileSync(join(folder, 'a.s'), intel);
      const att = execFileSync('clang-19', [
        '-cc1as',
        '-triple',
        'x86_64-linux-gnu',
        '-filetype',
        'asm',
        join(folder, 'a.s'),
      ]).toString();
      const placesOf = (source) =>
        assembleListing(source, X86_64).packets.map(({ assignments }) =>
          JSON.stringify(
            assignments.map(({ target, sources }) => [target, ...sources]),
            (_, value) => (typeof value === 'bigint' ? String(value) : value),
          ),
        );
      expect(placesOf(att)).toEqual(placesOf(intel));
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
