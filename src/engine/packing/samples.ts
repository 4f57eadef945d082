import { variant } from '../programs/listing.ts';

/** Example inputs for the packing analyses, which the papers' checks run too. */

/** Eight independent operations, among them the adds of Figure 17 of Brooks and Martonosi (2000). */
export const EIGHT_OPERATIONS = variant(
  'Eight operations',
  [
    'add r1, r1, 2',
    'sub r2, r2, r9',
    'add r3, r3, 3',
    'add r4, r4, 8',
    'add r5, r5, 1',
    'and r6, r6, r10',
    'add r7, r7, r7',
    'mullo r8, r8, r11',
  ],
  'r1 = 17; r2 = 0x12345678; r3 = 21\nr4 = 0x120000010; r5 = 0x12000FFFF\nr6 = 255; r7 = 0x10000000000; r8 = 300\nr9 = 0x100000; r10 = -2; r11 = 200',
);

export const FRAME_LOOP = variant(
  'A loop on its frame',
  [
    'ldr r0, [sp, #12]',
    'next: ldrh r1, [sp]',
    'ldrb r2, [sp, #4]',
    'add r1, r1, r2',
    'strh r1, [sp, #8]',
    'ldrb r3, [sp, #5]',
    'strh r3, [sp]',
    'sub r0, r0, #1',
    'str r0, [sp, #16]',
    'cmp r0, #0',
    'bgt next',
  ],
  'r13 = 0\n[4] = 03 05\n[12] = 0A',
);

export const GROWING_VARIABLE =
  'mov i, #0\nmov a, #1\nmov b, #0\nmov c, #3\ntop: add a, a, a\nadd b, b, i\nadd c, c, b\nadd i, i, #1\ncmp i, #20\nblt top\n';

const halves = (names: string) => Array.from(names, (name) => `${name} 16`).join(', ');
const typed = (edges: string) => edges.replace(/(\w)(\w)(\d+)/g, '$1-$2 $3').replaceAll(', ', '\n');

/** The figures of Chapter 5 of Li (2006) are lost. These inputs give the costs that its text prints. */
export const LAYOUT_FIGURES = {
  '5.1': { statements: 'c = a + b\nf = d + e\na = a + d\nc = d + a\nb = d + f + a', widths: halves('ad') },
  '5.3': { statements: typed('ac6, ad6, bd5, bc4, ab3'), widths: halves('ab') },
  '5.4': { statements: typed('bf7, ad6, be5, ac4, ab3'), widths: halves('ab') },
  '5.5': {
    statements: typed('ce20, de19, dg18, af17, ab16, bh15, ah12, cd9, ef7'),
    widths: halves('abcdef'),
  },
  '5.7': { statements: typed('ac82, bd69, bf36, ce34, ab34, cd8, bc8, de1'), widths: halves('ab') },
  '5.10': {
    statements: typed('dg61, af57, dh49, ef31, eg29, fg20, ag17, bf11, bd11, bc11, be9'),
    widths: halves('abcdef'),
  },
};

const LOOKUP = [
  'mov r2, r1[#4,#4]',
  'ldr r2, [r9, r2, lsl #2]',
  'mov r3, r1[#0,#4]',
  'ldr r3, [r10, r3, lsl #2]',
  'add r0, r2, r3',
];

/** It folds some words of its packet into one, and looks that up in two tables. */
export function handlerOf(fields: number): string {
  const others = ['r4', 'r5', 'r6', 'r7'].slice(0, fields - 1);
  const loads = others.map((register, index) => `ldr ${register}, [r8, #${4 * (index + 1)}]`);
  const [first, ...rest] = [...others.map((register) => `eor r1, r1, ${register}`), ...LOOKUP];
  return `${['pre: ldr r1, [r8]', ...loads, `proc: ${first}`, ...rest, 'post: str r0, [r8, #4]'].join('\n')}\n`;
}

const table = (entry: (index: number) => number) =>
  Array.from({ length: 16 }, (_, index) => `${entry(index).toString(16).padStart(2, '0')}000000`).join('');
export const TABLES = `r9 = 0x1000; r10 = 0x1040\n[0x1000] = ${table((index) => 16 * index)}\n[0x1040] = ${table((index) => 15 - index)}`;
export const EIGHT_KEYS = '0x11\n0x12\n0x11\n0x23\n0x11\n0x12\n0x51\n0x11';
