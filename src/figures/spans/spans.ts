import { scaleLinear } from 'd3-scale';
import { down, note, rectangle, sizeToFit, stroked, text } from '../../drawing/marks.ts';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import { CHARACTER_WIDTH, type Shape } from '../../drawing/shapes.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import type { Area } from '../data.ts';
import { type Drawing, type FigureKind, frameOf, oneTable, TITLE_HEIGHT, titleIn } from '../kind.ts';
import type { SpansPanel, TimeSpan } from './data.ts';

const [MIN_PITCH, DEFAULT_PITCH, MAX_PITCH] = [14, 24, 70];
const AXIS_HEIGHT = 18;
const SMALLEST_TEXT = 7;

const spansHeight = ({ rows, isShort }: SpansPanel) =>
  isShort ? TITLE_HEIGHT + AXIS_HEIGHT + DEFAULT_PITCH * rows.length : undefined;

function drawSpans(
  { title, across = '', columns, length, rows, current, times, nameLength = 0 }: SpansPanel,
  area: Area,
): Drawing {
  const top = area.top + TITLE_HEIGHT + AXIS_HEIGHT;
  const room = area.height - TITLE_HEIGHT - AXIS_HEIGHT;
  const count = current ? Math.max(1, Math.min(rows.length, Math.floor(room / MIN_PITCH))) : rows.length;
  const pitch = Math.min(MAX_PITCH, room / count);
  const longest = Math.max(nameLength, across.length, ...rows.map(({ name }) => name.length));
  const size = Math.min(13, pitch * 0.8, (area.width * 0.45) / (longest * CHARACTER_WIDTH));
  const left = area.left + longest * size * CHARACTER_WIDTH + 12;
  const x = scaleLinear([0, length], [left, area.left + area.width - 8]).clamp(true);
  const yOf = (row: number) => top + (row + 0.5) * pitch;
  const bottom = top + count * pitch;

  function spanShapes({ from, to, text: words = '', hue, isHollow }: TimeSpan, row: number): Shape[] {
    const [y, half] = [yOf(row), pitch * (isHollow ? 0.3 : 0.42)];
    const gap = Math.min(1, (x(to) - x(from)) / 4);
    const style = isHollow
      ? ({ stroke: 'edge', isDashed: true } as const)
      : { fill: originColours(hue).fill, stroke: originColours(hue).wire };
    const box = rectangle(x(from) + gap, y - half, x(to) - gap, y + half, { ...style, radius: 3 });
    const fitting = sizeToFit(words, x(to) - x(from) - 5, Math.min(15, half * 1.7));
    if (words === '' || fitting < SMALLEST_TEXT / 2) return [box];
    return [
      box,
      text((x(from) + x(to)) / 2, y, words, fitting, {
        isDetail: true,
        isMono: true,
        fill: isHollow ? 'muted' : TOKEN_INK,
      }),
    ];
  }

  const ticks = columns ? [...columns.keys(), length] : x.ticks(Math.min(length, area.width / 70));
  const headings =
    columns?.map((name, column) => [column + 0.5, name] as const) ??
    ticks.map((tick) => [tick, withCommas(tick)] as const);
  const axis = [
    titleIn(area, count < rows.length ? `${title} (${count} of ${rows.length} rows)` : title),
    note(left - 12, top - AXIS_HEIGHT / 2, across, 'end', 11),
    stroked(
      ticks.map((tick) => down(x(tick), top, bottom)),
      'ghost',
    ),
    ...headings.map(([at, name]) => note(x(at), top - AXIS_HEIGHT / 2, name, 'middle', 11)),
  ];
  return {
    still(moment) {
      const lit = current ? frameOf(current, moment) : -1;
      const first = Math.max(0, Math.min(rows.length - count, lit - (count >> 1)));
      const band = rectangle(
        area.left,
        yOf(lit - first - 0.5),
        area.left + area.width,
        yOf(lit - first + 0.5),
        { fill: 'accent', opacity: 0.16, radius: 3 },
      );
      return [
        ...(rows[lit] ? [band] : []),
        ...axis,
        ...rows.slice(first, first + count).flatMap(({ name, spans }, row) => [
          text(left - 8, yOf(row), name, size, {
            anchor: 'end',
            isMono: true,
            isBold: first + row === lit,
          }),
          ...spans.flatMap((span) => spanShapes(span, row)),
        ]),
      ];
    },
    moving(moment, progress) {
      if (!times) return [];
      const [before, now] = [frameOf(times, moment.before ?? moment), frameOf(times, moment)];
      return [stroked([down(x(before + (now - before) * progress), top - 2, bottom + 2)], 'side-b', 2)];
    },
    // A list that scrolls has no fixed places.
    actionTargets: (count === rows.length ? rows : []).flatMap(({ spans }, row) =>
      spans.flatMap(({ from, to, action }) =>
        action
          ? { centre: { x: x((from + to) / 2), y: yOf(row) }, width: x(to) - x(from), height: pitch, action }
          : [],
      ),
    ),
  };
}

function tableRows(panel: SpansPanel): string[][] {
  return [
    ['Row', 'From, to'],
    ...panel.rows.map(({ name, spans }) => [
      name,
      spans
        .map(
          ({ from, to, text = '', isHollow }) =>
            `${text || (isHollow ? 'waits' : '')} ${Math.round(from)}–${Math.round(to)}`,
        )
        .join('; '),
    ]),
  ];
}

export const spansKind: FigureKind<SpansPanel> = {
  draw: drawSpans,
  tables: oneTable(tableRows),
  height: spansHeight,
};
