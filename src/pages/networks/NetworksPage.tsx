import { PageFrame } from '../../ui/page/PageLayout.tsx';
import { BitsPanel } from './BitsPanel.tsx';
import { DecoderPanel } from './DecoderPanel.tsx';
import { GatesLink } from './GatesLink.tsx';
import { MaskPanel } from './MaskPanel.tsx';
import { NetworkPanel } from './NetworkPanel.tsx';
import { RequestsPanel } from './RequestsPanel.tsx';
import { RoutingPanel } from './RoutingPanel.tsx';
import { Stage } from './Stage.tsx';
import { useSetup, useView } from './store.ts';
import { ModeChoice } from './Toolbar.tsx';
import './networks.css';

export { clock } from './store.ts';

export default function NetworksPage() {
  const view = useView();
  const isMask = useSetup('mode').mode === 'mask';
  if (!view) return null;
  return (
    <PageFrame
      title="Networks"
      className="networks"
      panel={
        <>
          {isMask ? (
            <>
              <MaskPanel />
              <DecoderPanel trace={view.trace} />
            </>
          ) : (
            <>
              <RequestsPanel view={view} />
              <NetworkPanel view={view} />
              <RoutingPanel view={view} />
            </>
          )}
          <GatesLink view={view} />
          <BitsPanel view={view} />
        </>
      }
      modes={<ModeChoice />}
    >
      <Stage view={view} />
    </PageFrame>
  );
}
