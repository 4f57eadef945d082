import { type Convention, gatherToEntries } from './convention.ts';
import type { Gather } from './permutation.ts';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';
const MAX_IN_ONE_LINE = 8;
const ROW_LENGTH = 8;

/** a … z, then aa, ab and so on, like a spreadsheet's columns. */
export function letterName(index: number): string {
  const prefix = index < ALPHABET.length ? '' : letterName(Math.floor(index / ALPHABET.length) - 1);
  return prefix + ALPHABET[index % ALPHABET.length];
}

/** Names as a word is written, position 0 last; run together only if each is one character. */
export function spell(names: readonly string[]): string {
  const separator = names.every((name) => name.length === 1) ? '' : ' ';
  return names.toReversed().join(separator);
}

export function formatList(gather: Gather, convention: Convention): string {
  const entries = gatherToEntries(gather, convention).map(String);
  if (entries.length <= MAX_IN_ONE_LINE) return entries.join(',');
  const digits = String(entries.length - 1 + convention.origin).length;
  const rows: string[] = [];
  for (let start = 0; start < entries.length; start += ROW_LENGTH) {
    const row = entries.slice(start, start + ROW_LENGTH);
    rows.push(row.map((entry) => entry.padStart(digits)).join(' '));
  }
  return rows.join('\n');
}

export function formatLetters(gather: Gather, names: readonly string[]): string {
  return `${spell(names)} -> ${spell(gather.map((source) => names[source]))}`;
}
