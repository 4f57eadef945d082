import { range } from '../../bits/word.ts';
import { MIXES, matrixOf, transposeMatrix } from '../../programs/transpose.ts';
import { unsigned } from '../../semantics/resizing.ts';
import { bytesFrom, colourPasses, type Kernel, MACHINES, onPlx, plain, type Routine } from '../kernel.ts';
import type { MachineId } from '../options.ts';
import { ALPHA, isOpaque, readBox } from '../picture.ts';

const RESULT = 64;

function packedTranspose(machine: MachineId): Routine {
  const bytes = MACHINES[machine].width / 8;
  const [from, to] = ['x', 'y'].map((prefix) => matrixOf(prefix, 8, 8 / bytes));
  const isPlx = machine !== 'oh';
  const loads = from
    .flat()
    .map((name, word) =>
      isPlx ? `load.${bytes} ${name},R0,${bytes * word}` : `ldx [r0+${8 * word}],${name}`,
    );
  const stores = to
    .flat()
    .map((name, word) =>
      isPlx ? `store.${bytes} ${name},R0,${RESULT + bytes * word}` : `stx ${name},[r0+${RESULT + 8 * word}]`,
    );
  const lines = [
    ...loads,
    ...transposeMatrix(from, to, {
      mix: isPlx ? MIXES.plx : MIXES.oh,
      elementBits: 8,
      firstIsRightmost: isPlx,
    }),
    ...stores,
  ];
  return isPlx ? onPlx(machine, lines) : { isa: 'oh', lines };
}

export const TRANSPOSE: Kernel = {
  summary:
    'Three rounds of mixes transpose an 8 × 8 block in registers. The blocks then change places across the diagonal.',
  machines: ['plx', 'plx-32', 'oh'],
  plan({ machine, picture }, cache) {
    const source = cache.get(picture);
    return {
      before: [{ title: 'Before', picture: source }],
      width: source.height,
      height: source.width,
      tile: { width: 8, height: 8 },
      passes: [...colourPasses(source), ...(isOpaque(source) ? [] : [[ALPHA]])],
      inputBytes: RESULT,
      fill: (memory, tile, channel) => readBox(source, channel, { ...tile, x: tile.y, y: tile.x }, memory, 0),
      programs: [
        { ...packedTranspose(machine), makes: [{ title: 'Transposed' }], collect: bytesFrom(RESULT) },
      ],
      scalar: plain(
        range(64).flatMap((at) => [`ld.1 r1, ${at}`, `st.1 r1, ${RESULT + 8 * (at % 8) + (at >> 3)}`]),
      ),
      lanes: unsigned(8),
    };
  },
};
