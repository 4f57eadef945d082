import type { Instruction, QuotedTable } from '../../engine/assembler/dialect.ts';
import type { Syntax } from '../../engine/assembler/syntax.ts';
import type { Core } from '../../engine/machine/program.ts';
import type { Variant } from '../../engine/programs/listing.ts';

export interface FormView
  extends Pick<Instruction, 'name' | 'aliases' | 'summary' | 'note' | 'encoding' | 'cores' | 'widths'> {
  /** Tells it from the dialect's other forms. */
  key: string;
  syntax: string;
  latency: number;
  example: Pick<Variant, 'source' | 'inputs'>;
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
}
