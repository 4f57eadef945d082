import { range } from '../../bits/word.ts';
import { LongWords, type Value } from './code.ts';
import { forwardPass, inversePass, type Pass, transformBlock } from './dct.ts';
import { loadWords, oddMultiple, scale, storeWords } from './steps.ts';
import type { Timing } from './timing.ts';

/** An encoder's work on one 8 × 8 block. From the difference to the inverse DCT, the stages work in place. */

export const PLACES = { current: 0x100, prediction: 0x140, block: 0x180, rebuilt: 0x200, runs: 0x240 };

export interface TextureChoices {
  /** From 5 to 127, so that its reciprocal and its multiple both fit 16 bits. */
  quantiser: number;
  /** Whether a block that quantises to zeros jumps to the last stage. */
  skipsEmpty: boolean;
  /** How many coefficients are kept, in zigzag order. */
  kept: number;
}

/** Diagonal by diagonal, turning at each edge. */
const ZIGZAG = range(64).sort((one, other) => {
  const diagonalOf = (at: number) => (at >> 3) + (at % 8);
  return diagonalOf(one) - diagonalOf(other) || (diagonalOf(one) % 2 === 1 ? one - other : other - one);
});

const rowOf = (code: LongWords, row: number) => loadWords(code, PLACES.block + 16 * row, 4);
const widened = (code: LongWords, address: number) =>
  loadWords(code, address, 2).flatMap((word) =>
    ['MERGEMSB', 'MERGELSB'].map((name) => code.make(name, code.zero, word)),
  );

function difference(code: LongWords): void {
  for (const row of range(8)) {
    const [own, predicted] = [PLACES.current, PLACES.prediction].map((place) =>
      widened(code, place + 8 * row),
    );
    storeWords(
      code,
      PLACES.block + 16 * row,
      own.map((word, index) => code.make('DSPIDUALSUB', word, predicted[index])),
    );
  }
}

function transform(code: LongWords, pass: Pass): void {
  storeWords(
    code,
    PLACES.block,
    transformBlock(
      code,
      pass,
      range(8).map((row) => rowOf(code, row)),
    ).flat(),
  );
}

/** Rewrites each word that has a kept coefficient. `change` is told which of its two those are. */
function eachWord(
  code: LongWords,
  kept: number,
  change: (word: Value, keeps: boolean[]) => Value,
  clearsRest = false,
): void {
  for (const pair of range(16)) {
    const keeping = [0, 1].map((word) =>
      [0, 1].map((lane) => ZIGZAG.indexOf(4 * pair + 2 * word + lane) < kept),
    );
    const address = PLACES.block + 8 * pair;
    const words = keeping.flat().includes(true) ? loadWords(code, address, 2) : [];
    for (const [index, keeps] of keeping.entries()) {
      if (keeps.includes(true)) storeWords(code, address + 4 * index, [change(words[index], keeps)]);
      else if (clearsRest) storeWords(code, address + 4 * index, [code.zero]);
    }
  }
}

function quantise(code: LongWords, { quantiser, skipsEmpty, kept }: TextureChoices): void {
  let any = code.zero;
  function quantised(word: Value, keeps: boolean[]): Value {
    const levels = scale(
      code,
      word,
      ...keeps.map((isKept) => (isKept ? Math.floor(2 ** 18 / quantiser) : 0)),
    );
    if (skipsEmpty) any = code.make('BITOR', any, levels);
    return levels;
  }
  eachWord(code, kept, quantised, true);
  if (skipsEmpty) code.jump(code.make('IADDI(-1)', code.make('INEQ', any, code.zero)), 'rebuild');
}

/** Stores a word for each level that is not zero: the zeros before it, and then the level. */
function runLengths(code: LongWords, kept: number): void {
  const [pointer, position] = [code.make(`IIMM(${PLACES.runs})`), code.make('IIMM(0)')];
  for (const [index, place] of ZIGZAG.slice(0, kept).entries()) {
    const level = code.make('ASRI(16)', code.make(`LD32D(${PLACES.block + 2 * place})`, code.zero));
    const isCoded = code.make('INEQ', level, code.zero);
    // Keeping minus the place after the last level spares the chain of adding one for each zero.
    code.store(0, pointer, code.make('PACK16LSB', code.make(`IADDI(${index})`, position), level), isCoded);
    code.update(pointer, isCoded, 'IADDI(4)', pointer);
    code.update(position, isCoded, `IIMM(${-index - 1})`);
  }
}

function rebuild(code: LongWords): void {
  for (const row of range(8)) {
    const predicted = widened(code, PLACES.prediction + 8 * row);
    const sums = rowOf(code, row).map((word, index) =>
      code.make('DUALUCLIPI', code.make('DSPIDUALADD', word, predicted[index]), code.constant(255)),
    );
    storeWords(
      code,
      PLACES.rebuilt + 8 * row,
      [0, 2].map((first) => code.make('MERGEDUAL16LSB', sums[first], sums[first + 1])),
    );
  }
}

export function textureCode(choices: TextureChoices, isExtended: boolean, timing?: Timing): LongWords {
  const code = new LongWords(isExtended, timing);
  // The transform of a difference of bytes takes 12 bits.
  code.isInRange = true;
  const { quantiser, kept, skipsEmpty } = choices;
  code.stage('Difference');
  difference(code);
  code.stage('DCT');
  transform(code, forwardPass);
  code.stage('Quantise');
  quantise(code, choices);
  code.stage('Run lengths');
  runLengths(code, kept);
  code.stage('Dequantise');
  eachWord(code, kept, (word) => scale(code, oddMultiple(code, word), 512 * quantiser));
  code.stage('IDCT');
  transform(code, inversePass);
  code.stage('Reconstruct', skipsEmpty ? 'rebuild' : undefined);
  rebuild(code);
  return code;
}
