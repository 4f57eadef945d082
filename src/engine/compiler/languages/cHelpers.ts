import { type Code, type Expression, uses } from '../code/ir.ts';

/** Small C functions for the operations that have no operator, builtin or intrinsic in GCC 12. */

function rotate(name: string, word: number): string[] {
  const type = `uint${word}_t`;
  const rotated = `(x << n) | (x >> (${word} - n))`;
  return [
    `static inline ${type} ${name}_rotl(${type} x, int n) {`,
    `    return ${word < 32 ? `(${type})(${rotated})` : rotated};`,
    '}',
  ];
}

function reverseBits(name: string, word: number): string[] {
  const register = word === 64 ? 'x' : 'w';
  return [
    `static inline uint${word}_t ${name}_rbit(uint${word}_t x) {`,
    '#if defined(__aarch64__) && !defined(__clang__)',
    `    __asm__("rbit %${register}0, %${register}1" : "=r"(x) : "r"(x));`,
    '    return x;',
    '#else',
    `    return __builtin_bitreverse${word}(x);`,
    '#endif',
    '}',
  ];
}

/** Without the extension the function does the same in plain C, which is slow but can be tested anywhere. */
function onRiscv(head: string, extension: string, assembly: string, plain: string[]): string[] {
  return [
    `static inline uint64_t ${head} {`,
    '    uint64_t y = 0;',
    `#ifdef __riscv_${extension}`,
    `    __asm__(${assembly});`,
    '#else',
    ...plain.map((line) => `    ${line}`),
    '#endif',
    '    return y;',
    '}',
  ];
}

function reverseInBytes(name: string): string[] {
  return onRiscv(`${name}_brev8(uint64_t x)`, 'zbkb', '"brev8 %0, %1" : "=r"(y) : "r"(x)', [
    'for (int i = 0; i < 8; i++) y |= ((x >> i) & 0x0101010101010101ull) << (7 - i);',
  ]);
}

function crossbar(name: string, size: number): string[] {
  const mask = size === 4 ? '0xF' : '0xFF';
  const assembly = `"xperm${size} %0, %1, %2" : "=r"(y) : "r"(x), "r"(picks)`;
  return onRiscv(`${name}_xperm${size}(uint64_t x, uint64_t picks)`, 'zbkx', assembly, [
    `for (int i = 0; i < 64; i += ${size}) {`,
    `    uint64_t from = ${size} * ((picks >> i) & ${mask});`,
    `    if (from < 64) y |= ((x >> from) & ${mask}) << i;`,
    '}',
  ]);
}

const HELPERS: [Expression['op'], (name: string, word: number) => string[]][] = [
  ['rotl', rotate],
  ['rbit', reverseBits],
  ['brev8', reverseInBytes],
  ['xperm4', (name) => crossbar(name, 4)],
  ['xperm8', (name) => crossbar(name, 8)],
];

export function helpersFor(name: string, codes: Code[]): string[] {
  return HELPERS.flatMap(([op, write]) => {
    const user = codes.find((code) => uses(code, op));
    return user ? [...write(name, user.word), ''] : [];
  });
}
