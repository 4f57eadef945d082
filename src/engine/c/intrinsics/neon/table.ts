import type { Entry } from '../recipe.ts';
import { ARITHMETIC_ROWS } from './arithmetic.ts';
import { MULTIPLY_ROWS } from './multiplies.ts';
import { entriesOf } from './rows.ts';
import { SHUFFLE_ROWS } from './shuffles.ts';

export const neonEntries = (): Entry[] =>
  [ARITHMETIC_ROWS, MULTIPLY_ROWS, SHUFFLE_ROWS].flat().flatMap(entriesOf);
