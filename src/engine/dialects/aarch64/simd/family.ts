import type { ListingScope } from '../../../assembler/listing/instructionSet.ts';
import type { Action, Operation, Register } from '../../../machine/operation.ts';
import { intoUpperHalf } from '../../../semantics/laneFormula.ts';
import { lanewise } from '../../../semantics/lanewise.ts';
import type { LaneRule } from '../../../subwords/arithmetic.ts';
import type { Sign } from '../../../subwords/meaning.ts';
import type { Condition } from '../conditions.ts';
import { type Shape, type Slot, widthOf } from './shapes.ts';
/** An operand as it was read. */
export interface Argument {
  /** As a `Slot` names it. */
  type: string;
  registers: Register[];
  /** The number of a lane, a count, or the value of a float. */
  number?: number;
  /** Bits that are written in the instruction. */
  constant?: bigint;
  condition?: Condition;
}

interface Signature {
  name: string;
  summary: string;
  shapes: Shape[];
  slots: Slot[];
}

/** An instruction that sets its first operand from the others. It knows the types of its operands, but no syntax. */
export interface Computing extends Signature {
  /** `numbers` are the lane numbers and counts among the operands, in order. */
  operation: (shape: Shape, ...numbers: number[]) => Operation;
  /** Whether the destination is also the first source. */
  readsTarget?: boolean;
}

interface Acting extends Signature {
  action: (shape: Shape, operands: Argument[], scope: ListingScope) => Action;
}

/** One instruction, in each of the shapes that it has. */
export type Family = Computing | Acting;

export function aliasOf(family: Family, name: string): Family {
  return { ...family, name };
}

/**
 * An instruction with lanes of two sizes has a twin, whose name ends in 2, for the upper half of the narrow vector.
 * The family's shapes are those of the lower half, and any scalars.
 */
function upperTwin(family: Computing, sentence: string): Computing {
  const vectors = family.shapes.filter(({ isScalar }) => !isScalar);
  return {
    ...family,
    name: `${family.name}2`,
    summary: `${family.summary.slice(0, -1)}; ${sentence}.`,
    shapes: vectors.map((shape) => ({ ...shape, count: 2 * shape.count })),
  };
}

export function widening(family: Computing): Computing[] {
  return [family, upperTwin(family, 'the narrow lanes come from the upper half')];
}

export function narrowing(family: Computing): Computing[] {
  const operation: Computing['operation'] = (shape, ...numbers) =>
    intoUpperHalf(family.operation({ ...shape, count: shape.count / 2 }, ...numbers));
  const twin = upperTwin(family, 'the result goes into the upper half');
  return [family, { ...twin, operation, readsTarget: true }];
}

/** Most integer instructions come in a pair, whose names start with s and with u. */
export function bothSigns(make: (letter: string, sign: Sign) => Family[]): Family[] {
  return [...make('s', 'signed'), ...make('u', 'unsigned')];
}

export function byRule(rule: LaneRule): Computing['operation'] {
  return (shape) => lanewise(widthOf(shape), shape.bits, rule);
}
