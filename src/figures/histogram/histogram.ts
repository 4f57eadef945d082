import { scaleLinear } from 'd3-scale';
import { across, dot, down, note, rectangle, stroked, text } from '../../drawing/marks.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import { gutterFor } from '../bits/bits.ts';
import type { Area } from '../data.ts';
import { type Drawing, type FigureKind, frameOf, oneTable, TITLE_HEIGHT, titleIn } from '../kind.ts';
import type { HistogramPanel } from './data.ts';

const HANDLE_RADIUS = 11;

function drawHistogram(
  { title, across: axis, counts, boundaries, current, names, underBits }: HistogramPanel,
  area: Area,
): Drawing {
  const left = area.left + (underBits ? gutterFor(underBits.names, area) : 46);
  const right = area.left + area.width - (underBits ? 0 : HANDLE_RADIUS);
  const [top, bottom] = [
    area.top + TITLE_HEIGHT + (names ? HANDLE_RADIUS : 2 * HANDLE_RADIUS),
    area.top + area.height - 32,
  ];
  const x = scaleLinear([0, counts.length], underBits?.startsAt === 'right' ? [right, left] : [left, right]);
  const y = scaleLinear([0, Math.max(...counts)], [bottom, top + 4]).nice();
  const ticks = y.ticks(3).filter(Number.isInteger);
  const highest = names ? Infinity : Math.max(0, ...boundaries.map(({ now }) => now));
  const gap = Math.max(-1, Math.min(1, (x(1) - x(0)) / 8));
  const handleAt = (place: number) => ({ x: x(place), y: top - HANDLE_RADIUS });
  const numbered = counts
    .map((_, index): [number, string] => [index + 1, String(index + 1)])
    .filter(([bar]) => bar === 1 || bar % 8 === 0);
  const frame = [
    titleIn(area, title),
    stroked(
      ticks.map((tick) => across(y(tick), left, right)),
      'ghost',
    ),
    ...ticks.map((tick) => note(left - 6, y(tick), withCommas(tick), 'end', 11)),
    ...(names ?? numbered).map(([bar, name]) => note(x(bar - 0.5), bottom + 10, name, 'middle', 11)),
    note((left + right) / 2, bottom + 25, axis, 'middle', 11),
    ...counts.flatMap((count, index) =>
      count > 0
        ? rectangle(x(index) + gap, y(count), x(index + 1) - gap, bottom, {
            fill: index < highest ? 'accent' : 'edge',
            radius: 1,
          })
        : [],
    ),
    ...boundaries.flatMap(({ now }) => [
      stroked([down(x(now), top, bottom)], 'ink', 2),
      dot(handleAt(now), HANDLE_RADIUS + 1, 'ink'),
      text(x(now), top - HANDLE_RADIUS, String(now), 11.5, { fill: 'paper', isBold: true }),
    ]),
  ];
  return {
    still(moment) {
      const bar = frameOf(current, moment);
      return bar === undefined
        ? frame
        : [...frame, dot({ x: x(bar - 0.5), y: y(counts[bar - 1]) - 7 }, 5, 'side-b')];
    },
    sliders: boundaries.map((sliding) => ({ sliding, centre: handleAt(sliding.now), placeAt: x.invert })),
  };
}

function tableRows(panel: HistogramPanel): string[][] {
  return [
    [panel.across, 'Count'],
    ...panel.counts.flatMap((count, index) => (count > 0 ? [[String(index + 1), String(count)]] : [])),
  ];
}

export const histogramKind: FigureKind<HistogramPanel> = {
  draw: drawHistogram,
  tables: oneTable(tableRows),
};
