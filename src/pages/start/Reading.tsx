import { groups } from 'd3-array';
import { Check } from 'lucide-react';
import { use, useEffect, useState } from 'react';
import { useProgress } from '../../browser/progress.ts';
import type { DocumentEntry } from '../../browser/storage/database.ts';
import { listDocuments } from '../../browser/storage/documents.ts';
import { LESSONS } from '../../content/lessons.ts';
import { MANUAL } from '../../content/manual.ts';
import type { ListedLesson } from '../../engine/lessons/types.ts';
import { isFinished } from '../../teaching/lessonProgress.ts';
import { DocumentOpenerContext } from '../../ui/page/framing.ts';
import { PAGES } from '../pages.ts';

const MOST_RECENT = 6;

/** A column for each section. */
export function LessonColumns({ lessons }: { lessons: ListedLesson[] }) {
  const progress = useProgress();
  return groups(lessons, ({ section }) => section).map(([section, own]) => (
    <div key={section}>
      <h3>{section || 'Lessons'}</h3>
      <ol start={lessons.indexOf(own[0]) + 1}>
        {own.map((lesson) => (
          <li key={lesson.id}>
            <a href={`#/lessons?lesson=${lesson.id}`}>{lesson.title || 'A lesson'}</a>{' '}
            {isFinished(lesson, progress) && <Check size={14} role="img" aria-label="Finished" />}
            <small>{lesson.summary}</small>
          </li>
        ))}
      </ol>
    </div>
  ));
}

export function Course() {
  return (
    <section className="start-section">
      <h2>The course</h2>
      <p>
        Each lesson has live pictures, questions and exercises. Start with the first, or with any part.
        Teachers can <a href="#/write">write their own</a>.
      </p>
      <div className="start-columns">
        <LessonColumns lessons={LESSONS} />
      </div>
    </section>
  );
}

export function RecentWork() {
  const open = use(DocumentOpenerContext);
  const [entries, setEntries] = useState<DocumentEntry[]>([]);
  useEffect(() => {
    // With storage blocked there is no saved work, and the page bar already says so.
    listDocuments().then(setEntries, () => undefined);
  }, []);
  const recent = entries.toSorted((one, other) => other.savedAt - one.savedAt).slice(0, MOST_RECENT);
  return (
    <section className="start-section">
      <h2>Your recent work</h2>
      <p>
        {recent.length > 0
          ? 'It is saved in this browser. The File menu has all of it.'
          : 'Whatever you change on a page is saved in this browser, and is listed here.'}
      </p>
      <ul className="start-columns is-plain">
        {recent.map(({ id, page, name, summary, savedAt }) => (
          <li key={id}>
            <button type="button" className="link" onClick={() => open(id)}>
              {name || summary || 'Untitled'}
            </button>
            <small>
              {PAGES.find((each) => each.id === page)?.title},{' '}
              {new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
            </small>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Manual() {
  return (
    <section className="start-section">
      <h2>The manual</h2>
      <p>
        It is part of the app, so it works offline. The <a href="#/glossary">glossary</a> explains the terms,
        and <a href="#/papers">Papers</a> has the research behind each page.
      </p>
      <div className="start-columns">
        {MANUAL.map(({ title, topics }) => (
          <div key={title}>
            <h3>{title}</h3>
            <ul className="is-plain">
              {Object.entries(topics).map(([topic, name]) => (
                <li key={topic}>
                  <a href={`#/manual?topic=${topic}`}>{name}</a>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
    </section>
  );
}
