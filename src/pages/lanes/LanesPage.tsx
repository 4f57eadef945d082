import { useView } from './store.ts';
import './lanes.css';
import { type ReactNode, useEffect } from 'react';
import { VIEWS } from '../../present/lanes/setup.ts';
import { Segmented } from '../../ui/controls/Choice.tsx';
import { namedOptions } from '../../ui/controls/options.ts';
import { PageFrame } from '../../ui/page/PageLayout.tsx';
import { IdiomPanel } from './IdiomPanel.tsx';
import { IdiomScreen } from './IdiomScreen.tsx';
import { KernelPanel } from './KernelPanel.tsx';
import { KernelScreen } from './KernelScreen.tsx';
import { useKernel, watchPictures } from './kernelStore.ts';
import { change, useSetup } from './store.ts';
import { TrianglePanel, TriangleScreen } from './TriangleScreen.tsx';
import { WordPanel } from './WordPanel.tsx';
import { WordScreen } from './WordScreen.tsx';

export { clock } from './store.ts';

/** Nothing, until the engine has first answered for this view. */
function useParts(): [panel: ReactNode, screen: ReactNode] | [] {
  const { view } = useSetup('view');
  const { word, study } = useView() ?? {};
  const kernel = useKernel((results) => results.run?.view);
  if (view === 'word')
    return word ? [<WordPanel key="panel" view={word} />, <WordScreen key="screen" view={word} />] : [];
  if (view === 'pictures')
    return kernel ? [<KernelPanel key="panel" view={kernel} />, <KernelScreen key="screen" />] : [];
  if (study?.setup.view !== view) return [];
  const { figure, program, setup } = study;
  if (figure.kind === 'triangle')
    return [
      <TrianglePanel key="panel" program={program} />,
      <TriangleScreen key="screen" view={figure} program={program} triangle={setup.triangle} />,
    ];
  return [<IdiomPanel key="panel" study={study} />, <IdiomScreen key="screen" study={study} setup={setup} />];
}

export default function LanesPage() {
  const { view } = useSetup('view');

  const [panel, screen] = useParts();
  useEffect(() => (view === 'pictures' ? watchPictures() : undefined), [view]);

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
