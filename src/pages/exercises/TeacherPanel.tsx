import { Copy, Download } from 'lucide-react';
import { useState } from 'react';
import {
  type Assignment,
  itemsIn,
  KIND_FACTS,
  KINDS,
  LEVELS,
  MAX_EXERCISE_SEED,
  MAX_NAME_LENGTH,
  MOST_ITEMS,
} from '../../engine/exercises/setup.ts';
import { copyText } from '../../files/clipboard.ts';
import { download } from '../../files/download.ts';
import { Button } from '../../views/controls/Button.tsx';
import { NumberField, TextField } from '../../views/controls/TextField.tsx';
import { PanelSection } from '../../views/page/PageLayout.tsx';
import { assignmentIn, fileNameFrom } from './answersFile.ts';
import { ClassMarks } from './ClassMarks.tsx';
import { change, useSetup } from './store.ts';

const ALL_ITEMS = KINDS.flatMap((kind) => LEVELS.map((level) => `${kind}-${level}`));
const MOST_OF_ONE = 5;

/** Typed by hand or not, it stays readable, so a teacher can see what it holds. */
function linkTo({ title, seed, items }: Assignment): string {
  const fields = new URLSearchParams({ v: '1', view: 'assignment', title, seed: String(seed), items });
  return new URL(`#/exercises?${fields.toString().replaceAll('%2C', ',')}&end`, location.href).href;
}

function saveAssignment(assignment: Assignment): void {
  const saved = {
    format: 'bitloom',
    version: 1,
    page: 'exercises',
    state: { view: 'assignment', ...assignmentIn(assignment) },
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
    setRefused(chosen.length > MOST_ITEMS);
    if (chosen.length <= MOST_ITEMS) change({ items: chosen.join(','), number: 1 });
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
                { length: Math.max(MOST_OF_ONE, countOf(item)) + 1 },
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
          An assignment has at most {MOST_ITEMS} exercises.
        </p>
      )}
    </div>
  );
}

export function TeacherPanel() {
  const assignment = useSetup('title', 'seed', 'items');
  const isEmpty = assignment.items === '';
  return (
    <>
      <PanelSection title="Set an assignment">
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
            most={MAX_EXERCISE_SEED}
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
          <p className="hint">Anyone with the link can open its key: a browser cannot keep answers secret.</p>
        </PanelSection>
      )}
    </>
  );
}
