import { fromLanes, range, toLanes } from '../bits/word.ts';

/**
 * Taking a bigint apart with shifts is slow, and a picture takes a million instructions. So words of up to 256
 * bits are laid in a buffer, where their lanes are plain array elements.
 */

const WORD_BYTES = 32;
/** Two sources, a result, and a word of zeros. */
const bytes = new Uint8Array(4 * WORD_BYTES);
const view = new DataView(bytes.buffer);
const [SECOND, RESULT, ZEROS] = [WORD_BYTES, 2 * WORD_BYTES, 3 * WORD_BYTES];

function writeWord(at: number, word: bigint, width: number): void {
  view.setBigUint64(at, word, true);
  if (width > 64) view.setBigUint64(at + 8, word >> 64n, true);
  if (width <= 128) return;
  view.setBigUint64(at + 16, word >> 128n, true);
  view.setBigUint64(at + 24, word >> 192n, true);
}

/** Above `width` it may hold leftovers, which a target drops. */
function result(width: number): bigint {
  let at = ((width - 1) >> 6) * 8;
  let word = view.getBigUint64(RESULT + at, true);
  for (at -= 8; at >= 0; at -= 8) word = (word << 64n) | view.getBigUint64(RESULT + at, true);
  return word;
}

type OfLanes = (a: bigint, b: bigint) => bigint;

const UNKNOWN = -1;
/** The answers for byte lanes, filled in as they are met. */
const tables = new Map<string, Int16Array>();

function onBytes(width: number, work: OfLanes, key: string): OfLanes {
  let table = tables.get(key);
  return (a, b) => {
    if (!table) {
      table = tables.get(key) ?? new Int16Array(65536).fill(UNKNOWN);
      tables.set(key, table);
    }
    writeWord(0, a, width);
    writeWord(SECOND, b, width);
    for (let at = 0; at < width / 8; at++) {
      const pair = (bytes[at] << 8) | bytes[SECOND + at];
      if (table[pair] === UNKNOWN)
        table[pair] = Number(work(BigInt(bytes[at]), BigInt(bytes[SECOND + at]))) & 0xff;
      bytes[RESULT + at] = table[pair];
    }
    return result(width);
  };
}

function onHalfwords(width: number, work: OfLanes): OfLanes {
  return (a, b) => {
    writeWord(0, a, width);
    writeWord(SECOND, b, width);
    for (let at = 0; at < width / 8; at += 2) {
      const answer = work(BigInt(view.getUint16(at, true)), BigInt(view.getUint16(SECOND + at, true)));
      view.setUint16(RESULT + at, Number(answer), true);
    }
    return result(width);
  };
}

function onWords(width: number, work: OfLanes): OfLanes {
  return (a, b) => {
    writeWord(0, a, width);
    writeWord(SECOND, b, width);
    for (let at = 0; at < width / 8; at += 4) {
      const answer = work(BigInt(view.getUint32(at, true)), BigInt(view.getUint32(SECOND + at, true)));
      view.setUint32(RESULT + at, Number(BigInt.asUintN(32, answer)), true);
    }
    return result(width);
  };
}

/** Does `work` in each lane. With a `key` that names the work, its answers for bytes are remembered. */
export function inEachLane(width: number, laneBits: number, work: OfLanes, key?: string): OfLanes {
  const fits = width <= 8 * WORD_BYTES;
  if (fits && laneBits === 8 && key) return onBytes(width, work, key);
  if (fits && laneBits === 16) return onHalfwords(width, work);
  if (fits && laneBits === 32 && width >= 128) return onWords(width, work);
  return (a, b) => {
    const seconds = toLanes(b, width, laneBits);
    return fromLanes(
      toLanes(a, width, laneBits).map((first, lane) => work(first, seconds[lane])),
      laneBits,
    );
  };
}

/** Copies lanes of one or two sources. */
export function copyingLanes(
  width: number,
  laneBits: number,
  picks: ([number, number] | undefined)[],
): (a: bigint, b?: bigint) => bigint {
  if (laneBits < 8) {
    return (a, b = 0n) => {
      const sources = [a, b].map((word) => toLanes(word, width, laneBits));
      return fromLanes(
        picks.map((pick) => (pick ? sources[pick[0]][pick[1]] : 0n)),
        laneBits,
      );
    };
  }
  const size = laneBits / 8;
  const from = picks.flatMap((pick) =>
    range(size).map((byte) => (pick ? pick[0] * WORD_BYTES + pick[1] * size + byte : ZEROS)),
  );
  return (a, b = 0n) => {
    writeWord(0, a, width);
    writeWord(SECOND, b, width);
    for (let at = 0; at < from.length; at++) bytes[RESULT + at] = bytes[from[at]];
    return result(width);
  };
}
