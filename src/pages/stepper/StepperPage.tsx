import { ProgressStage } from '../../ui/page/ProgressStage.tsx';
import { useScreen } from './Screen.tsx';
import { setPaused, useView } from './store.ts';
import './stepper.css';
import type { ComponentType } from 'react';
import { PageFrame } from '../../ui/page/PageLayout.tsx';
import { PageTabs } from '../../ui/page/PageTabs.tsx';
import { CompareScreen } from './CompareScreen.tsx';
import { CyclesScreen } from './CyclesScreen.tsx';
import { InstructionScreen } from './InstructionScreen.tsx';
import { ProgramPanel } from './ProgramPanel.tsx';
import { ReferenceScreen } from './ReferenceScreen.tsx';
import { type ScreenProps, ViewChoice } from './Screen.tsx';
import type { StepperState } from './saved.ts';
import { useResults } from './store.ts';
import { TileScreen } from './TileScreen.tsx';
import { TraceScreen } from './TraceScreen.tsx';

export { clock } from './store.ts';

const SCREENS: Record<StepperState['view'], ComponentType<ScreenProps>> = {
  instruction: InstructionScreen,
  trace: TraceScreen,
  cycles: CyclesScreen,
  compare: CompareScreen,
  tile: TileScreen,
  reference: ReferenceScreen,
};

export default function StepperPage() {
  const run = useView();
  const isReady = useResults((results) => results.library !== undefined);

  const progress = useResults((results) => results.unfinished);
  const isPaused = useResults((results) => results.isPaused);
  const Screen = SCREENS[useScreen()];

  if (!run || !isReady) return null;
  return (
    <PageFrame
      title="Stepper"
      className="stepper"
      panel={
        <>
          <PageTabs current="stepper" />
          <ProgramPanel run={run} />
        </>
      }
      modes={<ViewChoice />}
    >
      {progress ? (
        <ProgressStage progress={progress} isPaused={isPaused} onPause={setPaused} />
      ) : (
        <Screen run={run} />
      )}
    </PageFrame>
  );
}
