import '../../teaching/teaching.css';
import './lessons.css';
import '../../ui/page/page.css';
import { Check, ChevronLeft, FilePen } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { useProgress } from '../../browser/progress.ts';
import { LESSONS } from '../../content/lessons.ts';
import type { ListedLesson, Part } from '../../engine/lessons/types.ts';
import { isFinished } from '../../teaching/lessonProgress.ts';
import { COURSE_LESSONS, OWN_COURSE } from '../../teaching/ownCourse.ts';
import { PartPicture } from '../../teaching/PartPicture.tsx';
import { PartProblems } from '../../teaching/PartProblems.tsx';
import { PASSED, Prediction } from '../../teaching/Prediction.tsx';
import { showingIn } from '../../teaching/showings.ts';
import { Button, IconButton } from '../../ui/controls/Button.tsx';
import { Menu, MenuGroup, MenuItem } from '../../ui/controls/Menu.tsx';
import { useShortcuts } from '../../ui/controls/shortcuts.ts';
import { useShell } from '../../ui/page/shell.ts';
import { Markdown } from '../../ui/prose/Markdown.tsx';
import { Ending, Series } from './Ending.tsx';
import { lessonsDocument } from './saved.ts';
import { goTo, lengthOf, placeIn, seriesOf, usePredictions } from './store.ts';

function LessonMenu({ current }: { current: ListedLesson }) {
  const progress = useProgress();
  const series = seriesOf(current);
  const itemsOf = (lessons: ListedLesson[]) =>
    lessons.map((lesson, index) => (
      <MenuItem key={lesson.id} onSelect={() => goTo(lesson)}>
        {index + 1}. {lesson.title}{' '}
        {isFinished(lesson, progress) && <Check size={14} role="img" aria-label="Finished" />}
      </MenuItem>
    ));
  return (
    <Menu
      label={
        series.length > 1 ? `${series.indexOf(current) + 1}. ${current.title}` : current.title || 'A lesson'
      }
      isQuiet
    >
      {OWN_COURSE && COURSE_LESSONS.length > 0 && (
        <MenuGroup label={OWN_COURSE.title}>{itemsOf(COURSE_LESSONS)}</MenuGroup>
      )}
      <MenuGroup label="Bitloom’s lessons">{itemsOf(LESSONS)}</MenuGroup>
    </Menu>
  );
}

export default function LessonsPage() {
  const shell = useShell();
  const { lesson, part: number } = placeIn(useStore(lessonsDocument, ({ value }) => value));
  const part: Part | undefined = lesson.parts[number - 1];
  const question = part?.question;
  const questionKey = `${lesson.id} ${question?.line}`;
  const chosen = usePredictions((predictions) => predictions[questionKey]);
  const choose = (choice: string) => usePredictions.setState({ [questionKey]: choice });
  const isAsking = question !== undefined && chosen === undefined;
  const series = seriesOf(lesson);
  const following: ListedLesson | undefined = series[series.indexOf(lesson) + 1];
  const shown = part && showingIn(part, !isAsking, shell);

  const reading = useRef<HTMLDivElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each part is read from its top
  useEffect(() => {
    reading.current?.scrollTo(0, 0);
  }, [part]);

  function next(): void {
    if (isAsking) choose(PASSED);
    else if (part) goTo(lesson, number + 1);
    else if (following) goTo(following, 1);
  }
  const previous = () => goTo(lesson, number - 1);
  useShortcuts({ next, previous, forward: next, back: previous }, true);

  const isText = part ? !shown : series.length === 1;
  return (
    <main className={`page lessons ${part?.exercise || !shown ? 'is-long' : ''} ${isText ? 'is-text' : ''}`}>
      <h1 className="visually-hidden">Lessons</h1>
      <div className="lesson">
        <div className="lesson-head">
          <LessonMenu current={lesson} />
          <IconButton
            label="Copy this lesson, to change or present it"
            icon={FilePen}
            onClick={() => shell.open({ page: 'write', state: { text: lesson.text } })}
          />
        </div>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
        <section ref={reading} className="lesson-text" aria-label="Lesson" tabIndex={0}>
          {number === 1 && !LESSONS.includes(lesson) && <Markdown text={lesson.summary} />}
          {part ? (
            <>
              <h2 aria-live="polite">{part.title}</h2>
              <Markdown text={part.text} explains />
              {question && (
                <Prediction key={questionKey} question={question} chosen={chosen} onChoose={choose} />
              )}
            </>
          ) : (
            <Ending lesson={lesson} />
          )}
          {(part || number === 1) && <PartProblems lesson={lesson} index={number - 1} />}
        </section>
        <div className="lesson-foot">
          <IconButton
            label="Previous part"
            icon={ChevronLeft}
            aria-disabled={number === 1}
            onClick={previous}
          />
          <progress value={number} max={lengthOf(lesson)} aria-label="Place in the lesson" />
          <span className="step-count">
            {number} of {lengthOf(lesson)}
          </span>
          {(part || following) && (
            <Button className="button-next" isPrimary={!isAsking} onClick={next}>
              {isAsking ? 'Show me' : `Next${part ? '' : ' lesson'}`}
            </Button>
          )}
        </div>
      </div>
      {shown && <PartPicture shown={shown} keys="step-or-page" />}
      {!part && !isText && <Series current={lesson} />}
    </main>
  );
}
