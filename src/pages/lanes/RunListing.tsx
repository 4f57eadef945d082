import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { stepAt } from '../../browser/clock.ts';
import { range } from '../../engine/bits/word.ts';
import { Listing } from '../../figures/listing/Listing.tsx';
import type { ProgramRun } from '../../present/lanes/types.ts';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { StepperLink } from '../../ui/page/StepperLink.tsx';
import { clock } from './store.ts';

/** The program, with the lines that do nothing in this run greyed out. */
export function RunListing({
  program: { run, lines, steps },
  children,
}: {
  program: ProgramRun;
  children?: ReactNode;
}) {
  const step = useStore(clock, ({ time }) => stepAt(time));
  const stepOf = (line: number) => steps.findIndex((candidate) => candidate.line === line);
  const hasBranches = steps.some(({ isSkipped }) => isSkipped) || run.source.includes('jump');
  const idle = hasBranches
    ? range(lines.length).filter((line) => steps[stepOf(line)]?.isSkipped ?? true)
    : [];
  return (
    <div className="walk-listing">
      <PanelSection title="Program" action={<StepperLink run={run}>Open in the Stepper</StepperLink>}>
        {children}
      </PanelSection>
      <Listing
        lines={lines}
        marked={[steps[step]?.line ?? -1]}
        idle={idle}
        canPress={(line) => stepOf(line) >= 0}
        onPress={(line) => clock.getState().seek(stepOf(line))}
      />
    </div>
  );
}
