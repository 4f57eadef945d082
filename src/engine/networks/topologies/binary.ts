import { lg, range } from '../../bits/word.ts';
import { inputGap, outputGap, type StageShape, switchInputs, switchOutputs } from '../stage.ts';
import type { Topology, TopologyStage } from '../topology.ts';

/** The adapter from the stages of `stage.ts`. A link has the number of its position there. */
export function stageOfShape(shape: StageShape, width: number): TopologyStage {
  const switches = range(width / 2).map((index) => ({
    inputs: switchInputs(shape, width, index),
    outputs: switchOutputs(shape, width, index),
  }));
  return { switches, shape };
}

export function topologyOfStages(width: number, stages: TopologyStage[]): Topology {
  return { width, links: new Array(stages.length + 1).fill(width), stages };
}

/**
 * A stage takes one bit out of a link's number, and puts in the number of the output that was chosen. This follows
 * the bits of a port's number, and gives the one that each stage takes out, for as long as any is left.
 */
function digitsTaken(width: number, gaps: [taken: number, put: number][]): (number | undefined)[] {
  const digits: (number | undefined)[] = range(lg(width));
  return gaps.map(([taken, put]) => {
    const [digit] = digits.splice(lg(taken), 1);
    digits.splice(lg(put), 0, undefined);
    return digit;
  });
}

export function binaryTopology(shapes: StageShape[], width: number): Topology {
  const sourceDigits = digitsTaken(
    width,
    shapes.map((shape) => [inputGap(shape, width), outputGap(shape, width)]),
  );
  const tagDigits = digitsTaken(
    width,
    shapes.toReversed().map((shape) => [outputGap(shape, width), inputGap(shape, width)]),
  ).reverse();
  const stages = shapes.map((shape, stage) => ({
    ...stageOfShape(shape, width),
    sourceDigit: sourceDigits[stage],
    tagDigit: tagDigits[stage],
  }));
  return topologyOfStages(width, stages);
}
