import { BitloomError } from '../../errors.ts';
import { didYouMean } from '../../text/nearest.ts';
import { listed, quoted } from '../../text/phrases.ts';

/** Which of the structs in a text is read. */

interface Named {
  name?: string;
  /** In C, a struct may have a tag as well as the name that a typedef gives it. */
  tag?: string;
}

export const namesOf = (structs: Named[]) => [...new Set(structs.flatMap(({ name }) => name ?? []))];

export function chosenStruct<Struct extends Named>(structs: Struct[], wanted?: string): Struct | undefined {
  if (wanted === undefined) return structs.at(-1);
  const found =
    structs.findLast(({ name }) => name === wanted) ?? structs.findLast(({ tag }) => tag === wanted);
  if (found) return found;
  const names = namesOf(structs);
  const others =
    didYouMean(wanted, names) ||
    (names.length > 0 ? ` It has ${listed(names.map((name) => quoted(name)))}.` : '');
  throw new BitloomError(`The text has no struct or union ${quoted(wanted)}.${others}`);
}

export function severalStructsNote(structs: Named[], wanted?: string): string[] {
  const last = structs.at(-1)?.name;
  const which = last === undefined ? '' : `, ${quoted(last)},`;
  return structs.length > 1 && wanted === undefined
    ? [`The text has ${structs.length} structs or unions, and the last${which} is read.`]
    : [];
}
