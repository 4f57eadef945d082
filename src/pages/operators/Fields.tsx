import type { Problem } from '../../engine/errors.ts';
import {
  MAX_LIST_LENGTH,
  MAX_OPERAND_LENGTH,
  type OperatorsSetup,
  USUAL,
} from '../../engine/operators/setup.ts';
import type { Field } from '../../engine/operators/view/types.ts';
import { Select } from '../../views/controls/Choice.tsx';
import { Slider } from '../../views/controls/Slider.tsx';
import { TextField } from '../../views/controls/TextField.tsx';
import { within } from '../../views/figure/Handle.tsx';
import { change } from './store.ts';

/** A choice with longer labels than this needs the panel's whole width. */
const SHORT_LABEL = 14;

function OneField({ field, setup, problem }: { field: Field; setup: OperatorsSetup; problem?: Problem }) {
  const { name, label } = field;
  if (field.kind === 'slider') {
    const value = within(setup[field.name], field.least, field.most);
    return (
      <Slider
        label={label}
        value={value}
        least={field.least}
        most={field.most}
        shown={field.shown}
        onChange={(next) => change({ [name]: next }, name)}
      />
    );
  }
  if (field.kind === 'text') {
    const { usual, rows, hint } = field;
    const value = setup[field.name] === USUAL ? usual : setup[field.name];
    return (
      <div>
        <TextField
          label={label}
          value={value}
          rows={rows}
          limit={rows ? MAX_LIST_LENGTH : MAX_OPERAND_LENGTH}
          problem={problem}
          onChange={(text) => change({ [name]: text, flipped: '' }, name)}
        />
        {hint && <p className="hint">{hint}</p>}
      </div>
    );
  }
  const { options, resets } = field;
  const value = options.find((option) => option.value === setup[name])?.value ?? field.value;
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
        onChange={(next) => change({ ...resets, [name]: next })}
      />
      {problem && (
        <p className="problem" role="alert">
          {problem.message}
        </p>
      )}
    </div>
  );
}

/** The engine says which fields a unit has. Their values come straight from the page's state, so typing never waits. */
export function Fields({
  fields,
  setup,
  problems,
}: {
  fields: Field[];
  setup: OperatorsSetup;
  problems: Problem[];
}) {
  return (
    <div className="unit-fields">
      {fields.map((field) => (
        <OneField
          key={field.name}
          field={field}
          setup={setup}
          problem={problems.find((problem) => problem.field === field.name)}
        />
      ))}
    </div>
  );
}
