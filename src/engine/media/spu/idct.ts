import { range } from '../../bits/word.ts';
import { EIGHT_POINTS, FOUR_POINTS } from '../../dialects/spu/h264.ts';
import { packed } from '../../programs/listing.ts';
import {
  addSaturatePack,
  addToFirst,
  columnPass,
  type Extension,
  registersFrom,
  SpuCode,
  transpose,
} from './code.ts';

/** H.264's inverse transform of a block, added to its prediction. The pixels end in the left halves of $2 onward. */

export const STAGES = {
  rounding: 'Add 32',
  transposing: 'Transpose',
  rows: 'Rows',
  columns: 'Columns',
  scaling: 'Shift by 6',
  adding: 'Add and pack',
};
const ROUNDING = 32;

function eightByEight(code: SpuCode, block: string[]): string[] {
  let rows = block;
  if (code.has('idct')) {
    code.stage(STAGES.rows);
    rows = rows.map((row) => code.make('idct8', row));
  } else {
    code.stage(STAGES.transposing);
    const columns = transpose(code, rows);
    code.stage(STAGES.rows);
    const transformed = columnPass(code, EIGHT_POINTS, columns);
    code.stage(STAGES.transposing);
    rows = transpose(code, transformed);
  }
  code.stage(STAGES.columns);
  return scaled(code, columnPass(code, EIGHT_POINTS, rows));
}

function scaled(code: SpuCode, rows: string[]): string[] {
  code.stage(STAGES.scaling);
  return rows.map((row) => code.make('rotmahi', row, -6));
}

/** Two rows share a register, so each pass starts by spreading the columns over four. */
function fourByFour(code: SpuCode, block: string[]): string[] {
  if (code.has('idct')) {
    code.stage(STAGES.rows);
    code.put('idct4', block[1], block[0]);
    return block;
  }
  function pass(stage: string, [upper, lower]: string[]): string[] {
    code.stage(STAGES.transposing);
    const columns = range(4).map((column) =>
      code.make(
        'shufb',
        upper,
        lower,
        code.pattern(
          range(4).map((row) => 4 * row + column),
          2,
        ),
      ),
    );
    code.stage(stage);
    const results = columnPass(code, FOUR_POINTS, columns);
    code.stage(STAGES.transposing);
    return [0, 2].map((first) =>
      code.make('shufb', results[first], results[first + 1], code.pattern([0, 2], 8)),
    );
  }
  return scaled(code, pass(STAGES.columns, pass(STAGES.rows, block)));
}

/** Both lists are row by row, and hold 16 or 64 numbers. */
export function idctCode(coefficients: number[], prediction: number[], uses: Iterable<Extension>): SpuCode {
  const code = new SpuCode(uses);
  const count = coefficients.length / 8;
  const holding = (first: number, values: number[]) =>
    registersFrom(first, count).map((register, index) =>
      code.given(register, packed(16, ...values.slice(8 * index, 8 * index + 8))),
    );
  const [[top, ...others], predicted] = [holding(10, coefficients), holding(20, prediction)];
  code.stage(STAGES.rounding);
  const block = [addToFirst(code, top, '$1', ROUNDING), ...others];
  const residuals = count === 8 ? eightByEight(code, block) : fourByFour(code, block);
  code.stage(STAGES.adding);
  for (const [index, target] of registersFrom(2, count).entries())
    addSaturatePack(code, target, residuals[index], predicted[index]);
  return code;
}

export const DEFAULT_COEFFICIENTS = [640, -1280, 0, 320, 0, 0, 96, 0, 900, 0, -400];
export const padded = (values: number[], length: number) => range(length).map((index) => values[index] ?? 0);
