import { sum } from 'd3-array';
import { parseWord } from '../../engine/bits/literal.ts';
import { range } from '../../engine/bits/word.ts';
import { memoizeLastWork } from '../../engine/cache.ts';
import { inField, workInField } from '../../engine/errors.ts';
import { load } from '../../engine/packing/programs.ts';
import { EIGHT_KEYS, handlerOf, TABLES } from '../../engine/packing/samples.ts';
import { type CacheKind, type HandlerRun, runHandler } from '../../engine/packing/streams/handler.ts';
import {
  commonest,
  parsePackets,
  reuseDistances,
  seededPackets,
} from '../../engine/packing/streams/packets.ts';
import { type Timeline, timelineOf } from '../../engine/packing/streams/timeline.ts';
import { counted, withCommas } from '../../engine/text/phrases.ts';
import { asTask, mapWork } from '../../engine/turns.ts';
import type { PlotPanel } from '../../figures/plot/data.ts';
import type { SchedulePanel } from '../../figures/schedule/data.ts';
import { advanced } from '../topics/fields.ts';
import {
  bars,
  countBar,
  inPercent,
  percentBar,
  stepsOf,
  titleOfFirst,
  whereStepsStop,
} from '../topics/panels.ts';
import type { PackingSetup } from './setup.ts';
import {
  chartField,
  choice,
  chosenChart,
  codeField,
  inputsField,
  shareOf,
  slider,
  type Topic,
  textField,
} from './topic.ts';

const CACHES: Record<CacheKind, string> = {
  none: 'None',
  selective: 'Selective',
  polluted: 'Every load',
  reuse: 'Reuse',
};
const KINDS = Object.keys(CACHES) as CacheKind[];
const PACKETS_SHOWN = 60;
/** Every instruction up to the last packet shown is drawn, so a slow handler shows fewer packets. */
const CYCLES_SHOWN = 20_000;
const CYCLES_IN_VIEW = 500;
const TOP_KEYS = [16, 32, 64, 128];

const lastHandlerRuns = memoizeLastWork(function* (
  handler: string,
  tables: string,
  masks: string,
  packets: string,
  count: number,
  skew: number,
  seed: number,
  lines: number,
) {
  const loaded = load('bsx', handler, tables, ['handler', 'tables']);
  const typed = inField('packets', () => parsePackets(packets));
  const keyMasks = inField('masks', () =>
    masks
      .split(/[\s,]+/)
      .filter(Boolean)
      .map((mask) => parseWord(mask, 32)),
  );
  const stream = typed.length > 0 ? typed : seededPackets(count, skew / 10, seed);
  const runs = yield* mapWork(KINDS, (kind) =>
    asTask(
      `Running the handler (cache: ${CACHES[kind].toLowerCase()})`,
      workInField('handler', runHandler(loaded, stream, keyMasks, kind, lines)),
    ),
  );
  return Object.fromEntries(KINDS.map((kind, index) => [kind, runs[index]])) as Record<CacheKind, HandlerRun>;
});
const handlerRunsOf = ({ handler, tables, masks, packets, count, skew, seed, lines }: PackingSetup) =>
  lastHandlerRuns(handler, tables, masks, packets, count, skew, seed, lines);
const timelineFor = ({ packets }: HandlerRun, setup: PackingSetup) =>
  timelineOf(
    packets.map(({ waits }) => waits),
    setup,
  );

const COMMON = {
  defaults: () => ({ handler: handlerOf(1), tables: TABLES }),
  examples: {
    'Eight typed packets': { packets: EIGHT_KEYS, arrival: 0, threshold: 0 },
    'A lookup by the low byte': { masks: '0xFF', cache: 'reuse' },
    'Translation, on two fields': { handler: handlerOf(2), cache: 'reuse', arrival: 40 },
    'Classification, on five fields': { handler: handlerOf(5), cache: 'reuse', arrival: 64 },
  },
};

function streamFields(setup: PackingSetup) {
  const seeded = [
    slider(setup, 'skew', 'Key skew', (setup.skew / 10).toFixed(1)),
    slider(setup, 'count', 'Packets'),
    advanced(slider(setup, 'seed', 'Random seed')),
  ];
  return [
    codeField(
      'handler',
      'Packet handler',
      10,
      'This runs once for each packet, so it is not the other panels’ program. r8 points at the packet. The part at pre loads the key, proc looks it up, and post stores the result.',
    ),
    ...(setup.packets.trim() === '' ? seeded : []),
    advanced(inputsField(setup, 'tables', 'Registers and tables', 3)),
    textField('masks', 'A mask for each field of the key'),
    textField('packets', 'Typed packets, one to a line', 2, 'If this is empty, the packets are random.'),
  ];
}

