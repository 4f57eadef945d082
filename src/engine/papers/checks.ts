import { ALPHABET_CHECKS } from './alphabetChecks.ts';
import { BORROW_SAVE_CHECKS } from './borrowSaveChecks.ts';
import { BROOKS_CHECKS } from './brooksChecks.ts';
import { COMPILER_CHECKS } from './compilerChecks.ts';
import { CSI_CHECKS } from './csiChecks.ts';
import { FIXED_WIDTH_CHECKS } from './fixedWidthChecks.ts';
import { HAYNES_CHECKS } from './haynesChecks.ts';
import { INSTRUCTION_CHECKS } from './instructionChecks.ts';
import { KHAN_CHECKS } from './khanChecks.ts';
import { LI_CHECKS } from './liChecks.ts';
import { MAX2_CHECKS } from './max2Checks.ts';
import { NETWORK_CHECKS } from './networkChecks.ts';
import { OH_CHECKS } from './ohChecks.ts';
import type { Check } from './papers.ts';
import { PERRI_CHECKS } from './perriChecks.ts';
import { PLX_CHECKS } from './plxChecks.ts';
import { SOFT_CHECKS } from './softChecks.ts';
import { SPU_CHECKS } from './spuChecks.ts';
import { TM3270_CHECKS } from './tm3270Checks.ts';
import { VEC2D_CHECKS } from './vec2dChecks.ts';
import { VECTORISER_CHECKS } from './vectoriserChecks.ts';
import { WANG_CHECKS } from './wangChecks.ts';
import { X86_CHECKS } from './x86Checks.ts';

/** Every figure that Bitloom recomputes from a paper. */
export const CHECKS: readonly Check[] = [
  ...NETWORK_CHECKS,
  ...INSTRUCTION_CHECKS,
  ...ALPHABET_CHECKS,
  ...COMPILER_CHECKS,
  ...MAX2_CHECKS,
  ...PLX_CHECKS,
  ...OH_CHECKS,
  ...X86_CHECKS,
  ...VECTORISER_CHECKS,
  ...VEC2D_CHECKS,
  ...CSI_CHECKS,
  ...SPU_CHECKS,
  ...TM3270_CHECKS,
  ...KHAN_CHECKS,
  ...BORROW_SAVE_CHECKS,
  ...SOFT_CHECKS,
  ...HAYNES_CHECKS,
  ...PERRI_CHECKS,
  ...FIXED_WIDTH_CHECKS,
  ...WANG_CHECKS,
  ...BROOKS_CHECKS,
  ...LI_CHECKS,
];
