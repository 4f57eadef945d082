import '../../ui/page/page.css';
import './write.css';
import { BookOpen, Download, Send } from 'lucide-react';
import { useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { download, fileNameFrom } from '../../browser/download.ts';
import { reportFailure } from '../../browser/loadFailure.ts';
import { warnOfBadInput } from '../../browser/notices.ts';
import { useIsPresenting } from '../../browser/presenting.ts';
import { LESSONS } from '../../content/lessons.ts';
import { attempt } from '../../engine/errors.ts';
import { inOrder, linkProblemsOf } from '../../engine/lessons/contents.ts';
import type { Lesson } from '../../engine/lessons/types.ts';
import { counted } from '../../engine/text/phrases.ts';
import { ClassMarks } from '../../teaching/ClassMarks.tsx';
import { HandOutDialog } from '../../teaching/HandOutDialog.tsx';
import { pageStateOf, studentsCopyOf } from '../../teaching/handouts.ts';
import { Lecture } from '../../teaching/lecture/Lecture.tsx';
import { PrintForm } from '../../teaching/lecture/PrintForm.tsx';
import { slidesOf } from '../../teaching/lecture/slides.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { Segmented } from '../../ui/controls/Choice.tsx';
import { Menu, MenuGroup, MenuItem } from '../../ui/controls/Menu.tsx';
import { namedOptions } from '../../ui/controls/options.ts';
import { useShell } from '../../ui/page/shell.ts';
import { VIEWS, writeDocument } from './saved.ts';
import { currentText, markLesson, openLesson, useExerciseProblems, useLesson } from './store.ts';
import { useInputProblems } from './useInputProblems.ts';
import { Writing } from './Writing.tsx';

function NewLessonMenu() {
  return (
    <Menu label="New">
      <MenuItem onSelect={() => openLesson('# My lesson\n\n')}>An empty lesson</MenuItem>
      <MenuItem onSelect={() => openLesson()}>The short example</MenuItem>
      <MenuGroup label="A copy of">
        {LESSONS.map(({ id, title, text }) => (
          <MenuItem key={id} onSelect={() => openLesson(text)}>
            {title}
          </MenuItem>
        ))}
      </MenuGroup>
    </Menu>
  );
}

function Actions({ title, problemCount }: { title: string; problemCount: number }) {
  const { open } = useShell();
  const view = useStore(writeDocument, ({ value }) => value.view);
  const [isHandingOut, setIsHandingOut] = useState(false);
  const tryIt = () =>
    warnOfBadInput(async () => open(pageStateOf(await studentsCopyOf({ text: currentText() })))).catch(
      reportFailure,
    );
  return (
    <div className="write-actions">
      <Segmented
        label="View"
        hidesLabel
        options={namedOptions(VIEWS)}
        value={view}
        onChange={(chosen) => writeDocument.getState().edit({ view: chosen })}
      />
      <NewLessonMenu />
      <a className="link" href="#/manual?topic=lessons">
        How to write one
      </a>
      <Button
        icon={Download}
        onClick={() => download(`${fileNameFrom(title || 'lesson')}.md`, currentText(), 'text/markdown')}
      >
        Save as Markdown
      </Button>
      <Button icon={BookOpen} onClick={tryIt}>
        Try it as a student
      </Button>
      <ClassMarks mark={markLesson} />
      <Button isPrimary icon={Send} onClick={() => setIsHandingOut(true)}>
        Hand out…
      </Button>
      {isHandingOut && (
        <HandOutDialog
          handout={{ text: currentText() }}
          warning={
            problemCount > 0
              ? `The lesson has ${counted(problemCount, 'problem')}, which students will see too.`
              : undefined
          }
          onClose={() => setIsHandingOut(false)}
        />
      )}
    </div>
  );
}

function Slides({ lesson, isOnPaper }: { lesson: Lesson; isOnPaper: boolean }) {
  const shell = useShell();
  const slides = useMemo(() => slidesOf(lesson, shell), [lesson, shell]);
  const [index, setIndex] = useState(0);
  if (isOnPaper) return <PrintForm slides={slides} />;
  return <Lecture slides={slides} index={Math.min(index, slides.length - 1)} onGo={setIndex} showsNotes />;
}

export default function WritePage() {
  const { showingOf } = useShell();
  const lesson = useLesson();
  const isPresenting = useIsPresenting();
  const view = useStore(writeDocument, ({ value }) => (isPresenting ? 'lecture' : value.view));
  const { problems: ofExercises } = useExerciseProblems();
  const ofInputs = useInputProblems(lesson);
  const problems = useMemo(() => {
    const ofLinks = linkProblemsOf(
      lesson,
      (picture) => attempt('link', () => showingOf(picture)).problems[0],
    );
    return inOrder([...lesson.problems, ...ofLinks, ...ofInputs, ...ofExercises]);
  }, [lesson, ofInputs, ofExercises, showingOf]);
  return (
    <main className="page write">
      <h1 className="visually-hidden">Write a lesson</h1>
      {!isPresenting && <Actions title={lesson.title} problemCount={problems.length} />}
      {view === 'write' ? (
        <Writing lesson={lesson} problems={problems} />
      ) : (
        <Slides lesson={lesson} isOnPaper={view === 'print'} />
      )}
    </main>
  );
}
