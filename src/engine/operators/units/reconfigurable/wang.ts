import { fromLanes, range } from '../../../bits/word.ts';
import type { Builder } from '../../../circuits/builder.ts';
import { asNumber } from '../../../circuits/cells.ts';
import { type Block, HIGH } from '../../../circuits/circuit.ts';
import type { Sheet } from '../../../sheets/types.ts';
import { counted } from '../../../text/phrases.ts';
import { flag, total } from '../../lanewise.ts';
import { packed, valuesIn } from '../../operands.ts';
import {
  ACCUMULATOR_BITS,
  doubleMultiplier,
  HIGH_LANE,
  halfBlock,
  LANE_HUES,
  OPERAND_BITS,
  operandLanes,
  PRODUCT_BITS,
  productLanes,
  sizeIn,
} from '../../reconfigurable/wang.ts';
import { lanesOf } from '../../sizes.ts';
import type { Choices, Task, ToldBeat, Unit } from '../../unit.ts';
import { dotsPanel } from '../../view/dots.ts';
import { portRow, wordRow } from '../../view/rows.ts';
import type { Run } from '../../view/run.ts';
import { bitsPanel, datapathSheet, dotsSheet } from '../../view/sheets.ts';
import { factor, productsIn, readingOf, signInputs, signsIn, withOwnSigns } from './signed.ts';

const OPS = [
  { value: '8', label: 'Two 8 × 8' },
  { value: '4', label: 'Two 4 × 4' },
  { value: '18', label: '18 × 18' },
];
const PORTS =
  'mode is 0 for 18 bits, 1 for two lanes of 8 and 2 for two of 4. Lanes start at bits 0 and 10, with zeros between; a lane of 4 in b is extended to 6 bits.';
const sizeOf = ({ op }: Choices) => Number(op);
const controlsOf = (task: Task) => ({ mode: { 8: 1n, 4: 2n }[sizeOf(task)] ?? 0n, ...signInputs(task) });

/** One multiplier's operand, from its lanes' values. */
function wordFor(name: 'a' | 'b', size: number, values: bigint[]): bigint {
  return packed(
    values,
    operandLanes(size).map((lane) => (name === 'b' && size === 4 ? { ...lane, bits: 6 } : lane)),
  );
}

/** What lies outside the lanes' windows is dimmed, and the stages after their exit are left out. */
function matrixSheet(run: Run): Sheet {
  const size = sizeOf(run.task);
  const panel = dotsPanel(run);
  const lanes = productLanes(size);
  const [probe] = run.probes;
  const labels = (run.circuit.top.children.find(({ name }) => name === 'Booth rows') as Block).children.map(
    ({ signals: [{ bits }] }, row) => {
      const [minus, two, one] = bits.map(probe);
      return `r${row} ${one + two === 0 ? '0' : `${minus ? '−' : '+'}${one + 2 * two}`}`;
    },
  );
  const stages = panel.levels.slice(0, { 4: 2, 8: 3 }[size] ?? 4).map((level, stage) => {
    const rowsInLane = level.rows.length >> 1;
    const isInWindow = (row: number, column: number) => {
      const offset = column - (row < rowsInLane ? 0 : HIGH_LANE);
      return (
        row < 2 * rowsInLane &&
        offset >= 0 &&
        offset < lanes[0].bits &&
        (size === 8 || row % rowsInLane < 3 - stage)
      );
    };
    const windows = level.rows.map((cells, row) =>
      Array.from(cells, (_, column) => (isInWindow(row, column) ? '*' : ' ')).join(''),
    );
    return {
      ...level,
      labels: stage === 0 ? labels : undefined,
      marked: level.marked ?? (size === OPERAND_BITS ? undefined : windows),
    };
  });
  const exit = panel.levels[panel.levels.length - 1];
  const hues = exit.rows.map(() =>
    range(PRODUCT_BITS).map(
      (column) => LANE_HUES[lanes.findIndex(({ from, bits }) => column >= from && column < from + bits)],
    ),
  );
  const sheet = dotsSheet(run, { ...panel, levels: [...stages, { ...exit, hues }] });
  return {
    ...sheet,
    hint: 'Each row has its Booth digit beside it. What lies outside a lane’s window is dimmed.',
  };
}

