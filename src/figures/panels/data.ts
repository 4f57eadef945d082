import type { BarsPanel } from '../bars/data.ts';
import type { BitsPanel } from '../bits/data.ts';
import type { BoardsPanel } from '../boards/data.ts';
import type { Step } from '../data.ts';
import type { DiagramPanel } from '../diagram/data.ts';
import type { DotsPanel } from '../dots/data.ts';
import type { FabricPanel } from '../fabric/data.ts';
import type { GraphPanel } from '../graph/data.ts';
import type { GridPanel } from '../grid/data.ts';
import type { HistogramPanel } from '../histogram/data.ts';
import type { IssuePanel } from '../issue/data.ts';
import type { ListingPanel } from '../listing/data.ts';
import type { MapPanel } from '../map/data.ts';
import type { MemoryPanel } from '../memory/data.ts';
import type { PlotPanel } from '../plot/data.ts';
import type { SchedulePanel } from '../schedule/data.ts';
import type { SpansPanel } from '../spans/data.ts';
import type { SymbolKeyPanel } from '../symbolKey/data.ts';
import type { TreePanel } from '../tree/data.ts';

/** A figure that is rows of panels, which go through their steps together. */

type AnyPanel =
  | BoardsPanel
  | SpansPanel
  | SymbolKeyPanel
  | TreePanel
  | FabricPanel
  | BitsPanel
  | DotsPanel
  | DiagramPanel
  | BarsPanel
  | PlotPanel
  | GridPanel
  | MapPanel
  | HistogramPanel
  | ListingPanel
  | GraphPanel
  | MemoryPanel
  | IssuePanel
  | SchedulePanel;

/** An extra is left out of a phone's picture. Its table is still there. */
export type Panel = AnyPanel & { isExtra?: boolean };

export interface PanelFigure {
  panels: Panel[][];
  /** A column of panels beside the first row, which must be one that takes any height. */
  sidePanels?: Panel[];
  steps: Step[];
  /** The step that it opens at, if not the last. */
  opensAt?: number;
  hint: string;
  /** What is wrong with the picture, or was refused. */
  warning?: string;
  /** The shares of the first row's width, where they are not equal. */
  shares?: number[];
}

export interface PanelsFigure extends PanelFigure {
  kind: 'panels';
  title: string;
}
