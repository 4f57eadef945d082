import { sum } from 'd3-array';
import type { Viewport } from '../../../drawing/data.ts';
import { CHARACTER_WIDTH } from '../../../drawing/shapes.ts';
import { range } from '../../../engine/bits/word.ts';
import type { Subnetwork, Switch } from '../../../engine/networks/topology.ts';
import type { Diagram, StageSection } from '../data.ts';
import type { Column, Stretch, TextbookLayout, TokenSize } from '../layout.ts';
import { callout, enteredIn, longestLabel, NARROW_SCREEN } from '../layout.ts';

const WIDEST_PITCH = 76;
const LONGEST_WIRING = 120;
const SMALLEST_TEXT = 11;
const HEADINGS = 46;
const LEGEND = 26;
const ZOOM_BUTTONS = 34;

/** Where there is room, a switch's ports move closer together, which leaves a gap for the frames of sub-networks. */
const PITCH_FOR_GAPS = 24;
const CLOSER = 0.74;

/** The outermost folded sub-network round each switch. */
function hiddenSwitches({ sections }: Diagram, folded: Subnetwork[]): Column['hiddenBy'][] {
  const hidden = sections.map((section) =>
    new Array(section.type === 'stage' ? section.switches.length : 0).fill(undefined),
  );
  for (const fold of folded)
    fold.switches.forEach((own, stage) => {
      for (const index of own) hidden[fold.first + stage][index] ??= fold;
    });
  return hidden;
}

const slotsOf = ({ inputs, outputs }: Switch) => Math.max(inputs.length, outputs.length);

/** Stacks a stage's boxes over the whole breadth, each with room for its ports. */
function stack({ switches }: StageSection, breadth: number, closeness: number) {
  const slot = breadth / sum(switches, slotsOf);
  const spacing = slot * (switches.length > 1 ? closeness : 1);
  const ports: Pick<Column, 'inputs' | 'outputs'> = { inputs: [], outputs: [] };
  let top = -breadth / 2;
  const boxes = switches.map((each) => {
    const offset = top + (slotsOf(each) * slot) / 2;
    top += slotsOf(each) * slot;
    for (const end of ['inputs', 'outputs'] as const)
      each[end].forEach((link, rank) => {
        ports[end][link] = offset + (rank - (each[end].length - 1) / 2) * spacing;
      });
    return { offset, breadth: (slotsOf(each) - 1) * spacing + Math.min(34, 0.62 * spacing) };
  });
  return { ...ports, boxes };
}

/** A crossbar's output rows lie between its input rows, so that the two never share a line. */
function interleave({ inputs, outputs, boxes: [box] }: ReturnType<typeof stack>, pitch: number) {
  return {
    inputs: inputs.map((offset) => offset - pitch / 5),
    outputs: outputs.map((offset) => offset + pitch / 5),
    boxes: [{ ...box, breadth: box.breadth + pitch / 2.5 }],
  };
}

export const isCrossbar = ({ sections: [only, ...others] }: Diagram) =>
  others.length === 0 && only.type === 'stage' && only.switches[0].inputs.length > 2;

/** The farther some wires reach sideways, the more room they need to be told apart. */
function appetiteOf(from: number[], to: number[], pitch: number): number {
  const reach = from.reduce((most, offset, link) => Math.max(most, Math.abs(offset - to[link])), 0) / pitch;
  return reach < 0.01 ? 0.12 : 0.7 + 0.35 * Math.log2(1 + reach);
}

function sizeToken(characters: number, spacing: number, room: number): TokenSize {
  const height = Math.min(26, spacing * 0.94);
  const wanted = Math.max(height * 0.58, Math.min(height * 0.92, SMALLEST_TEXT));
  const fontSize = Math.min(wanted, room / (characters * CHARACTER_WIDTH + 0.45));
  const width = Math.min(room, Math.max(height, fontSize * (characters * CHARACTER_WIDTH + 0.45)));
  return { width, height, along: width, fontSize };
}

export function addressSize(pitch: number, width: number): number {
  return width < NARROW_SCREEN ? SMALLEST_TEXT : Math.max(SMALLEST_TEXT, Math.min(15, pitch * 0.42));
}

