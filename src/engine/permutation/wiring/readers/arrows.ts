import { attempt } from '../../../errors.ts';
import { counted, quoted } from '../../../text/phrases.ts';
import { DONT_CARE } from '../../mapping.ts';
import { fromAddresses } from '../addresses.ts';
import { type Lexeme, mistake, spanOf } from '../lexemes.ts';
import { fromLinks, type Link } from '../links.ts';
import { type Item, isArrow, isPortWord, itemsOf, type NamedPort, type Way } from '../phrases.ts';
import { asPermutation } from '../plainList.ts';
import { skippedNotes } from '../readings.ts';
import { firstRoleOf, roleOf, usualRoleOf } from '../roles.ts';
import type { Context, Reader } from '../types.ts';

/** Requests one by one: `0->7`, `3 ← 5`, `2 -> {0, 5}`, `0->3->5`, `P0-M6`, `y0 = x3` or "connect P2 to M5". */

interface Join {
  left: NamedPort[];
  way: Way;
  right: NamedPort[];
}

interface Line {
  lexemes: Lexeme[];
  joins: Join[];
  /** Numbers and operators that are part of no request. */
  strays: Item[];
}

const MAX_NUMBERS_IN_A_TITLE = 3;

/** Drops the `1.` or `2)` of a numbered list, and a label such as "Problem 3:". */
function withoutLabel(line: Lexeme[]): Lexeme[] {
  const start = line[0].text === '(' ? 1 : 0;
  const [number, mark, next] = line.slice(start, start + 3);
  const isNumbered = number?.kind === 'number' && /^[.)]$/.test(mark?.text ?? '');
  if (isNumbered && next && next.kind !== 'mark' && next.offset > mark.offset + 1)
    return line.slice(start + 2);
  const isTitle = /^(?:problem|exercise|question|example|figure|table|pass|message|request|call|step|part)$/i;
  const colon = line.slice(0, 6).findIndex(({ text }) => text === ':');
  return colon > 0 && isTitle.test(line[0].text) ? line.slice(colon + 1) : line;
}

function linesOf(lexemes: Lexeme[]): Lexeme[][] {
  const lines: Lexeme[][] = [[]];
  for (const lexeme of lexemes) {
    if (lexeme.kind === 'newline') lines.push([]);
    else lines[lines.length - 1].push(lexeme);
  }
  return lines.filter((line) => line.length > 0);
}

/** Keeps one joint between two ports, as the "from" of "takes its bit from", and none anywhere else. */
function withSingleJoints(items: Item[]): Item[] {
  const kept: Item[] = [];
  let joint: (Item & { kind: 'joint' }) | undefined;
  for (const item of items) {
    if (item.kind === 'joint') {
      if (joint && joint.way !== 'dash' && item.text === '-') kept.push({ ...item, kind: 'other' });
      else if (kept.at(-1)?.kind === 'ports' && !isArrow(joint?.way)) joint = item;
      continue;
    }
    // An arrow that leads nowhere is a mistake, but a word such as "to" may be only prose.
    if (joint && item.kind === 'ports') kept.push(joint);
    else if (joint && isArrow(joint.way) && /\W/.test(joint.text)) kept.push({ ...joint, kind: 'other' });
    joint = undefined;
    kept.push(item);
  }
  return kept;
}

/** In "to 5 from 2 to 6" or "0 to 3 from 1 to 2", a "from" before a port that leads on joins nothing. */
function startsRequest(items: Item[], at: number): boolean {
  const [joint, , next] = items.slice(at, at + 3);
  return /^from$/i.test(joint.text) && next?.kind === 'joint' && next.way === 'forward';
}

/** Whether a port goes on with the list that another began, as in `M5, M6 and M7`. A remark such as `via M1` or `(2 marks)` does not. */
function continuesList({ content }: Context, earlier: Item, port: Item): boolean {
  const between = content.slice(earlier.offset + earlier.text.length, port.offset);
  const words = between.match(/\p{L}+/gu) ?? [];
  return !between.includes('(') && words.every((word) => /^(?:and|also)$/i.test(word) || isPortWord(word));
}

