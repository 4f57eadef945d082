import type { Progress } from '../browser/progress.ts';
import { keyOf } from '../engine/exercises/ids.ts';
import type { Lesson, LessonExercise } from './lesson.ts';
import { BENES } from './lessons/benes.ts';
import { BLOCKING } from './lessons/blocking.ts';
import { BLOCKS } from './lessons/blocks.ts';
import { BUTTERFLY } from './lessons/butterfly.ts';
import { CARRY_CHAIN } from './lessons/carryChain.ts';
import { CLOS } from './lessons/clos.ts';
import { FORMATS } from './lessons/formats.ts';
import { INSTRUCTIONS } from './lessons/instructions.ts';
import { MULTIPLIER } from './lessons/multiplier.ts';
import { NARROW } from './lessons/narrow.ts';
import { PEX } from './lessons/pex.ts';
import { RESHAPING } from './lessons/reshaping.ts';
import { SIMD } from './lessons/simd.ts';
import { SLOW } from './lessons/slow.ts';
import { STREAMS } from './lessons/streams.ts';
import { SUBWORDS } from './lessons/subwords.ts';
import { SWAR } from './lessons/swar.ts';

/** In teaching order. */
export const COURSE: readonly { title: string; lessons: Lesson[] }[] = [
  { title: 'Permutation networks', lessons: [SLOW, BUTTERFLY, BENES, INSTRUCTIONS, BLOCKING, CLOS, PEX] },
  { title: 'Packed data', lessons: [FORMATS, SUBWORDS, SIMD, SWAR] },
  { title: 'Arithmetic circuits', lessons: [CARRY_CHAIN, MULTIPLIER, RESHAPING] },
  { title: 'Research topics', lessons: [BLOCKS, STREAMS, NARROW] },
];

export const LESSONS: readonly Lesson[] = COURSE.flatMap(({ lessons }) => lessons);

export function isSolved(exercise: LessonExercise, progress: Progress): boolean {
  return progress[`solved:${keyOf(exercise)}`] !== undefined;
}

export function isFinished({ exercises }: Lesson, progress: Progress): boolean {
  return exercises.every((exercise) => isSolved(exercise, progress));
}
