import './controls.css';
import { useId, useRef, useState } from 'react';
import type { Problem } from '../../engine/errors.ts';
import { withCommas } from '../../engine/text/phrases.ts';

interface TextFieldProps {
  label: string;
  hidesLabel?: boolean;
  value: string;
  onChange: (value: string) => void;
  /** A longer entry is refused, and the field keeps what it had. */
  limit: number;
  /** Makes it a text area of this height. */
  rows?: number;
  problem?: Omit<Problem, 'field'>;
  /** For words, not code. */
  isProse?: boolean;
}

export function TextField({
  label,
  hidesLabel,
  value,
  onChange,
  limit,
  rows,
  problem,
  isProse,
}: TextFieldProps) {
  const id = useId();
  const element = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const [refusedOver, setRefusedOver] = useState<string>();
  const tooLong = {
    message: `That text is past the limit of ${withCommas(limit)} characters, and was not entered.`,
  };
  const shown: TextFieldProps['problem'] = refusedOver === value ? tooLong : problem;

  function enter(text: string): void {
    setRefusedOver(text.length > limit ? value : undefined);
    if (text.length <= limit) onChange(text);
  }

  function selectCause(): void {
    const start = shown?.offset ?? 0;
    element.current?.setSelectionRange(start, start + (shown?.length ?? 0));
    element.current?.focus();
  }

  const shared = {
    id,
    ref: element,
    value,
    className: isProse ? 'input' : 'input mono',
    spellCheck: false,
    autoCapitalize: 'off',
    autoComplete: 'off',
    'aria-invalid': shown !== undefined,
    'aria-describedby': shown && `${id}-problem`,
    onChange: (event: { target: { value: string } }) => enter(event.target.value),
  };
  return (
    <div className="field">
      <label htmlFor={id} className={hidesLabel ? 'visually-hidden' : 'field-label'}>
        {label}
      </label>
      {rows ? <textarea rows={rows} {...shared} /> : <input type="text" {...shared} />}
      {shown && (
        <p id={`${id}-problem`} className="problem" role="alert">
          {Boolean(shown.length) && (
            <button type="button" className="link" onClick={selectCause}>
              Line {shown.line}, column {shown.column}:
            </button>
          )}{' '}
          {shown.message}
        </p>
      )}
    </div>
  );
}

interface NumberFieldProps extends Pick<TextFieldProps, 'label' | 'hidesLabel' | 'problem'> {
  value: number;
  least?: number;
  most: number;
  onChange: (value: number) => void;
}

/** A whole number from `least` to `most`. Anything else stays in the field, with an error, until it is mended. */
export function NumberField({ value, least = 0, most, onChange, problem, ...labelling }: NumberFieldProps) {
  const [unusable, setUnusable] = useState<{ text: string; over: number }>();
  const text = unusable?.over === value ? unusable.text : undefined;

  function enter(entered: string): void {
    const isUsable = /^-?\d+$/.test(entered.trim()) && Number(entered) >= least && Number(entered) <= most;
    setUnusable(isUsable ? undefined : { text: entered, over: value });
    if (isUsable) onChange(Number(entered));
  }

  const outOfRange = { message: `Enter a whole number from ${withCommas(least)} to ${withCommas(most)}.` };
  return (
    <TextField
      {...labelling}
      value={text ?? String(value)}
      onChange={enter}
      limit={40}
      problem={text === undefined ? problem : outOfRange}
    />
  );
}
