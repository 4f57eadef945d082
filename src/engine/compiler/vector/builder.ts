import { fromLanes, range, toLanes } from '../../bits/word.ts';
import { type Expression, type Line, type VectorNode, variable } from '../code/ir.ts';
import type { TargetSpec, VectorKind, VectorUnit } from '../targets/target.ts';

/** In a shuffle's constant, this index gives a zero. */
export const NO_SOURCE = 0x80;

type Details = Partial<Pick<VectorNode, 'others' | 'bytes' | 'by'>>;

/**
 * Writes lines that treat every lane of a register alike. The register is a vector of `unit`, or without one a word
 * of 64 bits. A lane has 64 bits, or 128 for a mapping of two words.
 */
export class Builder {
  readonly lines: Line[] = [];
  readonly unit: VectorUnit | undefined;
  readonly laneBits: number;
  private readonly target: TargetSpec;

  constructor(target: TargetSpec, unit: VectorUnit | undefined, laneBits = 64) {
    this.target = target;
    this.unit = unit;
    this.laneBits = laneBits;
  }

  has(kind: VectorKind): boolean {
    return this.unit?.instructions[kind] !== undefined;
  }

  set(name: string, value: Expression, purpose: string): Expression {
    if (value.op === 'variable') return value;
    this.lines.push({ name, value, purpose });
    return variable(name);
  }

  /** A constant's bytes are repeated to fill the vector. */
  apply(kind: VectorKind, of: Expression, { others = [], bytes, by }: Details = {}): Expression {
    const unit = this.unit as VectorUnit;
    const filled = bytes && range(unit.bits / 8).map((byte) => bytes[byte % bytes.length]);
    return { op: 'vector', kind, unit, of, others, bytes: filled, by };
  }

  and(of: Expression, mask: bigint): Expression {
    if (!this.unit) return { op: 'and', of, constant: mask };
    return this.apply('and', of, { bytes: toLanes(mask, this.laneBits, 8).map(Number) });
  }

  join(op: 'or' | 'xor', of: Expression | undefined, other: Expression): Expression {
    if (!of) return other;
    return this.unit ? this.apply(op, of, { others: [other] }) : { op, of, other };
  }

  /** Left, or right if `left` is negative. Nothing crosses from one 64 bits to the next. */
  shift(of: Expression, left: number): Expression {
    if (left === 0) return of;
    const [op, by] = [left > 0 ? 'shl' : 'shr', Math.abs(left)] as const;
    return this.unit ? this.apply(op, of, { by }) : { op, of, by };
  }

  /** The sizes of the groups of bits that one instruction can shuffle within a lane. */
  shuffleSizes(): number[] {
    if (this.unit) return [8];
    return this.target.operations.includes('xperm4') ? [4, 8] : [];
  }

  /** `picks` names the source of each group in a lane. Where it has none, the group is zero. */
  shuffle(of: Expression, picks: (number | undefined)[], size = 8): Expression {
    if (picks.every((pick, group) => pick === group)) return of;
    if (!this.unit) {
      // xperm4 has no index for a zero, so such a group is left for a mask to clear.
      const indices = picks.map((pick) => BigInt(pick ?? (size === 8 ? NO_SOURCE : 0)));
      return { op: size === 8 ? 'xperm8' : 'xperm4', of, constant: fromLanes(indices, size) };
    }
    const bytes = range(16).map((byte) => {
      const pick = picks[byte % picks.length];
      return pick === undefined ? NO_SOURCE : pick + byte - (byte % picks.length);
    });
    return this.apply('shuffle', of, { bytes });
  }

  /** The low or the high four bits of each byte, as a number below 16. */
  nibbles(of: Expression, half: number): Expression {
    if (half === 1 && this.has('shiftBytes')) return this.apply('shiftBytes', of, { bytes: [0x100 - 4] });
    return this.apply('and', this.shift(of, -4 * half), { bytes: [0x0f] });
  }

  reverseBits(of: Expression): Expression | undefined {
    if (this.unit) return this.has('reverseBits') ? this.apply('reverseBits', of) : undefined;
    return this.target.operations.includes('brev8') ? { op: 'brev8', of } : undefined;
  }
}