export function layOutTextbook(
  diagram: Diagram,
  { width, height, zoom, scale }: Viewport,
  folded: Subnetwork[] = [],
): TextbookLayout {
  const { sections, lanes, addresses } = diagram;
  const maxLanes = Math.max(...lanes);
  const laneRoom = Math.max(40, height - HEADINGS - LEGEND);
  const pitch = Math.min(WIDEST_PITCH, laneRoom / maxLanes);
  const breadth = pitch * maxLanes;
  // Ports that move closer would bend the wires that go past a stage.
  const isRegular = sections.every(
    (section) => section.type === 'stage' && section.switches.every((each) => slotsOf(each) > 1),
  );
  const closeness = isRegular && pitch >= PITCH_FOR_GAPS ? CLOSER : 1;

  const stacks = sections.map((section) => {
    if (section.type !== 'stage') return undefined;
    const stacked = stack(section, breadth, closeness);
    return isCrossbar(diagram) ? interleave(stacked, pitch) : stacked;
  });
  // Between two stages a message rests at the box that it has left. Anywhere else the lanes are in their own order.
  const offsets = lanes.map((count, boundary) => {
    const [before, after] = [stacks[boundary - 1], stacks[boundary]];
    if (before && after) return before.outputs;
    const ports = before?.outputs ?? after?.inputs;
    return (
      ports?.toSorted((one, other) => one - other) ??
      range(count).map((lane) => (lane - (count - 1) / 2) * pitch)
    );
  });

  const hidden = hiddenSwitches(diagram, folded);
  const isInner = (index: number) =>
    hidden[index]?.length > 0 && hidden[index].every((fold) => fold && fold.first < index);
  const shown = range(sections.length).filter((index) => !isInner(index)).length;
  const digits = Math.max(...addresses.map(({ length }) => length));
  const margin =
    digits * CHARACTER_WIDTH * addressSize(pitch, width) +
    (width < NARROW_SCREEN ? (pitch < SMALLEST_TEXT ? 18 : 9) : 24);
  const room = Math.max(40, width - 2 * margin - ZOOM_BUTTONS);
  const share = room / (shown + 0.5);
  const characters = longestLabel(diagram);
  const token = sizeToken(characters, pitch * closeness, share * (characters > 1 ? 0.42 : 0.27));
  const stub = token.width / 2 + Math.min(5, share * 0.03);

  // Each section has parts of a fixed length, and wiring that takes its share of the rest.
  const parts = sections.map((section, index) => {
    const stacked = stacks[index];
    if (!stacked || section.type !== 'stage')
      return {
        before: section.type === 'mask' ? 3.4 * token.width : 0,
        box: 0,
        after: 0,
        wiring: section.type === 'mask' ? 0.8 : 1,
        exit: 0,
      };
    const after = isInner(index + 1) ? 0 : stub;
    if (isInner(index))
      return {
        before: 0,
        box: Math.min(34, (share * 0.7) / (sections.length - shown)),
        after,
        wiring: 0,
        exit: 0,
      };
    const isLarge = section.switches.some((each) => slotsOf(each) > 2);
    const wanted = isLarge ? Math.min(120, share * 0.4) : Math.min(58, Math.max(pitch, 16), share * 0.3);
    const exit = stacks[index + 1] ? 0 : appetiteOf(stacked.outputs, offsets[index + 1], pitch);
    const wiring = appetiteOf(offsets[index], stacked.inputs, pitch);
    // Where room is short, a resting token may cover the start of the wiring.
    const before = index > 0 && width < NARROW_SCREEN ? 0 : stub;
    return {
      before,
      box: isCrossbar(diagram) ? Math.min(breadth * 1.2, room * 0.7) : wanted,
      after,
      wiring,
      exit,
    };
  });
  const fixed = sum(parts, ({ before, box, after }) => before + box + after) + token.width;
  const appetite = sum(parts, ({ wiring, exit }) => wiring + exit);
  const unit = Math.max(0, Math.min(LONGEST_WIRING, (room - fixed) / appetite));

  let along = margin + (room - fixed - unit * appetite + token.width) / 2;
  const boundaries = [along];
  function advance(length: number): Stretch {
    along += length;
    return [along - length, along];
  }
  const columns = parts.map((part, index): Column => {
    advance(part.before);
    const [wiring, box, exit] = [part.wiring * unit, part.box, part.exit * unit].map(advance);
    boundaries.push(advance(part.after)[1]);
    return {
      wiring,
      box,
      exit,
      inputs: [],
      outputs: [],
      boxes: [],
      ...stacks[index],
      hiddenBy: hidden[index],
    };
  });

  const middle = HEADINGS + laneRoom / 2;
  const isLegible = (fontSize: number) => fontSize * zoom * scale >= SMALLEST_TEXT - 0.01;
  return {
    diagram,
    flow: 'across',
    boundaries,
    columns,
    shortestSection: share,
    pitch,
    halfBreadth: breadth / 2,
    gutter: HEADINGS,
    token,
    litToken: isLegible(token.fontSize) ? token : callout(characters, 'across', 13 / zoom),
    switchRadius: Math.min(12, pitch * 0.4),
    wireWidth: Math.min(2.8, pitch * 0.1 + 0.3, 3 / zoom),
    pixel: 1 / zoom,
    entered: enteredIn(diagram),
    offset: (boundary, lane) => offsets[boundary][lane],
    point: (x, offset) => ({ x, y: middle + offset }),
    extent: (width, height) => ({ width, height }),
    magnification: zoom * scale,
    isLegible,
  };
}