const shownOf = (starts: Timeline['starts']) =>
  starts.slice(0, PACKETS_SHOWN).filter(({ cycle }, index) => index === 0 || cycle < CYCLES_SHOWN);

function scheduleOf(
  { intervals, gatings, queue, starts }: Timeline,
  { packets }: HandlerRun,
  { threads, threshold, capacity }: PackingSetup,
): SchedulePanel {
  const times = shownOf(starts).map(({ cycle }) => cycle);
  const horizon = times[times.length - 1] + CYCLES_IN_VIEW;
  const keys = [...new Set(packets.map(({ key }) => key))];
  const spans = intervals
    .filter(({ from }) => from < horizon)
    .map((interval) => ({
      ...interval,
      hue: (0.6 + 0.382 * keys.indexOf(packets[interval.packet].key)) % 1,
    }));
  return {
    kind: 'schedule',
    title: titleOfFirst('Each thread’s packets, coloured by key', times.length, starts.length, 'packet'),
    rows: range(threads).map((thread) => ({
      name: `Thread ${thread}`,
      spans: spans.filter((span) => span.thread === thread),
    })),
    dark: gatings.filter(([from]) => from < horizon),
    gauge: {
      name: 'Queue',
      levels: queue.filter(([cycle]) => cycle < horizon),
      marks: [...(threshold > 0 ? [{ name: 'T', level: threshold }] : []), { name: 'Full', level: capacity }],
    },
    window: CYCLES_IN_VIEW,
    times,
  };
}

export const TIMELINE: Topic = {
  ...COMMON,
  title: 'Clock gating in a packet processor',
  summary:
    'A memory access stalls its thread for 30 cycles. A cache finishes packets sooner, and the processor is clock-gated while fewer than T packets are queued.',
  fields: (setup) => [
    chartField(setup, { main: 'Timeline', totals: 'Caches compared' }),
    choice(setup, 'cache', 'Cache', CACHES),
    advanced(slider(setup, 'lines', 'Cache entries')),
    slider(setup, 'arrival', 'Cycles between packets'),
    slider(setup, 'threshold', 'Threshold, T'),
    advanced(slider(setup, 'threads', 'Threads')),
    advanced(slider(setup, 'capacity', 'Queue size')),
    advanced(slider(setup, 'resting', 'Power when gated', `${setup.resting}%`)),
    ...streamFields(setup),
  ],
  *analyse(setup) {
    const handlerRuns = yield* handlerRunsOf(setup);
    const timelines = yield* mapWork(KINDS, (kind) => timelineFor(handlerRuns[kind], setup));
    const [handlerRun, timeline] = [handlerRuns[setup.cache], timelines[KINDS.indexOf(setup.cache)]];
    const { cycles, gated, peak, starts } = timeline;
    const energyOf = (own: Timeline) => Math.round(own.cycles - own.gated * (1 - setup.resting / 100));
    const sentences = shownOf(starts).map(({ cycle, thread }, index) => {
      const { key, waits, isReused } = handlerRun.packets[index];
      const hits = waits.filter((wait) => wait === 1).length;
      const cacheNote = isReused
        ? ' Its result is in the reuse cache, so it jumps to post.'
        : hits > 0
          ? ` ${counted(hits, 'load hits', 'loads hit')}.`
          : '';
      return `Cycle ${withCommas(cycle)}: thread ${thread} takes packet ${index + 1}, with the key ${key || 'empty'}.${cacheNote}`;
    });
    const wrong = handlerRun.packets.filter(
      ({ output }, index) => output !== handlerRuns.none.packets[index].output,
    ).length;
    const summary = [
      `${counted(starts.length, 'packet')} take ${counted(cycles, 'cycle')}, or ${(cycles / starts.length).toFixed(1)} each, and ${inPercent(shareOf(gated, cycles))} are clock-gated.`,
      `The queue peaks at ${peak}${peak > setup.capacity ? `, and overflows its ${setup.capacity} places` : ` of ${setup.capacity}`}.`,
      ...(wrong > 0
        ? [
            `${counted(wrong, 'packet gets', 'packets get')} a wrong result: the key does not hold all that proc depends on.`,
          ]
        : []),
    ];
    const energies = KINDS.map((cache, index) =>
      countBar(CACHES[cache], energyOf(timelines[index]), {
        isOurs: cache === setup.cache,
        action: { label: `Cache: ${CACHES[cache]}`, edit: { cache }, isOn: cache === setup.cache },
      }),
    );
    const hitRates = KINDS.slice(1).map((cache) => {
      const { hits, lookups } = handlerRuns[cache];
      return percentBar(CACHES[cache], shareOf(hits, lookups), {
        isOurs: cache === setup.cache,
        text: `${withCommas(hits)} of ${withCommas(lookups)}`,
      });
    });
    return {
      figure: {
        ...chosenChart(setup, {
          main: {
            panels: [[scheduleOf(timeline, handlerRun, setup)]],
            hint: 'Tall marks are instructions, thin bars are stalls, and shaded cycles are clock-gated.',
          },
          totals: {
            panels: [
              [bars('Energy with each cache, in active cycles', energies)],
              [bars('Cache hits', hitRates, 100)],
            ],
            hint: 'Click an energy to choose its cache.',
          },
        }),
        steps: stepsOf([
          ...sentences,
          summary.join(' ') + whereStepsStop(sentences.length, starts.length, 'packet'),
        ]),
      },
    };
  },
};

