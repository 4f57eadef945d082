import { ones, range } from '../../bits/word.ts';
import { counted } from '../../text/phrases.ts';
import type { Expression } from '../code/ir.ts';
import { acrossSwap, groupedBy, type Move, maskOf, type Swap } from '../code/plan.ts';
import { byIndexBits, completed } from '../code/swaps.ts';
import { tableOf } from '../code/tables.ts';
import type { CodeMethod } from '../options.ts';
import type { Builder } from './builder.ts';

/** Methods that map each lane of one register by itself. Each gives the result, or nothing if it does not apply. */
export type LaneMethod = (builder: Builder, moves: Move[], source: Expression) => Expression | undefined;

/** More terms than this are slower than any other method. */
const MAX_TERMS = 24;
const MAX_PATTERNS = 4;

/** Splits moves so that within each part a group of `size` outputs has one group of inputs for its source. */
function shuffleLayers(moves: Move[], size: number, laneBits: number) {
  const layers: { picks: (number | undefined)[]; moves: Move[] }[] = [];
  for (const move of moves) {
    const [from, to] = [move.from, move.to].map((position) => Math.floor(position / size));
    let layer =
      layers.find(({ picks }) => picks[to] === from) ?? layers.find(({ picks }) => picks[to] === undefined);
    if (!layer) {
      layer = { picks: new Array(laneBits / size).fill(undefined), moves: [] };
      layers.push(layer);
    }
    layer.picks[to] = from;
    layer.moves.push(move);
  }
  return layers;
}

const targetsOf = (moves: Move[]) => maskOf(moves.map(({ to }) => to));

function cleaned(builder: Builder, value: Expression, moves: Move[]): Expression {
  return moves.length === builder.laneBits ? value : builder.and(value, targetsOf(moves));
}

/** A shift and a mask for each distance. */
const byShifts: LaneMethod = (builder, moves, source) => {
  const groups = groupedBy(moves, ({ from, to }) => to - from);
  if (groups.length > MAX_TERMS || moves.some(({ from, to }) => from >> 6 !== to >> 6)) return undefined;
  return groups.reduce<Expression | undefined>((sum, own) => {
    const term = cleaned(builder, builder.shift(source, own[0].to - own[0].from), own);
    return builder.set('w', builder.join('or', sum, term), `place ${counted(own.length, 'bit')} of each 64`);
  }, undefined);
};

/** A shuffle brings each bit to its byte or nibble, and a short shift to its place there. */
function byShuffles(size: number): LaneMethod {
  return (builder, moves, source) => {
    if (!builder.shuffleSizes().includes(size)) return undefined;
    const shiftOf = ({ from, to }: Move) => (to % size) - (from % size);
    const layers = groupedBy(moves, shiftOf).flatMap((own) => shuffleLayers(own, size, builder.laneBits));
    if (layers.length > MAX_TERMS) return undefined;
    return layers.reduce<Expression | undefined>((sum, { picks, moves: own }) => {
      const moved = builder.shift(builder.shuffle(source, picks, size), shiftOf(own[0]));
      const isWholeBytes = size === 8 && own.length === 8 * picks.filter((pick) => pick !== undefined).length;
      const term = isWholeBytes ? moved : cleaned(builder, moved, own);
      return builder.set(
        'w',
        builder.join('or', sum, term),
        `place ${counted(own.length, 'bit')} with a shuffle`,
      );
    }, undefined);
  };
}

function deltaSwap(builder: Builder, value: Expression, { distance, mask }: Swap): Expression {
  const both = mask | (mask << BigInt(distance));
  const purpose = `swap the pairs of bits ${distance} apart`;
  if (both === ones(builder.laneBits)) {
    const [up, down] = [builder.shift(builder.and(value, mask), distance), builder.shift(value, -distance)];
    return builder.set('w', builder.join('or', up, builder.and(down, mask)), purpose);
  }
  const differing = builder.and(builder.join('xor', value, builder.shift(value, -distance)), mask);
  const flips = builder.set('d', differing, `find the pairs ${distance} apart that differ`);
  return builder.set(
    'w',
    builder.join('xor', builder.join('xor', value, flips), builder.shift(flips, distance)),
    purpose,
  );
}

/** Swaps of index bits. Those that move whole bytes or nibbles are all done by one shuffle at the start. */
function bySwaps(size: number): LaneMethod {
  return (builder, moves, source) => {
    const { laneBits } = builder;
    const isInjective = new Set(moves.map(({ from }) => from)).size === moves.length;
    const all = isInjective ? byIndexBits(completed({ word: laneBits, moves })) : undefined;
    if (!all || (size < laneBits && !builder.shuffleSizes().includes(size))) return undefined;
    const swaps = all.filter(({ distance }) => distance % size !== 0);
    if (swaps.some(({ distance, mask }) => mask !== 0n && crossesWords({ distance, mask }, laneBits)))
      return undefined;

    const picks = range(laneBits / size);
    for (const { from, to } of moves) {
      const shuffled = swaps.reduceRight(acrossSwap, to);
      picks[Math.floor(shuffled / size)] = Math.floor(from / size);
    }
    const start = builder.set(
      'w',
      builder.shuffle(source, picks, size),
      `shuffle the ${size === 4 ? 'nibbles' : 'bytes'}`,
    );
    const swapped = swaps.reduce((value, swap) => deltaSwap(builder, value, swap), start);
    return builder.set('w', cleaned(builder, swapped, moves), 'clear the other bits');
  };
}

function crossesWords({ distance, mask }: Omit<Swap, 'kind'>, laneBits: number): boolean {
  return range(laneBits).some((low) => (mask >> BigInt(low)) & 1n && low >> 6 !== (low + distance) >> 6);
}

