import { range } from '../../bits/word.ts';
import { BitloomError, inField, placeIn } from '../../errors.ts';
import { spelt } from '../../lanes/arithmetic.ts';
import { generate } from '../../lanes/pictures/generated.ts';
import { greyOf, offsetOf } from '../../lanes/pictures/picture.ts';
import type { Machine } from '../../machine/machine.ts';
import type { Board, BoardCell } from '../../sheets/boards.ts';
import { controlsFor, remembering, type TopicOf } from '../../sheets/topics.ts';
import { quoted } from '../../text/phrases.ts';
import { toPlainText } from '../../text/plain.ts';
import { type MediaSetup, TABLES } from '../setup.ts';

/** The small pieces that the media machines' panels are written with. */

export type Topic = TopicOf<MediaSetup>;
export const { textField, slider, choice } = controlsFor(TABLES);

export const ON_OR_OFF = { on: 'On', off: 'Off' };
/** The same meanings have the same colours in every panel. */
export const HUES = { old: 0.14, fetch: 0.14, work: 0.66, new: 0.42, bad: 0 };

const sunset = remembering(() => greyOf(generate('sunset')));

function greyAt(x: number, y: number): number {
  return sunset().data[offsetOf(sunset(), x, y)];
}

/** Some of the sunset, row by row. `step` shrinks it. */
export function pixelsAt(left: number, top: number, columns: number, rows: number, step = 1): Uint8Array {
  return Uint8Array.from(range(columns * rows), (at) =>
    greyAt(left + step * (at % columns), top + step * Math.floor(at / columns)),
  );
}

export const numberCell = (value: number, hue?: number): BoardCell => ({ text: spelt(value), hue });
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

export function valueIn(machine: Machine, name: string): bigint {
  return machine.read(machine.program.registers.named(name));
}

export function runOut(machine: Machine): Machine {
  while (!machine.isHalted) machine.step();
  return machine;
}

/** A field's list of whole numbers. */
export function numbersIn(
  field: string,
  text: string,
  mostOfThem: number,
  [least, most]: number[],
): number[] {
  return inField(field, () =>
    Array.from(toPlainText(text).matchAll(/[^\s,]+/g), ({ 0: word, index }, count) => {
      const place = placeIn(text, index, word.length);
      if (count >= mostOfThem) throw new BitloomError(`There is room for only ${mostOfThem} numbers.`, place);
      if (!/^-?\d+$/.test(word) || Number(word) < least || Number(word) > most)
        throw new BitloomError(
          `${quoted(word)} is not a whole number from ${spelt(least)} to ${most}.`,
          place,
        );
      return Number(word);
    }),
  );
}
