import { numbered } from '../../assembler/dialect.ts';
import { range } from '../../bits/word.ts';
import { dctBlock, dctPass, ON_PLAIN } from '../../programs/dct.ts';
import { signed } from '../../semantics/resizing.ts';
import { ALL_COLOURS, ALL_PLX, type Kernel, MACHINES, onPlx, plain, type Routine } from '../kernel.ts';
import { greyOf, RED, readBox, writeBox } from '../picture.ts';

const RESULT = 128;
/** The first coefficient of a white block, which is the largest there can be. */
const LARGEST = 64 * 255;

/** The block stays in registers between the passes, so transposing it is only a matter of names. */
function scalarDct(): Routine {
  const cells = numbered('x', 64);
  const line = (first: number, stride: number) => range(8).map((at) => cells[first + at * stride]);
  const passes = [...range(8).map((column) => line(column, 8)), ...range(8).map((row) => line(8 * row, 1))];
  return plain([
    ...cells.map((name, at) => `ld.2 ${name}, ${2 * at}`),
    ...passes.flatMap((names) => dctPass(ON_PLAIN, names, names)),
    ...cells.map((name, at) => `st.2 ${name}, ${RESULT + 2 * (8 * (at % 8) + (at >> 3))}`),
  ]);
}

/** Most coefficients are tiny beside the first, so their sizes are shown on a logarithmic scale. */
function greyFor(coefficient: number): number {
  return Math.round((255 * Math.log1p(Math.abs(coefficient) / 8)) / Math.log1p(LARGEST / 8));
}

export const DCT: Kernel = {
  summary:
    'Each 8 × 8 block becomes 64 frequencies, lowest at its top left, with no multiplier. Smooth blocks need few, which is what JPEG relies on.',
  machines: ALL_PLX,
  plan({ machine, picture }, cache) {
    const grey = cache.derived(cache.get(picture), 'grey', greyOf);
    const { width } = MACHINES[machine];
    const bytes = width / 8;
    const { lines, samples, coefficients } = dctBlock(width, true);
    const loads = samples.flat().map((name, word) => `load.${bytes} ${name},R0,${bytes * word}`);
    const stores = coefficients
      .flat()
      .map((name, word) => `store.${bytes} ${name},R0,${RESULT + bytes * word}`);
    return {
      before: [{ title: 'Brightness', picture: grey }],
      width: grey.width,
      height: grey.height,
      tile: { width: 8, height: 8 },
      passes: [ALL_COLOURS],
      inputBytes: RESULT,
      fill: (memory, tile) => readBox(grey, RED, tile, memory, 0, 2),
      programs: [
        {
          ...onPlx(machine, [...loads, ...lines, ...stores]),
          makes: [{ title: 'Size of each coefficient' }],
          collect(_, memory, [after], tile, channels) {
            const view = new DataView(memory.buffer);
            const greys = range(64).map((at) =>
              greyFor(view.getInt16(RESULT + 2 * (8 * (at % 8) + (at >> 3)), true)),
            );
            writeBox(after, channels, tile, greys);
          },
        },
      ],
      scalar: scalarDct(),
      lanes: signed(16),
    };
  },
};
