import { sum } from 'd3-array';
import { range } from '../bits/word.ts';
import { encodingOf, wordOf } from '../dialects/bsx/encoding.ts';
import { nodeOf } from '../dialects/bsx/nodes.ts';
import { rewrite } from '../packing/bitFields/rewriting.ts';
import { accessGraph, parseAccesses, parseWidths } from '../packing/layout/accesses.ts';
import { endOf, HEURISTICS, soa } from '../packing/layout/algorithms.ts';
import { costOf, type Graph, layoutOf, nameOf } from '../packing/layout/graph.ts';
import { applyManualLayout } from '../packing/layout/manual.ts';
import { lineText } from '../packing/liveness.ts';
import { load, runThrough } from '../packing/programs.ts';
import { allocationOf } from '../packing/registers/allocation.ts';
import type { Scheme } from '../packing/registers/schemes.ts';
import { costsOf } from '../packing/registers/spilling.ts';
import { EIGHT_KEYS, GROWING_VARIABLE, handlerOf, LAYOUT_FIGURES, TABLES } from '../packing/samples.ts';
import { type CacheKind, runHandler } from '../packing/streams/handler.ts';
import { parsePackets, reuseDistances } from '../packing/streams/packets.ts';
import { timelineOf } from '../packing/streams/timeline.ts';
import { finished } from '../programs/run.ts';
import { LISTINGS } from '../samples/bsx.ts';
import { toEnd } from '../turns.ts';
import { arithmetic, type Check, figuresOf, fitted, misprinted, noted } from './papers.ts';

const { figure, derived } = figuresOf('li-2006');
const hex = (word: bigint) => `0x${word.toString(16)}`;

function answerOf(listing: number, variant: number): string {
  const { answer, variants } = LISTINGS[listing];
  const machine = finished('bsx', variants[variant]);
  return hex(machine.readNamed(answer));
}

function rewritten(listing: number): string[] {
  const { answer, variants } = LISTINGS[listing];
  const { rewrites } = toEnd(rewrite(load('bsx', variants[0].source, variants[0].inputs), [answer]));
  return (rewrites.at(-1)?.after ?? []).map(lineText).filter(Boolean);
}

const encoded = (line: string) =>
  hex(wordOf(encodingOf(nodeOf(load('bsx', line, '').program.packets[0].statements[0])) ?? []));

function packedAt(value: number): string {
  const source = 'ssw r3, [sp]\nsmv r2, r3\nemv r4, r2\nsld r4, [sp]';
  let loads = 0;
  const { registers } = toEnd(
    runThrough(load('bsx', source, `r2 = 100; r3 = ${value}`), (machine) => {
      loads += Number(machine.next === 3 && !machine.skips(machine.program.packets[3]));
      machine.step();
    }),
  );
  return `${hex(registers[2])}, ${BigInt.asIntN(32, registers[4])}, ${loads}`;
}

const BIT_FIELDS: Check[] = [
  figure('Section 3.2.1: what the pass makes of the fixed unpack', 'mov r12, r8[#4,#4]', () =>
    rewritten(0).join('; '),
  ),
  figure('Section 3.2.2: the fixed pack', 'mov r0, r0[#2,#3]; mov r0[#3,#5], r1[#0,#5]', () =>
    rewritten(1).join('; '),
  ),
  figure('Section 3.2.3: the dynamic unpack', 'setup r3, _, #0, r5; mov r7, r7[r3]', () =>
    rewritten(2).join('; '),
  ),
  figure('Section 3.2.4: the instructions left of the dynamic pack’s nine', '5', () => rewritten(3).length),
  noted(
    derived(
      'What that listing makes of 0x1234 and 0xabcd, cut at bit 4, once it is corrected',
      '0xabc4',
      () => answerOf(3, 1),
    ),
    'The listing has a misprint. Its last move is the form that fills with zeros, so the first piece is lost. It should write a bit field, and its second setup should give that bit field’s start.',
  ),
  derived('The four listings’ results in ARM', '0xa, 0xae, 0xeef, 0xabc4', () =>
    range(4)
      .map((listing) => answerOf(listing, 0))
      .join(', '),
  ),
  derived('The encodings of three of their instructions', '0xf7e02084, 0xf700c405, 0xff4d0805', () =>
    ['mov r12, r8[#4,#4]', 'mov r0[#3,#5], r1[#0,#5]', 'setup r3, _, #0, r5'].map(encoded).join(', '),
  ),
  derived('Spilling −7 above 100: the register, the reload, and loads made', '0xfff90064, -7, 0', () =>
    packedAt(-7),
  ),
  derived('The same with 32,768', '0x64, 32768, 1', () => packedAt(32768)),
];

