import type { Notation } from '../subwords/format.ts';

export const MAX_FORMAT_LENGTH = 50_000;

export const NOTATION_NAMES: Record<Notation, string> = {
  list: 'a list of fields',
  letters: 'a letter for each bit',
  c: 'a C struct',
  systemverilog: 'a SystemVerilog packed struct',
  rfc: 'an RFC diagram',
  wavedrom: 'WaveDrom JSON',
};

/** What a field that changes its width does: repeats its bits below, has zeros below, or keeps its number. */
export const FILLS = ['repeat', 'zeros', 'number'] as const;
export type Fill = (typeof FILLS)[number];
