import { least } from 'd3-array';
import { distance } from 'fastest-levenshtein';
import { quoted } from './phrases.ts';

const LONGEST_COMPARED = 40;

/** " Did you mean …?" with the nearest valid spelling, or nothing if none is near. */
export function didYouMean(typed: string, spellings: readonly string[]): string {
  const requested = typed.slice(0, LONGEST_COMPARED).toLowerCase();
  const nearest = least(spellings, (spelling) => costOf(requested, spelling.toLowerCase()));
  // In a short word, two slips make another word.
  const allowed = requested.length <= 4 ? 1 : Math.floor(requested.length / 2.5);
  return nearest !== undefined && slipsBetween(requested, nearest.toLowerCase()) <= allowed
    ? ` Did you mean ${quoted(nearest)}?`
    : '';
}

/** Letters that are wrong, missing or extra. Two neighbours that have changed places are one slip. */
function slipsBetween(typed: string, spelling: string): number {
  const edits = distance(typed, spelling);
  const at = sharedStart(typed, spelling);
  const isSwap =
    edits === 2 && typed.slice(0, at) + typed[at + 1] + typed[at] + typed.slice(at + 2) === spelling;
  return isSwap ? 1 : edits;
}

function sharedStart(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

/** Of two that are equally near, the one that starts as the user did is likelier. */
const costOf = (typed: string, spelling: string) =>
  slipsBetween(typed, spelling) + 1 / (2 + sharedStart(typed, spelling));
