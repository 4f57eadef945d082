import { sum } from 'd3-array';
import { range } from '../../engine/bits/word.ts';
import { memoizeLastWork } from '../../engine/cache.ts';
import { EACH_WORD, readEntries } from '../../engine/entries.ts';
import { BitloomError, errorIn, inField } from '../../engine/errors.ts';
import {
  bestIn,
  countByWidth,
  estimatePower,
  gateFor,
  type PowerEstimate,
  savingIn,
  sweep,
  type WidthCounts,
} from '../../engine/packing/operations/gating.ts';
import { narrowResults } from '../../engine/packing/operations/narrowAlu.ts';
import { PAPER_CORE, schedule } from '../../engine/packing/operations/scheduler.ts';
import { LANE_BITS, NO_GUESS, type Tags, WRONG } from '../../engine/packing/operations/tags.ts';
import { MUL, siteAt, type Trace } from '../../engine/packing/trace.ts';
import { FULL_WIDTH } from '../../engine/packing/widths.ts';
import { PIXELS } from '../../engine/samples/bsx.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import type { BitRow, BitsPanel } from '../../figures/bits/data.ts';
import type { HistogramPanel } from '../../figures/histogram/data.ts';
import type { PlotPanel } from '../../figures/plot/data.ts';
import { advanced } from '../topics/fields.ts';
import { bars, inPercent, percentBar, stepsOf, titleOfFirst, whereStepsStop } from '../topics/panels.ts';
import type { PackingSetup } from './setup.ts';
import {
  chartField,
  choice,
  chosenChart,
  digitsOf,
  shareOf,
  slider,
  type Topic,
  textField,
  valueText,
} from './topic.ts';
import {
  detectionFields,
  litAt,
  openingOn,
  programFields,
  programRun,
  replayField,
  TRACED_EXAMPLES,
  tagsFor,
  traceFor,
} from './traced.ts';

const OPERATIONS_SHOWN = 80;
const BOUNDARIES_ESTIMATED = 4;
const ADDRESS_BITS = 33;
const ROW_NAMES = ['A', 'B', 'Result'];

function parseBoundaries(text: string): number[] {
  const boundaries = readEntries(text, EACH_WORD, (entry) => {
    if (/^\d+$/.test(entry) && Number(entry) >= 1 && Number(entry) < FULL_WIDTH) return Number(entry);
    throw new BitloomError(`A boundary is a number of bits from 1 to ${FULL_WIDTH - 1}.`);
  });
  if (boundaries.length >= FULL_WIDTH)
    throw new BitloomError(`There is room for ${FULL_WIDTH - 1} boundaries at most.`);
  return boundaries;
}

const lastStudy = memoizeLastWork(function* (trace: Trace, tags: Tags, addsAddresses: boolean) {
  const widthCounts = countByWidth(trace, tags, addsAddresses);
  if (estimatePower(widthCounts, []).baseline === 0)
    throw errorIn('source', 'The trace has no operation for an ALU, so there is nothing to gate.');
  const shown: number[] = [];
  let operationCount = 0;
  for (let record = 0; record < trace.length; record++)
    if (trace.kinds[record] <= MUL && ++operationCount <= OPERATIONS_SHOWN) shown.push(record);
  const { cycles } = yield* schedule(trace, tags, PAPER_CORE);
  return { trace, tags, widthCounts, shown, operationCount, cycles };
});
function* studyOf(setup: PackingSetup) {
  return yield* lastStudy(yield* traceFor(setup), yield* tagsFor(setup), setup.addresses === 'added');
}

const modelFields = (setup: PackingSetup) => [
  ...programFields(setup),
  ...detectionFields(setup),
  advanced(replayField(setup)),
  advanced(
    choice(setup, 'addresses', 'Computing an address', { free: 'Costs nothing', added: 'Costs an addition' }),
  ),
];

