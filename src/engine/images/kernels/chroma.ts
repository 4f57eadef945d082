import { range } from '../../bits/word.ts';
import { keying } from '../../programs/chromaKey.ts';
import { unsigned } from '../../semantics/resizing.ts';
import { lanesFromLeft } from '../../subwords/layout.ts';
import { ALL_COLOURS, inEveryByte, type Kernel, type Program, plain, type Routine } from '../kernel.ts';
import { readBox, writeBox } from '../picture.ts';

/** The chroma key of Oh, Lee and Park (2001), on three planes of eight pixels. */

const [IMAGE, BACKGROUND, RESULT] = [0, 24, 48];
const PLANES = ['r', 'g', 'b'];
const STEPS = { behind: 'AND background', filled: 'OR picture', cut: 'then XOR stencil' };

/** With a tolerance, a plane matches if it is no farther than that from the key, on either side. */
function matching(plane: string, tolerance: number): string[] {
  const [pixels, key, match] = ['image', 'key', 'match'].map((name) => `${name}_${plane}`);
  if (tolerance === 0) return [`mcmpeqb ${key},${pixels},${match}`];
  return [
    `msubsb ${pixels},${key},above`,
    `msubsb ${key},${pixels},below`,
    'or above,below,distance',
    `mcmpleb distance,tolerance,${match}`,
  ];
}

function packedKey(key: number[], tolerance: number): Routine {
  const lines = [
    ...PLANES.flatMap((plane, at) => [
      `ldx [r0+${IMAGE + 8 * at}],image_${plane}`,
      `ldx [r0+${BACKGROUND + 8 * at}],back_${plane}`,
    ]),
    ...PLANES.flatMap((plane) => matching(plane, tolerance)),
    'and match_r,match_g,stencil',
    'and stencil,match_b,stencil',
    ...PLANES.flatMap((plane, at) => [
      ...keying(
        'stencil',
        `image_${plane}`,
        `back_${plane}`,
        [...Object.keys(STEPS), 'result'].map((name) => `${name}_${plane}`),
      ),
      `stx result_${plane},[r0+${RESULT + 8 * at}]`,
    ]),
  ];
  const keys = PLANES.map((plane, at) => [`key_${plane}`, inEveryByte(key[at], 64)]);
  return {
    isa: 'oh',
    lines,
    constants: Object.fromEntries(
      tolerance === 0 ? keys : [...keys, ['tolerance', inEveryByte(tolerance, 64)]],
    ),
  };
}

function scalarKey(key: number[], tolerance: number): Routine {
  const lines = range(8).flatMap((pixel) => {
    const eachPlane = (write: (register: string, offset: number, plane: number) => string | string[]) =>
      range(3).flatMap((plane) => write(`r${plane + 1}`, 8 * plane + pixel, plane));
    return [
      ...eachPlane((register, offset) => `ld.1 ${register}, ${IMAGE + offset}`),
      // One unsigned compare tests both ends of the range.
      ...eachPlane((register, _, plane) =>
        tolerance === 0
          ? `bne ${register}, ${key[plane]}, keep${pixel}`
          : [`sub t, ${register}, ${key[plane] - tolerance}`, `bgeu t, ${2 * tolerance + 1}, keep${pixel}`],
      ),
      ...eachPlane((register, offset) => `ld.1 ${register}, ${BACKGROUND + offset}`),
      `keep${pixel}:`,
      ...eachPlane((register, offset) => `st.1 ${register}, ${RESULT + offset}`),
    ];
  });
  return plain(lines);
}

const collect: Program['collect'] = (machine, memory, [result, stencil, ...steps], tile) => {
  // Memory is big-endian, so the first pixel is the leftmost lane.
  const pixelsIn = (name: string) => lanesFromLeft(machine.readNamed(name), 64, 8);
  writeBox(stencil, ALL_COLOURS, tile, pixelsIn('stencil'));
  for (const [channel, plane] of PLANES.entries()) {
    writeBox(result, [channel], tile, memory, RESULT + 8 * channel);
    for (const [step, name] of Object.keys(STEPS).entries())
      writeBox(steps[step], [channel], tile, pixelsIn(`${name}_${plane}`));
  }
};

export const CHROMA: Kernel = {
  summary:
    'A compare makes a stencil of the key colour, and four logic steps put the background through it, with no branch.',
  machines: ['oh'],
  plan({ picture, second, key: digits, tolerance }, cache) {
    const image = cache.get(picture);
    const background = cache.stretched(second, image);
    const key = range(3).map((plane) => Number.parseInt(digits.slice(2 * plane, 2 * plane + 2), 16));
    const steps = ['Stencil', ...Object.values(STEPS)].map((title) => ({ title, isStep: true }));
    return {
      before: [
        { title: 'Picture', picture: image },
        { title: 'Background', picture: background },
      ],
      width: image.width,
      height: image.height,
      tile: { width: 8, height: 1 },
      passes: [ALL_COLOURS],
      alpha: image,
      inputBytes: RESULT,
      fill(memory, tile) {
        for (const channel of ALL_COLOURS) {
          readBox(image, channel, tile, memory, IMAGE + 8 * channel);
          readBox(background, channel, tile, memory, BACKGROUND + 8 * channel);
        }
      },
      programs: [{ ...packedKey(key, tolerance), makes: [{ title: 'Result' }, ...steps], collect }],
      scalar: scalarKey(key, tolerance),
      lanes: unsigned(8),
    };
  },
};
