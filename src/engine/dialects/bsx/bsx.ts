import type { Dialect } from '../../assembler/dialect.ts';
import { DEFAULT_SYNTAX } from '../../assembler/syntax.ts';
import { WIDTH } from './fields.ts';
import { CONDITIONS } from './flags.ts';
import { BSX_INSTRUCTIONS } from './instructions.ts';
import { packPairedRegisters } from './pairs.ts';
import { FILES } from './registers.ts';

const NAMES = [...new Set(BSX_INSTRUCTIONS.map(({ name }) => name))].join('|');
/**
 * At the start of an instruction, `moveq` is `mov` and `eq`. A label such as `blo:` stays whole.
 * The letter is tested first, since looking back from every one of n spaces would take n² steps.
 */
const BEFORE_A_CONDITION = `(?=[a-z])(?<=(?:^|:)\\s*)(?:${NAMES})(?=(?:${CONDITIONS.join('|')})\\b(?!\\s*:))`;

export const BSX: Dialect = {
  id: 'bsx',
  name: 'ARM with bit fields',
  summary:
    'A part of ARM, with the bit-field operands and paired registers of Li’s Bit Section eXtension (BSX). The destination comes first, and bit 0 is on the right.',
  widths: [WIDTH],
  cores: [{ id: 'plain', name: 'In order', summary: 'One instruction in each cycle.', issue: 1 }],
  byteOrder: 'little',
  syntax: { word: new RegExp(`${BEFORE_A_CONDITION}|${DEFAULT_SYNTAX.word.source}`, 'i') },
  registerFiles: () => FILES,
  instructions: BSX_INSTRUCTIONS,
  pack: packPairedRegisters,
  quoted: [
    {
      title: 'What the dissertation measured',
      source: 'Li (2006)',
      rows: [
        ['What', 'Figure'],
        ['Register operands, and their executions, under 16 bits', 'about 50%, and 65% to 80%'],
        ['Instructions that BSX saves in whole programs', '0.45% to 8.79%'],
        ['Spill cost that static allocation avoids', '3.65% to 10.53%, or 1.51% to 3.06% of cycles'],
        ['Reloads that speculative allocation avoids', '33.56% to 95.26%, or 6.35% to 14.34% of cycles'],
        ['Address instructions that algorithms I, II and III save', '26.0%, 26.9%, 32.0%'],
        ['Frame size that they save', '14.5%, 22.1%, 22.7%'],
        ['Hit rates of the selective and the reuse cache', '81% to 97%, and 52% to 88%'],
        ['Engine energy that they save', '1.15% to 3.94%, and 16.61% to 37.69%'],
      ],
    },
  ],
};
