import { range } from '../../bits/word.ts';
import { padBlock } from '../../programs/padding.ts';
import { unsigned } from '../../semantics/resizing.ts';
import { bytesFrom, colourPasses, type Kernel, onPlx, plain, type Routine } from '../kernel.ts';
import { ALPHA, isOpaque, type Picture, paintedPicture, readBox } from '../picture.ts';

const [PIXELS, MASKS, COLUMN_MASKS] = [0, 64, 128];

/** The object is what is at least half opaque, or a disc if all of the picture is. The rest is cleared. */
function objectIn(source: Picture): Picture {
  const { width, height } = source;
  const cutsDisc = isOpaque(source);
  return paintedPicture(width, height, (data, at, x, y) => {
    const isInside = cutsDisc
      ? ((x + 0.5) / width - 0.5) ** 2 + ((y + 0.5) / height - 0.5) ** 2 < 0.16
      : source.data[at + ALPHA] >= 128;
    if (!isInside) return;
    for (let channel = 0; channel < ALPHA; channel++) data[at + channel] = source.data[at + channel];
    data[at + ALPHA] = 255;
  });
}

/** Scans one line, and fills each gap when it reaches the gap's end. It leaves in `seen` whether the line had a pixel. */
function scalarLine(name: string, first: number, stride: number, firstMask: number): string[] {
  const end = first + 8 * stride;
  const filling = (label: string, stop: string | number, value: string) => [
    `${label}: beq gap, ${stop}, ${label}_done`,
    `st.1 ${value}, (gap)`,
    `add gap, gap, ${stride}`,
    `jmp ${label}`,
    `${label}_done:`,
  ];
  const pixels = range(8).flatMap((at) => [
    `ld.1 m, ${firstMask + at * stride}`,
    `beq m, 0, ${name}_${at}_next`,
    `ld.1 v, ${first + at * stride}`,
    `beq gap, ${first + at * stride}, ${name}_${at}_done`,
    'mov fill, v',
    `beq seen, 0, ${name}_${at}`,
    'add sum, v, last',
    'shr fill, sum, 1',
    'and sum, sum, 1',
    'or fill, fill, sum',
    ...filling(`${name}_${at}`, first + at * stride, 'fill'),
    'mov last, v',
    'li seen, 1',
    `li gap, ${first + (at + 1) * stride}`,
    `${name}_${at}_next:`,
  ]);
  return [
    `li gap, ${first}`,
    'li seen, 0',
    ...pixels,
    `beq seen, 0, ${name}_tail_done`,
    ...filling(`${name}_tail`, end, 'last'),
  ];
}

function scalarPadding(): Routine {
  return plain([
    ...range(8).flatMap((column) => [
      ...scalarLine(`column${column}`, PIXELS + column, 8, MASKS + column),
      `st.1 seen, ${COLUMN_MASKS + column}`,
    ]),
    ...range(8).flatMap((row) => scalarLine(`row${row}`, PIXELS + 8 * row, 1, COLUMN_MASKS)),
  ]);
}

export const PADDING: Kernel = {
  summary:
    'MPEG-4 fills each 8 × 8 block on an object’s edge from the pixels inside, so that the edge costs few bits. Blocks with no object stay black.',
  machines: ['plx'],
  plan({ machine, picture }, cache) {
    const object = cache.derived(cache.get(picture), 'object', objectIn);
    const loads = range(8).flatMap((row) => [
      `load.8 x${row},R0,${PIXELS + 8 * row}`,
      `load.8 m${row},R0,${MASKS + 8 * row}`,
    ]);
    const stores = range(8).map((row) => `store.8 x${row},R0,${PIXELS + 8 * row}`);
    return {
      before: [{ title: 'Object', picture: object }],
      width: object.width,
      height: object.height,
      tile: { width: 8, height: 8 },
      passes: colourPasses(object),
      inputBytes: COLUMN_MASKS,
      fill(memory, tile, channel) {
        readBox(object, channel, tile, memory, PIXELS);
        readBox(object, ALPHA, tile, memory, MASKS);
      },
      programs: [
        {
          ...onPlx(machine, [...loads, ...padBlock(true), ...stores]),
          makes: [{ title: 'Padded' }],
          collect: bytesFrom(PIXELS),
        },
      ],
      scalar: scalarPadding(),
      lanes: unsigned(8),
    };
  },
};
