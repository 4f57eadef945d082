import { arrow, dot, note, rectangle, sizeToFit, stroked, text } from '../../drawing/marks.ts';
import type { Paint } from '../../drawing/paint.ts';
import { type Curve, endOf, faded, leadingPart, mix, type Point, type Shape } from '../../drawing/shapes.ts';
import type { Area, Moment } from '../data.ts';
import { type Drawing, type FigureKind, frameOf, isNewAt, oneTable } from '../kind.ts';
import type { DiagramNode, DiagramPanel } from './data.ts';
import { layOutDiagram, type Placed, scaleToFit } from './layout.ts';

const [RESTING, RESTING_PART] = [0.35, 0.6];
const MAX_WIRES_COUNTED = 16;
const FILLS: Record<DiagramNode['kind'], Paint> = {
  port: 'paper',
  block: 'panel',
  register: 'sunken',
  gate: 'panel',
};

function smoothly(points: Point[]): Curve {
  const corners = points.slice(1, -1).map((control, index) => ({
    control,
    to: index === points.length - 3 ? points[index + 2] : mix(control, points[index + 2], 0.5),
  }));
  return { from: points[0], segments: corners.length > 0 ? corners : [{ to: points[1] }] };
}

const isLit = ({ isLit: frames }: DiagramNode, moment: Moment) => !frames || frameOf(frames, moment);

function nodeShapes(
  node: DiagramNode,
  { x, y, width, height }: Placed,
  scale: number,
  moment: Moment,
  isMarking: boolean,
): Shape[] {
  const { name, kind, isControl, isForced, isCritical, mark } = node;
  const [left, top] = [x - width / 2, y - height / 2];
  const isActive = node.isLit !== undefined && isLit(node, moment);
  const stroke = isForced ? 'danger' : mark === 'changed' ? 'ink' : mark || isActive ? 'accent' : 'edge';
  const radius = kind === 'port' ? height / 2 : kind === 'register' ? 0 : 6 * scale;
  const lines = node.time > moment.time ? ['…'] : frameOf(node.texts, moment);
  const shapes: Shape[] = [
    rectangle(left, top, left + width, top + height, {
      fill: FILLS[kind],
      stroke,
      strokeWidth: stroke === 'edge' ? 1 : 2,
      radius,
      isDashed: isControl,
    }),
    text(x, top + 11 * scale, isForced && kind === 'gate' ? `${name}!` : name, 11.5 * scale, {
      isBold: true,
    }),
    ...lines.map((line, index) =>
      text(x, top + (25 + 14 * index) * scale, line, sizeToFit(line, width - 10 * scale, 11.5 * scale), {
        isMono: true,
        fill: isForced ? 'danger' : 'accent',
      }),
    ),
    ...(isCritical ? [dot({ x: left + width - 2, y: top + 2 }, 4.5 * Math.min(1, scale), 'side-b')] : []),
  ];
  return faded(shapes, isLit(node, moment) && (mark || !isMarking) ? 1 : RESTING_PART);
}

function drawDiagram(panel: DiagramPanel, area: Area): Drawing {
  const { nodes, edges } = panel;
  const layout = layOutDiagram(panel, area);
  const scale = scaleToFit(layout, area);
  const origin = {
    x: area.left + (area.width - layout.width * scale) / 2,
    y: area.top + (area.height - layout.height * scale) / 2,
  };
  const at = ({ x, y }: Point) => ({ x: origin.x + x * scale, y: origin.y + y * scale });
  const places = layout.nodes.map((node) => ({
    ...at(node),
    width: node.width * scale,
    height: node.height * scale,
  }));
  const wires = edges.flatMap((edge, index) =>
    layout.edges[index].length > 0 ? { ...edge, curve: smoothly(layout.edges[index].map(at)) } : [],
  );
  const isMarking = nodes.some(({ mark }) => mark === 'wired');
  const isInUse = ({ from, to }: (typeof wires)[number], moment: Moment) =>
    isLit(nodes[from], moment) && isLit(nodes[to], moment);

  const buses =
    layout.isGrid || wires.length > MAX_WIRES_COUNTED ? [] : wires.filter((wire) => wire.wires > 1);
  const widths = buses.flatMap(({ curve, wires: count }) => {
    const [{ x, y }, end] = [endOf(leadingPart(curve, 0.5)), endOf(curve)];
    return Math.hypot(end.x - curve.from.x, end.y - curve.from.y) < 24
      ? []
      : note(x + 6, y - 5, String(count), 'start', 10 * scale);
  });

  function wireShape(wire: (typeof wires)[number], moment: Moment): Shape {
    const source = nodes[wire.from];
    const isHigh = wire.wires === 1 && source.time <= moment.time && frameOf(source.texts, moment)[0] === '1';
    const isOnRoute = isInUse(wire, moment) && (source.isLit ?? nodes[wire.to].isLit) !== undefined;
    const width = wire.wires === 1 || source.isControl ? 1.2 : 2.2;
    return stroked(
      arrow(wire.curve, 6 * Math.min(1, scale)),
      isHigh || isOnRoute ? 'accent' : 'edge',
      width * Math.min(1.2, scale),
      {
        isDashed: source.isControl,
        opacity: isInUse(wire, moment) ? undefined : RESTING,
      },
    );
  }
  return {
    still: (moment) => [
      ...wires.map((wire) => wireShape(wire, moment)),
      ...widths,
      ...nodes.flatMap((node, index) => nodeShapes(node, places[index], scale, moment, isMarking)),
    ],
    moving(moment, progress) {
      const hasTicked = moment.before !== undefined && moment.before.frame !== moment.frame;
      const carrying = wires.filter(
        (wire) =>
          !nodes[wire.from].isControl &&
          (hasTicked ? isInUse(wire, moment) : isNewAt(moment, nodes[wire.from].time)),
      );
      const centres = carrying.map(({ curve }) => endOf(leadingPart(curve, progress)));
      return progress < 1 ? [{ kind: 'dots', centres, radius: 4, fill: 'accent' }] : [];
    },
    actionTargets: nodes.flatMap(({ action }, index) =>
      action
        ? { centre: places[index], width: places[index].width, height: places[index].height, action }
        : [],
    ),
  };
}

function tableRows(panel: DiagramPanel, moment: Moment): string[][] {
  return [
    ['Part', 'Puts out', 'Gates', 'Feeds'],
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
