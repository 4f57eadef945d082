import { lazy, type ReactNode, type Ref, Suspense, useState } from 'react';
import { useStore } from 'zustand';
import { during } from '../browser/activity.ts';
import { stepAt } from '../browser/clock.ts';
import { ExportMenu } from '../drawing/ExportMenu.tsx';
import { MenuItem } from '../ui/controls/Menu.tsx';
import { TableToggle } from '../ui/controls/TableView.tsx';
import { PageStage, PictureArea } from '../ui/page/PageLayout.tsx';
import { Transport } from '../ui/page/Transport.tsx';
import { FigurePane, type FigurePaneProps } from './FigureView.tsx';
import { imageOf, type Picture } from './picture.ts';

const AnimationDialog = lazy(() => during('loading', import('./AnimationDialog.tsx')));

interface FigureStageProps extends Omit<FigurePaneProps, 'picture' | 'showsTable' | 'resetKey'> {
  /** Names an exported file. Without one, there is no Export menu. */
  name?: string;
  picture?: Picture;
  /** The default is `name`. */
  resetKey?: string;
  hint: ReactNode;
  narration: ReactNode;
  isStale?: boolean;
  hasTable?: boolean;
  /** Goes before the stage's own tools. */
  tools?: ReactNode;
  /** Further items for the Export menu. */
  exports?: ReactNode;
  /** A line above the picture. */
  above?: ReactNode;
  areaRef?: Ref<HTMLDivElement>;
  /** Puts the pane together with whatever else the stage has. */
  children?: (pane: ReactNode, showsTable: boolean) => ReactNode;
}

/** A figure with its table view, its export and the transport. */
export function FigureStage(props: FigureStageProps) {
  const {
    name,
    picture,
    clock,
    isStale = false,
    hasTable = true,
    resetKey = name ?? '',
    designHeight,
    onPoint,
  } = props;
  const [showsTable, setShowsTable] = useState(false);
  const [isExporting, setIsExporting] = useState(false);
  const isAnimated = useStore(clock, ({ last }) => last > 0);
  const tools = (
    <>
      {props.tools}
      {hasTable && <TableToggle isOn={showsTable} onChange={setShowsTable} />}
      {picture && name && (
        <ExportMenu
          fileName={name}
          disabled={isStale}
          getImage={() => imageOf(picture, stepAt(clock.getState().time), { title: name })}
        >
          {isAnimated && (
            <MenuItem onSelect={() => setIsExporting(true)}>Animation as GIF or for Beamer…</MenuItem>
          )}
          {props.exports}
        </ExportMenu>
      )}
      <Suspense>
        {isExporting && name && (
          <AnimationDialog {...{ name, clock, picture }} onClose={() => setIsExporting(false)} />
        )}
      </Suspense>
    </>
  );
  const footer = (
    <>
      <Transport clock={clock} />
      {props.narration}
    </>
  );
  const pane = picture && <FigurePane {...{ picture, clock, showsTable, resetKey, designHeight, onPoint }} />;
  return (
    <PageStage hint={props.hint} tools={tools} footer={footer}>
      {props.above}
      <PictureArea ref={props.areaRef} isStale={isStale}>
        {props.children ? props.children(pane, showsTable) : pane}
      </PictureArea>
    </PageStage>
  );
}
