import { range } from '../bits/word.ts';
import { SAD_END, sadStep } from '../routines/sad.ts';
import { MIXES, type Mix, matrixOf, type Transposing, transposeMatrix } from '../routines/transpose.ts';
import { someBytes, type Variant, variant } from '../samples/sample.ts';
import { streamedSad } from './csi/kernels.ts';
import { registersFrom, SpuCode, transpose } from './spu/code.ts';
import { LongWords } from './tm3270/code.ts';
import { exchange, loadWords, storeWords, total } from './tm3270/steps.ts';

/** Two jobs on every machine, from the same memory. Nothing loops, so only the work is counted. */

export const [FIRST, SECOND] = [0x100, 0x200];

export interface Entrant extends Variant {
  isa: string;
  /** For a sum: the register that ends with it, and where its 16 bits lie. */
  answer?: { register: string; shift: number };
}

const offsets = (length: number, step: number) => range(length / step).map((index) => step * index);
const pairsOf = (step: number, work: (a: number, b: number) => string[]) =>
  offsets(256, step).flatMap((at) => work(FIRST + at, SECOND + at));
const BLOCKS = () => [someBytes(FIRST, 256, 11), someBytes(SECOND, 256, 12)];

function summing(isa: string, name: string, register: string, lines: string[], ...inputs: string[]): Entrant {
  return { ...variant(name, lines, ...inputs, ...BLOCKS()), isa, answer: { register, shift: 0 } };
}

const EVEN_BYTES = '0x00FF00FF00FF00FF';

/** Each of a word's halves of bytes goes to halfwords of its own. */
function sadOnMax2(): Entrant {
  const lines = pairsOf(8, (a, b) => [
    ...[`ldd ${a}(R0),Re`, `ldd ${b}(R0),Rf`, 'and Re,Rm,Ra', 'and Rf,Rm,Rb'],
    ...sadStep('Ra', 'Rb'),
    ...['hshr,u Re,8,Ra', 'hshr,u Rf,8,Rb'],
    ...sadStep('Ra', 'Rb'),
  ]);
  return summing('max2', 'MAX-2', 'rt', [...lines, ...SAD_END], `rm = ${EVEN_BYTES}`);
}

function sadOnPlx(): Entrant {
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
  return summing('plx', 'PLX', 'r5', [
    ...lines,
    ...[32, 16].flatMap((places) => [`srli R3,R5,${places}`, 'padd.2 R5,R5,R3']),
  ]);
}

/** It has no sum across lanes, so the last vector is folded through memory. */
function sadOnVectors(): Entrant {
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
  const entrant = summing('vec2d', '2-D vectors', 'v5', [
    `mov vb1, ${FIRST}`,
    `mov vb2, ${SECOND}`,
    ...passes,
    ...folds,
  ]);
  return { ...entrant, answer: { register: 'v5', shift: 240 } };
}

function sadOnSpu(): Entrant {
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

function sadOnTriMedia(): Entrant {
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

/** The sum of the absolute differences of two blocks of 16 × 16 bytes. */
export function sadEntrants(): Entrant[] {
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
    summing('perm', 'A plain RISC', 'r4', plain),
    summing('bsx', 'ARM', 'r4', arm),
    sadOnMax2(),
    sadOnPlx(),
    summing(
      'oh',
      'SPARC extension',
      'r3',
      pairsOf(8, (a, b) => [`ldx [r0+${a}],r1`, `ldx [r0+${b}],r2`, 'mpdist r1,r2,r3']),
    ),
    summing(
      'x86',
      'MMX and SSE',
      'mm1',
      pairsOf(8, (a, b) => [`movq mm0,[${a}]`, `psadbw mm0,[${b}]`, 'paddw mm1,mm0']),
    ),
    sadOnSpu(),
    sadOnVectors(),
    sadOnTriMedia(),
    summing('csi', 'Streams', 'sgr3', streamedSad(FIRST, SECOND, 16)),
  ];
}

const MATRIX = () => someBytes(FIRST, 128, 13);
const turning = (isa: string, name: string, lines: string[]): Entrant => ({
  ...variant(name, lines, MATRIX()),
  isa,
});
const targetOf = (element: number) => SECOND + 2 * (8 * (element % 8) + (element >> 3));
const oneByOne = (move: (from: number, to: number) => string[]) =>
  range(64).flatMap((element) => move(FIRST + 2 * element, targetOf(element)));

function byMixes(
  load: (name: string, at: number) => string,
  store: (name: string, at: number) => string,
  mix: Mix,
  firstIsRightmost = false,
): string[] {
  const [from, to] = ['x', 'y'].map((prefix) => matrixOf(prefix, 8, 2));
  const how: Transposing = { mix, elementBits: 16, firstIsRightmost };
  return [
    ...from.flat().map((name, word) => load(name, FIRST + 8 * word)),
    ...transposeMatrix(from, to, how),
    ...to.flat().map((name, word) => store(name, SECOND + 8 * word)),
  ];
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

function transposeOnSpu(): Entrant {
  const code = new SpuCode(['butterfly']);
  const rows = registersFrom(10, 8).map((register, row) =>
    code.put('lqd', register, `${FIRST + 16 * row}($0)`),
  );
  for (const [row, register] of transpose(code, rows).entries())
    code.put('stqd', register, `${SECOND + 16 * row}($0)`);
  return { ...code.finish('SPU, with butterflies', MATRIX()), isa: 'spu' };
}

function transposeOnTriMedia(): Entrant {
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
export function transposeEntrants(): Entrant[] {
  const mix2d: Mix = (side, bits, a, b, target) => `mix${side[0].toUpperCase()},${bits} ${a},${b},${target}`;
  return [
    turning(
      'vec2d',
      '2-D vectors’ scalar unit',
      oneByOne((from, to) =>
        [0, 1].flatMap((byte) => [`ld r1, ${from + byte}(r0)`, `st r1, ${to + byte}(r0)`]),
      ),
    ),
    turning(
      'perm',
      'A plain RISC',
      oneByOne((from, to) => [`ld.2 r1, ${from}`, `st.2 r1, ${to}`]),
    ),
    turning(
      'bsx',
      'ARM',
      oneByOne((from, to) => [`ldrh r1, [r0, #${from}]`, `strh r1, [r0, #${to}]`]),
    ),
    turning(
      'csi',
      'The streams’ scalar unit',
      oneByOne((from, to) => [`lh $1,${from}($0)`, `sh $1,${to}($0)`]),
    ),
    turning('x86', 'MMX', transposeOnMmx()),
    turning(
      'mix2d',
      '2-D alphabet',
      byMixes(
        (name, at) => `ld ${at}, ${name}`,
        (name, at) => `st ${name}, ${at}`,
        mix2d,
      ),
    ),
    turning(
      'max2',
      'MAX-2',
      byMixes(
        (name, at) => `ldd ${at}(R0),${name}`,
        (name, at) => `std ${name},${at}(R0)`,
        MIXES.max2,
      ),
    ),
    turning(
      'plx',
      'PLX',
      byMixes(
        (name, at) => `load.8 ${name},R0,${at}`,
        (name, at) => `store.8 ${name},R0,${at}`,
        MIXES.plx,
        true,
      ),
    ),
    turning(
      'oh',
      'SPARC extension',
      byMixes(
        (name, at) => `ldx [r0+${at}],${name}`,
        (name, at) => `stx ${name},[r0+${at}]`,
        MIXES.oh,
      ),
    ),
    transposeOnSpu(),
    transposeOnTriMedia(),
  ];
}
