import { lg } from '../bits/word.ts';
import { type Stage, type StageShape, switchEntered, switchInputs, switchOutputs } from './stage.ts';

/** Two bits that meet in one switch and both need the same way out. */
export interface Conflict {
  /** Counted from 0. */
  stage: number;
  switch: number;
  /** The two bits, by their input positions. */
  inputs: [number, number];
  /** The position, after the stage, that both need. */
  wire: number;
}

/** The side (0 low, 1 high) by which a bit must leave a switch: one bit of its destination's number. */
function tagBit(shape: StageShape, destination: number): number {
  return (destination & shape.distance) === 0 ? 0 : 1;
}

/** Destination-tag routing. It stops at the first conflict, and leaves the later switches passing. */
export function routeByTags(
  shapes: StageShape[],
  sources: Int32Array,
): { stages: Stage[]; conflict?: Conflict } {
  const width = sources.length;
  const stages = shapes.map((shape) => ({ ...shape, swaps: new Uint8Array(width / 2) }));
  let tags = new Int32Array(width);
  sources.forEach((source, output) => {
    tags[source] = output;
  });
  let tagsAfter = new Int32Array(width);

  for (const [stageIndex, stage] of stages.entries()) {
    for (let index = 0; index < width / 2; index++) {
      const [low, high] = switchInputs(stage, width, index);
      const outputs = switchOutputs(stage, width, index);
      const lowExit = tagBit(stage, tags[low]);
      if (lowExit === tagBit(stage, tags[high])) {
        const inputs: [number, number] = [sources[tags[low]], sources[tags[high]]];
        return { stages, conflict: { stage: stageIndex, switch: index, inputs, wire: outputs[lowExit] } };
      }
      stage.swaps[index] = lowExit;
      tagsAfter[outputs[lowExit]] = tags[low];
      tagsAfter[outputs[1 - lowExit]] = tags[high];
    }
    [tags, tagsAfter] = [tagsAfter, tags];
  }
  return { stages };
}

export function tagOf(destination: number, width: number): string {
  return destination.toString(2).padStart(lg(width), '0');
}

export function pathByTag(shapes: StageShape[], width: number, input: number, destination: number): number[] {
  const path = [input];
  for (const shape of shapes) {
    const entered = switchEntered(shape, width, path[path.length - 1]);
    path.push(switchOutputs(shape, width, entered)[tagBit(shape, destination)]);
  }
  return path;
}
