import { BitloomError, checkArgument } from '../../errors.ts';
import { counted } from '../../text/phrases.ts';
import type { Path, SwitchPlace, Topology } from '../topology.ts';

/** For each boundary, the links that carry nothing, because they leave a faulty switch. */
export type BrokenLinks = readonly ReadonlySet<number>[];

export function brokenLinks({ links, stages }: Topology, faults: readonly SwitchPlace[]): BrokenLinks {
  checkArgument('faults', faults, Array.isArray(faults), 'an array of { stage, index }');
  const broken = links.map(() => new Set<number>());
  for (const [at, fault] of faults.entries()) {
    const isPlace = Number.isInteger(fault?.stage) && Number.isInteger(fault.index);
    checkArgument(`faults[${at}]`, fault, isPlace, 'an object with a whole stage and index');
    const { stage, index } = fault;
    const refuse = (cause: string) =>
      new BitloomError(`Switch ${index} of stage ${stage}, both counted from 0, cannot be faulty: ${cause}.`);
    if (!stages[stage]) throw refuse(`the network has ${counted(stages.length, 'stage')}`);
    const { switches } = stages[stage];
    if (!switches[index]) throw refuse(`that stage has ${counted(switches.length, 'switch', 'switches')}`);
    if (switches[index].isWire) throw refuse('the network has plain wires there');
    for (const link of switches[index].outputs) broken[stage + 1].add(link);
  }
  return broken;
}

export function hasFaults(broken: BrokenLinks): boolean {
  return broken.some((links) => links.size > 0);
}

export function isIntact(path: Path, broken: BrokenLinks): boolean {
  return path.every((link, boundary) => !broken[boundary].has(link));
}
