import { hasClock } from '../../engine/circuits/circuit.ts';
import type { Run } from '../../engine/operators/run.ts';
import type { InputWord } from '../../engine/operators/unit.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import type { BitRow, BitsPanel } from '../../figures/bits/data.ts';
import type { Step } from '../../figures/data.ts';
import type { GridPanel } from '../../figures/grid/data.ts';
import type { Panel, PanelFigure } from '../../figures/panels/data.ts';
import { diagramOf } from './diagram.ts';
import { dotsPanel, levelSteps } from './dots.ts';
import { innerRows, operandRows, portRow } from './rows.ts';
import { cycleSentence, namedBits, summaryOf } from './sentences.ts';

/** The pictures that any circuit gives. */

const CLICK_HINT = 'Click an operand bit to flip it, or a result bit to trace it.';

export const afterDelays = (time: number) => `After ${counted(time, 'gate delay')}`;

export function bitsPanel(title: string, rows: BitRow[]): BitsPanel {
  return {
    kind: 'bits',
    title,
    columns: Math.max(...rows.map(({ frames }) => frames[0].digits.length)),
    rows,
  };
}

/** A step for each time at which something is newly known, and then the summary. */
export function timedSteps(times: number[], sentenceAt: (time: number) => string, summary: string): Step[] {
  const moments = [...new Set(times)].filter((time) => time > 0).sort((one, other) => one - other);
  return [
    { sentence: 'The operands arrive. The controls are already set.', frame: 0, time: 0 },
    ...moments.slice(0, -1).map((time) => ({ sentence: sentenceAt(time), frame: 0, time })),
    { sentence: summary, frame: 0, time: Infinity },
  ];
}

/** A step for each sentence, with a frame of its own. */
export const frameSteps = (sentences: string[]): Step[] =>
  sentences.map((sentence, time) => ({ sentence, frame: time, time }));

export function cycleSteps(run: Run): Step[] {
  const result = portRow(run, 'y');
  return run.testVectors.map((_, frame) => ({ sentence: cycleSentence(run, result, frame), frame, time: 0 }));
}

function progressAt(inner: BitRow[], result: BitRow, time: number): string {
  const clauses = inner.flatMap(({ name, look, frames: [{ digits }], times = [] }) => {
    const places = [...times.keys()].filter(
      (place) => times[place] === time && (look !== 'carries' || digits[place] === '1'),
    );
    if (places.length === 0) return [];
    return look === 'carries'
      ? `a ${name.split(',')[0]} reaches ${namedBits(places)}`
      : `“${name}” has ${namedBits(places)}`;
  });
  const known = result.times?.filter((own) => own <= time).length;
  const count = `The result has ${known} of its ${result.times?.length} bits.`;
  return `${afterDelays(time)}, ${listed(clauses.slice(-2)) || 'more of the result is ready'}. ${count}`;
}

function rowsFigure(run: Run): PanelFigure {
  const [inner, result] = [innerRows(run), portRow(run, 'y')];
  const [guards, between] = [
    inner.filter(({ look }) => look === 'guards'),
    inner.filter(({ look }) => look !== 'guards'),
  ];
  const delays: BitRow = { name: 'delay', look: 'delays', frames: result.frames, times: result.times };
  const extra =
    guards.length > 0
      ? ' Click the top row to set a guard bit (G).'
      : inner.some(({ locks }) => locks)
        ? ' A padlock is a carry gate: click to force it.'
        : '';
  return {
    panels: [[bitsPanel('The bits', [...guards, ...operandRows(run), ...between, result, delays])]],
    steps: timedSteps(
      [...inner, result].flatMap(({ times = [] }) => times),
      (time) => progressAt(between, result, time),
      summaryOf(run),
    ),
    hint: CLICK_HINT + extra,
  };
}

export function dotsFigure(run: Run, dots = dotsPanel(run)): PanelFigure {
  const operands = operandRows(run);
  const steps = [...levelSteps(run, dots), { sentence: summaryOf(run), time: Infinity }];
  return {
    panels: [
      [bitsPanel('The operands', operands.slice(0, 2))],
      [dots],
      [bitsPanel('The result', [...operands.slice(2), ...innerRows(run), portRow(run, 'y')])],
    ],
    steps: steps.map((step, frame) => ({ ...step, frame })),
    hint: `${CLICK_HINT} Play to add the rows.`,
  };
}

export function defaultPicture(run: Run): PanelFigure {
  if (hasClock(run.circuit)) return datapathFigure(run, run.unit.stream && [timelineOf(run)]);
  return run.circuit.levels.length > 0 ? dotsFigure(run) : rowsFigure(run);
}

/** A pipeline opens on a cycle in which it is full. */
function busiestCycle({ task: { words }, trace }: Run): number | undefined {
  return words.length > 0 && !trace ? Math.min(words.length - 1, 3) : undefined;
}

/** The route through a unit with a clock, cycle by cycle. */
export function datapathFigure(run: Run, sidePanels: Panel[] = []): PanelFigure {
  const steps = cycleSteps(run);
  return {
    panels: [[diagramOf(run, '', 'data')], [bitsPanel('The result', [portRow(run, 'y')])]],
    sidePanels,
    steps,
    opensAt: busiestCycle(run),
    hint: 'Each block shows its output, highest lane first. Click one to open it.',
  };
}

export function blocksFigure(run: Run, path: string): PanelFigure {
  const diagram = diagramOf(run, path);
  const { nodes } = diagram;
  function sentenceAt(time: number): string {
    const ready = nodes.filter((node) => node.time === time && node.symbol !== 'port');
    const clauses = ready
      .slice(0, 3)
      .map(({ name, texts: [lines] }) =>
        lines[0].endsWith('wires') ? `${name} is ready` : `${name} outputs ${lines.join(', ')}`,
      );
    return `${afterDelays(time)}, ${clauses.length > 0 ? listed([...clauses, ...(ready.length > 3 ? [`${ready.length - 3} more are ready`] : [])]) : 'another input has arrived'}.`;
  }
  const hasGates = nodes.some(({ isGate }) => isGate);
  return {
    panels: [[diagram]],
    steps: hasClock(run.circuit)
      ? cycleSteps(run)
      : timedSteps(
          nodes.map(({ time }) => time),
          sentenceAt,
          summaryOf(run),
        ),
    opensAt: busiestCycle(run),
    hint: hasGates ? 'Click a gate to force its output to the other value.' : 'Click a block to open it.',
  };
}

const STAGES = ['Stage 1', 'Stage 2', 'Stage 3', 'Output'];

/** Words going through three stages, one cycle behind another. */
export function timelineOf(
  { task: { words }, testVectors }: Run,
  textOf = (_: InputWord, index: number) => String(index + 1),
): GridPanel {
  const cellFor = (index: number) =>
    words[index] && { text: textOf(words[index], index), hue: (index % 6) / 6 };
  return {
    kind: 'grid',
    title: 'Cycle',
    headings: testVectors.map((_, cycle) => String(cycle + 1)),
    frames: [
      STAGES.map((name, stage) => ({ name, cells: testVectors.map((_, cycle) => cellFor(cycle - stage)) })),
    ],
    isTimeline: true,
  };
}
