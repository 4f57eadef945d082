import { range } from '../../bits/word.ts';
import { someBytes } from '../../machine/memoryEntry.ts';
import { variant } from '../../programs/listing.ts';
import { SAD_END, sadStep } from '../../programs/sad.ts';
import { streamedSad } from '../csi/kernels.ts';
import { SpuCode } from '../spu/code.ts';
import { LongWords } from '../tm3270/code.ts';
import { loadWords, total } from '../tm3270/steps.ts';
import { FIRST, type Implementation, offsets, SECOND } from './implementation.ts';

const pairsOf = (step: number, work: (a: number, b: number) => string[]) =>
  offsets(256, step).flatMap((at) => work(FIRST + at, SECOND + at));
const BLOCKS = () => [someBytes(FIRST, 256, 11), someBytes(SECOND, 256, 12)];

function withBlocks(
  isa: string,
  name: string,
  register: string,
  lines: string[],
  ...inputs: string[]
): Implementation {
  return { ...variant(name, lines, ...inputs, ...BLOCKS()), isa, answer: { register, shift: 0 } };
}

const EVEN_BYTES = '0x00FF00FF00FF00FF';

/** Each of a word's halves of bytes goes to halfwords of its own. */
function sadOnMax2(): Implementation {
  const lines = pairsOf(8, (a, b) => [
    ...[`ldd ${a}(R0),Re`, `ldd ${b}(R0),Rf`, 'and Re,Rm,Ra', 'and Rf,Rm,Rb'],
    ...sadStep('Ra', 'Rb'),
    ...['hshr,u Re,8,Ra', 'hshr,u Rf,8,Rb'],
    ...sadStep('Ra', 'Rb'),
  ]);
  return withBlocks('max2', 'MAX-2', 'rt', [...lines, ...SAD_END], `rm = ${EVEN_BYTES}`);
}

function sadOnPlx(): Implementation {
  const lines = pairsOf(8, (a, b) => [
    ...[
      `load.8 R1,R0,${a}`,
      `load.8 R2,R0,${b}`,
      'psubtract.1.u R3,R1,R2',
      'psubtract.1.u R4,R2,R1',
      'or R3,R3,R4',
    ],
    ...['mix.1.left R4,R0,R3', 'mix.1.right R3,R0,R3', 'padd.2 R5,R5,R3', 'padd.2 R5,R5,R4'],
  ]);
  return withBlocks('plx', 'PLX', 'r5', [
    ...lines,
    ...[32, 16].flatMap((places) => [`srli R3,R5,${places}`, 'padd.2 R5,R5,R3']),
  ]);
}

/** It has no sum across lanes, so the last vector is folded through memory. */
function sadOnVectors(): Implementation {
  const passes = offsets(256, 16).flatMap(() => [
    'mov vl, 4',
    ...['vld v1, 4, 16', 'vld v2, 4, 16', 'vsubus v1, v2, v3', 'vsubus v2, v1, v4', 'vadd v3, v4, v3'],
    ...['vunpack v3, v3', 'vadd.h v5, v3, v5'],
  ]);
  const folds = [16, 8, 4, 2].flatMap((bytes) => [
    'mov vb5, 0',
    'vst v5, 8, 32',
    `mov vb3, ${bytes}`,
    'vldu v3, 8, 32',
    'vadd.h v5, v3, v5',
  ]);
  const implementation = withBlocks('vec2d', '2-D vectors', 'v5', [
    `mov vb1, ${FIRST}`,
    `mov vb2, ${SECOND}`,
    ...passes,
    ...folds,
  ]);
  return { ...implementation, answer: { register: 'v5', shift: 240 } };
}

function sadOnSpu(): Implementation {
  const code = new SpuCode([]);
  const zero = code.constant(0n);
  const widening = [0, 8].map((first) =>
    code.pattern(
      range(8).flatMap((byte) => [16, first + byte]),
      1,
    ),
  );
  for (const at of offsets(256, 16)) {
    const rows = [FIRST, SECOND].map((block) => code.make('lqd', `${block + at}($0)`));
    const halves = widening.map((pattern) => rows.map((row) => code.make('shufb', row, zero, pattern)));
    for (const [a, b] of halves)
      code.put(
        'ah',
        '$2',
        '$2',
        code.make('selb', code.make('sfh', a, b), code.make('sfh', b, a), code.make('cgth', a, b)),
      );
  }
  for (const bytes of [8n, 4n, 2n])
    code.put('ah', '$2', '$2', code.make('rotqby', '$2', code.constant(bytes << 96n)));
  return { ...code.finish('SPU', ...BLOCKS()), isa: 'spu', answer: { register: '$2', shift: 0 } };
}

