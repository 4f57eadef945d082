import type { BitRow, BitsPanel, Panel, Sheet, Step } from '../../sheets/types.ts';
import { counted, listed } from '../../text/phrases.ts';
import { diagramOf } from './diagram.ts';
import { dotsPanel, levelSteps } from './dots.ts';
import { innerRows, operandRows, portRow } from './rows.ts';
import type { Run } from './run.ts';
import { cycleSentence, namedBits, summaryOf } from './telling.ts';

/** The pictures that any circuit gives. */

const TOUCHING = 'Click an operand’s bit to flip it, or a result’s to trace it.';

export const hasClock = ({ circuit }: Run) => circuit.registers.length > 0;
export const afterDelays = (time: number) => `After ${counted(time, 'gate delay')}`;

export function bitsPanel(title: string, rows: BitRow[]): BitsPanel {
  return {
    kind: 'bits',
    title,
    columns: Math.max(...rows.map(({ frames }) => frames[0].digits.length)),
    rows,
  };
}

/** A step for each time at which something is newly known, and then the summing-up. */
export function timedSteps(times: number[], sentenceAt: (time: number) => string, summary: string): Step[] {
  const moments = [...new Set(times)].filter((time) => time > 0).sort((one, other) => one - other);
  return [
    { sentence: 'The operands arrive. The controls are already set.', frame: 0, time: 0 },
    ...moments.slice(0, -1).map((time) => ({ sentence: sentenceAt(time), frame: 0, time })),
    { sentence: summary, frame: 0, time: Infinity },
  ];
}

export function cycleSteps(run: Run): Step[] {
  const result = portRow(run, 'y');
  return run.beats.map((_, frame) => ({ sentence: cycleSentence(run, result, frame), frame, time: 0 }));
}

function newsAt(inner: BitRow[], result: BitRow, time: number): string {
  const news = inner.flatMap(({ name, look, frames: [{ digits }], times = [] }) => {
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
  return `${afterDelays(time)}, ${listed(news.slice(-2)) || 'more of the result is ready'}. ${count}`;
}

function rowsSheet(run: Run): Sheet {
  const [inner, result] = [innerRows(run), portRow(run, 'y')];
  const [guards, between] = [
    inner.filter(({ look }) => look === 'guards'),
    inner.filter(({ look }) => look !== 'guards'),
  ];
  const delays: BitRow = { name: 'delay', look: 'delays', frames: result.frames, times: result.times };
  const extra =
    guards.length > 0
      ? ' Click in the top row to make a guard.'
      : inner.some(({ locks }) => locks)
        ? ' Click a lock to force it.'
        : '';
  return {
    panels: [[bitsPanel('The bits', [...guards, ...operandRows(run), ...between, result, delays])]],
    steps: timedSteps(
      [...inner, result].flatMap(({ times = [] }) => times),
      (time) => newsAt(between, result, time),
      summaryOf(run),
    ),
    hint: TOUCHING + extra,
  };
}

export function dotsSheet(run: Run, dots = dotsPanel(run)): Sheet {
  const operands = operandRows(run);
  const steps = [...levelSteps(run, dots), { sentence: summaryOf(run), time: Infinity }];
  return {
    panels: [
      [bitsPanel('The operands', operands.slice(0, 2))],
      [dots],
      [bitsPanel('The result', [...operands.slice(2), ...innerRows(run), portRow(run, 'y')])],
    ],
    steps: steps.map((step, frame) => ({ ...step, frame })),
    hint: `${TOUCHING} Play to add up the rows.`,
  };
}

export function pictureOf(run: Run): Sheet {
  return run.unit.picture?.(run) ?? (run.circuit.levels.length > 0 ? dotsSheet(run) : rowsSheet(run));
}

/** The route through a unit with a clock, cycle by cycle. */
export function datapathSheet(run: Run, aside: Panel[]): Sheet {
  const steps = cycleSteps(run);
  return {
    panels: [[diagramOf(run, '', 'data')], [bitsPanel('The result', [portRow(run, 'y')])]],
    aside,
    steps,
    opensAt: run.task.words.length > 0 && !run.trace ? Math.min(run.task.words.length - 1, 3) : undefined,
    hint: 'Each block shows what it puts out, with its lanes from the left. Click one to open it.',
  };
}

export function blocksSheet(run: Run): Sheet {
  const diagram = diagramOf(run, run.task.setup.path);
  const { nodes } = diagram;
  function sentenceAt(time: number): string {
    const ready = nodes.filter((node) => node.time === time && node.kind !== 'port');
    const clauses = ready.slice(0, 3).map(({ name, texts: [lines] }) => `${name} gives ${lines.join(', ')}`);
    return `${afterDelays(time)}, ${clauses.length > 0 ? listed([...clauses, ...(ready.length > 3 ? [`${ready.length - 3} more are ready`] : [])]) : 'another input has arrived'}.`;
  }
  const hasGates = nodes.some(({ kind }) => kind === 'gate');
  return {
    panels: [[diagram]],
    steps: hasClock(run)
      ? cycleSteps(run)
      : timedSteps(
          nodes.map(({ time }) => time),
          sentenceAt,
          summaryOf(run),
        ),
    hint: `${hasGates ? 'Click a gate to force it.' : 'Click a block to open it.'} A dot marks the longest path, and dashes a control.`,
  };
}
