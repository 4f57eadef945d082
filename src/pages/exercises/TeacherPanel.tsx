import { Copy, Download } from 'lucide-react';
import { useState } from 'react';
import { copyText } from '../../browser/clipboard.ts';
import { download, fileNameFrom } from '../../browser/download.ts';
import {
  type Assignment,
  itemsIn,
  KIND_FACTS,
  KINDS,
  LEVELS,
  MAX_EXERCISE_SEED,
  MAX_ITEMS,
  MAX_NAME_LENGTH,
} from '../../engine/exercises/ids.ts';
import { FORMAT_VERSION } from '../../engine/format.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { NumberField, TextField } from '../../ui/controls/TextField.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { assignmentIn } from './answersFile.ts';
import { ClassMarks } from './ClassMarks.tsx';
import type { ExercisesState } from './saved.ts';
import { defaults, exercisesDocument } from './saved.ts';
import { change, freshSeed, useSetup } from './store.ts';

const ALL_ITEMS = KINDS.flatMap((kind) => LEVELS.map((level) => `${kind}-${level}`));
const MAX_OF_ONE = 5;

type HandedOut = Assignment & Pick<ExercisesState, 'drawing'>;

/** Typed by hand or not, it stays readable, so a teacher can see what it holds. */
function linkTo({ title, seed, items, drawing }: HandedOut): string {
  const fields = new URLSearchParams({
    v: String(FORMAT_VERSION),
    view: 'assignment',
    title,
    seed: String(seed),
    items,
    drawing,
  });
  return new URL(`#/exercises?${fields.toString().replaceAll('%2C', ',')}&end`, location.href).href;
}

function saveAssignment(assignment: HandedOut): void {
  const saved = {
    format: 'bitloom',
    version: FORMAT_VERSION,
    page: 'exercises',
    state: { view: 'assignment', ...assignmentIn(assignment), drawing: assignment.drawing },
  };
  download(
    `${fileNameFrom(assignment.title || 'assignment')}.bitloom.json`,
    `${JSON.stringify(saved, undefined, 2)}\n`,
    'application/json',
  );
}

function Counts({ items }: { items: string[] }) {
  const [refused, setRefused] = useState(false);
  const countOf = (item: string) => items.filter((own) => own === item).length;
  function setCount(item: string, count: number): void {
    const chosen = ALL_ITEMS.flatMap((own) => new Array(own === item ? count : countOf(own)).fill(own));
    setRefused(chosen.length > MAX_ITEMS);
    if (chosen.length <= MAX_ITEMS) change({ items: chosen.join(','), number: 1 });
  }
  return (
    <div className="counts">
      {KINDS.map((kind) => (
        <fieldset key={kind} className="field">
          <legend>{KIND_FACTS[kind].name}</legend>
          <div className="field-row">
            {LEVELS.map((level) => {
              const [item, size] = [`${kind}-${level}`, KIND_FACTS[kind].sizes[level - 1]];
              const counts = Array.from(
                { length: Math.max(MAX_OF_ONE, countOf(item)) + 1 },
                (_, count) => count,
              );
              return (
                <label key={level}>
                  {size}
                  <select
                    className="input"
                    aria-label={`${KIND_FACTS[kind].name}: ${size}`}
                    value={countOf(item)}
                    onChange={({ target }) => setCount(item, Number(target.value))}
                  >
                    {counts.map((count) => (
                      <option key={count}>{count}</option>
                    ))}
                  </select>
                </label>
              );
            })}
          </div>
        </fieldset>
      ))}
      {refused && (
        <p className="problem" role="alert">
          An assignment has at most {MAX_ITEMS} exercises.
        </p>
      )}
    </div>
  );
}

/** The last one stays in the saved documents. */
function startAssignment(): void {
  exercisesDocument.getState().open({ ...defaults, view: 'teacher', seed: freshSeed() });
}

export function TeacherPanel() {
  const assignment = useSetup('title', 'seed', 'items', 'drawing');
  const isEmpty = assignment.items === '';
  return (
    <>
      <PanelSection title="Set an assignment" action={<Button onClick={startAssignment}>New</Button>}>
        <div className="title-row">
          <TextField
            label="Title"
            isProse
            value={assignment.title}
            limit={MAX_NAME_LENGTH}
            onChange={(title) => change({ title }, 'title')}
          />
          <NumberField
            label="Seed"
            value={assignment.seed}
            max={MAX_EXERCISE_SEED}
            onChange={(seed) => change({ seed }, 'seed')}
          />
        </div>
        <Counts items={itemsIn(assignment.items)} />
      </PanelSection>
      {!isEmpty && (
        <PanelSection title="Hand it out">
          <TextField
            label="The students’ link"
            value={linkTo(assignment)}
            limit={Infinity}
            onChange={() => undefined}
          />
          <div className="button-row">
            <Button icon={Copy} onClick={() => copyText(linkTo(assignment), 'The link')}>
              Copy the link
            </Button>
            <Button icon={Download} onClick={() => saveAssignment(assignment)}>
              Save as a file
            </Button>
            <ClassMarks assignment={assignment} />
          </div>
          <p className="hint">
            To mark, you can also drop the students’ files here. Anyone with the link can open its key: a
            browser cannot keep answers secret.
          </p>
        </PanelSection>
      )}
    </>
  );
}
