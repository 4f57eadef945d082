import { type Attributes, layOutStruct, type StructRules } from '../subwords/structLayout.ts';
import { alignmentOf, type Layout, type Member, sizeOf, type Type } from './types.ts';

/** The members of a struct or union, and where they lie. */

export type DeclaredMember = Omit<Member, 'bitOffset'> & Attributes;

export function layOut(declared: DeclaredMember[], rules?: StructRules): Layout {
  const sized = declared.map(({ name, type, bits, isPacked, alignment }) => ({
    ...{ bits, isPacked, alignment },
    ...{ typeSize: sizeOf(type), typeAlignment: alignmentOf(type), isNamed: name !== undefined },
  }));
  const { offsets, size, alignment } = layOutStruct(sized, rules);
  const members = declared.map(
    ({ name, type, bits, declaredAt }, index): Member => ({
      name,
      type,
      bits,
      declaredAt,
      bitOffset: offsets[index],
    }),
  );
  return { members, size, alignment };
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
