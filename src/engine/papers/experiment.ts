import type { Work } from '../turns.ts';
import type { PaperId } from './papers.ts';

/** One of an experiment's inputs. Links hold its name and its values, so they never change. */
export interface Control<Value extends string | number = string | number> {
  label: string;
  /** The first is the default. */
  options: readonly { value: Value; label: string }[];
}

export interface Row {
  name: string;
  value: number;
  /** Set for the paper's own design. The other rows are baselines. */
  isProposed?: boolean;
  /** Such as its speed-up. */
  remark?: string;
  /** What the paper prints for this row. */
  quoted?: string;
}

export interface Chart {
  /** Names what is counted. */
  title: string;
  rows: Row[];
}

export interface Findings {
  /** Our result, in a sentence that answers the printed one. */
  measured: string;
  charts: Chart[];
  /** Where ours differs from the printed result: why. */
  reason?: string;
}

/** Compares a program's or a circuit's result with a plain reference. A wrong one is a bug, and ends the experiment. */
export type Verify = (what: string, actual: unknown, expected: unknown) => void;

type Controls = Record<string, Control>;
type ChoicesFor<Own extends Controls> = { [Name in keyof Own]: Own[Name]['options'][number]['value'] };

/** A paper's main claim, run against the paper's own baseline. */
export interface Experiment<Own extends Controls = Controls> {
  paper: PaperId;
  claim: string;
  /** The paper's result. It is quoted, and never computed. */
  printed: string;
  /** What is run, and how it is counted. */
  method: string;
  /** The part of the claim that this does not test, and why. */
  untested?: string;
  controls: Own;
  run(choices: ChoicesFor<Own>, verify: Verify): Work<Findings>;
}

/** Gives `run` the types of its own controls. */
export const experiment = <Own extends Controls>(own: Experiment<Own>): Experiment => own;

export function oneOf<const Value extends string>(
  label: string,
  labels: Record<Value, string>,
): Control<Value> {
  const values = Object.keys(labels) as Value[];
  return { label, options: values.map((value) => ({ value, label: labels[value] })) };
}

export function numberOf(label: string, values: readonly number[], unit = ''): Control<number> {
  return { label, options: values.map((value) => ({ value, label: `${value}${unit}` })) };
}
