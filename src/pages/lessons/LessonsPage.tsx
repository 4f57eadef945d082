import './lessons.css';
import '../../ui/page/page.css';
import { Check, ChevronLeft } from 'lucide-react';
import { use, useEffect, useMemo, useRef } from 'react';
import { useStore } from 'zustand';
import { useProgress } from '../../browser/progress.ts';
import { type Lesson, type LessonExercise, type Part, type Scene, sceneOf } from '../../content/lesson.ts';
import { isFinished, LESSONS } from '../../content/lessons.ts';
import { Button, IconButton } from '../../ui/controls/Button.tsx';
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx';
import { useShortcuts } from '../../ui/controls/shortcuts.ts';
import { LiveViewContext } from '../../ui/page/framing.ts';
import { Prose } from '../../ui/prose/Prose.tsx';
import { Course, Ending } from './Ending.tsx';
import { Prediction } from './Prediction.tsx';
import { lessonsDocument } from './saved.ts';
import { goTo, lengthOf, PASSED, placeIn, usePredictions } from './store.ts';

function LessonMenu({ current }: { current: Lesson }) {
  const progress = useProgress();
  return (
    <Menu label={`${LESSONS.indexOf(current) + 1}. ${current.title}`} isQuiet>
      {LESSONS.map((lesson, index) => (
        <MenuItem key={lesson.id} onSelect={() => goTo(lesson)}>
          {index + 1}. {lesson.title}{' '}
          {isFinished(lesson, progress) && <Check size={14} role="img" aria-label="Finished" />}
        </MenuItem>
      ))}
    </Menu>
  );
}

function Picture({ scene }: { scene: Scene }) {
  const LiveView = use(LiveViewContext);
  const showing = useMemo(() => {
    const { page, state, shows, panels, steps: [from, to] = [0, 0] } = scene;
    return { page, state, cue: { from, to }, introduced: { shows, panels } };
  }, [scene]);
  return (
    <div className="lesson-picture">
      <LiveView showing={showing} keys="step-or-page" />
    </div>
  );
}

function exercisePart(exercise: LessonExercise, index: number, { length }: LessonExercise[]): Part {
  const title = length > 1 ? `Exercise ${index + 1} of ${length}` : 'An exercise';
  return { title, text: exercise.text, scene: sceneOf(exercise) };
}

export default function LessonsPage() {
  const { lesson, part: number } = placeIn(useStore(lessonsDocument, ({ value }) => value));
  const parts = useMemo(() => [...lesson.parts, ...lesson.exercises.map(exercisePart)], [lesson]);
  const part: Part | undefined = parts[number - 1];
  const question = part?.question;
  const isAsking = usePredictions(
    (predictions) => question !== undefined && predictions[question.ask] === undefined,
  );
  const following: Lesson | undefined = LESSONS[LESSONS.indexOf(lesson) + 1];
  const scene = question && !isAsking ? question.scene : part?.scene;

  const reading = useRef<HTMLDivElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each part is read from its top
  useEffect(() => {
    reading.current?.scrollTo(0, 0);
  }, [part]);

  function next(): void {
    if (question && isAsking) usePredictions.setState({ [question.ask]: PASSED });
    else if (part) goTo(lesson, number + 1);
    else if (following) goTo(following, 1);
  }
  const previous = () => goTo(lesson, number - 1);
  useShortcuts({ next, previous, forward: next, back: previous }, true);

  return (
    <main className={`page lessons ${scene?.page === 'exercises' || !scene ? 'is-long' : ''}`}>
      <h1 className="visually-hidden">Lessons</h1>
      <div className="lesson">
        <div className="lesson-head">
          <LessonMenu current={lesson} />
        </div>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
        <section ref={reading} className="lesson-text" aria-label="Lesson" tabIndex={0}>
          {part ? (
            <>
              <h2 aria-live="polite">{part.title}</h2>
              <Prose text={part.text} />
              {question && <Prediction key={question.ask} question={question} />}
            </>
          ) : (
            <Ending lesson={lesson} />
          )}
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
      {scene ? <Picture scene={scene} /> : <Course current={lesson} />}
    </main>
  );
}
