import { range } from '../../../engine/bits/word.ts';
import { formatDigits, valuesIn } from '../../../engine/operators/operands.ts';
import type { MaxShift } from '../../../engine/operators/softSimd/arithmetic.ts';
import {
  MAX_MULTIPLIER_BITS,
  meanCycles,
  planFor,
  recode,
  type ShiftAdd,
} from '../../../engine/operators/softSimd/csd.ts';
import { SOFT_WIDTH } from '../../../engine/operators/softSimd/format.ts';
import { maxShiftIn, multiplierIn } from '../../../engine/operators/softSimd/multiplication.ts';
import { multiplyWords } from '../../../engine/operators/softSimd/packedArrays.ts';
import type { Task } from '../../../engine/operators/unit.ts';
import { formatNumber, operand } from '../../../engine/subwords/arithmetic.ts';
import { counted } from '../../../engine/text/phrases.ts';
import type { BitRow, BitsPanel } from '../../../figures/bits/data.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';
import type { PlotPanel } from '../../../figures/plot/data.ts';
import { laneBoxes } from '../rows.ts';

function formulaOf({ first, shift, digit }: ShiftAdd): string {
  const start = first === undefined ? 'R' : first < 0 ? '−A' : 'A';
  return `${shift > 0 ? `${start}>>${shift}` : start}${['−A', '', '+A'][digit + 1]}`;
}

function digitsPanel(multiplier: number, bits: number, plan: ShiftAdd[]): BitsPanel {
  const whole = [{ from: 0, bits, text: '', hue: 0.62 }];
  const binary = range(bits).map((bit) => (multiplier >> bit) & 1);
  const row = (name: string, digits: number[]): BitRow => ({
    name,
    frames: [{ digits: [...formatDigits(digits)].reverse().join(''), lanes: whole }],
  });
  const brackets = plan.map((cycle, index) => {
    const span = cycle.shift + Number(index === 0);
    return {
      from: cycle.reaches - span + 1,
      bits: span,
      text: String(index + 1),
      hue: 0.15,
      time: index + 1,
    };
  });
  const actions = binary.map((digit, bit) => ({
    label: `Bit ${bit} of the multiplier`,
    isOn: digit === 1,
    edit: { multiplier: Number(BigInt.asIntN(bits, BigInt(multiplier ^ (1 << bit)))) },
  }));
  const rows = [
    { ...row('binary', binary), actions },
    row('CSD', recode(multiplier, bits)),
    { name: 'cycle', frames: [{ digits: '', lanes: brackets }] },
  ];
  return { kind: 'bits', title: 'The multiplier', columns: bits, rows };
}

function meanPlot(bits: number, reach: MaxShift): PlotPanel {
  const curveFor = (name: string, own: number) => ({
    name,
    points: range(MAX_MULTIPLIER_BITS).map((index): [number, number] => [
      index + 1,
      meanCycles(index + 1, own),
    ]),
  });
  return {
    kind: 'plot',
    title: 'Mean cycles for a multiplication',
    across: 'bits in the multiplier',
    curves: [curveFor('shift ≤ 3', 3), curveFor('shift ≤ 7', 7), curveFor('any shift', MAX_MULTIPLIER_BITS)],
    marked: [bits, meanCycles(bits, reach)],
  };
}

export function multiplicationFigure(task: Task): PanelFigure {
  const [{ a, lanes, size }, { bits }] = [task, task.settings];
  const [multiplier, reach] = [multiplierIn(task), maxShiftIn(task)];
  const plan = planFor(multiplier, bits, reach);
  const [results] = multiplyWords([{ word: a, multiplier }], size, bits, reach);
  const inputs = valuesIn(a, lanes, true);
  const expected = inputs.map((value) => (value * BigInt(multiplier)) >> BigInt(bits - 1));
  const row = (name: string, values: bigint[], time?: number, expected?: bigint[]): BitRow => ({
    name,
    frames: [{ digits: '', lanes: laneBoxes(lanes, values, expected).map((lane) => ({ ...lane, time })) }],
  });
  const afterCycles = results.map((word) => valuesIn(word, lanes, true));
  const rows = [
    row('A', inputs),
    ...afterCycles.map((values, index) =>
      row(formulaOf(plan[index]), values, index + 1, index === plan.length - 1 ? expected : undefined),
    ),
  ];
  const fraction = `${formatNumber(multiplier)}/${2 ** (bits - 1)}`;
  const ending = ` That is ${operand(inputs[0])} × ${fraction}, rounded down.`;
  const sentences = plan.map(
    (cycle, index) =>
      `Cycle ${index + 1} computes ${formulaOf(cycle)} in all ${lanes.length} lanes. Lane 0 becomes ${formatNumber(afterCycles[index][0])}.${index === plan.length - 1 ? ending : ''}`,
  );
  const opening = `${formatNumber(multiplier)} is ${formatDigits(recode(multiplier, bits))} in signed digits, so multiplying by ${fraction} takes ${counted(plan.length, 'cycle')}.`;
  return {
    panels: [
      [digitsPanel(multiplier, bits, plan), meanPlot(bits, reach)],
      [{ kind: 'bits', title: 'The running result, R', columns: SOFT_WIDTH, rows }],
    ],
    steps: [opening, ...sentences].map((sentence, time) => ({ sentence, frame: 0, time })),
    hint: 'Slide the multiplier, or click its bits. T is the digit −1, and R the result so far.',
  };
}
