import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { asNumber, isGreater, prefixSum, resized } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW } from '../../circuits/circuit.ts';
import { lastTwo, reduceRows } from '../../circuits/counters.ts';
import type { BoardsPanel } from '../../sheets/boards.ts';
import type { Sheet } from '../../sheets/types.ts';
import { stageRegister } from '../khan/pipelines.ts';
import { lanewise, magnitude, oneBeat, total } from '../lanewise.ts';
import { lanesOf } from '../sizes.ts';
import type { Task, Unit } from '../unit.ts';
import { dotsPanel, levelSteps } from '../view/dots.ts';
import { portRow } from '../view/rows.ts';
import type { Run } from '../view/run.ts';
import { bitsPanel, datapathSheet } from '../view/sheets.ts';
import { summaryOf } from '../view/telling.ts';
import { streamed, timelineOf } from './streams.ts';

/** The SAD unit of Vassiliadis, Juurlink and Hakkennes (2000), which takes no absolute value at all. */

const PAIRS = 16;
const FORMAT = { width: 8 * PAIRS, sizes: [8] };
const USUAL = {
  a: '95 30 115 10 200 201 64 0 255 17 88 140 33 250 7 129',
  b: '35 191 50 47 200 13 90 255 0 20 80 141 66 128 9 127',
};

/**
 * Inverting the smaller byte of a pair makes their sum |a − b| + 255. One more for each pair makes the surplus a
 * power of two, which falls off the top. With `isPipelined`, registers end each of the three steps.
 */
export function sadUnit(c: Builder, pairs: number, isPipelined = false): void {
  const width = 8 + Math.log2(pairs);
  const bytes = () => ({ lanes: lanesOf(8 * pairs, 8), isSigned: false });
  const [a, b] = ['a', 'b'].map((name) => c.input(name, 8 * pairs, bytes));
  const staged = (name: string, bits: Bus, reading = asNumber(width)) =>
    isPipelined ? stageRegister(c, name, { bits }, reading).bits : bits;
  const byteOf = (bus: Bus, index: number) => bus.slice(8 * index, 8 * index + 8);

  const passed = c.block('Invert the smaller', () => {
    const results = range(pairs).map((pair) =>
      c.block(`Pair ${pair}`, () => {
        const [first, second] = [byteOf(a, pair), byteOf(b, pair)];
        const isBelow = c.block('Carry of ~a + b', () => isGreater(c, second, first));
        return c.block('Inverters', () => [
          first.map((net) => c.xor(net, isBelow)),
          second.map((net) => c.xor(net, c.not(isBelow))),
        ]);
      }),
    );
    return ['a', 'b'].map((name, which) =>
      c.label(
        name,
        results.flatMap((pair) => pair[which]),
        bytes,
      ),
    );
  });
  const held = passed.map((bits, which) => staged(`Bytes of ${'ab'[which]}`, bits, bytes));
  const constant = range(width).map((bit) => (2 ** bit === pairs ? HIGH : LOW));
  const rows = [
    ...range(pairs)
      .reverse()
      .flatMap((pair) => held.map((bits) => resized(byteOf(bits, pair), width))),
    constant,
  ];
  const levels = c.block(`${rows.length} rows to 2`, () => {
    const made = reduceRows(c, rows);
    for (const [index, row] of lastTwo(made).entries())
      c.label(['sums', 'carries'][index], row, asNumber(width));
    return made;
  });
  const [sums, carries] = lastTwo(levels).map((row, index) => staged(['Sums', 'Carries'][index], row));
  c.output(
    'y',
    staged(
      'Result',
      c.unit('Adder', asNumber(width), () => prefixSum(c, sums, carries)),
    ),
    asNumber(width),
  );
  if (isPipelined) return;
  const hues = rows.map((_, row) => new Array(width).fill(row < 2 * pairs ? (row >> 1) / pairs : undefined));
  const tells = `The smaller byte of each pair is inverted, so that the two add up to |a − b| + 255. A last row holds ${pairs}.`;
  c.levels.push(
    ...levels.map((level, index) => ({
      name: `Level ${index}`,
      rows: level.map((bits) => ({ bits })),
      ...(index === 0 && { hues, tells }),
    })),
  );
}

