import type { Place } from '../errors.ts';
import type { Action, Operation, Source, Target } from '../machine/operation.ts';
import type { FunctionType, Member, Type } from './types.ts';

/** A program after parsing: every expression has its type, and every conversion is written out. */

export interface Span {
  place: Place;
  /** Inside a macro, where the user's text is the macro's use: the expanded text. */
  spelling?: string;
}

/** What one packet computes. */
export interface Operator {
  name: string;
  summary: string;
  operation: Operation;
  /** For a conversion that the user did not write. */
  isImplicit?: boolean;
  /** What is undefined about these values, if anything. */
  check?: (...values: bigint[]) => string | undefined;
}

export interface Variable {
  name: string;
  type: Type;
  place: Place;
  isStatic: boolean;
  isAddressTaken?: boolean;
  /** In bytes, where it asks for more than its type does. */
  alignment?: number;
  initialiser?: Initial[];
  /** For an array of variable length. */
  length?: Expression;
  /** For a `const` that is read as a literal. */
  constant?: bigint;
  /** How often it has been named so far. */
  uses: number;
  isUsedByFunction?: boolean;
  /** In loose statements: whether it was never declared, and whether it is set before anything reads it. */
  isFree?: boolean;
  isSetFirst?: boolean;
}

/** One scalar, vector or whole struct of an initialiser. */
export interface Initial extends Member {
  value: Expression;
}

export interface CFunction {
  name: string;
  type: FunctionType;
  place: Place;
  parameters: Variable[];
  /** All its variables that are not static, the parameters too. */
  locals: Variable[];
  body?: Statement;
  /** The end of its body. */
  close?: Place;
  calls: Set<CFunction>;
  callsByPointer?: boolean;
  isAddressTaken?: boolean;
}

/** A function of the library or an intrinsic, which is one packet. */
export interface Routine {
  name: string;
  summary: string;
  instruction?: { isa: string; name: string };
  build: (targets: Target[], sources: Source[][]) => Action;
}

export type Expression = Span & { type: Type } & (
    | { kind: 'constant'; value: bigint }
    | { kind: 'operation'; operator: Operator; operands: Expression[] }
    /** The same bits as another type, which takes no step. */
    | { kind: 'retyped'; of: Expression }
    /** `declares` is for a compound literal, which is filled where it stands. */
    | { kind: 'variable'; variable: Variable; declares?: boolean }
    | { kind: 'function'; function: CFunction }
    /** `*base` or `base[index]`. */
    | { kind: 'element'; base: Expression; index?: Expression }
    | { kind: 'member'; of: Expression; member: Member }
    /** `isImplicit` marks an array that is used as a pointer. */
    | { kind: 'address'; of: Expression; isImplicit?: boolean }
    /** In `x += …` and `x++`, the value reads the target through `current`. */
    | { kind: 'assign'; target: Expression; value: Expression; isCompound?: boolean; givesOld?: boolean }
    | { kind: 'current' }
    | { kind: 'logical'; isAnd: boolean; left: Expression; right: Expression }
    | { kind: 'conditional'; test: Expression; ifTrue: Expression; ifFalse: Expression }
    | { kind: 'comma'; left: Expression; right: Expression }
    | { kind: 'call'; callee: Expression; values: Expression[] }
    | { kind: 'routine'; routine: Routine; values: Expression[] }
    | { kind: 'length'; text: Expression }
    /** gcc's `({ … })`. */
    | { kind: 'block'; statements: Statement[]; last?: Expression }
  );

export type ExpressionOf<Kind> = Extract<Expression, { kind: Kind }>;

/** A `case`, or with no bounds the `default`. */
export interface Case {
  bounds?: [bigint, bigint];
  place: Place;
}

export type Statement = { place: Place } & (
  | { kind: 'expression'; value: Expression }
  | { kind: 'declaration'; variables: Variable[] }
  | { kind: 'block'; statements: Statement[] }
  | { kind: 'if'; test: Expression; ifTrue: Statement; ifFalse?: Statement }
  | { kind: 'loop'; word: 'for' | 'while' | 'do'; test?: Expression; step?: Expression; body: Statement }
  | { kind: 'switch'; value: Expression; cases: Case[]; body: Statement }
  | { kind: 'case'; case: Case }
  | { kind: 'label' | 'goto'; name: string }
  | { kind: 'break' | 'continue' }
  /** `goesOn` sets the result of loose statements without ending them. `isUnwritten` marks one that is no statement of the user's. */
  | { kind: 'return'; value?: Expression; goesOn?: boolean; isUnwritten?: boolean }
);

export type StatementOf<Kind> = Statement & { kind: Kind };

export interface TranslationUnit {
  /** Those with a body. Loose statements are the one with an empty name. */
  functions: CFunction[];
  /** Globals, static variables and string literals. */
  statics: Variable[];
  globals: Variable[];
}
