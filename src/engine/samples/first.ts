/** The example of Yang, Vachharajani and Lee (2000). It stands apart, so that a page can start on it without the other samples. */
export const FIRST_PROGRAM = {
  source: `; hgfedcba -> ghdecbaf, in six stages
.width 8

cross,2,1 r1, r1, r2
cross,0,0 r1, r1, r3
cross,1,2 r1, r1, r4
`,
  inputs: 'r1 = hgfedcba\nr2 = 0b1000_1010\nr3 = 0b1011_0000\nr4 = 0b0100_0000',
};
