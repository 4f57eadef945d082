import type { Problem } from '../../errors.ts';
import type { Field, Sheet } from '../../sheets/types.ts';
import type { Edit, OperatorsSetup } from '../setup.ts';

export interface Card {
  id: string;
  title: string;
  summary: string;
  subject: string;
}

export interface Facts {
  gates: number;
  registers: number;
  depth: number;
  toggles: number;
}

export interface ExhibitView {
  id: string;
  card: Card;
  variants: { id: string; label: string; keepsOperands: boolean }[];
  views: OperatorsSetup['view'][];
  fields: Field[];
  examples: { title: string; edit: Edit }[];
  /** Steps of the design that can be left out. */
  switches: { name: string; does: string }[];
  facts?: Facts;
  /** Synthesis figures from the paper. */
  quoted?: string;
  /** With a `sheet`, these are only warnings. */
  problems: Problem[];
  sheet?: Sheet;
}
