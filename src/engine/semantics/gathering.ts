import { fromLanes, range } from '../bits/word.ts';
import type { Operation } from '../machine/operation.ts';
import type { LaneMeaning } from '../subwords/meaning.ts';
import type { LaneType } from './resizing.ts';

/**
 * The inner loop of operations on vectors whose lanes are whole bytes. Taking a bigint apart with shifts is slow,
 * so the sources are laid in a buffer, and each lane is read from there.
 */

/** Room for four 128-bit registers' worth of memory. */
const WORD_BYTES = 64;
const MAX_SOURCES = 6;
const RESULT = MAX_SOURCES * WORD_BYTES;
/** Bytes that are never written. */
const ZEROS = RESULT + WORD_BYTES + 8;
const bytes = new Uint8Array(ZEROS + 8);
const view = new DataView(bytes.buffer);

export type LanePlace = [source: number, lane: number];

function layOut(source: number, word: bigint, length: number): void {
  const start = source * WORD_BYTES;
  let rest = word;
  view.setBigUint64(start, rest, true);
  for (let at = 8; at < length; at += 8) {
    rest >>= 64n;
    view.setBigUint64(start + at, rest, true);
  }
}

function resultOf(length: number): bigint {
  bytes.fill(0, RESULT + length, RESULT + 8);
  let at = (length - 1) & ~7;
  let word = view.getBigUint64(RESULT + at, true);
  for (at -= 8; at >= 0; at -= 8) word = (word << 64n) | view.getBigUint64(RESULT + at, true);
  return word;
}

const READERS: Record<string, (at: number) => bigint> = {
  unsigned8: (at) => BigInt(view.getUint8(at)),
  unsigned16: (at) => BigInt(view.getUint16(at, true)),
  unsigned32: (at) => BigInt(view.getUint32(at, true)),
  unsigned64: (at) => view.getBigUint64(at, true),
  signed8: (at) => BigInt(view.getInt8(at)),
  signed16: (at) => BigInt(view.getInt16(at, true)),
  signed32: (at) => BigInt(view.getInt32(at, true)),
  signed64: (at) => view.getBigInt64(at, true),
};

/** For each source, how many of its bytes the places reach. */
function lengthsOf(places: LanePlace[], bitsOf: (source: number) => number): number[] {
  const lengths = new Array<number>(MAX_SOURCES).fill(0);
  for (const [source, lane] of places)
    lengths[source] = Math.max(lengths[source], ((lane + 1) * bitsOf(source)) / 8);
  return lengths;
}

/** Result lane `i` is `work` of the numbers in the lanes that `feeds[i]` lists. */
export function gathering(
  sources: LaneType[],
  resultBits: number,
  feeds: LanePlace[][],
  work: (...numbers: bigint[]) => bigint,
): Operation['compute'] {
  const lengths = lengthsOf(feeds.flat(), (source) => sources[source].bits);
  const readers = sources.map(({ sign, bits }) => READERS[sign + bits]);
  const lanes = feeds.map((places) =>
    places.map(([source, lane]) => ({
      read: readers[source],
      at: source * WORD_BYTES + (lane * sources[source].bits) / 8,
    })),
  );

  /** Spreading an array costs more than a lane's sum does, so the usual counts are spelt out. */
  function workOut(places: (typeof lanes)[number]): bigint {
    const [a, b, c] = [places[0], places[1], places[2]];
    if (places.length === 1) return work(a.read(a.at));
    if (places.length === 2) return work(a.read(a.at), b.read(b.at));
    if (places.length === 3) return work(a.read(a.at), b.read(b.at), c.read(c.at));
    return work(...places.map(({ read, at }) => read(at)));
  }

  const size = resultBits / 8;
  return (...words) => {
    for (let source = 0; source < sources.length; source++) layOut(source, words[source], lengths[source]);
    if (lanes.length === 1) return BigInt.asUintN(resultBits, workOut(lanes[0]));
    // Each lane is written as 64 bits, and the next lane overwrites the excess.
    for (let lane = 0; lane < lanes.length; lane++)
      view.setBigUint64(RESULT + lane * size, workOut(lanes[lane]), true);
    return resultOf(lanes.length * size);
  };
}

