import { ListChecks } from 'lucide-react';
import { type ChangeEvent, useRef } from 'react';
import { download, fileNameFrom } from '../../browser/download.ts';
import { sameName } from '../../browser/progressFiles.ts';
import { marksAsCsv } from '../../engine/exercises/csv.ts';
import type { Assignment } from '../../engine/exercises/ids.ts';
import type { Verdict } from '../../engine/exercises/types.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { Dialog } from '../../ui/controls/Dialog.tsx';
import { PlainTable } from '../../ui/controls/TableView.tsx';
import { markFiles, useMarks } from './marking.ts';
import { fail } from './store.ts';

const SIGNS: Partial<Record<Verdict, string>> = { right: '✓', blank: '–' };

/** What `bitloom grade` does, for a teacher with no command line. */
export function ClassMarks({ assignment }: { assignment: Assignment }) {
  const chooser = useRef<HTMLInputElement>(null);
  const { marks } = useMarks();

  async function markChosen({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const files = [...(target.files ?? [])];
    target.value = '';
    await markFiles(assignment, files);
  }

  const isRepeated = (name: string) =>
    name !== '' && (marks ?? []).filter((other) => sameName(other.name, name)).length > 1;
  const rows = (marks ?? []).map(({ file, name, score, total, verdicts, problems }) => [
    name || file,
    score === null ? '' : `${score}\u00a0of\u00a0${total}`,
    verdicts.map((verdict, index) => `${index + 1}\u00a0${SIGNS[verdict] ?? '✗'}`).join(', '),
    [...problems, ...(isRepeated(name) ? ['Another file has this name too.'] : [])].join(' '),
    file,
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
          onClose={() => useMarks.setState({ marks: undefined })}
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
            rows={[['Student', 'Score', 'Each exercise', 'Problems', 'File'], ...rows]}
          />
        </Dialog>
      )}
    </>
  );
}
