import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { asNumber, isGreater, prefixSum, resized } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW } from '../../circuits/circuit.ts';
import { lastTwo, reduceRows } from '../../circuits/counters.ts';
import { distancesIn, oneVector, total } from '../lanewise.ts';
import { stageRegister } from '../pipelines/gates.ts';
import { pipelinedVectors } from '../pipelines/units.ts';
import { lanesOf } from '../sizes.ts';
import type { Unit } from '../unit.ts';

/** The SAD unit of Vassiliadis, Juurlink and Hakkennes (2000), which takes no absolute value at all. */

export const PAIRS = 16;
const FORMAT = { width: 8 * PAIRS, sizes: [8] };
export const DEFAULT_BLOCKS = {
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
  const [a, b] = c.operands(8 * pairs, bytes);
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
  const sad = c.unit('Adder', asNumber(width), () => prefixSum(c, sums, carries));
  c.output('y', staged('Result', sad), asNumber(width));
  if (isPipelined) return;
  const groups = rows.map((_, row) => new Array(width).fill(row < 2 * pairs ? row >> 1 : undefined));
  const description = `The smaller byte of each pair is inverted, so that the two add up to |a − b| + 255. A last row holds ${pairs}.`;
  c.recordLevels(levels, { groups, description });
}

const COMMON = { title: 'Carry-save SAD of 16 pairs', format: FORMAT, signs: ['unsigned'] } as const;

export const CARRY_SAVE_SADS: Unit[] = [
  {
    ...COMMON,
    id: 'csi-sad',
    variant: 'Combinational',
    summary:
      'No absolute value is taken. The smaller byte of each pair is inverted, and one carry-save adder tree adds all 32 bytes and a constant.',
    operands: (['a', 'b'] as const).map((name) => ({ name, defaultValue: DEFAULT_BLOCKS[name] })),
    make: (c) => sadUnit(c, PAIRS),
    testVectors: (task) => oneVector(FORMAT, task, [total(distancesIn(task))], [{ from: 0, bits: 12 }]),
  },
  {
    ...COMMON,
    id: 'csi-sad-pipeline',
    variant: 'Pipelined, in three cycles',
    summary:
      'The gates of the unit for the sum of absolute differences, with a register after the inverters, the tree and the adder.',
    stream: {
      defaultValue: [
        `${DEFAULT_BLOCKS.a} | ${DEFAULT_BLOCKS.b}`,
        `0x${'FF'.repeat(PAIRS)} 0`,
        `${DEFAULT_BLOCKS.b} | ${DEFAULT_BLOCKS.b}`,
      ].join('\n'),
    },
    make: (c) => sadUnit(c, PAIRS, true),
    testVectors: (task) =>
      pipelinedVectors(
        task.words.map(({ a, b }) => ({ a, b })),
        task.words.map((word) => ({ y: total(distancesIn({ ...task, ...word })) })),
        { a: 0n, b: 0n },
        (index) => `word ${index + 1}`,
      ),
  },
];
