import { arrow, dot, down, note, rectangle, sizeToFit, stroked, text } from '../../drawing/marks.ts';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import { CHARACTER_WIDTH, type Curve, READABLE_TEXT, type Shape } from '../../drawing/shapes.ts';
import type { Area, Moment, Rectangle } from '../data.ts';
import { type Drawing, type FigureKind, frameOf, oneTable, TITLE_HEIGHT, titleIn } from '../kind.ts';
import type { Chip, IssuePanel } from './data.ts';

const NARROWEST_CHIP = 128;
const [CHIP_PITCH, MOST_ROWS, UNIT_PITCH, BETWEEN, LINE_HEIGHT] = [40, 5, 120, 72, 13];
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

/** Breaks a text between its words. What still does not fit is cut, and is whole in the table. */
function wrapped(words: string, letters: number, most: number): string[] {
  const lines = words.match(new RegExp(`\\S.{0,${letters - 1}}(?= |$)|\\S+`, 'g')) ?? [];
  return [...lines.slice(0, most - 1), lines.slice(most - 1).join(' ')]
    .filter(Boolean)
    .map((line) => (line.length > letters ? `${line.slice(0, letters - 1)}…` : line));
}

function chipShapes({ text: words, hue, result, fails }: Chip, place: Rectangle, hasLanded = false): Shape[] {
  const { fill, wire } = originColours(hue);
  const [room, most] = [place.width - 10, Math.max(1, Math.floor((place.height - 8) / LINE_HEIGHT))];
  const letters = Math.max(2, Math.floor(room / (CHARACTER_WIDTH * READABLE_TEXT)));
  const outcome =
    hasLanded && result !== undefined && most > 1
      ? wrapped(`${fails ? '≠' : '='} ${result}`, letters, 1)
      : [];
  const operation = wrapped(words, letters, most - outcome.length);
  const lines = [...operation, ...outcome];
  const pitch = Math.min(24, (place.height - 8) / lines.length);
  const largest = Math.max(READABLE_TEXT, Math.min(17, pitch * 0.8, place.height * 0.35));
  const size = Math.min(...lines.map((line) => sizeToFit(line, room, largest)));
  return [
    boxIn(place, 3, {
      fill,
      stroke: hasLanded && fails ? 'danger' : wire,
      strokeWidth: hasLanded && fails ? 3 : 1,
    }),
    ...lines.map((own, index) =>
      text(
        place.left + place.width / 2,
        place.top + place.height / 2 + (index - (lines.length - 1) / 2) * pitch,
        own,
        size,
        { fill: TOKEN_INK, isMono: true, isBold: index >= operation.length },
      ),
    ),
  ];
}

/** The carry runs to the lane's left boundary, and comes part of the way back. */
function bounce({ left, top, width, height }: Rectangle, share: number): Shape[] {
  const distance = share < 0.7 ? 1 - share / 0.7 : (share - 0.7) * 0.3;
  return [
    stroked([down(left, top - 4, top + height + 4)], 'danger', 5),
    dot({ x: left + 8 + distance * (width - 16), y: top + height - 4 }, 7, 'danger'),
  ];
}

/** From under a place in the window to the top of a lane. */
function wireBetween(seat: Rectangle, lane: Rectangle, turnsAt: number): Curve {
  const [from, to] = [seat, lane].map(({ left, width }) => left + width / 2);
  const middle = { x: (from + to) / 2, y: turnsAt + BETWEEN * 0.4 };
  return {
    from: { x: from, y: seat.top + seat.height - 3 },
    segments: [
      { to: { x: from, y: turnsAt } },
      { to: middle, control: { x: from, y: middle.y } },
      { to: { x: to, y: turnsAt + BETWEEN * 0.8 }, control: { x: to, y: middle.y } },
      { to: { x: to, y: lane.top - 2 } },
    ],
  };
}

