/** Inputs for the help's examples, chosen so that some lanes overflow at every size. */
export const FIRST_LANES = '0x7530_8AD0_C864_0005';
export const SECOND_LANES = '0x2710_D8F0_6432_FFF6';
export const LANE_NUMBERS = `r1 = ${FIRST_LANES}\nr2 = ${SECOND_LANES}`;
export const TWO_WORDS = 'r1 = abcdefgh\nr2 = ABCDEFGH';
export const SOME_MEMORY = '[0x108] = 11 22 33 44 55 66 77 88';
export const FOUR_FLOATS =
  'xmm0 = 0x3F99999A_3FA66666_3FB33333_3FC00000\nxmm1 = 0x40000000_40800000_40C00000_41000000';
