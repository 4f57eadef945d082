import { numbered } from '../assembler/dialect.ts';
import { shuffled } from '../bits/rng.ts';
import { fromLanes } from '../bits/word.ts';
import { CLIP_TEST, clipInputs } from '../programs/clipTest.ts';
import { CONSTANTS, type ConstantId, dctBlock, dctPass, ON_PLX, timesConstant } from '../programs/dct.ts';
import { packed, type Variant, variant } from '../programs/listing.ts';
import { medianNetwork, medianRegister, PIXELS } from '../programs/median.ts';
import { padBlock, padPass } from '../programs/padding.ts';
import { letteredInputs, MIXES, matrixOf, transposeMatrix } from '../programs/transpose.ts';
import type { Sample } from './sample.ts';

/** The kernels of Lee, Fiskiran, Shi and Yang (2002). */

const HALFWORDS = { isa: 'plx', display: { shownAs: 'signed', lane: 16 } } as const;
const BYTES = { isa: 'plx', display: { shownAs: 'unsigned', lane: 8 } } as const;
const WIDTHS = [64, 32, 128];

function seededWords(names: string[], width: number, laneBits: number): Record<string, bigint> {
  const pixels = shuffled(256, 5).map(BigInt);
  const lanes = width / laneBits;
  return Object.fromEntries(
    names.map((name, word) => [
      name,
      fromLanes(pixels.slice(word * lanes, (word + 1) * lanes).reverse(), laneBits),
    ]),
  );
}

function atWidth(width: number, lines: string[], ...inputs: (string | Record<string, bigint>)[]): Variant {
  const entries = inputs.flatMap((given) =>
    typeof given === 'string'
      ? given
      : Object.entries(given).map(([name, value]) => `${name} = 0x${value.toString(16).toUpperCase()}`),
  );
  return variant(`${width} bits`, [`.width ${width}`, ...lines], ...entries);
}

function transposing(width: number, elementBits: number): Variant {
  const [from, to] = ['x', 'y'].map((prefix) => matrixOf(prefix, 8, (8 * elementBits) / width));
  const listing = atWidth(
    width,
    transposeMatrix(from, to, { mix: MIXES.plx, elementBits }),
    ...letteredInputs(from),
  );
  return { ...listing, name: `${elementBits === 8 ? 'Bytes' : 'Halfwords'}, ${width} bits` };
}

function median(width: number, dropsUnused: boolean): Variant {
  const halves = medianNetwork(dropsUnused);
  const lines = [`# The medians end in ${medianRegister(halves)}`, ...halves.map(({ line }) => line)];
  const listing = atWidth(width, lines, seededWords(PIXELS, width, 8));
  return dropsUnused ? { ...listing, name: 'Without unused results' } : listing;
}

/** A ring with a hole, whose leftmost column has only the pixels 10 and 21. */
function paddingInputs(): Record<string, bigint> {
  const rows = [
    '00000000',
    '10110000',
    '00111100',
    '00100100',
    '10100100',
    '00111000',
    '00010000',
    '00000000',
  ];
  const entries = rows.flatMap((row, line) => {
    const masks = Array.from(row, (inside) => 255 * Number(inside));
    const pixels = masks.map(
      (mask, column) => mask & (column === 0 ? 10 + 11 * Number(line > 1) : 20 * column + 9 * line),
    );
    return [
      [`x${line}`, packed(8, ...pixels)],
      [`m${line}`, packed(8, ...masks)],
    ];
  });
  return Object.fromEntries(entries);
}

function triangle(name: string, ...xs: number[]): Variant {
  const vertices = xs.map((x, at) => ({ x, y: 40 * at - 40, z: 10, w: 100 }));
  return variant(
    name,
    CLIP_TEST.map(({ text }) => text),
    ...clipInputs(vertices),
  );
}

export const PLX_SAMPLES: Sample[] = [
  {
    ...BYTES,
    id: 'plx-median',
    title: 'Median of nine',
    summary:
      'A sorting network of pmin and pmax. The same listing gives 4, 8 or 16 medians, by the width of the word.',
    variants: () => [...WIDTHS.map((width) => median(width, false)), median(64, true)],
  },
  {
    ...HALFWORDS,
    id: 'plx-constants',
    title: 'DCT constants',
    summary: 'R2 = c × R1, by shifts and adds. The paper lists c1 and c2; the other two are ours.',
    variants: () =>
      (Object.keys(CONSTANTS) as ConstantId[]).map((id) =>
        variant(`${id} = ${CONSTANTS[id].value.toFixed(5)}`, timesConstant(id), {
          R1: packed(16, 256, 1000, -1000, 32767),
        }),
      ),
  },
  {
    ...HALFWORDS,
    id: 'plx-dct',
    title: 'DCT of eight points',
    summary: 'From x0…x7 to y0…y7, with a transform in each lane.',
    variants() {
      const samples = [100, -50, 30, 80, -120, 7, 64, -1].map((sample, at) => [
        `x${at}`,
        packed(16, sample, 100, 10 * at, at % 2 ? 50 : -50),
      ]);
      return [
        variant('AAN', dctPass(ON_PLX, numbered('x', 8), numbered('y', 8)), Object.fromEntries(samples)),
      ];
    },
  },
  {
    ...HALFWORDS,
    id: 'plx-dct-block',
    title: 'DCT of 8 × 8',
    summary:
      'A pass, a transpose and a pass, from the x registers to the y registers. A wider word does more columns at once.',
    variants: () =>
      WIDTHS.map((width) => {
        const { lines, samples } = dctBlock(width, false);
        return atWidth(width, lines, seededWords(samples.flat(), width, 16));
      }),
  },
  {
    id: 'plx-transpose',
    isa: 'plx',
    title: 'Transpose 8 × 8',
    summary: 'Three rounds of mixes where a row fits in a register, from the x registers to the y registers.',
    variants: () => [transposing(64, 8), transposing(128, 16), transposing(64, 16)],
  },
  {
    ...BYTES,
    id: 'plx-padding',
    title: 'Pixel padding',
    summary:
      'Fills the pixels outside an object from its border, with no branch. A pass ends in y0…y7, and the whole block in x0…x7.',
    variants: () => [
      variant('One pass', padPass(numbered('x', 8), numbered('m', 8), numbered('y', 8)), paddingInputs()),
      variant('The whole block', padBlock(false), paddingInputs()),
    ],
  },
  {
    id: 'plx-clip-test',
    isa: 'plx',
    display: { shownAs: 'signed', lane: 32 },
    title: 'Triangle clip test',
    summary:
      'Several compares write one pair of predicates. R1 ends as 0 to accept, 1 to clip or 2 to discard.',
    variants: () => [
      triangle('Across an edge', 20, 150, 60),
      triangle('Inside', 20, -50, 60),
      triangle('Outside', 120, 150, 160),
    ],
  },
];
