import { ones, onesIn, rotateLeft } from '../../bits/word.ts';
import type { Expression } from './ir.ts';
import { maskOf, type Term } from './plan.ts';

/** Writes one term with as few operations as its bits allow. */

/** A word, and the bits of it that might be 1. */
export interface Value {
  expression: Expression;
  live: bigint;
}

export interface Constraints {
  word: number;
  /** The result bits where a stray 1 would be wrong. */
  care: bigint;
}

export function masked({ expression, live }: Value, keep: bigint, care: bigint): Value {
  if ((live & care & ~keep) === 0n) return { expression, live };
  return { expression: { op: 'and', of: expression, constant: keep }, live: live & keep };
}

export function shifted({ expression, live }: Value, by: number, word: number): Value {
  if (by === 0) return { expression, live };
  return {
    expression: { op: by > 0 ? 'shl' : 'shr', of: expression, by: Math.abs(by) },
    live: (live << BigInt(by)) & ones(word),
  };
}

export function rotated({ expression, live }: Value, by: number, word: number): Value {
  return by === 0
    ? { expression, live }
    : { expression: { op: 'rotl', of: expression, by }, live: rotateLeft(live, by, word) };
}

function multiplied({ expression, live }: Value, shifts: number[], word: number): Value {
  const constant = maskOf(shifts);
  const copies = onesIn(constant).reduce((all, shift) => all | (live << BigInt(shift)), 0n);
  // If the copies overlap, a carry could set bits that none of them does.
  const reach = copies === live * constant ? copies : -1n;
  return { expression: { op: 'mul', of: expression, constant }, live: reach & ones(word) };
}

function isRun(positions: number[]): boolean {
  return Math.max(...positions) - Math.min(...positions) === positions.length - 1;
}

/** A shift replaces `pext` or `pdep` where the bits lie together, and nothing is needed where they lie at bit 0. */
function chained(source: Value, froms: number[], tos: number[], { word }: Constraints): Value {
  const packed: Value =
    isRun(froms) && !isRun(tos)
      ? shifted(source, -Math.min(...froms), word)
      : {
          expression: { op: 'pext', of: source.expression, constant: maskOf(froms) },
          live: ones(froms.length),
        };
  if (isRun(tos)) return shifted(packed, Math.min(...tos), word);
  return { expression: { op: 'pdep', of: packed.expression, constant: maskOf(tos) }, live: maskOf(tos) };
}

function costOf({ expression }: Value): number {
  return 'of' in expression ? 1 + costOf({ expression: expression.of, live: 0n }) : 0;
}

export function writeTerm({ kind, moves }: Term, source: Value, constraints: Constraints): Value {
  const { word, care } = constraints;
  const [froms, tos] = [moves.map((move) => move.from), moves.map((move) => move.to)];
  const distances = [...new Set(moves.map(({ from, to }) => to - from))];
  const ways: Value[] = [];
  if (distances.length === 1) ways.push(masked(shifted(source, distances[0], word), maskOf(tos), care));
  if (kind === 'mask') ways.push(masked(rotated(source, distances[0] & (word - 1), word), maskOf(tos), care));
  if (kind === 'chain') ways.push(chained(source, froms, tos, constraints));
  if (kind === 'multiply' && distances.length > 1) {
    ways.push(masked(multiplied(masked(source, maskOf(froms), -1n), distances, word), maskOf(tos), care));
  }
  return ways.reduce((best, way) => (costOf(way) < costOf(best) ? way : best));
}
