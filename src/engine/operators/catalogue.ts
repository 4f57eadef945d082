import { BitloomError } from '../errors.ts';
import { didYouMean } from '../text/nearest.ts';
import { quoted } from '../text/phrases.ts';
import { BASELINES } from './studies/baselines.ts';
import { comparisonOf } from './studies/comparison.ts';
import { CONVOLUTION } from './studies/convolution.ts';
import { FORMATS } from './studies/formats.ts';
import { MULTIPLICATION } from './studies/multiplication.ts';
import { WIDTHS } from './studies/widths.ts';
import { isUnit, type Study, type Unit } from './unit.ts';
import { ADDERS } from './units/adders.ts';
import { BORROW_SAVE_UNITS } from './units/borrowSave.ts';
import { DIFFERENCES } from './units/differences.ts';
import { MOTION } from './units/motion.ts';
import { MULTIPLIERS } from './units/multipliers.ts';
import { OPERATOR } from './units/operator.ts';
import { PACKERS } from './units/packer.ts';
import { PIPELINES } from './units/pipelines.ts';
import { BOOTH_MAC, EXPANDABLE, REDUCTIONS } from './units/reconfigurable/expandable.ts';
import { FIXED_WIDTH } from './units/reconfigurable/fixedWidth.ts';
import { ACCUMULATORS, FABRIC } from './units/reconfigurable/flexible.ts';
import { VARIABLE_PRECISION } from './units/reconfigurable/perri.ts';
import { DOUBLE_MULTIPLIER, DSP_BLOCKS } from './units/reconfigurable/wang.ts';
import { ARITHMETIC_UNITS, HARD_MULTIPLIER, SHIFTERS, SOFT_ADDERS } from './units/soft.ts';
import { SOFT_PIPELINE } from './units/softPipeline.ts';
import { STREAMED_SADS } from './units/streamedSad.ts';

type Shown = Unit | Study;

/** The gallery. Each item is a card, and a list is one card with several forms. */
const SUBJECTS: Record<string, (Shown | Shown[])[]> = {
  Adding: [...ADDERS, FORMATS],
  Multiplying: MULTIPLIERS,
  'Multipliers that change shape': [
    FABRIC,
    ACCUMULATORS,
    REDUCTIONS,
    EXPANDABLE,
    BOOTH_MAC,
    VARIABLE_PRECISION,
    FIXED_WIDTH,
    DOUBLE_MULTIPLIER,
    DSP_BLOCKS,
    comparisonOf(unitNamed),
  ],
  'Differences and sums': [...DIFFERENCES, ...PIPELINES, OPERATOR, MOTION, STREAMED_SADS],
  'Signed digits': BORROW_SAVE_UNITS,
  'Lanes set by software': [
    SOFT_ADDERS,
    SHIFTERS,
    ARITHMETIC_UNITS,
    MULTIPLICATION,
    PACKERS,
    SOFT_PIPELINE,
    CONVOLUTION,
    WIDTHS,
    HARD_MULTIPLIER,
    BASELINES,
  ],
};

export const FAMILIES = Object.entries(SUBJECTS).flatMap(([subject, cards]) =>
  cards.map((card) => ({ subject, forms: [card].flat() })),
);
export const EXHIBITS: readonly Shown[] = FAMILIES.flatMap(({ forms }) => forms);
export const UNITS: readonly Unit[] = EXHIBITS.filter(isUnit);

export function unitNamed(id: string): Unit {
  const unit = UNITS.find((own) => own.id === id);
  if (!unit)
    throw new BitloomError(
      `There is no unit called ${quoted(id)}.${didYouMean(
        id,
        UNITS.map((own) => own.id),
      )}`,
    );
  return unit;
}