/** Result lane `i` is a copy of the lane that `picks[i]` names, or 0. Sources and result may differ in length. */
function copying(laneBits: number, picks: (LanePlace | undefined)[]): Operation['compute'] {
  const size = laneBits / 8;
  const lengths = lengthsOf(
    picks.filter((pick) => pick !== undefined),
    () => laneBits,
  );
  const from = picks.flatMap((pick) =>
    range(size).map((byte) => (pick ? pick[0] * WORD_BYTES + pick[1] * size + byte : ZEROS)),
  );
  return (...words) => {
    for (let source = 0; source < words.length; source++) layOut(source, words[source], lengths[source]);
    for (let at = 0; at < from.length; at++) bytes[RESULT + at] = bytes[from[at]];
    return resultOf(from.length);
  };
}

/**
 * The last source holds `count` byte indices into the 16-byte tables before it. An index past their end gives 0,
 * or with `keeps` the byte of an extra first source.
 */
export function lookingUp(count: number, tables: number, keeps: boolean): Operation['compute'] {
  const firstTable = keeps ? 1 : 0;
  const indices = (firstTable + tables) * WORD_BYTES;
  return (...words) => {
    for (let source = 0; source < words.length; source++) layOut(source, words[source], 16);
    for (let at = 0; at < count; at++) {
      const index = bytes[indices + at];
      const table = index >> 4;
      if (table < tables) bytes[RESULT + at] = bytes[(firstTable + table) * WORD_BYTES + (index & 15)];
      else bytes[RESULT + at] = keeps ? bytes[at] : 0;
    }
    return resultOf(count);
  };
}

/** The meaning of a permutation whose control holds, in each lane, the number of the lane to copy there. */
export function byIndices(laneBits: number): LaneMeaning {
  return { job: 'permute', laneBits, control: ({ picks }) => fromLanes(picks.map(BigInt), laneBits) };
}

/** An operation that fills `count` lanes with copies of lanes. */
export function picking(
  laneBits: number,
  count: number,
  pick: (lane: number) => LanePlace | undefined,
  describe: Operation['describe'],
  meaning?: Omit<LaneMeaning, 'laneBits'>,
): Operation {
  return {
    compute: copying(laneBits, range(count).map(pick)),
    flow: 'move',
    describe,
    laneSizes: () => laneBits,
    meaning: meaning && { ...meaning, laneBits },
  };
}

/**
 * The last source controls the others. Given a lane's number, and the low byte and top bit of that lane of the
 * control, `choose` names the lane to copy, counting on through the sources. A negative answer gives 0.
 */
export function choosing(
  laneBits: number,
  count: number,
  choose: (lane: number, lowByte: number, topBit: number) => number,
): Operation['compute'] {
  const size = laneBits / 8;
  return (...words) => {
    for (let source = 0; source < words.length; source++) layOut(source, words[source], count * size);
    const control = (words.length - 1) * WORD_BYTES;
    for (let lane = 0; lane < count; lane++) {
      const at = lane * size;
      const chosen = choose(lane, bytes[control + at], bytes[control + at + size - 1] >> 7);
      const from = chosen < 0 ? ZEROS : Math.floor(chosen / count) * WORD_BYTES + (chosen % count) * size;
      for (let byte = 0; byte < size; byte++) bytes[RESULT + at + byte] = bytes[from + byte];
    }
    return resultOf(count * size);
  };
}

/** The top bit of each of up to 32 lanes, side by side. */
export function topBits(laneBits: number, count: number): (word: bigint) => bigint {
  const size = laneBits / 8;
  return (word) => {
    layOut(0, word, count * size);
    let mask = 0;
    for (let lane = 0; lane < count; lane++) mask |= (bytes[(lane + 1) * size - 1] >> 7) << lane;
    return BigInt(mask >>> 0);
  };
}
