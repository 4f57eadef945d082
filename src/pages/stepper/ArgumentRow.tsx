import { X } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { MAX_TEXT_LENGTH } from '../../engine/limits.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { type ArgumentFields, fieldsOf, KIND_GROUPS, valueTextOf } from './argumentText.ts';

const PLACEHOLDERS: Record<string, string> = { plain: '42, 0xFF or letters', text: 'Some text' };

interface ArgumentRowProps {
  name: string;
  /** Such as "argument 2". */
  role?: string;
  value: string;
  problem?: string;
  onChange: (value: string) => void;
  /** Takes the place of the choice of type, where the program states one. */
  declared?: ReactNode;
  onRemove?: () => void;
}

export function ArgumentRow({ name, role, value, problem, declared, onChange, onRemove }: ArgumentRowProps) {
  const id = useId();
  // The inputs drop a space or a comma at the end, which the user is about to type after.
  const [typed, setTyped] = useState<ArgumentFields>();
  const fields = typed && valueTextOf(typed) === value ? typed : fieldsOf(value);
  const isArray = fields.kind.endsWith('[]');

  function edit(changes: Partial<ArgumentFields>): void {
    setTyped({ ...fields, ...changes });
    onChange(valueTextOf({ ...fields, ...changes }));
  }

  const plain = {
    type: 'text',
    className: 'input mono',
    spellCheck: false,
    autoCapitalize: 'off',
    autoComplete: 'off',
  };
  return (
    <div className="argument">
      <label htmlFor={id} className="mono" title={role}>
        {name.startsWith('[') && role ? role.replace('argument', 'arg') : name}
      </label>
      {declared ?? (
        <select
          className="input mono"
          aria-label={`Type of ${name}`}
          value={fields.kind}
          onChange={({ target }) => edit({ kind: target.value })}
        >
          {Object.entries(KIND_GROUPS).map(([group, kinds]) => (
            <optgroup key={group} label={group}>
              {kinds.map(([kind, label]) => (
                <option key={kind} value={kind}>
                  {kind === 'plain' && name.startsWith('[') ? 'bytes' : label}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      )}
      <input
        {...plain}
        id={id}
        maxLength={MAX_TEXT_LENGTH / 4}
        placeholder={
          PLACEHOLDERS[fields.kind] ?? (isArray && fields.length ? 'zeros' : '1 2 3, 0..7 or letters')
        }
        aria-invalid={problem !== undefined}
        aria-describedby={problem && `${id}-problem`}
        value={fields.values}
        onChange={({ target }) => edit({ values: target.value })}
      />
      {isArray && (
        <input
          {...plain}
          className="input mono argument-length"
          inputMode="numeric"
          maxLength={6}
          aria-label={`Length of the array at ${name}`}
          title="The array’s length. Elements that you do not give are 0."
          placeholder="len"
          value={fields.length}
          onChange={({ target }) => edit({ length: target.value.replace(/\D/g, '') })}
        />
      )}
      {onRemove && (
        <Button aria-label={`Remove ${name}`} icon={X} isQuiet className="button-icon" onClick={onRemove} />
      )}
      {problem && (
        <p id={`${id}-problem`} className="problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
