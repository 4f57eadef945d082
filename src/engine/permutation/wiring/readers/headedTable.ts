import { cross, range } from 'd3-array';
import { counted, quoted } from '../../../text/phrases.ts';
import { DONT_CARE, ZERO } from '../../mapping.ts';
import { fromAddresses } from '../addresses.ts';
import { cellsOf, portsIn, rowsOf, separatorOf, trimmed } from '../cells.ts';
import { firstRoleOfHeadings, isInverse } from '../headings.ts';
import { mistake, type Span, spansIn } from '../lexemes.ts';
import type { Link } from '../links.ts';
import { checkExpansion } from '../links.ts';
import { skippedNotes } from '../readings.ts';
import { roleOf } from '../roles.ts';
import type { Context, Reader } from '../types.ts';

/** Columns or rows under headings such as Source and Destination, `out` and `in`, or `i` and `π(i)`. */

interface Table {
  /** A source's cell and its destination's. */
  pairs: [Span, Span][];
  kind: 'columns' | 'rows';
  headings: string[];
  skipped: string[];
}

const MAX_TITLE_LINES = 8;
const MAX_COLUMNS = 64;
const MAX_NUMBERS_IN_A_TITLE = 3;
/** These words belong to the heading before them. */
const HEADING =
  /\S+(?: (?:(?:bit|port|pin|position|index|address|node|number|module|lane|line)s?\b|to\b(?<=(?:s|ed) to)|from\b(?<=(?:s|n|ed) from)|\([^()]{1,20}\)))*/gi;

const numbersIn = ({ text }: Span) => text.match(/\d+/g)?.length ?? 0;
const isProse = (row: Span) =>
  numbersIn(row) <= MAX_NUMBERS_IN_A_TITLE && (row.text.match(/\p{L}{3,}/gu)?.length ?? 0) > 0;

function headingsIn(context: Context, row: Span, separator: string): string[] {
  if (separator !== ' ') return cellsOf(context, row, separator).map(({ text }) => text);
  const wide = row.text.trim().split(/ {2,}/);
  const isWide =
    wide.length > 1 &&
    wide.every((heading) => !firstRoleOfHeadings(...(heading.split(' ', 2).concat('') as [string, string])));
  return isWide ? wide : spansIn(row, HEADING).map(({ text }) => text);
}

/** The columns of sources and destinations. A table that is folded to fit a page has several such pairs. */
function columnPairs(headings: string[]): [number, number][] {
  if (headings.length > MAX_COLUMNS) return [];
  const columns = range(headings.length);
  const fitting = cross(columns, columns).filter(
    ([one, other]) => one < other && firstRoleOfHeadings(headings[one], headings[other]),
  );
  const [first, second] =
    fitting.find((pair) => pair.every((column) => roleOf(headings[column]))) ?? fitting[0] ?? [];
  if (first === undefined) return [];
  const isForward = firstRoleOfHeadings(headings[first], headings[second]) === 'source';
  return columns
    .filter(
      (column) =>
        headings[column] === headings[first] && headings[column + second - first] === headings[second],
    )
    .map((column) => (isForward ? [column, column + second - first] : [column + second - first, column]));
}

function inColumns(context: Context, rows: Span[], top: number): Table | undefined {
  const separator = separatorOf(context, rows[top]);
  const headings = headingsIn(context, rows[top], separator);
  const columns = columnPairs(headings);
  const body = rows.slice(top + 1);
  if (
    columns.length === 0 ||
    body.length === 0 ||
    /\d {0,9}(?:[-=]{1,2}>|[→←]|<-)/.test(body[0].text) ||
    headings.some((text) => /^\p{L}{0,3}\d+$/u.test(text))
  )
    return undefined;
  const grid = body.map((row) =>
    cellsOf(context, row, separator === ' ' ? separatorOf(context, body[0]) : separator),
  );
  const isRow = (cells: Span[]) => columns[0].some((column) => cells[column] && portsIn(cells[column]));
  const count =
    grid.findLastIndex(
      (cells, at) =>
        isRow(cells) && (cells.length >= headings.length || !/^\s*\p{L}{3}/u.test(body[at].text)),
    ) + 1;
  const isAllPorts = (cells: Span[]) => cells.every((cell) => portsIn(cell));
  // A title such as "input, output" above a list has fewer headings than its rows have numbers.
  if (
    count === 0 ||
    (grid[0].length > headings.length &&
      isAllPorts(grid[0]) &&
      grid.every(({ length }) => length > headings.length))
  )
    return undefined;
  const pairs = grid.slice(0, count).flatMap((cells, at) => {
    const surplus = cells.slice(headings.length).find((cell) => cell.text !== '' && portsIn(cell));
    if (surplus && headings.length === 2 * columns.length)
      throw mistake(
        context,
        surplus,
        `${quoted(surplus.text)} stands under no heading. For several destinations, write {0, 5}.`,
      );
    const none = { text: '', offset: body[at].offset };
    return columns.map(([from, to]): [Span, Span] => [cells[from] ?? none, cells[to] ?? none]);
  });
  const skipped = [...rows.slice(0, top), ...body.slice(count)].map(({ text }) => text);
  const unused = headings.filter((heading, column) => heading !== '' && !columns.flat().includes(column));
  return {
    pairs,
    kind: 'columns',
    headings: columns[0].map((column) => headings[column]),
    skipped: [...skipped, ...unused],
  };
}

