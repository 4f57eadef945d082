import { rectangle, text } from '../../drawing/marks.ts';
import { LETTER_WIDTH } from '../../drawing/shapes.ts';
import type { Area, Moment } from '../data.ts';
import { type Drawing, type FigureKind, frameOf, oneTable, TITLE_HEIGHT, titleIn } from '../kind.ts';
import type { BarsPanel } from './data.ts';
import { barScale } from './scale.ts';

const BAR_PITCH = 22;

const barsHeight = ({ frames }: BarsPanel) => TITLE_HEIGHT + BAR_PITCH * frames[0].length;

function drawBars(panel: BarsPanel, area: Area): Drawing {
  const { title, frames } = panel;
  const bars = frames.flat();
  const pitch = (area.height - TITLE_HEIGHT) / frames[0].length;
  const size = Math.min(13, pitch * 0.85);
  const roomFor = (texts: string[]) =>
    Math.max(...texts.map(({ length }) => length)) * size * LETTER_WIDTH + 10;
  const [names, values] = [roomFor(bars.map(({ name }) => name)), roomFor(bars.map((bar) => bar.text))];
  const length = barScale(
    bars.map(({ value }) => value),
    Math.max(20, area.width - names - values),
    panel.max,
  );
  const yOf = (index: number) => area.top + TITLE_HEIGHT + (index + 0.5) * pitch;
  const start = area.left + names;
  return {
    still: (moment) => [
      titleIn(area, title),
      ...frameOf(frames, moment).flatMap(({ name, value, text: words, isOurs }, index) => [
        text(start - 8, yOf(index), name, size, { anchor: 'end', fill: isOurs ? 'ink' : 'muted' }),
        rectangle(start, yOf(index) - pitch * 0.3, start + length(value), yOf(index) + pitch * 0.3, {
          fill: isOurs ? 'accent' : 'edge',
          radius: 2,
        }),
        text(start + length(value) + 6, yOf(index), words, size, {
          anchor: 'start',
          isBold: value > 0,
          fill: value > 0 ? 'ink' : 'muted',
        }),
      ]),
    ],
    actionTargets: frames[0].flatMap(({ action }, index) =>
      action
        ? {
            centre: { x: area.left + area.width / 2, y: yOf(index) },
            width: area.width,
            height: pitch,
            action,
          }
        : [],
    ),
  };
}

function tableRows(panel: BarsPanel, moment: Moment): string[][] {
  return [['Name', 'Value'], ...frameOf(panel.frames, moment).map(({ name, text }) => [name, text])];
}

export const barsKind: FigureKind<BarsPanel> = {
  draw: drawBars,
  tables: oneTable(tableRows),
  height: barsHeight,
};
