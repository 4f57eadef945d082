import type { Abi } from './format.ts';

/** Where the members of a C struct or union lie: by the System V rules, or by Microsoft's as gcc has them. */

export interface Attributes {
  isPacked?: boolean;
  /** In bytes. */
  alignment?: number;
}

export interface StructRules extends Attributes {
  /** The default is `sysv`. */
  abi?: Abi;
  isUnion?: boolean;
  /** From `#pragma pack`: no member is aligned to more bytes than this. */
  pack?: number;
}

export interface StructMember extends Attributes {
  /** Of its type, in bytes. */
  typeSize: number;
  typeAlignment: number;
  isNamed: boolean;
  /** For a bit field. */
  bits?: number;
}

export interface StructLayout {
  /** In bits from the start, which is the least significant end only on a little-endian machine. */
  offsets: number[];
  /** In bytes. */
  size: number;
  alignment: number;
}

/** A member with its attributes and the struct's applied. Every size is in bits. */
interface Sized {
  width: number;
  isBitField: boolean;
  isNamed: boolean;
  isPacked: boolean;
  /** The size of its type. */
  unit: number;
  typeAlignment: number;
  /** The same, after `#pragma pack`, and then also after `packed`. */
  limitedAlignment: number;
  packedAlignment: number;
  /** What `aligned` asks for, or else 1. */
  askedAlignment: number;
}

interface Placement {
  offsets: number[];
  end: number;
  alignment: number;
}

export const roundUp = (value: number, step: number) => Math.ceil(value / step) * step;

function sized(member: StructMember, rules: StructRules): Sized {
  const limited = (bytes: number) => 8 * Math.min(bytes, rules.pack ?? bytes);
  const isPacked = Boolean(member.isPacked || rules.isPacked);
  return {
    width: member.bits ?? 8 * member.typeSize,
    isBitField: member.bits !== undefined,
    isNamed: member.isNamed,
    isPacked,
    unit: 8 * member.typeSize,
    typeAlignment: 8 * member.typeAlignment,
    limitedAlignment: limited(member.typeAlignment),
    packedAlignment: isPacked ? 8 : limited(member.typeAlignment),
    askedAlignment: member.alignment ? limited(member.alignment) : 1,
  };
}

/** A bit field follows the last at once, unless it would then cross a boundary of its type. */
function bySystemV(members: Sized[], { isUnion, pack }: StructRules): Placement {
  let [end, alignment] = [0, 8];
  const offsets = members.map((member) => {
    const { width, isBitField, typeAlignment, askedAlignment } = member;
    let offset = roundUp(isUnion ? 0 : end, askedAlignment);
    const crosses = roundUp((offset % typeAlignment) + width, typeAlignment) > member.unit;
    if (!isBitField) offset = roundUp(offset, member.packedAlignment);
    else if (width === 0 || (crosses && !member.isPacked && !pack)) offset = roundUp(offset, typeAlignment);
    // For a bit field, gcc lets `#pragma pack` overrule `packed`.
    const own = isBitField && pack ? member.limitedAlignment : member.packedAlignment;
    if (!isBitField || member.isNamed) alignment = Math.max(alignment, own, askedAlignment);
    end = Math.max(end, offset + width);
    return offset;
  });
  return { offsets, end, alignment };
}

/** A bit field takes a whole unit of its type, which it shares only with neighbours whose types have the same size. */
function byMicrosoft(members: Sized[], { isUnion }: StructRules): Placement {
  let [end, alignment] = [0, 8];
  /** The unit that ends at `end`, if the last member was a bit field with some bits. */
  let open: { unit: number; free: number } | undefined;
  const offsets = members.map((member) => {
    const { width, isBitField, unit, askedAlignment, packedAlignment } = member;
    const isEmpty = isBitField && width === 0;
    if (!isBitField) alignment = Math.max(alignment, packedAlignment, askedAlignment);
    else if (isEmpty ? open : !member.isPacked)
      alignment = Math.max(alignment, member.limitedAlignment, askedAlignment);
    if (isUnion) {
      end = Math.max(end, width);
      return 0;
    }
    const isInRun = isBitField && open?.unit === unit;
    if (open && isInRun && !isEmpty && width <= open.free) {
      open.free -= width;
      return end - open.free - width;
    }
    // gcc looks at where the last bit field ended, not its unit, to see whether `aligned` is already met.
    const isMet = (end - (open?.free ?? 0)) % askedAlignment === 0;
    let offset = isMet ? end : roundUp(end, askedAlignment);
    if (!isInRun && (open || !isEmpty)) offset = roundUp(offset, packedAlignment);
    open = isBitField && !isEmpty ? { unit, free: unit - width } : undefined;
    end = offset + (isEmpty ? 0 : unit);
    return offset;
  });
  return { offsets, end, alignment };
}

export function layOutStruct(members: readonly StructMember[], rules: StructRules = {}): StructLayout {
  const place = rules.abi === 'msvc' ? byMicrosoft : bySystemV;
  const { offsets, end, ...placed } = place(
    members.map((member) => sized(member, rules)),
    rules,
  );
  const alignment = Math.max(placed.alignment / 8, rules.alignment ?? 1);
  return { offsets, alignment, size: roundUp(end, 8 * alignment) / 8 };
}
