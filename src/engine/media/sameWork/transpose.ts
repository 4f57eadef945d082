import { range } from '../../bits/word.ts';
import { MIXES, type Mix, matrixOf, type Transposing, transposeMatrix } from '../../routines/transpose.ts';
import { someBytes, variant } from '../../samples/sample.ts';
import { registersFrom, SpuCode, transpose } from '../spu/code.ts';
import { LongWords } from '../tm3270/code.ts';
import { exchange, loadWords, storeWords } from '../tm3270/steps.ts';
import { type Entrant, FIRST, offsets, SECOND } from './entrant.ts';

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
