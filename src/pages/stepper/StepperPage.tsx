import { use } from 'react';
import { useIsPresenting } from '../../browser/presenting.ts';
import { FramingContext } from '../../ui/page/framing.ts';
import { ProgressStage } from '../../ui/page/ProgressStage.tsx';
import { Splitter } from '../../ui/page/Splitter.tsx';
import { FlowScreen } from './FlowScreen.tsx';
import { MeaningScreen } from './MeaningScreen.tsx';
import { ProgramEditor } from './ProgramEditor.tsx';
import { useScreen } from './Screen.tsx';
import { setPaused, useView } from './store.ts';
import './stepper.css';
import type { ComponentType } from 'react';
import { PageFrame } from '../../ui/page/PageLayout.tsx';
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
  flow: FlowScreen,
  trace: TraceScreen,
  meaning: MeaningScreen,
  cycles: CyclesScreen,
  compare: CompareScreen,
  tile: TileScreen,
  reference: ReferenceScreen,
};

export default function StepperPage() {
  const run = useView();
  const isReady = useResults((results) => results.library !== undefined && results.dialect !== undefined);

  const progress = useResults((results) => results.unfinished);
  const isPaused = useResults((results) => results.isPaused);
  const Screen = SCREENS[useScreen()];

  const framing = use(FramingContext);
  // An audience needs the listing, but none of the controls around it.
  const isListingOnly = useIsPresenting() && !framing.showsPanel;
  if (!run || !isReady) return null;
  return (
    <FramingContext value={isListingOnly ? { ...framing, showsPanel: true } : framing}>
      <PageFrame
        title="Stepper"
        className={`stepper ${isListingOnly ? 'is-listing-only' : ''}`}
        panel={isListingOnly ? <ProgramEditor run={run} /> : <ProgramPanel run={run} />}
        modes={<ViewChoice />}
      >
        {(framing.showsPanel || isListingOnly) && (
          <Splitter
            label="Width of the program"
            isUpright
            variable="--program-width"
            selector=".stepper .page-panel"
            min={260}
            maxShare={0.6}
          />
        )}
        {progress ? (
          <ProgressStage progress={progress} isPaused={isPaused} onPause={setPaused} />
        ) : (
          <Screen run={run} />
        )}
      </PageFrame>
    </FramingContext>
  );
}