const growingVariable = (scheme: Scheme) =>
  toEnd(
    allocationOf({
      code: GROWING_VARIABLE,
      codeInputs: '',
      results: '',
      narrow: '',
      registers: 2,
      cost: 64,
    }),
  ).allocate(scheme);

function allocationCosts(scheme: Scheme): string {
  const { instructions, accesses, cycles } = toEnd(costsOf(growingVariable(scheme).program, 64));
  return `${instructions}, ${accesses}, ${cycles}`;
}

const priorities = (scheme: Scheme) =>
  growingVariable(scheme)
    .placement.choices.map(
      ({ variable, priority, upperHalfOf }) =>
        `${variable.name} ${Number(priority.toFixed(2))} ${upperHalfOf === undefined ? 'in memory' : `in r${upperHalfOf}`}`,
    )
    .join(', ');

const ALLOCATION: Check[] = [
  derived('Four variables in two registers: instructions, accesses and cycles', '226, 102, 6652', () =>
    allocationCosts('base'),
  ),
  derived('With static packing', '226, 41, 2809', () => allocationCosts('static')),
  derived('Their priorities', 'b 3843 in r0, c 2583 in memory', () => priorities('static')),
  derived('With speculative packing', '328, 48, 3352', () => allocationCosts('speculative')),
  derived('Their priorities, when they are chosen', 'b 2499 in r0, c 864.37 in r1', () =>
    priorities('speculative'),
  ),
];

type Figure = keyof typeof LAYOUT_FIGURES;
const graphIn = (name: Figure) =>
  accessGraph(parseAccesses(LAYOUT_FIGURES[name].statements), parseWidths(LAYOUT_FIGURES[name].widths));
const solved = (graph: Graph, method: keyof typeof HEURISTICS) => endOf(graph, HEURISTICS[method](graph));
const costsIn = (name: Figure, ...methods: (keyof typeof HEURISTICS)[]) =>
  methods.map((method) => costOf(solved(graphIn(name), method))).join(', ');

const LAYOUTS: Check[] = [
  figure('Figures 5.1 and 5.2: the cost with no merging, and with it', '5, 3', () =>
    costsIn('5.1', 'soa', 'II'),
  ),
  derived('The merged layout', 'b c ad f e', () =>
    layoutOf(solved(graphIn('5.1'), 'II'))
      .map(nameOf)
      .join(' '),
  ),
  fitted(
    figure('Figure 5.3: where merging helps', '7, 0', () => costsIn('5.3', 'soa', 'I')),
    'Our copy lacks the figure. We made up a graph that has the printed costs.',
  ),
  fitted(
    figure('Figure 5.4: where it hurts', '3, 9', () => {
      const { graph } = applyManualLayout(graphIn('5.4'), { merges: 'a b', cover: '' });
      return `${costsIn('5.4', 'soa')}, ${costOf(endOf(graph, soa(graph)))}`;
    }),
    'Our copy lacks the figure. We made up a graph that has the printed costs.',
  ),
  fitted(
    figure('Figure 5.5: no merging, and algorithm I', '28, 0', () => costsIn('5.5', 'soa', 'I')),
    'Our copy lacks the figure. We made up a graph that has the printed costs.',
  ),
  fitted(
    figure('Figure 5.7: no merging, I and II', '50, 50, 45', () => costsIn('5.7', 'soa', 'I', 'II')),
    'Our copy lacks the figure. We made up a graph that has the printed costs.',
  ),
  fitted(
    figure('Figure 5.10: no merging, I, II and III', '68, 48, 51, 40', () =>
      costsIn('5.10', 'soa', 'I', 'II', 'III'),
    ),
    'Our copy lacks the figure. We made up a graph that has the printed costs.',
  ),
];

