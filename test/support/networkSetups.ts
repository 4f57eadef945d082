import { FORMAT_1_READING } from '../../src/engine/permutation/convention.ts';
import { DEFAULT_SETUP, REGISTER_EXAMPLE } from '../../src/present/networks/setup.ts';

/** A word in a register, as a link of format 1 opens it. */
export const WORD_SETUP = { ...DEFAULT_SETUP, ...REGISTER_EXAMPLE, reading: FORMAT_1_READING };
