import { FieldError } from '../errors.ts';
import { MAX_LINE_LENGTH, MAX_PROGRAM_LENGTH } from '../limits.ts';
import { choiceField, USUAL } from './fields.ts';
import type { FieldTables, SetupOf } from './tables.ts';
import type { Edit, Field, Findings, SheetView } from './types.ts';

/** One panel of a page that has several. */
export interface TopicOf<Setup> {
  title: string;
  summary: string;
  /** What its text fields hold until the user writes in them. */
  usual?: (setup: Setup) => Partial<Setup>;
  fields: (setup: Setup) => Field[];
  examples: Record<string, Edit>;
  /** Throws a FieldError for a mistake in the setup. */
  analyse: (setup: Setup) => Findings;
}

/** Short ways to write the controls for a page's fields. */
export function controlsFor<Tables extends FieldTables>({ choices, numbers }: Tables) {
  type Setup = SetupOf<Tables, string>;
  return {
    textField(name: keyof Tables['texts'] & string, label: string, rows?: number, hint?: string): Field {
      return {
        kind: 'text',
        name,
        label,
        usual: '',
        limit: rows ? MAX_PROGRAM_LENGTH : MAX_LINE_LENGTH,
        rows,
        hint,
      };
    },
    slider(setup: Setup, name: keyof Tables['numbers'] & string, label: string, shown?: string): Field {
      const [, least, most] = numbers[name];
      return { kind: 'slider', name, label, value: Number(setup[name]), least, most, shown, isShort: true };
    },
    choice<Name extends keyof Tables['choices'] & string>(
      setup: Setup,
      name: Name,
      label: string,
      labels: Record<Tables['choices'][Name][number], string>,
    ): Field {
      return choiceField<string>(name, label, String(setup[name]), choices[name], (value) =>
        Reflect.get(labels, value),
      );
    },
  };
}

export function topicView<Setup extends { panel: string }>(topic: TopicOf<Setup>, saved: Setup): SheetView {
  const { title, summary, usual, fields, examples, analyse } = topic;
  const texts = usual?.(saved) ?? {};
  const setup = {
    ...saved,
    ...Object.fromEntries(Object.entries(texts).filter(([name]) => Reflect.get(saved, name) === USUAL)),
  };
  const view = {
    subject: saved.panel,
    title,
    summary,
    fields: fields(setup).map((field) =>
      field.kind === 'text' ? { ...field, usual: Reflect.get(texts, field.name) ?? USUAL } : field,
    ),
    examples: Object.entries(examples).map(([name, edit]) => ({ title: name, edit })),
  };
  try {
    const findings = analyse(setup);
    return { ...view, ...findings, fields: [...view.fields, ...(findings.fields ?? [])] };
  } catch (error) {
    if (error instanceof FieldError) return { ...view, problem: error.problem };
    throw error;
  }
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
