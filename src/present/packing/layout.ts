import { range } from '../../engine/bits/word.ts';
import { inField, workInField } from '../../engine/errors.ts';
import { accessesIn, accessGraph, parseAccesses, parseWidths } from '../../engine/packing/layout/accesses.ts';
import { endOf, HEURISTICS, type Move } from '../../engine/packing/layout/algorithms.ts';
import { bestLayout, MAX_SOLVED_EXACTLY } from '../../engine/packing/layout/best.ts';
import {
  costOf,
  type Edge,
  fits,
  type Graph,
  type Node,
  nameOf,
  WORD_BITS,
  withCover,
} from '../../engine/packing/layout/graph.ts';
import { applyManualLayout, manualLayoutOf, pairText } from '../../engine/packing/layout/manual.ts';
import { namesIn } from '../../engine/packing/programs.ts';
import { FRAME_LOOP, LAYOUT_FIGURES } from '../../engine/packing/samples.ts';
import { counted, listed, withCommas } from '../../engine/text/phrases.ts';
import type { GraphFrame, GraphPanel } from '../../figures/graph/data.ts';
import type { ListingPanel } from '../../figures/listing/data.ts';
import type { Panel } from '../../figures/panels/data.ts';
import type { Edit } from '../../ui/form/data.ts';
import { bars, countBar, extra, stepsOf, titleOfFirst } from '../topics/panels.ts';
import { addressSteps, memoryRows } from './addressing.ts';
import type { PackingSetup } from './setup.ts';
import { choice, type Topic, textField } from './topic.ts';
import { openingOn, programFields, traceFor } from './traced.ts';

type Method = PackingSetup['method'];
const METHODS: Record<Method, string> = {
  hand: 'By hand',
  soa: 'No merging',
  I: 'I, cover first',
  II: 'II, merge first',
  III: 'III, together',
  best: 'The best',
};
const appended = (list: string, pair: string) => [list, pair].filter(Boolean).join(';');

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
  const description = 'Every order and every grouping is weighed, and this is the cheapest';
  return best ? moves.set('best', [{ graph: best, description }]) : moves;
}

function toggleAction(graph: Graph, edge: Edge) {
  const { merges, cover } = manualLayoutOf(withCover(graph, edge, false));
  // A new edge goes last, so that it is the one to be refused.
  return {
    label: `Cover ${edge.ends.map(nameOf).join('–')}`,
    isOn: edge.isCovered,
    edit: { merges, cover: edge.isCovered ? cover : appended(cover, pairText(...edge.ends)) },
  };
}

function joinsIn(graph: Graph): Edit[][] {
  const { merges, cover } = manualLayoutOf(graph);
  return graph.nodes.map((one) =>
    graph.nodes.map((other) => ({ merges: appended(merges, pairText(one, other)), cover })),
  );
}

function comparisonOf(ends: Map<Method, Graph>, chosen: Method): Panel[] {
  const best = ends.get('best');
  const costs = Array.from(ends, ([method, graph]) => {
    const [cost, isOn] = [costOf(graph), method === chosen];
    const over = best && cost > costOf(best) ? ` (the best + ${withCommas(cost - costOf(best))})` : '';
    return countBar(METHODS[method], cost, {
      text: `${withCommas(cost)}${over}`,
      isOurs: isOn,
      action: { label: METHODS[method], edit: { method }, isOn },
    });
  });
  const frames = Array.from(ends, ([method, { nodes }]) =>
    countBar(METHODS[method], nodes.length, { isOurs: method === chosen }),
  );
  return [bars('Cost, in address instructions', costs), extra(bars('Frame, in words', frames))];
}

export const LAYOUT: Topic = {
  title: 'Subword offset assignment',
  summary:
    'An address register steps to the next word for nothing. An edge counts how often its ends are used back to back, and costs that much unless they are neighbours or share a word.',
  defaults: (setup) => ({ ...LAYOUT_FIGURES['5.1'], ...openingOn(FRAME_LOOP)(setup) }),
  fields: (setup) => [
    choice(setup, 'method', 'Method', METHODS),
    choice(setup, 'origin', 'Accesses from', {
      text: 'Statements or a typed graph',
      size: 'A program’s text, for size',
      speed: 'A program’s trace, for speed',
    }),
    ...(setup.origin === 'text'
      ? [
          textField('statements', 'Statements, or edges like a-b 6', 6),
          textField('widths', 'Bits', undefined, `Any other variable has ${WORD_BITS}.`),
        ]
      : programFields(setup)),
    textField('second', 'Reached by a second register'),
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
    const turnOf = ({ members }: Node) =>
      start.nodes.findIndex((node) => node.members[0] === members[0]) / start.nodes.length;
    const frameOf = (graph: Graph, current?: string): GraphFrame => ({
      nodes: graph.nodes.map((node) => ({
        name: nameOf(node),
        detail: `${node.width} bits`,
        turn: turnOf(node),
        hue: turnOf(node),
        isDashed: node.side > 0,
        isCurrent: node.members.includes(current ?? ''),
      })),
      edges: graph.edges.map((edge) => ({
        from: graph.nodes.indexOf(edge.ends[0]),
        to: graph.nodes.indexOf(edge.ends[1]),
        text: withCommas(edge.weight),
        isStrong: edge.isCovered,
        action: isManual ? toggleAction(graph, edge) : undefined,
      })),
    });

    const codeSteps = addressSteps(accesses, end, (name) => widths.get(name) ?? WORD_BITS, setup.statements);
    const notes = [
      isManual && hand.refusal,
      `This layout costs ${withCommas(costOf(end))}, in ${counted(end.nodes.length, 'word')}.`,
      ends.has('best')
        ? `The best costs ${withCommas(costOf(ends.get('best') ?? end))}.`
        : `The best is found for up to ${MAX_SOLVED_EXACTLY} variables.`,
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
    const moments: { graph: Graph; sentence: string; pointers?: number[]; variable?: string }[] = [
      ...building,
      { graph: end, sentence: notes.filter(Boolean).join(' '), pointers: codeSteps[0]?.pointers.slice(0, 1) },
      ...codeSteps.map((step) => ({ ...step, graph: end })),
    ];
    const lines = codeSteps.map(({ line }) => line);
    const graph: GraphPanel = {
      kind: 'graph',
      title: 'The access graph, with its cover in bold',
      frames: moments.map((moment) => frameOf(moment.graph, moment.variable)),
      joins: isManual ? joinsIn(end) : undefined,
    };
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
    const memory = moments.map((moment) =>
      memoryRows(moment.graph, turnOf, second.length > 0 ? 2 : 1, moment.pointers),
    );
    return {
      figure: {
        panels: [
          codeSteps.length > 0 ? [graph, extra(code)] : [graph],
          [{ kind: 'grid', title: 'Word', headings: range(start.nodes.length).map(String), frames: memory }],
          comparisonOf(ends, method),
        ],
        shares: codeSteps.length > 0 ? [0.52, 0.48] : undefined,
        steps: stepsOf(moments.map(({ sentence }) => sentence)),
        opensAt: building.length,
        hint: isManual
          ? 'Drag a variable onto another to merge them. Click a weight to cover its edge, or an ADD to swap its operands.'
          : 'Step back to watch the method work, or on to run its code.',
      },
      actions: [
        isManual
          ? { label: 'Start again', edit: { merges: '', cover: '' } }
          : { label: 'Go on from here by hand', edit: { method: 'hand', ...manualLayoutOf(end) } },
      ],
    };
  },
};
