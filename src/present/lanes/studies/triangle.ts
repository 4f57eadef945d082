import { range } from '../../../engine/bits/word.ts';
import type { History } from '../../../engine/machine/history.ts';
import { CLIP_TEST, clipInputs, VERDICTS } from '../../../engine/programs/clipTest.ts';
import { variant } from '../../../engine/programs/listing.ts';
import { numbersIn } from '../../../engine/text/phrases.ts';
import type { TriangleView } from '../../../figures/triangle/data.ts';
import { CLIP_W } from '../../../figures/triangle/data.ts';
import { runAndDescribe } from '../programRun.ts';
import type { Study } from '../types.ts';

const REASONS = {
  accept: 'Accept: no vertex lies beyond any plane.',
  clip: 'Clip: some vertex lies outside, but no one plane has all three beyond it.',
  discard: 'Discard: all three vertices lie beyond one plane.',
};

const verdictOf = (history: History) => VERDICTS[Number(history.at(history.totals.steps).readNamed('r1'))];

function opening(history: History): string {
  const { instructions, skipped } = history.totals;
  return `${REASONS[verdictOf(history)]} The test fetches ${instructions} instructions, and executes ${instructions - skipped}.`;
}

export function triangleStudy(triangle: string): Study {
  const numbers = numbersIn(triangle);
  const vertices = range(3).map((at) => ({
    x: numbers[3 * at],
    y: numbers[3 * at + 1],
    z: numbers[3 * at + 2],
    w: CLIP_W,
  }));
  const listing = variant(
    '',
    CLIP_TEST.map(({ text }) => text),
    ...clipInputs(vertices),
  );
  const { program, history } = runAndDescribe('plx', listing, { shownAs: 'signed', lane: 32 }, opening);
  const frames = program.steps.map(({ line }, step): TriangleView['frames'][number] => {
    const { plane, vertex } = CLIP_TEST[line ?? 0];
    return {
      plane,
      vertex,
      predicates: [history.at(step).readNamed('p1') === 1n, history.at(step).readNamed('p2') === 1n],
    };
  });
  const { instructions, skipped } = history.totals;
  return {
    program,
    figure: {
      kind: 'triangle',
      verdict: verdictOf(history),
      fetched: instructions,
      executed: instructions - skipped,
      frames,
    },
  };
}
