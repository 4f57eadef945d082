import './networks.css';
import { useState } from 'react';
import { Narration } from '../../views/page/Narration.tsx';
import { PageFrame, PageStage } from '../../views/page/PageLayout.tsx';
import { Transport } from '../../views/page/Transport.tsx';
import { BitsPanel } from './BitsPanel.tsx';
import { DecoderPanel } from './DecoderPanel.tsx';
import { MaskPanel } from './MaskPanel.tsx';
import { NetworkPanel } from './NetworkPanel.tsx';
import { PermutationPanel } from './PermutationPanel.tsx';
import { Stage } from './Stage.tsx';
import { clock, useResults, useSetup } from './store.ts';
import { Hint, ModeChoice, Tools } from './Toolbar.tsx';

export { clock } from './store.ts';

export default function NetworksPage() {
  const { trace, failure } = useResults();
  const isMask = useSetup('mode').mode === 'mask';
  const [showsTable, setShowsTable] = useState(false);
  if (failure) throw failure;
  if (!trace) return null;

  return (
    <PageFrame
      title="Networks"
      panel={
        <>
          {isMask ? <MaskPanel /> : <PermutationPanel trace={trace} />}
          {isMask ? <DecoderPanel trace={trace} /> : <NetworkPanel trace={trace} />}
          <BitsPanel trace={trace} />
        </>
      }
      modes={<ModeChoice />}
    >
      <PageStage
        hint={<Hint trace={trace} />}
        tools={<Tools trace={trace} showsTable={showsTable} onShowTable={setShowsTable} />}
        footer={
          <>
            <Transport clock={clock} />
            <Narration clock={clock} steps={trace.steps} />
          </>
        }
      >
        <Stage trace={trace} showsTable={showsTable} />
      </PageStage>
    </PageFrame>
  );
}
