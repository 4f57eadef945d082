import { notify } from '../../browser/notices.ts';
import { withToggled } from '../../engine/text/commaList.ts';
import { MANY_PORTS } from '../../figures/network/data.ts';
import { styleOf } from '../../figures/network/drawing.ts';
import type { NetworkHandlers } from '../../figures/network/NetworkControls.tsx';
import type { Mode } from '../../present/networks/setup.ts';
import type { NetworkView } from '../../present/networks/types.ts';
import { applyEdit, change, currentSetup, usePointer, useResults } from './store.ts';

/** What a click in the picture does, which depends on the mode and on what was clicked before. */

const shownView = () => useResults.getState().view as NetworkView;

function onPressInput(source: number): void {
  const { trace, follow, mode } = shownView();
  if (trace.labels === 'value') {
    applyEdit({ type: 'flip-value-bit', position: source });
    return;
  }
  const takesRequests =
    mode !== 'mask' && mode !== 'build' && styleOf({ trace, drawing: currentSetup().drawing }) === 'textbook';
  const isAgain = takesRequests ? usePointer.getState().picked === source : follow === source;
  change({ follow: isAgain ? -1 : source });
  usePointer.setState({ picked: takesRequests && !isAgain ? source : undefined });
}

function onPressOutput(destination: number): void {
  const { picked: source = 0 } = usePointer.getState();
  usePointer.setState({ picked: undefined });
  change({ follow: shownView().trace.diagram.width >= MANY_PORTS ? source : -1 });
  applyEdit({ type: 'connect', source, destination });
}

function flipSwitch(stage: number, index: number): void {
  const { facts, trace } = shownView();
  if (facts?.canFlipSwitches) applyEdit({ type: 'toggle-switch', stage, index });
  else if (trace.diagram.faulty?.some((place) => place.stage === stage && place.index === index))
    applyEdit({ type: 'toggle-fault', stage, index });
  else if (facts?.blocking)
    notify(
      'No setting of these switches gives your permutation, so it is kept. Change it, or choose another network.',
    );
  else notify('These switches follow from your requests. To set them yourself, choose By hand.');
}

const onToggleFold = (id: string) => change({ folds: withToggled(currentSetup().folds, id) });

export function handlersFor(
  mode: Mode,
  hasSmallSwitches: boolean,
  marksFaults: boolean,
  isPicking: boolean,
): NetworkHandlers {
  if (mode === 'mask')
    return { onPressInput, onFlipMaskBit: (position) => applyEdit({ type: 'flip-mask-bit', position }) };
  if (mode === 'build') return { onPressInput, onToggleFold };
  const editing = (type: 'toggle-fault' | 'set-by-hand') => (stage: number, index: number) =>
    applyEdit({ type, stage, index });
  const flips = mode === 'play' && hasSmallSwitches ? flipSwitch : undefined;
  return {
    onPressInput,
    onPressOutput: isPicking ? onPressOutput : undefined,
    onSwapOutputs: (first, second) => applyEdit({ type: 'swap-outputs', first, second }),
    onPressSwitch: mode === 'hand' ? editing('set-by-hand') : marksFaults ? editing('toggle-fault') : flips,
    onToggleFold: mode === 'play' ? onToggleFold : undefined,
    onFlipChain: (id) => applyEdit({ type: 'flip-chain', id }),
  };
}
