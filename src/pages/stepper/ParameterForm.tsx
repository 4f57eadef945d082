import { useMemo } from 'react';
import { entriesOf, withEntryText } from '../../engine/machine/inputText.ts';
import { typesIn } from '../../present/stepper/setup.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { Advice } from '../../ui/page/PageLayout.tsx';
import { ArgumentRow } from './ArgumentRow.tsx';
import { FunctionChoice } from './FunctionForm.tsx';
import { offerArguments, replaceWithExamples, useAreExamples } from './functions.ts';
import { InputsAdvice, InputsText } from './InputsField.tsx';
import type { ScreenProps } from './Screen.tsx';
import { change, useProblem, useSetup } from './store.ts';

const FREE_TYPES = [
  ...[8, 16, 32, 64].flatMap((bits) => [`uint${bits}_t`, `int${bits}_t`]),
  'float',
  'double',
  'uint8_t *',
  'uint32_t *',
];

/** A row for each parameter of a function of C, or for each free variable of some statements. */
export function ParameterForm({ run }: ScreenProps) {
  const { inputs, types } = useSetup('inputs', 'types');
  const problem = useProblem('inputs');
  const areExamples = useAreExamples(inputs);
  const parameters = run.status.functions?.parameters ?? [];
  const entries = useMemo(() => entriesOf(inputs).filter(({ step }) => step === 0), [inputs]);
  // Names keep their case in C.
  const entryOf = (name: string) => entries.findLast(({ text }) => text.split('=', 1)[0].trim() === name);
  const own = parameters.map(({ name }) => entryOf(name));
  const isInARow = own.some((entry) => entry && entry.offset === problem?.offset);

  function setValue(name: string, value: string): void {
    const [entry, text] = [entryOf(name), value === '' ? '' : `${name} = ${value}`];
    change({ inputs: (entry ? withEntryText(inputs, entry, text) : `${inputs}\n${text}`).trim() }, 'inputs');
  }

  function setType(name: string, type: string): void {
    change(
      {
        types: Object.entries({ ...typesIn(types), [name]: type })
          .map((entry) => entry.join(':'))
          .join(),
      },
      'types',
    );
    offerArguments('types');
  }

  return (
    <div className="function-form">
      <div className="function-head">
        <FunctionChoice run={run} />
        <Button disabled={parameters.length === 0} onClick={replaceWithExamples}>
          Example values
        </Button>
      </div>
      <div className="arguments">
        {parameters.map(({ name, type, isFree }, index) => (
          <ArgumentRow
            key={name}
            name={name}
            role={type}
            value={own[index]?.value ?? ''}
            problem={own[index] && own[index].offset === problem?.offset ? problem.message : undefined}
            declared={
              /\*|^__m|x\d+_t$|float|double/.test(type) && !isFree ? undefined : (
                <select
                  className="input mono"
                  aria-label={`Type of ${name}`}
                  value={type}
                  disabled={!isFree}
                  onChange={({ target }) => setType(name, target.value)}
                >
                  {[...new Set([type, ...(isFree ? FREE_TYPES : [])])].map((choice) => (
                    <option key={choice}>{choice}</option>
                  ))}
                </select>
              )
            }
            onChange={(value) => setValue(name, value)}
          />
        ))}
      </div>
      {parameters.map(
        ({ name, type, isFree }, index) =>
          isFree &&
          /^uint\d+_t$/.test(type) &&
          /^[-−]\d/.test(own[index]?.value ?? '') && (
            <Advice key={name} action={`Make it ${type.slice(1)}`} onAct={() => setType(name, type.slice(1))}>
              {name} is unsigned, so a negative number wraps round to a large one.
            </Advice>
          ),
      )}
      {areExamples && <p className="hint">These are examples. Change them freely.</p>}
      <details
        open={
          entries.some((entry) => !own.includes(entry)) || (problem !== undefined && !isInARow) || undefined
        }
      >
        <summary>Inputs as text</summary>
        <InputsText problem={isInARow ? undefined : problem} />
      </details>
      <InputsAdvice />
    </div>
  );
}
