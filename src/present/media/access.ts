import { range } from '../../engine/bits/word.ts';
import { MODES } from '../../engine/dialects/vec2d/accesses.ts';
import type { Bytes } from '../../engine/machine/machine.ts';
import { addressName } from '../../engine/machine/memory.ts';
import { hexBytes, memoryEntry } from '../../engine/machine/memoryEntry.ts';
import { variant } from '../../engine/programs/listing.ts';
import { machineFor } from '../../engine/programs/run.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import { lanesFromLeft } from '../../engine/subwords/layout.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { BoardFrame, CellAt } from '../../figures/boards/data.ts';
import { runOf, stepsOf } from '../topics/panels.ts';
import type { MediaSetup } from './setup.ts';
import { blank, board, choice, numberCell, pixelsAt, slider, type Topic } from './topic.ts';

const [IMAGE, PITCH, ROWS] = [0x1000, 32, 16];
const STORED = range(32).map((byte) => 10 * (byte >> 2) + (byte % 4));

function programFor({ x, y, xm, stride, vl, mode, direction }: MediaSetup, pixels: Uint8Array) {
  const access = `${direction === 'load' ? 'vld' : 'vst'}${MODES[mode].suffix} v1, ${xm}, ${stride}`;
  const data = direction === 'store' ? [`v1 = 0x${hexBytes(STORED)}`] : [];
  const lines = [`mov vl, ${vl}`, `mov vb1, ${addressName(IMAGE + PITCH * y + x)}`, access];
  return { access, ...variant('', lines, ...data, memoryEntry({ address: IMAGE, bytes: pixels })) };
}

export const ACCESS: Topic = {
  title: 'A sub-matrix in one load',
  summary: `A vector is up to eight words of four pixels. Xm says how many make a row, and Ystride how far apart the rows are. This image’s rows are ${PITCH} bytes apart.`,
  fields: (setup) => [
    choice(setup, 'mode', 'Mode', { rows: 'Along rows', transposed: 'Transposed', unaligned: 'Unaligned' }),
    choice(setup, 'direction', 'Direction', { load: 'Load', store: 'Store' }),
    slider(setup, 'xm', 'Row, Xm'),
    slider(setup, 'vl', 'Words, vl'),
    slider(setup, 'stride', 'Ystride'),
  ],
  examples: {
    'Two rows of a macroblock': { xm: 4 },
    'Down the columns': { mode: 'transposed', xm: 4 },
    'From an odd address': { mode: 'unaligned', x: 9 },
    'One field of an interlaced frame': { stride: 64 },
    'Upside down': { stride: -32, y: 10 },
  },
  analyse(setup) {
    const pixels = pixelsAt(24, 160, PITCH, ROWS, 4);
    const program = programFor(setup, pixels);
    const machine = machineFor('vec2d', program);
    machine.step();
    machine.step();
    const { packet, executed } = machine.stepRecorded();
    const [moved] = executed;
    const isLoad = setup.direction === 'load';
    const { address, spread = [], width } = (isLoad ? moved.sources[0] : moved.target) as Bytes;
    const bytes = lanesFromLeft(isLoad ? moved.values[0] : moved.result, width, 8);
    const places = spread.map((distance) => address + distance - IMAGE);
    const isShown = (place: number) => place >= 0 && place < pixels.length;

    const frames = range(setup.vl).map(
      (word): BoardFrame => ({
        changes: range(4)
          .map((byte) => 4 * word + byte)
          .flatMap((index) => {
            const [inImage, inVector]: CellAt[] = [
              [0, places[index]],
              [1, index],
            ];
            const cell = numberCell(bytes[index], word / 8);
            if (!isShown(places[index])) return { at: inVector, cell };
            const [from, to] = isLoad ? [inImage, inVector] : [inVector, inImage];
            return [
              { at: from, cell },
              { at: to, cell, from },
            ];
          }),
      }),
    );
    const sentences = range(setup.vl).map((word) => {
      const place = places[4 * word];
      const where = isShown(place)
        ? `column ${place % PITCH} of row ${Math.floor(place / PITCH)}`
        : 'outside the picture';
      return `Word ${word} ${isLoad ? 'comes from' : 'goes to'} ${addressName(IMAGE + place)}, ${where}: ${bytes.slice(4 * word, 4 * word + 4).join(' ')}.`;
    });
    const base = IMAGE + PITCH * setup.y + setup.x;
    const rounding = address === base ? '' : ' The low two bits of each address are dropped.';
    const advance = formatNumber(Number(machine.readNamed('vb1')) - base);
    const vector = isLoad ? blank(32) : STORED.map((byte) => numberCell(byte));
    return {
      figure: {
        panels: [
          [
            {
              kind: 'boards',
              title: program.access,
              boards: [
                board(
                  'The image',
                  [0, 0],
                  PITCH,
                  Array.from(pixels, (shade) => ({ shade })),
                ),
                board('v1', [PITCH + 3.5, 4], 4, vector, {
                  rowNames: range(8).map((word) => `word ${word}`),
                  cellWidth: 1.5,
                  upright: [12, ROWS + 2],
                }),
              ],
              frames: [{ changes: [] }, ...frames],
              dragged: { x: setup.x, y: setup.y },
            },
          ],
        ],
        steps: stepsOf([
          `The base vb1 is ${addressName(base)}: column ${setup.x} of row ${setup.y}.`,
          ...sentences,
          `${counted(setup.vl, 'word')} took ${counted(packet.latency, 'cycle')} and one instruction, and vb1 has moved on by ${advance}.${rounding}`,
        ]),
        hint: 'Drag the yellow base. Play to watch the words move.',
      },
      runs: [runOf('Open in the Stepper', 'vec2d', program)],
    };
  },
};
