import { type KeyboardEvent, useState } from 'react';

interface Draft<Value> {
  text: string;
  /** The value before the typing began, and then each that it has given. The page may show any of them for a moment. */
  values: Value[];
  restore: () => void;
  isRestored: boolean;
}

interface DraftOptions<Value> {
  value: Value;
  /** Undefined for text that cannot be used. */
  read: (text: string) => Value | undefined;
  onChange: (value: Value) => void;
  /** For a field that changes more than its own value. It is called as typing begins, and returns the way back. */
  remember?: () => () => void;
}

/**
 * The text of a field whose value follows each key. On the way to 200 the user types 20, which they never meant.
 * So text that cannot be used, and Escape, both bring back the value from before the typing began.
 */
export function useDraft<Value>({ value, read, onChange, remember }: DraftOptions<Value>) {
  const [draft, setDraft] = useState<Draft<Value>>();
  // Something else has changed the value, such as an example.
  if (draft && !draft.values.includes(value)) setDraft(undefined);

  function enter(text: string): void {
    const begun = draft ?? {
      values: [value],
      restore: remember?.() ?? (() => onChange(value)),
      isRestored: true,
    };
    const typed = read(text);
    const isRestored = typed === undefined;
    setDraft({ ...begun, text, isRestored, values: isRestored ? begun.values : [...begun.values, typed] });
    if (!isRestored) onChange(typed);
    else if (!begun.isRestored) begun.restore();
  }

  /** Text that cannot be used stays, with its message. */
  function finish(): void {
    setDraft(draft?.isRestored ? draft : undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!draft) return;
    if (event.key === 'Enter') finish();
    if (event.key === 'z' && (event.ctrlKey || event.metaKey)) setDraft(undefined);
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    if (!draft.isRestored) draft.restore();
    setDraft(undefined);
  }

  return { text: draft?.text, enter, handlers: { onBlur: finish, onKeyDown } };
}
