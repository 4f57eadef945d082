import { range } from '../../bits/word.ts';
import { SAD_END, sadStep } from '../../programs/sad.ts';
import { unsigned } from '../../semantics/resizing.ts';
import { ALL_COLOURS, type Kernel, plain, type Routine } from '../kernel.ts';
import type { MachineId } from '../options.ts';
import { greyOf, offsetOf, type Picture, RED, readBox, resampled, writeBox } from '../picture.ts';

/** Block matching: the sum of absolute differences between a block and one nearby in the next frame. */

const [FIRST, SECOND, RESULT] = [0, 128, 256];
const MOTION = { dx: 3, dy: -2 };
/** A block's grey is its sum over this, so a mean difference of 32 is white. */
const SUM_PER_GREY = 8;

/** A disc in the middle moves, and the rest stays. */
function nextFrame(frame: Picture): Picture {
  const { width, height } = frame;
  const isInDisc = (x: number, y: number) => (x / width - 0.5) ** 2 + (y / height - 0.5) ** 2 < 0.1;
  return resampled(frame, width, height, (x, y) =>
    isInDisc(x, y) ? offsetOf(frame, x - MOTION.dx, y - MOTION.dy) : offsetOf(frame, x, y),
  );
}

function packedSad(machine: MachineId): Routine {
  const rows = range(machine === 'max2' ? 16 : 8).map((row) => [FIRST + 8 * row, SECOND + 8 * row]);
  if (machine === 'x86') {
    const steps = rows.flatMap(([a, b]) => [`movq mm0,[${a}]`, `psadbw mm0,[${b}]`, 'paddw mm7,mm0']);
    return { isa: 'x86', lines: ['pxor mm7,mm7', ...steps, `movd [${RESULT}],mm7`] };
  }
  if (machine === 'oh') {
    const steps = rows.flatMap(([a, b]) => [`ldx [r0+${a}],r1`, `ldx [r0+${b}],r2`, 'mpdist r1,r2,r31']);
    return { isa: 'oh', lines: ['mov 0,r31', ...steps, `sth r31,[r0+${RESULT}]`] };
  }
  const steps = rows.flatMap(([a, b]) => [`ldd ${a}(R0),Ra`, `ldd ${b}(R0),Rb`, ...sadStep('Ra', 'Rb')]);
  return { isa: 'max2', lines: ['ldi 0,Rx', 'ldi 0,Ry', ...steps, ...SAD_END, `sth Rt,${RESULT}(R0)`] };
}

function scalarSad(step: number, isBigEndian: boolean): Routine {
  const steps = range(64).flatMap((pixel) => [
    `ld.1 r1, ${FIRST + step * pixel + step - 1}`,
    `ld.1 r2, ${SECOND + step * pixel + step - 1}`,
    'sub r3, r1, r2',
    `bge r3, 0, positive${pixel}`,
    'sub r3, r2, r1',
    `positive${pixel}: add sum, sum, r3`,
  ]);
  const store = isBigEndian ? ['bswap sum, sum', 'shr sum, sum, 48'] : [];
  return plain(['li sum, 0', ...steps, ...store, `st.2 sum, ${RESULT}`]);
}

export const SAD: Kernel = {
  summary: `Each 8 × 8 block is compared with one at an offset in the next frame; black is a perfect match. The middle has moved ${MOTION.dx} right and ${-MOTION.dy} up.`,
  machines: ['oh', 'x86', 'max2'],
  // psadbw came with SSE.
  machineNames: { x86: 'MMX and SSE' },
  plan({ machine, picture, dx, dy }, cache) {
    const frame = cache.derived(cache.get(picture), 'grey', greyOf);
    const next = cache.derived(frame, 'next', nextFrame);
    // MAX-2 has no byte lanes, so its pixels are kept as halfwords.
    const step = machine === 'max2' ? 2 : 1;
    const isBigEndian = machine !== 'x86';
    return {
      before: [
        { title: 'This frame', picture: frame },
        { title: 'Next frame', picture: next },
      ],
      width: frame.width,
      height: frame.height,
      tile: { width: 8, height: 8 },
      passes: [ALL_COLOURS],
      inputBytes: SECOND + 64 * step,
      fill(memory, tile) {
        readBox(frame, RED, tile, memory, FIRST + step - 1, step);
        readBox(next, RED, { ...tile, x: tile.x + dx, y: tile.y + dy }, memory, SECOND + step - 1, step);
      },
      programs: [
        {
          ...packedSad(machine),
          makes: [{ title: 'Mismatch of each block' }],
          collect(_, memory, [after], tile, channels) {
            const sum = new DataView(memory.buffer).getUint16(RESULT, !isBigEndian);
            writeBox(after, channels, tile, new Array(64).fill(Math.ceil(sum / SUM_PER_GREY)));
          },
        },
      ],
      scalar: scalarSad(step, isBigEndian),
      lanes: unsigned(8 * step),
    };
  },
};
