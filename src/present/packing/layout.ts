import { inField, workInField } from '../../engine/errors.ts';
import { accessesIn, accessGraph, parseAccesses, parseWidths } from '../../engine/packing/layout/accesses.ts';
import { endOf, HEURISTICS, type Move } from '../../engine/packing/layout/algorithms.ts';
import { bestLayout, MAX_SOLVED_EXACTLY } from '../../engine/packing/layout/best.ts';
import { costOf, fits, type Graph, layoutOf, nameOf, WORD_BITS } from '../../engine/packing/layout/graph.ts';
import { applyManualLayout, manualLayoutOf } from '../../engine/packing/layout/manual.ts';
import { namesIn } from '../../engine/packing/programs.ts';
import { FRAME_LOOP, LAYOUT_FIGURES } from '../../engine/packing/samples.ts';
import { counted, listed, withCommas } from '../../engine/text/phrases.ts';
import type { ListingPanel } from '../../figures/listing/data.ts';
import type { Panel } from '../../figures/panels/data.ts';
import { bars, countBar, stepsOf, titleOfFirst } from '../topics/panels.ts';
import { addressSteps } from './addressing.ts';
import { graphPanel, type LayoutMoment, memoryPanel } from './layoutPanels.ts';
import type { PackingSetup } from './setup.ts';
import { chartField, choice, chosenChart, codeField, type Topic, textField } from './topic.ts';
import { openingOn, programFields, traceFor } from './traced.ts';

type Method = PackingSetup['method'];
const METHODS: Record<Method, string> = {
  hand: 'By hand',
  soa: 'No merging',
  I: 'I: cover first',
  II: 'II: merge first',
  III: 'III: both at once',
  best: 'Optimal',
};

function* inputOf(setup: PackingSetup) {
  const { origin } = setup;
  const accesses =
    origin === 'text'
      ? inField('statements', () => parseAccesses(setup.statements))
      : yield* workInField('source', accessesIn(yield* traceFor(setup), origin));
  const widths = accesses.widths ?? inField('widths', () => parseWidths(setup.widths));
  const lowered = inField('second', () =>
    namesIn(
      setup.second,
      accesses.names.map((name) => name.toLowerCase()),
    ),
  );
  const second = accesses.names.filter((name) => lowered.includes(name.toLowerCase()));
  const parted = accessGraph(accesses, widths).edges.filter(
    ({ ends }) =>
      fits(...ends) && second.includes(ends[0].members[0]) !== second.includes(ends[1].members[0]),
  );
  return { accesses, widths, second, parted, start: accessGraph(accesses, widths, second) };
}

function movesByMethod(start: Graph, hand: Graph): Map<Method, Move[]> {
  const best = bestLayout(start);
  const moves = new Map<Method, Move[]>([['hand', [{ graph: hand, description: '' }]]]);
  for (const [method, solve] of Object.entries(HEURISTICS)) moves.set(method as Method, solve(start));
  const description = 'Every order and every grouping is tried, and this is the cheapest';
  return best ? moves.set('best', [{ graph: best, description }]) : moves;
}

function hasUncoveredNeighbours(graph: Graph): boolean {
  const layout = layoutOf(graph);
  return graph.edges.some(
    ({ ends: [one, other], isCovered }) =>
      !isCovered && Math.abs(layout.indexOf(one) - layout.indexOf(other)) === 1,
  );
}

function comparisonOf(ends: Map<Method, Graph>, chosen: Method): Panel[][] {
  const best = ends.get('best');
  const costs = Array.from(ends, ([method, graph]) => {
    const [cost, isOn] = [costOf(graph), method === chosen];
    const over = best && cost > costOf(best) ? ` (optimal + ${withCommas(cost - costOf(best))})` : '';
    return countBar(METHODS[method], cost, {
      text: `${withCommas(cost)}${over}`,
      isOurs: isOn,
      action: { label: METHODS[method], edit: { method }, isOn },
    });
  });
  const frames = Array.from(ends, ([method, { nodes }]) =>
    countBar(METHODS[method], nodes.length, { isOurs: method === chosen }),
  );
  return [[bars('Cost, in address instructions', costs)], [bars('Size in memory, in words', frames)]];
}

