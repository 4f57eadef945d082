import { range } from '../../../bits/word.ts';
import type { Builder } from '../../../circuits/builder.ts';
import type { Bus, Net, Probe } from '../../../circuits/circuit.ts';
import type { Span } from '../../../lanes/types.ts';
import type { BarsPanel, BitRow, GridPanel, Sheet } from '../../../sheets/types.ts';
import { packed } from '../../operands.ts';
import {
  CONTROL_TABLE,
  CONTROLS,
  fourMacros,
  type Operation,
  PRECISIONS,
} from '../../reconfigurable/perri.ts';
import { twoNarrowMacros, twoWideMacros } from '../../reconfigurable/perriHalves.ts';
import { lanesOf } from '../../sizes.ts';
import type { Choices, Task, ToldBeat, Unit } from '../../unit.ts';
import { diagramOf } from '../../view/diagram.ts';
import { portRow, wordRow } from '../../view/rows.ts';
import type { Run } from '../../view/run.ts';
import { bitsPanel, blocksSheet, cycleSteps, hasClock } from '../../view/sheets.ts';
import { factor, productsIn, readingOf, signInputs, wholeLane, withOwnSigns } from './signed.ts';

const WIDTH = 32;
const LABELS = ['32 × 32', '32 × 16', 'Two 16 × 16', '8 × 8'];
const precIn = ({ op }: Pick<Choices, 'op'>) => PRECISIONS.indexOf(op as (typeof PRECISIONS)[number]);

interface Design {
  id: string;
  variant: string;
  /** How many products of bytes it makes at once. */
  bytes: 2 | 4;
  /** For each precision: the cycles until its result, and those for which it holds the inputs. */
  latencies: number[];
  cycles?: number[];
  make: (
    c: Builder,
    operation: Operation,
    readingFor: Parameters<typeof twoWideMacros>[2],
  ) => ReturnType<typeof twoWideMacros>;
}

function lanesAt({ bytes }: Design, prec: number): Record<'a' | 'b' | 'y', Span[]> {
  if (prec < 2) return { a: wholeLane(WIDTH), b: wholeLane(WIDTH >> prec), y: wholeLane(2 * WIDTH) };
  const count = prec === 2 ? 2 : bytes;
  const operand = range(count).map((lane) => ({ from: (lane * WIDTH) / count, bits: prec === 2 ? 16 : 8 }));
  return { a: operand, b: operand, y: lanesOf(2 * WIDTH, (2 * WIDTH) / count) };
}

const productsPerCycle = (design: Design, prec: number) =>
  lanesAt(design, prec).y.length / (design.cycles?.[prec] ?? 1);

/** Where results cannot collide, the other precisions go first on the same operands, to show that each cycle may have its own. */
function beatsOf(design: Design, task: Task): ToldBeat[] {
  const { latencies, cycles } = design;
  const chosen = precIn(task);
  const isMixed = latencies[chosen] === 1 || cycles !== undefined;
  const order = isMixed ? [...range(4).filter((prec) => prec !== chosen), chosen] : [chosen];
  const beats: ToldBeat[] = [];
  const results = order.map((prec) => {
    const [{ a, b, y }, due] = [lanesAt(design, prec), beats.length + latencies[prec]];
    for (const turn of range(cycles?.[prec] ?? 1))
      beats.push({
        inputs: { a: task.a, b: task.b, prec: BigInt(prec), valid: 1n, ...signInputs(task) },
        story:
          turn > 0
            ? 'the operands stay, for their cross products'
            : `the operands go in as ${LABELS[prec].toLowerCase()}`,
      });
    return { due, y: packed(productsIn(task, a, b), y) };
  });
  for (const { due, y } of results) {
    while (beats.length <= due)
      beats.push(
        isMixed
          ? { inputs: { ...beats[beats.length - 1].inputs, valid: 0n }, story: 'the last operands stay' }
          : { inputs: {}, story: 'nothing more goes in' },
      );
    beats[due].expected = { y };
  }
  return beats;
}

function controlTable({ beats, circuit, probes }: Run): GridPanel {
  const levelOf = (name: string, probe: Probe) =>
    probe(circuit.named.find((gate) => gate.name === name)?.net ?? 0);
  function cellAt(prec: number, column: number, cycle: number) {
    const entry = CONTROL_TABLE[prec][column];
    if (BigInt(prec) !== beats[cycle].inputs.prec || entry === 'X') return { text: entry };
    return {
      text: entry.length > 1 ? `${entry} ${levelOf(CONTROLS[column], probes[cycle])}` : entry,
      hue: 0.75,
    };
  }
  const frames = beats.map((_, cycle) =>
    CONTROLS.map((name, column) => ({
      name,
      cells: PRECISIONS.map((_, prec) => cellAt(prec, column, cycle)),
    })),
  );
  return {
    kind: 'grid',
    title: 'Table I',
    headings: PRECISIONS.map((name) => name.replace('x', '×')),
    frames,
  };
}

/** Each byte of b with its ninth bit, which has a hue of its own. */
function extendedRow(run: Run): BitRow {
  const row = wordRow(run, run.circuit.rows[0]);
  const lanes = range(4).flatMap((byte) => [
    { from: 9 * byte, bits: 8, text: `for M${4 - byte}`, hue: 0.6 },
    { from: 9 * byte + 8, bits: 1, text: '', hue: 0.1 },
  ]);
  return {
    ...row,
    name: 'S9E(b)',
    showsValues: true,
    frames: row.frames.map(({ digits }) => ({ digits, lanes })),
  };
}