const handled = (cache: CacheKind, repeats = 1) =>
  toEnd(
    runHandler(
      load('bsx', handlerOf(1), TABLES),
      range(repeats).flatMap(() => parsePackets(EIGHT_KEYS)),
      [],
      cache,
      64,
    ),
  );

function streamFigures(cache: CacheKind): string {
  const { hits, packets } = handled(cache);
  const waits = packets.map((packet) => packet.waits);
  const [one, four] = [1, 4].map(
    (threads) => toEnd(timelineOf(waits, { threads, arrival: 0, threshold: 0 })).cycles,
  );
  const { gated, cycles } = toEnd(
    timelineOf(
      handled(cache, 50).packets.map((packet) => packet.waits),
      { threads: 4, arrival: 32, threshold: 2 },
    ),
  );
  return `${hits}, ${waits.flat().length}, ${one} and ${four}, ${gated} of ${cycles}`;
}

const STREAMS: Check[] = [
  derived('The reuse distances in a stream of eight keys', '1, 1, 2, 2', () =>
    reuseDistances(handled('none').packets.map(({ key }) => key))
      .map(({ distance }) => distance)
      .join(', '),
  ),
  derived(
    'Its hits, instructions, cycles on 1 and 4 threads, and gated cycles in 50 rounds',
    '0, 56, 984 and 252, 2900 of 12926',
    () => streamFigures('none'),
  ),
  derived('With the selective cache', '10, 56, 694 and 217, 7591 of 12860', () => streamFigures('selective')),
  derived('With the reuse cache', '3, 41, 795 and 250, 8373 of 12924', () => streamFigures('reuse')),
];

function savedBetween(
  label: string,
  before: number,
  after: number,
  printed: string,
  corrected: string,
): Check {
  const saved = () => (100 * (1 - after / before)).toFixed(corrected.split('.')[1].length);
  return misprinted(
    arithmetic(figure(`${label}: percent saved, from ${before} to ${after}`, printed, saved)),
    corrected,
    'The percentage does not follow from the two counts beside it.',
  );
}

function meanOf(label: string, rows: number[], printed: string, corrected: string): Check {
  return misprinted(
    arithmetic(figure(label, printed, () => (sum(rows) / rows.length).toFixed(2))),
    corrected,
    'The text’s average is not that of the table’s seven rows.',
  );
}

const TABLE_SLIPS: Check[] = [
  savedBetween('Table 3.2, adpcm.decode', 6499880, 6278786, '3.44', '3.40'),
  savedBetween('Table 3.3, float32_signals_nan', 52, 40, '20.0', '23.08'),
  meanOf(
    'Table 4.3: the mean percent, where a packed variable saves 1 cycle',
    [0.38, 2.53, 0.38, 0.1, 0.95, 1.13, 0.79],
    '1.38',
    '0.89',
  ),
  meanOf('And where it saves 4', [1.27, 7.33, 5.17, 0.45, 2.71, 3.26, 2.02], '4.76', '3.17'),
  savedBetween('Table 5.1, the adpcm decoder', 23, 14, '40.9', '39.1'),
  savedBetween('Table 5.1, the g721 decoder', 9, 5, '55.6', '44.4'),
  savedBetween('Table 5.1, fmult by algorithm I', 5, 2, '66.7', '60.0'),
  savedBetween('Table 5.1, fmult by II and III', 5, 1, '66.7', '80.0'),
];

export const LI_CHECKS: Check[] = [...BIT_FIELDS, ...ALLOCATION, ...LAYOUTS, ...STREAMS, ...TABLE_SLIPS];