const LABELS = [
  String.raw`\p{L}[^\d:=|&,;[{]{0,40}?`,
  // A function's name may hold digits, as in P64(i), or mark its inverse.
  String.raw`\p{L}[\p{L}_]{0,9}\d{0,3} ?\(\p{L}\)`,
  String.raw`\p{L}\S{0,9}[-−]1\}? ?\(\p{L}\)`,
  String.raw`\p{Script=Greek}[^\s[]{0,9} ?\[\p{L}\]`,
];
const AFTER_A_LABEL = String.raw` {0,40}[:=|&,;]|(?= {1,40}(?:\p{L}{0,3}\d|[zx-] ))`;
const ROW_LABEL = new RegExp(String.raw`^[\s|"*]*(#|${LABELS.join('|')})["*]*(?:${AFTER_A_LABEL})`, 'u');

/** A row's heading and its cells, if it starts with words and goes on with ports. */
function labelled(context: Context, row: Span): { label: string; cells: Span[] } | undefined {
  const [all, label] = ROW_LABEL.exec(row.text.slice(0, 200)) ?? [];
  if (!all) return undefined;
  const rest = {
    text: row.text.slice(all.length).replace(/[[\]]|[|;.](?= {0,9}$)/g, ' '),
    offset: row.offset + all.length,
  };
  const mark = separatorOf(context, rest);
  const cells =
    mark === ' ' || mark === '\t' ? spansIn(rest, /\{[^{}]{0,400}\}|\S+/g) : cellsOf(context, rest, mark);
  const ports = cells.map(trimmed);
  return ports.filter((cell) => portsIn(cell)).length > Math.max(1, ports.length / 2)
    ? { label: label.trim(), cells: ports }
    : undefined;
}

function inRows(context: Context, rows: Span[]): Table | undefined {
  const read = rows.map((row) => labelled(context, row));
  const all = read.filter((row) => row !== undefined);
  // A cipher's table often has the inverse as a third row.
  const inverse =
    all.length % 3 === 0 && isInverse(all[2]?.label ?? '') && !isInverse(all[1].label)
      ? all[2].label
      : undefined;
  const own = all.filter(({ label }) => label !== inverse);
  const others = rows.filter((_, at) => !read[at]);
  const role =
    own.length > 1 && own.length % 2 === 0 ? firstRoleOfHeadings(own[0].label, own[1].label) : undefined;
  if (!role || !others.every(isProse) || own.some(({ label }, at) => label !== own[at % 2].label))
    return undefined;
  const pairs = range(0, own.length, 2).flatMap((at) => {
    const [sources, destinations] = (role === 'source' ? [own[at], own[at + 1]] : [own[at + 1], own[at]]).map(
      ({ cells }) => cells,
    );
    if (sources.length === destinations.length)
      return sources.map((cell, column): [Span, Span] => [cell, destinations[column]]);
    const lengths = `${counted(sources.length, 'source')} and ${counted(destinations.length, 'destination')}`;
    throw mistake(context, own[at + 1].cells[0], `These rows have ${lengths}. Write - for an idle port.`);
  });
  const headings = [own[0].label, own[1].label];
  return {
    pairs,
    kind: 'rows',
    headings: role === 'source' ? headings : headings.reverse(),
    skipped: [...others.map(({ text }) => text), ...(inverse ? [inverse] : [])],
  };
}

function linksOf(context: Context, [source, destination]: [Span, Span]): Link[] {
  if (source.text === '' && destination.text === '') return [];
  const [from, to] = [source, destination].map((cell) => {
    const ports = portsIn(cell);
    if (ports) return ports;
    const fault = cell.text === '' ? 'A cell of this row is empty' : `${quoted(cell.text)} is not a port`;
    throw mistake(context, cell, `${fault}. Write a number, z for a zero, or - for an idle port.`);
  });
  if (to[0].value === ZERO) throw mistake(context, destination, 'A zero can only be a source.');
  checkExpansion(context, destination, from.length * to.length);
  return cross(from, to, (from, to) => ({ from, to })).filter((link) => link.to.value !== DONT_CARE);
}

export const readHeadedTable: Reader = (context) => {
  if (!/[\p{L}#]/u.test(context.content)) return undefined;
  const rows = rowsOf(context);
  const tops = range(Math.min(rows.length, MAX_TITLE_LINES)).filter((top) =>
    rows.slice(0, top).every((row) => isProse(row) || numbersIn(row) === 0),
  );
  // The heading nearest to the numbers is tried first, since a title may have the same words.
  const table =
    inRows(context, rows) ??
    tops.reduceRight<Table | undefined>((found, top) => found ?? inColumns(context, rows, top), undefined);
  if (!table) return undefined;
  const links = table.pairs.flatMap((pair) => linksOf(context, pair));
  const [sources, destinations] = table.headings.map((heading) => quoted(heading));
  return fromAddresses(context, links, {
    id: 'table',
    notation: 'table',
    label: 'Source to destination',
    what: `${counted(links.length, 'request')} from the ${table.kind} ${sources} and ${destinations}`,
    notes: skippedNotes(table.skipped),
  });
};
