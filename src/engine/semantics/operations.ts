import { field, fromBits, lg, range, toBits } from '../bits/word.ts';
import type { Operation } from '../machine/operation.ts';
import { NETWORKS } from '../networks/networks.ts';
import { passStages, type Stage, type StageShape } from '../networks/stage.ts';

/** Operations that send a word through a network's stages. */

/** Two stages' controls fill a register. */
export function controlRegisterCount(width: number): number {
  return Math.ceil(lg(width) / 2);
}

/** Stages take the right half and then the left half of each control word in turn. */
export function stagesFrom(shapes: StageShape[], controls: bigint[], width: number): Stage[] {
  const half = width / 2;
  return shapes.map((shape, index) => ({
    ...shape,
    swaps: toBits(field(controls[index >> 1], (index % 2) * half, half), half),
  }));
}

/** The inverse of `stagesFrom`. */
export function controlWordsOf(stages: readonly Stage[]): bigint[] {
  return range(Math.ceil(stages.length / 2)).map((index) =>
    fromBits(stages.slice(2 * index, 2 * index + 2).flatMap((stage) => [...stage.swaps])),
  );
}

export function throughStages(stages: Stage[], value: bigint, width: number): bigint {
  return fromBits(passStages(stages, [...toBits(value, width)]));
}

/** Source 0 crosses the stages, and the other sources are their controls. */
export function network(shapes: StageShape[], width: number, what: string): Operation {
  return {
    compute: (value, ...controls) => throughStages(stagesFrom(shapes, controls, width), value, width),
    flow: 'move',
    controls: range(Math.ceil(shapes.length / 2)).map((index) => index + 1),
    network: (_, ...controls) => ({ stages: stagesFrom(shapes, controls, width) }),
    describe: (data, ...controls) =>
      `sends ${data.name} through ${what}, set by ${controls.map(({ name }) => name).join(', ')}`,
  };
}

export function crossStages(first: number, second: number, width: number): Operation {
  const shapes = [first, second].map((level): StageShape => ({ wiring: 'exchange', distance: 2 ** level }));
  return network(shapes, width, `stages of distance ${2 ** first} and ${2 ** second}`);
}

export function butterfly(isInverse: boolean, width: number): Operation {
  const { shapes } = NETWORKS[isInverse ? 'inverse-butterfly' : 'butterfly'];
  return network(shapes(width), width, isInverse ? 'an inverse butterfly' : 'a butterfly');
}
