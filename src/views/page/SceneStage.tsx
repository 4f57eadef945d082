import { type ReactNode, useState } from 'react';
import { type Clock, stepAt } from '../../state/clock.ts';
import { ExportMenu } from '../figure/ExportMenu.tsx';
import { figureOf, type Scene } from '../figure/scene.ts';
import { TableToggle, TableView } from '../figure/TableView.tsx';
import { type Viewport, ZoomPane } from '../figure/ZoomPane.tsx';
import { PageStage, PictureArea } from './PageLayout.tsx';
import { Transport } from './Transport.tsx';

interface SceneStageProps {
  name: string;
  /** A new one fits the picture again. The default is `name`. */
  resetKey?: string;
  clock: Clock;
  /** A line above the picture. */
  above?: ReactNode;
  /** Further items for the Export menu. */
  exports?: ReactNode;
  hint: string;
  narration: ReactNode;
  isStale?: boolean;
  tables: ReactNode;
  /** For export. */
  sceneIn: (viewport: Viewport) => Scene;
  children: (viewport: Viewport) => ReactNode;
}

/** A drawn scene, with its table view, its export and the transport. */
export function SceneStage({
  name,
  resetKey = name,
  clock,
  above,
  exports,
  hint,
  narration,
  isStale = false,
  tables,
  sceneIn,
  children,
}: SceneStageProps) {
  const [showsTable, setShowsTable] = useState(false);
  const tools = (
    <>
      <TableToggle isOn={showsTable} onChange={setShowsTable} />
      <ExportMenu
        fileName={name}
        disabled={isStale}
        getFigure={() => figureOf(name, sceneIn, stepAt(clock.getState().time))}
      >
        {exports}
      </ExportMenu>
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
      {above}
      <PictureArea isStale={isStale}>
        {showsTable ? <TableView>{tables}</TableView> : <ZoomPane resetKey={resetKey}>{children}</ZoomPane>}
      </PictureArea>
    </PageStage>
  );
}