const sadOf = (task: Pick<Task, 'a' | 'b' | 'lanes' | 'isSigned'>) =>
  total(lanewise(task, (a, b) => magnitude(a - b)));

/** The bytes that the gates pass on are the first level's rows. */
function pairsPanel({ task, circuit, probes: [probe] }: Run): BoardsPanel {
  const passed = circuit.levels[0].rows.map(({ bits }) =>
    bits.reduce((sum, net, bit) => sum + (probe(net) << bit), 0),
  );
  const given = [task.a, task.b].map((word) =>
    range(PAIRS).map((pair) => Number((word >> BigInt(8 * (PAIRS - 1 - pair))) & 255n)),
  );
  const cells = range(2 * PAIRS).map((row) => ({
    text: String(given[row % 2][row >> 1]),
    hue: (row >> 1) / PAIRS,
  }));
  const results = cells.map((cell, row) =>
    cell.text === String(passed[row]) ? cell : { text: String(passed[row]), shade: 40 },
  );
  const shape = { top: 0, columns: 2, rows: PAIRS, cellWidth: 2 };
  return {
    kind: 'boards',
    title: 'The pairs',
    boards: [
      { ...shape, name: 'a and b', left: 0, cells },
      { ...shape, name: 'Passed on', left: 5, cells: results },
    ],
    frames: [],
    legend: [{ name: 'Inverted: 255 − x', shade: 40 }],
  };
}

function picture(run: Run): Sheet {
  const dots = dotsPanel(run);
  const steps = [...levelSteps(run, dots), { sentence: summaryOf(run), time: Infinity }];
  return {
    panels: [
      [pairsPanel(run), dots],
      [bitsPanel('The result, without the surplus of 4096', [portRow(run, 'y')])],
    ],
    shares: [0.4, 0.6],
    steps: steps.map((step, frame) => ({ ...step, frame })),
    opensAt: run.trace ? undefined : 0,
    hint: 'Play to add up the rows. Click a bit of the result to trace it.',
  };
}

const COMMON = { title: 'Carry-save SAD of 16 pairs', format: FORMAT, signs: ['unsigned'] } as const;

export const STREAMED_SADS: Unit[] = [
  {
    ...COMMON,
    id: 'csi-sad',
    variant: 'As one circuit',
    summary:
      'No absolute value is taken. The smaller byte of each pair is inverted, and one tree adds all 32 bytes and a constant.',
    operands: (['a', 'b'] as const).map((name) => ({ name, usual: USUAL[name] })),
    examples: [
      { title: 'The largest sum', edit: { a: `0x${'FF'.repeat(PAIRS)}`, b: '0' } },
      { title: 'Equal blocks', edit: { a: USUAL.a, b: USUAL.a } },
    ],
    make: (c) => sadUnit(c, PAIRS),
    beats: (task) => oneBeat(FORMAT, task, [sadOf(task)], [{ from: 0, bits: 12 }]),
    picture,
  },
  {
    ...COMMON,
    id: 'csi-sad-pipeline',
    variant: 'In three cycles',
    summary: 'The same gates, with a register after the inverters, the tree and the adder.',
    stream: {
      usual: [`${USUAL.a} | ${USUAL.b}`, `0x${'FF'.repeat(PAIRS)} 0`, `${USUAL.b} | ${USUAL.b}`].join('\n'),
    },
    make: (c) => sadUnit(c, PAIRS, true),
    beats: (task) =>
      streamed(
        task.words.map(({ a, b }) => ({ a, b })),
        task.words.map((word) => ({ y: sadOf({ ...task, ...word }) })),
        { a: 0n, b: 0n },
        (index) => `section ${index + 1}`,
      ),
    picture: (run) => datapathSheet(run, [timelineOf(run, (_, index) => String(index + 1))]),
  },
];
