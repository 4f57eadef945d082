import type { Entry } from '../recipe.ts';
import { AVX512_ROWS } from './avx512.ts';
import { FLOAT_ROWS } from './floats.ts';
import { INTEGER_ROWS } from './integers.ts';
import { MEMORY_ROWS } from './memory.ts';
import { entriesOf } from './rows.ts';
import { SHUFFLE_ROWS } from './shuffles.ts';

export const x86Entries = (): Entry[] =>
  [INTEGER_ROWS, FLOAT_ROWS, SHUFFLE_ROWS, MEMORY_ROWS, AVX512_ROWS].flat().flatMap(entriesOf);
