import { range } from '../../engine/bits/word.ts';
import { memoizeLastWork } from '../../engine/cache.ts';
import { errorIn, workInField } from '../../engine/errors.ts';
import {
  type Burst,
  Cache,
  countsAfter,
  LINE_BYTES,
  type LineEvent,
} from '../../engine/media/vec2d/cache.ts';
import { vectorSum } from '../../engine/media/vec2d/kernels.ts';
import { blockScan, programScan, rasterScan, searchScan } from '../../engine/media/vec2d/scans.ts';
import { machineFor } from '../../engine/programs/run.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { Work } from '../../engine/turns.ts';
import type { BoardCell, BoardFrame } from '../../figures/boards/data.ts';
import { bars, countBar, runOf, stepsOf } from '../topics/panels.ts';
import type { MediaSetup } from './setup.ts';
import { blank, board, choice, codeField, HUES, inputsField, slider, type Topic } from './topic.ts';

/** A cell is half a line, since a row of the image need not hold a whole number of lines. */
const CELL_BYTES = 16;
const [MAX_ROWS, MAX_STEPS] = [48, 100];
/** Where a line straddles two rows, the rows' far ends matter too. */
const columnsShown = (pitch: number) => (pitch % LINE_BYTES === 0 ? 16 : 45);
const DEPTHS = [0, 1, 3, 7, 15];

const LOOKS: Record<LineEvent, BoardCell & { name: string }> = {
  missed: { name: 'Missed', text: 'M', hue: HUES.bad },
  prefetched: { name: 'Prefetched', text: 'P', hue: HUES.work },
  hit: { name: 'Then used', text: '✓', hue: HUES.new },
  wasted: { name: 'Evicted unused', text: '×', shade: 60 },
  evicted: { name: 'Evicted', text: '–', shade: 200 },
};

const SCANS = { raster: rasterScan, block: blockScan, search: searchScan };

const scanned = memoizeLastWork(function* (
  scan: MediaSetup['scan'],
  pitch: number,
  source: string,
  inputs: string,
) {
  const bursts = scan === 'program' ? yield* accessesOf(source, inputs) : SCANS[scan](pitch);
  return { bursts, known: [] as Cache['counts'][] };
});

function* accessesOf(source: string, inputs: string): Work<Burst[]> {
  const bursts = yield* workInField('source', programScan(machineFor('vec2d', { source, inputs })));
  if (bursts.length === 0) throw errorIn('source', 'This program never touches memory. Add a vld or an ld.');
  return bursts;
}

/** The first bursts, on the corner of the image where they start. */
function scanFrames(bursts: Burst[], depth: number, pitch: number) {
  const addresses = bursts.flatMap((burst) => burst.addresses);
  const origin = Math.floor(Math.min(...addresses) / pitch) * pitch;
  const farthest = Math.max(...addresses.map((address) => address % pitch));
  const columns = Math.min(
    columnsShown(pitch),
    pitch / CELL_BYTES,
    Math.max(8, Math.ceil(farthest / CELL_BYTES) + 3),
  );
  const rows = Math.min(
    MAX_ROWS,
    Math.floor((Math.max(...addresses) - origin) / pitch) + Math.max(2, depth + 1),
  );
  const cache = new Cache(depth);
  const states = new Map<number, LineEvent>();
  let changed = new Set<number>();
  cache.onEvent = (line, event) => {
    // A line that missed is hit by the very next word, which is no news.
    if (event === 'hit' && states.get(line) !== 'prefetched') return;
    states.set(line, event);
    changed.add(line);
  };
  function cellAt(address: number): number[] {
    const [row, column] = [
      Math.floor((address - origin) / pitch),
      Math.floor((address % pitch) / CELL_BYTES),
    ];
    return row >= 0 && row < rows && column < columns ? [row * columns + column] : [];
  }
  const steps = bursts.map((burst) => {
    const before = { ...cache.counts };
    changed = new Set();
    cache.take(burst);
    const since = (event: LineEvent) => cache.counts[event] - before[event];
    const frame: BoardFrame = {
      changes: [...changed].flatMap((line) =>
        range(LINE_BYTES / CELL_BYTES)
          .flatMap((half) => cellAt(line * LINE_BYTES + half * CELL_BYTES))
          .map((cell) => ({ at: [0, cell], cell: LOOKS[states.get(line) as LineEvent] })),
      ),
      ringed: [...new Set(burst.addresses.flatMap(cellAt))].map((cell) => [0, cell]),
    };
    const waste = since('wasted') > 0 ? ` ${counted(since('wasted'), 'line')} left the cache unused.` : '';
    const misses =
      since('missed') > 0
        ? `has ${counted(since('missed'), 'miss', 'misses')}, and ${counted(since('prefetched'), 'line')} below came too`
        : 'finds all its lines in the cache';
    const isOutside = burst.addresses.some((address) => cellAt(address).length === 0);
    const outside = isOutside ? ' It reaches outside the corner that is drawn.' : '';
    return { frame, sentence: `${burst.name} ${misses}.${waste}${outside}` };
  });
  return { steps, image: board('', [0, 0], columns, blank(columns * rows), { cellWidth: 1.5 }) };
}

