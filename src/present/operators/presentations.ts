import type { CatalogueEntry } from '../../engine/operators/unit.ts';
import { ADDER_PRESENTATIONS } from './adders/presentations.ts';
import { BORROW_SAVE_PRESENTATIONS } from './borrowSave/presentations.ts';
import { DIFFERENCE_PRESENTATIONS } from './differences/presentations.ts';
import { MOTION_PRESENTATIONS } from './motionEstimation/presentations.ts';
import { MULTIPLIER_PRESENTATIONS } from './multipliers/presentations.ts';
import { PIPELINE_PRESENTATIONS } from './pipelines/presentations.ts';
import type { Presentation, Presentations } from './presentation.ts';
import { RECONFIGURABLE_PRESENTATIONS } from './reconfigurable/presentations.ts';
import { SOFT_SIMD_PRESENTATIONS } from './softSimd/presentations.ts';

export const PRESENTATIONS: Presentations = {
  ...ADDER_PRESENTATIONS,
  ...MULTIPLIER_PRESENTATIONS,
  ...RECONFIGURABLE_PRESENTATIONS,
  ...DIFFERENCE_PRESENTATIONS,
  ...PIPELINE_PRESENTATIONS,
  ...MOTION_PRESENTATIONS,
  ...BORROW_SAVE_PRESENTATIONS,
  ...SOFT_SIMD_PRESENTATIONS,
};

export const presentationOf = ({ id }: CatalogueEntry): Presentation => PRESENTATIONS[id] ?? {};
