import { choiceField } from '../../sheets/fields.ts';
import type { Edit, Field, Findings } from '../../sheets/types.ts';
import {
  CHOICES,
  MAX_LINE_LENGTH,
  MAX_PROGRAM_LENGTH,
  NUMBERS,
  type PackingSetup,
  type TEXTS,
} from '../setup.ts';

/** One panel of the Packing page, and the small pieces that the panels are written with. */

export type Texts = Partial<typeof TEXTS>;

export interface Topic {
  title: string;
  summary: string;
  /** What its text fields hold until the user writes in them. */
  usual: (setup: PackingSetup) => Texts;
  fields: (setup: PackingSetup) => Field[];
  examples: Record<string, Edit>;
  /** Throws a FieldError for a mistake in the setup. */
  analyse: (setup: PackingSetup) => Findings;
}

export function textField(name: keyof Texts, label: string, rows?: number, hint?: string): Field {
  return {
    kind: 'text',
    name,
    label,
    usual: '',
    limit: rows ? MAX_PROGRAM_LENGTH : MAX_LINE_LENGTH,
    rows,
    hint,
  };
}

export function slider(
  setup: PackingSetup,
  name: keyof typeof NUMBERS,
  label: string,
  shown?: string,
): Field {
  const [, least, most] = NUMBERS[name];
  return { kind: 'slider', name, label, value: setup[name], least, most, shown, isShort: true };
}

export function choice<Name extends keyof typeof CHOICES>(
  setup: PackingSetup,
  name: Name,
  label: string,
  labels: Record<(typeof CHOICES)[Name][number], string>,
): Field {
  return choiceField<string>(name, label, setup[name], CHOICES[name], (value) => Reflect.get(labels, value));
}

export const shareOf = (part: number, whole: number) => (whole > 0 ? (100 * part) / whole : 0);
export const total = (values: Iterable<number>) => [...values].reduce((sum, value) => sum + value, 0);

/** Lowest first, with a dash for each bit that is not live. */
export function digitsOf(value: bigint, width: number, isLive = (_bit: number) => true): string {
  return Array.from({ length: width }, (_, bit) =>
    isLive(bit) ? String((value >> BigInt(bit)) & 1n) : '-',
  ).join('');
}

/** Small numbers in decimal, and wide ones in hex, where their upper bits show. */
export function valueText(value: bigint): string {
  const size = value < 0n ? -value : value;
  return `${value < 0n ? '−' : ''}${size < 100_000n ? size : `0x${size.toString(16).toUpperCase()}`}`;
}

export function runOf(
  label: string,
  isa: string,
  source: string,
  inputs: string,
): NonNullable<Findings['runs']>[number] {
  return { label, run: { isa, source, inputs, shownAs: 'signed', lane: 32 } };
}

/** Keeps the last answer, so that a drag does not run the program again. */
export function remembering<Args extends unknown[], Value>(
  work: (...args: Args) => Value,
): (...args: Args) => Value {
  let last: { args: Args; value: Value } | undefined;
  return (...args) => {
    if (!last?.args.every((arg, index) => arg === args[index])) last = { args, value: work(...args) };
    return last.value;
  };
}
