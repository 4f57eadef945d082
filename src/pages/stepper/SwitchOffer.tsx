import { useMemo } from 'react';
import { recognise } from '../../engine/dialects/recognise.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { switchTo } from './functions.ts';
import { useResults, useSetup } from './store.ts';

/** Pasted text that looks like another machine's is never switched silently. */
export function SwitchOffer() {
  const { source, isa, width, sample } = useSetup('source', 'isa', 'width', 'sample');
  const fails = useResults(({ problems }) => problems.some(({ field }) => field === 'source'));
  const found = useMemo(() => (sample === '' ? recognise(source) : undefined), [source, sample]);
  if (!found) return null;
  if (!found.isa) {
    return (
      fails && (
        <p className="advice" role="status">
          This looks like {found.name}, which the Stepper does not read. It reads C, x86-64, AArch64 and
          RISC-V.
        </p>
      )
    );
  }
  const isOtherWidth = found.isa === isa && found.width !== undefined && found.width !== width;
  // Any name is a register to the first dialect, so another machine's listing may pass there without a mistake.
  const isOtherSet = found.isa !== isa && (fails || (isa === 'perm' && /\bret\b/.test(source)));
  if (!isOtherWidth && !isOtherSet) return null;
  const { isa: chosen, width: chosenWidth = 64 } = found;
  return (
    <div className="advice switch-offer" role="status">
      <p>This looks like {found.name}.</p>
      <Button isPrimary onClick={() => switchTo(chosen, chosenWidth)}>
        Switch
      </Button>
    </div>
  );
}
