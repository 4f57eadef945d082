import type { Form, ListingScope, Operand } from '../../../assembler/listing/instructionSet.ts';
import type { Action, Register, Source, Target } from '../../../machine/operation.ts';
import { immediate, operand } from '../operands.ts';

/** The patterns of operands that the integer instructions share. */

export const WIDTHS = [8, 16, 32, 64];
export const WORD_WIDTHS = [16, 32, 64];
export const LONG_WIDTHS = [32, 64];

export const register = (width: number) => operand<Register>(`r${width}`);
export const place = (width: number) => operand(`r/m${width}`);
/** A register or memory whose size no other operand tells. */
export const sizedPlace = (width: number) => operand(`r/m${width}`, { needsSize: true });
export const number = (width: number) => immediate(Math.min(width, 32), width);

export type Build<Values extends unknown[] = [Target, ...Source[]]> = (
  values: Values,
  scope: ListingScope,
) => Action;

/** A form for each name, width and list of operands. */
export function forms<Values extends unknown[] = [Target, ...Source[]]>(
  names: string,
  summary: string,
  widths: number[],
  shapes: (width: number) => Operand[][],
  buildAt: (width: number) => Build<Values>,
): Form[] {
  return widths.flatMap((width) => {
    const build = buildAt(width) as Form['build'];
    return names
      .split(' ')
      .flatMap((name) => shapes(width).map((operands) => ({ name, summary, operands, build })));
  });
}

export function bare(names: string, summary: string, build: (scope: ListingScope) => Action): Form[] {
  return names.split(' ').map((name) => ({ name, summary, operands: [], build: (_, scope) => build(scope) }));
}

export const intoPlace = (width: number) => [[place(width), register(width)]];
export const intoRegister = (width: number) => [[register(width), place(width)]];
export const alone = (width: number) => [[sizedPlace(width)]];
export const anyPair = (width: number) => [
  ...intoPlace(width),
  [register(width), operand(`m${width}`)],
  [sizedPlace(width), number(width)],
];
