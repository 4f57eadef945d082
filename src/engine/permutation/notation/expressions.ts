import { quoted } from '../../text/phrases.ts';
import { endOf, errorAtOffset, type Source, type Token } from './tokens.ts';

/** Code is never run. An expression that would change a list is refused, since the list alone is another one. */

/** How far from an array an operator is looked for. */
const REACH = 200;
const CHANGES_A_LIST =
  'reversed?|rev|toReversed|flip(?:lr|ud)?|(?:arg)?sort(?:ed)?|toSorted|inv(?:erse|ert|perm)?|repeat|rep(?:mat|elem)?|tile|roll|circshift|rotate\\w*|append|extend|insert|push|pop|unshift|slice|splice|map|transpose';

/** In each pattern, the group is the operator or the name to point at. */
const BEFORE_AN_ARRAY = [
  /[\w\])}] *([+*])\s*(?:[\w.]*\( *|vec!)*$/d,
  /(?:^|[=\n]) *\d+ *([-^]) *(?:[\w.]+\( *)+$/d,
  new RegExp(String.raw`\b(${CHANGES_A_LIST})\(\s*(?:[\w.]*\( *)*$`, 'd'),
  /\[[^[\]]*\b(for) \w+ in *$/d,
];
const AFTER_AN_ARRAY = [
  /^(?:[ )]|, *dtype *= *[\w.]+)*([+*×^]|<<|>>)\s*(?:[\d[({]|[\w.]+ *(?:$|[\n;,()[+*]))/d,
  /^ *(x) *\d+ *(?:\n|$)/d,
  /^[\s)]*(\+) *[[(]/d,
  /^(?:[ )]|, *dtype *= *[\w.]+)*(-) *\d+ *(?:[;)\n]|$)/d,
  /^ *\)+(\[)/d,
  /^[ )]*\.(T)\b/d,
  new RegExp(String.raw`^[\s)]*(?:\.\w+\(\)\s*)*\.(${CHANGES_A_LIST}|concat|chain)\(`, 'd'),
];
/** Code often turns a table that counts from 1 into one that counts from 0. */
const LESS_ONE = {
  before: /\[ *(\w+) *- *1 +for \1 in *$/,
  after: /^(?:[ )]|, *dtype *= *[\w.]+)*- *1 *(?:[;)\n]|$)/,
};

export function notWorkedOut(source: Source, offset: number, length = 1) {
  const what = quoted(source.text.slice(offset, offset + length));
  return errorAtOffset(
    source,
    offset,
    `The ${what} is not worked out. Write out the list that it gives.`,
    length,
  );
}

function refuseMatch(source: Source, text: string, offset: number, patterns: RegExp[]): void {
  for (const pattern of patterns) {
    const [start, end] = pattern.exec(text)?.indices?.[1] ?? [];
    if (start !== undefined && end !== undefined) throw notWorkedOut(source, offset + start, end - start);
  }
}

/** Looks around an array's brackets. Taking 1 from each entry is harmless where `countsFromOne`. */
export function checkArrayStandsAlone(
  source: Source,
  open: Token,
  close: Token,
  countsFromOne: boolean,
): void {
  const start = Math.max(0, open.offset - REACH);
  // Round brackets may be those of a call.
  const before = source.content.slice(start, open.text === '(' ? endOf(open) : open.offset);
  const after = source.content.slice(endOf(close), endOf(close) + REACH);
  if (!(countsFromOne && LESS_ONE.before.test(before))) refuseMatch(source, before, start, BEFORE_AN_ARRAY);
  if (!(countsFromOne && LESS_ONE.after.test(after)))
    refuseMatch(source, after, endOf(close), AFTER_AN_ARRAY);
  const name = /\b(\w+) *= *(?:[\w.]*\()?$/.exec(before)?.[1];
  if (name === undefined) return;
  const laterChange = new RegExp(
    String.raw`\b${name}(?:\.(?=(?:${CHANGES_A_LIST})\()| *(?=[+*]=))(\w+|[+*]=)`,
    'd',
  );
  refuseMatch(source, after, endOf(close), [laterChange, /^ *(,) *[\d[(]/d]);
}

/** A star is also Markdown's emphasis, which touches only one of its neighbours. */
const PRODUCT = /^(?:\*{1,2}| +\*{1,2} +| *[\])}]+ *\* *[[({]* *| *\* *[[({]+ *)$/;

/** `entries` are in the order of the text. */
export function checkNoProduct(source: Source, entries: readonly Token[]): void {
  if (!source.content.includes('*')) return;
  for (let index = 1; index < entries.length; index++) {
    const start = endOf(entries[index - 1]);
    const gap = source.content.slice(start, entries[index].offset);
    if (gap.length < REACH && PRODUCT.test(gap)) throw notWorkedOut(source, start + gap.indexOf('*'));
  }
}
