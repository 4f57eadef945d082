import type { SharedInput } from '../../browser/savedPage.ts';
import { TOPOLOGIES } from '../../engine/networks/options.ts';
import { COURSE_EXAMPLES } from '../../present/networks/examples.ts';
import { FOR_NEW_NETWORK, FOR_NEW_REQUESTS, MAX_SEED } from '../../present/networks/setup.ts';
import type { NetworkView } from '../../present/networks/types.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { NumberField } from '../../ui/controls/TextField.tsx';
import { Advice, PanelSection } from '../../ui/page/PageLayout.tsx';
import { Examples } from '../../ui/permutation/Examples.tsx';
import { PermutationField } from '../../ui/permutation/PermutationField.tsx';
import { applyEdit, change, chooseNetwork, currentSetup, useIsStale, useProblem, useSetup } from './store.ts';

/** Switches set by hand survive a change of convention, but not other requests. */
function changeInput(changes: Partial<SharedInput>, merge?: string): void {
  change(
    'perm' in changes || 'subword' in changes || 'reading' in changes
      ? { ...changes, ...FOR_NEW_REQUESTS }
      : changes,
    merge,
  );
}

export function RequestsPanel({ view: { facts } }: { view: NetworkView }) {
  const { seed, ports, ...input } = useSetup(
    'perm',
    'direction',
    'order',
    'seed',
    'subword',
    'reading',
    'ports',
  );
  const problem = useProblem('perm');
  const isStale = useIsStale();
  const named = isStale ? undefined : facts?.namedNetwork;
  const examples = (
    <Examples
      first={{ 'Problems from courses': COURSE_EXAMPLES }}
      onOpen={(id) => applyEdit({ type: 'example', id })}
    />
  );

  return (
    <PanelSection title="Requests" action={examples}>
      <PermutationField
        label="Permutation or requests"
        input={input}
        facts={isStale ? undefined : facts?.reading}
        problem={problem}
        onChange={changeInput}
      />
      {named && (
        <Advice action={`Choose ${TOPOLOGIES[named].name}`} onAct={() => chooseNetwork({ network: named })}>
          Your text names another network than the one that is shown.
        </Advice>
      )}
      {problem && ports > 0 && (
        <Advice action="Fit it to the text" onAct={() => change({ ports: 0, ...FOR_NEW_NETWORK })}>
          The network is set to {ports} ports.
        </Advice>
      )}
      <div className="shuffle-row">
        <Button onClick={() => applyEdit({ type: 'clear' })}>Clear</Button>
        <Button
          disabled={problem !== undefined || facts?.hasBroadcast}
          onClick={() => applyEdit({ type: 'invert' })}
        >
          Invert
        </Button>
        <Button onClick={() => applyEdit({ type: 'shuffle' })}>Shuffle</Button>
        <NumberField
          label="Seed"
          value={seed}
          max={MAX_SEED}
          onChange={shuffleWith}
          remember={rememberPermutation}
        />
      </div>
    </PanelSection>
  );
}

/** The seed is stored at once, as a field must show what was typed without waiting for the engine. */
function shuffleWith(seed: number): void {
  change({ seed }, 'seed');
  applyEdit({ type: 'reshuffle' }, 'seed');
}

/** It comes back through the queue, behind any shuffle that is still being worked out. */
function rememberPermutation(): () => void {
  const { perm, reading, ports, switches, flips, pass, seed } = currentSetup();
  return () =>
    applyEdit({ type: 'restore', fields: { perm, reading, ports, switches, flips, pass, seed } }, 'seed');
}
