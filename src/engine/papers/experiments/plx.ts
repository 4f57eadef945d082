import { median } from 'd3-array';
import { numbered } from '../../assembler/dialect.ts';
import { Rng } from '../../bits/rng.ts';
import { range } from '../../bits/word.ts';
import { MACHINES, type Routine } from '../../images/kernel.ts';
import { MEDIAN } from '../../images/kernels/median.ts';
import { PADDING } from '../../images/kernels/padding.ts';
import { padPass } from '../../programs/padding.ts';
import { mapWork, type Work } from '../../turns.ts';
import { experiment, numberOf, type Row, type Verify } from '../experiment.ts';
import { planOf, ranOn } from './kernels.ts';
import { randomBytes, times, withSpeedUps } from './measuring.ts';

const [MASKS, COLUMN_MASKS] = [64, 128];

/** The steps of the PLX program, on one pixel at a time. It needs no transpose, since it loads single bytes. */
function branchFreePadding(): Routine {
  const [x, m, y] = ['x', 'm', 'y'].map((prefix) => numbered(prefix, 8));
  const steps = padPass(x, m, y).flatMap((line) => {
    const [, target] = /^paverage\.1 (\w+)/.exec(line) ?? [];
    return target ? ['padd.8 t,t,u', 'andi u,t,1', 'srli t,t,1', `or ${target},t,u`] : line;
  });
  const pass = (first: number, stride: number, firstMask: number) => [
    ...range(8).flatMap((at) => [
      `load.1 ${x[at]},R0,${first + at * stride}`,
      `load.1 ${m[at]},R0,${firstMask + at * stride}`,
    ]),
    ...steps,
    ...range(8).map((at) => `store.1 ${y[at]},R0,${first + at * stride}`),
  ];
  const columns = range(8).flatMap((column) => [
    ...pass(column, 8, MASKS + column),
    `store.1 g7,R0,${COLUMN_MASKS + column}`,
  ]);
  return { isa: 'plx', lines: [...columns, ...range(8).flatMap((row) => pass(8 * row, 1, COLUMN_MASKS))] };
}

type Line = (number | undefined)[];

/** A gap takes the average of its two borders, rounded to odd, or its only border. */
function paddedLine(line: Line): Line {
  const isInside = (pixel?: number) => pixel !== undefined;
  return line.map((_, at) => {
    const [before, after] = [line.slice(0, at + 1).findLast(isInside), line.slice(at).find(isInside)];
    if (before === undefined || after === undefined) return before ?? after;
    return ((before + after) >> 1) | ((before + after) & 1);
  });
}

function padding(inside: number, verify: Verify): Work<Row[]> {
  const rng = new Rng(1);
  // The object is the pixels that are nearest to one corner.
  const distance = (at: number) => Math.hypot(at % 8, 1.5 * (at >> 3));
  const object = range(64)
    .sort((one, other) => distance(one) - distance(other))
    .slice(0, inside);
  const pixels: Line = range(64).map((at) => (object.includes(at) ? rng.between(1, 255) : undefined));
  const columns = range(8).map((column) => paddedLine(range(8).map((row) => pixels[8 * row + column])));
  const expected = range(8).flatMap((row) => paddedLine(columns.map((column) => column[row])));
  const bytes = Uint8Array.from([
    ...pixels.map((pixel) => pixel ?? 0),
    ...pixels.map((pixel) => (pixel ? 255 : 0)),
  ]);
  const { programs, scalar } = planOf(PADDING, 'plx');
  const routines = [
    { name: 'Scalar, the same steps', routine: branchFreePadding() },
    { name: 'Scalar, with branches', routine: scalar },
    { name: MACHINES.plx.name, routine: programs[0], isProposed: true, quoted: '7.9' },
  ];
  return mapWork(routines, function* ({ routine, ...row }) {
    const machine = yield* ranOn(row.name, routine, bytes);
    verify(row.name, [...machine.memory.readBytes(0, 64)], expected);
    return { ...row, value: machine.instructions };
  });
}

/** Instructions for 16 pixels. */
function medians(verify: Verify): Work<Row[]> {
  const runs = [
    { machine: 'plx', isScalar: true },
    { machine: 'plx-32' },
    { machine: 'plx', quoted: '8.0' },
    { machine: 'plx-128', quoted: '16.0' },
  ] as const;
  return mapWork(runs, function* (own) {
    const {
      programs,
      scalar,
      tile: { width },
    } = planOf(MEDIAN, own.machine);
    const isScalar = 'isScalar' in own;
    const [name, bytes] = [
      isScalar ? 'Scalar, with branches' : MACHINES[own.machine].name,
      randomBytes(new Rng(1), 9 * width),
    ];
    const machine = yield* ranOn(name, isScalar ? scalar : programs[0], bytes);
    const around = (pixel: number) =>
      range(9).map((at) => bytes[(3 * Math.floor(at / 3) + 1) * width + pixel + (at % 3) - 1]);
    verify(
      name,
      [...machine.memory.readBytes(9 * width, width)],
      range(width).map((pixel) => median(around(pixel))),
    );
    return {
      name,
      value: (16 * machine.instructions) / width,
      isProposed: !isScalar,
      quoted: 'quoted' in own ? own.quoted : undefined,
    };
  });
}

export const PLX = experiment({
  paper: 'lee-plx-2002',
  claim:
    'A small set of subword instructions speeds up media kernels by about the number of lanes, at any word size.',
  printed:
    'Against a plain 64-bit RISC, padding is 7.9 times as fast. The median filter is 8.0 times as fast at 64 bits, and 16.0 at 128 (Table 4).',
  method:
    'Each kernel runs from memory to memory on seeded pixels, and is compared with plain code. Every instruction takes one cycle.',
  untested:
    'The DCT and the clip test have no scalar baseline here, and the comparison with IA-32 needs the authors’ programs.',
  controls: { inside: numberOf('Pixels of the block in the object', [32, 8, 56]) },
  *run({ inside }, verify) {
    const [padded, filtered] = [yield* padding(inside, verify), yield* medians(verify)];
    const gain = (rows: Row[], from: number, to: number) => times(rows[from].value / rows[to].value);
    return {
      measured: `Padding is ${gain(padded, 0, 2)} as fast as the same steps in scalar code, but ${gain(padded, 1, 2)} as fast as scalar code with branches. The median filter is ${gain(filtered, 0, 2)} as fast at 64 bits, and ${gain(filtered, 0, 3)} at 128.`,
      charts: [
        { title: 'Instructions to pad 8 × 8 pixels', rows: withSpeedUps(padded) },
        { title: 'Instructions for 16 medians', rows: withSpeedUps(filtered) },
      ],
      reason:
        'The gain depends on the baseline, which the paper does not print. Its figures are almost exactly the number of lanes, as they would be for the same steps on one pixel at a time. Scalar code with branches does less work in padding, since it visits only the gaps, and almost none in a block with no object. That is why the gain over a whole picture, on the Lanes page, is lower still. In the median filter it does more, since it has no minimum or maximum instruction.',
    };
  },
});
