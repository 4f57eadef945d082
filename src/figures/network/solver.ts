import { around, sizeToFit, stroked, text, through } from '../../drawing/marks.ts';
import type { Paint } from '../../drawing/paint.ts';
import type { Box, Curve, Point, Shape } from '../../drawing/shapes.ts';
import { leadingPart } from '../../drawing/shapes.ts';
import { range } from '../../engine/bits/word.ts';
import type { Path, Subnetwork } from '../../engine/networks/topology.ts';
import type { Link, Step } from './data.ts';
import type { Layout } from './layout.ts';
import { isTextbook, lanePoint, stageAt } from './layout.ts';
import { knobs } from './register/switches.ts';
import { isInOnePiece, shownStates } from './states.ts';
import { switchBox } from './switches.ts';
import { outlineOf } from './textbook/subnetworks.ts';
import { leadIn, leadOut } from './textbook/wiring.ts';
import { trackWire } from './wiring.ts';

/** The looping algorithm, drawn over the network: the two halves of the sub-network in hand, and the chain so far. */

export const SIDE_PAINTS: [Paint, Paint] = ['side-a', 'side-b'];

export const sideNames = (layout: Layout) => (isTextbook(layout) ? ['Upper', 'Lower'] : ['A', 'B']);

function halvesOf({ diagram }: Layout, { id }: Subnetwork): (Subnetwork | undefined)[] {
  return ['0', '1'].map((side) => diagram.subnetworks?.find((other) => other.id === id + side));
}

function blockOf(layout: Layout, half: Subnetwork): Box {
  if (isTextbook(layout)) return outlineOf(layout, half, Math.min(4, layout.pitch * 0.1));
  const { first, last, switches } = half;
  const lanes = switches[0].flatMap((index) => stageAt(layout, first).switches[index].inputs);
  const [low, high] = [Math.min(...lanes), Math.max(...lanes)].map((lane) => layout.offset(first, lane));
  const [start, end] = [layout.boundaries[first], layout.boundaries[last + 1]];
  const extent = layout.extent(end - start, high - low + layout.pitch * 0.8);
  return { kind: 'box', centre: layout.point((start + end) / 2, (low + high) / 2), ...extent };
}

/** One half of a sub-network: a tinted block, or haloes on its switches where omega wiring interleaves them. */
function halfShapes(layout: Layout, half: Subnetwork, side: number): Shape[] {
  const [paint, name] = [SIDE_PAINTS[side], sideNames(layout)[side]];
  if (isInOnePiece(half)) {
    const block = { ...blockOf(layout, half), radius: Math.min(10, layout.pitch * 0.3) };
    const size = Math.min(
      isTextbook(layout) ? 15 : 64,
      block.height * 0.6,
      sizeToFit(name, block.width * 0.8, 64),
    );
    // In the textbook drawing the paths cross in the middle, and leave the top edge free.
    const y = isTextbook(layout) ? block.centre.y - block.height / 2 + size * 0.7 : block.centre.y;
    const label = text(block.centre.x, y, name, size, {
      fill: paint,
      isBold: true,
    });
    return [
      { ...block, fill: 'paper', opacity: isTextbook(layout) ? 1 : 0.75 },
      { ...block, fill: paint, opacity: 0.13 },
      { ...block, stroke: paint, strokeWidth: layout.wireWidth * 0.5 },
      ...(layout.isLegible(size) ? [label] : []),
    ];
  }

  const boxes = half.switches.flatMap((own, stage) =>
    own.map((index) => switchBox(layout, half.first + stage, index)),
  );
  const margin = Math.min(9, layout.pitch * 0.2);
  // There is no block to bear the half's name, so it is written over one of its switches.
  const { centre, height } = boxes[side === 0 ? 0 : boxes.length - 1];
  const size = 12.5 * layout.pixel;
  return [
    ...boxes.map(
      (box): Shape => ({
        ...around([box], margin),
        radius: (box.radius ?? 0) + margin,
        fill: paint,
        opacity: 0.25,
      }),
    ),
    text(centre.x, centre.y - height / 2 - margin - size / 2, name, size, { fill: paint, isBold: true }),
  ];
}

/** Straight across a half that is drawn as a block, and from switch to switch where the halves are interleaved. */
function inside(layout: Layout, { first, last }: Subnetwork, track: Path, isInterleaved: boolean): Point[] {
  const inner = isInterleaved ? range(last).slice(first + 1) : [];
  const stops = inner.map(
    (section) => switchBox(layout, section, layout.entered[section][track[section]]).centre,
  );
  if (!isTextbook(layout))
    return [lanePoint(layout, first + 1, track[first + 1]), ...stops, lanePoint(layout, last, track[last])];
  return [
    ...leadIn(layout, first + 1, track[first + 1]),
    ...stops,
    ...leadOut(layout, last - 1, track[last]),
  ];
}