export const KEYS: Topic = {
  ...COMMON,
  title: 'How often keys repeat',
  summary: 'A reuse cache helps when most packets have one of a few keys, and those keys repeat soon.',
  fields: (setup) => [
    chartField(setup, { main: 'The commonest keys', totals: 'Reuse distances and accesses' }),
    slider(setup, 'interval', 'Packets in an interval'),
    ...streamFields(setup),
  ],
  *analyse(setup) {
    const { packets, accesses } = (yield* handlerRunsOf(setup)).none;
    const keys = packets.map(({ key }) => key);
    const intervals = range(Math.ceil(keys.length / setup.interval)).map((index) =>
      keys.slice(index * setup.interval, (index + 1) * setup.interval),
    );
    function coverage(own: string[], count: number): number {
      const top = commonest(own, count);
      return shareOf(own.filter((key) => top.has(key)).length, own.length);
    }
    const curves = TOP_KEYS.toReversed().map((count) => ({
      name: `Top ${count}`,
      points: intervals.map((own, index): [number, number] => [index + 1, coverage(own, count)]),
    }));
    const reuses = reuseDistances(keys);
    const distances = TOP_KEYS.map((count) => {
      const top = commonest(keys, count);
      const own = reuses.filter(({ key }) => top.has(key)).map(({ distance }) => distance);
      const mean = own.length > 0 ? sum(own) / own.length : 0;
      return {
        name: `Top ${count}`,
        value: mean,
        text: own.length > 0 ? mean.toFixed(1) : 'never reused',
        isOurs: true,
      };
    });
    const { streaming, utility } = accesses;
    const [written, run] = [streaming.sites.size + utility.sites.size, streaming.count + utility.count];
    const kinds = Object.entries({ 'To the packet': streaming, 'To the tables': utility }).flatMap(
      ([name, { sites, count }]) => [
        percentBar(`${name}, in the code`, shareOf(sites.size, written)),
        percentBar(`${name}, executed`, shareOf(count, run), { isOurs: true }),
      ],
    );
    const alone =
      sum(packets.map(({ waits }) => sum(waits.map((wait) => Math.max(1, wait))))) / packets.length;
    const title = 'Percent of packets that have one of the commonest keys';
    const shares: PlotPanel = {
      kind: 'plot',
      title,
      across: `Interval of ${setup.interval} packets`,
      curves,
    };
    return {
      figure: {
        ...chosenChart(setup, {
          main: {
            panels: [[shares]],
            hint: '“Top 16” is the 16 commonest keys of an interval. Raise the skew, and they cover more packets.',
          },
          totals: {
            panels: [
              [bars('Mean reuse distance of the commonest keys', distances)],
              [bars('Memory accesses', kinds, 100)],
            ],
            hint: 'A short reuse distance lets a small cache hit.',
          },
        }),
        steps: stepsOf([
          `${counted(keys.length, 'packet')} carry ${counted(new Set(keys).size, 'key')}, and the commonest 16 cover ${inPercent(coverage(keys, 16))} of them. Alone and with no cache, a packet takes ${alone.toFixed(1)} cycles.`,
        ]),
      },
    };
  },
};
