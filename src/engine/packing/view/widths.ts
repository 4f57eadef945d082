import { range } from '../../bits/word.ts';
import { FieldError } from '../../errors.ts';
import { ADPCM } from '../../samples/bsx.ts';
import { choiceField } from '../../sheets/fields.ts';
import { bars, extra, inPercent, percentBar, stepsOf } from '../../sheets/panels.ts';
import type { ListingPanel, PlotPanel } from '../../sheets/types.ts';
import { counted } from '../../text/phrases.ts';
import { LANE_BITS } from '../brooks/tags.ts';
import { type Operand, type Site, STORE, type Trace } from '../trace.ts';
import { cumulative, FULL_WIDTH } from '../widths.ts';
import { shareOf, type Topic, total } from './topic.ts';
import {
  detectionFields,
  openingOn,
  programFields,
  programRun,
  TRACED_EXAMPLES,
  tagsFor,
  traceFor,
} from './traced.ts';

const ACROSS = 'Bits, without the sign';
const CLASS_NAMES = ['Add', 'Logic', 'Shift', 'Multiply', 'Load', 'Store'];
const byWidth = () => new Array<number>(FULL_WIDTH + 1).fill(0);
const upTo = (counts: number[], width: number) => shareOf(total(counts.slice(0, width + 1)), total(counts));
const meanOf = (counts: number[]) =>
  (total(counts.map((count, width) => count * width)) / total(counts)).toFixed(1);

interface Seen extends Operand {
  site: Site;
  widest: number;
}

function operandsIn({ sites }: Trace): Seen[] {
  const seen = sites
    .flatMap((site) =>
      site.operands.map((operand) => ({
        ...operand,
        site,
        widest: operand.counts.findLastIndex((count) => count > 0),
      })),
    )
    .filter(({ widest }) => widest > 0);
  if (seen.length === 0)
    throw new FieldError({
      field: 'source',
      message: 'The trace is empty: no instruction that ran has a register to measure.',
    });
  return seen;
}

const nameOf = ({ register, isResult, site }: Seen) =>
  `${register.name} ${isResult ? 'from' : 'into'} ${site.text}`;

function widthListing({ sites }: Trace, operands: Seen[], chosen: number): ListingPanel {
  const longest = Math.max(...sites.map(({ text }) => text.length));
  const lines = sites.map((site) => {
    const own = operands.filter((operand) => operand.site === site);
    const widths = (isResult: boolean) =>
      own
        .filter((operand) => operand.isResult === isResult)
        .map(({ widest }) => widest)
        .join(' ');
    return `${site.text.padEnd(longest)} ${widths(true).padStart(2)} ${own[0]?.isResult ? '←' : ' '} ${widths(false)}`;
  });
  const presses = sites.map((site) => {
    // Pressing the same line again goes on to its next operand.
    const next =
      operands[chosen].site === site && operands[chosen + 1]?.site === site
        ? chosen + 1
        : operands.findIndex((operand) => operand.site === site);
    return next < 0 ? undefined : { label: `Follow ${nameOf(operands[next])}`, edit: { operand: next } };
  });
  return {
    kind: 'listing',
    title: 'Most bits in each result and source',
    frames: [{ lines, marked: [sites.indexOf(operands[chosen].site)] }],
    presses,
  };
}

