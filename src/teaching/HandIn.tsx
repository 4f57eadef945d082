import { Download } from 'lucide-react';
import { useProgress } from '../browser/progress.ts';
import type { Assignment, ExerciseDrawing } from '../engine/exercises/ids.ts';
import { Button } from '../ui/controls/Button.tsx';
import { downloadAnswers } from './answers.ts';

export function HandIn({ assignment, drawing }: { assignment: Assignment; drawing?: ExerciseDrawing }) {
  const hasName = useProgress(({ name }) => Boolean(name?.trim()));
  return (
    <>
      <Button
        isPrimary
        icon={Download}
        disabled={assignment.items === '' || !hasName}
        onClick={() => downloadAnswers(assignment, drawing)}
      >
        Download my answers
      </Button>
      <p className="hint">
        Enter your name, and send the file to your teacher. Every answer is in it, checked or not.
      </p>
    </>
  );
}
