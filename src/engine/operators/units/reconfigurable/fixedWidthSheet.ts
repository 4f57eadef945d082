import { Dice } from '../../../bits/dice.ts';
import { range } from '../../../bits/word.ts';
import { withForced } from '../../../circuits/circuit.ts';
import { meanToggles } from '../../../circuits/measure.ts';
import { VECTORS } from '../../../circuits/simulate.ts';
import { spelt } from '../../../lanes/arithmetic.ts';
import type { BarsPanel, DotsPanel, HistogramPanel, MapPanel, Sheet } from '../../../sheets/types.ts';
import { MODULE_HUES } from '../../reconfigurable/fixedWidth.ts';
import { circuitOf, type Unit } from '../../unit.ts';
import { dotsPanel } from '../../view/dots.ts';
import { operandRows, portRow } from '../../view/rows.ts';
import type { Run } from '../../view/run.ts';
import { bitsPanel, datapathSheet } from '../../view/sheets.ts';
import { summaryOf } from '../../view/telling.ts';
import { errorMap, LEAST, statisticsOf, VALUES } from './errors.ts';

export const MODES = ['CM1', 'CM2', 'CM3', 'CM4'];
/** For each mode: the modules that it uses, the error that is drawn in full colour, and the histogram's bars. */
const USES = [[0, 1, 2], [0, 1], [2], [2]];
const FULL_COLOUR = [256, 16, 2, 2];
const BINS = [
  { from: -1856, step: 64, count: 38, named: 512 },
  ...range(3).map(() => ({ from: -48, step: 1, count: 64, named: 16 })),
];
const TOGGLE_CYCLES = 24;
const signed = (value: number, digits = 0) => value.toFixed(digits).replace('-', '−');

let lastSweep:
  | {
      key: string;
      errors: Int16Array;
      shades: Uint8Array;
      counts: number[];
      statistics: ReturnType<typeof statisticsOf>;
    }
  | undefined;

function sweepFor({ circuit, task: { setup } }: Run, mode: number) {
  const key = `${mode} ${setup.forced}`;
  if (lastSweep?.key === key) return lastSweep;
  const [errors, { from, step, count }] = [errorMap(circuit, mode), BINS[mode]];
  const counts = range(count).map(() => 0);
  for (const error of errors) counts[binOf(error, from, step, count)]++;
  const shades = Uint8Array.from(
    Uint8ClampedArray.from(errors, (error) => 128 + (128 * error) / FULL_COLOUR[mode]),
  );
  lastSweep = { key, errors, shades, counts, statistics: statisticsOf(errors) };
  return lastSweep;
}

const binOf = (error: number, from: number, step: number, count: number) =>
  Math.max(0, Math.min(count - 1, Math.round((error - from) / step)));

/** A module that the mode does not use is dimmed. */
function matrixPanel(run: Run, mode: number): DotsPanel {
  const panel = dotsPanel(run);
  const [level] = panel.levels;
  const isUsed = (hue?: number) => USES[mode].some((module) => MODULE_HUES[module] === hue);
  const marked =
    level.marked ?? level.hues?.map((row) => row.map((hue) => (isUsed(hue) ? '*' : ' ')).join(''));
  return { ...panel, columns: level.rows[0].length, levels: [{ ...level, marked }] };
}

export function fixedWidthSheet(run: Run): Sheet {
  const { task } = run;
  const mode = MODES.indexOf(task.op);
  const { key, errors, shades, counts, statistics } = sweepFor(run, mode);
  const [x, y] = [task.a, task.b].map((word) => Number(BigInt.asIntN(8, word)) - LEAST);
  const [error, { from, step, count, named }] = [errors[VALUES * y + x], BINS[mode]];
  const map: MapPanel = {
    kind: 'map',
    title: 'Error: blue is low, red is high',
    side: VALUES,
    shades,
    key,
    operandsFrom: LEAST,
    dragged: { x, y, side: 1 },
  };
  const histogram: HistogramPanel = {
    kind: 'histogram',
    title: 'Pairs with each error',
    across: mode === 0 ? 'Error, where 256 is the result’s last bit' : 'Error of the left product',
    counts,
    names: range(count).flatMap((bar): [number, string][] =>
      (from + bar * step) % named === 0 ? [[bar + 1, signed(from + bar * step)]] : [],
    ),
    boundaries: [],
    current: [binOf(error, from, step, count) + 1],
  };
  const result = portRow(run, 'y');
  const { lanes } = result.frames[0];
  const pair =
    mode === 0
      ? `${spelt(BigInt(x + LEAST))} × ${spelt(BigInt(y + LEAST))} is ${spelt(BigInt((x + LEAST) * (y + LEAST)))}, and comes out as ${lanes[0].text} × 256`
      : `The ${lanes.length > 1 ? 'left ' : ''}product comes out as ${lanes.at(-1)?.text}`;
  const { least, most, sum, absolute } = statistics;
  const overall =
    absolute === 0
      ? 'All 65,536 pairs are exact.'
      : `Over all 65,536 pairs the error runs from ${signed(least)} to ${signed(most)}, with a mean of ${signed(sum / errors.length, 2)} and a mean size of ${signed(absolute / errors.length, 2)}.`;
  return {
    panels: [
      [matrixPanel(run, mode), map],
      [bitsPanel('The bits', [...operandRows(run), result]), { ...histogram, isExtra: true }],
    ],
    shares: [0.58, 0.42],
    steps: [
      {
        sentence: run.trace ? summaryOf(run) : `${pair}: an error of ${signed(error)}. ${overall}`,
        frame: 0,
        time: Infinity,
      },
    ],
    hint: 'Click the map to load a pair: a runs across, and b down. Each module has a colour.',
  };
}

/** In each mode, with gating and without, on the same seeded operands. */
export function togglesIn(unit: Unit): [gated: number, ungated: number][] {
  const circuit = circuitOf(unit);
  const ungated = withForced(circuit, new Map(circuit.named.map(({ net }) => [net, 0])));
  return MODES.map((_, mode) => {
    const dice = new Dice(1);
    const scripts = range(VECTORS).map(() =>
      range(TOGGLE_CYCLES).map(() => ({
        a: BigInt(dice.between(0, 255)),
        b: BigInt(dice.between(0, 255)),
        op: BigInt(mode),
      })),
    );
    return [meanToggles(circuit, scripts), meanToggles(ungated, scripts)];
  });
}

export function gatingSheet(run: Run): Sheet {
  const bars = togglesIn(run.unit).flatMap(([gated, ungated], mode) => [
    { name: MODES[mode], value: ungated, text: ungated.toFixed(0) },
    {
      name: 'gated',
      value: gated,
      text: `${gated.toFixed(0)} (${signed(100 * (gated / ungated - 1))}%)`,
      isOurs: true,
    },
  ]);
  const toggles: BarsPanel = {
    kind: 'bars',
    title: 'Toggles in a cycle, on seeded operands',
    frames: [bars],
  };
  return {
    ...datapathSheet(run, [toggles]),
    opensAt: run.trace ? undefined : 3,
    hint: 'A part whose registers are stopped is dimmed, and its gates stay still.',
  };
}
