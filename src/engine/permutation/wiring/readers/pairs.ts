import { counted } from '../../../text/phrases.ts';
import { fromAddresses } from '../addresses.ts';
import { findBracketed, isDisjoint } from '../bracketed.ts';
import { asPermutation } from '../plainList.ts';
import { skippedNotes, thoseThatHold } from '../readings.ts';
import { firstRoleOf, usualRoleOf } from '../roles.ts';
import type { Reader } from '../types.ts';
import { asCycles, withBinaryMembers } from './cycles.ts';

/** `(0,6), (1,7)`: each pair is a source and its destination, or else two ports that change places. */
export const readPairs: Reader = (context) => {
  const found = findBracketed(context);
  if (!found?.hasCommas || found.groups.some(({ length }) => length !== 2)) return undefined;
  const { groups, areRound, areAdjacent, isNested, before, skipped } = found;
  const [first, second] = groups[0];
  // `[1, 0]` is a list, and so is `(1, 0)`.
  if (groups.length === 1 && !first.name && (!areRound || first.value + second.value === 1)) return undefined;

  const [, left = '', right = ''] =
    /\( ?(\p{L}+) ?, ?(\p{L}+) ?\)/u.exec(context.content.slice(0, first.offset)) ?? [];
  const role = firstRoleOf(first.name || left, second.name || right, usualRoleOf);
  const links = groups.map(([one, other]) =>
    role === 'destination' ? { from: other, to: one } : { from: one, to: other },
  );
  const pairs = () =>
    fromAddresses(context, links, {
      id: 'pairs',
      notation: 'pairs',
      label: 'Source and destination',
      what: `${counted(links.length, 'pair')} of ${role === 'destination' ? 'destination and source' : 'source and destination'}`,
      notes: skippedNotes(skipped),
    });
  if (role) return pairs();

  const isInCode = isNested && (!areRound || /\[\s*$/.test(before));
  const list = isInCode && (() => asPermutation(context));
  if (!isDisjoint(groups)) return thoseThatHold(pairs, list);
  const exchanges = () =>
    asCycles(context, withBinaryMembers(found)).map((reading) => ({
      ...reading,
      label: `Exchanges${reading.origin === 1 ? ', counted from 1' : ''}`,
      example: `${first.text} and ${second.text} change places`,
    }));
  const namesAll = groups.flat().every(({ value }) => value <= 2 * groups.length) && groups.length > 1;
  if (isInCode) return thoseThatHold(list, pairs, exchanges);
  const areCycles = areRound && !isNested && groups.length > 1 && (areAdjacent || namesAll);
  return areCycles ? thoseThatHold(exchanges, pairs) : thoseThatHold(pairs, exchanges);
};
