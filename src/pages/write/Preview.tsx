import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useCallback, useRef, useState } from 'react';
import { notify } from '../../browser/notices.ts';
import { partAt } from '../../engine/lessons/contents.ts';
import { END } from '../../engine/lessons/options.ts';
import type { Lesson, LessonPicture, Part } from '../../engine/lessons/types.ts';
import { PartPicture } from '../../teaching/PartPicture.tsx';
import { PASSED, Prediction } from '../../teaching/Prediction.tsx';
import { showingIn } from '../../teaching/showings.ts';
import { IconButton } from '../../ui/controls/Button.tsx';
import type { Snapshot } from '../../ui/page/framing.ts';
import { useShell } from '../../ui/page/shell.ts';
import { Markdown } from '../../ui/prose/Markdown.tsx';
import { writeDocument } from './saved.ts';
import { currentText } from './store.ts';

interface PreviewProps {
  lesson: Lesson;
  /** The line that the cursor is on. */
  line: number;
  onGo: (line: number) => void;
}

/** The part that is being written, as a student will see it. Past a question, it is shown answered. */
export function Preview({ lesson, line, onGo }: PreviewProps) {
  const shell = useShell();
  const { parts, title, summary } = lesson;
  const index = Math.max(0, partAt(lesson, line));
  const part: Part | undefined = parts[index];
  // Above the first part, the title and the summary stand over that part's picture.
  const isAtTitle = partAt(lesson, line) < 0;
  const question = isAtTitle ? undefined : part?.question;
  const [tried, setTried] = useState<{ line: number; choice: string }>();
  const isPast = question !== undefined && line > question.endLine;
  const chosen = tried?.line === line ? tried.choice : isPast ? PASSED : undefined;
  const shown = part && showingIn(part, chosen !== undefined, shell);

  // The picture's offsets change with every key, and the live picture must not be drawn again for that.
  const picture = useRef<LessonPicture>(undefined);
  picture.current = (chosen !== undefined && question?.picture) || part?.picture;
  const keep = useCallback(
    (snapshot: Snapshot) => {
      if (!picture.current) return;
      const {
        offsets: [start, end],
        steps: [, to] = [0, END],
      } = picture.current;
      const block = shell.pictureBlock(
        snapshot,
        snapshot.step < to ? [snapshot.step, to] : [snapshot.step, snapshot.step],
      );
      writeDocument
        .getState()
        .edit({ text: currentText().slice(0, start) + block + currentText().slice(end) });
      notify('The lesson now shows this.');
    },
    [shell],
  );

  const goBy = (by: number) => onGo(parts[partAt(lesson, line) + by]?.line ?? 1);
  return (
    <section className={`preview ${shown ? '' : 'is-text'}`} aria-label="Preview">
      <div className="preview-head">
        <h2>{isAtTitle ? title : part?.title}</h2>
        <IconButton label="Previous part" icon={ChevronLeft} disabled={isAtTitle} onClick={() => goBy(-1)} />
        <span className="step-count">{isAtTitle ? 'Title' : `${index + 1} of ${parts.length}`}</span>
        <IconButton
          label="Next part"
          icon={ChevronRight}
          disabled={partAt(lesson, line) + 1 >= parts.length}
          onClick={() => goBy(1)}
        />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <section className="preview-text" aria-label="The part’s text" tabIndex={0}>
        <Markdown text={isAtTitle ? summary : (part?.text ?? '')} />
        {question && (
          <Prediction question={question} chosen={chosen} onChoose={(choice) => setTried({ line, choice })} />
        )}
      </section>
      {shown && <PartPicture shown={shown} keys="step" onKeep={part?.exercise ? undefined : keep} />}
    </section>
  );
}
