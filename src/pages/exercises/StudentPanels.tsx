import { Dices, Download } from 'lucide-react';
import { downloadProgress, useProgress } from '../../browser/progress.ts';
import {
  detailOf,
  KIND_FACTS,
  KINDS,
  LEVELS,
  MAX_EXERCISE_SEED,
  pointsIn,
  titleOf,
} from '../../engine/exercises/ids.ts';
import { counted } from '../../engine/text/phrases.ts';
import { entryIn, slotsIn } from '../../teaching/answers.ts';
import { HandIn } from '../../teaching/HandIn.tsx';
import { DeleteWork, StudentChoice } from '../../teaching/StudentChoice.tsx';
import { Button } from '../../ui/controls/Button.tsx';
import { Select } from '../../ui/controls/Choice.tsx';
import { NumberField } from '../../ui/controls/TextField.tsx';
import { Advice, PanelSection } from '../../ui/page/PageLayout.tsx';
import { PickList } from '../../ui/page/PickList.tsx';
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
  const assignment = useSetup('title', 'seed', 'items', 'own', 'points', 'number', 'drawing');
  const progress = useProgress();
  const points = pointsIn(assignment);
  const exercises = slotsIn(assignment, progress.name).map((slot, index) => {
    const answer = entryIn(progress, 'answer', slot) ?? '';
    const isDone = entryIn(progress, 'solved', slot) === answer;
    const facts = [
      detailOf(slot.id),
      assignment.points && counted(points[index], 'point'),
      answer.trim() !== '' && !isDone && 'answered',
    ];
    return {
      title: `${index + 1}. ${titleOf(slot.id)}`,
      detail: facts.filter(Boolean).join(' · '),
      isDone,
      isCurrent: index + 1 === assignment.number,
      onPick: () => turnTo({ number: index + 1 }),
    };
  });
  const hasSolutions = assignment.own.some(({ solution }) => solution);
  const toTeacher = () => change({ view: 'teacher' });
  return (
    <>
      <PanelSection title={assignment.title || 'Assignment'}>
        {hasSolutions && (
          <Advice action="Hand it out from the Teacher tab" onAct={toTeacher}>
            This is the teacher’s copy. Its address and its file have the solutions in them.
          </Advice>
        )}
        <PickList label="Exercises" items={exercises} />
      </PanelSection>
      <StudentChoice assignment={assignment} />
      <PanelSection title="Hand in">
        <HandIn assignment={assignment} drawing={assignment.drawing} />
        <DeleteWork />
        {exercises.length > 0 && !hasSolutions && (
          <Advice action="Edit or mark this assignment" onAct={toTeacher}>
            Are you the teacher?
          </Advice>
        )}
      </PanelSection>
    </>
  );
}
