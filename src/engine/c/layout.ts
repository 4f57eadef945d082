import { alignmentOf, type Layout, type Member, type Type, widthOf } from './types.ts';

/** Where the members of a struct or union lie, by the System V rules. */

export interface Attributes {
  isPacked?: boolean;
  /** In bytes. */
  alignment?: number;
}

export type DeclaredMember = Omit<Member, 'bitOffset'> & Attributes;

export const roundUp = (value: number, step: number) => Math.ceil(value / step) * step;

export function layOut(
  keyword: 'struct' | 'union',
  declared: DeclaredMember[],
  whole: Attributes = {},
): Layout {
  let [end, alignment] = [0, whole.alignment ?? 1];
  const members = declared.map(({ name, type, bits, ...own }): Member => {
    const isPacked = whole.isPacked || own.isPacked;
    const unit = 8 * alignmentOf(type);
    const aligned = Math.max(isPacked ? 1 : alignmentOf(type), own.alignment ?? 1);
    let bitOffset = keyword === 'union' ? 0 : end;
    if (bits === undefined || own.alignment) bitOffset = roundUp(bitOffset, 8 * aligned);
    // A bit field may not cross a boundary of its type, and one of no bits moves on to the next boundary.
    else if (bits === 0 || (!isPacked && (bitOffset % unit) + bits > unit))
      bitOffset = roundUp(bitOffset, unit);
    if (bits === undefined || name !== undefined) alignment = Math.max(alignment, aligned);
    end = Math.max(end, bitOffset + (bits ?? widthOf(type)));
    return { name, type, bitOffset, bits };
  });
  return { members, alignment, size: roundUp(end, 8 * alignment) / 8 };
}

export const membersOf = (type: Type) =>
  type.kind === 'struct' ? (type.aggregate.layout?.members ?? []) : [];

/** The members that lead to a name: more than one where it lies in an anonymous struct or union. */
export function pathTo(type: Type, name: string): Member[] | undefined {
  for (const member of membersOf(type)) {
    if (member.name === name) return [member];
    const inner = member.name === undefined ? pathTo(member.type, name) : undefined;
    if (inner) return [member, ...inner];
  }
  return undefined;
}
