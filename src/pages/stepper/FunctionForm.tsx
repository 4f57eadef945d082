import { useMemo } from 'react';
import { type Convention, conventionOf } from '../../engine/dialects/conventions.ts';
import { type Entry, entriesOf, withEntryText } from '../../engine/machine/inputText.ts';
import { Select } from '../../ui/controls/Choice.tsx';
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx';
import { ArgumentRow } from './ArgumentRow.tsx';
import { generalPlaces } from './argumentText.ts';
import './functionForm.css';
import { chooseFunction, replaceWithExamples, useAreExamples } from './functions.ts';
import { InputsAdvice, InputsText } from './InputsField.tsx';
import type { ScreenProps } from './Screen.tsx';
import { change, useDialect, useProblem, useSetup } from './store.ts';

/** With more entries than this, only the text shows them. */
const MAX_ROWS = 24;

export function FunctionChoice({ run }: ScreenProps) {
  const { names = [], entry = '', hasLooseStatements, parameters } = run.status.functions ?? {};
  const options = [
    ...(entry === '' || hasLooseStatements
      ? [{ value: '', label: parameters ? 'The statements' : 'From the first line' }]
      : []),
    ...names.map((name) => ({ value: name, label: name })),
  ];
  return (
    <Select
      label="Function"
      options={options}
      value={entry}
      disabled={options.length === 1 && entry === ''}
      onChange={chooseFunction}
    />
  );
}

/** The function to run and its arguments. They are entries of the inputs, so the text can say all that the form can. */
export function FunctionForm({ run }: ScreenProps) {
  const { inputs } = useSetup('inputs');
  const convention = conventionOf(useDialect().id) as Convention;
  const problem = useProblem('inputs');
  const areExamples = useAreExamples(inputs);
  const entries = useMemo(() => entriesOf(inputs).filter(({ step }) => step === 0), [inputs]);
  const rows = entries.length > MAX_ROWS ? [] : entries.filter(({ name }) => name !== undefined);
  const blamed = rows.find(({ offset }) => offset === problem?.offset);
  const general = generalPlaces(convention, run.status.width);

  const nameOf = ({ text }: Entry) => text.split('=', 1)[0].trim();
  const isFree = (place: string) => !entries.some(({ name }) => name === place.toLowerCase());
  const add = (place: string | undefined, value: string) =>
    place && change({ inputs: `${inputs.trim()}\n${place} = ${value}`.trim() });
  const [nextGeneral, nextVector] = [general.find(isFree), convention.vectorArguments.find(isFree)];

  return (
    <div className="function-form">
      <div className="function-head">
        <FunctionChoice run={run} />
        <Menu label="Add argument">
          <MenuItem
            onSelect={() => add(nextGeneral, nextGeneral?.startsWith('[') ? `i${run.status.width}: 0` : '0')}
          >
            A whole number
          </MenuItem>
          <MenuItem onSelect={() => add(nextGeneral, 'u8[]: 0..15')}>An array</MenuItem>
          <MenuItem onSelect={() => add(nextGeneral, '"text"')}>Text</MenuItem>
          <MenuItem onSelect={() => add(nextVector, 'f32: 1.5')}>A float</MenuItem>
          <MenuItem onSelect={() => add(nextVector, 'u32: a b c d')}>A vector</MenuItem>
          <MenuItem onSelect={replaceWithExamples}>Examples for all that it reads</MenuItem>
        </Menu>
      </div>
      <div className="arguments">
        {rows.map((entry, index) => {
          const position = general.findIndex((place) => place.toLowerCase() === entry.name);
          return (
            <ArgumentRow
              // biome-ignore lint/suspicious/noArrayIndexKey: two entries may set one register
              key={`${entry.name} ${index}`}
              name={nameOf(entry)}
              role={position < 0 ? undefined : `argument ${position + 1}`}
              value={entry.value}
              problem={entry === blamed ? problem?.message : undefined}
              onChange={(value) =>
                change(
                  { inputs: withEntryText(inputs, entry, `${nameOf(entry)} = ${value}`.trim()) },
                  'inputs',
                )
              }
              onRemove={() => change({ inputs: withEntryText(inputs, entry, '').trim() })}
            />
          );
        })}
      </div>
      {areExamples && <p className="hint">These are examples, guessed from what the function does.</p>}
      <details open={rows.length < entries.length || (problem !== undefined && !blamed) || undefined}>
        <summary>Inputs as text</summary>
        <InputsText problem={blamed ? undefined : problem} />
      </details>
      <InputsAdvice />
    </div>
  );
}
