import { use } from 'react';
import { VIEWS } from '../../present/formats/setup.ts';
import type { FormatsView } from '../../present/formats/types.ts';
import { Segmented } from '../../ui/controls/Choice.tsx';
import { namedOptions } from '../../ui/controls/options.ts';
import { FramingContext } from '../../ui/page/framing.ts';
import { PageFrame } from '../../ui/page/PageLayout.tsx';
import { Splitter } from '../../ui/page/Splitter.tsx';
import { CodeScreen } from './CodeScreen.tsx';
import { FormatScreen } from './FormatScreen.tsx';
import { FormatSection, ValuesSection } from './FormatSection.tsx';
import { change, useResults, useSetup, useView } from './store.ts';
import {
  ArraySection,
  BytesSection,
  CodeSection,
  RangesSection,
  TargetSection,
  UnpackedSection,
} from './ViewSections.tsx';
import './formats.css';

export { clock } from './store.ts';

function Panel({ view }: { view: FormatsView }) {
  const shown = view.view;
  const { codeFor } = useSetup('codeFor');
  if (shown === 'arrays') return <ArraySection view={view} />;
  return (
    <>
      {shown === 'unpack' && <BytesSection view={view} />}
      {shown === 'choose' && <RangesSection view={view} />}
      {shown === 'code' && <CodeSection />}
      <FormatSection view={view} />
      {shown === 'unpack' && <UnpackedSection view={view} />}
      {(shown === 'convert' || (shown === 'code' && codeFor === 'conversion')) && (
        <TargetSection view={view} />
      )}
      {['layout', 'pack', 'convert'].includes(shown) && <ValuesSection view={view} />}
    </>
  );
}

export default function FormatsPage() {
  const setup = useSetup('view');
  const view = useView();
  const partial = useResults((results) => results.partial);
  const { showsPanel } = use(FramingContext);
  const modes = (
    <Segmented
      label="View"
      hidesLabel
      options={namedOptions(VIEWS)}
      value={setup.view}
      onChange={(chosen) => change({ view: chosen })}
    />
  );
  return (
    <PageFrame
      title="Formats"
      className="formats"
      panel={view && <Panel view={partial ?? view} />}
      modes={modes}
    >
      {showsPanel && (
        <Splitter
          label="Width of the panel"
          isUpright
          variable="--format-width"
          selector=".formats .page-panel"
          min={260}
          maxShare={0.6}
        />
      )}
      {view?.code && <CodeScreen view={view} code={view.code} />}
      {view?.figure && <FormatScreen view={view} figure={view.figure} />}
    </PageFrame>
  );
}
