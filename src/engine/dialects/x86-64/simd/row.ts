import type { ListingScope } from '../../../assembler/listing/instructionSet.ts';
import type { Action, Operation, Source } from '../../../machine/operation.ts';

/** The tables of vector instructions are lists of rows. One row gives the MMX, SSE and VEX forms of an instruction. */

export interface Encoding {
  width: number;
  /** A VEX form's name starts with `v`. It clears the rest of its destination, and takes unaligned memory. */
  isVex: boolean;
}

export const MMX: Encoding[] = [{ width: 64, isVex: false }];
export const SSE: Encoding[] = [{ width: 128, isVex: false }];
export const VEX_128: Encoding[] = [{ width: 128, isVex: true }];
export const VEX_256: Encoding[] = [{ width: 256, isVex: true }];
export const VEX = [...VEX_128, ...VEX_256];
export const XMM = [...SSE, ...VEX_128];
export const XMM_YMM = [...SSE, ...VEX];
export const EVERY_SIZE = [...MMX, ...XMM_YMM];

interface Syntax {
  /** Without the `v`. */
  name: string;
  summary: string;
  encodings: Encoding[];
  /**
   * As Intel writes them, with V for a vector register of the form's width and M for memory of that width. Only
   * VEX forms have an operand that is in brackets; the others use their destination for it.
   */
  operands: string | ((width: number) => string);
  /** Whether a whole vector in memory must be aligned. The default is that only SSE needs it. */
  isAligned?: boolean;
  /** Its forms differ only in the size of their memory, so that must be stated. */
  needsSize?: boolean;
}

export interface OperationRow extends Syntax {
  /** It is given the operands after the destination, but for the immediate. */
  operation: (width: number, immediate: number) => Operation;
  /** The destination is an extra first source. */
  readsTarget?: boolean;
  /** The immediate is an extra last source. */
  readsImmediate?: boolean;
  /** Where both sources are one register, the result is this, whatever the register holds. */
  withItself?: 'zeros' | 'ones';
}

/** For an instruction that is more than one assignment to its first operand. */
export interface ActionRow extends Syntax {
  action: (places: Source[], width: number, scope: ListingScope) => Action;
}

export type Row = OperationRow | ActionRow;

export const UNARY = 'V, V/M';
export const BINARY = 'V, (V), V/M';

export function row(
  name: string,
  summary: string,
  encodings: Encoding[],
  operands: Syntax['operands'],
  operation: OperationRow['operation'],
): OperationRow {
  return { name, summary, encodings, operands, operation };
}

/** A source that is `ratio` times shorter than the destination. */
export const widening = (ratio: number) => (width: number) => `V, xmm/m${width / ratio}`;

export const LANE_BITS: Record<string, number> = { b: 8, w: 16, d: 32, q: 64 };
export const LANE_NAMES: Record<number, string> = {
  8: 'byte',
  16: 'word',
  32: 'doubleword',
  64: 'quadword',
  128: '128-bit lane',
};

/** A row for each size letter. */
export function forLanes(
  letters: string,
  rowsFor: (letter: string, bits: number, lane: string) => Row | Row[],
): Row[] {
  return [...letters].flatMap((letter) => rowsFor(letter, LANE_BITS[letter], LANE_NAMES[LANE_BITS[letter]]));
}

/** Rows for singles, whose letter is `s`, and for doubles. */
export function forFloats(rowsFor: (letter: string, bits: number, float: string) => Row | Row[]): Row[] {
  return [rowsFor('s', 32, 'single'), rowsFor('d', 64, 'double')].flat();
}
