import { range } from '../../bits/word.ts';
import { BitloomError, FieldError, inField, placeIn } from '../../errors.ts';
import { PIXELS } from '../../samples/bsx.ts';
import { bars, inPercent, percentBar, stepsOf } from '../../sheets/panels.ts';
import { remembering } from '../../sheets/topics.ts';
import type { BitRow, BitsPanel, HistogramPanel } from '../../sheets/types.ts';
import { counted, listed, withCommas } from '../../text/phrases.ts';
import {
  type Bill,
  bestIn,
  billFor,
  gateFor,
  savingIn,
  sweep,
  type Tally,
  tallyOf,
} from '../brooks/gating.ts';
import { narrowResults } from '../brooks/lanes.ts';
import { PAPER_CORE, schedule } from '../brooks/scheduler.ts';
import { LANE_BITS, NO_GUESS, type Tags, WRONG } from '../brooks/tags.ts';
import type { PackingSetup } from '../setup.ts';
import { MUL, siteAt, type Trace } from '../trace.ts';
import { FULL_WIDTH } from '../widths.ts';
import { choice, digitsOf, shareOf, slider, type Topic, textField, total, valueText } from './topic.ts';
import {
  detectionFields,
  openingOn,
  programFields,
  programRun,
  replayField,
  TRACED_EXAMPLES,
  tagsFor,
  traceFor,
} from './traced.ts';

const OPERATIONS_SHOWN = 80;
const BOUNDARIES_BILLED = 4;
const ADDRESS_BITS = 33;

function parseBoundaries(text: string): number[] {
  const boundaries = Array.from(text.matchAll(/[^\s,]+/g), ({ 0: entry, index }) => {
    if (/^\d+$/.test(entry) && Number(entry) >= 1 && Number(entry) < FULL_WIDTH) return Number(entry);
    throw new BitloomError(
      `A boundary is a number of bits from 1 to ${FULL_WIDTH - 1}.`,
      placeIn(text, index, entry.length),
    );
  });
  if (boundaries.length >= FULL_WIDTH)
    throw new BitloomError(`There is room for ${FULL_WIDTH - 1} boundaries at most.`);
  return boundaries;
}

const lastStudy = remembering((trace: Trace, tags: Tags, addsAddresses: boolean) => {
  const tally = tallyOf(trace, tags, addsAddresses);
  if (billFor(tally, []).baseline === 0)
    throw new FieldError({
      field: 'source',
      message: 'The trace has no operation for an ALU, so there is nothing to gate.',
    });
  const shown: number[] = [];
  for (let record = 0; record < trace.length && shown.length < OPERATIONS_SHOWN; record++)
    if (trace.kinds[record] <= MUL) shown.push(record);
  return { trace, tags, tally, shown, cycles: schedule(trace, tags, PAPER_CORE).cycles };
});
const studyOf = (setup: PackingSetup) =>
  lastStudy(traceFor(setup), tagsFor(setup), setup.addresses === 'added');

const modelFields = (setup: PackingSetup) => [
  ...detectionFields(setup),
  replayField(setup),
  choice(setup, 'addresses', 'Addresses', { free: 'Cost nothing', added: 'Cost an add' }),
  ...programFields(setup),
];

function gatedOperation(trace: Trace, { widths, guesses }: Tags, record: number, boundaries: number[]) {
  const gate = guesses[record] === NO_GUESS ? gateFor(widths[record], boundaries) : LANE_BITS;
  const [result] = narrowResults(trace, [record], gate);
  const computed = Math.min(FULL_WIDTH, trace.kinds[record] === MUL ? 2 * gate + 1 : gate);
  const operand = (value: bigint, hue: number) => ({
    digits: digitsOf(value, FULL_WIDTH, (bit) => bit < gate),
    lanes: [{ from: 0, bits: gate, text: valueText(value), hue }],
  });
  const wanted = guesses[record] === WRONG ? valueText(trace.results[record]) : undefined;
  const outcomes = [
    gate < FULL_WIDTH
      ? `it runs at ${gate}, and the other ${FULL_WIDTH - gate} get no clock`
      : 'it needs the whole unit',
    'its upper bits are copied from the wide operand, rightly',
    'its upper bits are copied from the wide operand, but a carry leaves bit 15, so it must run again',
  ];
  return {
    frames: [
      operand(trace.a[record], 0.6),
      operand(trace.b[record], 0.1),
      {
        digits: digitsOf(result, FULL_WIDTH),
        lanes: [{ from: 0, bits: computed, text: valueText(result), hue: 0.35, wanted }],
      },
    ],
    sentence: `“${siteAt(trace, record).text}” is ${counted(widths[record], 'bit')} wide: ${outcomes[guesses[record]]}.`,
  };
}

function histogramOf(
  { counts, right, wrong }: Tally,
  boundaries: number[],
  current: number[],
): HistogramPanel {
  return {
    kind: 'histogram',
    title: 'Operations of each width',
    across: 'Bits, without the sign',
    counts: range(FULL_WIDTH).map((index) => total([...counts, right, wrong].map((own) => own[index + 1]))),
    boundaries: boundaries.map((now, index) => ({
      label: `Boundary ${index + 1}`,
      now,
      least: 1,
      edits: range(FULL_WIDTH - 1).map((place) => ({
        boundaries: boundaries.with(index, place + 1).join(', '),
      })),
    })),
    current,
  };
}