function gatedOperation(trace: Trace, { widths, guesses }: Tags, record: number, boundaries: number[]) {
  const gate = guesses[record] === NO_GUESS ? gateFor(widths[record], boundaries) : LANE_BITS;
  const [result] = narrowResults(trace, [record], gate);
  const computed = Math.min(FULL_WIDTH, trace.kinds[record] === MUL ? 2 * gate + 1 : gate);
  const operand = (value: bigint, hue: number) => ({
    digits: digitsOf(value, FULL_WIDTH, (bit) => bit < gate),
    lanes: [{ from: 0, bits: gate, text: valueText(value), hue }],
  });
  const expected = guesses[record] === WRONG ? valueText(trace.results[record]) : undefined;
  const outcomes = [
    gate < FULL_WIDTH
      ? `it uses ${counted(gate, 'bit')} of the unit, and the other ${FULL_WIDTH - gate} are clock-gated`
      : 'it needs the whole unit',
    'its upper bits are copied from the wide operand, which is correct',
    'its upper bits are copied from the wide operand, but a carry leaves bit 15, so it must run again',
  ];
  return {
    frames: [
      operand(trace.a[record], 0.6),
      operand(trace.b[record], 0.1),
      {
        digits: digitsOf(result, FULL_WIDTH),
        lanes: [{ from: 0, bits: computed, text: valueText(result), hue: 0.35, expected }],
      },
    ],
    sentence: `“${siteAt(trace, record).text}” is ${counted(widths[record], 'bit')} wide: ${outcomes[guesses[record]]}.`,
  };
}

function histogramOf(
  { counts, right, wrong }: WidthCounts,
  boundaries: number[],
  current: number[],
  saving: number,
): HistogramPanel {
  return {
    kind: 'histogram',
    title: `Operations of each width. Net saving: ${inPercent(saving)}`,
    underBits: { names: ROW_NAMES, startsAt: 'right' },
    across: 'Width in bits, without the sign',
    counts: range(FULL_WIDTH).map((index) => sum([...counts, right, wrong].map((own) => own[index + 1]))),
    boundaries: boundaries.map((now, index) => ({
      label: `Boundary ${index + 1}`,
      now,
      min: 1,
      edits: range(FULL_WIDTH - 1).map((place) => ({
        boundaries: boundaries.with(index, place + 1).join(', '),
      })),
    })),
    current,
  };
}

function powerBars(estimate: PowerEstimate, share: number) {
  const saved = [...estimate.saved].sort(([one], [other]) => one - other);
  const parts =
    saved.length > BOUNDARIES_ESTIMATED
      ? [['Saved at the boundaries', sum(estimate.saved.values())] as const]
      : saved.map(([gate, part]) => [`Saved at ${gate} bits`, part] as const);
  return bars(
    'Share of the arithmetic units’ power',
    [
      ...parts.map(([name, part]) => percentBar(name, shareOf(part, estimate.baseline))),
      percentBar('Overhead', shareOf(estimate.overhead, estimate.baseline)),
      percentBar('Net saving', savingIn(estimate), { isOurs: true }),
      percentBar('Of the whole chip', (savingIn(estimate) * share) / 100, { isOurs: true }),
    ],
    100,
  );
}

