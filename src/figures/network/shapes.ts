import { stroked } from '../../drawing/marks.ts';
import type { Paint } from '../../drawing/paint.ts';
import { originColours } from '../../drawing/paint.ts';
import type { Shape } from '../../drawing/shapes.ts';
import { faded } from '../../drawing/shapes.ts';
import { conflictShapes } from './conflict.ts';
import type { Message, NetworkTrace, Step, TracedConflict } from './data.ts';
import { slotLabels, slots } from './ends.ts';
import type { Layout, TextbookLayout } from './layout.ts';
import { alongSection, isTextbook, sectionLength, stageAt } from './layout.ts';
import { decoding, maskHeadings, maskRow } from './maskRow.ts';
import { registerHeadings } from './register/headings.ts';
import { instructionFrames, instructionLabels } from './register/instructions.ts';
import { rulers } from './register/rulers.ts';
import { knobs, spareWires, switchBars } from './register/switches.ts';
import { chainedMessages, chainShapes } from './solver.ts';
import { isThere, shownStates } from './states.ts';
import { faultMark, switchRing } from './switches.ts';
import { closedCrosspoints, skeleton } from './textbook/boxes.ts';
import { newlyBuilt } from './textbook/building.ts';
import { portLabels, textbookHeadings } from './textbook/headings.ts';
import { completedAt, frameShape, framesOf, tabShapes } from './textbook/subnetworks.ts';
import { tokenRow } from './tokens.ts';
import { messagePath, trackWires } from './wiring.ts';

const DIMMED_WIRE = 0.22;

/** In a textbook drawing with more ports, the other paths would hide the one that is followed. */
const MAX_PORTS_FOR_DIMMING = 16;

/** What is drawn besides the diagram. `lit` is the input that is followed or pointed at. */
export interface Look {
  lit?: number;
  hasFrames: boolean;
  areaWidth: number;
}

const showsOnePath = (layout: Layout, lit?: number) =>
  lit !== undefined && isTextbook(layout) && layout.diagram.width > MAX_PORTS_FOR_DIMMING;

function shownMessages(layout: Layout, settled: number, lit?: number): Message[] {
  const present = layout.diagram.messages.filter((message) => isThere(message, settled));
  return showsOnePath(layout, lit) ? present.filter(({ source }) => source === lit) : present;
}

const colourOf = ({ diagram }: Layout, { source }: Message) => originColours(diagram.bits[source].hue).wire;
const litWidth = ({ wireWidth, pixel }: Layout) => Math.max(wireWidth * 1.7, 3.5 * pixel);

function paths(layout: Layout, messages: Message[], settled: number, lit?: number): Shape[] {
  const path = (message: Message, width: number, opacity?: number) =>
    stroked(messagePath(layout, message, settled), colourOf(layout, message), width, { opacity });
  const isDimmed = (message: Message) => lit !== undefined || message.isCleared;
  // A few paths in a large network can be bold.
  const width = messages.length <= 8 ? Math.max(layout.wireWidth, 2.6 * layout.pixel) : layout.wireWidth;
  const usual = messages.flatMap((message) =>
    message.usualTrack && (lit ?? message.source) === message.source
      ? stroked(trackWires(layout, message.usualTrack), colourOf(layout, message), width * 0.6, {
          isDashed: true,
          opacity: 0.7,
        })
      : [],
  );
  return [
    ...usual,
    ...messages.map((message) => path(message, width, isDimmed(message) ? DIMMED_WIRE : undefined)),
    ...messages.filter(({ source }) => source === lit).map((message) => path(message, litWidth(layout))),
  ];
}

function band(layout: Layout, section: number, fill: Paint): Shape {
  const centre = layout.point(alongSection(layout, section, 0.5), 0);
  const extent = layout.extent(sectionLength(layout, section) - 1.5, 2 * layout.halfBreadth + 4);
  return { kind: 'box', centre, ...extent, radius: 6, fill };
}

/** What a drawing has under the coloured paths, and over them. */
interface Layers {
  under: Shape[];
  over: Shape[];
}

function registerLayers(layout: Layout, settled: number): Layers {
  const layers: Layers = { under: [], over: [] };
  layout.diagram.sections.forEach((stage, section) => {
    if (stage.type !== 'stage') return;
    const states = shownStates(stage, settled);
    layers.under.push(
      band(layout, section, stage.idle === 'subword' ? 'sunken' : 'panel'),
      stroked(spareWires(layout, section, settled), 'ghost', layout.wireWidth * 0.6),
    );
    layers.over.push(...switchBars(layout, section, states), ...knobs(layout, section, states));
  });
  return {
    under: [...layers.under, ...instructionFrames(layout)],
    over: [
      ...layers.over,
      ...rulers(layout),
      ...registerHeadings(layout, settled),
      ...instructionLabels(layout),
    ],
  };
}

function textbookLayers(layout: TextbookLayout, messages: Message[], settled: number, look: Look): Layers {
  const isBuilt = (step: number) => step <= settled;
  const frames = look.hasFrames
    ? framesOf(layout).filter(({ subnetwork }) => isBuilt(completedAt(layout, subnetwork)))
    : [];
  return {
    under: [...frames.map((frame) => frameShape(layout, frame)), ...skeleton(layout, settled, isBuilt)],
    over: [
      ...closedCrosspoints(layout, messages),
      ...frames.flatMap((frame) => tabShapes(layout, frame)),
      ...textbookHeadings(layout, settled),
      ...portLabels(layout, look.areaWidth, look.lit),
    ],
  };
}