function billBars(bill: Bill, share: number) {
  const saved = [...bill.saved].sort(([one], [other]) => one - other);
  const parts =
    saved.length > BOUNDARIES_BILLED
      ? [['Saved at the boundaries', total(bill.saved.values())] as const]
      : saved.map(([gate, part]) => [`Saved at ${gate}`, part] as const);
  return bars(
    'Of the units’ power',
    [
      ...parts.map(([name, part]) => percentBar(name, shareOf(part, bill.baseline))),
      percentBar('Overhead', shareOf(bill.overhead, bill.baseline)),
      percentBar('Net saving', savingIn(bill), { isOurs: true }),
      percentBar('Of the whole chip', (savingIn(bill) * share) / 100, { isOurs: true }),
    ],
    100,
  );
}

export const GATING: Topic = {
  title: 'Clock gating',
  summary:
    'A narrow operation stops the clock of its unit’s upper part. The units’ powers are quoted from Brooks and Martonosi (2000). A processor gates or packs, and never both.',
  usual: openingOn(PIXELS),
  fields: (setup) => [
    textField('boundaries', 'Boundaries'),
    { ...slider(setup, 'share', 'The units’ share of the chip', `${setup.share}%`), isShort: false },
    ...modelFields(setup),
  ],
  examples: TRACED_EXAMPLES,
  analyse(setup) {
    const boundaries = inField('boundaries', () => parseBoundaries(setup.boundaries));
    const { trace, tags, tally, shown, cycles } = studyOf(setup);
    const bill = billFor(tally, boundaries);
    const operations = shown.map((record) => gatedOperation(trace, tags, record, boundaries));
    const rows = ['A', 'B', 'Result'].map(
      (name, row): BitRow => ({
        name,
        showsValues: true,
        frames: operations.map(({ frames }) => frames[row]),
      }),
    );
    const unit: BitsPanel = { kind: 'bits', title: 'The unit', columns: FULL_WIDTH, rows };
    const power = (cost: number) => `${(cost / cycles).toFixed(1)} mW`;
    const summary = `Over ${counted(trace.length, 'instruction')} in ${counted(cycles, 'cycle')}, the units draw ${power(bill.cost)} in place of ${power(bill.baseline)}: a net saving of ${inPercent(savingIn(bill))}.`;
    return {
      sheet: {
        panels: [
          [unit],
          [
            histogramOf(
              tally,
              boundaries,
              shown.map((record) => tags.widths[record]),
            ),
          ],
          [billBars(bill, setup.share)],
        ],
        steps: stepsOf([...operations.map(({ sentence }) => sentence), summary]),
        hint: 'Drag a boundary. Play to watch the unit’s upper part go dark.',
      },
      runs: programRun(setup),
    };
  },
};

export const BOUNDARIES: Topic = {
  title: 'The best boundaries',
  summary: 'Every place for one boundary, every place for a second beside 33, and even steps below 33.',
  usual: openingOn(PIXELS),
  fields: modelFields,
  examples: TRACED_EXAMPLES,
  analyse(setup) {
    const { tally } = studyOf(setup);
    const [alone, beside] = [sweep(tally, []), sweep(tally, [ADDRESS_BITS])];
    const [single, pair] = [
      [bestIn(alone)],
      [...new Set([bestIn(beside), ADDRESS_BITS])].sort((one, other) => one - other),
    ];
    const saving = (boundaries: number[]) => savingIn(billFor(tally, boundaries));
    const offer = (name: string, boundaries: number[], isOurs = false) =>
      percentBar(name, saving(boundaries), {
        isOurs,
        press: { label: `Gate with: ${name}`, edit: { panel: 'gating', boundaries: boundaries.join(', ') } },
      });
    const stepped = (step: number) => [...range(32 / step).map((index) => (index + 1) * step), ADDRESS_BITS];
    const curveOf = (name: string, bills: Bill[]) => ({
      name,
      points: bills.map((bill, index): [number, number] => [index + 1, savingIn(bill)]),
    });
    return {
      sheet: {
        panels: [
          [
            {
              kind: 'plot',
              title: 'Percent of the units’ power saved',
              across: 'The boundary',
              curves: [curveOf('Alone', alone), curveOf('Beside 33', beside)],
              marked: [single[0], saving(single)],
            },
          ],
          [
            bars(
              'Few boundaries',
              [
                offer('16 alone', [16]),
                offer('16 and 33', [16, 33]),
                offer(`Best alone, ${single}`, single, true),
                offer(`Best with 33: ${listed(pair)}`, pair, true),
              ],
              100,
            ),
            bars(
              'Even steps below 33',
              [16, 8, 4, 1].map((step) =>
                offer(`Every ${step === 1 ? 'bit' : `${withCommas(step)} bits`}`, stepped(step)),
              ),
              100,
            ),
          ],
        ],
        steps: stepsOf([
          `One boundary does best at ${single}, where it saves ${inPercent(saving(single))}. One at every bit would save ${inPercent(saving(stepped(1)))}, before the cost of its extra detectors.`,
        ]),
        hint: 'Click a bar to gate with its boundaries.',
      },
      runs: programRun(setup),
    };
  },
};
