import { Check, Dices } from 'lucide-react';
import { reportFailure } from '../../browser/loadFailure.ts';
import type { Problem } from '../../engine/errors.ts';
import { MAX_EXERCISE_SEED } from '../../engine/exercises/ids.ts';
import {
  fieldIn,
  isVaried,
  MAX_OWN_FIELD_LENGTH,
  OWN_FIELDS,
  OWN_TASK_IDS,
  OWN_TASKS,
  type OwnExercise,
  type OwnField,
  taskOf,
} from '../../engine/exercises/own/options.ts';
import { OPERATION_FACTS } from '../../engine/lanes/operations.ts';
import { ownExerciseBlock } from '../../engine/lessons/blocks.ts';
import { TOPOLOGIES } from '../../engine/networks/options.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { Checkbox, Select } from '../../ui/controls/Choice.tsx';
import { TextField } from '../../ui/controls/TextField.tsx';
import CodeField from '../../ui/editor/CodeField.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { useShell } from '../../ui/page/shell.ts';
import { fieldsOf, listOf } from './items.ts';
import { change, check, setAnswer, useResults, useSetup } from './store.ts';

const CHOICE_NAMES: Partial<Record<OwnField, Record<string, { name: string }>>> = {
  network: TOPOLOGIES,
  job: OPERATION_FACTS,
};
const CODE_FIELDS: OwnField[] = ['program', 'solution', 'starter', 'format'];

/** The fields that mean nothing with the exercise's other choices. */
function isIdle(own: OwnExercise, field: OwnField): boolean {
  const network = fieldIn(own, 'network');
  if (field === 'free') return own.task === 'predict' && !isVaried(own);
  if (field === 'radix' || field === 'firstShuffle') return network !== 'omega';
  return (field === 'middleSwitches' || field === 'switchInputs') && network !== 'clos';
}

interface FieldProps {
  own: OwnExercise;
  field: OwnField;
  problem?: Problem;
  onChange: (text: string) => void;
}

function Field({ own, field, problem, onChange }: FieldProps) {
  const { label, choices, rows, isProse, usual } = OWN_FIELDS[field];
  const shared = { label, problem, onChange, limit: MAX_OWN_FIELD_LENGTH };
  if (CODE_FIELDS.includes(field))
    return (
      <CodeField
        {...shared}
        text={own[field] ?? ''}
        look={field === 'format' ? 'columns' : 'code'}
        mostLines={8}
      />
    );
  if (!choices)
    return <TextField {...shared} rows={rows} isProse={isProse} value={own[field] ?? usual ?? ''} />;
  const value = fieldIn(own, field);
  const options = choices.map((choice) => ({
    value: choice,
    label: CHOICE_NAMES[field]?.[choice].name ?? choice,
  }));
  return (
    <>
      {choices.includes('yes') ? (
        <Checkbox isOn={value === 'yes'} onChange={(isOn) => onChange(isOn ? 'yes' : 'no')}>
          {label}
        </Checkbox>
      ) : (
        <Select {...{ label, options, value, onChange }} />
      )}
      {problem && (
        <p className="problem" role="alert">
          {problem.message}
        </p>
      )}
    </>
  );
}

/** The form of a teacher's own exercise. Beside it, she tries the exercise as a student. */
export function EditPanel() {
  const assignment = useSetup('seed', 'items', 'own', 'points', 'number', 'practice');
  const { addToLesson } = useShell();
  const problem = useResults(({ problems }) => problems[0]) as Problem | undefined;
  const list = listOf(assignment);
  const index = Math.min(assignment.number, list.length) - 1;
  const done = (
    <Button isPrimary icon={Check} onClick={() => change({ view: 'teacher' })}>
      Done
    </Button>
  );
  const { id, points } = list[index] ?? {};
  if (!id || !('own' in id))
    return (
      <PanelSection title="Edit an exercise" action={done}>
        <p className="hint">Only an exercise of your own can be edited.</p>
      </PanelSection>
    );

  const { own } = id;
  const { page, fields = [], more = [] } = taskOf(own) ?? {};
  function edit(field: string, text: string): void {
    // The program to predict and the solution to match are one text, whichever task is chosen.
    const changes =
      field === 'program' || field === 'solution' ? { program: text, solution: text } : { [field]: text };
    change(
      fieldsOf(list.with(index, { id: { own: { ...own, ...changes } }, points }), assignment.seed),
      `own ${field}`,
    );
  }
  const controlsOf = (some: OwnField[]) =>
    some
      .filter((field) => !isIdle(own, field) || problem?.field === field)
      .map((field) => (
        <Field
          key={field}
          {...{ own, field }}
          problem={problem?.field === field ? problem : undefined}
          onChange={(text) => edit(field, text)}
        />
      ));
  function enterSolution(): void {
    setAnswer((own.task === 'program' ? own.solution : useResults.getState().view?.solution) ?? '');
    check();
  }
  const tasks = OWN_TASK_IDS.filter((task) => !page || OWN_TASKS[task].page === page);
  const isInForm = ['prompt', 'hints', ...fields, ...more].includes(problem?.field ?? '');
  return (
    <>
      <PanelSection title={`Exercise ${index + 1}`} action={done}>
        <Select
          label="The task"
          options={tasks.map((value) => ({ value, label: OWN_TASKS[value].name }))}
          value={own.task}
          onChange={(task) => edit('task', task)}
        />
        {problem && !isInForm && (
          <p className="problem" role="alert">
            {problem.message}
          </p>
        )}
        {controlsOf(['prompt', ...fields, 'hints'])}
        {more.length > 0 && (
          <details open={more.some((field) => field === problem?.field) || undefined}>
            <summary>More settings</summary>
            <div className="more-fields">{controlsOf(more)}</div>
          </details>
        )}
      </PanelSection>
      <div className="edit-foot">
        <p role="status" className={problem ? 'problem' : 'hint'}>
          {problem
            ? 'It cannot be handed out until the problem above is corrected.'
            : 'Your own answer is marked right, so it can be handed out. Try it as a student.'}
        </p>
        <div className="button-row">
          <Button onClick={enterSolution}>Enter my answer</Button>
          {isVaried(own) && (
            <Button
              icon={Dices}
              onClick={() => change({ practice: (assignment.practice % MAX_EXERCISE_SEED) + 1 })}
            >
              Another student
            </Button>
          )}
          <Button
            onClick={() =>
              addToLesson(`## ${taskOf(own)?.name}\n\n${ownExerciseBlock(own, points)}`).catch(reportFailure)
            }
          >
            Add to my lesson
          </Button>
        </div>
      </div>
    </>
  );
}
