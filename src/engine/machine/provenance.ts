import { fromBits, fromLanes, lg, ones, onesIn, range, toLanes } from '../bits/word.ts';
import type { Executed, Location, Machine, Resolved } from './machine.ts';
import { addressRegisters, isMapped, type MappedLanes, type Operation, type Register } from './operation.ts';
import { feedsOfSum, sumOf } from './sums.ts';

/** Where the bits of a result come from. It is worked out from the operation's own value function. */

export interface BitSource {
  /** An index into the assignment's sources. */
  source: number;
  bit: number;
}

export function isControl({ operation }: Executed, source: number): boolean {
  return operation.controls?.includes(source) ?? false;
}

function isData(executed: Executed, source: number): boolean {
  return !isControl(executed, source) && executed.sources[source].kind !== 'literal';
}

const PATTERNS = new Map<string, bigint>();

/** A word whose bit `i` is digit `digit` of the number `first + i`. */
function numbering(first: number, width: number, digit: number): bigint {
  const key = `${first} ${width} ${digit}`;
  const pattern = PATTERNS.get(key) ?? fromBits(range(width).map((bit) => ((first + bit) >> digit) & 1));
  PATTERNS.set(key, pattern);
  return pattern;
}

/**
 * Numbers every data bit from 1, and runs the operation once for each binary digit of those numbers. Each
 * result bit then spells out the number of its source, or 0 if it is a constant.
 */
function probe(executed: Executed): (BitSource | undefined)[] {
  const { operation, sources, values, target } = executed;
  const numbered: (BitSource | undefined)[] = [undefined];
  const firsts = sources.map(({ width }, source) => {
    const first = numbered.length;
    if (isData(executed, source)) for (const bit of range(width)) numbered.push({ source, bit });
    return first;
  });
  const runOn = (data: (source: number) => bigint) =>
    operation.compute(...values.map((value, source) => (isData(executed, source) ? data(source) : value)));

  const constants = runOn(() => 0n);
  const numbers = new Array<number>(target.width).fill(0);
  for (const digit of range(lg(numbered.length))) {
    const result = runOn((source) => numbering(firsts[source], sources[source].width, digit));
    for (const bit of onesIn((result ^ constants) & ones(target.width))) numbers[bit] |= 1 << digit;
  }
  return numbers.map((number) => numbered[number]);
}

/** A loop runs one operation under the same controls again and again. */
const latestMoves = new WeakMap<Operation, { key: string; moves: (BitSource | undefined)[] }>();

/** For an operation that only moves bits: each result bit's source, or undefined for a constant. */
export function movesOf(executed: Executed): (BitSource | undefined)[] {
  const { operation, sources, values, target } = executed;
  const fixed = values.map((value, source) =>
    isData(executed, source) ? `w${sources[source].width}` : value,
  );
  const key = `${target.width} ${fixed.join()}`;
  const known = latestMoves.get(operation);
  const moves = known?.key === key ? known.moves : probe(executed);
  latestMoves.set(operation, { key, moves });
  return moves;
}

function movesWhole(moves: (BitSource | undefined)[], size: number): boolean {
  return moves.every((from, bit) => {
    const first = moves[bit - (bit % size)];
    if (!first || !from) return first === from;
    return first.bit % size === 0 && from.source === first.source && from.bit === first.bit + (bit % size);
  });
}

/** For an operation that only moves bits: the largest unit, up to `largest`, that it moves whole. */
export function unitMovedBy(executed: Executed, largest: number): number {
  const widths = executed.sources.filter((_, source) => isData(executed, source)).map(({ width }) => width);
  let size = 2 ** Math.floor(Math.log2(Math.min(largest, executed.target.width, ...widths)));
  while (!movesWhole(movesOf(executed), size)) size /= 2;
  return size;
}

/** Whether it copies one source, or its low part, and leaves each bit in its place. */
export function isPlainCopy(executed: Executed): boolean {
  const { operation, sources } = executed;
  if (operation.flow !== 'move' || sources.length !== 1 || sources[0].kind === 'literal') return false;
  return movesOf(executed).every((from, bit) => (from ? from.bit === bit : bit >= sources[0].width));
}

/** The bits of a lane that can reach the `needed` ones. */
function reachInLane(needed: bigint, laneBits: number, carries: boolean): bigint {
  if (needed === 0n) return 0n;
  return ones(carries ? needed.toString(2).length : laneBits);
}

function mappedFeeds(
  { sources }: Executed,
  { laneBits, sourceBits, from }: MappedLanes,
  needed: bigint,
): bigint[] {
  const feeds = sources.map(() => 0n);
  for (const lane of new Set(onesIn(needed).map((bit) => Math.floor(bit / laneBits)))) {
    for (const [source, at] of from(lane))
      feeds[source] |= ones(sourceBits[source]) << BigInt(at * sourceBits[source]);
  }
  return feeds;
}

