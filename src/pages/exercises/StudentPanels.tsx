import { Dices, Download } from 'lucide-react';
import {
  exercisesIn,
  KIND_FACTS,
  KINDS,
  keyOf,
  LEVELS,
  MAX_EXERCISE_SEED,
  MAX_NAME_LENGTH,
} from '../../engine/exercises/setup.ts';
import { downloadProgress, record, useProgress } from '../../state/progress.ts';
import { Button } from '../../views/controls/Button.tsx';
import { Select } from '../../views/controls/Choice.tsx';
import { NumberField, TextField } from '../../views/controls/TextField.tsx';
import { PanelSection } from '../../views/page/PageLayout.tsx';
import { PickList } from '../../views/page/PickList.tsx';
import { downloadAnswers } from './answersFile.ts';
import { change, turnTo, useSetup } from './store.ts';

export function PracticePanel() {
  const { kind, level, practice } = useSetup('kind', 'level', 'practice');
  const solved = Object.keys(useProgress()).filter((key) => key.startsWith('solved:'));
  const kinds = KINDS.map((own) => {
    const counts = LEVELS.map((at) => solved.filter((key) => key.startsWith(`solved:${own}-${at}-`)).length);
    return {
      title: KIND_FACTS[own].name,
      detail: counts.some(Boolean) ? `Solved at each level: ${counts.join(', ')}` : 'None solved yet',
      isDone: counts.every(Boolean),
      isCurrent: own === kind,
      onPick: () => turnTo({ kind: own }),
    };
  });
  const levels = LEVELS.map((value) => ({ value, label: `${value}: ${KIND_FACTS[kind].sizes[value - 1]}` }));
  return (
    <>
      <PanelSection title="Practice">
        <PickList label="Kinds of exercise" items={kinds} />
        <Select
          label="Level"
          options={levels}
          value={level}
          onChange={(chosen) => change({ level: chosen })}
        />
        <div className="field-row is-level">
          <NumberField
            label="Seed"
            value={practice}
            most={MAX_EXERCISE_SEED}
            onChange={(seed) => change({ practice: seed }, 'practice')}
          />
          <Button icon={Dices} onClick={() => change({ practice: (practice % MAX_EXERCISE_SEED) + 1 })}>
            Another
          </Button>
        </div>
      </PanelSection>
      <PanelSection title="Your progress">
        <p className="hint">
          It is kept in this browser. To take it to another, download it and open the file there.
        </p>
        <Button icon={Download} onClick={downloadProgress}>
          Download my progress
        </Button>
      </PanelSection>
    </>
  );
}

export function AssignmentPanel() {
  const assignment = useSetup('title', 'seed', 'items', 'number');
  const progress = useProgress();
  const exercises = exercisesIn(assignment).map((id, index) => {
    const answer = progress[`answer:${keyOf(id)}`] ?? '';
    const isDone = progress[`solved:${keyOf(id)}`] === answer;
    return {
      title: `${index + 1}. ${KIND_FACTS[id.kind].name}`,
      detail: `${KIND_FACTS[id.kind].sizes[id.level - 1]}${answer.trim() !== '' && !isDone ? ' · answered' : ''}`,
      isDone,
      isCurrent: index + 1 === assignment.number,
      onPick: () => turnTo({ number: index + 1 }),
    };
  });
  return (
    <>
      <PanelSection title={assignment.title || 'Assignment'}>
        <PickList label="Exercises" items={exercises} />
      </PanelSection>
      <PanelSection title="Hand in">
        <TextField
          label="Your name"
          isProse
          value={progress.name ?? ''}
          limit={MAX_NAME_LENGTH}
          onChange={(name) => record('name', name)}
        />
        <Button
          isPrimary
          icon={Download}
          disabled={exercises.length === 0 || !progress.name?.trim()}
          onClick={() => downloadAnswers(assignment)}
        >
          Download my answers
        </Button>
        <p className="hint">
          Enter your name, and send the file to your teacher. Every answer is in it, checked or not.
        </p>
      </PanelSection>
    </>
  );
}
