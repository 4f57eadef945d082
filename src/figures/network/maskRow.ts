import { cellShapes, type Strip } from '../../drawing/bitRow.ts';
import { around } from '../../drawing/marks.ts';
import {
  type Box,
  CHARACTER_WIDTH,
  leadingPart,
  line,
  type Point,
  type Shape,
} from '../../drawing/shapes.ts';
import { range } from '../../engine/bits/word.ts';
import type { MaskSection, StageSection, Step } from './data.ts';
import { alongSection, gutterLabel, type Layout } from './layout.ts';
import { shapeAt } from './register/wiring.ts';
import { statesOfSwaps } from './states.ts';
import { switchBox, switchMarks } from './switches.ts';
import { MASK_CELL_SHARE, MASK_COUNT_SHARE } from './wiring.ts';

export function maskCell(layout: Layout, section: number, position: number): Box {
  const centre = layout.point(
    alongSection(layout, section, MASK_CELL_SHARE),
    layout.offset(section, position),
  );
  const along = Math.min(26, layout.token.along * 0.9);
  return {
    kind: 'box',
    centre,
    ...layout.extent(along, Math.min(layout.pitch * 0.92, 44)),
    radius: along * 0.08,
  };
}

function countPoint(layout: Layout, section: number, position: number): Point {
  return layout.point(alongSection(layout, section, MASK_COUNT_SHARE), layout.offset(section, position));
}

/** A prefix count on its lane, with enough paper behind it to hide the wire. */
function countBadge(layout: Layout, section: number, position: number, isLit: boolean): Shape[] {
  const { counts } = layout.diagram.sections[section] as MaskSection;
  const text = String(counts[position]);
  const digits = String(counts[counts.length - 1]).length;
  const room = layout.pitch * 0.9;
  const size = Math.min(14, layout.flow === 'down' ? room / (digits * CHARACTER_WIDTH) : room);
  const centre = countPoint(layout, section, position);
  const width = Math.min(
    size * (digits * CHARACTER_WIDTH + 0.8),
    layout.flow === 'down' ? layout.pitch : Infinity,
  );
  const height = Math.min(size * 1.35, layout.flow === 'down' ? Infinity : layout.pitch);
  const box: Box = {
    kind: 'box',
    centre,
    width,
    height,
    radius: size * 0.3,
    fill: isLit ? 'accent' : 'paper',
  };
  if (!layout.isLegible(size)) return isLit ? [box] : [];
  return [
    box,
    { kind: 'label', at: centre, text, size, fill: isLit ? 'paper' : 'ink', isMono: true, isBold: isLit },
  ];
}

export function maskRow(layout: Layout, { mask }: MaskSection, section: number): Shape[] {
  return range(mask.length).flatMap((position) => {
    const cell = maskCell(layout, section, position);
    const strip: Strip = {
      right: 0,
      middle: 0,
      pitch: layout.pitch,
      height: cell.height,
      magnification: layout.magnification,
      box: { ...cell, strokeWidth: layout.wireWidth * 0.4 },
      fontSize: Math.min(cell.height * 0.8, cell.width * 1.1, 16),
    };
    return [
      ...cellShapes(strip, cell.centre, { text: String(mask[position]) }, 'mask'),
      ...countBadge(layout, section, position, false),
    ];
  });
}

/** A frame round one block of switches, named by the circuit that sets them. */
function blockFrame(layout: Layout, section: number, block: number, turns: number): [Box, ...Shape[]] {
  const { pixel, pitch } = layout;
  const { distance } = shapeAt(layout, section);
  const reach = Math.min(4, pitch * 0.15);
  const ends = [0, distance - 1].map((index) => switchBox(layout, section, block * distance + index));
  const { centre, width, height } = around(ends, reach);
  const size = { width, height };
  const frame: Box = {
    kind: 'box',
    centre,
    ...size,
    radius: reach + (ends[0].radius ?? 0),
    stroke: 'accent',
    strokeWidth: Math.min(2 * pixel, pitch * 0.15),
  };

  const fontSize = 12 * Math.max(pixel, 0.4);
  const room = 2 * distance * pitch;
  const fits = (text: string) =>
    (layout.flow === 'down'
      ? (text.length + 1) * fontSize * CHARACTER_WIDTH
      : size.height + 1.5 * fontSize) <= room;
  const text = [`LROTC(${distance}, ${turns})`, String(turns)].find(fits);
  if (!text) return [frame];
  const at = { x: centre.x, y: centre.y + size.height / 2 + fontSize * 0.85 };
  return [
    frame,
    {
      kind: 'box',
      centre: at,
      width: (text.length + 0.6) * fontSize * CHARACTER_WIDTH,
      height: fontSize * 1.3,
      radius: 3 * pixel,
      fill: 'paper',
    },
    { kind: 'label', at, text, size: fontSize, fill: 'accent', isMono: true, isBold: true },
  ];
}

function nearEdge({ centre, width, height }: Box, { flow }: Layout, isBeforeIt: boolean): Point {
  const side = isBeforeIt ? -0.5 : 0.5;
  return flow === 'down'
    ? { ...centre, y: centre.y + side * height }
    : { ...centre, x: centre.x + side * width };
}

/** Each block's count travels to it, and its controls turn once for each one counted. */
export function decoding(layout: Layout, step: Step, progress: number): Shape[] {
  const { sections, width } = layout.diagram;
  const maskSection = sections.findIndex((section) => section.type === 'mask');
  if (step.isCounting)
    return range(Math.ceil(progress * width)).flatMap((position) =>
      countBadge(layout, maskSection, position, true),
    );
  if (!step.turning || step.section === undefined) return [];

  const { section, turning } = step;
  const stage = sections[section] as StageSection;
  const feeds: Shape[] = [];
  const blocks = (stage.decoder ?? []).flatMap(({ tap, turns }, block) => {
    const framed = blockFrame(layout, section, block, turns);
    const feed = leadingPart(
      line(countPoint(layout, maskSection, tap), nearEdge(framed[0], layout, section > maskSection)),
      Math.min(1, progress * 4),
    );
    feeds.push({
      kind: 'lines',
      curves: [feed],
      stroke: 'accent',
      strokeWidth: layout.wireWidth * 0.7,
      isDashed: true,
    });
    return [...framed, ...countBadge(layout, maskSection, tap, true)];
  });
  const controls = turning[Math.min(turning.length - 1, Math.floor(progress * turning.length))];
  return [...feeds, ...blocks, ...switchMarks(layout, section, statesOfSwaps(controls), 'accent')];
}

/** The names of the sections that only a mask instruction has. */
export function maskHeadings(layout: Layout): Shape[] {
  const caption = (section: number, share: number, text: string, lineOffset = 0) =>
    gutterLabel(layout, alongSection(layout, section, share), lineOffset, text, 11.5);
  const stagger = layout.flow === 'across' ? 8 : 0;
  return layout.diagram.sections.flatMap((section, index): Shape[] => {
    if (section.type !== 'mask')
      return section.type === 'transfer' ? [caption(index, 0.5, section.title)] : [];
    return [
      { ...caption(index, MASK_CELL_SHARE, 'Mask', -stagger), fill: 'ink', isBold: true },
      caption(index, MASK_COUNT_SHARE, layout.gutter > 100 ? 'Ones so far' : 'Count', stagger),
    ];
  });
}
