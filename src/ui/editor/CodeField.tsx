import { sum } from 'd3-array';
import { Maximize2 } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { warn } from '../../browser/notices.ts';
import type { Place, Problem } from '../../engine/errors.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import { IconButton } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { within } from '../controls/within.ts';
import { C_LANGUAGE, PLAIN_TEXT, UNWRAPPED_TEXT } from './cLanguage.ts';
import { Editor, type EditorHandle } from './Editor.tsx';

const LOOKS = { code: C_LANGUAGE, text: PLAIN_TEXT, columns: UNWRAPPED_TEXT };
const NO_LINES: number[] = [];
const FEWEST_LINES = 3;
/** About what a side panel holds. */
const LINE_LENGTH = 36;

interface CodeFieldProps {
  label: string;
  hidesLabel?: boolean;
  text: string;
  placeholder?: string;
  /** Code is coloured. Text in columns is not wrapped. */
  look?: keyof typeof LOOKS;
  limit: number;
  /** It grows with its text, up to this many lines. */
  mostLines?: number;
  fewestLines?: number;
  problem?: Problem;
  /** The part that the picture is about. */
  lit?: Place;
  onChange: (text: string) => void;
}

function Body({
  label,
  text,
  placeholder = '',
  look = 'code',
  limit,
  problem,
  lit,
  onChange,
  height,
}: CodeFieldProps & { height: string }) {
  const editor = useRef<EditorHandle>(null);
  const problems = useMemo(() => (problem?.line ? [problem] : []), [problem]);
  const picturedLines = useMemo(() => (lit ? [lit.line] : NO_LINES), [lit]);
  return (
    <>
      <div className="code-field-box" style={{ height }}>
        <Editor
          ref={editor}
          {...{ label, text, placeholder, limit, problems, lit, picturedLines, onChange }}
          language={LOOKS[look]}
          breakpoints={NO_LINES}
          nextLines={NO_LINES}
          onTooLong={() =>
            warn(`That text is past the limit of ${withCommas(limit)} characters, and was not entered.`)
          }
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

/** An editor in a side panel. A text that does not fit there can be opened in a large window. */
export default function CodeField(props: CodeFieldProps) {
  const { label, hidesLabel, text, look, mostLines = 12, fewestLines = FEWEST_LINES } = props;
  const [isLarge, setIsLarge] = useState(false);
  const lines = text.split('\n', mostLines + 1);
  const needed = sum(lines, ({ length }) => (look === 'columns' ? 1 : Math.ceil((length + 1) / LINE_LENGTH)));
  const overflows =
    needed > mostLines || (look === 'columns' && lines.some(({ length }) => length > LINE_LENGTH));
  const height = `${within(needed, fewestLines, mostLines) * 1.2 + 1.4}rem`;
  return (
    <div className="code-field">
      {!hidesLabel && <span className="field-label">{label}</span>}
      {isLarge ? (
        <Dialog
          title={label}
          description="The picture follows your edits."
          className="is-wide code-field"
          onClose={() => setIsLarge(false)}
        >
          <Body {...props} height="64vh" />
        </Dialog>
      ) : (
        <Body {...props} height={height} />
      )}
      {(overflows || isLarge) && (
        <IconButton
          label="Edit in a large window"
          icon={Maximize2}
          className="code-field-enlarge"
          onClick={() => setIsLarge(true)}
        />
      )}
    </div>
  );
}
