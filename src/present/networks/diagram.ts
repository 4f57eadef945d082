import { range } from '../../engine/bits/word.ts';
import { settingOfSwaps } from '../../engine/networks/settings.ts';
import type { Stage } from '../../engine/networks/stage.ts';
import { rowsThrough } from '../../engine/networks/stage.ts';
import { stageOfShape } from '../../engine/networks/topologies/binary.ts';
import type { Setting, TopologyStage } from '../../engine/networks/topology.ts';
import { NONE } from '../../engine/networks/topology.ts';
import { invert } from '../../engine/permutation/permutation.ts';
import type { Diagram, Message, StageSection } from '../../figures/network/data.ts';
import { AFTER_EVERY_STEP, isThere, shownStates } from '../../figures/network/states.ts';
import type { Naming } from './naming.ts';

/** A diagram that holds stages only. */
export interface StagesDiagram extends Diagram {
  sections: StageSection[];
}

/** The source in each lane (−1 in an empty one), at each boundary before the first conflict. */
export function rowsOf({ lanes, messages, conflicts }: Diagram): number[][] {
  const reached = conflicts.length > 0 ? conflicts[0].stage + 1 : lanes.length;
  const rows = lanes.slice(0, reached).map((count) => new Array<number>(count).fill(-1));
  for (const { source, track } of messages.filter((message) => isThere(message, AFTER_EVERY_STEP)))
    track.slice(0, reached).forEach((lane, boundary) => {
      if (lane !== NONE) rows[boundary][lane] = source;
    });
  return rows;
}

/** What any diagram takes from the naming of its bits. */
export function namedParts({ bits, positionNames, firstPosition, addresses }: Naming) {
  return { width: bits.length, bits, positionNames, firstPosition, addresses };
}

export function stageSection(stage: TopologyStage, index: number, setting: Setting): StageSection {
  return { ...stage, type: 'stage', number: index + 1, setting, setAt: stage.switches.map(() => 0) };
}

function idleReason(stage: StageSection, subword: number): StageSection['idle'] {
  const { shape } = stage;
  if (!shape || !shownStates(stage).every((state) => state === 'straight' || state === 'wire'))
    return undefined;
  const isInsideSubwords = shape.distance < subword && !shape.wiring.includes('baseline');
  return isInsideSubwords ? 'subword' : 'unused';
}

export function withIdleStages(sections: StageSection[], subword: number): StageSection[] {
  return sections.map((stage) => ({ ...stage, idle: idleReason(stage, subword) }));
}

/** Every bit of a word through some stages that are already set, such as an instruction's. */
export function wordDiagram(
  stages: Stage[],
  naming: Naming,
  subword: number,
  expected?: number[],
): StagesDiagram {
  const width = naming.bits.length;
  const rows = rowsThrough(stages, range(width));
  const lanesAt = rows.map(invert);
  const sections = stages.map((stage, index) =>
    stageSection(stageOfShape(stage, width), index, settingOfSwaps(stage)),
  );
  return {
    ...namedParts(naming),
    lanes: rows.map(() => width),
    sections: withIdleStages(sections, subword),
    messages: naming.bits.map(({ name }, source) => ({
      source,
      name,
      track: lanesAt.map((lanes) => lanes[source]),
    })),
    outputs: expected ?? [...rows[rows.length - 1]],
    subword,
    conflicts: [],
  };
}

export const destinationOf = ({ track }: Message) => track[track.length - 1];

export function switchTaken({ sections }: StagesDiagram, { track }: Message, section: number): number {
  return sections[section].switches.findIndex(({ inputs }) => inputs.includes(track[section]));
}
