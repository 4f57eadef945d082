import { group, sum } from 'd3-array';
import { range } from '../../engine/bits/word.ts';
import { errorIn } from '../../engine/errors.ts';
import { LANE_BITS } from '../../engine/packing/operations/tags.ts';
import { type Operand, type Site, STORE, type Trace } from '../../engine/packing/trace.ts';
import { cumulative, FULL_WIDTH } from '../../engine/packing/widths.ts';
import { ADPCM } from '../../engine/samples/bsx.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { PlotPanel } from '../../figures/plot/data.ts';
import type { SpansPanel } from '../../figures/spans/data.ts';
import { choiceField } from '../topics/fields.ts';
import { bars, inPercent, percentBar, stepsOf, titleOfFirst } from '../topics/panels.ts';
import { chartField, chosenChart, shareOf, type Topic } from './topic.ts';
import {
  detectionFields,
  openingOn,
  programFields,
  programRun,
  TRACED_EXAMPLES,
  tagsFor,
  traceFor,
} from './traced.ts';

const ACROSS = 'Width in bits, without the sign';
const [NARROW_HUE, WIDE_HUE] = [0.42, 0.14];
const CLASS_NAMES = ['Add', 'Logic', 'Shift', 'Multiply', 'Load', 'Store'];
const byWidth = () => new Array<number>(FULL_WIDTH + 1).fill(0);
const upTo = (counts: number[], width: number) => shareOf(sum(counts.slice(0, width + 1)), sum(counts));
const meanOf = (counts: number[]) =>
  (sum(counts.map((count, width) => count * width)) / sum(counts)).toFixed(1);

interface ProfiledOperand extends Operand {
  site: Site;
  widest: number;
}

function operandsIn({ sites }: Trace): ProfiledOperand[] {
  const profiled = sites
    .flatMap((site) =>
      site.operands.map((operand) => ({
        ...operand,
        site,
        widest: operand.counts.findLastIndex((count) => count > 0),
      })),
    )
    .filter(({ widest }) => widest > 0);
  if (profiled.length === 0)
    throw errorIn('source', 'The trace is empty: no instruction that ran has a register to measure.');
  return profiled;
}

const nameOf = ({ register, isResult, site }: ProfiledOperand) =>
  `${register.label ?? register.name}, ${isResult ? 'written' : 'read'} by “${site.text}”`;

/** A bar for each instruction: the most bits that any of its operands needed, out of the register's. */
function widthBars({ sites, width }: Trace, operands: ProfiledOperand[], chosen: number): SpansPanel {
  const bySite = group(operands, ({ site }) => site);
  const measured = sites.filter((site) => bySite.has(site));
  const rows = measured.map((site) => {
    const own = bySite.get(site) ?? [];
    const widest = Math.max(...own.map((operand) => operand.widest));
    // Pressing the same bar again goes on to its next operand.
    const next =
      operands[chosen].site === site && operands[chosen + 1]?.site === site
        ? chosen + 1
        : operands.indexOf(own[0]);
    const action = { label: `Follow ${nameOf(operands[next])}`, edit: { operand: next, chart: 'history' } };
    const used = {
      from: 0,
      to: widest,
      text: String(widest),
      hue: widest <= LANE_BITS ? NARROW_HUE : WIDE_HUE,
    };
    return { name: site.text, spans: [{ from: 0, to: width, isHollow: true, action }, used] };
  });
  return {
    kind: 'spans',
    title: 'The most bits that each instruction needs',
    across: 'bits',
    length: width,
    rows,
    current: [measured.indexOf(operands[chosen].site)],
  };
}

const LOOP_IN_C = {
  isa: 'c',
  source:
    'int energy(const int8_t *p, int n) {\n  int sum = 0;\n  for (int i = 0; i < n; i++)\n    sum += p[i] * p[i];\n  return sum;\n}\n',
  inputs: 'p = i8[]: -20..19\nn = 40',
};

