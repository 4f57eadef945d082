import { sum } from 'd3-array';
import { UserPlus } from 'lucide-react';
import { reportFailure } from '../browser/loadFailure.ts';
import {
  deleteStudents,
  type Progress,
  record,
  switchStudent,
  useProgress,
  useStudents,
} from '../browser/progress.ts';
import { answersIn, sameName, studentLabel } from '../browser/progressFiles.ts';
import { MAX_NAME_LENGTH } from '../engine/compiler/options.ts';
import type { Assignment } from '../engine/exercises/ids.ts';
import { isVaried } from '../engine/exercises/own/options.ts';
import { counted } from '../engine/text/phrases.ts';
import { Button } from '../ui/controls/Button.tsx';
import { Select } from '../ui/controls/Choice.tsx';
import { ConfirmButton } from '../ui/controls/ConfirmButton.tsx';
import { TextField } from '../ui/controls/TextField.tsx';
import { PanelSection } from '../ui/page/PageLayout.tsx';

/** Whose work this is. Several students can share a computer, each with a record of their own. */
export function StudentChoice({ assignment }: { assignment?: Assignment }) {
  const { current, all } = useStudents();
  const progress = useProgress();
  const hasWork = (own: Progress = {}) =>
    Object.entries(own).some(([key, value]) => key !== 'welcome' && value);
  const ids = [...new Set([...Object.keys(all), current])].filter((id) => id === current || hasWork(all[id]));
  const options = ids.map((id) => ({
    value: id,
    label: `${studentLabel(all[id])}: ${counted(answersIn(all[id] ?? {}).length, 'answer')}`,
  }));
  return (
    <PanelSection
      title="Student"
      action={
        <Button icon={UserPlus} disabled={!hasWork(progress)} onClick={() => switchStudent()}>
          New student
        </Button>
      }
    >
      {options.length > 1 && (
        <Select label="Whose work is shown" options={options} value={current} onChange={switchStudent} />
      )}
      <TextField
        label="Your name"
        isProse
        value={progress.name ?? ''}
        limit={MAX_NAME_LENGTH}
        onChange={(name) => record('name', name)}
      />
      {assignment?.own?.some(isVaried) && (
        <p className="hint">
          <strong>Some of your numbers come from this name.</strong> If you change it, you get other numbers
          to solve. Typing the old name brings your answers back.
        </p>
      )}
    </PanelSection>
  );
}

export function DeleteWork() {
  const { current, all } = useStudents();
  const name = all[current]?.name?.trim();
  // Files that differed from the student's own work have records of their own, under the same name.
  const records = name ? Object.keys(all).filter((id) => sameName(all[id]?.name, name)) : [current];
  const answers = counted(
    sum(records, (id) => answersIn(all[id] ?? {}).length),
    'answer',
  );
  const whose = `${name ? `“${name}”` : 'this student'}${records.length > 1 ? `, in all ${records.length} records with that name` : ''}`;
  return (
    <ConfirmButton
      label="Delete my work from this browser…"
      question={`This deletes the ${answers} and the lesson progress of ${whose}. It cannot be undone.`}
      confirmLabel="Delete"
      onConfirm={() => deleteStudents(records).catch(reportFailure)}
    />
  );
}
