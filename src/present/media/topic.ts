import { range } from '../../engine/bits/word.ts';
import { memoizeLast } from '../../engine/cache.ts';
import { EACH_WORD, readEntries } from '../../engine/entries.ts';
import { BitloomError, inField } from '../../engine/errors.ts';
import { generate } from '../../engine/images/generated.ts';
import { greyOf, offsetOf } from '../../engine/images/picture.ts';
import type { Machine } from '../../engine/machine/machine.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import { quoted } from '../../engine/text/phrases.ts';
import { toPlainText } from '../../engine/text/plain.ts';
import type { Board, BoardCell } from '../../figures/boards/data.ts';
import { controlsFor, type TopicOf } from '../topics/topics.ts';
import { type MediaSetup, TABLES } from './setup.ts';

/** The small pieces that the media machines' panels are written with. */

export type Topic = TopicOf<MediaSetup>;
export const { textField, codeField, inputsField, slider, choice } = controlsFor(TABLES);

export const ON_OR_OFF = { on: 'On', off: 'Off' };
/** The same meanings have the same colours in every panel. */
export const HUES = { old: 0.14, fetch: 0.14, work: 0.66, new: 0.42, bad: 0 };

const sunset = memoizeLast(() => greyOf(generate('sunset')));

function greyAt(x: number, y: number): number {
  return sunset().data[offsetOf(sunset(), x, y)];
}

/** Some of the sunset, row by row. `step` shrinks it. */
export function pixelsAt(left: number, top: number, columns: number, rows: number, step = 1): Uint8Array {
  return Uint8Array.from(range(columns * rows), (at) =>
    greyAt(left + step * (at % columns), top + step * Math.floor(at / columns)),
  );
}

export const numberCell = (value: number, hue?: number): BoardCell => ({ text: formatNumber(value), hue });
export const pixelCell = (shade: number): BoardCell => ({ shade, text: String(shade) });

export function board(
  name: string,
  [left, top]: number[],
  columns: number,
  cells: Board['cells'],
  more?: Partial<Board>,
): Board {
  return { name, left, top, columns, rows: Math.ceil(cells.length / columns), cells, ...more };
}

export const blank = (length: number) => new Array<undefined>(length).fill(undefined);

export function halfwordsAt({ memory }: Machine, address: number, count: number): number[] {
  return range(count).map((index) => Number(BigInt.asIntN(16, memory.read(address + 2 * index, 2))));
}

/** A field's list of whole numbers. */
export function numbersIn(field: string, text: string, maxCount: number, [min, max]: number[]): number[] {
  return inField(field, () =>
    readEntries(toPlainText(text), EACH_WORD, (word, count) => {
      if (count >= maxCount) throw new BitloomError(`There is room for only ${maxCount} numbers.`);
      if (!/^-?\d+$/.test(word) || Number(word) < min || Number(word) > max)
        throw new BitloomError(`${quoted(word)} is not a whole number from ${formatNumber(min)} to ${max}.`);
      return Number(word);
    }),
  );
}

export function titlesOf<Id extends string>(items: Record<Id, { title: string }>): Record<Id, string> {
  const titles = Object.entries<{ title: string }>(items).map(([id, { title }]) => [id, title]);
  return Object.fromEntries(titles);
}
