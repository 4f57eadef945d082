import { BitloomError, placeIn } from '../../errors.ts';
import { counted, listed, quoted } from '../../text/phrases.ts';
import { findArray } from './array.ts';
import { countFaults, describeFault, originOf } from './entries.ts';
import { checkNoProduct } from './expressions.ts';
import { type Layout, layoutsOf } from './layout.ts';
import { asBareHex, type Rows, rowsOfArray, rowsOfTable } from './rows.ts';
import { errorAt, isCell, linesOf, type Source, type Token, textOf } from './tokens.ts';
import type { Written } from './written.ts';

interface Candidate extends Layout {
  skipped: string[];
  faults: number;
  isBareHex: boolean;
}

/** The numbers that stand before an arrow or a colon. */
function pairedIndices({ tokens }: Source): Token[] {
  return tokens.filter(
    (token, index) => token.kind === 'number' && ['arrow', 'colon'].includes(tokens[index + 1]?.kind),
  );
}

/** `0: 3, 1: 2` lacks two positions; it is not the list 0, 3, 1, 2. */
function checkPairsAreWhole(source: Source, entries: Token[]): void {
  const indices = pairedIndices(source);
  if (indices.length < 2 || entries.length !== 2 * indices.length) return;
  const given = new Set(indices.map((index) => index.value));
  const missing = [...new Set(entries.map((entry) => entry.value))].filter(
    (position) => !given.has(position),
  );
  const lack =
    missing.length > 0
      ? `There is no pair for ${listed(missing.sort((one, other) => one - other))}`
      : 'A position is repeated or left out';
  throw errorAt(
    source,
    indices[indices.length - 1],
    `${lack}. Give each position one pair, even if it stays put.`,
  );
}

/** `05276341` is a digit for each entry, as Lee (2000) writes permutations. */
function asSingleDigits({ tokens }: Source): Token[] | undefined {
  const [only, ...others] = tokens.filter(isCell);
  if (!only || others.length > 0 || !/^\d{2,10}$/.test(only.text)) return undefined;
  return Array.from(only.text, (text, index) => ({
    ...only,
    text,
    value: Number(text),
    offset: only.offset + index,
  }));
}

function candidatesOf(source: Source, { rows, skipped }: Rows, isBareHex: boolean): Candidate[] {
  if (rows.length === 0) return [];
  const hasPairMarks =
    pairedIndices(source).length > 0 || source.tokens.filter((token) => token.kind === 'open').length > 2;
  const labels = rows
    .filter((row) => row.label.length > 0)
    .map((row) =>
      textOf(source, row.label)
        .replace(/[,:=]$/, '')
        .trim(),
    );
  const candidates = layoutsOf(rows, hasPairMarks).map((layout) => ({
    ...layout,
    skipped: [...skipped, ...labels],
    faults: countFaults(layout.entries),
    isBareHex,
  }));

  // A title that ends in numbers looks like a labelled row, but no other row has a label.
  const [first, ...rest] = rows;
  if (first.label.length === 0 || rest.length === 0 || rest[0].label.length > 0) return candidates;
  const title = textOf(source, [...first.label, ...first.numbers]);
  return [...candidates, ...candidatesOf(source, { rows: rest, skipped: [...skipped, title] }, isBareHex)];
}

/** A title such as "P" or "A B C D" can pass for hex, so a first line with no digit may be text after all. */
function onlyTitleLooksHex(tokens: Token[]): boolean {
  const [first, ...rest] = linesOf(tokens);
  const isAllWords = first.every((token) => token.kind !== 'number');
  return isAllWords && rest.length > 0 && rest.every((line) => asBareHex(line) === undefined);
}

function allCandidates(source: Source): Candidate[] {
  const array = asSingleDigits(source) ?? findArray(source);
  const tokens = array ?? source.tokens;
  const toRows = array ? rowsOfArray : rowsOfTable;
  const decimal = () => candidatesOf(source, toRows(source, tokens), false);
  const hexTokens = asBareHex(tokens);
  if (!hexTokens) return decimal();
  const hex = candidatesOf(source, toRows(source, hexTokens), true);
  return !array && onlyTitleLooksHex(tokens) ? [...hex, ...decimal()] : hex;
}

/** Reads a list, an array in code or a printed table. Of the ways to read it, the one with fewest faults wins. */
export function readList(source: Source): Written {
  const candidates = allCandidates(source);
  if (candidates.length === 0) {
    const message = 'There is no permutation here. Type one like 2,0,1,3 or (0 1 2) or dcba -> bdca.';
    throw new BitloomError(message, placeIn(source.text, 0, 0));
  }
  const best = candidates.reduce((fewest, other) => (other.faults < fewest.faults ? other : fewest));
  const isHex = best.isBareHex || best.entries.every((entry) => /^0x/i.test(entry.text));
  checkNoProduct(source, best.entries);
  checkPairsAreWhole(source, best.entries);
  const notes = best.note ? [best.note] : [];
  if (!best.note && /\)[ ,]*\(\d/.test(source.text)) {
    notes.push('Brackets with commas are a list; for cycles, leave the commas out.');
  }
  const skipped = [...new Set(best.skipped)].map((text) => quoted(text));
  if (skipped.length > 0) notes.push(`Skipped ${listed(skipped, 2)}.`);
  if (best.faults > 0) {
    // A slip can pass for a label, so what was skipped may be the real cause.
    const { entry, message } = describeFault(best.entries, isHex);
    throw errorAt(source, entry, [message, ...notes].join(' '));
  }
  return {
    notation: 'list',
    entries: best.entries.map((entry) => entry.value),
    origin: originOf(best.entries),
    what: counted(best.entries.length, isHex ? 'hex number' : 'number'),
    notes,
  };
}
