import { range } from '../../bits/word.ts';
import { operand, spelt } from '../../lanes/arithmetic.ts';
import { choiceField } from '../../sheets/fields.ts';
import type { BitRow, BitsPanel, Field, PlotPanel, Sheet } from '../../sheets/types.ts';
import { counted } from '../../text/phrases.ts';
import { spellDigits, valuesIn } from '../operands.ts';
import type { Reach } from '../soft/arithmetic.ts';
import { MOST_MULTIPLIER_BITS, meanCycles, planFor, recode, type ShiftAdd } from '../soft/csd.ts';
import { SOFT_WIDTH } from '../soft/format.ts';
import { multiplyWords } from '../soft/running.ts';
import type { Choices, Study, Task } from '../unit.ts';
import { guardedOperand, SOFT } from '../units/soft.ts';
import { laneBoxes } from '../view/rows.ts';

export const reachIn = ({ setup }: Choices): Reach => (setup.reach === 7 ? 7 : 3);
export const bitsField = ({ setup }: Choices, label: string): Field => ({
  kind: 'slider',
  name: 'bits',
  label,
  value: setup.bits,
  least: 1,
  most: MOST_MULTIPLIER_BITS,
});
export const reachField = (choices: Choices) =>
  choiceField('reach', 'Shifter', reachIn(choices), [3, 7], (reach: number) => `Up to ${reach}`);

function multiplierIn({ setup: { multiplier, bits } }: Choices): number {
  return Math.max(-(2 ** (bits - 1)), Math.min(2 ** (bits - 1) - 1, multiplier));
}

function formulaOf({ first, shift, digit }: ShiftAdd): string {
  const start = first === undefined ? 'R' : first < 0 ? '−A' : 'A';
  return `${shift > 0 ? `${start}>>${shift}` : start}${['−A', '', '+A'][digit + 1]}`;
}

function digitsPanel(multiplier: number, bits: number, plan: ShiftAdd[]): BitsPanel {
  const whole = [{ from: 0, bits, text: '', hue: 0.62 }];
  const binary = range(bits).map((bit) => (multiplier >> bit) & 1);
  const row = (name: string, digits: number[]): BitRow => ({
    name,
    frames: [{ digits: [...spellDigits(digits)].reverse().join(''), lanes: whole }],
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
  const presses = binary.map((digit, bit) => ({
    label: `Bit ${bit} of the multiplier`,
    isOn: digit === 1,
    edit: { multiplier: Number(BigInt.asIntN(bits, BigInt(multiplier ^ (1 << bit)))) },
  }));
  const rows = [
    { ...row('binary', binary), presses },
    row('CSD', recode(multiplier, bits)),
    { name: 'cycle', frames: [{ digits: '', lanes: brackets }] },
  ];
  return { kind: 'bits', title: 'The multiplier', columns: bits, rows };
}

function meanPlot(bits: number, reach: Reach): PlotPanel {
  const curveFor = (name: string, own: number) => ({
    name,
    points: range(MOST_MULTIPLIER_BITS).map((index): [number, number] => [
      index + 1,
      meanCycles(index + 1, own),
    ]),
  });
  return {
    kind: 'plot',
    title: 'Mean cycles for a multiplication',
    across: 'bits in the multiplier',
    curves: [curveFor('shift ≤ 3', 3), curveFor('shift ≤ 7', 7), curveFor('any shift', MOST_MULTIPLIER_BITS)],
    marked: [bits, meanCycles(bits, reach)],
  };
}

function sheet(task: Task): Sheet {
  const {
    a,
    lanes,
    size,
    setup: { bits },
  } = task;
  const [multiplier, reach] = [multiplierIn(task), reachIn(task)];
  const plan = planFor(multiplier, bits, reach);
  const [results] = multiplyWords([{ word: a, multiplier }], size, bits, reach);
  const inputs = valuesIn(a, lanes, true);
  const wanted = inputs.map((value) => (value * BigInt(multiplier)) >> BigInt(bits - 1));
  const row = (name: string, values: bigint[], time?: number, expected?: bigint[]): BitRow => ({
    name,
    frames: [{ digits: '', lanes: laneBoxes(lanes, values, expected).map((lane) => ({ ...lane, time })) }],
  });
  const afterCycles = results.map((word) => valuesIn(word, lanes, true));
  const rows = [
    row('A', inputs),
    ...afterCycles.map((values, index) =>
      row(formulaOf(plan[index]), values, index + 1, index === plan.length - 1 ? wanted : undefined),
    ),
  ];
  const fraction = `${spelt(multiplier)}/${2 ** (bits - 1)}`;
  const ending = ` That is ${operand(inputs[0])} × ${fraction}, rounded down.`;
  const sentences = plan.map(
    (cycle, index) =>
      `Cycle ${index + 1} makes ${formulaOf(cycle)} in all ${lanes.length} lanes. Lane 0 becomes ${spelt(afterCycles[index][0])}.${index === plan.length - 1 ? ending : ''}`,
  );
  const opening = `${spelt(multiplier)} is ${spellDigits(recode(multiplier, bits))} in signed digits, so multiplying by ${fraction} takes ${counted(plan.length, 'cycle')}.`;
  return {
    panels: [
      [digitsPanel(multiplier, bits, plan), meanPlot(bits, reach)],
      [{ kind: 'bits', title: 'The running result, R', columns: SOFT_WIDTH, rows }],
    ],
    steps: [opening, ...sentences].map((sentence, time) => ({ sentence, frame: 0, time })),
    hint: 'Slide the multiplier, or click its bits. T is the digit −1.',
  };
}

export const MULTIPLICATION: Study = {
  id: 'soft-multiplication',
  title: 'Multiplying by shifts',
  summary: 'All lanes share one multiplier. Each of its non-zero signed digits costs a cycle.',
  format: SOFT,
  usualSize: 8,
  signs: ['signed'],
  operands: [guardedOperand('a', { label: 'A' })],
  examples: [
    { title: 'A run of ones costs two digits', edit: { multiplier: 31, bits: 6 } },
    { title: 'The worst case', edit: { multiplier: 85 } },
    { title: 'A long gap, on a short shifter', edit: { multiplier: 1 } },
  ],
  moreFields(choices) {
    const half = 2 ** (choices.setup.bits - 1);
    return [
      reachField(choices),
      bitsField(choices, 'Bits in the multiplier'),
      {
        kind: 'slider',
        name: 'multiplier',
        label: 'Multiplier',
        value: multiplierIn(choices),
        least: -half,
        most: half - 1,
      },
    ];
  },
  sheet,
};
