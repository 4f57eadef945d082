import type { Ref } from 'react';
import { useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import { warn } from '../../browser/notices.ts';
import { useAfterPaint } from '../../drawing/useAfterPaint.ts';
import { MAX_TEXT_LENGTH } from '../../engine/limits.ts';
import type { Library } from '../../present/stepper/types.ts';
import { C_LANGUAGE } from '../../ui/editor/cLanguage.ts';
import { Editor, type EditorHandle } from '../../ui/editor/Editor.tsx';
import { languageFor } from '../../ui/editor/language.ts';
import { listingLanguageFor } from '../../ui/editor/listingLanguage.ts';
import { editProgram } from './edits.ts';
import { toggleBreakpoint } from './running.ts';
import type { ScreenProps } from './Screen.tsx';
import { linesIn, useDialect, useResults, useSetup } from './store.ts';

const NO_LINES: number[] = [];

/** The mistakes in the program, or else the fault that stopped its run. */
export function useUnderlined() {
  const problems = useResults((results) => results.problems);
  const fault = useResults(useShallow((results) => results.view?.status.fault));
  return useMemo(() => {
    const faults = fault ? [fault] : [];
    return problems.length > 0 ? problems.filter(({ field }) => field === 'source') : faults;
  }, [problems, fault]);
}

export const useIsUnsettled = () =>
  useResults(({ problems, unfinished }) => problems.length > 0 || unfinished !== undefined);

export function ProgramEditor({ run, ref = null }: ScreenProps & { ref?: Ref<EditorHandle> }) {
  const { source, breakpoints } = useSetup('source', 'breakpoints');
  const dialect = useDialect();
  const { directives } = useResults((results) => results.library) as Library;
  const { core } = run.status;
  const isStale = useIsUnsettled();
  const language = useMemo(() => {
    if (dialect.isC) return C_LANGUAGE;
    return dialect.listing ? listingLanguageFor(dialect) : languageFor(dialect, directives, core);
  }, [dialect, directives, core]);
  const lines = useMemo(() => linesIn(breakpoints), [breakpoints]);
  // Marking a line makes the editor measure the page, which is cheap once the new picture is laid out.
  const marked = useAfterPaint(run);
  return (
    <Editor
      ref={ref}
      text={source}
      breakpoints={lines}
      language={language}
      problems={useUnderlined()}
      picturedLines={isStale || marked.step === 0 ? NO_LINES : (marked.instruction?.lines ?? NO_LINES)}
      lit={isStale ? undefined : marked.operator?.place}
      nextLines={isStale ? NO_LINES : marked.nextLines}
      limit={MAX_TEXT_LENGTH}
      onTooLong={() => warn('That text is past the limit of 1 MB of source, and was not entered.')}
      onChange={(text, moved) => editProgram(text, moved.join(','), 'source')}
      onToggleBreakpoint={toggleBreakpoint}
    />
  );
}
