import { note, rectangle, sizeToFit, text } from '../../drawing/marks.ts';
import type { Shape } from '../../drawing/shapes.ts';
import { switchesEntered } from '../../engine/networks/topology.ts';
import type { Table } from '../../ui/controls/data.ts';
import type { Rectangle } from '../data.ts';
import type { Diagram, StageSection, Step } from './data.ts';
import type { Layout } from './layout.ts';
import { isThere, reachOf } from './states.ts';

/** Paull's matrix of a Clos network: a row for each input switch, a column for each output switch, and in each cell the middle switches in use between them. */

const LARGEST_DRAWN = 6;

export const isClos = ({ sections: [first] }: Diagram) => first.type === 'stage' && first.role !== undefined;

export const hasDrawnMatrix = (diagram: Diagram) =>
  isClos(diagram) &&
  diagram.messages.some(({ lasts }) => lasts) &&
  (diagram.sections[0] as StageSection).switches.length <= LARGEST_DRAWN;

/** For each cell, the calls in it with their middle switches. */
function cellsOf(
  { sections, messages }: Diagram,
  settled: number,
): { middle: number; message: number }[][][] {
  const stages = sections as StageSection[];
  const entered = stages.map(switchesEntered);
  const cells = stages[0].switches.map(() =>
    stages[2].switches.map((): { middle: number; message: number }[] => []),
  );
  messages.forEach((each, message) => {
    if (!isThere(each, settled) || reachOf(each) < stages.length) return;
    const [input, middle, output] = entered.map((switches, stage) => switches[each.track[stage]]);
    cells[input][output].push({ middle, message });
  });
  return cells;
}

const middlesIn = (cell: { middle: number }[]) =>
  [...new Set(cell.map(({ middle }) => middle))].sort((one, other) => one - other);

export function matrixTable(diagram: Diagram, settled: number): Table {
  const cells = cellsOf(diagram, settled);
  const rows = cells.map((row, input) => [
    `I${input}`,
    ...row.map((cell) =>
      middlesIn(cell)
        .map((middle) => `M${middle}`)
        .join(' '),
    ),
  ]);
  return {
    caption: 'Paull’s matrix',
    rows: [['From, to', ...cells.map((_, output) => `O${output}`)], ...rows],
    monoFrom: 1,
  };
}

export function matrixShapes(
  { diagram }: Layout,
  room: Rectangle,
  { settled, messages = [], switches = [] }: Step,
): Shape[] {
  const cells = cellsOf(diagram, settled);
  const isTall = room.height > room.width;
  const [left, top] = [room.left + 24, room.top + (isTall ? 104 : 18)];
  const width = Math.min(52, (room.width - 24) / cells.length);
  const height = Math.min(40, (room.top + room.height - top - 4) / cells.length);
  const isAsked = (stage: number, index: number) =>
    switches.some((place) => place.stage === stage && place.index === index);
  const heading = (x: number, y: number, name: string, isLit: boolean) =>
    text(x, y, name, 11.5, { isBold: true, fill: isLit ? 'accent' : 'muted' });

  const drawn = cells.flatMap((row, input) =>
    row.flatMap((cell, output): Shape[] => {
      const [x, y] = [left + output * width, top + input * height];
      const isNew = cell.some(({ message }) => messages.includes(message));
      const box = rectangle(x, y, x + width, y + height, {
        stroke: 'edge',
        fill: isNew ? 'accent' : isAsked(0, input) || isAsked(2, output) ? 'sunken' : 'paper',
      });
      const middles = middlesIn(cell);
      const words =
        [middles.map((middle) => `M${middle}`).join(' '), middles.join(','), '…'].find(
          (each) => sizeToFit(each, width - 3, 13) >= 11,
        ) ?? '';
      return [
        box,
        ...(cell.length > 0
          ? [
              text(box.centre.x, box.centre.y, words, sizeToFit(words, width - 3, 13), {
                isMono: true,
                isBold: true,
                fill: isNew ? 'paper' : 'ink',
              }),
            ]
          : []),
      ];
    }),
  );
  const title = ['No middle switch may stand', 'twice in a row or a column.'].map((words, row) =>
    note(room.left + 4, room.top + 32 + 16 * row, words, 'start', 11.5),
  );
  return [
    ...(isTall
      ? [
          text(room.left + 4, room.top + 10, 'Paull’s matrix', 12.5, { anchor: 'start', isBold: true }),
          ...title,
        ]
      : []),
    ...cells.flatMap((_, index) => [
      heading(left - 13, top + (index + 0.5) * height, `I${index}`, isAsked(0, index)),
      heading(left + (index + 0.5) * width, top - 10, `O${index}`, isAsked(2, index)),
    ]),
    ...drawn,
  ];
}
