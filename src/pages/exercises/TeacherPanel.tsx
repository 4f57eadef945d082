import { Send } from 'lucide-react';
import { useState } from 'react';
import {
  assignmentIn,
  exercisesIn,
  type Kind,
  MAX_EXERCISE_SEED,
  MAX_NAME_LENGTH,
} from '../../engine/exercises/ids.ts';
import { isVaried } from '../../engine/exercises/own/options.ts';
import { AddExerciseMenu } from '../../teaching/AddExerciseMenu.tsx';
import { ClassMarks } from '../../teaching/ClassMarks.tsx';
import { freshSeed } from '../../teaching/drafts.ts';
import { HandOutDialog } from '../../teaching/HandOutDialog.tsx';
import { markFiles } from '../../teaching/marking.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { NumberField, TextField } from '../../ui/controls/TextField.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { ItemList } from './ItemList.tsx';
import { fieldsOf, listOf, withOwnExercise, withSeed } from './items.ts';
import { defaults, exercisesDocument } from './saved.ts';
import { change, useSetup } from './store.ts';
import { useClassList } from './Worksheet.tsx';

const MAX_CLASS_LIST_LENGTH = 10_000;

/** The last one stays in the saved documents. */
function startAssignment(): void {
  exercisesDocument.getState().open({ ...defaults, view: 'teacher', seed: freshSeed() });
}

function addGenerated(kind: Kind): void {
  const state = exercisesDocument.getState().value;
  const list = listOf(state);
  const id = exercisesIn({ ...state, items: `${state.items},${kind}-1` })[list.length];
  // An exercise that was moved may have taken this place's seed with it.
  const isTaken = list.some((item) => 'seed' in item.id && 'seed' in id && item.id.seed === id.seed);
  change(
    fieldsOf([...list, { id: isTaken ? { kind, level: 1, seed: freshSeed() } : id, points: 1 }], state.seed),
  );
}

export function TeacherPanel() {
  const assignment = useSetup('title', 'seed', 'items', 'own', 'points', 'drawing');
  const { names } = useClassList();
  const [isHandingOut, setIsHandingOut] = useState(false);
  const isEmpty = assignment.items === '';
  const addMenu = (
    <AddExerciseMenu
      label="Add an exercise"
      onOwn={(own) => change(withOwnExercise(exercisesDocument.getState().value, own))}
      onGenerated={addGenerated}
    />
  );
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
            onChange={(seed) => change(withSeed(assignment, seed), 'seed')}
          />
        </div>
        {!isEmpty && (
          <div className="button-row">
            <Button isPrimary icon={Send} onClick={() => setIsHandingOut(true)}>
              Hand out…
            </Button>
            <ClassMarks mark={(files) => markFiles(assignment, files)} />
          </div>
        )}
      </PanelSection>
      <PanelSection title="Its exercises" action={addMenu}>
        <ItemList />
        <p className="hint">
          To set your own, prepare it on Networks, the Stepper, Lanes or Formats, and choose File → Make this
          an exercise.
        </p>
      </PanelSection>
      {assignment.own.some(isVaried) && (
        <PanelSection title="On paper">
          <TextField
            label="A student’s numbers come from their name. For a sheet each, enter one name on each line"
            isProse
            rows={3}
            value={names}
            limit={MAX_CLASS_LIST_LENGTH}
            onChange={(typed) => useClassList.setState({ names: typed })}
          />
        </PanelSection>
      )}
      {isHandingOut && (
        <HandOutDialog
          handout={{ ...assignmentIn(assignment), drawing: assignment.drawing }}
          onClose={() => setIsHandingOut(false)}
        />
      )}
    </>
  );
}
