import type { Label, Register, Source } from '../../machine/operation.ts';
import type { SourceVariable } from '../../machine/sourceInfo.ts';
import type { Mistakes } from '../errors.ts';
import type { Case, CFunction, Span, Variable } from '../tree.ts';
import type { Emitter } from './emitter.ts';
import type { Frame, Storage } from './storage.ts';

/** What the lowering of one function carries along. */
export interface Context {
  emitter: Emitter;
  storage: Storage;
  mistakes: Mistakes;
  globals: Set<Variable>;
  function: CFunction;
  frame: Frame;
  /** Those of the whole program, and those of them that are in scope. */
  variables: SourceVariable[];
  inScope: SourceVariable[];
  /** The labels of `goto`, each with its first use. */
  labels: Map<string, { label: Label; span: Span }>;
  cases: Map<Case, Label>;
  end: Label;
  breakTo?: Label;
  continueTo?: Label;
  /** The address of the innermost array of variable length, below which the next one goes. */
  lowestArray?: Register;
  /** Reads the target of the compound assignment that is being lowered. */
  current?: () => Source;
  height: number;
}
