import type { CellView } from '../../drawing/data.ts';
import {
  type Base,
  field,
  formatWord,
  hexDigits,
  ones,
  range,
  toBits,
  toLanes,
} from '../../engine/bits/word.ts';
import type { DataFlow } from '../../engine/machine/dataFlow.ts';
import { formatLanes } from '../../engine/machine/inputText.ts';
import { formatReadBy, type LaneFormats, WIDEST_SCALAR } from '../../engine/machine/laneFormats.ts';
import type { Executed, Location, Resolved } from '../../engine/machine/machine.ts';
import { addressName } from '../../engine/machine/memory.ts';
import type { Origins } from '../../engine/machine/origins.ts';
import type { Program } from '../../engine/machine/program.ts';
import type { LaneFormat } from '../../engine/machine/typedValues.ts';
import type { Display } from '../../engine/samples/sample.ts';
import { AUTOMATIC_LANES } from '../../engine/samples/sample.ts';
import { formatNumber, numberIn } from '../../engine/subwords/arithmetic.ts';
import { FLOAT_FORMATS, showFloat } from '../../engine/subwords/ieee.ts';
import type { Sign } from '../../engine/subwords/meaning.ts';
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
  /** Known only while lanes are automatic. */
  format?: LaneFormat;
  /** For a whole number of C. */
  sign?: Sign;
}

export function nameOf(place: Resolved): string {
  if (place.kind === 'literal')
    return place.value < 256n ? String(place.value) : formatWord(place.value, 8, 'hex');
  if (place.kind === 'register') return place.label ?? place.name;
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

const SMALLEST_IN_HEX = 0x1000n;
const CHARACTERS: Record<number, string> = { 0: '0', 9: "'\\t'", 10: "'\\n'" };

function laneText(lane: bigint, { bits, kind }: LaneFormat): string {
  if (kind === 'float') return showFloat(FLOAT_FORMATS[bits], lane);
  if (kind === 'signed' || kind === 'unsigned') return formatNumber(numberIn(lane, bits, kind));
  if (kind === 'mask' && (lane === 0n || lane === ones(bits))) return lane === 0n ? 'no' : 'yes';
  if (kind !== 'text') return hexDigits(lane, bits);
  return lane >= 32n && lane < 127n
    ? `'${String.fromCharCode(Number(lane))}'`
    : (CHARACTERS[Number(lane)] ?? String(lane));
}

/** A whole register whose type is not known: in decimal while it is small, and then in hex, as addresses and masks are. */
export function scalarText(
  value: bigint,
  width: number,
  sign: Sign = width > 8 ? 'signed' : 'unsigned',
): string {
  const signed = numberIn(value, width, sign);
  return signed > -SMALLEST_IN_HEX && signed < SMALLEST_IN_HEX
    ? formatNumber(signed)
    : formatWord(value, 8 * Math.ceil(value.toString(16).length / 2), 'hex');
}

/** What is known of the run that the words come from. */
export interface RunFacts {
  program?: Program;
  origins?: Origins;
  flow?: () => DataFlow;
  formats?: () => LaneFormats;
}

/** Writes words out as the user has chosen to see them. */
export class Formatter {
  readonly display: Display;
  readonly base: Base;
  readonly isAutomatic: boolean;
  readonly run: RunFacts;
  private readonly letterBits: LetterBit[];

  constructor(display: Display, run: RunFacts = {}) {
    this.display = display;
    this.base = display.shownAs === 'letters' ? 'hex' : display.shownAs;
    this.isAutomatic = display.lane === AUTOMATIC_LANES;
    this.run = run;
    const letters = (run.origins?.words ?? []).flatMap(({ place, letters = [] }) =>
      letters.map((name) => ({ name, size: place.width / letters.length })),
    );
    this.letterBits = letters.flatMap((letter, index) =>
      range(letter.size).map((offset) => ({ ...letter, offset, hue: index / letters.length })),
    );
  }

  /** What a place holds once `step` steps have run. */
  word(place: Resolved, value: bigint, step: number, format?: LaneFormat): Word {
    return {
      value,
      width: place.width,
      letters: this.run.origins?.at(place, step).map((origin) => this.letterBits[origin]) ?? [],
      sign: this.signOf(place),
      format: this.isAutomatic ? (format ?? this.run.formats?.().at(place, step)) : undefined,
    };
  }

  private signOf(place: Resolved): Sign | undefined {
    const { kind, bits } =
      (place.kind === 'register' && this.run.program?.source?.registers[place.index]?.format) || {};
    return bits === place.width && (kind === 'signed' || kind === 'unsigned') ? kind : undefined;
  }

  /** A source of step number `step`, in the lanes that its instruction reads it in. */
  sourceWord(executed: Executed, source: number, step: number): Word {
    const word = this.word(executed.sources[source], executed.values[source], step - 1);
    return this.isAutomatic ? { ...word, format: formatReadBy(executed, source, word.format) } : word;
  }

  /** Whether lanes are shown as the numbers that they stand for, and not in one base. */
  get showsTypes(): boolean {
    return this.isAutomatic && this.display.shownAs === 'letters';
  }

  private numbers({ value, width, format, sign }: Word, cellBits: number): string[] {
    if (cellBits === 1) return Array.from(toBits(value, width), String);
    if (this.showsTypes && format?.bits === cellBits)
      return toLanes(value, width, cellBits).map((lane) => laneText(lane, format));
    if (this.showsTypes && cellBits === width && width <= WIDEST_SCALAR)
      return [scalarText(value, width, sign)];
    return formatLanes(value, width, cellBits, this.base);
  }

  /** The size of the smallest letter in a word, if it has any. */
  letterSize({ letters }: Word): number | undefined {
    const size = Math.min(...letters.map((letter) => letter?.size ?? Infinity));
    return size === Infinity ? undefined : size;
  }

  /** A cell that holds one whole letter shows it. One that holds part of a letter keeps its colour. */
  cells(word: Word, cellBits: number): CellView[] {
    return this.numbers(word, cellBits).map((number, cell) => {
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
    const automatic = word.format?.bits ?? (word.width > WIDEST_SCALAR ? 8 : word.width);
    return Math.min(word.width, letterSize ?? (this.isAutomatic ? automatic : this.display.lane));
  }

  /** The whole word, for a sentence. */
  formatted(word: Word): string {
    const text = this.inFull(word);
    // Of a vector, the first lanes matter most, and they are on the right.
    const keepsEnd = this.isAutomatic && text.length > MAX_FORMATTED_LENGTH;
    return keepsEnd ? `… ${text.slice(-MAX_FORMATTED_LENGTH / 2).replace(/^\S* /, '')}` : shortened(text);
  }

  private inFull(word: Word): string {
    const size = this.display.shownAs === 'letters' ? this.letterSize(word) : undefined;
    if (size !== undefined && size <= word.width) {
      const texts = this.cells(word, size).map(({ text }, cell) =>
        field(word.value, cell * size, size) === 0n && !word.letters[cell * size] ? '0' : text,
      );
      return texts.reverse().join(texts.every((text) => text.length === 1) ? '' : ' ');
    }
    if (this.isAutomatic && (this.showsTypes || this.laneBits(word) < word.width))
      return this.numbers(word, this.laneBits(word)).reverse().join(' ');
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
