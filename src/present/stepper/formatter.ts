import type { CellView } from '../../drawing/data.ts';
import { type Base, field, formatWord, range, toBits } from '../../engine/bits/word.ts';
import { formatLanes } from '../../engine/machine/inputText.ts';
import type { Location, Resolved } from '../../engine/machine/machine.ts';
import { addressName } from '../../engine/machine/memory.ts';
import type { Origins } from '../../engine/machine/origins.ts';
import type { Display } from '../../engine/samples/sample.ts';
import type { PlaceName } from '../../figures/instruction/data.ts';

/** One bit of a letter that the user gave a register. */
interface LetterBit {
  name: string;
  offset: number;
  size: number;
  hue: number;
}

/** A word's value, and for each bit the letter that it is a copy of. */
export interface Word {
  value: bigint;
  width: number;
  letters: (LetterBit | undefined)[];
}

export function nameOf(place: Resolved): string {
  if (place.kind === 'literal')
    return place.value < 256n ? String(place.value) : formatWord(place.value, 8, 'hex');
  if (place.kind === 'register') return place.name;
  return `[${addressName(place.address)}${place.spread ? '…' : ''}]`;
}

export function placeNameOf(place: Location): PlaceName {
  return place.kind === 'register'
    ? { register: place.name }
    : { address: place.address, width: place.width, spread: place.spread };
}

const MAX_FORMATTED_LENGTH = 64;

/** The picture has all of a vector, so a sentence needs only its start. */
export function shortened(text: string): string {
  if (text.length <= MAX_FORMATTED_LENGTH) return text;
  return `${text.slice(0, MAX_FORMATTED_LENGTH / 2).replace(/ \S*$/, '')} …`;
}

/** Writes words out as the user has chosen to see them. */
export class Formatter {
  readonly display: Display;
  readonly base: Base;
  private readonly origins?: Origins;
  private readonly letterBits: LetterBit[];

  constructor(display: Display, origins?: Origins) {
    this.display = display;
    this.base = display.shownAs === 'letters' ? 'hex' : display.shownAs;
    this.origins = origins;
    const letters = (origins?.words ?? []).flatMap(({ place, letters = [] }) =>
      letters.map((name) => ({ name, size: place.width / letters.length })),
    );
    this.letterBits = letters.flatMap((letter, index) =>
      range(letter.size).map((offset) => ({ ...letter, offset, hue: index / letters.length })),
    );
  }

  /** What a place holds once `step` steps have run. */
  word(place: Resolved, value: bigint, step: number): Word {
    return {
      value,
      width: place.width,
      letters: this.origins?.at(place, step).map((origin) => this.letterBits[origin]) ?? [],
    };
  }

  /** The size of the smallest letter in a word, if it has any. */
  letterSize({ letters }: Word): number | undefined {
    const size = Math.min(...letters.map((letter) => letter?.size ?? Infinity));
    return size === Infinity ? undefined : size;
  }

  /** A cell that holds one whole letter shows it. One that holds part of a letter keeps its colour. */
  cells(word: Word, cellBits: number): CellView[] {
    const numbers =
      cellBits === 1
        ? Array.from(toBits(word.value, word.width), String)
        : formatLanes(word.value, word.width, cellBits, this.base);
    return numbers.map((number, cell) => {
      const bits = range(cellBits).map((offset) => word.letters[cell * cellBits + offset]);
      const [first] = bits;
      if (!first || bits.some((bit) => bit?.hue !== first.hue)) return { text: number };
      const isWhole = first.size === cellBits && bits.every((bit, offset) => bit?.offset === offset);
      return { text: isWhole && this.display.shownAs === 'letters' ? first.name : number, hue: first.hue };
    });
  }

  /** Letters set their own lane width. */
  laneBits(word: Word): number {
    const letterSize = this.display.shownAs === 'letters' ? this.letterSize(word) : undefined;
    return Math.min(word.width, letterSize ?? this.display.lane);
  }

  /** The whole word, for a sentence. */
  formatted(word: Word): string {
    return shortened(this.inFull(word));
  }

  private inFull(word: Word): string {
    const size = this.display.shownAs === 'letters' ? this.letterSize(word) : undefined;
    if (size !== undefined && size <= word.width) {
      const texts = this.cells(word, size).map(({ text }, cell) =>
        field(word.value, cell * size, size) === 0n && !word.letters[cell * size] ? '0' : text,
      );
      return texts.reverse().join(texts.every((text) => text.length === 1) ? '' : ' ');
    }
    if (word.width === 1 || (this.display.shownAs === 'letters' && word.value < 10n))
      return String(word.value);
    // A long decimal says nothing of the lanes that the user is looking at.
    const isDecimal = this.base === 'signed' || this.base === 'unsigned';
    const isLong = BigInt.asIntN(word.width, word.value) !== BigInt.asIntN(40, word.value);
    if (isDecimal && isLong && word.width > 40 && this.display.lane >= 8 && this.display.lane < word.width)
      return formatLanes(word.value, word.width, this.display.lane, this.base).reverse().join(' ');
    const base = this.base === 'binary' && word.width > 16 ? 'hex' : this.base;
    return formatWord(
      word.value,
      base === 'hex' && word.value >> BigInt(word.width >> 1) === 0n ? 4 : word.width,
      base,
    );
  }
}
