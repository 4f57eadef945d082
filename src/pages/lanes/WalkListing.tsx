import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { range } from '../../engine/bits/word.ts';
import type { Walk } from '../../engine/lanes/types.ts';
import { stepAt } from '../../state/clock.ts';
import { Listing } from '../../views/code/Listing.tsx';
import { PanelSection } from '../../views/page/PageLayout.tsx';
import { StepperLink } from '../../views/page/StepperLink.tsx';
import { clock } from './store.ts';

/** The program, with the lines that do nothing in this run greyed out. */
export function WalkListing({ walk: { run, lines, steps }, children }: { walk: Walk; children?: ReactNode }) {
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
        current={[steps[step]?.line ?? -1]}
        idle={idle}
        canPress={(line) => stepOf(line) >= 0}
        onPress={(line) => clock.getState().seek(stepOf(line))}
      />
    </div>
  );
}
