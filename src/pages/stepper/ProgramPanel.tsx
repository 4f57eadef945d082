import { CircleDot, FastForward, Square, TextCursorInput } from 'lucide-react';
import { useRef } from 'react';
import { Button } from '../../ui/controls/Button.tsx';
import { useShortcuts } from '../../ui/controls/shortcuts.ts';
import type { EditorHandle } from '../../ui/editor/Editor.tsx';
import { FunctionForm } from './FunctionForm.tsx';
import { InputsField } from './InputsField.tsx';
import { MachineSettings } from './MachineSettings.tsx';
import { ParameterForm } from './ParameterForm.tsx';
import { ProgramChoice } from './ProgramChoice.tsx';
import { ProgramEditor, useIsUnsettled, useUnderlined } from './ProgramEditor.tsx';
import { RunStatus } from './RunStatus.tsx';
import { runTo, stop, toggleBreakpoint } from './running.ts';
import type { ScreenProps } from './Screen.tsx';
import { SwitchOffer } from './SwitchOffer.tsx';
import { useDialect, useResults } from './store.ts';

export function ProgramPanel({ run }: ScreenProps) {
  const editor = useRef<EditorHandle>(null);
  const { listing, isC } = useDialect();
  const isRunning = useResults((results) => results.running !== undefined);
  const isStale = useIsUnsettled();
  const underlined = useUnderlined();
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
      <SwitchOffer />
      <ProgramEditor ref={editor} run={run} />
      {isC && <ParameterForm run={run} />}
      {listing && <FunctionForm run={run} />}
      {!isC && !listing && <InputsField />}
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
