import './stepper.css';
import type { ComponentType } from 'react';
import { PageFrame } from '../../views/page/PageLayout.tsx';
import { PageTabs } from '../../views/page/PageTabs.tsx';
import { CompareScreen } from './CompareScreen.tsx';
import { CyclesScreen } from './CyclesScreen.tsx';
import { InstructionScreen } from './InstructionScreen.tsx';
import { ProgramPanel } from './ProgramPanel.tsx';
import { ReferenceScreen } from './ReferenceScreen.tsx';
import { type ScreenProps, useView, ViewChoice } from './Screen.tsx';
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
  const run = useResults((results) => results.run);
  const isReady = useResults((results) => results.library !== undefined);
  const failure = useResults((results) => results.failure);
  const Screen = SCREENS[useView()];
  if (failure) throw failure;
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
      <Screen run={run} />
    </PageFrame>
  );
}
