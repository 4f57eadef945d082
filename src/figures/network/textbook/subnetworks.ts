import { around, text } from '../../../drawing/marks.ts';
import type { Box, Shape } from '../../../drawing/shapes.ts';
import type { Subnetwork } from '../../../engine/networks/topology.ts';
import { listIn } from '../../../engine/text/commaList.ts';
import type { Diagram } from '../data.ts';
import { MANY_PORTS } from '../data.ts';
import type { Layout, TextbookLayout } from '../layout.ts';
import { stageAt } from '../layout.ts';
import { isInOnePiece } from '../states.ts';
import { boxOf } from './boxes.ts';

const TAB_TEXT = 11.5;
const SMALLEST_FRAMED = 3;

/** The sub-networks that can be folded into a box. One switch is a box already. */
function foldable({ subnetworks = [] }: Diagram): Subnetwork[] {
  return subnetworks.filter((each) => each.id !== '' && each.size >= SMALLEST_FRAMED && isInOnePiece(each));
}

/** `folds` lists those that are not as they are at first. */
export function foldedIn(diagram: Diagram, folds: string): Subnetwork[] {
  const toggled = new Set(listIn(folds));
  const startsFolded = ({ id }: Subnetwork) =>
    diagram.width >= MANY_PORTS && !diagram.isBuilding && id.length >= 2;
  return foldable(diagram).filter((each) => startsFolded(each) !== toggled.has(each.id));
}

/** The rectangle round a sub-network's boxes. */
export function outlineOf(layout: TextbookLayout, { first, switches }: Subnetwork, margin = 0): Box {
  const corners = switches.flatMap((own, stage) =>
    own.length === 0 ? [] : [own[0], own[own.length - 1]].map((index) => boxOf(layout, first + stage, index)),
  );
  return around(corners, margin);
}

export interface Frame {
  subnetwork: Subnetwork;
  isFolded: boolean;
  outline: Box;
  /** What is pressed to fold or open it. */
  tab: Box;
  title: string;
}

/** The sub-networks that are in sight, and are large enough on the screen to bear a name. */
export function framesOf(layout: TextbookLayout): Frame[] {
  const { pixel, pitch } = layout;
  const wiringMiddle = (column: number) =>
    (layout.columns[column].wiring[0] + layout.columns[column].wiring[1]) / 2;
  return foldable(layout.diagram).flatMap((subnetwork): Frame[] => {
    const { first, switches, size, id } = subnetwork;
    const fold = layout.columns[first].hiddenBy[switches[0][0]];
    const isFolded = fold === subnetwork;
    const outline = outlineOf(
      layout,
      subnetwork,
      isFolded ? 0 : Math.min(11, pitch * 0.19) / id.length ** 0.8,
    );
    if (!isFolded && (fold || outline.height < 76 * pixel)) return [];
    const title = `${size} × ${size}`;
    const [width, height] = [(title.length + 4) * TAB_TEXT * 0.56 * pixel, 18 * pixel];
    // An open one's tab stands in the wiring after its first stage, where it covers no box.
    const onEdge = { x: wiringMiddle(first + 1), y: outline.centre.y - outline.height / 2 };
    const coversOuterTab = id.length > 1 && Math.abs(onEdge.x - wiringMiddle(first)) < 0.9 * width;
    if (!isFolded && coversOuterTab) return [];
    const tab: Box = {
      kind: 'box',
      centre: isFolded ? outline.centre : onEdge,
      width,
      height,
      radius: height / 2,
    };
    return [{ subnetwork, isFolded, outline, tab, title }];
  });
}

/** The step that adds a sub-network's last switches. */
export function completedAt(layout: Layout, { last, switches }: Subnetwork): number {
  return layout.diagram.isBuilding ? stageAt(layout, last).setAt[switches[switches.length - 1][0]] : 0;
}

export function frameShape({ wireWidth }: Layout, { outline, isFolded }: Frame): Shape {
  const radius = Math.min(10, outline.height / 6);
  if (isFolded)
    return { ...outline, radius, fill: 'sunken', stroke: 'muted', strokeWidth: Math.max(1, wireWidth * 0.5) };
  return { ...outline, radius, stroke: 'edge', isDashed: true, opacity: 0.8 };
}

export function tabShapes({ pixel }: Layout, { tab, title, isFolded, outline }: Frame): Shape[] {
  if (outline.height < tab.height) return [];
  return [
    { ...tab, fill: 'paper', stroke: 'edge', strokeWidth: pixel },
    text(tab.centre.x, tab.centre.y, `${isFolded ? '+' : '−'}  ${title}`, TAB_TEXT * pixel, { isBold: true }),
  ];
}
