import { attemptWork } from '../../engine/errors.ts';
import { MAX_LINE_LENGTH, MAX_PROGRAM_LENGTH } from '../../engine/limits.ts';
import { lettersNote } from '../../engine/machine/inputText.ts';
import { USE_DEFAULT } from '../../engine/text/useDefault.ts';
import { reporting, type Work } from '../../engine/turns.ts';
import type { Edit, Field } from '../../ui/form/data.ts';
import { choiceField } from './fields.ts';
import type { FieldTables, SetupOf } from './setup.ts';
import type { Analysis, TopicView, TopicWork } from './types.ts';

/** One panel of a page that has several. */
export interface TopicOf<Setup> {
  title: string;
  summary: string;
  /** What its text fields hold until the user writes in them. */
  defaults?: (setup: Setup) => Partial<Setup>;
  fields: (setup: Setup) => Field[];
  examples: Record<string, Edit>;
  /** An error names the field that holds the mistake. One that runs the user's program or a search is a generator. */
  analyse: (setup: Setup) => Analysis | Work<Analysis>;
}

/** Short ways to write the controls for a page's fields. */
export function controlsFor<Tables extends FieldTables>({ choices, numbers }: Tables) {
  type Setup = SetupOf<Tables, string>;
  function textField(
    name: keyof Tables['texts'] & string,
    label: string,
    rows?: number,
    hint?: string,
  ): Field {
    return {
      kind: 'text',
      name,
      label,
      defaultValue: '',
      limit: rows ? MAX_PROGRAM_LENGTH : MAX_LINE_LENGTH,
      rows,
      hint,
    };
  }
  return {
    textField,
    codeField: (name: keyof Tables['texts'] & string, label: string, rows: number, hint?: string) =>
      ({ ...textField(name, label, rows, hint), isCode: true }) as Field,
    /** Starting values for a program. */
    inputsField(setup: Setup, name: keyof Tables['texts'] & string, label: string, rows?: number): Field {
      return textField(name, label, rows, lettersNote(String(setup[name])));
    },
    slider(setup: Setup, name: keyof Tables['numbers'] & string, label: string, shown?: string): Field {
      const [, min, max] = numbers[name];
      return { kind: 'slider', name, label, value: Number(setup[name]), min, max, shown, isShort: true };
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

export function topicView<Setup extends { panel: string }>(topic: TopicOf<Setup>, saved: Setup): TopicWork {
  const { title, summary, defaults, fields, examples, analyse } = topic;
  const texts = defaults?.(saved) ?? {};
  const setup = {
    ...saved,
    ...Object.fromEntries(Object.entries(texts).filter(([name]) => Reflect.get(saved, name) === USE_DEFAULT)),
  };
  const view = {
    subject: saved.panel,
    title,
    summary,
    fields: fields(setup).map((field) =>
      field.kind === 'text'
        ? { ...field, defaultValue: Reflect.get(texts, field.name) ?? USE_DEFAULT }
        : field,
    ),
    examples: Object.entries(examples).map(([name, edit]) => ({ title: name, edit })),
  };
  function* analysing(): Work<Analysis> {
    const made = analyse(setup);
    return 'figure' in made ? made : yield* made;
  }
  return withAnalysis(view, analysing());
}

/** A mistake leaves the form, so that it can be corrected there. */
export function* withAnalysis(form: TopicView, analysis: Work<Analysis>): TopicWork {
  const { ok, value, problems } = yield* reporting(attemptWork('source', analysis), (progress) => ({
    ...form,
    progress,
  }));
  return { ok, value: { ...form, ...value, fields: [...form.fields, ...(value?.fields ?? [])] }, problems };
}
