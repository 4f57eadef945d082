import { Network } from 'lucide-react';
import { useEffect, useState } from 'react';
import { createClock } from '../../browser/clock.ts';
import { FigureStage } from '../../figures/FigureStage.tsx';
import { instructionPicture } from '../../figures/instruction/instruction.tsx';
import { useStagesPicture } from '../../figures/network/network.tsx';
import { Button } from '../../ui/controls/Button.tsx';
import { Narration, Sentence, STALE_SENTENCE } from '../../ui/page/Narration.tsx';
import { type ScreenProps, stepSentence } from './Screen.tsx';
import { DOCKED_HEIGHT, StateDock } from './StateDock.tsx';
import { clock, useIsStale } from './store.ts';
import { traceBit } from './tracing.ts';

/** While an instruction is open, the transport steps through its stages. */
const stageClock = createClock();

export function InstructionScreen({ run }: ScreenProps) {
  const [openedStep, setOpenedStep] = useState<number>();
  const isStale = useIsStale();
  const { instruction } = run;
  const stages = openedStep === run.step ? instruction?.network : undefined;

  const stagesPicture = useStagesPicture(stages);
  useEffect(() => stages && stageClock.getState().setLast(stages.steps.length - 1), [stages]);

  function toggleStages(): void {
    clock.getState().seek(run.step);
    stageClock.getState().seek(0);
    setOpenedStep(stages ? undefined : run.step);
  }

  const tools = (
    <Button
      icon={Network}
      aria-pressed={stages !== undefined}
      disabled={!instruction?.network || isStale}
      onClick={toggleStages}
    >
      Stages
    </Button>
  );
  if (stages) {
    return (
      <FigureStage
        name="stages"
        picture={stagesPicture}
        clock={stageClock}
        resetKey={stages.title}
        isStale={isStale}
        tools={tools}
        hint="The transport now steps through the stages."
        narration={<Narration clock={stageClock} steps={stages.steps} />}
      />
    );
  }
  return (
    <FigureStage
      name="instruction"
      picture={instruction && instructionPicture(instruction, run.step, traceBit)}
      clock={clock}
      designHeight={DOCKED_HEIGHT}
      isStale={isStale}
      tools={tools}
      hint="Click any bit to trace it back."
      narration={<Sentence>{isStale ? STALE_SENTENCE : stepSentence(run)}</Sentence>}
    >
      {(pane) => (
        <>
          {pane ?? <p className="empty-picture">The instruction that runs is drawn here.</p>}
          <StateDock run={run} />
        </>
      )}
    </FigureStage>
  );
}
