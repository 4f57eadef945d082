import type { QuotedTable } from '../assembler/dialect.ts';

export const QUOTED_OPERATORS: QuotedTable[] = [
  {
    title: 'Synthesis at 90 nm, without subwords and with them',
    source: 'Khan (2010), Chapters 2 to 5',
    rows: [
      ['Unit', 'NAND gates, plain', 'With subwords', 'Delay in ns, plain', 'Delay with subwords'],
      ['Ripple adder, 40 bits', '291', '345', '2.69', '4.31'],
      ['Group look-ahead adder, 40 bits', '372', '444', '2.31', '1.92'],
      ['Multiplier by blocks, 16 bits', '2,500', '4,400', '2.46', '2.63'],
      ['Booth multiplier, 16 bits', '1,748', '2,950', '3.81', '4.03'],
      ['Shared-array multiplier, 16 bits', '2,500', '2,485', '2.46', '2.83'],
      ['Shared-array multiplier, 40 bits', '14,518', '15,099', '6.07', '7.38'],
      ['Absolute difference, method 1', '1,582', '2,072', '4.2', '4.4'],
      ['Absolute difference, method 2', '1,710', '2,231', '3.20', '3.46'],
      ['Absolute difference, method 3', '1,313', '1,602', '3.87', '4.34'],
      ['Borrow-save adder', '589', '645', '0.26', '0.3'],
      ['Borrow-save multiplier', '31,268', '31,517', '2.5', '3.2'],
    ],
  },
  {
    title: 'The whole designs',
    source: 'Khan (2010), Chapters 4 to 6',
    rows: [
      ['What', 'Figure'],
      ['Reconfigurable operator', '29,980 gates, 6 ns, 6.63 mW; the multiplier is 51% of its area'],
      ['Cycles saved on a TMS320C64x cluster, at 10 and 12 bits', 'DCT 52% and 33%; DWT 58% and 38%'],
      ['Borrow-save operator', '33% faster, for about the same energy'],
      ['Motion estimator', '5,890 gates for full search, 7,157 for diamond search'],
      ['Full search in 48 × 48, a pixel at a time', '316,070 cycles'],
      ['Speed-up beside a MicroBlaze, at 8, 10, 12 and 16 bits', '4.7, 3.6, 2.7, 1.8'],
    ],
  },
  {
    title: 'At 28 nm and 1 GHz',
    source: 'Yu et al. (undated)',
    rows: [
      ['What', 'Figure'],
      ['Area against Hard SIMD', '59.9% less with guard bits, 59.3% less with multiplexers'],
      ['Energy of guard bits against multiplexers', '9.2% to 9.9% less'],
      ['The packer with 19 modes, against 29', '21.5% smaller'],
      [
        'Six networks with per-layer widths, against Hard SIMD',
        '72.9% lower product of energy, delay and area',
      ],
      ['ResNet20', '66.2% less energy, and 14.5% less time'],
    ],
  },
  {
    title: 'Area and wires',
    source: 'Haynes and Cheung (1998)',
    rows: [
      ['What', 'Figure'],
      ['Area against a multiplier made of Altera FLEX10K or Xilinx 4000 cells', 'about 35 times less'],
      ['Transistors in a block', '2,600'],
      ['Wires of a block, and of a module', '39, 26'],
    ],
  },
  {
    title: 'Adders in a block of 8 × 8',
    source: 'Haynes, Ferrari and Cheung (1998), Table 5',
    rows: [
      ['Algorithm', 'Array', 'Tree'],
      ['Baugh-Wooley', '64 full', '65 full and 6 half'],
      ['Booth', '48 full', '54 full and 6 half'],
    ],
  },
  {
    title: 'On a Virtex XCV400',
    source: 'Perri et al. (2004), Table II',
    rows: [
      ['Design', 'Delay in ns', 'mW per MHz', 'Slices'],
      ['Fixed 32 × 32', '30.7', '12.4', '680'],
      ['The same, deeply pipelined', '10.5', '16.7', '780'],
      ['32 × 9 macros', '23', '19.5', '1,108'],
      ['32 × 9, deeply pipelined', '9', '25.5', '1,300'],
      ['32 × 17 macros', '30.9', '15.8', '919'],
      ['16 × 17 macros', '28.7', '13.4', '729'],
    ],
  },
  {
    title: 'Percent of power saved',
    source: 'Venkateswara (2022), whose figures are those of Tu and Van (2009)',
    rows: [
      ['Against', '8 bits', '16', '24', '32'],
      ['A pipelined multiplier with one mode', '0.81', '12.46', '17.93', '23.2'],
      ['The same design with no gating, from Tu and Van alone', '10.59', '21.7', '28.84', '31.58'],
    ],
  },
  {
    title: 'Area',
    source: 'Venkateswara (2022), from Van and Yang (2005)',
    rows: [
      ['Against', 'Saved'],
      ['A whole 8 × 8 multiplier', '32.75%'],
    ],
  },
  {
    title: 'What the output port allows',
    source: 'Wang, Huang, Cai and Wang (2023)',
    rows: [
      ['Products of 8 bits', 'In one block'],
      ['Kept apart, not summed', '9'],
    ],
  },
  {
    title: 'Synthesis at 14 nm',
    source: 'Wang, Huang, Cai and Wang (2023)',
    rows: [
      ['Block', 'Area in µm²', 'MHz'],
      ['Plain', '18,272.1', '800'],
      ['With double modes', '20,645.2', '769.2'],
      ['A Stratix IV’s, at 40 nm', '', '550'],
    ],
  },
];