/** All that stays still while the messages travel. */
export function stillShapes(layout: Layout, settled: number, look: Look): Shape[] {
  const { sections, conflicts, faulty = [], mistaken = [] } = layout.diagram;
  const messages = shownMessages(layout, settled, look.lit);
  const { under, over } = isTextbook(layout)
    ? textbookLayers(layout, messages, settled, look)
    : registerLayers(layout, settled);
  const isMet = (conflict: TracedConflict) =>
    stageAt(layout, conflict.stage).setAt[conflict.switch] <= settled &&
    (!showsOnePath(layout, look.lit) ||
      conflict.messages.some((index) => layout.diagram.messages[index].source === look.lit));
  return [
    ...under,
    ...paths(layout, messages, settled, look.lit),
    ...slots(layout),
    ...over,
    ...conflictShapes(layout, conflicts.filter(isMet)),
    ...sections.flatMap((section, index) => (section.type === 'mask' ? maskRow(layout, section, index) : [])),
    ...maskHeadings(layout),
    ...faulty.flatMap((place) => faultMark(layout, place)),
    ...mistaken.flatMap((place) => switchRing(layout, place, 'danger')),
  ];
}

/** A bar beside the section that the narration is about. */
function sectionMarker(layout: Layout, section: number): Shape {
  const column = stageAt(layout, section).type === 'stage' ? layout.columns?.[section] : undefined;
  const [start, end] = column?.box ?? [layout.boundaries[section] + 2, layout.boundaries[section + 1] - 2];
  const side = layout.flow === 'down' || column ? 1 : -1;
  const centre = layout.point((start + end) / 2, side * (layout.halfBreadth + 3));
  return { kind: 'box', centre, ...layout.extent(end - start, 3), radius: 1.5, fill: 'accent' };
}

function spotlightOf(layout: Layout, step: Step, lit?: number): Set<Message> | undefined {
  const { messages } = layout.diagram;
  if (lit !== undefined) return new Set(messages.filter(({ source }) => source === lit));
  const indices = step.messages ?? chainedMessages(layout, step);
  return indices && new Set(indices.map((index) => messages[index]));
}

/** The paths that a step is about. A veil over the rest, or an edge in the paper's colour, lifts them off the others. */
function pickedPaths(layout: Layout, step: Step, index: number, progress: number): Shape[] {
  if (!step.showsPaths || !step.messages) return [];
  const { boundaries, halfBreadth, diagram } = layout;
  const picked = step.messages.map((each) => diagram.messages[each]);
  const conflicts = diagram.conflicts.filter((conflict) => conflict.step === index);
  const width = litWidth(layout);
  const curves = picked.map(({ track }) => trackWires(layout, track));
  const [start, end] = [boundaries[0], boundaries[boundaries.length - 1]];
  const inner = layout.extent(end - start - layout.token.along - 2, 2 * halfBreadth);
  const veil: Shape = {
    kind: 'box',
    centre: layout.point((start + end) / 2, 0),
    ...inner,
    fill: 'paper',
    opacity: 0.6,
  };
  const lifted = [
    ...(conflicts.length > 0 ? [] : [stroked(curves.flat(), 'paper', width * 2.2)]),
    // Paths that share a link are drawn one inside the other.
    ...picked.map((message, rank) =>
      stroked(
        curves[rank],
        colourOf(layout, message),
        width * (rank === 0 && picked.length > 1 ? 1.5 : 0.85),
      ),
    ),
  ];
  return [
    ...(conflicts.length > 0 ? [veil] : []),
    ...faded(lifted, Math.min(1, 2 * progress)),
    ...slots(layout, new Set(picked.map(({ source }) => source))),
    ...conflictShapes(layout, conflicts),
  ];
}

/** All that depends on the time. */
export function movingShapes(
  layout: Layout,
  trace: NetworkTrace,
  index: number,
  progress: number,
  lit?: number,
): Shape[] {
  const [previous, step] = [trace.steps[Math.max(0, index - 1)], trace.steps[index]];
  const { isBuilding } = layout.diagram;
  const between = (from: number, to: number) => from + (to - from) * progress;
  const messages = shownMessages(layout, step.settled, lit);
  const spotlight = spotlightOf(layout, step, lit);
  const { section, back } = step;
  const tagDigit = trace.labels === 'tags' ? stageAt(layout, section ?? 0).tagDigit : undefined;
  const tokens = [
    ...(back === undefined
      ? []
      : tokenRow(layout, messages, between(previous.back ?? back, back), spotlight)),
    ...tokenRow(layout, messages, between(previous.front, step.front), spotlight, tagDigit),
  ];
  return [
    ...(isBuilding && isTextbook(layout) && step.settled < index
      ? newlyBuilt(layout, step, index, progress)
      : []),
    ...(section === undefined ? [] : [sectionMarker(layout, section)]),
    ...pickedPaths(layout, step, index, progress),
    ...chainShapes(layout, step, progress),
    ...(step.switches ?? []).flatMap((place) => switchRing(layout, place, 'accent')),
    ...decoding(layout, step, progress),
    ...slotLabels(layout, tokens),
    ...tokens,
  ];
}
