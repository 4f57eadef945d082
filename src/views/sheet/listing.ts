import type { ListingPanel } from '../../engine/sheets/types.ts';
import { note, rectangle, text } from '../figure/marks.ts';
import { CHARACTER_WIDTH, type Shape } from '../figure/shapes.ts';
import { type Area, type Drawing, frameOf, TITLE_HEIGHT, titleIn } from './drawing.ts';

const [LEAST_PITCH, USUAL_PITCH, MOST_PITCH] = [14, 17, 28];
const [SMALLEST, LARGEST] = [9.5, 16];
const INSET = 6;

export const listingHeight = ({ rows }: ListingPanel) => rows && TITLE_HEIGHT + USUAL_PITCH * rows;

/** A long listing runs on into further columns where there is room, and otherwise follows its marked line. */
export function drawListing(
  { title, frames, presses = [], rows: wanted = 0, isOneColumn, largest = LARGEST }: ListingPanel,
  area: Area,
): Drawing {
  const versions = [...new Set(frames.map(({ lines }) => lines))];
  const most = Math.max(...versions.map(({ length }) => length));
  const longest = versions.flat().reduce((most, { length }) => Math.max(most, length), 1);
  const room = area.height - TITLE_HEIGHT;
  const fitting = Math.max(1, Math.floor(room / LEAST_PITCH), wanted);
  const columns = Math.max(
    1,
    Math.min(
      isOneColumn ? 1 : Math.ceil(most / fitting),
      Math.floor(area.width / (longest * CHARACTER_WIDTH * SMALLEST + 2 * INSET)),
    ),
  );
  const isWhole = most <= fitting * columns;
  const rows = isWhole ? Math.ceil(most / columns) : Math.max(1, fitting - 1);
  const [pitch, width] = [
    Math.min((MOST_PITCH * largest) / LARGEST, room / (isWhole ? rows : fitting)),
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
    pressables: (isWhole ? presses : []).flatMap((press, slot) =>
      press
        ? { centre: { x: placeOf(slot).x + width / 2, y: placeOf(slot).y }, width, height: pitch, press }
        : [],
    ),
  };
}
