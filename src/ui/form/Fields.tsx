import { lazy, Suspense } from 'react';
import { during } from '../../browser/activity.ts';
import type { Place, Problem } from '../../engine/errors.ts';
import { USE_DEFAULT } from '../../engine/text/useDefault.ts';
import { within } from '../controls/within.ts';
import '../../figures/panels/panels.css';
import { Select } from '../controls/Choice.tsx';
import { Slider } from '../controls/Slider.tsx';
import { TextField } from '../controls/TextField.tsx';
import type { Edit, Field } from './data.ts';

const CodeField = lazy(() => during('loading', import('../editor/CodeField.tsx')));

/** A choice with longer labels than this needs the panel's whole width. */
const SHORT_LABEL = 14;

interface FieldsProps {
  fields: Field[];
  setup: object;
  problems: Problem[];
  /** For each field of code, the part that the picture is about. */
  lit?: Record<string, Place | undefined>;
  onEdit: (edit: Edit, merge?: string) => void;
}

function OneField({
  field,
  saved,
  problem,
  lit,
  onEdit,
}: {
  field: Field;
  saved: unknown;
  problem?: Problem;
  lit?: Place;
  onEdit: FieldsProps['onEdit'];
}) {
  const { name, label } = field;
  const alert = problem && (
    <p className="problem" role="alert">
      {problem.message}
    </p>
  );
  if (field.kind === 'slider') {
    const value = within(Number(saved), field.min, field.max);
    return (
      <div className={field.isShort ? 'is-half' : undefined}>
        {' '}
        <Slider
          label={label}
          value={value}
          min={field.min}
          max={field.max}
          shown={field.shown}
          onChange={(next) => onEdit({ [name]: next }, name)}
        />
        {alert}
      </div>
    );
  }
  if (field.kind === 'text') {
    const { defaultValue, rows, hint } = field;
    const value = saved === USE_DEFAULT ? defaultValue : String(saved);
    const shared = {
      label,
      limit: field.limit,
      problem,
      onChange: (text: string) => onEdit({ [name]: text }, name),
    };
    return (
      <div>
        {field.isCode ? (
          <Suspense>
            <CodeField {...shared} text={value} look="columns" mostLines={rows} lit={lit} />
          </Suspense>
        ) : (
          <TextField {...shared} value={value} rows={rows} />
        )}
        {hint && <p className="hint">{hint}</p>}
      </div>
    );
  }
  const { options, resets } = field;
  const value = options.find((option) => option.value === saved)?.value ?? field.value;
  return (
    <div
      className={
        !problem && options.every((option) => option.label.length <= SHORT_LABEL) ? 'is-half' : undefined
      }
    >
      <Select
        label={label}
        options={options}
        value={value}
        onChange={(next) => onEdit({ ...resets, [name]: next })}
      />
      {alert}
    </div>
  );
}

/** The engine says which fields there are. Their values come straight from the page's state, so typing never waits. */
export function Fields({ fields, setup, problems, lit, onEdit }: FieldsProps) {
  const [defaultValue, folded] = [false, true].map((isAdvanced) =>
    fields.filter((field) => Boolean(field.isAdvanced) === isAdvanced),
  );
  const gridOf = (some: Field[]) => (
    <div className="sheet-fields">
      {some.map((field) => (
        <OneField
          key={field.name}
          field={field}
          saved={Reflect.get(setup, field.name)}
          onEdit={onEdit}
          lit={lit?.[field.name]}
          problem={problems.find((problem) => problem.field === field.name)}
        />
      ))}
    </div>
  );
  return (
    <>
      {gridOf(defaultValue)}
      {folded.length > 0 && (
        <details>
          <summary>More settings</summary>
          {gridOf(folded)}
        </details>
      )}
    </>
  );
}
