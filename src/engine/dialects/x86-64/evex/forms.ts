import type { Form } from '../../../assembler/listing/instructionSet.ts';
import { BIT_MOVE_ROWS } from './bitMoves.ts';
import { GALOIS_FORMS } from './galois.ts';
import { LANE_MOVE_ROWS } from './laneMoves.ts';
import { MASK_FORMS, MASK_ROWS } from './masks.ts';
import { formsOfEvexRow } from './row.ts';

/** The instructions of AVX-512 and GFNI that move bits and bytes. They follow AVX2's forms, so those are tried first. */
export const EVEX_FORMS: Form[] = [
  ...[...LANE_MOVE_ROWS, ...BIT_MOVE_ROWS, ...MASK_ROWS].flatMap(formsOfEvexRow),
  ...GALOIS_FORMS,
  ...MASK_FORMS,
];

export const EVEX_NAMES = new Set(EVEX_FORMS.map(({ name }) => name));
