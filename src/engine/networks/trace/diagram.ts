import { lg, range } from '../../bits/word.ts';
import { invert } from '../../permutation/permutation.ts';
import type { Configured } from '../configure.ts';
import { rowsThrough, type StageShape, switchEntered, switchOutputs } from '../stage.ts';
import { type Conflict, tagBit } from '../tagRouting.ts';
import { type Naming, tagOf } from './naming.ts';
import type { Diagram, StageSection, TracedConflict } from './types.ts';

type Routed = Pick<Configured, 'width' | 'stages' | 'gather' | 'conflict'>;

/** The inputs that stand at each boundary (−1 in an empty lane), for the boundaries that any bit reaches. */
export function rowsOf(diagram: Diagram): number[][] {
  const reached = diagram.conflict ? diagram.conflict.stage + 1 : diagram.lanes.length;
  const rows = diagram.lanes.slice(0, reached).map((lanes) => new Array<number>(lanes).fill(-1));
  diagram.bits.forEach(({ track }, bit) => {
    track.forEach((lane, boundary) => {
      rows[boundary][lane] = bit;
    });
  });
  return rows;
}

export function pathByTag(shapes: StageShape[], width: number, input: number, destination: number): number[] {
  const path = [input];
  for (const shape of shapes) {
    const entered = switchEntered(shape, width, path[path.length - 1]);
    path.push(switchOutputs(shape, width, entered)[tagBit(shape, destination)]);
  }
  return path;
}

function traceConflict(
  conflict: Conflict,
  { stages, width, gather }: Routed,
  naming: Naming,
): TracedConflict {
  const destinations = conflict.inputs.map((input) => gather.indexOf(input));
  const [first, second] = conflict.inputs.map((input, index) => ({
    path: pathByTag(stages, width, input, destinations[index]),
    name: naming.bits[input].name,
    tag: tagOf(destinations[index], width),
  }));
  const stage = stages[conflict.stage];
  const sentence =
    `${first.name} and ${second.name} meet in stage ${conflict.stage + 1} and need the same wire: ` +
    `their destination tags, ${first.tag} and ${second.tag}, ` +
    `both have ${tagBit(stage, destinations[0])} in bit ${lg(stage.distance)}.`;
  return { ...conflict, paths: [first.path, second.path], sentence };
}

function stageSections(
  { stages, width, conflict }: Routed,
  present: Uint8Array[],
  subword: number,
): StageSection[] {
  const firstUnset = conflict ? conflict.stage * (width / 2) + conflict.switch : Infinity;
  return stages.map((stage, index) => {
    const setAt = range(width / 2).map((at) => (index * (width / 2) + at < firstUnset ? 0 : Infinity));
    const isIdle = !stage.swaps.includes(1) && !setAt.includes(Infinity);
    const idleReason = stage.distance < subword ? 'subword' : 'unused';
    // The last lg n stages of any of these networks leave each bit a single path.
    const isSteered = index >= stages.length - lg(width);
    return {
      ...stage,
      type: 'stage',
      number: index + 1,
      present: present[index],
      setAt,
      idle: isIdle ? idleReason : undefined,
      tagBit: isSteered ? lg(stage.distance) : undefined,
    };
  });
}

/** A diagram that holds stages only. */
export interface PermutationDiagram extends Diagram {
  sections: StageSection[];
}

export function permutationDiagram(
  configured: Routed,
  present: Uint8Array[],
  subword: number,
  naming: Naming,
): PermutationDiagram {
  const { stages, width, conflict } = configured;
  const crossed = stages.slice(0, conflict?.stage);
  const lanesAt = rowsThrough(crossed, range(width)).map(invert);
  return {
    width,
    lanes: range(stages.length + 1).map(() => width),
    sections: stageSections(configured, present, subword),
    bits: naming.bits.map((bit, input) => ({ ...bit, track: lanesAt.map((lanes) => lanes[input]) })),
    outputs: configured.gather,
    positionNames: naming.positionNames,
    firstPosition: naming.firstPosition,
    subword,
    conflict: conflict && traceConflict(conflict, configured, naming),
  };
}
