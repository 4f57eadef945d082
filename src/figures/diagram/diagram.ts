import { pairs } from 'd3-array';
import { arrow, dot, note, stroked, text, through } from '../../drawing/marks.ts';
import {
  type Curve,
  endOf,
  leadingPart,
  line,
  type Point,
  READABLE_TEXT,
  type Shape,
} from '../../drawing/shapes.ts';
import type { Area, Moment } from '../data.ts';
import { type Drawing, type FigureKind, frameOf, isNewAt, oneTable } from '../kind.ts';
import {
  BESIDE_NAME,
  type CaptionStyle,
  isOneLine,
  LINE_HEIGHT,
  nameWidth,
  PADDING,
  valueLines,
  valueWidth,
} from './captions.ts';
import type { DiagramEdge, DiagramNode, DiagramPanel } from './data.ts';
import { layOutDiagram, scaleToFit } from './layout.ts';
import { legendOf, WIRE_LOOKS } from './legend.ts';
import { isLogicGate, MARGINS, type Placed, symbolShapes } from './symbols.ts';

type Wire = DiagramEdge & { curve: Curve };
type Look = keyof typeof WIRE_LOOKS;
/** The later are drawn over the earlier, where they share a wire. */
const LOOKS: Look[] = ['idle', 'plain', 'active'];
const ABOVE_LEGEND = 6;

const isLit = ({ isLit: frames }: DiagramNode, moment: Moment) => !frames || frameOf(frames, moment);

function captionOf(
  node: DiagramNode,
  part: Placed,
  style: CaptionStyle,
  scale: number,
  moment: Moment,
  look: Look,
) {
  const { name, symbol, isForced, isGate } = node;
  const margin = MARGINS[symbol];
  const x = part.x + ((margin.left - margin.right) / 2) * scale;
  const y = part.y - part.height / 2 + (margin.top + PADDING + LINE_HEIGHT / 2) * scale;
  const size = READABLE_TEXT * scale;
  const title = isForced && isGate ? `${name}!` : name;
  const lines = valueLines(node.time > moment.time ? ['…'] : frameOf(node.texts, moment), style);
  const nameStyle = { isBold: true, fill: look === 'idle' ? 'muted' : 'ink' } as const;
  const valueStyle = {
    isMono: true,
    fill: isForced ? 'danger' : look === 'idle' ? 'muted' : 'accent',
  } as const;
  if (!isOneLine(node, style))
    return [
      text(x, y, title, size, nameStyle),
      ...lines.map((words, index) => text(x, y + (index + 1) * LINE_HEIGHT * scale, words, size, valueStyle)),
    ];
  const split = x + ((nameWidth(name) - valueWidth(lines[0].length) - BESIDE_NAME) / 2) * scale;
  return [
    text(split, y, title, size, { ...nameStyle, anchor: 'end' }),
    text(split + BESIDE_NAME * scale, y, lines[0], size, { ...valueStyle, anchor: 'start' }),
  ];
}

function outlineOf(node: DiagramNode, part: Placed, scale: number, look: Look): Shape[] {
  const { symbol, isControl, isForced, isCritical, mark } = node;
  const emphasis = isForced ? 'danger' : mark === 'changed' ? 'ink' : undefined;
  const corner = { x: part.x + part.width / 2 - 2, y: part.y - part.height / 2 + 1 };
  return [
    ...symbolShapes(symbol, part, scale, {
      fill: look === 'idle' || symbol === 'port' ? 'paper' : symbol === 'register' ? 'sunken' : 'panel',
      stroke: emphasis ?? WIRE_LOOKS[look].stroke,
      strokeWidth: emphasis ? 2.4 : Math.min(1.8, WIRE_LOOKS[look].strokeWidth),
      isDashed: isControl,
    }),
    ...(isCritical ? [dot(corner, 4.5 * Math.min(1, scale), 'side-b')] : []),
  ];
}

/** A slash and a number, on a bus that has one destination and no wire close beside it. */
function busWidthOf(wire: Wire, wires: Wire[], scale: number): Shape[] {
  const [x, y] = [wire.curve.from.x, wire.curve.from.y + 9 * scale];
  const isInTheWay = ({ from, curve }: Wire) =>
    from === wire.from ||
    pairs([curve.from, ...curve.segments.map(({ to }) => to)]).some(
      ([start, end]) => start.x > x && start.x < x + 30 * scale && (start.y - y) * (end.y - y) < 0,
    );
  if (wire.wires === 1 || wires.some((other) => other !== wire && isInTheWay(other))) return [];
  const slash = line({ x: x - 4, y: y + 3 }, { x: x + 4, y: y - 3 });
  return [stroked([slash], 'muted', 1.2), note(x + 7, y, String(wire.wires), 'start', READABLE_TEXT * scale)];
}