function readLine(context: Context, lexemes: Lexeme[]): Line {
  const end: Item = { kind: 'stop', text: '', offset: 0 };
  const joined = withSingleJoints([...itemsOf(context, withoutLabel(lexemes)), end]);
  const items = joined.filter((_, at) => !startsRequest(joined, at));
  const line: Line = { lexemes, joins: [], strays: [] };
  let waiting: (Item & { kind: 'ports' })[] = [];
  let open: Join | undefined;
  let latest: Item | undefined;
  const joints = items.filter((item) => item.kind === 'joint');
  const hasOneArrow = joints.length === 1 && /[>→]/.test(joints[0].text);
  items.forEach((item, at) => {
    const [before, after] = [items[at - 1], items[at + 1]];
    if (item.kind === 'other') line.strays.push(item);
    if (item.kind === 'stop') {
      line.strays = line.strays.concat(waiting.slice(0, MAX_NUMBERS_IN_A_TITLE + 1));
      [waiting, open] = [[], undefined];
    }
    if (item.kind !== 'ports') return;
    const isListed = latest !== undefined && continuesList(context, latest, item);
    latest = item;
    if (before?.kind === 'joint') {
      const left = waiting.length > 0 ? waiting.flatMap(({ ports }) => ports) : (open?.right ?? []);
      open = { left, way: before.way, right: [...item.ports] };
      line.joins.push(open);
      waiting = [];
    } else if (
      open &&
      isListed &&
      after?.kind !== 'joint' &&
      (before.kind === 'comma' || open.left.length > 1 || hasOneArrow)
    ) {
      for (const port of item.ports) open.right.push(port);
    } else {
      // Several sources stand only at the start of a request, and in one list.
      if (waiting.length > 0 && (!isListed || open)) line.strays.push(...waiting.splice(0));
      waiting.push(item);
      if (after?.kind === 'joint') open = undefined;
    }
  });
  return line;
}

/** Whether the left side is the source. Undefined where the text does not say, as in `0: 3`. */
function leadsRight({ left: [left], way, right: [right] }: Join): boolean | undefined {
  const role = firstRoleOf(
    left.name,
    right.name,
    /^(?:forward|backward|equals)$/.test(way) ? roleOf : usualRoleOf,
  );
  if (role) return role === 'source';
  if (isArrow(way)) return way !== 'backward';
  if (way === 'equals' && left.name && right.name) return false;
  return way === 'dash' ? true : undefined;
}

function linksOf(context: Context, join: Join, isFlipped: boolean): Link[] {
  const [sources, destinations] =
    leadsRight(join) === isFlipped ? [join.right, join.left] : [join.left, join.right];
  if (sources.length > 1 && destinations.length > 1 && sources.length !== destinations.length) {
    const sides = `${counted(sources.length, 'source')} for ${counted(destinations.length, 'destination')}`;
    throw mistake(context, sources[0], `Here are ${sides}. Write one request for each, as in 0->3, 1->2.`);
  }
  const longer = sources.length > destinations.length ? sources : destinations;
  const links = longer
    .map((_, index) => ({ from: sources[index] ?? sources[0], to: destinations[index] ?? destinations[0] }))
    .filter(({ to }) => to.value !== DONT_CARE);
  // `P0 <-> M2` is one connection, but `0 <-> 2` is two.
  const isExchange = join.way === 'both' && !firstRoleOf(join.left[0].name, join.right[0].name, usualRoleOf);
  return isExchange ? links.flatMap((link) => [link, { from: link.to, to: link.from }]) : links;
}

/** `A0` and `B0` are different wires, although their numbers are the same. */
function checkOneSignal(context: Context, ports: NamedPort[]): void {
  const named = ports.filter(({ name }) => name !== '' && !usualRoleOf(name));
  const other = named.find(({ name }) => name.toLowerCase() !== named[0].name.toLowerCase());
  if (!other) return;
  const names = `${quoted(named[0].text)} and ${quoted(other.text)}`;
  throw mistake(
    context,
    other,
    `${names} belong to different signals. Number all the bits of a side in one row.`,
  );
}

