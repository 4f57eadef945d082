import type { QuotedTable } from '../assembler/dialect.ts';

export const QUOTED_PACKING: QuotedTable[] = [
  {
    title: 'What the paper measured',
    source: 'Brooks and Martonosi (2000)',
    rows: [
      ['What', 'SPECint95', 'Media'],
      ['Operations that fit 16 bits, and 33', 'about 50%, and 94%', ''],
      ['Integer-unit power saved, which is 5% to 10% of the chip', '54.1%', '57.9%'],
      ['Replays that overflow', '9%, and 33% in compress', '2%'],
      ['Speedup from packing, decoding 4 and 8', '2.5%, 3.4%', '4.2%, 5.0%'],
      ['Speedup from replay packing', '4.3%, 6.2%', '8.0%, 10.4%'],
    ],
  },
];
