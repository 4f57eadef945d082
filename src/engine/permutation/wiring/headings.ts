import { type Role, roleOf, usualRoleOf } from './roles.ts';

/** Which headings of a table are those of its sources and of its destinations. */

const POSITION =
  /^(?:#|no\.?|n|[a-z]|(?:bit|port|pin|lane|byte|node)(?: (?:number|position|index|no\.?))?|pos(?:ition)?|index|idx)$/i;
/** Square brackets mark a table, which may list sources too, unless its name is a Greek letter. */
const FUNCTION =
  /^[\p{L}\d_ ]{1,20}?(?<inverse>\^?[({]?[-−]1[)}]?)? ?(?:\(|(?<=\p{Script=Greek}.{0,6})\[) ?(?<variable>\p{L}) ?[)\]]$/u;

export const isInverse = (heading: string) => FUNCTION.exec(heading)?.groups?.inverse !== undefined;

const opposite = (role: Role): Role => (role === 'source' ? 'destination' : 'source');

/** The role of the first of two headings, if they are those of the two ends of a request. */
export function firstRoleOfHeadings(first: string, second: string): Role | undefined {
  const [one, other] = [first, second].map((heading) => heading.replace(/[:=]$/, '').trim());
  const [ofFirst, ofSecond] = [one, other].map((heading) => FUNCTION.exec(heading)?.groups);
  if (ofSecond?.variable === one) return ofSecond.inverse ? 'destination' : 'source';
  if (ofFirst?.variable === other) return ofFirst.inverse ? 'source' : 'destination';
  const [own, others] = [roleOf(one), roleOf(other)];
  if (own && others) return own === others ? undefined : own;
  // Beside a plain position, one heading is enough. "Output" alone could also head what each position holds.
  if (others && POSITION.test(one) && !/^out/i.test(other)) return opposite(others);
  if (own && POSITION.test(other)) return own;
  const [usual, otherUsual] = [usualRoleOf(one), usualRoleOf(other)];
  return usual && otherUsual && usual !== otherUsual ? usual : undefined;
}
