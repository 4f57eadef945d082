import { closest, distance } from 'fastest-levenshtein';
import { quoted } from './phrases.ts';

const LONGEST_COMPARED = 40;

/** " Did you mean …?" with the nearest valid spelling, or nothing if none is near. */
export function didYouMean(typed: string, spellings: readonly string[]): string {
  if (spellings.length === 0) return '';
  const requested = typed.slice(0, LONGEST_COMPARED).toLowerCase();
  const lowerCase = spellings.map((spelling) => spelling.toLowerCase());
  const nearest = closest(requested, lowerCase);
  if (distance(requested, nearest) > Math.max(1, requested.length / 2)) return '';
  return ` Did you mean ${quoted(spellings[lowerCase.indexOf(nearest)])}?`;
}
