import { dot, down, note, rectangle, sizeToFit, stroked, text } from '../../drawing/marks.ts';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import type { Shape } from '../../drawing/shapes.ts';
import type { Area, Moment, Rectangle } from '../data.ts';
import { type Drawing, type FigureKind, frameOf, oneTable, TITLE_HEIGHT, titleIn } from '../kind.ts';
import type { Chip, IssuePanel } from './data.ts';

const NARROWEST_CHIP = 128;
const [CHIP_PITCH, UNIT_PITCH, BETWEEN] = [30, 74, 26];
/** Of a step, the part in which chips slide. A wrong guess bounces in the rest. */
const SLIDE = 0.6;

function between(from: Rectangle, to: Rectangle, share: number): Rectangle {
  const at = (key: keyof Rectangle) => from[key] + (to[key] - from[key]) * share;
  return { left: at('left'), top: at('top'), width: at('width'), height: at('height') };
}

const boxIn = (
  { left, top, width, height }: Rectangle,
  inset: number,
  style: Parameters<typeof rectangle>[4],
) =>
  rectangle(left + inset, top + inset, left + width - inset, top + height - inset, { radius: 5, ...style });

function chipShapes({ text: words, hue, result, fails }: Chip, place: Rectangle, hasLanded = false): Shape[] {
  const { fill, wire } = originColours(hue);
  const lines =
    hasLanded && result !== undefined && place.height > 34
      ? [words, `${fails ? '≠' : '='} ${result}`]
      : [words];
  return [
    boxIn(place, 3, {
      fill,
      stroke: hasLanded && fails ? 'danger' : wire,
      strokeWidth: hasLanded && fails ? 3 : 1,
    }),
    ...lines.map((own, index) =>
      text(
        place.left + place.width / 2,
        place.top + (place.height * (index + 1)) / (lines.length + 1),
        own,
        sizeToFit(own, place.width - 12, Math.min(14, place.height * 0.45)),
        { fill: TOKEN_INK, isMono: true, isBold: index > 0 },
      ),
    ),
  ];
}

/** The carry runs to the lane's left wall, and comes part of the way back. */
function bounce({ left, top, width, height }: Rectangle, share: number): Shape[] {
  const distance = share < 0.7 ? 1 - share / 0.7 : (share - 0.7) * 0.3;
  return [
    stroked([down(left, top - 4, top + height + 4)], 'danger', 5),
    dot({ x: left + 8 + distance * (width - 16), y: top + height - 4 }, 7, 'danger'),
  ];
}

function drawIssue({ title, frames }: IssuePanel, area: Area): Drawing {
  const { length: units } = frames[0].units;
  const unitPitch = Math.min(UNIT_PITCH, (area.height * 0.5) / units);
  const room = area.height - TITLE_HEIGHT - BETWEEN - units * unitPitch;
  const columns = Math.max(3, Math.floor(area.width / NARROWEST_CHIP));
  const rows = Math.max(
    1,
    Math.min(
      Math.floor(room / CHIP_PITCH),
      Math.ceil(Math.max(...frames.map(({ waiting }) => waiting.length)) / columns),
    ),
  );
  const gutter = Math.min(84, area.width * 0.2);
  const unitsTop = area.top + TITLE_HEIGHT + (rows * CHIP_PITCH + room) / 2 + BETWEEN;
  const seatOf = (index: number): Rectangle => {
    const seat = Math.min(index, rows * columns - 1);
    return {
      left: area.left + ((seat % columns) * area.width) / columns,
      top: area.top + TITLE_HEIGHT + Math.floor(seat / columns) * CHIP_PITCH,
      width: area.width / columns,
      height: CHIP_PITCH,
    };
  };
  const laneOf = (unit: number, lane: number, lanes: number): Rectangle => {
    const width = (area.width - gutter) / lanes;
    return {
      left: area.left + area.width - (lane + 1) * width,
      top: unitsTop + unit * unitPitch,
      width,
      height: unitPitch * 0.84,
    };
  };
  return {
    still(moment) {
      const { waiting, units: own } = frameOf(frames, moment);
      const issued = own.flatMap(({ chips }) => chips.map(({ id }) => id));
      const seats = waiting
        .slice(0, rows * columns)
        .flatMap((chip, index) =>
          issued.includes(chip.id)
            ? boxIn(seatOf(index), 3, { stroke: 'edge', isDashed: true })
            : chipShapes(chip, seatOf(index)),
        );
      const hidden = waiting.length - rows * columns;
      return [
        titleIn(area, hidden > 0 ? `${title} (${hidden} more waiting)` : title),
        ...seats,
        ...own.flatMap(({ name, lanes }, unit) => [
          note(
            area.left + gutter - 8,
            unitsTop + (unit + 0.42) * unitPitch,
            name,
            'end',
            Math.min(13, gutter / 6),
          ),
          ...Array.from({ length: lanes }, (_, lane) =>
            boxIn(laneOf(unit, lane, lanes), 0, {
              fill: 'sunken',
              stroke: unit < own.length - 1 ? 'ink' : 'ghost',
              strokeWidth: 1.5,
              radius: 2,
            }),
          ),
        ]),
      ];
    },
    moving(moment, progress) {
      const { waiting, units: own } = frameOf(frames, moment);
      const slid = Math.min(1, progress / SLIDE);
      return own.flatMap(({ chips, lanes }, unit) =>
        chips.flatMap((chip, lane) => {
          const [from, to] = [
            seatOf(waiting.findIndex(({ id }) => id === chip.id)),
            laneOf(unit, lane, lanes),
          ];
          return [
            ...chipShapes(chip, between(from, to, slid), slid === 1),
            ...(chip.fails && slid === 1 ? bounce(to, (progress - SLIDE) / (1 - SLIDE)) : []),
          ];
        }),
      );
    },
  };
}

function tableRows(panel: IssuePanel, moment: Moment): string[][] {
  const { waiting, units } = frameOf(panel.frames, moment);
  return [
    ['Where', 'Operations'],
    ...[{ name: 'Window', chips: waiting }, ...units].map(({ name, chips }) => [
      name,
      chips.map(({ text }) => text).join('; '),
    ]),
  ];
}

export const issueKind: FigureKind<IssuePanel> = {
  draw: drawIssue,
  tables: oneTable(tableRows),
};