export const PROFILE: Topic = {
  title: 'Operand widths',
  summary:
    'Runs the program, and measures how many bits each register operand needs in each execution. After Li (2006).',
  defaults: openingOn(ADPCM),
  fields: (setup) => [
    chartField(setup, {
      main: 'The width of each instruction',
      history: 'One operand over time',
      distribution: 'Cumulative distribution of widths',
      totals: 'Totals',
    }),
    ...programFields(setup),
  ],
  examples: { ...TRACED_EXAMPLES, 'A loop in C': LOOP_IN_C },
  *analyse(setup) {
    const trace = yield* traceFor(setup);
    const operands = operandsIn(trace);
    const chosen = Math.min(setup.operand, operands.length - 1);
    const [widest, executions] = [byWidth(), byWidth()];
    for (const operand of operands) {
      widest[operand.widest]++;
      for (const [width, count] of operand.counts.entries()) executions[width] += count;
    }
    const within = (share: number) =>
      sum(
        operands.map(({ counts, widest: max }) => sum(counts.slice(0, Math.floor((max * share) / 100) + 1))),
      );
    const curves = [
      { name: 'Executions', points: cumulative(executions, trace.width) },
      { name: 'Operands', points: cumulative(widest, trace.width) },
    ];
    const history: PlotPanel = {
      kind: 'plot',
      title: `Width of ${nameOf(operands[chosen])}`,
      across: titleOfFirst(
        'Execution',
        operands[chosen].first.length,
        sum(Array.from(operands[chosen].counts)),
        'execution',
      ),
      isShort: true,
      curves: [{ name: '', points: operands[chosen].first.map((width, index) => [index + 1, width]) }],
    };
    const bytes = [1, 2, 3, 4].map((count) =>
      percentBar(counted(count, 'byte'), upTo(widest, 8 * count), { isOurs: true }),
    );
    const sentence = `${inPercent(upTo(widest, LANE_BITS))} of the ${counted(operands.length, 'operand')} always fit 16 bits without the sign, and so do ${inPercent(upTo(executions, LANE_BITS))} of their ${counted(sum(executions), 'execution')}. The mean width is ${meanOf(widest)} bits for an operand, and ${meanOf(executions)} for an execution.`;
    const widths = widthBars(trace, operands, chosen);
    const shares = [25, 50, 75, 100].map((share) =>
      percentBar(`${share}%`, shareOf(within(share), sum(executions))),
    );
    const chart = chosenChart(setup, {
      main: {
        panels: [[widths]],
        hint: 'A green bar fits 16 bits. Click a bar to see how its width changes.',
      },
      history: {
        panels: [[widths], [history]],
        hint: 'Click the same bar again for the instruction’s next operand.',
      },
      distribution: {
        panels: [
          [{ kind: 'plot', title: 'Cumulative distribution of widths, in percent', across: ACROSS, curves }],
        ],
        hint: 'An operand counts once, at its greatest width. Each execution counts at its own width.',
      },
      totals: {
        panels: [
          [bars('Operands that always fit, without the sign', bytes, 100)],
          [bars('Executions within a share of their operand’s greatest width', shares, 100)],
        ],
        hint: 'An operand is often much narrower than its greatest width.',
      },
    });
    const lit =
      setup.chart === 'history' ? { source: operands[chosen].site.packet.statements[0].place } : undefined;
    return {
      figure: { ...chart, steps: stepsOf([sentence], [lit]) },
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
  defaults: openingOn(ADPCM),
  fields: (setup) => [
    chartField(setup, { main: 'Cumulative distribution of widths', totals: 'Totals' }),
    ...programFields(setup),
    ...detectionFields(setup),
  ],
  examples: TRACED_EXAMPLES,
  *analyse(setup) {
    const [trace, { widths }] = [yield* traceFor(setup), yield* tagsFor(setup)];
    const [all, classes] = [byWidth(), CLASS_NAMES.map(byWidth)];
    const [narrow, wide] = [new Set<number>(), new Set<number>()];
    for (let record = 0; record < trace.length; record++) {
      if (trace.kinds[record] > STORE) continue;
      all[widths[record]]++;
      classes[trace.kinds[record]][widths[record]]++;
      (widths[record] <= LANE_BITS ? narrow : wide).add(trace.pcs[record]);
    }
    if (sum(all) === 0)
      throw errorIn('source', 'The trace is empty: it has no arithmetic, logic, shift or access.');
    const sites = new Set([...narrow, ...wide]).size;
    const both = narrow.size + wide.size - sites;
    const used = CLASS_NAMES.map((name, kind) => ({ name, counts: classes[kind] })).filter(
      ({ counts }) => sum(counts) > 0,
    );
    const sides = {
      'Always narrow': narrow.size - both,
      'Narrow or wide': both,
      'Always wide': wide.size - both,
    };
    const axisEnd = Math.max(
      trace.width,
      LANE_BITS,
      all.findLastIndex((count) => count > 0),
    );
    const distribution: PlotPanel = {
      kind: 'plot',
      title: 'Cumulative distribution of widths, in percent',
      across: ACROSS,
      curves: [{ name: 'All', counts: all }, ...used].map(({ name, counts }) => ({
        name,
        points: cumulative(counts, axisEnd),
      })),
      marked: [LANE_BITS, upTo(all, LANE_BITS)],
    };
    const fitting = used.map(({ name, counts }) =>
      percentBar(name, upTo(counts, LANE_BITS), { isOurs: true }),
    );
    const instructions = Object.entries(sides).map(([name, count]) =>
      percentBar(name, shareOf(count, sites)),
    );
    return {
      figure: {
        ...chosenChart(setup, {
          main: {
            panels: [[distribution]],
            hint: 'The dot is at 16 bits. A boundary for clock gating is best placed just after a steep rise.',
          },
          totals: {
            panels: [
              [bars('Operations that fit 16 bits', fitting, 100)],
              [bars('Instructions, over all their executions', instructions, 100)],
            ],
            hint: 'Narrow means 16 bits or fewer, without the sign.',
          },
        }),
        steps: stepsOf([
          `Of ${counted(sum(all), 'operation')}, ${inPercent(upTo(all, LANE_BITS))} fit 16 bits without the sign, and ${inPercent(upTo(all, 33))} fit 33. ${both === 0 ? 'No instruction is' : counted(both, 'instruction is', 'instructions are')} narrow in one execution and wide in another.`,
        ]),
      },
      runs: programRun(setup),
    };
  },
};
