import { sum } from 'd3-array';
import { useMemo, useRef } from 'react';
import { warn } from '../../browser/notices.ts';
import { MAX_FORMAT_LENGTH } from '../../engine/formats/options.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import { within } from '../../ui/controls/within.ts';
import { C_LANGUAGE, PLAIN_TEXT, UNWRAPPED_TEXT } from '../../ui/editor/cLanguage.ts';
import { Editor, type EditorHandle } from '../../ui/editor/Editor.tsx';
import { change, useProblem } from './store.ts';

const LINE_LENGTH = 36;
const NO_LINES: number[] = [];
const [FEWEST_LINES, MOST_LINES] = [3, 12];

interface TextEditorProps {
  field: 'format' | 'target' | 'ranges' | 'bytes';
  label: string;
  text: string;
  placeholder: string;
  limit?: number;
  onChange?: (text: string) => void;
}

/** Diagrams and dumps are read by their columns, so their lines are not wrapped. */
function languageOf(field: TextEditorProps['field'], text: string) {
  if (field === 'bytes') return /^\s*\w{4,}:? /m.test(text) ? UNWRAPPED_TEXT : PLAIN_TEXT;
  return /\+-[-+]/.test(text) ? UNWRAPPED_TEXT : C_LANGUAGE;
}

/** It grows with its text. */
export function TextEditor({
  field,
  label,
  text,
  placeholder,
  limit = MAX_FORMAT_LENGTH,
  onChange,
}: TextEditorProps) {
  const editor = useRef<EditorHandle>(null);
  const problem = useProblem(field);
  const problems = useMemo(() => (problem?.line ? [problem] : []), [problem]);
  const wraps = languageOf(field, text) !== UNWRAPPED_TEXT;
  const needed = sum(text.split('\n', MOST_LINES), ({ length }) =>
    wraps ? Math.ceil((length + 1) / LINE_LENGTH) : 1,
  );
  const lines = within(needed, FEWEST_LINES, MOST_LINES);
  return (
    <>
      <div className="format-editor" style={{ height: `${lines * 1.2 + 1.4}rem` }}>
        <Editor
          ref={editor}
          {...{ label, text, placeholder, limit, problems }}
          language={languageOf(field, text)}
          breakpoints={NO_LINES}
          picturedLines={NO_LINES}
          nextLines={NO_LINES}
          onTooLong={() =>
            warn(`That text is past the limit of ${withCommas(limit)} characters, and was not entered.`)
          }
          onChange={onChange ?? ((typed) => change({ [field]: typed }, field))}
        />
      </div>
      {problem && (
        <p className="problem" role="alert">
          {problem.line && (
            <button type="button" className="link" onClick={() => editor.current?.select(problem)}>
              Line {problem.line}, column {problem.column}:
            </button>
          )}{' '}
          {problem.message}
        </p>
      )}
    </>
  );
}
