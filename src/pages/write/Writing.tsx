import { useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { warn } from '../../browser/notices.ts';
import { MAX_LESSON_LENGTH } from '../../engine/lessons/options.ts';
import type { Lesson, LessonProblem } from '../../engine/lessons/types.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import { Editor } from '../../ui/editor/Editor.tsx';
import { MARKDOWN_LANGUAGE } from '../../ui/editor/markdownLanguage.ts';
import { InsertBar } from './InsertBar.tsx';
import { withBlock } from './inserting.ts';
import { Preview } from './Preview.tsx';
import { writeDocument } from './saved.ts';

const NO_LINES: number[] = [];
const MOST_PROBLEMS_LISTED = 50;

const refuse = () =>
  warn(`That text is past the limit of ${withCommas(MAX_LESSON_LENGTH)} characters, and was not entered.`);

/** The editor keeps its place while the teacher fetches a picture from another page. */
let lastLine = 1;

export function Writing({ lesson, problems }: { lesson: Lesson; problems: LessonProblem[] }) {
  const text = useStore(writeDocument, ({ value }) => value.text);
  const [line, setLine] = useState(lastLine);
  const [wanted, setWanted] = useState({ line: lastLine, takesFocus: false });
  const marked = useMemo(
    () => problems.map((problem) => ({ ...problem, field: 'text', length: Infinity })),
    [problems],
  );

  function insert(block: string): void {
    const made = withBlock(text, line, block);
    if (made.text.length > MAX_LESSON_LENGTH) {
      refuse();
      return;
    }
    writeDocument.getState().edit({ text: made.text });
    // A picture is complete, so typing goes on after it. Any other block has fields to fill in.
    const below = /^`+picture/.test(block) ? block.split('\n').length : 1;
    setWanted({ line: made.line + below, takesFocus: true });
  }

  function followCursor(now: number): void {
    lastLine = now;
    setLine(now);
  }

  return (
    <div className="writing">
      <div className="writing-source">
        <InsertBar onInsert={insert} />
        <Editor
          cursor={wanted}
          label="The lesson’s Markdown"
          placeholder="# The lesson’s title"
          text={text}
          language={MARKDOWN_LANGUAGE}
          limit={MAX_LESSON_LENGTH}
          problems={marked}
          breakpoints={NO_LINES}
          picturedLines={NO_LINES}
          nextLines={NO_LINES}
          onChange={(typed) => writeDocument.getState().edit({ text: typed }, 'text')}
          onCursor={followCursor}
          onTooLong={refuse}
        />
        <ul className="writing-problems" aria-label="Problems" aria-live="polite">
          {problems.slice(0, MOST_PROBLEMS_LISTED).map((problem) => (
            <li key={`${problem.line} ${problem.message}`} className="problem">
              <button
                type="button"
                className="link"
                onClick={() => setWanted({ line: problem.line, takesFocus: true })}
              >
                Line {problem.line}:
              </button>{' '}
              {problem.message}
            </li>
          ))}
          {problems.length > MOST_PROBLEMS_LISTED && (
            <li className="problem">There are {problems.length - MOST_PROBLEMS_LISTED} more.</li>
          )}
        </ul>
      </div>
      <Preview lesson={lesson} line={line} onGo={(to) => setWanted({ line: to, takesFocus: false })} />
    </div>
  );
}
