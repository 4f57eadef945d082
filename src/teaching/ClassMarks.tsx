import './teaching.css';
import { groups } from 'd3-array';
import { ListChecks } from 'lucide-react';
import { type ChangeEvent, useRef } from 'react';
import { download, fileNameFrom } from '../browser/download.ts';
import { reportFailure } from '../browser/loadFailure.ts';
import { warnOfBadInput } from '../browser/notices.ts';
import { sameName } from '../browser/progressFiles.ts';
import { marksAsCsv, tallies } from '../engine/exercises/csv.ts';
import { type Assignment, detailOf, exercisesIn, titleOf } from '../engine/exercises/ids.ts';
import type { Marks, Verdict } from '../engine/exercises/types.ts';
import { counted, listed } from '../engine/text/phrases.ts';
import type { MarkedFile } from '../present/exercises/types.ts';
import { Button } from '../ui/controls/Button.tsx';
import { Dialog } from '../ui/controls/Dialog.tsx';
import { PlainTable } from '../ui/controls/TableView.tsx';
import { useMarks } from './marking.ts';

const SIGNS: Partial<Record<Verdict, string>> = { right: '✓', blank: '–' };
const OUTCOMES = ['right', 'wrong', 'blank'] as const;

const MOST_WRONG_ANSWERS = 10;

/** The answers to one exercise that got no points, the commonest first. */
function WrongAnswers({ marks, index }: { marks: MarkedFile[]; index: number }) {
  const wrong = marks.filter(({ verdicts }) => !['right', 'blank', undefined].includes(verdicts[index]));
  const alike = groups(wrong, ({ answers }) => answers[index].trim()).sort(
    ([, one], [, other]) => other.length - one.length,
  );
  if (alike.length === 0) return null;
  const part =
    alike.length > MOST_WRONG_ANSWERS ? `, the commonest ${MOST_WRONG_ANSWERS} of ${alike.length}` : '';
  return (
    <details className="wrong-answers">
      <summary>Wrong answers{part}</summary>
      {alike.slice(0, MOST_WRONG_ANSWERS).map(([answer, files]) => (
        <p key={answer}>
          <code>{answer}</code> by{' '}
          {listed(
            files.map(({ name, file }) => name || file),
            3,
          )}
        </p>
      ))}
    </details>
  );
}

function ByExercise({ assignment, marks }: { assignment: Assignment; marks: MarkedFile[] }) {
  const [ids, counts] = [exercisesIn(assignment), tallies(marks)];
  const fewestRight = Math.min(...counts.map(({ right }) => right));
  const isHardest = (right: number) => right === fewestRight && counts.some((other) => other.right > right);
  return (
    <table className="data-table tallies">
      <caption>Each exercise</caption>
      <thead>
        <tr>
          {['Exercise', 'Right', 'Wrong', 'Blank', 'The class'].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {counts.map((tally, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: an exercise is its number
          <tr key={index}>
            <th scope="row">
              {index + 1}. {titleOf(ids[index])} {isHardest(tally.right) && <strong>Fewest right</strong>}
              <small>{detailOf(ids[index])}</small>
              <WrongAnswers marks={marks} index={index} />
            </th>
            {OUTCOMES.map((outcome) => (
              <td key={outcome}>{tally[outcome]}</td>
            ))}
            <td>
              <div className="tally-bar" aria-hidden>
                {OUTCOMES.map(
                  (outcome) =>
                    tally[outcome] > 0 && (
                      <span key={outcome} className={`is-${outcome}`} style={{ flexGrow: tally[outcome] }}>
                        {SIGNS[outcome] ?? '✗'}
                      </span>
                    ),
                )}
              </div>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function ByStudent({ marks }: { marks: Marks[] }) {
  const isRepeated = (name: string) =>
    name !== '' && marks.filter((other) => sameName(other.name, name)).length > 1;
  const rows = marks.map(({ file, name, score, total, verdicts, problems }) => [
    name || file,
    score === null ? '' : `${score}\u00a0of\u00a0${total}`,
    verdicts.map((verdict, index) => `${index + 1}\u00a0${SIGNS[verdict] ?? '✗'}`).join(', '),
    [...problems, ...(isRepeated(name) ? ['Another file has this name too.'] : [])].join(' '),
    file,
  ]);
  return (
    <PlainTable
      caption="Each file"
      rows={[['Student', 'Score', 'Each exercise', 'Problems', 'File'], ...rows]}
    />
  );
}

function MarksDialog({
  assignment,
  marks,
  count,
}: {
  assignment: Assignment;
  marks: MarkedFile[];
  count: number;
}) {
  const unmarked = marks.filter(({ score }) => score === null).length;
  const status =
    marks.length < count
      ? `${marks.length} of ${count} files are marked so far.`
      : `${counted(count - unmarked, 'file')} marked${unmarked > 0 ? `, and ${unmarked} that could not be` : ''}.`;
  const save = () =>
    download(`${fileNameFrom(assignment.title, 'marks')}.csv`, `\ufeff${marksAsCsv(marks)}`, 'text/csv');
  return (
    <Dialog
      title="Marks"
      description={`${status} Every answer is marked afresh. A dash is one that was left blank.`}
      className="is-wide"
      onClose={() => useMarks.setState({ marked: undefined })}
    >
      <div className="button-row">
        <Button disabled={marks.length < count} onClick={save}>
          Download as CSV
        </Button>
      </div>
      <ByExercise assignment={assignment} marks={marks} />
      <ByStudent marks={marks} />
    </Dialog>
  );
}

/** What `bitloom grade` does, for a teacher with no command line. */
export function ClassMarks({ mark }: { mark: (files: File[]) => Promise<void> }) {
  const chooser = useRef<HTMLInputElement>(null);
  const { marked } = useMarks();

  function markChosen({ target }: ChangeEvent<HTMLInputElement>): void {
    const files = [...(target.files ?? [])];
    target.value = '';
    warnOfBadInput(() => mark(files)).catch(reportFailure);
  }

  return (
    <>
      <Button icon={ListChecks} onClick={() => chooser.current?.click()}>
        Mark answers files…
      </Button>
      <input ref={chooser} type="file" multiple hidden aria-label="Answers files" onChange={markChosen} />
      {marked && <MarksDialog {...marked} />}
    </>
  );
}
