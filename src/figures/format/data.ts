import type { Format, Numbering } from '../../engine/subwords/format.ts';
import type { Table } from '../../ui/controls/data.ts';

/** Packed words, their bytes in memory, and the rows of the arithmetic between them, in blocks from the top down. */

export interface FieldView {
  name: string;
  hue?: number;
  /** Is narrated while the field is pointed at. */
  about: string;
}

/** Some bits of one field, or without `field`, of padding. It is an index into the figure's fields. */
export interface Run {
  offset: number;
  bits: number;
  field?: number;
}

export interface FieldBox extends Run {
  label: string;
  /** The field's value. */
  text?: string;
  /** The field's name, where the box is only a piece of it. */
  owner?: string;
  isWrong?: boolean;
  /** The steps that bring its bits and its value. By default they are there from the start. */
  bitsAt?: number;
  textAt?: number;
}

export interface Swatch {
  colour: `#${string}`;
  opacity: number;
  shownAt?: number;
}

export interface WordBlock {
  kind: 'word';
  caption: string;
  bits: number;
  value: bigint;
  boxes: FieldBox[];
  numbering: Numbering;
  rowBits: number;
  /** Whether the first row holds the most significant bits. */
  isTopFirst: boolean;
  /** Rows are named by the address of their first byte, or counted as words or planes. */
  rowNames: 'little' | 'big' | 'word' | 'plane';
  /** Set where the bits that have yet to come are zeros, and not unknown. */
  startsAtZero?: boolean;
  /** Set for a layout alone, which has no bits to show. */
  hasNoValue?: boolean;
  swatch?: Swatch;
  /** Stands to the right of the block before, where there is room. */
  isBeside?: boolean;
}

export interface BytesBlock {
  kind: 'bytes';
  caption: string;
  /** The address of the first. */
  start: number;
  bytes: { value: number; runs: Run[] }[];
  shownAt?: number;
}

export interface WorkBlock {
  kind: 'work';
  width: number;
  rows: number;
}

/** It is drawn only where there is room for all of it. */
export interface KeyBlock {
  kind: 'key';
  /** Headings, and then a row for each of the figure's fields. */
  rows: string[][];
}

export type Block = WordBlock | BytesBlock | WorkBlock | KeyBlock;

export interface WorkRow {
  label: string;
  value: bigint;
  /** The bits that are drawn in a field's colour. */
  runs: Run[];
  isMask?: boolean;
  note?: string;
}

/** In the work block, each row follows the one before. In a block of bytes, each byte does. */
export interface BitPlace {
  block: number;
  bit: number;
}

/** Bits that travel. They lie in one row at both ends. */
export interface Flight {
  from: BitPlace;
  to: BitPlace;
  bits: number;
  /** The bits from the left, or a byte in hex. */
  text: string;
  field?: number;
}

export interface FormatStep {
  sentence: string;
  /** The field that it is about. */
  field?: number;
  rows?: WorkRow[];
  /** The rows from this one on are the step's result. */
  newFrom?: number;
  flights?: Flight[];
}

export interface FormatFigure {
  kind: 'format';
  title: string;
  fields: FieldView[];
  blocks: Block[];
  steps: FormatStep[];
  tables: Table[];
  /** Set for two words whose bits are drawn at one size, with the lower one's caption under it. */
  isToScale?: boolean;
  /** The word block that can be typed in, and the format that it shows. */
  editable?: { block: number; format: Format; canDrag: boolean };
}
