/** The predicates of the float comparisons, in the order of their numbers. C's macros need them without the tables. */
export const PREDICATE_NAMES =
  `eq_oq lt_os le_os unord_q neq_uq nlt_us nle_us ord_q eq_uq nge_us ngt_us false_oq neq_oq ge_os gt_os true_uq
eq_os lt_oq le_oq unord_s neq_us nlt_uq nle_uq ord_s eq_us nge_uq ngt_uq false_os neq_os ge_oq gt_oq true_us`.split(
    /\s/,
  );