/** Which bits of each source and of the result depend on an input. The others are constants of the program. */
export interface VariableBits {
  sources: readonly bigint[];
  result: bigint;
}

/**
 * For each source, the data bits that the `needed` result bits are made from. Knowing the constants makes that tighter: a
 * mask hides bits, and a carry that cannot happen joins no columns.
 */
export function feedsOf(executed: Executed, needed: bigint, variable?: VariableBits): bigint[] {
  const sum = variable && needed !== 0n && sumOf(executed, variable.sources);
  if (sum) return feedsOfSum(executed, sum, variable.sources, needed);
  const feeds = feedsByFlow(executed, needed);
  if (!variable || executed.operation.flow !== 'bitwise') return feeds;
  return feeds.map((feed, source) => feed & (variable.result | ~variable.sources[source]));
}

function feedsByFlow(executed: Executed, needed: bigint): bigint[] {
  const { operation, sources, values, target } = executed;
  const { flow } = operation;
  if (flow === 'move') {
    const feeds = sources.map(() => 0n);
    const moves = movesOf(executed);
    for (const bit of onesIn(needed)) {
      const from = moves[bit];
      if (from) feeds[from.source] |= 1n << BigInt(from.bit);
    }
    return feeds;
  }
  if (isMapped(flow)) return mappedFeeds(executed, flow, needed);
  return sources.map(({ width }, source) => {
    if (!isData(executed, source) || needed === 0n) return 0n;
    if (flow === 'whole') return ones(width);
    if (flow !== 'bitwise') {
      const lanes = toLanes(needed, target.width, flow.laneBits);
      return fromLanes(
        lanes.map((lane) => reachInLane(lane, flow.laneBits, flow.carries)),
        flow.laneBits,
      );
    }
    // Where the second operand settles the result alone, as a mask's 0 does, the first plays no part.
    const withFirst = (first: bigint) => operation.compute(first, ...values.slice(1));
    return source === 0 ? needed & (withFirst(0n) ^ withFirst(ones(width))) : needed;
  });
}

/** The places that control an assignment: its controls, and the registers that its addresses or its shape come from. */
export function controlInputsOf(executed: Executed): Location[] {
  const controls = executed.sources.filter((_, source) => isControl(executed, source));
  const bases = [executed.target, ...executed.sources].flatMap(addressRegisters);
  return [
    ...controls.filter((place) => place.kind !== 'literal'),
    ...bases,
    ...(executed.dynamicInputs ?? []),
  ];
}

/** Those places, each with its bits that steer the `needed` bits of the result. */
export function controlFeedsOf(executed: Executed, needed: bigint): [place: Location, bits: bigint][] {
  const { sources, operation } = executed;
  return controlInputsOf(executed).map((place) => {
    const roles = range(sources.length).filter(
      (source) => sources[source] === place && isControl(executed, source),
    );
    const isAddress = [executed.target, ...sources].flatMap(addressRegisters).includes(place as Register);
    const { controlBits } = operation;
    if (!controlBits || roles.length === 0 || isAddress) return [place, ones(place.width)];
    const masks = roles.flatMap((source) => onesIn(needed).map((bit) => controlBits(source, bit)));
    return [place, masks.reduce((all, mask) => all | mask, 0n) & ones(place.width)];
  });
}

/** The unit in which bits are followed: a register, or one byte of memory. */
export interface Cell {
  /** A register's index, or −1 − address. */
  key: number;
  /** Where the cell's bits lie in the place. */
  shift: number;
  width: number;
  /** Where they lie in the cell, for part of a register. */
  offset: number;
}

export function cellsOf(place: Resolved, { memory }: Machine): Cell[] {
  if (place.kind === 'literal') return [];
  if (place.kind === 'register')
    return [{ key: place.index, shift: 0, width: place.width, offset: place.part?.shift ?? 0 }];
  const length = place.width / 8;
  const { address, spread } = place;
  return range(length).map((index) => ({
    key: -1 - (spread ? address + spread[length - 1 - index] : memory.byteAddress(address, length, index)),
    shift: 8 * index,
    width: 8,
    offset: 0,
  }));
}

/** Whether writing a place leaves other bits of its cell as they were. */
export function keepsRest(place: Location): boolean {
  return place.kind === 'register' && place.part?.clearsRest === false;
}

export function locationOfCell(key: number, { program }: Machine): Location {
  return key >= 0 ? program.registers.all[key] : { kind: 'bytes', address: -1 - key, width: 8 };
}