/** The same moves within every byte. */
function withinBytes(builder: Builder, source: Expression, moves: Move[]): Expression | undefined {
  const isWhole = (sourceOf: (to: number) => number) =>
    moves.length === 8 && moves.every(({ from, to }) => from === sourceOf(to));
  if (isWhole((to) => to)) return source;
  const reversed = isWhole((to) => 7 - to) && builder.reverseBits(source);
  if (reversed) return reversed;
  if (builder.has('affine')) {
    const rowOf = (row: number) => moves.find(({ to }) => to === 7 - row);
    const bytes = range(8)
      .map(rowOf)
      .map((move) => (move ? 1 << move.from : 0));
    return builder.apply('affine', source, { bytes });
  }
  if (!builder.has('lookup')) return undefined;
  return groupedBy(moves, ({ from }) => from >> 2).reduce<Expression | undefined>(
    (sum, own) =>
      builder.join('or', sum, lookUpNibbles(builder, builder.nibbles(source, own[0].from >> 2), own)),
    undefined,
  );
}

/** Puts the bits of a nibble anywhere in its byte. The table is a register, so no address depends on the data. */
export function lookUpNibbles(builder: Builder, nibbles: Expression, moves: Move[]): Expression {
  const table = tableOf(
    moves.map(({ from, to }) => ({ from: from & 3, to: to & 7 })),
    4,
  );
  return builder.apply('lookup', nibbles, { bytes: table.map(Number) });
}

/** For mappings in which many bytes give their bits to another byte in the same pattern. */
const byPatterns: LaneMethod = (builder, moves, source) => {
  if (!builder.shuffleSizes().includes(8)) return undefined;
  const pairs = groupedBy(moves, ({ from, to }) => (from >> 3) * 64 + (to >> 3));
  const patterns = groupedBy(pairs, (own) =>
    own.reduce((key, { from, to }) => key + ((from & 7) + 1) * 9 ** (to & 7), 0),
  );
  if (patterns.length > MAX_PATTERNS) return undefined;
  let sum: Expression | undefined;
  for (const [index, pattern] of patterns.entries()) {
    const moved = withinBytes(
      builder,
      source,
      pattern[0].map(({ from, to }) => ({ from: from & 7, to: to & 7 })),
    );
    if (!moved) return undefined;
    const bytes = builder.set(`u${index}`, moved, 'move the bits within each byte');
    for (const { picks } of shuffleLayers(pattern.flat(), 8, builder.laneBits))
      sum = builder.set(
        'w',
        builder.join('or', sum, builder.shuffle(bytes, picks)),
        'bring the bytes to their places',
      );
  }
  return sum;
};

/** Bit k of every byte at once: a shuffle fetches the bytes that hold them, and each byte is shifted by its own count. */
const byPositions: LaneMethod = (builder, moves, source) => {
  if (!builder.has('shiftBytes') || !builder.has('select')) return undefined;
  const bytes = range(builder.laneBits / 8);
  let parts = range(8).map((bit) => {
    const own = bytes.map((byte) => moves.find(({ to }) => to === 8 * byte + bit));
    const fetched = builder.shuffle(
      source,
      own.map((move) => move && move.from >> 3),
    );
    const counts = own.map((move) => (move ? (bit - (move.from & 7)) & 0xff : 0));
    const placed = counts.some(Boolean) ? builder.apply('shiftBytes', fetched, { bytes: counts }) : fetched;
    return builder.set(`u${bit}`, placed, `fetch bit ${bit} of every byte`);
  });
  for (const [level, mask] of [0x55, 0x33, 0x0f].entries()) {
    parts = range(parts.length / 2).map((pair) => {
      const merged = builder.apply('select', parts[2 * pair], {
        others: [parts[2 * pair + 1]],
        bytes: [mask],
      });
      const [low, high] = [pair << (level + 1), ((pair + 1) << (level + 1)) - 1];
      return builder.set(`u${low}`, merged, `merge bits ${low} to ${high} of every byte`);
    });
  }
  return parts[0];
};

/** GFNI transposes 8 × 8 bits in one instruction, if each output byte takes the same bit of eight input bytes. */
const byTranspose: LaneMethod = (builder, moves, source) => {
  if (!builder.has('transpose')) return undefined;
  const picks: (number | undefined)[] = new Array(builder.laneBits / 8).fill(undefined);
  const bytes = picks.map(() => 0);
  for (const { from, to } of moves) {
    const row = ((to >> 6) << 3) + 7 - (to & 7);
    picks[row] ??= from >> 3;
    bytes[to >> 3] ||= 1 << (from & 7);
    if (picks[row] !== from >> 3 || bytes[to >> 3] !== 1 << (from & 7)) return undefined;
  }
  const rows = builder.set('w', builder.shuffle(source, picks), 'put the rows of the matrix in order');
  const columns = builder.apply('transpose', rows, { bytes });
  return builder.set('w', cleaned(builder, columns, moves), 'take a column of the matrix into each byte');
};

export const LANE_METHODS: [CodeMethod, LaneMethod][] = [
  ['shuffles', byShuffles(8)],
  ['shuffles', byShuffles(4)],
  ['shuffled-swaps', bySwaps(8)],
  ['shuffled-swaps', bySwaps(4)],
  ['within-bytes', byPatterns],
  ['positions', byPositions],
  ['transposes', byTranspose],
];

/** These need no shuffle. They pay only where a register holds several items. */
export const PACKED_METHODS: [CodeMethod, LaneMethod][] = [
  ['packed', byShifts],
  ['packed', (builder, moves, source) => bySwaps(builder.laneBits)(builder, moves, source)],
];
