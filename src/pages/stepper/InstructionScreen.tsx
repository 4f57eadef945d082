import { ArrowDownToLine, ArrowUpToLine, Network } from 'lucide-react';
import { useEffect, useState } from 'react';
import { createClock } from '../../browser/clock.ts';
import { FigureStage } from '../../figures/FigureStage.tsx';
import { instructionPicture } from '../../figures/instruction/instruction.tsx';
import { useStagesPicture } from '../../figures/network/network.tsx';
import type { RunView } from '../../present/stepper/types.ts';
import { Button, IconButton } from '../../ui/controls/Button.tsx';
import { Narration, Sentence, STALE_SENTENCE } from '../../ui/page/Narration.tsx';
import { StepperLink } from '../../ui/page/StepperLink.tsx';
import { goTo } from './running.ts';
import { type ScreenProps, stepSentence } from './Screen.tsx';
import { DOCKED_HEIGHT, StateDock } from './StateDock.tsx';
import { clock, useIsStale } from './store.ts';
import { traceBit } from './tracing.ts';

/** While an instruction is open, the transport steps through its stages. */
const stageClock = createClock();

/** The transport goes an operator at a time. These go a statement at a time. */
function StatementTools({
  operator: { statements, instruction },
  step,
}: {
  operator: NonNullable<RunView['operator']>;
  step: number;
}) {
  return (
    <>
      {instruction && (
        <StepperLink
          className="button mono"
          title="Look up its instruction"
          run={{ isa: instruction.isa, view: 'reference', form: instruction.name }}
        >
          {instruction.name}
        </StepperLink>
      )}
      <IconButton
        label="Previous statement"
        icon={ArrowUpToLine}
        disabled={step === 0}
        onClick={() => goTo(statements.before)}
      />
      <Button
        icon={ArrowDownToLine}
        disabled={statements.after <= step}
        onClick={() => goTo(statements.after)}
      >
        Next statement
      </Button>
    </>
  );
}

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

  const tools = run.operator ? (
    <StatementTools operator={run.operator} step={run.step} />
  ) : (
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
