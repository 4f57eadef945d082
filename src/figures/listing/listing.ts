import { note, rectangle, text } from '../../drawing/marks.ts';
import { CHARACTER_WIDTH, type Shape } from '../../drawing/shapes.ts';
import type { Area, Moment } from '../data.ts';
import { type Drawing, type FigureKind, frameOf, oneTable, TITLE_HEIGHT, titleIn } from '../kind.ts';
import type { ListingPanel } from './data.ts';

const [MIN_PITCH, DEFAULT_PITCH, MAX_PITCH] = [14, 17, 28];
const [SMALLEST, LARGEST] = [11, 16];
const INSET = 6;

const listingHeight = ({ rows }: ListingPanel) => rows && TITLE_HEIGHT + DEFAULT_PITCH * rows;

/** A long listing runs on into further columns where there is room, and otherwise follows its marked line. */
function drawListing(
  { title, frames, actions = [], rows: preferred = 0, isOneColumn, largest = LARGEST }: ListingPanel,
  area: Area,
): Drawing {
  const versions = [...new Set(frames.map(({ lines }) => lines))];
  const max = Math.max(...versions.map(({ length }) => length));
  const longest = versions.flat().reduce((max, { length }) => Math.max(max, length), 1);
  const room = area.height - TITLE_HEIGHT;
  const fitting = Math.max(1, Math.floor(room / MIN_PITCH), preferred);
  const columns = Math.max(
    1,
    Math.min(
      isOneColumn ? 1 : Math.ceil(max / fitting),
      Math.floor(area.width / (longest * CHARACTER_WIDTH * SMALLEST + 2 * INSET)),
    ),
  );
  const isWhole = max <= fitting * columns;
  const rows = isWhole ? Math.ceil(max / columns) : Math.max(1, fitting - 1);
  const [pitch, width] = [
    Math.min((MAX_PITCH * largest) / LARGEST, room / (isWhole ? rows : fitting)),
    area.width / columns,
  ];
  const size = Math.max(
    SMALLEST,
    Math.min(largest, pitch * 0.8, (width - 2 * INSET) / (longest * CHARACTER_WIDTH)),
  );
  const letters = Math.round((width - 2 * INSET) / (size * CHARACTER_WIDTH));
  const placeOf = (slot: number) => ({
    x: area.left + Math.floor(slot / rows) * width,
    y: area.top + TITLE_HEIGHT + ((slot % rows) + 0.5) * pitch,
  });

  function lineShapes(line: string, slot: number, isMarked: boolean): Shape[] {
    const { x, y } = placeOf(slot);
    // A picture folds a run of ordinary spaces into one.
    const words = (line.length > letters ? `${line.slice(0, letters - 1)}…` : line).replace(
      / (?= )|(?<= ) /g,
      '\u00a0',
    );
    const label = text(x + INSET, y, words, size, { anchor: 'start', isMono: true, isBold: isMarked });
    return isMarked
      ? [
          rectangle(x, y - pitch / 2, x + width - 2, y + pitch / 2, {
            fill: 'accent',
            opacity: 0.16,
            radius: 3,
          }),
          label,
        ]
      : [label];
  }
  return {
    still(moment) {
      const { lines, marked, around = 0 } = frameOf(frames, moment);
      const count = rows * columns;
      const first = Math.max(0, Math.min(lines.length - count, (marked[0] ?? around) - (count >> 1)));
      const shown = lines.slice(first, first + count);
      const extent = `Lines ${first + 1} to ${first + shown.length} of ${lines.length}`;
      return [
        titleIn(area, title),
        ...shown.flatMap((line, slot) => lineShapes(line, slot, marked.includes(first + slot))),
        ...(shown.length < lines.length
          ? [note(area.left + INSET, area.top + area.height - pitch / 2, extent, 'start', 11)]
          : []),
      ];
    },
    actionTargets: (isWhole ? actions : []).flatMap((action, slot) =>
      action
        ? { centre: { x: placeOf(slot).x + width / 2, y: placeOf(slot).y }, width, height: pitch, action }
        : [],
    ),
  };
}

function tableRows(panel: ListingPanel, moment: Moment): string[][] {
  const { lines, marked } = frameOf(panel.frames, moment);
  return [
    ['Line', 'Text'],
    ...lines.map((line, index) => [`${index + 1}${marked.includes(index) ? ', marked' : ''}`, line]),
  ];
}

export const listingKind: FigureKind<ListingPanel> = {
  draw: drawListing,
  tables: oneTable(tableRows),
  height: listingHeight,
};
