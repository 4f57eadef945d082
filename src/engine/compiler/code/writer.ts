import { ones } from '../../bits/word.ts';
import type { Expression, Line } from './ir.ts';
import { maskOf, type Plan, type Style, type Task, turned } from './plan.ts';
import { ShallowWriter } from './shallowWriter.ts';
import { Writer } from './shortWriter.ts';
import { masked } from './terms.ts';

/** The lines that take `source` to the task's result, which they leave in `name` unless it is trivial. */
export function writePlan(
  plan: Plan,
  task: Task,
  source: string,
  name: string,
  style: Style = 'short',
): { lines: Line[]; result: Expression } {
  const { word, moves, free } = task;
  const writer = new (style === 'shallow' ? ShallowWriter : Writer)(task, source, name);
  const care = ones(word) ^ free;
  const steps = plan.filter((step) => step.kind !== 'turn' || turned(0, step, word) !== 0 || step.swapsBytes);
  for (const [index, step] of steps.entries()) {
    const needed = index === steps.length - 1 ? care : ones(word);
    writer.step(step, steps[index + 1], needed);
  }
  const clean = masked(writer.current, maskOf(moves.map((move) => move.to)), care);
  const result =
    clean.expression === writer.current.expression ? clean : writer.set(name, clean, 'clear the other bits');
  return { lines: writer.lines, result: result.expression };
}
