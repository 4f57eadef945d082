import type { QuotedTable } from '../../assembler/dialect.ts';

export const QUOTED: QuotedTable[] = [
  {
    title: 'Latency of 64-bit units',
    source: 'Shi, Yang and Lee (2004), Table 4',
    rows: [
      ['Unit', 'Latency, in FO4 delays'],
      ['GRP', 'over 22.5'],
      ['OMFLIP', '15.8'],
      ['CROSS', '27.2'],
      ['Butterfly or inverse butterfly', '12.0'],
      ['Omega or flip', '23.1'],
      ['ALU', '16 to 18'],
    ],
  },
  {
    title: 'Speed-up of DES on each core',
    source: 'Shi, Yang and Lee (2004), Table 5',
    rows: [
      ['Core', 'Against GRP, OMFLIP or CROSS'],
      ['LdState', '1.09'],
      ['Register pair', '1.10'],
      ['Long instruction', '1.10'],
      ['Bundle', '1.10, or 1.03 with one fetch a cycle'],
      ['Superscalar', '1.68'],
      ['VLIW', '1.68'],
    ],
  },
  {
    title: 'Area and cycle time of pex units',
    source: 'Hilewitz and Lee (2006), Tables 2 and 3, at 90 nm',
    rows: [
      ['Unit', 'Cycle time', 'NAND gates', 'Pipeline registers', 'Networks', 'Decoders', 'Multiplexers'],
      ['ALU', '0.70 ns', '10.0K', '', '', '', ''],
      ['With grp', '0.81 ns', '30.5K', 'about 14.5', '3', '2', '14'],
      ['With pex.v and pdep.v', '0.77 ns', '22.1K', 'about 9.25', '2', '1', '13'],
      ['Static pex and pdep', '0.67 ns', '7.6K', '0', '2', '0', '1'],
    ],
  },
  {
    title: 'Speed-up of the pex and pdep kernels',
    source: 'Hilewitz and Lee (2006), Section 6',
    rows: [
      ['Against', 'Mean', 'Range'],
      ['Shifts and masks', '3.41×', '1.85× to 5.21×'],
      ['extr and dep', '2.48×', '1.60× to 4.30×'],
    ],
  },
  {
    title: 'Area and delay of the BEX unit',
    source: 'Dai, Ma, Li and Nan (2017), Table 4, at 65 nm',
    rows: [
      ['Unit', 'NAND gates', 'Delay'],
      ['BEX and BEX-ROT, 32 bits', '5.27K', '0.87 ns'],
      ['BEX and BEX-ROT, 64 bits', '9.82K', '1.22 ns'],
      ['CK807 processor', '1,200K', '1.50 ns'],
      ['Cortex-A8 processor', '4,000K', '1.00 ns'],
    ],
  },
];
