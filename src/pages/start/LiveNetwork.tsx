import opening from 'virtual:opening-view';
import { useEffect, useMemo, useRef, useState } from 'react';
import { reportFailure } from '../../browser/loadFailure.ts';
import { networkKind } from '../../figures/network/network.tsx';
import { pictureOf } from '../../figures/picture.ts';
import type { NetworkEdit } from '../../present/networks/edits.ts';
import { DEFAULT_SETUP, type NetworkSetup } from '../../present/networks/setup.ts';
import { engineFor } from '../../worker/client.ts';
import { LivePicture } from './LivePicture.tsx';

const askEngine = engineFor('networks');

/** A network whose switches and outputs can be changed. It belongs to no document, so nothing of it is saved. */
export function LiveNetwork({ name, example }: { name: string; example?: Partial<NetworkSetup> }) {
  const [view, setView] = useState(example ? undefined : opening?.value);
  const [follow, setFollow] = useState(-1);
  // Each edit starts from the result of the last.
  const latest = useRef(Promise.resolve({ ...DEFAULT_SETUP, ...example }));

  const { show, handlers } = useMemo(() => {
    async function show(setup: NetworkSetup): Promise<NetworkSetup> {
      setView((await askEngine('viewNetwork', setup)).value);
      return setup;
    }
    function edit(change: NetworkEdit): void {
      latest.current = latest.current.then(async (setup) =>
        show({ ...setup, ...(await askEngine('editNetwork', setup, change)).value }),
      );
      latest.current.catch(reportFailure);
    }
    const handlers = {
      onPressInput: (input: number) => setFollow((followed) => (followed === input ? -1 : input)),
      onSwapOutputs: (first: number, second: number) => edit({ type: 'swap-outputs', first, second }),
      onPressSwitch: example
        ? undefined
        : (stage: number, index: number) => edit({ type: 'toggle-switch', stage, index }),
    };
    return { show, handlers };
  }, [example]);

  useEffect(() => {
    if (example || !opening) latest.current.then(show).catch(reportFailure);
  }, [example, show]);

  const picture =
    view &&
    pictureOf(
      networkKind,
      { kind: 'network', trace: view.trace, drawing: 'textbook', flow: 'down', follow },
      handlers,
    );
  return (
    <LivePicture
      name={name}
      picture={picture}
      sentenceAt={(step) => view?.trace.steps[step]?.sentence ?? ''}
    />
  );
}