function sadOnTriMedia(): Implementation {
  const code = new LongWords(true);
  const sum = offsets(256, 16).reduce((before, at) => {
    const [a, b] = [FIRST, SECOND].map((block) => loadWords(code, block + at, 4));
    return code.make(
      'IADD',
      before,
      total(
        code,
        a.map((word, index) => code.make('UME8UU', word, b[index])),
      ),
    );
  }, code.zero);
  const { results, ...program } = code.finish('TM3270', [sum], ...BLOCKS());
  return { ...program, isa: 'tm3270', answer: { register: results[0], shift: 0 } };
}

/** A row of 16 bytes at a time. psadbw leaves two sums, which are added at the end. */
function sadOnSse(): Implementation {
  const rows = pairsOf(16, (a, b) => [`movdqa xmm0, [${a}]`, `psadbw xmm0, [${b}]`, 'paddw xmm1, xmm0']);
  return withBlocks('x86-64', 'SSE2', 'xmm1', [...rows, 'pshufd xmm0, xmm1, 0x4E', 'paddw xmm1, xmm0']);
}

function sadOnAvx(): Implementation {
  const rows = pairsOf(32, (a, b) => [
    `vmovdqa ymm0, [${a}]`,
    `vpsadbw ymm0, ymm0, [${b}]`,
    'vpaddw ymm1, ymm1, ymm0',
  ]);
  const folds = ['vextracti128 xmm0, ymm1, 1', 'vpshufd xmm0, xmm1, 0x4E'].flatMap((fold) => [
    fold,
    'vpaddw xmm1, xmm1, xmm0',
  ]);
  return withBlocks('x86-64', 'AVX2', 'xmm1', [...rows, ...folds]);
}

/** Four rows are loaded at once. */
function sadOnNeon(): Implementation {
  const rows = offsets(256, 64).flatMap(() => [
    'ld1 {v0.16b - v3.16b}, [x0], #64',
    'ld1 {v4.16b - v7.16b}, [x1], #64',
    ...range(4).flatMap((row) => [
      `uabd v${row}.16b, v${row}.16b, v${row + 4}.16b`,
      `uadalp v16.8h, v${row}.16b`,
    ]),
  ]);
  return withBlocks('aarch64', 'NEON', 'v16', [
    `mov x0, #${FIRST}`,
    `mov x1, #${SECOND}`,
    ...rows,
    'addv h16, v16.8h',
  ]);
}

/** A group of `lmul` registers holds as many rows. */
function sadOnRiscv(lmul: number): Implementation {
  const strips = pairsOf(16 * lmul, (a, b) => [
    ...[`li a0, ${a}`, `li a1, ${b}`, 'vle8.v v8, (a0)', 'vle8.v v16, (a1)'],
    ...['vmaxu.vv v24, v8, v16', 'vminu.vv v8, v8, v16', 'vsub.vv v8, v24, v8', 'vwredsumu.vs v1, v8, v1'],
  ]);
  return withBlocks('riscv', `RISC-V with LMUL = ${lmul}`, 'v1', [
    `vsetvli t0, zero, e8, m${lmul}, ta, ma`,
    ...strips,
  ]);
}

/** The sum of the absolute differences of two blocks of 16 × 16 bytes. */
export function sadImplementations(): Implementation[] {
  const plain = pairsOf(1, (a, b) => [
    `ld.1 r1, ${a}`,
    `ld.1 r2, ${b}`,
    'sub r3, r1, r2',
    `bge r3, 0, at${a}`,
    'sub r3, r2, r1',
    `at${a}: add r4, r4, r3`,
  ]);
  const arm = pairsOf(1, (a, b) => [
    `ldrb r1, [r0, #${a}]`,
    `ldrb r2, [r0, #${b}]`,
    'cmp r1, r2',
    'subge r3, r1, r2',
    'sublt r3, r2, r1',
    'add r4, r4, r3',
  ]);
  return [
    withBlocks('perm', 'A plain RISC', 'r4', plain),
    withBlocks('bsx', 'ARM', 'r4', arm),
    sadOnMax2(),
    sadOnPlx(),
    withBlocks(
      'oh',
      'SPARC extension',
      'r3',
      pairsOf(8, (a, b) => [`ldx [r0+${a}],r1`, `ldx [r0+${b}],r2`, 'mpdist r1,r2,r3']),
    ),
    withBlocks(
      'x86',
      'MMX and SSE',
      'mm1',
      pairsOf(8, (a, b) => [`movq mm0,[${a}]`, `psadbw mm0,[${b}]`, 'paddw mm1,mm0']),
    ),
    sadOnSse(),
    sadOnAvx(),
    sadOnNeon(),
    sadOnRiscv(1),
    sadOnRiscv(8),
    sadOnSpu(),
    sadOnVectors(),
    sadOnTriMedia(),
    withBlocks('csi', 'Streams', 'sgr3', streamedSad(FIRST, SECOND, 16)),
  ];
}
