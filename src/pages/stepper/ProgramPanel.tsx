import { CircleDot, FastForward, Square, TextCursorInput } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { useShallow } from 'zustand/shallow';
import { warn } from '../../browser/notices.ts';
import { useAfterPaint } from '../../drawing/useAfterPaint.ts';
import { MAX_TEXT_LENGTH } from '../../engine/limits.ts';
import type { Library } from '../../present/stepper/types.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { useShortcuts } from '../../ui/controls/shortcuts.ts';
import { Editor, type EditorHandle } from '../../ui/editor/Editor.tsx';
import { languageFor } from '../../ui/editor/language.ts';
import { editProgram } from './edits.ts';
import { InputsField } from './InputsField.tsx';
import { MachineSettings } from './MachineSettings.tsx';
import { ProgramChoice } from './ProgramChoice.tsx';
import { RunStatus } from './RunStatus.tsx';
import { runTo, stop, toggleBreakpoint } from './running.ts';
import type { ScreenProps } from './Screen.tsx';
import { linesIn, useDialect, useResults, useSetup } from './store.ts';

const NO_LINES: number[] = [];

export function ProgramPanel({ run }: ScreenProps) {
  const editor = useRef<EditorHandle>(null);
  const { source, breakpoints } = useSetup('source', 'breakpoints');
  const dialect = useDialect();
  const { directives } = useResults((results) => results.library) as Library;
  const problems = useResults((results) => results.problems);
  const isRunning = useResults((results) => results.running !== undefined);
  const { core } = run.status;
  const fault = useResults(useShallow((results) => results.view?.status.fault));
  const isOpening = useResults((results) => results.unfinished !== undefined);
  const isStale = problems.length > 0 || isOpening;

  const language = useMemo(() => languageFor(dialect, directives, core), [dialect, directives, core]);
  const lines = useMemo(() => linesIn(breakpoints), [breakpoints]);
  const underlined = useMemo(() => {
    const faults = fault ? [fault] : [];
    return problems.length > 0 ? problems.filter(({ field }) => field === 'source') : faults;
  }, [problems, fault]);

  // Marking a line makes the editor measure the page, which is cheap once the new picture is laid out.
  const marked = useAfterPaint(run);

  const cursorLine = () => editor.current?.cursorLine() ?? 1;
  const actions = {
    run: () => (isRunning ? stop() : runTo()),
    runToCursor: () => runTo(cursorLine()),
    breakpoint: () => toggleBreakpoint(cursorLine()),
  };
  useShortcuts(actions);

  return (
    <div className="program-panel">
      <ProgramChoice />
      <Editor
        ref={editor}
        text={source}
        breakpoints={lines}
        language={language}
        problems={underlined}
        picturedLines={isStale || marked.step === 0 ? NO_LINES : (marked.instruction?.lines ?? NO_LINES)}
        nextLines={isStale ? NO_LINES : marked.nextLines}
        limit={MAX_TEXT_LENGTH}
        onTooLong={() => warn('That text is past the limit of 1 MB of source, and was not entered.')}
        onChange={(text, moved) => editProgram(text, moved.join(','), 'source')}
        onToggleBreakpoint={toggleBreakpoint}
      />
      <InputsField />
      <div className="button-row">
        <Button
          icon={isRunning ? Square : FastForward}
          className="run-button"
          disabled={isStale}
          onClick={actions.run}
        >
          {isRunning ? 'Stop' : 'Run'}
        </Button>
        <Button icon={TextCursorInput} disabled={isStale || isRunning} onClick={actions.runToCursor}>
          Run to cursor
        </Button>
        <Button icon={CircleDot} onClick={actions.breakpoint}>
          Breakpoint
        </Button>
      </div>
      <RunStatus run={run} problem={underlined[0]} onSelect={(problem) => editor.current?.select(problem)} />
      <MachineSettings status={run.status} />
    </div>
  );
}
