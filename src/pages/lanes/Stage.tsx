import { type ReactNode, useState } from 'react';
import { stepAt } from '../../state/clock.ts';
import { ExportMenu } from '../../views/figure/ExportMenu.tsx';
import { figureOf, type Scene } from '../../views/figure/scene.ts';
import { TableToggle, TableView } from '../../views/figure/TableView.tsx';
import { type Viewport, ZoomPane } from '../../views/figure/ZoomPane.tsx';
import { PageStage, PictureArea } from '../../views/page/PageLayout.tsx';
import { Transport } from '../../views/page/Transport.tsx';
import { clock } from './store.ts';

interface StageProps {
  name: string;
  hint: string;
  narration: ReactNode;
  isStale?: boolean;
  tables: ReactNode;
  /** For export. */
  sceneIn: (viewport: Viewport) => Scene;
  children: (viewport: Viewport) => ReactNode;
}

/** A drawn scene, with its table view, its export and the transport. */
export function Stage({ name, hint, narration, isStale = false, tables, sceneIn, children }: StageProps) {
  const [showsTable, setShowsTable] = useState(false);
  const tools = (
    <>
      <TableToggle isOn={showsTable} onChange={setShowsTable} />
      <ExportMenu
        fileName={name}
        disabled={isStale}
        getFigure={() => figureOf(name, sceneIn, stepAt(clock.getState().time))}
      />
    </>
  );
  const footer = (
    <>
      <Transport clock={clock} />
      {narration}
    </>
  );
  return (
    <PageStage hint={hint} tools={tools} footer={footer}>
      <PictureArea isStale={isStale}>
        {showsTable ? <TableView>{tables}</TableView> : <ZoomPane resetKey={name}>{children}</ZoomPane>}
      </PictureArea>
    </PageStage>
  );
}
