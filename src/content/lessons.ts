import type { Lesson } from './lesson.ts';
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
export const LESSONS: readonly Lesson[] = [
  SLOW,
  BUTTERFLY,
  BENES,
  INSTRUCTIONS,
  BLOCKING,
  CLOS,
  PEX,
  FORMATS,
  SUBWORDS,
  SIMD,
  SWAR,
  BLOCKS,
  STREAMS,
  CARRY_CHAIN,
  MULTIPLIER,
  RESHAPING,
  NARROW,
];
