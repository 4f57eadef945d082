import { range } from '../../bits/word.ts';
import type { History } from '../../machine/history.ts';
import { CLIP_TEST, clipInputs, VERDICTS } from '../../routines/clipTest.ts';
import { variant } from '../../samples/sample.ts';
import { CLIP_W, numbersIn } from '../setup.ts';
import type { Study, TriangleView } from '../types.ts';
import { walkThrough } from '../walk.ts';

const REASONS = {
  accept: 'Accept: no vertex lies beyond any plane.',
  clip: 'Clip: some vertex lies outside, but no one plane has all three beyond it.',
  discard: 'Discard: all three vertices lie beyond one plane.',
};

function readAt(history: History, step: number, name: string): bigint {
  const machine = history.at(step);
  return machine.read(machine.program.registers.named(name));
}

const verdictOf = (history: History) => VERDICTS[Number(readAt(history, history.totals.steps, 'r1'))];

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
  const program = variant(
    '',
    CLIP_TEST.map(({ text }) => text),
    ...clipInputs(vertices),
  );
  const { walk, history } = walkThrough('plx', program, { shownAs: 'signed', lane: 32 }, opening);
  const frames = walk.steps.map(({ line }, step): TriangleView['frames'][number] => {
    const { plane, vertex } = CLIP_TEST[line ?? 0];
    return {
      plane,
      vertex,
      predicates: [readAt(history, step, 'p1') === 1n, readAt(history, step, 'p2') === 1n],
    };
  });
  const { instructions, skipped } = history.totals;
  return {
    walk,
    figure: {
      kind: 'triangle',
      verdict: verdictOf(history),
      fetched: instructions,
      executed: instructions - skipped,
      frames,
    },
  };
}