function drawIssue({ title, frames }: IssuePanel, area: Area): Drawing {
  const { length: units } = frames[0].units;
  const gutter = area.width < 500 ? 46 : 72;
  const [left, across] = [area.left + gutter, area.width - gutter];
  const room = area.height - TITLE_HEIGHT - BETWEEN;
  const columns = Math.max(3, Math.floor(across / NARROWEST_CHIP));
  const needed = Math.ceil(Math.max(...frames.map(({ waiting }) => waiting.length)) / columns);
  const fitting = Math.floor((room - units * (CHIP_PITCH + 14)) / CHIP_PITCH);
  const rows = Math.max(1, Math.min(MOST_ROWS, needed, fitting));
  const unitPitch = Math.min(UNIT_PITCH, (room - rows * CHIP_PITCH) / units);
  const top = area.top + TITLE_HEIGHT + (room - rows * CHIP_PITCH - units * unitPitch) / 2;
  const windowEnd = top + rows * CHIP_PITCH;
  // The oldest stands nearest to lane 0, so that the wires of a group do not cross.
  const seatOf = (index: number): Rectangle => {
    const seat = Math.min(index, rows * columns - 1);
    return {
      left: left + across - (((seat % columns) + 1) * across) / columns,
      top: windowEnd - (Math.floor(seat / columns) + 1) * CHIP_PITCH,
      width: across / columns,
      height: CHIP_PITCH,
    };
  };
  const laneOf = (unit: number, lane: number, lanes: number): Rectangle => ({
    left: left + across - ((lane + 1) * across) / lanes,
    top: windowEnd + BETWEEN + unit * unitPitch,
    width: across / lanes,
    height: unitPitch * 0.84,
  });
  function movesAt(moment: Moment) {
    const { waiting, units: own } = frameOf(frames, moment);
    return own.flatMap(({ chips, lanes }, unit) =>
      chips.map((chip, lane) => ({
        chip,
        from: seatOf(waiting.findIndex(({ id }) => id === chip.id)),
        to: laneOf(unit, lane, lanes),
      })),
    );
  }
  return {
    still(moment) {
      const { waiting, units: own } = frameOf(frames, moment);
      const moves = movesAt(moment);
      const seats = Array.from({ length: rows * columns }, (_, index) => {
        const chip = waiting[index];
        if (!chip) return boxIn(seatOf(index), 3, { stroke: 'ghost' });
        const shapes = chipShapes(chip, seatOf(index));
        const isIssued = moves.some((move) => move.chip.id === chip.id);
        return isIssued ? [...shapes, boxIn(seatOf(index), 3, { stroke: 'ink', strokeWidth: 2 })] : shapes;
      });
      const hidden = waiting.length - rows * columns;
      return [
        titleIn(area, title),
        note(left - 6, top + CHIP_PITCH / 2, 'Waiting', 'end', gutter > 50 ? 13 : READABLE_TEXT),
        ...(hidden > 0
          ? [note(left - 6, top + CHIP_PITCH / 2 + 14, `+${hidden} more`, 'end', READABLE_TEXT)]
          : []),
        ...own.flatMap(({ name, lanes }, unit) => [
          note(
            left - 6,
            laneOf(unit, 0, 1).top + 0.42 * unitPitch,
            name,
            'end',
            gutter > 50 ? 13 : READABLE_TEXT,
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
        ...moves.map(({ chip, from, to }) =>
          stroked(arrow(wireBetween(from, to, windowEnd), 8), originColours(chip.hue).wire, 2),
        ),
        note(left + across - 3, windowEnd + 7, 'oldest', 'end', READABLE_TEXT),
        ...seats.flat(),
      ];
    },
    moving(moment, progress) {
      const slid = Math.min(1, progress / SLIDE);
      return movesAt(moment).flatMap(({ chip, from, to }) => [
        ...chipShapes(chip, between(from, to, slid), slid === 1),
        ...(chip.fails && slid === 1 ? bounce(to, (progress - SLIDE) / (1 - SLIDE)) : []),
      ]);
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