export const PROFILE: Topic = {
  title: 'Operand widths',
  summary:
    'An operand is a register’s place in one instruction, and an instance is one run of it. After Li (2006).',
  usual: openingOn(ADPCM),
  fields: programFields,
  examples: TRACED_EXAMPLES,
  analyse(setup) {
    const trace = traceFor(setup);
    const operands = operandsIn(trace);
    const chosen = Math.min(setup.operand, operands.length - 1);
    const [widest, instances] = [byWidth(), byWidth()];
    for (const operand of operands) {
      widest[operand.widest]++;
      for (const [width, count] of operand.counts.entries()) instances[width] += count;
    }
    const within = (share: number) =>
      total(
        operands.map(({ counts, widest: most }) =>
          total(counts.slice(0, Math.floor((most * share) / 100) + 1)),
        ),
      );
    const curves = [
      { name: 'Instances', points: cumulative(instances, trace.width) },
      { name: 'Operands', points: cumulative(widest, trace.width) },
    ];
    const history: PlotPanel = {
      kind: 'plot',
      title: `Bits of ${operands[chosen].register.name} in the marked line`,
      across: 'Instance',
      curves: [{ name: '', points: operands[chosen].first.map((width, index) => [index + 1, width]) }],
    };
    const bytes = [1, 2, 3, 4].map((count) =>
      percentBar(counted(count, 'byte'), upTo(widest, 8 * count - 1), { isOurs: true }),
    );
    const sentence = `${inPercent(upTo(widest, LANE_BITS - 1))} of the ${counted(operands.length, 'operand')} always fit 16 bits, and so do ${inPercent(upTo(instances, LANE_BITS - 1))} of their ${counted(total(instances), 'instance')}. The mean width is ${meanOf(widest)} bits for an operand, and ${meanOf(instances)} for an instance.`;
    return {
      sheet: {
        panels: [
          [
            widthListing(trace, operands, chosen),
            { kind: 'plot', title: 'Percent that are no wider', across: ACROSS, curves },
            extra(history),
          ],
          [
            bars('Operands that always fit', bytes, 100),
            extra(
              bars(
                'Instances within this much of their operand’s most',
                [25, 50, 75, 100].map((share) =>
                  percentBar(`${share}%`, shareOf(within(share), total(instances))),
                ),
                100,
              ),
            ),
          ],
        ],
        shares: [0.38, 0.36, 0.26],
        steps: stepsOf([sentence]),
        hint: 'Click a line to follow one of its operands.',
      },
      fields: [
        choiceField('operand', 'Operand to follow', chosen, range(operands.length), (index) =>
          nameOf(operands[index]),
        ),
      ],
      runs: programRun(setup),
    };
  },
};

export const OPERATIONS: Topic = {
  title: 'Operation widths',
  summary:
    'An operation is as wide as its wider operand. A load or a store counts as its base plus its offset. After Brooks and Martonosi (2000).',
  usual: openingOn(ADPCM),
  fields: (setup) => [...programFields(setup), ...detectionFields(setup)],
  examples: TRACED_EXAMPLES,
  analyse(setup) {
    const [trace, { widths }] = [traceFor(setup), tagsFor(setup)];
    const [all, classes] = [byWidth(), CLASS_NAMES.map(byWidth)];
    const [narrow, wide] = [new Set<number>(), new Set<number>()];
    for (let record = 0; record < trace.length; record++) {
      if (trace.kinds[record] > STORE) continue;
      all[widths[record]]++;
      classes[trace.kinds[record]][widths[record]]++;
      (widths[record] <= LANE_BITS ? narrow : wide).add(trace.pcs[record]);
    }
    if (total(all) === 0)
      throw new FieldError({
        field: 'source',
        message: 'The trace is empty: it has no arithmetic, logic, shift or access.',
      });
    const sites = new Set([...narrow, ...wide]).size;
    const both = narrow.size + wide.size - sites;
    const used = CLASS_NAMES.map((name, kind) => ({ name, counts: classes[kind] })).filter(
      ({ counts }) => total(counts) > 0,
    );
    const sides = {
      'Always narrow': narrow.size - both,
      'On both sides of 16': both,
      'Always wide': wide.size - both,
    };
    return {
      sheet: {
        panels: [
          [
            {
              kind: 'plot',
              title: 'Percent of operations that are no wider',
              across: ACROSS,
              curves: [{ name: 'All', counts: all }, ...used].map(({ name, counts }) => ({
                name,
                points: cumulative(counts),
              })),
              marked: [LANE_BITS, upTo(all, LANE_BITS)],
            },
          ],
          [
            bars(
              'Within 16 bits',
              used.map(({ name, counts }) => percentBar(name, upTo(counts, LANE_BITS), { isOurs: true })),
              100,
            ),
            bars(
              'Instructions',
              Object.entries(sides).map(([name, count]) => percentBar(name, shareOf(count, sites))),
              100,
            ),
          ],
        ],
        steps: stepsOf([
          `Of ${counted(total(all), 'operation')}, ${inPercent(upTo(all, LANE_BITS))} fit 16 bits and ${inPercent(upTo(all, 33))} fit 33. ${both === 0 ? 'No instruction is' : counted(both, 'instruction is', 'instructions are')} narrow in one run and wide in another.`,
        ]),
        hint: 'A step in a curve is a good place for a boundary.',
      },
      runs: programRun(setup),
    };
  },
};
