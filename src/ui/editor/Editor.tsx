import './editor.css';
import { standardKeymap } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation, Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder, tooltips } from '@codemirror/view';
import { type Ref, useEffect, useEffectEvent, useImperativeHandle, useMemo, useRef, useState } from 'react';
import type { Place, Problem } from '../../engine/errors.ts';
import { breakpointsIn, lineMarks, setBreakpoints, setPlace } from './marks.ts';

export interface EditorHandle {
  cursorLine: () => number;
  select: (problem: Problem) => void;
}

interface EditorProps {
  ref?: Ref<EditorHandle>;
  label?: string;
  placeholder?: string;
  text: string;
  breakpoints: readonly number[];
  language: Extension;
  problems: readonly Problem[];
  picturedLines: readonly number[];
  nextLines: readonly number[];
  /** The part of a line that has just run. */
  lit?: Place;
  /** A new object moves the cursor to its line. */
  cursor?: { line: number; takesFocus?: boolean };
  /** Longer text is refused, and `onTooLong` is called. */
  limit: number;
  onTooLong: () => void;
  onChange: (text: string, breakpoints: readonly number[]) => void;
  onToggleBreakpoint?: (line: number) => void;
  onCursor?: (line: number) => void;
}

const fromOutside = Annotation.define<boolean>();

/** The smallest replacement that gives the new text, so that an undo leaves the cursor near its place. */
function difference(before: string, after: string) {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  let kept = 0;
  while (kept < shorter - from && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}

/** By line and column, since the editor holds a CRLF as one character and an offset would drift. */
function rangeOf({ doc }: EditorState, { line = 1, column = 1, length = 0 }: Partial<Place>) {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return { from: Math.min(to, from + column - 1), to: Math.min(to, from + column - 1 + length) };
}

const revealing = new WeakMap<EditorView, number>();

/** CodeMirror's own way would scroll the page too, away from the picture on a phone. */
function reveal(view: EditorView, line: number, tries = 3): void {
  const { state, scrollDOM } = view;
  revealing.set(view, line);
  const { top, bottom } = view.lineBlockAt(state.doc.line(Math.min(line, state.doc.lines)).from);
  const isVisible = top >= scrollDOM.scrollTop && bottom + 8 <= scrollDOM.scrollTop + scrollDOM.clientHeight;
  if (isVisible) return;
  scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
  // The heights of wrapped lines are only estimates until they have been drawn.
  const again = () => revealing.get(view) === line && reveal(view, line, tries - 1);
  if (tries > 0) requestAnimationFrame(() => requestAnimationFrame(again));
}

/** It keeps no history of its own: the page's undo covers the text along with everything else. */
export function Editor({
  ref,
  label = 'Program',
  placeholder: invitation = 'Write a program, paste a listing, or open an example',
  text,
  breakpoints,
  language,
  problems,
  picturedLines,
  nextLines,
  lit,
  cursor,
  limit,
  ...handlers
}: EditorProps) {
  const parent = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const [languageSlot] = useState(() => new Compartment());
  const onChange = useEffectEvent(handlers.onChange);
  const onTooLong = useEffectEvent(handlers.onTooLong);
  const onToggleBreakpoint = useEffectEvent((line: number) => handlers.onToggleBreakpoint?.(line));

  const onCursor = useEffectEvent((line: number) => handlers.onCursor?.(line));

  const attributes = useMemo(
    () => EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    [label],
  );
  // The editor has its name from the moment that it is on the page.
  const firstAttributes = useEffectEvent(() => attributes);

  useEffect(() => {
    const created = new EditorView({
      parent: parent.current as HTMLElement,
      extensions: [
        languageSlot.of(firstAttributes()),
        lineMarks,
        lineNumbers({
          domEventHandlers: {
            click({ state }, block) {
              onToggleBreakpoint(state.doc.lineAt(block.from).number);
              return true;
            },
          },
        }),
        keymap.of(standardKeymap),
        tooltips({ parent: document.body }),
        EditorState.changeFilter.of(({ newDoc }) => {
          if (newDoc.length > limit) queueMicrotask(onTooLong);
          return newDoc.length <= limit;
        }),
        EditorView.updateListener.of(({ docChanged, selectionSet, state, transactions }) => {
          const isTyped =
            docChanged && !transactions.some((transaction) => transaction.annotation(fromOutside));
          if (isTyped) onChange(state.doc.toString(), breakpointsIn(state));
          if (docChanged || selectionSet) onCursor(state.doc.lineAt(state.selection.main.head).number);
        }),
      ],
    });
    setView(created);
    return () => created.destroy();
  }, [languageSlot, limit]);

  useEffect(() => {
    if (!view) return;
    const changes = difference(view.state.doc.toString(), text.replace(/\r\n?/g, '\n'));
    view.dispatch({ changes, effects: setBreakpoints.of(breakpoints), annotations: fromOutside.of(true) });
  }, [view, text, breakpoints]);

  useEffect(() => {
    view?.dispatch({ effects: languageSlot.reconfigure([language, placeholder(invitation), attributes]) });
  }, [view, languageSlot, language, attributes, invitation]);

  useEffect(() => {
    if (!view) return;
    const diagnostics = problems.map((problem) => ({
      ...rangeOf(view.state, problem),
      severity: 'error' as const,
      message: problem.message,
    }));
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }, [view, problems]);

  useEffect(() => {
    if (!view) return;
    view.dispatch({
      effects: setPlace.of({
        pictured: picturedLines,
        next: nextLines,
        lit: lit && rangeOf(view.state, lit),
      }),
    });
    const line = picturedLines[0] ?? nextLines[0];
    if (line && !view.hasFocus) reveal(view, line);
  }, [view, picturedLines, nextLines, lit]);

  useEffect(() => {
    if (!view || !cursor) return;
    const { from } = rangeOf(view.state, cursor);
    view.dispatch({ selection: { anchor: from }, scrollIntoView: cursor.takesFocus });
    if (cursor.takesFocus) view.focus();
    else reveal(view, cursor.line);
  }, [view, cursor]);

  useImperativeHandle(ref, () => ({
    cursorLine: () => view?.state.doc.lineAt(view.state.selection.main.head).number ?? 1,
    select(problem) {
      if (!view) return;
      const { from, to } = rangeOf(view.state, problem);
      view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      view.focus();
    },
  }));

  return <div ref={parent} className="editor" />;
}
