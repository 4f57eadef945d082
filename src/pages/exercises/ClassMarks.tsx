import { ListChecks } from 'lucide-react';
import { type ChangeEvent, useRef, useState } from 'react';
import { BitloomError } from '../../engine/errors.ts';
import { marksAsCsv } from '../../engine/exercises/csv.ts';
import { type Assignment, itemsIn } from '../../engine/exercises/setup.ts';
import type { Marks, Verdict } from '../../engine/exercises/types.ts';
import { download } from '../../files/download.ts';
import { readText } from '../../files/readText.ts';
import { Button } from '../../views/controls/Button.tsx';
import { Dialog } from '../../views/controls/Dialog.tsx';
import { PlainTable } from '../../views/figure/TableView.tsx';
import { assignmentIn, fileNameFrom } from './answersFile.ts';
import { askEngine, fail } from './store.ts';

const SIGNS: Partial<Record<Verdict, string>> = { right: '✓', blank: '–' };

async function marksOf(assignment: Assignment, file: File): Promise<Marks> {
  try {
    return await askEngine('markFile', assignmentIn(assignment), file.name, await readText(file));
  } catch (error) {
    if (!(error instanceof BitloomError)) throw error;
    return {
      file: file.name,
      name: '',
      score: null,
      total: itemsIn(assignment.items).length,
      verdicts: [],
      problems: [error.message],
    };
  }
}

/** What `bitloom grade` does, for a teacher with no command line. */
export function ClassMarks({ assignment }: { assignment: Assignment }) {
  const chooser = useRef<HTMLInputElement>(null);
  const [marks, setMarks] = useState<Marks[]>();

  async function markChosen({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const files = [...(target.files ?? [])];
    target.value = '';
    const made: Marks[] = [];
    for (const file of files) made.push(await marksOf(assignment, file));
    if (made.length > 0) setMarks(made);
  }

  const rows = (marks ?? []).map(({ file, name, score, total, verdicts, problems }) => [
    name || file,
    score === null ? '' : `${score}\u00a0of\u00a0${total}`,
    verdicts.map((verdict, index) => `${index + 1}\u00a0${SIGNS[verdict] ?? '✗'}`).join(', '),
    problems.join(' '),
  ]);
  return (
    <>
      <Button icon={ListChecks} onClick={() => chooser.current?.click()}>
        Mark answers files…
      </Button>
      <input
        ref={chooser}
        type="file"
        multiple
        hidden
        aria-label="Answers files"
        onChange={(event) => markChosen(event).catch(fail)}
      />
      {marks && (
        <Dialog
          title="Marks"
          description="Every answer is marked afresh. A dash is one that was left blank."
          className="is-wide"
          onClose={() => setMarks(undefined)}
        >
          <Button
            onClick={() =>
              download(
                `${fileNameFrom(assignment.title, 'marks')}.csv`,
                `\ufeff${marksAsCsv(marks)}`,
                'text/csv',
              )
            }
          >
            Download as CSV
          </Button>
          <PlainTable
            caption="Each file"
            rows={[['Student', 'Score', 'Each exercise', 'Problems'], ...rows]}
          />
        </Dialog>
      )}
    </>
  );
}
