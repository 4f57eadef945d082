import './controls.css';
import { type ReactNode, useId } from 'react';

export interface Option<Value> {
  value: Value;
  label: string;
  /** In a `Select`, neighbours of one group stand under its heading. */
  group?: string;
}

interface ChoiceProps<Value> {
  label: string;
  /** For places where the options explain themselves. Screen readers still hear the label. */
  hidesLabel?: boolean;
  options: readonly Option<Value>[];
  value: Value;
  onChange: (value: Value) => void;
  disabled?: boolean;
}

/** A few options, all in view. */
export function Segmented<Value extends string>({
  label,
  hidesLabel,
  options,
  value,
  onChange,
  disabled,
}: ChoiceProps<Value>) {
  const name = useId();
  return (
    <fieldset className="field" disabled={disabled}>
      <legend className={hidesLabel ? 'visually-hidden' : 'field-label'}>{label}</legend>
      <div className="segmented">
        {options.map((option) => (
          <label key={option.value}>
            <input
              type="radio"
              name={name}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            {option.label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Select<Value extends string | number>({
  label,
  hidesLabel,
  options,
  value,
  onChange,
  disabled,
}: ChoiceProps<Value>) {
  const id = useId();
  // The current option may only describe the state, as "Uneven" does, and be nothing that could be chosen.
  const choose = (chosen: Value) => chosen !== value && onChange(chosen);
  const optionsOf = (group?: string) =>
    options
      .filter((option) => option.group === group)
      .map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ));
  return (
    <div className="field">
      <label htmlFor={id} className={hidesLabel ? 'visually-hidden' : 'field-label'}>
        {label}
      </label>
      <select
        id={id}
        className="input"
        value={value}
        disabled={disabled}
        onChange={({ target }) => choose(options[target.selectedIndex].value)}
      >
        {[...new Set(options.map(({ group }) => group))].map((group) =>
          group === undefined ? (
            optionsOf(group)
          ) : (
            <optgroup key={group} label={group}>
              {optionsOf(group)}
            </optgroup>
          ),
        )}
      </select>
    </div>
  );
}

export function Checkbox({
  isOn,
  onChange,
  children,
}: {
  isOn: boolean;
  onChange: (isOn: boolean) => void;
  children: ReactNode;
}) {
  return (
    <label className="check">
      <input type="checkbox" checked={isOn} onChange={({ target }) => onChange(target.checked)} />
      {children}
    </label>
  );
}
