import { range } from '../../bits/word.ts';
import { someBytes } from '../../machine/memoryEntry.ts';
import { variant } from '../../programs/listing.ts';
import { MIXES, type Mix, matrixOf, transposeMatrix } from '../../programs/transpose.ts';
import { registersFrom, SpuCode, transpose } from '../spu/code.ts';
import { LongWords } from '../tm3270/code.ts';
import { exchange, loadWords, storeWords } from '../tm3270/steps.ts';
import { FIRST, type Implementation, offsets, SECOND } from './implementation.ts';

const MATRIX = () => someBytes(FIRST, 128, 13);
const withMatrix = (isa: string, name: string, lines: string[]): Implementation => ({
  ...variant(name, lines, MATRIX()),
  isa,
});
const targetOf = (element: number) => SECOND + 2 * (8 * (element % 8) + (element >> 3));
const oneByOne = (move: (from: number, to: number) => string[]) =>
  range(64).flatMap((element) => move(FIRST + 2 * element, targetOf(element)));

/** In `load` and `store`, %r stands for a register and %a for an address. */
function byMixes(load: string, store: string, mix: Mix, firstIsRightmost = false): string[] {
  const [from, to] = ['x', 'y'].map((prefix) => matrixOf(prefix, 8, 2));
  const accesses = (template: string, matrix: string[][], start: number) =>
    matrix.flat().map((name, word) => template.replace('%r', name).replace('%a', `${start + 8 * word}`));
  const mixes = transposeMatrix(from, to, { mix, elementBits: 16, firstIsRightmost });
  return [...accesses(load, from, FIRST), ...mixes, ...accesses(store, to, SECOND)];
}

/** MMX unpacks in place, so each pair of results needs a copy first. */
function transposeOnMmx(): string[] {
  const unpack = (size: string, a: number, b: number, spare: number) => [
    `movq mm${spare},mm${a}`,
    `punpckl${size} mm${a},mm${b}`,
    `punpckh${size} mm${spare},mm${b}`,
  ];
  return [0, 4, 32, 36].flatMap((corner) => [
    ...range(4).map((row) => `movq mm${row},[${FIRST + 2 * corner + 16 * row}]`),
    ...[unpack('wd', 0, 1, 4), unpack('wd', 2, 3, 5), unpack('dq', 0, 2, 1), unpack('dq', 4, 5, 3)].flat(),
    ...[0, 1, 4, 3].map((register, row) => `movq [${targetOf(corner) + 16 * row}],mm${register}`),
  ]);
}

/** Each round interleaves rows that are four apart, and three rounds transpose. The rows move between two sets of registers. */
function byInterleaving(
  interleave: (target: number, first: number, second: number, half: number) => string,
): string[] {
  return range(3).flatMap((round) => {
    const [from, to] = round % 2 === 0 ? [0, 8] : [8, 0];
    return range(8).map((row) => interleave(to + row, from + (row >> 1), from + (row >> 1) + 4, row % 2));
  });
}

function transposeOnAvx(): string[] {
  return [
    ...range(8).map((row) => `vmovdqa xmm${row}, [${FIRST + 16 * row}]`),
    ...byInterleaving((target, a, b, half) => `vpunpck${'lh'[half]}wd xmm${target}, xmm${a}, xmm${b}`),
    ...range(8).map((row) => `vmovdqa [${SECOND + 16 * row}], xmm${8 + row}`),
  ];
}

/** ld4 parts the columns into four pairs, and uzp1 and uzp2 part each pair. */
function transposeOnNeon(): string[] {
  return [
    `mov x0, #${FIRST}`,
    'ld4 {v0.8h - v3.8h}, [x0], #64',
    'ld4 {v4.8h - v7.8h}, [x0]',
    ...range(8).map(
      (column) => `uzp${1 + (column >> 2)} v${16 + column}.8h, v${column % 4}.8h, v${4 + (column % 4)}.8h`,
    ),
    `mov x1, #${SECOND}`,
    'st1 {v16.8h - v19.8h}, [x1], #64',
    'st1 {v20.8h - v23.8h}, [x1]',
  ];
}

/** A load of segments of 8 elements gives each column a register. */
const TRANSPOSE_ON_RISCV = [
  'vsetivli zero, 8, e16, m1, ta, ma',
  `li a0, ${FIRST}`,
  'vlseg8e16.v v8, (a0)',
  `li a1, ${SECOND}`,
  'vs8r.v v8, (a1)',
];

function transposeOnSpu(): Implementation {
  const code = new SpuCode(['butterfly']);
  const rows = registersFrom(10, 8).map((register, row) =>
    code.put('lqd', register, `${FIRST + 16 * row}($0)`),
  );
  for (const [row, register] of transpose(code, rows).entries())
    code.put('stqd', register, `${SECOND + 16 * row}($0)`);
  return { ...code.finish('SPU, with butterflies', MATRIX()), isa: 'spu' };
}

function transposeOnTriMedia(): Implementation {
  const code = new LongWords(true);
  for (const row of offsets(8, 2)) {
    const [upper, lower] = [row, row + 1].map((own) => loadWords(code, FIRST + 16 * own, 4));
    for (const word of range(4))
      for (const [next, turned] of exchange(code, upper[word], lower[word]).entries())
        storeWords(code, targetOf(8 * row + 2 * word + next), [turned]);
  }
  return { ...code.finish('TM3270', [], MATRIX()), isa: 'tm3270' };
}

/** Transposes 8 × 8 halfwords. The vectors and the streams cannot part two halfwords, and fall back on scalar code. */
export function transposeImplementations(): Implementation[] {
  const mix2d: Mix = (side, bits, a, b, target) => `mix${side[0].toUpperCase()},${bits} ${a},${b},${target}`;
  return [
    withMatrix(
      'vec2d',
      '2-D vectors’ scalar unit',
      oneByOne((from, to) =>
        [0, 1].flatMap((byte) => [`ld r1, ${from + byte}(r0)`, `st r1, ${to + byte}(r0)`]),
      ),
    ),
    withMatrix(
      'perm',
      'A plain RISC',
      oneByOne((from, to) => [`ld.2 r1, ${from}`, `st.2 r1, ${to}`]),
    ),
    withMatrix(
      'bsx',
      'ARM',
      oneByOne((from, to) => [`ldrh r1, [r0, #${from}]`, `strh r1, [r0, #${to}]`]),
    ),
    withMatrix(
      'csi',
      'The streams’ scalar unit',
      oneByOne((from, to) => [`lh $1,${from}($0)`, `sh $1,${to}($0)`]),
    ),
    withMatrix('x86', 'MMX', transposeOnMmx()),
    withMatrix('mix2d', '2-D alphabet', byMixes('ld %a, %r', 'st %r, %a', mix2d)),
    withMatrix('max2', 'MAX-2', byMixes('ldd %a(R0),%r', 'std %r,%a(R0)', MIXES.max2)),
    withMatrix('plx', 'PLX', byMixes('load.8 %r,R0,%a', 'store.8 %r,R0,%a', MIXES.plx, true)),
    withMatrix('oh', 'SPARC extension', byMixes('ldx [r0+%a],%r', 'stx %r,[r0+%a]', MIXES.oh)),
    withMatrix('x86-64', 'AVX', transposeOnAvx()),
    withMatrix('aarch64', 'NEON', transposeOnNeon()),
    withMatrix('riscv', 'RISC-V with segments', TRANSPOSE_ON_RISCV),
    transposeOnSpu(),
    transposeOnTriMedia(),
  ];
}