const USUAL_LANES: Record<string, Record<'a' | 'b', string>> = {
  8: { a: '0x2007F', b: '0x3FCC3' },
  4: { a: '0x02007', b: '0x03C0B' },
  18: { a: '0x20001', b: '0x3FFFF' },
};

export const DOUBLE_MULTIPLIER: Unit = {
  id: 'wang-multiplier',
  title: 'Two products in one tree',
  summary:
    'The ten Booth rows of an 18 × 18 multiplier are shared between two multiplicands, whose products leave the tree before they can mix.',
  ...withOwnSigns(OPERAND_BITS),
  ops: OPS,
  operands: (['a', 'b'] as const).map((name) =>
    factor(name, ({ op }) => USUAL_LANES[op][name], { lanes: (choices) => operandLanes(sizeOf(choices)) }),
  ),
  examples: [
    { title: 'An unsigned b lights row 4', edit: { signs: 'su' } },
    { title: 'Unsigned, without row 4', edit: { signs: 'su', forced: 'Row 4=0' } },
  ],
  ports: `${PORTS} Each product has twice its lane’s bits and one more, at an end of y. The bit above the low one is junk.`,
  make(c) {
    const [mode, sa, sb] = [c.controls('mode', 2), c.control('sa'), c.control('sb')];
    const [a, b] = [sa, sb].map((sign, place) =>
      c.input(
        'ab'[place],
        OPERAND_BITS,
        readingOf((probe) => operandLanes(sizeIn(mode, probe)), sign),
      ),
    );
    c.output(
      'y',
      doubleMultiplier(c, { a, b, sa, sb }, mode, true),
      readingOf((probe) => productLanes(sizeIn(mode, probe)), sa, sb),
    );
  },
  beats(task) {
    const size = sizeOf(task);
    const [a, b] = (['a', 'b'] as const).map((name) =>
      wordFor(name, size, valuesIn(task[name], operandLanes(size), signsIn(task)[name])),
    );
    const lanes = productLanes(size);
    const ignored = size === OPERAND_BITS ? undefined : { y: 1n << BigInt(lanes[0].bits) };
    return [
      {
        inputs: { a, b, ...controlsOf(task) },
        expected: { y: packed(productsIn(task, operandLanes(size)), lanes) },
        ignored,
      },
    ];
  },
  picture: matrixSheet,
};

const VECTOR_BITS = 256;
const vectorLanes = (choices: Choices) =>
  lanesOf(VECTOR_BITS, sizeOf(choices)).slice(0, sizeOf(choices) === OPERAND_BITS ? 8 : 32);

function usualVector(name: 'a' | 'b', choices: Choices): string {
  const lanes = vectorLanes(choices);
  const values = lanes.map((_, lane) => (name === 'a' ? 40503 * lane - 77 : 113 - 9973 * lane));
  return valuesIn(packed(values, lanes), lanes, signsIn(choices)[name]).join(' ');
}

/** A dot product, with as many terms in each cycle as the multipliers take. */
function dotProductBeats(task: Task, multipliers: number, latency: number): ToldBeat[] {
  const [size, lanes] = [sizeOf(task), vectorLanes(task)];
  const inEach = operandLanes(size).length;
  const terms = multipliers * inEach;
  const [cycles, products] = [lanes.length / terms, productsIn(task, lanes).reverse()];
  function wordsOf(name: 'a' | 'b', cycle: number): bigint {
    const values = valuesIn(task[name], lanes, signsIn(task)[name])
      .reverse()
      .slice(cycle * terms);
    return fromLanes(
      range(multipliers).map((index) =>
        wordFor(name, size, values.slice(index * inEach, (index + 1) * inEach)),
      ),
      OPERAND_BITS,
    );
  }
  return range(cycles + latency).map((cycle) => ({
    inputs: { a: wordsOf('a', cycle), b: wordsOf('b', cycle), clear: flag(cycle === 0), ...controlsOf(task) },
    story: cycle < cycles ? `${counted(terms, 'pair')} of ${size} bits go in` : 'the pipeline drains',
    expected:
      cycle >= latency
        ? { y: BigInt.asUintN(ACCUMULATOR_BITS, total(products.slice(0, (cycle - latency + 1) * terms))) }
        : undefined,
  }));
}