export const LAYOUT: Topic = {
  title: 'Subword offset assignment',
  summary:
    'An address register moves to a neighbouring word at no cost. An edge counts how often two variables are used one after the other, and costs that much unless it is covered.',
  defaults: (setup) => ({ ...LAYOUT_FIGURES['5.1'], ...openingOn(FRAME_LOOP)(setup) }),
  fields: (setup) => [
    chartField(setup, {
      main: 'Words in memory',
      graph: 'Access graph',
      code: 'Words and their code',
      totals: 'Methods compared',
    }),
    choice(setup, 'method', 'Method', METHODS),
    choice(setup, 'origin', 'Read the accesses from', {
      text: 'Statements, or the edges of a graph',
      size: 'The program: each instruction once, for size',
      speed: 'The program: each execution, for speed',
    }),
    ...(setup.origin === 'text'
      ? [
          codeField('statements', 'Statements, or edges like a-b 6', 9),
          textField('widths', 'Widths', undefined, `Any other variable has ${WORD_BITS} bits.`),
        ]
      : programFields(setup)),
    textField('second', 'Variables of a second address register'),
  ],
  examples: {
    ...Object.fromEntries(
      Object.entries(LAYOUT_FIGURES).map(([figure, texts]) => [`After Figure ${figure}`, texts]),
    ),
    'Two address registers': { second: 'd, e, f', method: 'III' },
    'From a program’s trace': { origin: 'speed', method: 'III' },
  },
  *analyse(setup) {
    const { accesses, widths, second, parted, start } = yield* inputOf(setup);
    const hand = applyManualLayout(start, setup);
    const allMoves = movesByMethod(start, hand.graph);
    const method = allMoves.has(setup.method) ? setup.method : 'III';
    const moves = allMoves.get(method) ?? [];
    const ends = new Map(Array.from(allMoves, ([own, list]) => [own, endOf(start, list)]));
    const [end, isManual] = [endOf(start, moves), method === 'hand'];
    const codeSteps = addressSteps(accesses, end, (name) => widths.get(name) ?? WORD_BITS, setup.statements);
    const notes = [
      isManual && hand.refusal,
      `This layout costs ${withCommas(costOf(end))}, in ${counted(end.nodes.length, 'word')}.`,
      ends.has('best')
        ? `The optimal one costs ${withCommas(costOf(ends.get('best') ?? end))}.`
        : `The optimal one is found for up to ${MAX_SOLVED_EXACTLY} variables.`,
      isManual && hasUncoveredNeighbours(end) && 'Cover the edges between neighbours to lower the cost.',
      parted.length > 0 &&
        `${listed(parted.map(({ ends: own }) => own.map(nameOf).join('–')))} could have shared a word, but for the second register.`,
    ];
    const building = isManual
      ? []
      : [
          { graph: start, sentence: `With nothing covered, the cost is ${withCommas(costOf(start))}.` },
          ...moves.map(({ graph, description }) => ({
            graph,
            sentence: `${description}. The cost is ${withCommas(costOf(graph))}.`,
          })),
        ];
    const moments: LayoutMoment[] = [
      ...building,
      { graph: end, sentence: notes.filter(Boolean).join(' '), pointers: codeSteps[0]?.pointers.slice(0, 1) },
      ...codeSteps.map((step) => ({
        ...step,
        pointers: step.pointers.slice(0, second.length > 0 ? 2 : 1),
        graph: end,
      })),
    ];
    const lines = codeSteps.map(({ line }) => line);
    const code: ListingPanel = {
      kind: 'listing',
      title: titleOfFirst(
        'The code',
        codeSteps.filter(({ variable }) => variable).length,
        accesses.sequence.length,
        'access',
        'accesses',
      ),
      frames: moments.map((_, frame) => ({
        lines,
        marked: frame > building.length ? [frame - building.length - 1] : [],
      })),
      actions: codeSteps.map(({ action }) => action),
    };
    const story = { start, moments, isManual };
    const memory = memoryPanel(story);
    const hint = isManual
      ? 'Drag one word onto another to merge them. Click a weight to cover its edge, which keeps its ends next to each other.'
      : 'Step back to watch the method work, or forward to run its code.';
    const lit = [
      ...building.map(() => undefined),
      undefined,
      ...codeSteps.map(({ place }) => ({ statements: place })),
    ];
    return {
      figure: {
        ...chosenChart(setup, {
          main: { panels: [[memory]], hint },
          graph: { panels: [[graphPanel(story)]], hint },
          code:
            codeSteps.length > 0
              ? {
                  panels: [[memory, code]],
                  hint: 'LDAR loads an address register, ADAR adds to it and SBAR subtracts. Click an ADD to swap its operands.',
                }
              : {
                  panels: [[memory]],
                  hint: 'A graph alone has no code. Write statements to see their code.',
                },
          totals: { panels: comparisonOf(ends, method), hint: 'Click a cost to choose its method.' },
        }),
        steps: stepsOf(
          moments.map(({ sentence }) => sentence),
          lit,
        ),
        opensAt: building.length,
      },
      actions: [
        isManual
          ? { label: 'Start again', edit: { merges: '', cover: '' } }
          : { label: 'Go on from here by hand', edit: { method: 'hand', ...manualLayoutOf(end) } },
      ],
    };
  },
};
