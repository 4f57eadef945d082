import { scaleLinear } from 'd3-scale';
import { across, down, note, rectangle, stroked, through } from '../../drawing/marks.ts';
import { originColours } from '../../drawing/paint.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import type { Area, Moment } from '../data.ts';
import { type Drawing, type FigureKind, frameOf, oneTable, TITLE_HEIGHT, titleIn } from '../kind.ts';
import type { SchedulePanel } from './data.ts';

const ROWS_SHARE = 0.64;
/** The view turns a page when the present has crossed this much of it. */
const PAGE_SHARE = 0.7;

function drawSchedule({ title, rows, dark, gauge, window, times }: SchedulePanel, area: Area): Drawing {
  const [left, right] = [area.left + 62, area.left + area.width - 30];
  const [top, bottom] = [area.top + TITLE_HEIGHT, area.top + area.height - 34];
  const pitch = ((bottom - top) * ROWS_SHARE) / rows.length;
  const rowsEnd = top + rows.length * pitch;
  const level = scaleLinear(
    [0, Math.max(...gauge.levels.map(([, own]) => own), ...gauge.marks.map((mark) => mark.level))],
    [bottom, rowsEnd + 16],
  );
  const viewAt = (moment: Moment) => {
    const start = Math.floor(frameOf(times, moment) / (window * PAGE_SHARE)) * window * PAGE_SHARE;
    return { start, end: start + window, x: scaleLinear([start, start + window], [left, right]).clamp(true) };
  };
  return {
    still(moment) {
      const { start, end, x } = viewAt(moment);
      const isInView = (from: number, to: number) => to > start && from < end;
      const spans = rows.flatMap(({ name, spans: own }, row) => {
        const y = top + (row + 0.5) * pitch;
        const boxes = own
          .filter(({ from, to }) => isInView(from, to))
          .map(({ from, to, hue, isWaiting }) => {
            const [half, { fill, wire }] = [
              Math.min(pitch, 56) * (isWaiting ? 0.14 : 0.38),
              originColours(hue),
            ];
            return rectangle(x(from), y - half, x(to), y + half, { fill: isWaiting ? fill : wire });
          });
        return [note(left - 8, y, name, 'end'), ...boxes];
      });
      const queue = gauge.levels.flatMap(([time, own], index) => {
        const until = gauge.levels[index + 1]?.[0] ?? end;
        return isInView(time, until)
          ? [
              { x: x(time), y: level(own) },
              { x: x(until), y: level(own) },
            ]
          : [];
      });
      return [
        titleIn(area, title),
        ...dark
          .filter(([from, to]) => isInView(from, to))
          .map(([from, to]) => rectangle(x(from), top, x(to), rowsEnd, { fill: 'ink', opacity: 0.14 })),
        rectangle(left, top, right, rowsEnd, { stroke: 'ghost' }),
        ...spans,
        note(left - 8, (rowsEnd + bottom) / 2, gauge.name, 'end'),
        ...gauge.marks.flatMap((mark) => [
          stroked([across(level(mark.level), left, right)], 'edge', 1, { isDashed: true }),
          note(right + 5, level(mark.level), mark.name, 'start', 11),
        ]),
        stroked([across(bottom, left, right)], 'edge'),
        stroked(queue.length > 0 ? [through(queue)] : [], 'accent', 2),
        note((left + right) / 2, bottom + 26, 'Cycle', 'middle', 11),
        ...x
          .ticks(Math.floor(area.width / 110))
          .map((tick) => note(x(tick), bottom + 11, withCommas(tick), 'middle', 11)),
      ];
    },
    moving(moment, progress) {
      const [before, now] = [frameOf(times, moment.before ?? moment), frameOf(times, moment)];
      return [
        stroked([down(viewAt(moment).x(before + (now - before) * progress), top - 3, bottom)], 'side-b', 2),
      ];
    },
  };
}

function tableRows(panel: SchedulePanel, moment: Moment): string[][] {
  const now = frameOf(panel.times, moment);
  const doing = (span?: { to: number; isWaiting?: boolean }) =>
    span ? `${span.isWaiting ? 'Stalls' : 'Runs'} until ${span.to}` : 'Idle';
  return [
    ['What', `In cycle ${now}`],
    ...panel.rows.map(({ name, spans }) => [
      name,
      doing(spans.find(({ from, to }) => from <= now && now < to)),
    ]),
    [panel.gauge.name, String(panel.gauge.levels.findLast(([time]) => time <= now)?.[1])],
  ];
}

export const scheduleKind: FigureKind<SchedulePanel> = {
  draw: drawSchedule,
  tables: oneTable(tableRows),
};
