import { formatWord, fromBits, range, toBits } from '../../engine/bits/word.ts';
import { type Convention, rankOf } from '../../engine/permutation/convention.ts';
import { letterName, spell } from '../../engine/permutation/format.ts';
import { DONT_CARE } from '../../engine/permutation/mapping.ts';
import { capitalised } from '../../engine/text/phrases.ts';
import type { Diagram, NetworkTrace, TracedBit } from '../../figures/network/data.ts';
import type { NetworkSetup } from './setup.ts';

const PADDING_LABEL = '·';
const MAX_AUTO_LETTERS = 26;
/** In a wider word, tokens have room for their subword's name only. */
const MAX_NUMBERED_SUBWORD_BITS = 32;

export interface NamingRequest extends Pick<NetworkSetup, 'labels' | 'base' | 'subword'> {
  width: number;
  /** How many subwords are the user's; the rest are padding. */
  count: number;
  convention: Convention;
  /** Messages go by their sources' numbers, and a word's bits by letters. */
  prefersNumbers?: boolean;
  /** The user's own letters. */
  names?: string[];
  /** Present when `labels` is `value`. */
  value?: bigint;
  /** Each input's tag, if it has one; needed for `tags`. */
  tags?: (string | undefined)[];
  /** The base in which the switches read a port's number, if they do. */
  radix?: number;
}

/** What bits, positions and whole words are called, on the picture and in its sentences. */
export interface Naming extends Pick<Diagram, 'positionNames' | 'firstPosition' | 'addresses'> {
  labels: NetworkTrace['labels'];
  bits: TracedBit[];
  /** Switches are numbered from bit 0, so a user who counts from the other end is not told their numbers. */
  countsFromBitZero: boolean;
  /** Whether the positions along the picture's ends are the numbers that tags spell. */
  tagsArePositions: boolean;
  /** The subword that a bit belongs to; for single bits, and under tags, the bit itself. */
  subwordName: (bit: number) => string;
  /** A position in the user's counting. */
  position: (position: number) => string;
  /** The same, but exact to the bit where entries are subwords. */
  port: (position: number) => string;
  /** A row of inputs (−1 for a zero), as a value or as letters. */
  word: (row: readonly number[]) => string;
}

/** A port's number in the digits that the switches read. Where the ports are no power of the radix, it is in decimal. */
export function addressOf(port: number, width: number, radix = 2): string {
  const highest = (width - 1).toString(radix);
  return radix ** highest.length === width
    ? port.toString(radix).padStart(highest.length, '0')
    : String(port);
}

export function nameBits(request: NamingRequest): Naming {
  const { width, count, subword, convention, names, value, radix = 2 } = request;
  const fitsLetters = names !== undefined || (count <= MAX_AUTO_LETTERS && !request.prefersNumbers);
  const automatic = fitsLetters ? 'letters' : 'numbers';
  const labels = request.labels === 'auto' ? automatic : request.labels;
  const usesLetters = labels === 'letters' || (labels !== 'numbers' && fitsLetters);

  const unitOf = (position: number) => Math.floor(position / subword);
  const isPadding = (position: number) => unitOf(position) >= count;
  const rank = (position: number) => rankOf(unitOf(position), count, convention.order);
  const positionNames = range(width).map((at) => (isPadding(at) ? '' : String(rank(at) + convention.origin)));

  const unitLabel = (bit: number) => {
    if (isPadding(bit)) return PADDING_LABEL;
    return usesLetters ? (names?.[unitOf(bit)] ?? letterName(rank(bit))) : positionNames[bit];
  };
  const subwordName = (bit: number) => (isPadding(bit) ? `pad ${unitOf(bit) - count + 1}` : unitLabel(bit));
  const suffix = (bit: number) => (subword === 1 ? '' : `${usesLetters ? '' : '.'}${bit % subword}`);
  const ownLabel = (bit: number) => unitLabel(bit) + (isPadding(bit) ? '' : suffix(bit));

  const values = value === undefined ? undefined : toBits(value, width);
  const labelOf = (bit: number) => {
    if (values) return String(values[bit]);
    return width > MAX_NUMBERED_SUBWORD_BITS ? unitLabel(bit) : ownLabel(bit);
  };

  const tags = labels === 'tags' ? request.tags : undefined;
  const position = (at: number) => (isPadding(at) ? subwordName(at) : positionNames[at]);
  // A sentence calls a bit what its token shows. A 0 or a 1 is no name, so such a bit goes by where it entered.
  const unitName = (bit: number) =>
    tags?.[bit] ?? (values && !isPadding(bit) ? `input ${position(bit)}` : subwordName(bit));
  const nameOf = (bit: number) =>
    tags?.[bit] ?? unitName(bit) + (values && subword > 1 ? `.${bit % subword}` : suffix(bit));

  const word = (row: readonly number[]) => {
    if (tags)
      return row
        .map((bit) => tags[bit] ?? '–')
        .reverse()
        .join(' ');
    if (values) return formatWord(fromBits(row.map((bit) => values[bit] ?? 0)), width, request.base);
    const isWhole = row.every((bit, at) => bit === row[at - (at % subword)] + (at % subword));
    const shown = isWhole ? row.filter((_, at) => at % subword === 0) : row;
    const empty = (bit: number) => (usesLetters && bit !== DONT_CARE ? '0' : '–');
    return spell(shown.map((bit) => (bit < 0 ? empty(bit) : (isWhole ? unitLabel : ownLabel)(bit))));
  };

  const tagsArePositions = positionNames.every((name, at) => name === '' || name === String(at));
  const port = (at: number) => position(at) + (subword > 1 ? `.${at % subword}` : '');
  const firstAt = convention.order === 'msb' ? count * subword - 1 : 0;
  return {
    labels,
    positionNames,
    firstPosition: { name: positionNames[firstAt], position: firstAt },
    bits: range(width).map((bit) => ({
      name: nameOf(bit),
      label: labelOf(bit),

      hue: isPadding(bit) ? undefined : unitOf(bit) / count,
      value: values?.[bit],
    })),
    countsFromBitZero: convention.order === 'lsb',
    tagsArePositions,
    addresses: range(width).map((at) =>
      tagsArePositions ? addressOf(at, width, radix) : isPadding(at) ? '' : port(at),
    ),
    port,
    subwordName: unitName,
    position,
    word,
  };
}

/** For a sentence that starts with a bit's name. A letter keeps its case, since the picture may have both. */
export function leading(name: string): string {
  return name.includes(' ') ? capitalised(name) : name;
}