/** A heading such as `output -> input` turns plain arrows round. */
function hasBackwardHeading(titles: Line[]): boolean {
  return titles.some(({ lexemes }) => {
    const arrow = lexemes.findIndex(({ text }) => /^(?:[-=]+>|→)$/.test(text));
    return (
      arrow > 0 && firstRoleOf(lexemes[arrow - 1].text, lexemes[arrow + 1]?.text ?? '') === 'destination'
    );
  });
}

/** Dashes between bare numbers may also separate a list, subtract or make ranges. */
function areLoneDashes(joins: Join[]): boolean {
  const isBare = ({ left, way, right }: Join) => way === 'dash' && !(left[0].name && right[0].name);
  if (!joins.some(isBare)) return false;
  const isChained = joins.some(({ left }, at) => left === joins[at - 1]?.right);
  const isUneven = joins.some(({ left, right }) => left.length > 1 || right.length > 1);
  const spans = joins.map(({ left, right }) => [left[0].value, right[0].value].sort((a, b) => a - b));
  spans.sort(([one], [other]) => one - other);
  const areRanges = spans.every(([low], at) => at === 0 || low === spans[at - 1][1] + 1);
  return isChained || isUneven || areRanges || joins.every(({ right }) => right[0].value === 1);
}

/** The > of `array<int, 8>`, or the "to" of a title, may stand on one line with a whole list. */
function isListWithProse(context: Context, joins: Join[]): boolean {
  if (/[-=~]>|[→←↔]|<-/.test(context.content) || joins.every(({ right }) => right.length < 3)) return false;
  return attempt('text', () => asPermutation(context)).ok;
}

export const readArrows: Reader = (context) => {
  if (!/[-=:>→←↔a-z]/i.test(context.content)) return undefined;
  const lines = linesOf(context.body.lexemes).map((line) => readLine(context, line));
  const isStated = (join: Join) => leadsRight(join) !== undefined;
  const titles = lines.filter(({ joins }) => !joins.some(isStated));
  const requests = lines.filter(({ joins }) => joins.some(isStated));
  const joins = requests.flatMap((line) => line.joins);
  const description = { id: 'arrows', notation: 'arrows', label: 'Source to destination' } as const;
  if (context.stated.size && context.body.content.trim() === '')
    return [fromLinks(context, [], { ...description, what: 'no requests' })];

  const numbersIn = ({ lexemes }: Line) => lexemes.filter(({ kind }) => kind === 'number');
  const isTitle = (line: Line) =>
    numbersIn(line).length === 0 ||
    (numbersIn(line).length <= MAX_NUMBERS_IN_A_TITLE &&
      line.lexemes.some(({ text }) => /^\p{L}{3}/u.test(text)));
  const rows = titles.filter((line) => !isTitle(line));
  // "Bits 0 to 7" above rows of numbers is the title of a list.
  if (joins.length === 0 || rows.flatMap(numbersIn).length > 2 * joins.length || areLoneDashes(joins))
    return undefined;

  if (isListWithProse(context, joins)) return undefined;

  const [stray] = [
    ...requests.flatMap(({ strays }) => strays),
    ...joins.filter((join) => !isStated(join)).map(({ left }) => left[0]),
    ...rows.map((line) => numbersIn(line)[0]),
    // A request that is cut short must not pass for a title.
    ...titles.flatMap(({ strays }) => strays.filter(({ text }) => /[>→←↔]|<-/.test(text))),
  ];
  if (stray)
    throw mistake(context, stray, `${quoted(stray.text)} is not part of a request. Write each as in 0->3.`);

  const isFlipped = hasBackwardHeading(titles) && joins.every(({ left }) => left[0].name === '');
  const links = joins.flatMap((join) => linksOf(context, join, isFlipped && join.way === 'forward'));
  for (const side of ['from', 'to'] as const)
    checkOneSignal(
      context,
      links.map((link) => link[side] as NamedPort),
    );
  const skipped = titles.filter(({ lexemes }) => lexemes.some(({ kind }) => kind !== 'mark'));
  return fromAddresses(context, links, {
    ...description,
    what: counted(links.length, 'request'),
    notes: skippedNotes(skipped.map(({ lexemes }) => spanOf(context, lexemes).text)),
  });
};
