import './lanes.css';
import { type ReactNode, useEffect } from 'react';
import { VIEWS } from '../../engine/lanes/setup.ts';
import { Segmented } from '../../views/controls/Choice.tsx';
import { namedOptions } from '../../views/controls/options.ts';
import { PageFrame } from '../../views/page/PageLayout.tsx';
import { KernelPanel } from './KernelPanel.tsx';
import { KernelScreen } from './KernelScreen.tsx';
import { useKernel, watchPictures } from './kernelStore.ts';
import { change, useResults, useSetup } from './store.ts';
import { TrianglePanel, TriangleScreen } from './TriangleView.tsx';
import { TrickPanel } from './TrickPanel.tsx';
import { TrickScreen } from './TrickScreen.tsx';
import { WordPanel } from './WordPanel.tsx';
import { WordScreen } from './WordScreen.tsx';

export { clock } from './store.ts';

/** Nothing, until the engine has first answered for this view. */
function useParts(): [panel: ReactNode, screen: ReactNode] | [] {
  const { view } = useSetup('view');
  const word = useResults((results) => results.word);
  const study = useResults((results) => results.study);
  const kernel = useKernel((results) => results.run?.view);
  if (view === 'word')
    return word ? [<WordPanel key="panel" view={word} />, <WordScreen key="screen" view={word} />] : [];
  if (view === 'pictures')
    return kernel ? [<KernelPanel key="panel" view={kernel} />, <KernelScreen key="screen" />] : [];
  if (study?.setup.view !== view) return [];
  const { figure, walk, setup } = study;
  if (figure.kind === 'triangle')
    return [
      <TrianglePanel key="panel" walk={walk} />,
      <TriangleScreen key="screen" view={figure} walk={walk} triangle={setup.triangle} />,
    ];
  return [<TrickPanel key="panel" study={study} />, <TrickScreen key="screen" study={study} setup={setup} />];
}

export default function LanesPage() {
  const { view } = useSetup('view');
  const failure = useResults((results) => results.failure);
  const [panel, screen] = useParts();
  useEffect(() => (view === 'pictures' ? watchPictures() : undefined), [view]);
  if (failure) throw failure;
  const modes = (
    <Segmented
      label="View"
      hidesLabel
      options={namedOptions(VIEWS)}
      value={view}
      onChange={(chosen) => change({ view: chosen })}
    />
  );
  return (
    <PageFrame title="Lanes" className="lanes" panel={panel} modes={modes}>
      {screen}
    </PageFrame>
  );
}