function blockPorts(c: Builder, multipliers: number) {
  const [mode, sa, sb, clears] = [
    c.controls('mode', 2),
    c.control('sa'),
    c.control('sb'),
    c.control('clear'),
  ];
  const lanes = (size: number) =>
    range(multipliers).flatMap((index) =>
      operandLanes(size).map(({ from, bits }) => ({ from: from + index * OPERAND_BITS, bits })),
    );
  const [a, b] = [sa, sb].map((sign, place) =>
    c.input(
      'ab'[place],
      multipliers * OPERAND_BITS,
      readingOf((probe) => lanes(sizeIn(mode, probe)), sign),
    ),
  );
  return { a, b, sa, sb, mode, clears };
}

function blockSheet(run: Run): Sheet {
  const sheet = datapathSheet(run, []);
  const sums = run.circuit.rows.slice(0, 2).map((row) => ({ ...wordRow(run, row), showsValues: true }));
  return {
    ...sheet,
    panels: [sheet.panels[0], [bitsPanel('The packed sums, and the result', [...sums, portRow(run, 'y')])]],
    opensAt: run.trace ? undefined : run.circuit.rows.length > 2 ? 1 : 2,
    hint: 'Packed products are added uncut. The guard bits between the lanes catch their carries.',
  };
}

const TOTAL = asNumber(ACCUMULATOR_BITS, HIGH);

function block(id: string, variant: string, multipliers: number, latency: number, make: Unit['make']): Unit {
  return {
    id,
    variant,
    title: 'DSP block',
    summary:
      'Four such multipliers, two adders and an accumulator are half a block. At 8 or 4 bits, a whole one does 16 multiply-accumulates in a cycle.',
    ...withOwnSigns(OPERAND_BITS),
    ops: OPS,
    operands: (['a', 'b'] as const).map((name) =>
      factor(name, (choices) => usualVector(name, choices), {
        width: VECTOR_BITS,
        lanes: vectorLanes,
        label: `The vector ${name}`,
      }),
    ),
    ports: `a and b hold ${multipliers} operands of 18 bits. ${PORTS} y is the sum since clear, ${latency} cycles later.`,
    rate: (task) => ({ products: multipliers * operandLanes(sizeOf(task)).length, bits: sizeOf(task) }),
    make,
    beats: (task) => dotProductBeats(task, multipliers, latency),
    picture: blockSheet,
  };
}

export const DSP_BLOCKS: Unit[] = [
  block('wang-half-block', 'Half a block', 4, 2, (c) => c.output('y', halfBlock(c, blockPorts(c, 4)), TOTAL)),
  block('wang-block', 'A whole block, with its optional registers', 8, 4, (c) => {
    const ports = blockPorts(c, 8);
    const half = (index: number) => {
      const [a, b] = [ports.a, ports.b].map((bus) =>
        bus.slice(4 * index * OPERAND_BITS, 4 * (index + 1) * OPERAND_BITS),
      );
      return { ...ports, a, b, isRegistered: true };
    };
    const chain = c.unit('First half', TOTAL, () => halfBlock(c, half(0)));
    const sum = c.unit('Second half', TOTAL, () => halfBlock(c, { ...half(1), chain }));
    c.output(
      'y',
      c.unit('Output register', TOTAL, () => c.delayed(sum)),
      TOTAL,
    );
  }),
];
