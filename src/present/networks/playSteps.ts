import { range } from '../../engine/bits/word.ts';
import type { Step } from '../../figures/network/data.ts';
import type { StagesDiagram } from './diagram.ts';

/** What is said before the messages set out, and as they cross each stage. */
export interface Narrator {
  opening: string;
  stage: (section: number) => string;
}

/** The messages cross one stage in each step, until they are out or have come to the first conflict. */
export function playSteps({ sections, conflicts }: StagesDiagram, narrator: Narrator): Step[] {
  const crossed = conflicts.length > 0 ? conflicts[0].stage : sections.length;
  return [
    { sentence: narrator.opening, front: 0, settled: 0 },
    ...range(crossed).map((section) => ({
      sentence: narrator.stage(section),
      front: section + 1,
      section,
      settled: 0,
    })),
  ];
}