export const CACHE: Topic = {
  title: 'A cache that prefetches in two dimensions',
  summary:
    'The next line that a block needs is below this one, not beside it. So a miss also fetches b more lines down the image. The cache holds 16 KB, in four ways of 32-byte lines.',
  defaults({ blocks }) {
    const { source, inputs } = vectorSum(CELL_BYTES * blocks);
    return { source, inputs };
  },
  fields: (setup) => [
    choice(setup, 'scan', 'Read', {
      raster: 'Every block of a frame of 480 rows',
      block: 'One block of 16 × 16',
      search: 'A motion search',
      program: 'What a program reads',
    }),
    slider(setup, 'depth', 'Lines ahead, b'),
    slider(setup, 'blocks', 'Pitch', String(CELL_BYTES * setup.blocks)),
    ...(setup.scan === 'program'
      ? [
          codeField('source', 'A program for the 2-D vector machine', 8),
          inputsField(setup, 'inputs', 'Its inputs', 3),
        ]
      : []),
  ],
  examples: {
    'Rows of 22½ lines': { blocks: 45 },
    'One block': { scan: 'block', blocks: 45 },
    'Every row in one set': { scan: 'block', blocks: 256, depth: 7 },
    'Adding two blocks': { scan: 'program' },
  },
  *analyse(setup) {
    const { scan, depth, source, inputs } = setup;
    const pitch = CELL_BYTES * setup.blocks;
    const { bursts, known } = yield* scanned(scan, pitch, source, inputs);
    const { steps, image } = scanFrames(
      bursts.slice(0, scan === 'raster' ? Math.min(columnsShown(pitch), setup.blocks) : MAX_STEPS),
      depth,
      pitch,
    );
    const depths = [...new Set([...DEPTHS, depth])].sort((one, other) => one - other);
    for (const own of depths) known[own] ??= yield* countsAfter(bursts, own);
    const barsOf = (event: LineEvent) =>
      depths.map((own) =>
        countBar(`b = ${own}`, known[own][event], {
          isOurs: own === depth,
          action: event === 'missed' ? { label: `Set b to ${own}`, edit: { depth: own } } : undefined,
        }),
      );
    const { missed, wasted } = known[depth];
    const whole = `The whole scan has ${counted(missed, 'miss', 'misses')}, against ${counted(known[0].missed, 'miss', 'misses')} with no prefetching, and wastes ${counted(wasted, 'line')}.${steps.length < bursts.length ? ` The picture stops after ${steps.length} of its ${counted(bursts.length, 'part')}.` : ''}`;
    return {
      figure: {
        panels: [
          [
            {
              kind: 'boards',
              title: `A corner of the image, in cells of ${CELL_BYTES} bytes${steps.length < bursts.length ? ', as the scan begins' : ''}`,
              boards: [image],
              frames: [{ changes: [] }, ...steps.map(({ frame }) => frame)],
              legend: Object.values(LOOKS),
            },
          ],
        ],
        sidePanels: [
          bars('Misses in the whole scan', barsOf('missed')),
          { ...bars('Lines evicted unused', barsOf('wasted')), isExtra: true },
        ],
        steps: stepsOf(['The cache starts empty.', ...steps.map(({ sentence }) => sentence), whole]),
        opensAt: scan === 'raster' ? Math.min(9, steps.length) : undefined,
        hint: 'Play to watch the scan. Click a bar to choose its b.',
      },
      runs: scan === 'program' ? [runOf('Open in the Stepper', 'vec2d', setup)] : [],
    };
  },
};