function rateBars(prec: number, ours: Design): BarsPanel {
  const bars = DESIGNS.slice(1, 4).map((design) => {
    const value = productsPerCycle(design, prec);
    return {
      name: design.variant,
      value,
      text: String(value),
      isOurs: design.variant.startsWith(ours.variant.split(',')[0]),
      press: { label: `Open ${design.variant}`, edit: { unit: design.id, forced: '', path: '' } },
    };
  });
  return { kind: 'bars', title: 'Products in a cycle', frames: [bars], most: 4 };
}

function sheetOf(design: Design, run: Run): Sheet {
  const hasTable = design.bytes === 4;
  const steps = hasClock(run)
    ? cycleSteps(run)
    : blocksSheet({ ...run, task: { ...run.task, setup: { ...run.task.setup, path: '' } } }).steps;
  const rates = { ...rateBars(precIn(run.task), design), isExtra: true };
  return {
    panels: [
      [diagramOf(run, '', 'data'), ...(hasTable ? [{ ...controlTable(run), isExtra: true }] : [])],
      [...(hasTable ? [bitsPanel('The bytes of b', [extendedRow(run)])] : []), rates],
      [bitsPanel('The result', [portRow(run, 'y')])],
    ],
    shares: hasTable ? [0.72, 0.28] : undefined,
    steps,
    // A deep pipeline has drained by its last cycle, and opens with its first word still inside.
    opensAt: design.latencies[0] > 2 && !run.trace ? 0 : undefined,
    hint: `Parts that this precision does not use are dimmed.${hasTable ? ' A byte’s ninth bit, in orange, copies a sign only at the top of a lane.' : ''}`,
  };
}

const DESIGNS: Design[] = [
  {
    id: 'perri-multiplier',
    variant: '32 × 9, with no registers',
    bytes: 4,
    latencies: [0, 0, 0, 0],
    make: (c, operation, reading) => fourMacros(c, operation, 'none', reading),
  },
  {
    id: 'perri-32x9',
    variant: '32 × 9',
    bytes: 4,
    latencies: [1, 1, 1, 1],
    make: (c, operation, reading) => fourMacros(c, operation, 'two stages', reading),
  },
  { id: 'perri-32x17', variant: '32 × 17', bytes: 2, latencies: [1, 1, 1, 1], make: twoWideMacros },
  {
    id: 'perri-16x17',
    variant: '16 × 17',
    bytes: 2,
    latencies: [2, 1, 1, 1],
    cycles: [2, 1, 1, 1],
    make: twoNarrowMacros,
  },
  {
    id: 'perri-32x9-deep',
    variant: '32 × 9, deeply pipelined',
    bytes: 4,
    latencies: [8, 8, 7, 6],
    make: (c, operation, reading) => fourMacros(c, operation, 'deep', reading),
  },
];

function unitOf(design: Design): Unit {
  const { id, variant, latencies } = design;
  const lanesOfPort = (name: 'a' | 'b' | 'y', prec: Bus) => (probe: Probe) =>
    lanesAt(design, probe(prec[0]) + 2 * probe(prec[1]))[name];
  return {
    id,
    variant,
    title: 'Variable precision',
    summary:
      'Fixed multipliers, extenders and multiplexers give one wide product or several narrow ones, as each instruction asks.',
    ...withOwnSigns(WIDTH),
    ops: PRECISIONS.map((value, prec) => ({
      value,
      label: prec < 3 ? LABELS[prec] : `${design.bytes === 4 ? 'Four' : 'Two'} ${LABELS[prec]}`,
    })),
    operands: (['a', 'b'] as const).map((name) =>
      factor(name, { a: '0x80FF7F02', b: '0xFF80C3FE' }[name], {
        lanes: (choices) => lanesAt(design, precIn(choices))[name],
      }),
    ),
    rivals: latencies[0] > 0 ? DESIGNS.slice(1).map((own) => own.id) : undefined,
    examples:
      design.bytes === 4
        ? [
            { title: 'Four products of bytes', edit: { op: '8x8' } },
            {
              title: 'Unsigned, with every sign copied',
              edit: { signs: 'uu', a: '0xFFFFFFFF', b: '0xFFFFFFFF', forced: 'Sign flags=0' },
            },
          ]
        : [],
    ports: `prec is 0 for 32 * 32, 1 for 32 * 16, 2 for two of 16 * 16, and 3 for bytes. Their results come after ${latencies.join(', ')} cycles.`,
    rate: (task) => ({
      products: productsPerCycle(design, precIn(task)),
      bits: lanesAt(design, precIn(task)).b[0].bits,
    }),
    make(c) {
      const [prec, sa, sb] = [c.controls('prec', 2), c.control('sa'), c.control('sb')];
      const [a, b] = [
        c.input('a', WIDTH, readingOf(lanesOfPort('a', prec), sa)),
        c.input('b', WIDTH, readingOf(lanesOfPort('b', prec), sb)),
      ];
      const { y, reading } = design.make(c, { a, b, sa, sb, prec }, (later: Bus, isSigned: Net) =>
        readingOf(lanesOfPort('y', later), isSigned),
      );
      c.output('y', y, reading);
    },
    beats: (task) => beatsOf(design, task),
    picture: (run) => sheetOf(design, run),
  };
}

export const VARIABLE_PRECISION = DESIGNS.map(unitOf);
