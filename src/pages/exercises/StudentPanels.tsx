import { Dices, Download } from 'lucide-react';
import { downloadProgress, useProgress } from '../../browser/progress.ts';
import { KIND_FACTS, KINDS, LEVELS, MAX_EXERCISE_SEED } from '../../engine/exercises/ids.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { Select } from '../../ui/controls/Choice.tsx';
import { NumberField } from '../../ui/controls/TextField.tsx';
import { Advice, PanelSection } from '../../ui/page/PageLayout.tsx';
import { PickList } from '../../ui/page/PickList.tsx';
import { entryIn, slotsIn } from './answers.ts';
import { downloadAnswers } from './answersFile.ts';
import { DeleteWork, StudentChoice } from './StudentChoice.tsx';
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
            max={MAX_EXERCISE_SEED}
            onChange={(seed) => change({ practice: seed }, 'practice')}
          />
          <Button icon={Dices} onClick={() => change({ practice: (practice % MAX_EXERCISE_SEED) + 1 })}>
            Another
          </Button>
        </div>
      </PanelSection>
      <StudentChoice />
      <PanelSection title="Your progress">
        <p className="hint">
          It is kept in this browser. To take it to another, download it and open the file there.
        </p>
        <Button icon={Download} onClick={downloadProgress}>
          Download my progress{' '}
        </Button>
        <DeleteWork />
      </PanelSection>
    </>
  );
}

export function AssignmentPanel() {
  const assignment = useSetup('title', 'seed', 'items', 'number', 'drawing');
  const progress = useProgress();
  const exercises = slotsIn(assignment).map((slot, index) => {
    const { id } = slot;
    const answer = entryIn(progress, 'answer', slot) ?? '';
    const isDone = entryIn(progress, 'solved', slot) === answer;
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
      <StudentChoice />
      <PanelSection title="Hand in">
        <Button
          isPrimary
          icon={Download}
          disabled={exercises.length === 0 || !progress.name?.trim()}
          onClick={() => downloadAnswers(assignment, assignment.drawing)}
        >
          Download my answers
        </Button>
        <p className="hint">
          Enter your name, and send the file to your teacher. Every answer is in it, checked or not.{' '}
        </p>
        <DeleteWork />
        {exercises.length > 0 && (
          <Advice action="Edit or mark this assignment" onAct={() => change({ view: 'teacher' })}>
            Are you the teacher?
          </Advice>
        )}
      </PanelSection>
    </>
  );
}
