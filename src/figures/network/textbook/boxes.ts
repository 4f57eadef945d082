import { arrow, stroked, text, through } from '../../../drawing/marks.ts';
import type { Box, Curve, Shape } from '../../../drawing/shapes.ts';
import { line } from '../../../drawing/shapes.ts';
import { range } from '../../../engine/bits/word.ts';
import { FEEDS, NONE } from '../../../engine/networks/topology.ts';
import type { Message } from '../data.ts';
import type { TextbookLayout } from '../layout.ts';
import { stageAt } from '../layout.ts';
import type { ShownState } from '../states.ts';
import { shownStates } from '../states.ts';
import { isCrossbar } from './layout.ts';
import { crossbarColumn, leadIn, leadOut, polyline } from './wiring.ts';

/** A wider network has its boxes as one shape, with square corners. */
const MAX_SEPARATE_BOXES = 16;

export function boxOf({ columns, point }: TextbookLayout, section: number, index: number): Box {
  const { box, boxes } = columns[section];
  const { offset, breadth } = boxes[index];
  const width = box[1] - box[0];
  const radius = Math.min(7, width / 5, breadth / 5);
  return { kind: 'box', centre: point((box[0] + box[1]) / 2, offset), width, height: breadth, radius };
}

function outline({ centre: { x, y }, width, height }: Box): Curve {
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
    [-1, -1],
  ];
  return through(
    corners.map(([right, down]) => ({ x: x + (right * width) / 2, y: y + (down * height) / 2 })),
  );
}

/** The empty boxes of some switches of a stage. */
export function boxes(layout: TextbookLayout, section: number, indices: number[]): Shape[] {
  const { switches } = stageAt(layout, section);
  const outlines = indices
    .filter((index) => !switches[index].isWire)
    .map((index) => boxOf(layout, section, index));
  const style = { fill: 'panel', stroke: 'muted', strokeWidth: layout.wireWidth * 0.5 } as const;
  if (switches.length > MAX_SEPARATE_BOXES)
    return [{ kind: 'lines', curves: outlines.map(outline), ...style }];
  return outlines.map((box) => ({ ...box, ...style }));
}

/** The lines inside the boxes that show their settings. */
export function settingLines(
  layout: TextbookLayout,
  section: number,
  indices: number[],
  states: ShownState[],
): Curve[] {
  const { switches, setting } = stageAt(layout, section);
  const { box, inputs, outputs } = layout.columns[section];
  return indices.flatMap((index) => {
    const each = switches[index];
    const state = states[index];
    if (state === 'unset' || state === 'blocked' || isCrossbar(layout.diagram)) return [];
    return each.outputs.flatMap((output, rank) => {
      const feed = state === 'wire' ? rank : FEEDS[state][rank];
      const input = feed === undefined ? setting[output] : each.inputs[feed];
      return input === NONE
        ? []
        : line(layout.point(box[0], inputs[input]), layout.point(box[1], outputs[output]));
    });
  });
}

/** The rows and columns of a crossbar, with a crosspoint wherever an input's row meets an output's column. */
function crosspoints(layout: TextbookLayout): Shape[] {
  const [{ box, inputs, outputs }] = layout.columns;
  const lanes = range(inputs.length);
  const at = (output: number, offset: number) => layout.point(crossbarColumn(layout, output), offset);
  const last = lanes.length - 1;
  const rows = inputs.map((offset) => line(layout.point(box[0], offset), at(last, offset)));
  const columns = lanes.flatMap((output) => [
    line(at(output, inputs[0]), at(output, Math.max(inputs[last], outputs[output]))),
    line(at(output, outputs[output]), layout.point(box[1], outputs[output])),
  ]);
  const centres =
    lanes.length > MAX_SEPARATE_BOXES
      ? []
      : lanes.flatMap((output) => inputs.map((offset) => at(output, offset)));
  return [
    stroked([...rows, ...columns], 'ghost', layout.wireWidth * 0.5),
    { kind: 'dots', centres, radius: layout.wireWidth * 1.3, fill: 'paper', stroke: 'edge' },
  ];
}