export const GATING: Topic = {
  title: 'Clock gating',
  summary:
    'A narrow operation needs no clock above the first boundary that it fits. The units’ powers are quoted from Brooks and Martonosi (2000).',
  defaults: openingOn(PIXELS),
  fields: (setup) => [
    chartField(setup, { main: 'The gated unit', totals: 'Power saved' }),
    textField('boundaries', 'Boundaries, in bits'),
    ...modelFields(setup),
    {
      ...slider(setup, 'share', 'The units’ share of the chip’s power', `${setup.share}%`),
      isShort: false,
      isAdvanced: true,
    },
  ],
  examples: TRACED_EXAMPLES,
  *analyse(setup) {
    const boundaries = inField('boundaries', () => parseBoundaries(setup.boundaries));
    const { trace, tags, widthCounts, shown, operationCount, cycles } = yield* studyOf(setup);
    const estimate = estimatePower(widthCounts, boundaries);
    const operations = shown.map((record) => gatedOperation(trace, tags, record, boundaries));
    const rows = ROW_NAMES.map(
      (name, row): BitRow => ({
        name,
        showsValues: true,
        frames: operations.map(({ frames }) => frames[row]),
      }),
    );
    const unit: BitsPanel = {
      kind: 'bits',
      title: titleOfFirst('The unit', shown.length, operationCount, 'operation'),
      columns: FULL_WIDTH,
      rows,
    };
    const power = (cost: number) => `${(cost / cycles).toFixed(1)} mW`;
    const summary = `Over ${counted(trace.length, 'instruction')} in ${counted(cycles, 'cycle')}, the units draw ${power(estimate.cost)} in place of ${power(estimate.baseline)}: a net saving of ${inPercent(savingIn(estimate))}.${whereStepsStop(shown.length, operationCount, 'operation')}`;
    const widths = shown.map((record) => tags.widths[record]);
    const histogram = histogramOf(widthCounts, boundaries, widths, savingIn(estimate));
    return {
      figure: {
        ...chosenChart(setup, {
          main: {
            panels: [[unit], [histogram]],
            hint: 'Drag a boundary. Dark bits are clock-gated, and each bar stands under the highest bit that it needs.',
          },
          totals: {
            panels: [[powerBars(estimate, setup.share)]],
            hint: 'The overhead is the power of the width detectors and multiplexers.',
          },
        }),
        steps: stepsOf(
          [...operations.map(({ sentence }) => sentence), summary],
          shown.map((record) => litAt(trace, record)),
        ),
      },
      runs: programRun(setup),
    };
  },
};

export const BOUNDARIES: Topic = {
  title: 'The best boundaries',
  summary:
    'Tries every place for a clock gating boundary: alone, and with a second one at 33 bits for addresses.',
  defaults: openingOn(PIXELS),
  fields: (setup) => [
    chartField(setup, { main: 'Saving at each boundary', totals: 'Sets of boundaries compared' }),
    ...modelFields(setup),
  ],
  examples: TRACED_EXAMPLES,
  *analyse(setup) {
    const { widthCounts } = yield* studyOf(setup);
    const [alone, beside] = [sweep(widthCounts, []), sweep(widthCounts, [ADDRESS_BITS])];
    const [single, pair] = [
      [bestIn(alone)],
      [...new Set([bestIn(beside), ADDRESS_BITS])].sort((one, other) => one - other),
    ];
    const saving = (boundaries: number[]) => savingIn(estimatePower(widthCounts, boundaries));
    const offer = (name: string, boundaries: number[], isOurs = false) =>
      percentBar(name, saving(boundaries), {
        isOurs,
        action: {
          label: `Gate with: ${name}`,
          edit: { panel: 'gating', chart: 'main', boundaries: boundaries.join(', ') },
        },
      });
    const stepped = (step: number) => [...range(32 / step).map((index) => (index + 1) * step), ADDRESS_BITS];
    const curveOf = (name: string, estimates: PowerEstimate[]) => ({
      name,
      points: estimates.map((estimate, index): [number, number] => [index + 1, savingIn(estimate)]),
    });
    const curves: PlotPanel = {
      kind: 'plot',
      title: 'Percent of the units’ power saved',
      across: 'Place of the boundary, in bits',
      curves: [curveOf('Alone', alone), curveOf('With 33', beside)],
      marked: [single[0], saving(single)],
    };
    const few = [
      offer('16 alone', [16]),
      offer('16 and 33', [16, 33]),
      offer(`Best alone, ${single}`, single, true),
      offer(`Best with 33: ${listed(pair)}`, pair, true),
    ];
    const even = [16, 8, 4, 1].map((step) =>
      offer(step === 1 ? 'Every bit' : `Every ${step} bits`, stepped(step)),
    );
    return {
      figure: {
        ...chosenChart(setup, {
          main: { panels: [[curves]], hint: 'The dot marks the best place for one boundary.' },
          totals: {
            panels: [
              [bars('Power saved with one or two boundaries', few, 100)],
              [bars('Power saved with evenly spaced boundaries, up to 33', even, 100)],
            ],
            hint: 'Click a bar to gate with its boundaries.',
          },
        }),
        steps: stepsOf([
          `One boundary does best at ${single} bits, where it saves ${inPercent(saving(single))}. One at every bit would save ${inPercent(saving(stepped(1)))}, before the cost of its extra detectors.`,
        ]),
      },
      runs: programRun(setup),
    };
  },
};