/** The legend takes some of the room, and says what the layout for the rest has left out. */
function fitted(panel: DiagramPanel, { width, height }: Area) {
  const within = (remark?: string) => {
    const legend = legendOf(panel.nodes, width, remark);
    const room = { width, height: height - legend.height - ABOVE_LEGEND };
    return { legend, room, layout: layOutDiagram(panel, room) };
  };
  const first = within();
  return first.layout.omission ? within(first.layout.omission) : first;
}

function drawDiagram(panel: DiagramPanel, area: Area): Drawing {
  const { nodes, edges } = panel;
  const { legend, room, layout } = fitted(panel, area);
  const scale = scaleToFit(layout, room);
  const origin = {
    x: area.left + (room.width - layout.width * scale) / 2,
    y: area.top + (room.height - layout.height * scale) / 2,
  };
  const at = ({ x, y }: Point) => ({ x: origin.x + x * scale, y: origin.y + y * scale });
  const parts = layout.parts.map((part) => ({
    ...part,
    ...at(part),
    width: part.width * scale,
    height: part.height * scale,
  }));
  const wires = edges.flatMap((edge) => {
    const corners = layout.cornersOf(edge).map(at);
    if (corners.length === 0) return [];
    // A gate's back may be hollow, so its wires go on under it, and have no arrowheads.
    const end = corners[corners.length - 1];
    const endsAtGate = isLogicGate(nodes[edge.to].symbol) && end.x === corners[corners.length - 2].x;
    if (endsAtGate) end.y += 10 * scale * Math.sign(parts[edge.to].y - end.y);
    const curve = through(corners);
    return { ...edge, curve, curves: endsAtGate ? [curve] : arrow(curve, 5.5 * Math.min(1.2, scale)) };
  });
  const busWidths = layout.countsWires ? wires.flatMap((wire) => busWidthOf(wire, wires, scale)) : [];

  const hasIdleParts = nodes.some((node) => node.isLit);
  const isTracing = nodes.some(({ mark }) => mark === 'wired');
  function lookOfPart(node: DiagramNode, moment: Moment): Look {
    if (!isLit(node, moment) || (isTracing && !node.mark)) return 'idle';
    return node.mark || (hasIdleParts && !node.isControl) ? 'active' : 'plain';
  }
  function lookOfWire({ from, to, wires: count }: DiagramEdge, moment: Moment): Look {
    const ends = [from, to].map((end) => lookOfPart(nodes[end], moment));
    if (ends.includes('idle')) return 'idle';
    const { time, texts } = nodes[from];
    const isHigh = count === 1 && time <= moment.time && frameOf(texts, moment)[0] === '1';
    return isHigh || !ends.includes('plain') ? 'active' : 'plain';
  }
  function wireShapes(look: Look, moment: Moment): Shape[] {
    const own = wires.filter((wire) => lookOfWire(wire, moment) === look);
    const { stroke, strokeWidth } = WIRE_LOOKS[look];
    const junctions = (layout.junctions ?? []).filter(({ source }) =>
      own.some(({ from }) => from === source),
    );
    return [
      ...own.map(({ curves, isControl }) =>
        stroked(curves, stroke, strokeWidth * Math.min(1, scale), { isDashed: isControl }),
      ),
      { kind: 'dots', centres: junctions.map(at), radius: 2.8 * Math.min(1.2, scale), fill: stroke },
    ];
  }
  return {
    still: (moment) => [
      ...LOOKS.flatMap((look) => wireShapes(look, moment)),
      ...busWidths,
      ...nodes.flatMap((node, index) => {
        const look = lookOfPart(node, moment);
        return [
          ...outlineOf(node, parts[index], scale, look),
          ...captionOf(node, parts[index], layout.style, scale, moment, look),
        ];
      }),
      ...legend.shapesAt(area.left, area.top + area.height - legend.height),
    ],
    moving(moment, progress) {
      const hasTicked = moment.before !== undefined && moment.before.frame !== moment.frame;
      const carrying = wires.filter(
        (wire) =>
          !wire.isControl &&
          (hasTicked ? lookOfWire(wire, moment) !== 'idle' : isNewAt(moment, nodes[wire.from].time)),
      );
      const centres = carrying.map(({ curve }) => endOf(leadingPart(curve, progress)));
      return progress < 1 ? [{ kind: 'dots', centres, radius: 4, fill: 'accent' }] : [];
    },
    actionTargets: nodes.flatMap(({ action }, index) =>
      action ? { centre: parts[index], width: parts[index].width, height: parts[index].height, action } : [],
    ),
  };
}

function tableRows(panel: DiagramPanel, moment: Moment): string[][] {
  return [
    ['Part', 'Output', 'Gates', 'Drives'],
    ...panel.nodes.map(({ name, texts, gates }, index) => [
      name,
      frameOf(texts, moment).join('; '),
      String(gates ?? ''),
      panel.edges
        .filter(({ from }) => from === index)
        .map(({ to }) => panel.nodes[to].name)
        .join(', '),
    ]),
  ];
}

export const diagramKind: FigureKind<DiagramPanel> = {
  draw: drawDiagram,
  tables: oneTable(tableRows),
};
