import { range } from '../../../engine/bits/word.ts';
import type { Circuit } from '../../../engine/circuits/circuit.ts';
import {
  errorMap,
  MIN_OPERAND,
  statisticsOf,
  VALUES,
} from '../../../engine/operators/reconfigurable/fixedWidthErrors.ts';
import { MODES, togglesIn } from '../../../engine/operators/reconfigurable/fixedWidthUnits.ts';
import type { Run } from '../../../engine/operators/run.ts';
import { formatNumber } from '../../../engine/subwords/arithmetic.ts';
import type { BarsPanel } from '../../../figures/bars/data.ts';
import type { DotsPanel } from '../../../figures/dots/data.ts';
import type { HistogramPanel } from '../../../figures/histogram/data.ts';
import type { MapPanel } from '../../../figures/map/data.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';
import { dotsPanel } from '../dots.ts';
import { bitsPanel, datapathFigure } from '../figures.ts';
import { operandRows, portRow } from '../rows.ts';
import { summaryOf } from '../sentences.ts';
import { keyPanel } from '../symbols.ts';

/** Of MUL1, MUL2 and MUL3. */
const MODULE_HUES = [0.6, 0.35, 0.1];
/** For each mode: the modules that it uses, the error that is drawn in full colour, and the histogram's bars. */
const USES = [[0, 1, 2], [0, 1], [2], [2]];
const FULL_COLOUR = [256, 16, 2, 2];
const BINS = [
  { from: -1856, step: 64, count: 38, named: 512 },
  ...range(3).map(() => ({ from: -48, step: 1, count: 64, named: 16 })),
];
const square = (bits: number) => `${bits} × ${bits}`;
const keyAt = (width: number) =>
  keyPanel({
    CM1: `mode 1: high half of ${square(width)}`,
    CM2: `mode 2: high halves of two ${square(width / 2)}`,
    CM3: `mode 3: one exact ${square(width / 2)}`,
    CM4: `mode 4: two exact ${square(width / 4)}`,
  });
const signed = (value: number, digits = 0) => value.toFixed(digits).replace('-', '−');

function sweep(circuit: Circuit, mode: number, key: string) {
  const [errors, { from, step, count }] = [errorMap(circuit, mode), BINS[mode]];
  const counts = range(count).map(() => 0);
  for (const error of errors) counts[binOf(error, from, step, count)]++;
  const shades = Uint8Array.from(
    Uint8ClampedArray.from(errors, (error) => 128 + (128 * error) / FULL_COLOUR[mode]),
  );
  return { key, errors, shades, counts, statistics: statisticsOf(errors) };
}

/** Kept, so that a new pair of operands does not run all 65,536 again. */
let lastSweep: ReturnType<typeof sweep> | undefined;

const binOf = (error: number, from: number, step: number, count: number) =>
  Math.max(0, Math.min(count - 1, Math.round((error - from) / step)));

/** A module that the mode does not use is dimmed. */
function matrixPanel(run: Run, mode: number): DotsPanel {
  const panel = dotsPanel(run, MODULE_HUES);
  const [level] = panel.levels;
  const isUsed = (hue?: number) => USES[mode].some((module) => MODULE_HUES[module] === hue);
  const marked =
    level.marked ?? level.hues?.map((row) => row.map((hue) => (isUsed(hue) ? '*' : ' ')).join(''));
  return { ...panel, columns: level.rows[0].length, levels: [{ ...level, marked }] };
}

export function errorsFigure(run: Run): PanelFigure {
  const { task } = run;
  const mode = MODES.indexOf(task.op);
  const key = `${mode} ${task.settings.forced}`;
  if (lastSweep?.key !== key) lastSweep = sweep(run.circuit, mode, key);
  const { errors, shades, counts, statistics } = lastSweep;
  const [x, y] = [task.a, task.b].map((word) => Number(BigInt.asIntN(8, word)) - MIN_OPERAND);
  const [error, { from, step, count, named }] = [errors[VALUES * y + x], BINS[mode]];
  const map: MapPanel = {
    kind: 'map',
    title: 'Error: blue is low, red is high',
    side: VALUES,
    shades,
    key,
    operandsFrom: MIN_OPERAND,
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
      ? `${formatNumber(BigInt(x + MIN_OPERAND))} × ${formatNumber(BigInt(y + MIN_OPERAND))} is ${formatNumber(BigInt((x + MIN_OPERAND) * (y + MIN_OPERAND)))}, and the output is ${lanes[0].text} × 256`
      : `The ${lanes.length > 1 ? 'left ' : ''}product is output as ${lanes.at(-1)?.text}`;
  const { min, max, sum, absolute } = statistics;
  const overall =
    absolute === 0
      ? 'All 65,536 pairs are exact.'
      : `Over all 65,536 pairs the error runs from ${signed(min)} to ${signed(max)}, with a mean of ${signed(sum / errors.length, 2)} and a mean absolute error of ${signed(absolute / errors.length, 2)}.`;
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
    hint: 'Click the map to load a pair: a runs across, and b down. Each sub-multiplier has its own colour.',
  };
}

export function gatingFigure(run: Run): PanelFigure {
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
    title: 'Toggles per cycle, on random operands',
    frames: [bars],
  };
  return {
    ...datapathFigure(run, [toggles, keyAt(run.unit.format.width)]),
    opensAt: run.trace ? undefined : 3,
    hint: 'An idle part is clock-gated, so its gates do not toggle.',
  };
}
