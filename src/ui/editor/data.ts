import type { Instruction, QuotedTable } from '../../engine/assembler/dialect.ts';
import type { Syntax } from '../../engine/assembler/syntax.ts';
import type { Core } from '../../engine/machine/program.ts';

export interface FormView
  extends Pick<Instruction, 'name' | 'aliases' | 'summary' | 'note' | 'encoding' | 'cores' | 'widths'> {
  /** Tells it from the dialect's other forms. */
  key: string;
  syntax: string;
  latency?: number;
}

export interface DialectView {
  id: string;
  name: string;
  summary: string;
  widths: readonly number[];
  cores: readonly Core[];
  syntax: Syntax;
  /** Its own directives, with what each sets. */
  directives: Record<string, string>;
  registers: string[];
  exampleInputs: string;
  forms: FormView[];
  quoted: QuotedTable[];
  isC?: boolean;
  /** Set for an instruction set whose listings are read as compilers print them. */
  listing?: { vectorLengths?: readonly number[] };
}
