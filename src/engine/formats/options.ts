import type { Notation } from '../subwords/format.ts';

export const MAX_FORMAT_LENGTH = 50_000;
/** A header is mostly comments and macros, so C may be longer. */
export const MAX_HEADER_LENGTH = 500_000;
export const MAX_FIELD_NAME_LENGTH = 80;

export const NOTATION_NAMES: Record<Notation, string> = {
  list: 'a list of fields',
  letters: 'a letter for each bit',
  c: 'a C struct',
  systemverilog: 'a SystemVerilog packed struct',
  rfc: 'an RFC diagram',
  wavedrom: 'WaveDrom JSON',
};

export const NETWORK_ORDER_NOTE =
  'If this is the header of a network packet, choose the byte order big-endian, or its longer numbers will be reversed.';

/** What a field that changes its width does: repeats its bits below, has zeros below, or keeps its number. */
export const FILLS = ['repeat', 'zeros', 'number'] as const;
export type Fill = (typeof FILLS)[number];

/** The ways to read pasted digits: as bytes in order, as numbers in hex, as one number in decimal, or as bits. */
export const READINGS = ['bytes', 'hex', 'decimal', 'binary'] as const;
export type Reading = (typeof READINGS)[number];
export const MAX_BYTES_LENGTH = 500_000;

/** An array's values may cross from word to word, stay inside words, or be sliced into bit planes. */
export const SCHEMES = ['dense', 'padded', 'planes'] as const;
export type Scheme = (typeof SCHEMES)[number];
export const WORD_SIZES = [8, 16, 32, 64] as const;
