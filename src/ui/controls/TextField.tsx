import { useDraft } from './useDraft.ts';
import './controls.css';
import { type KeyboardEvent, useId, useRef, useState } from 'react';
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
  onBlur?: () => void;
  onKeyDown?: (event: KeyboardEvent) => void;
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
  onBlur,
  onKeyDown,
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
    onBlur,
    onKeyDown,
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
  min?: number;
  max: number;
  onChange: (value: number) => void;
  /** As for `useDraft`. */
  remember?: () => () => void;
}

/** A whole number from `min` to `max`. Anything else stays in the field, with an error, and changes nothing. */
export function NumberField({
  value,
  min = 0,
  max,
  onChange,
  remember,
  problem,
  ...labelling
}: NumberFieldProps) {
  function read(text: string): number | undefined {
    const digits = text.trim().replace('−', '-');
    return /^-?\d+$/.test(digits) && Number(digits) >= min && Number(digits) <= max
      ? Number(digits)
      : undefined;
  }

  const { text, enter, handlers } = useDraft({ value, read, onChange, remember });
  const outOfRange = { message: `Enter a whole number from ${withCommas(min)} to ${withCommas(max)}.` };
  return (
    <TextField
      {...labelling}
      {...handlers}
      value={text ?? String(value)}
      onChange={enter}
      limit={40}
      problem={text !== undefined && read(text) === undefined ? outOfRange : problem}
    />
  );
}
