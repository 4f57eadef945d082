import type { Stage } from '../../engine/networks/stage.ts';
import type { Diagram, NetworkTrace, Step } from '../../figures/network/data.ts';
import { rowsOf, wordDiagram } from './diagram.ts';
import type { MaskRequest } from './maskDiagram.ts';
import { maskDiagram } from './maskDiagram.ts';
import { maskSteps } from './maskSteps.ts';
import type { Naming } from './naming.ts';
import { playSteps } from './playSteps.ts';
import { wordNarrator } from './wordSteps.ts';

export function assemble(title: string, diagram: Diagram, steps: Step[], naming: Naming): NetworkTrace {
  const { width } = diagram;
  // `grp` has two networks side by side.
  const wordOf = (row: number[]) =>
    row.length === 2 * width && diagram.sections[0].type === 'mask'
      ? `${naming.word(row.slice(width))} | ${naming.word(row.slice(0, width))}`
      : naming.word(row);
  return {
    title,
    diagram,
    steps,
    labels: naming.labels,
    words: rowsOf(diagram).map(wordOf),
    result: naming.word(diagram.outputs),
  };
}

/** Any run of stages, such as an instruction's. With `expected`, the outputs show that, and not what the stages give. */
export function traceStages(
  title: string,
  stages: Stage[],
  naming: Naming,
  subword: number,
  expected?: number[],
): NetworkTrace {
  const diagram = wordDiagram(stages, naming, subword, expected);
  return assemble(title, diagram, playSteps(diagram, wordNarrator(diagram, naming, -1)), naming);
}

export function traceMaskedStages(
  title: string,
  request: MaskRequest,
  naming: Naming,
  subword: number,
): NetworkTrace {
  const diagram = { ...maskDiagram(request, naming), subword };
  return assemble(title, diagram, maskSteps(diagram, naming, request), naming);
}