/** A message's way through the sub-network: known in the outer stages, and only its side known between them. */
function crossing(layout: Layout, subnetwork: Subnetwork, link: Link, progress: number): Shape[] {
  const { track } = layout.diagram.messages[link.message];
  const outer = [subnetwork.first, subnetwork.last].flatMap(
    (section) => trackWire(layout, track, section) ?? [],
  );
  const half = halvesOf(layout, subnetwork)[link.side];
  const corners = inside(layout, subnetwork, track, half !== undefined && !isInOnePiece(half));
  // A link made at an output switch is followed backwards, from the output.
  const between = through(link.via === 'output' ? corners.reverse() : corners);
  const width = Math.max(layout.wireWidth * 1.4, 1.4 * layout.pixel);
  return [
    stroked(outer, SIDE_PAINTS[link.side], width, { opacity: Math.min(1, progress * 2) }),
    stroked([leadingPart(between, progress)], SIDE_PAINTS[link.side], width * 0.55, { isDashed: true }),
  ];
}

/** In the register drawing, an arc outside the row of tokens joins two bits that share a switch. */
function tie(layout: Layout, { first, last }: Subnetwork, pair: Link[], end: Link['via']): Curve {
  const [boundary, outward] = end === 'output' ? [last + 1, 1] : [first, -1];
  const offsets = pair.map(({ message }) =>
    layout.offset(boundary, layout.diagram.messages[message].track[boundary]),
  );
  // Its feet stand on the tokens' inner corners, clear of the position numbers.
  const inward =
    Math.sign(offsets[1] - offsets[0]) * Math.min(layout.token.width, layout.token.height) * 0.36;
  const [start, finish] = [offsets[0] + inward, offsets[1] - inward];
  const foot = layout.boundaries[boundary] + (outward * layout.token.along) / 2;
  const crown = foot + outward * Math.min(17.5, 6 + Math.abs(finish - start) * 0.12);
  return {
    from: layout.point(foot, start),
    segments: [
      { control: layout.point(crown, start), to: layout.point(crown, (start + finish) / 2) },
      { control: layout.point(crown, finish), to: layout.point(foot, finish) },
    ],
  };
}

function ties(
  layout: Layout,
  subnetwork: Subnetwork,
  links: Link[],
  isRing: boolean,
  progress: number,
): Shape[] {
  const arcs = links.slice(1).map((link, index) => tie(layout, subnetwork, [links[index], link], link.via));
  if (isRing) arcs.push(tie(layout, subnetwork, [links[links.length - 1], links[0]], 'input'));
  const growing = arcs.splice(-1).map((curve) => leadingPart(curve, Math.min(1, progress * 2)));
  return [
    stroked(arcs, 'accent', layout.wireWidth * 0.6, { opacity: 0.6 }),
    stroked(growing, 'accent', 2.5 * layout.pixel),
  ];
}

/** The sub-network in hand, with its halves and the chain so far. The newest link grows with `progress`. */
export function chainShapes(layout: Layout, { colouring, chain, settled }: Step, progress: number): Shape[] {
  const { colourings = [], subnetworks = [] } = layout.diagram;
  if (colouring === undefined || !chain) return [];
  const subnetwork = subnetworks[colourings[colouring].subnetwork];
  const { links: all, isCycle } = colourings[colouring].chains[chain.index];
  const links = all.slice(0, chain.links);
  const shapes = [
    ...halvesOf(layout, subnetwork).flatMap((half, side) => (half ? halfShapes(layout, half, side) : [])),
    ...links.flatMap((link, index) =>
      crossing(layout, subnetwork, link, index === links.length - 1 && !chain.isClosed ? progress : 1),
    ),
  ];
  if (isTextbook(layout)) return shapes;
  return [
    ...shapes,
    ...[subnetwork.first, subnetwork.last].flatMap((section) =>
      knobs(layout, section, shownStates(stageAt(layout, section), settled)),
    ),
    ...ties(layout, subnetwork, links, chain.isClosed && isCycle, progress),
  ];
}

/** The messages that the solver is working on. */
export function chainedMessages({ diagram }: Layout, { colouring, chain }: Step): number[] | undefined {
  if (colouring === undefined || !chain) return undefined;
  return diagram.colourings?.[colouring].chains.flatMap(({ links }) => links.map(({ message }) => message));
}