/** The crosspoints that some messages close. */
export function closedCrosspoints(layout: TextbookLayout, messages: Message[]): Shape[] {
  if (!isCrossbar(layout.diagram)) return [];
  const centres = messages
    .filter(({ track }) => track.length > 1)
    .map(({ track: [from, to] }) => layout.point(crossbarColumn(layout, to), layout.columns[0].inputs[from]));
  return [{ kind: 'dots', centres, radius: layout.wireWidth * 2, fill: 'ink' }];
}

/** What stands in or on a box besides its setting: its name, a comparator's arrow, or a mark that it is not set. */
function boxMarks(layout: TextbookLayout, section: number, index: number, state: ShownState): Shape[] {
  const { role, switches } = stageAt(layout, section);
  const { centre, width, height } = boxOf(layout, section, index);
  const { larger } = switches[index];
  const size = 11.5 * layout.pixel;
  if (role) {
    const gap = (2 * layout.halfBreadth) / switches.length - height;
    const name = text(centre.x, centre.y - height / 2 - size * 0.95, role.letter + index, size, {
      isBold: true,
    });
    return gap >= size * 1.6 ? [name] : [];
  }
  if (larger !== undefined && width >= 20 * layout.pixel) {
    const reach = (larger === 1 ? 0.44 : -0.44) * height;
    const shaft = line({ ...centre, y: centre.y - reach }, { ...centre, y: centre.y + reach });
    return [stroked(arrow(shaft, Math.min(7, width / 5)), 'edge', layout.wireWidth * 0.5)];
  }
  const markSize = Math.min(18, height * 0.7, width);
  const isAsked =
    state === 'unset' &&
    !layout.diagram.isBuilding &&
    !layout.diagram.colourings &&
    layout.isLegible(markSize);
  return isAsked ? [text(centre.x, centre.y, '?', markSize, { fill: 'muted' })] : [];
}

/** The switches that are not folded away, and the links between them. `isBuilt` picks them by the step that adds them. */
export function skeleton(
  layout: TextbookLayout,
  settled: number,
  isBuilt: (step: number) => boolean,
): Shape[] {
  const { sections, isBuilding } = layout.diagram;
  const links: Curve[] = [];
  const settings: Curve[] = [];
  let fedAt: number[] = [];

  const columns = sections.flatMap((stage, section) => {
    if (stage.type !== 'stage') return [];
    const { hiddenBy } = layout.columns[section];
    const builtAt = (index: number) => (isBuilding ? stage.setAt[index] : 0);
    const feeds: number[] = [];
    stage.switches.forEach(({ inputs, outputs }, index) => {
      const fold = hiddenBy[index];
      for (const link of fold && fold.first < section ? [] : inputs) {
        const corners = leadIn(layout, section, link);
        if (isBuilt(Math.max(builtAt(index), fedAt[link] ?? 0))) links.push(polyline(corners));
        else if (isBuilt(builtAt(index))) links.push(line(corners[2], corners[3]));
      }
      for (const link of outputs) {
        feeds[link] = builtAt(index);
        if (isBuilt(builtAt(index)) && !(fold && fold.last > section))
          links.push(polyline(leadOut(layout, section, link)));
      }
    });
    fedAt = feeds;

    const states = shownStates(stage, settled);
    const shown = range(states.length).filter((index) => !hiddenBy[index] && isBuilt(builtAt(index)));
    links.push(
      ...settingLines(
        layout,
        section,
        shown.filter((index) => states[index] === 'wire'),
        states,
      ),
    );
    settings.push(
      ...settingLines(
        layout,
        section,
        shown.filter((index) => states[index] !== 'wire'),
        states,
      ),
    );
    return [
      ...boxes(layout, section, shown),
      ...shown.flatMap((index) => boxMarks(layout, section, index, states[index])),
    ];
  });

  const isDense = layout.pitch < 12 * layout.pixel;
  return [
    stroked(links, 'edge', layout.wireWidth * 0.45, { opacity: isDense ? 0.7 : undefined }),
    ...columns,
    ...(isCrossbar(layout.diagram) ? crosspoints(layout) : []),
    stroked(settings, 'muted', layout.wireWidth * 0.5),
  ];
}
