import { quoted } from '../../text/phrases.ts';
import { countFaults } from './entries.ts';
import { alternate, countsByOne, hasRowHeadings, type Layout } from './layout.ts';
import type { Row } from './rows.ts';
import { errorAt, linesOf, type Source, type Token, textOf } from './tokens.ts';

/**
 * Tells a mapping's entries from the positions that are written beside them. Any numbers make a valid mapping,
 * so positions count only where a colon or a heading marks them. Numbers that merely look like them are refused.
 */

const OUTPUT = /^(?:out|dest|dst|target|to\b)/i;
const INPUT = /^(?:in(?:put)?s?(?![a-z])|source|src|from\b)/i;
const POSITION = /^(?:pos|index|idx|#|(?:bit|i)$)/i;

/** Which of two headings is that of the outputs, if they say. */
function outputSide(headings: string[]): number | undefined {
  if (headings.length !== 2) return undefined;
  return [0, 1].find(
    (side) =>
      (OUTPUT.test(headings[side]) || POSITION.test(headings[side])) && INPUT.test(headings[1 - side]),
  );
}

function inOrder(source: Source, positions: Token[], entries: Token[], first: number): Token[] {
  const last = first + positions.length - 1;
  const ordered: Token[] = [];
  for (const [index, position] of positions.entries()) {
    const { value, text } = position;
    if (value < first || value > last) {
      const message = `Output ${quoted(text)} is out of range: with ${first} as the first number, these outputs run from ${first} to ${last}. Give each output one entry, with z for a zero.`;
      throw errorAt(source, position, message);
    }
    if (ordered[value - first]) throw errorAt(source, position, `Output ${text} is given twice.`);
    ordered[value - first] = entries[index];
  }
  return ordered;
}

/** `0: 3, 1: 3`, or rows that start with the position of their first entry, as in `4: 7 7 0 1`. */
function byMarks(source: Source, cells: Token[], first: number): Layout | undefined {
  const tokens = source.tokens.slice(
    source.tokens.indexOf(cells[0]),
    source.tokens.indexOf(cells[cells.length - 1]) + 1,
  );
  const arrow = tokens.find(({ kind }) => kind === 'arrow');
  if (arrow)
    throw errorAt(
      source,
      arrow,
      'An arrow does not say which number is the output. Write output: input, as in 0: 3, 1: 3.',
    );
  const isCell = new Set(cells);
  const unbracketed = tokens.filter(({ kind }) => kind !== 'close');
  const marked = unbracketed.filter(
    (token, index) => isCell.has(token) && ['colon', 'equals'].includes(unbracketed[index + 1]?.kind),
  );
  if (marked.length === 0) return undefined;
  const starts = marked.map((position) => cells.indexOf(position));
  if (starts[0] !== 0 || marked.length === 1 || starts.at(-1) === cells.length - 1)
    throw errorAt(
      source,
      marked[0],
      'Only some entries have a position. Write one for each, as in 0: 3, 1: 3, or for none. Write out each entry of a range.',
    );
  const runs = starts.map((start, index) => cells.slice(start + 1, starts[index + 1]));
  const bare = marked.find((_, index) => runs[index].length === 0);
  if (bare)
    throw errorAt(source, bare, `Output ${bare.text} has no entry. Write z for a zero or x for don’t-care.`);
  if (runs.some((run) => run.length > 1) && countsByOne(marked) && marked[0].value <= 1)
    return numberedRows(source, marked, runs);
  const positions = runs.flatMap((run, index) =>
    run.map((_, place) => ({ ...marked[index], value: marked[index].value + place })),
  );
  return {
    entries: inOrder(source, positions, runs.flat(), first),
    note: 'The number before each colon is an output.',
  };
}

function numberedRows(source: Source, numbers: Token[], runs: Token[][]): Layout {
  const uneven = numbers.find((_, index) => runs[index].length !== runs[0].length);
  if (uneven)
    throw errorAt(
      source,
      uneven,
      'This has another number of entries than the first. Give each output one entry.',
    );
  return { entries: runs.flat(), note: 'The number before each colon numbers its row.' };
}

/** The cells of the line above a table. A heading may be several words if marks separate the cells. */
function headingsAbove({ content, text, tokens }: Source, firstCell: Token): string[] {
  const line = linesOf(tokens.slice(0, tokens.indexOf(firstCell))).findLast((own) =>
    own.some(({ kind }) => kind === 'word'),
  );
  if (!line) return [];
  const [start, end] = [content.lastIndexOf('\n', line[0].offset) + 1, content.indexOf('\n', line[0].offset)];
  const written = text.slice(start, end).includes('\t') ? text.slice(start, end) : content.slice(start, end);
  const cells = written.split(/[,;|&\t]/.test(written) ? /[,;|&\t]/ : / +(?!bits?\b)/i);
  return cells.map((cell) => cell.replace(/["'*`$]/g, '').trim()).filter(Boolean);
}

/** The two headings that some headings repeat, as in a table that is folded to fit a page. */
function repeatedPair(headings: string[]): string[] {
  return headings.length % 2 === 0 && headings.every((heading, index) => heading === headings[index % 2])
    ? headings.slice(0, 2)
    : [];
}

/** Columns or rows that are headed `output` and `input`, in either order. */
function byHeadings(source: Source, rows: Row[], first: number): Layout | undefined {
  const grid = rows.map(({ numbers }) => numbers);
  const labels = rows.map(({ label }) => (label.length > 0 ? textOf(source, label) : ''));
  const rowSide = labels.includes('') ? undefined : outputSide(repeatedPair(labels));
  const headings = headingsAbove(source, grid[0][0]);
  const isUnderHeadings = grid.some((row) => row.length <= headings.length);
  const side = rowSide ?? (isUnderHeadings ? outputSide(repeatedPair(headings)) : undefined);
  if (side === undefined) return undefined;
  const uneven = grid.find((row, index) =>
    rowSide === undefined ? row.length % 2 !== 0 : row.length !== grid[index ^ 1].length,
  );
  if (uneven)
    throw errorAt(source, uneven[0], 'Each output needs one input. Write z for a zero or x for don’t-care.');
  const [positions, entries] = [side, 1 - side].map((parity) =>
    rowSide === undefined ? alternate(grid.flat(), parity) : alternate(grid, parity).flat(),
  );
  const note = `The ${side === 0 ? 'first' : 'second'} of each two ${rowSide === undefined ? 'columns' : 'rows'} holds the outputs.`;
  return { entries: inOrder(source, positions, entries, first), note };
}

const arePositions = (numbers: Token[]) => numbers.length > 1 && countFaults(numbers) === 0;

function arePositionsWithGaps(numbers: Token[]): boolean {
  const rises = numbers.every(({ value }, index) => value > (numbers[index - 1]?.value ?? -1));
  return rises && numbers.length > 2 && numbers[0].value <= 1 && countsByOne(numbers.slice(0, 2));
}

/** The first of some numbers that may be positions or headings, and not entries, and what they are. */
function findDoubt(grid: Token[][]): [Token, string] | undefined {
  const [top, ...body] = grid;
  if (body.length === 0) return undefined;
  const column = (place: number) => grid.map((row) => row[place]);
  if (grid.every((row) => row.length === 2)) {
    if (arePositions(column(0)) || arePositionsWithGaps(column(0)))
      return [top[0], 'The first column may hold positions'];
    if (arePositions(column(1)) && countsByOne(column(1)))
      return [top[1], 'The second column may hold positions'];
  }
  if (top.length === 1 && top[0].value > 1 && body.every((row) => row.length > 1))
    return [top[0], 'This lone number may be a size or a title'];
  // A mapping that keeps its low bits starts by counting too, but its count runs on into the next row.
  const runsOn = body[0][0].value === 2 * top[top.length - 1].value - top[top.length - 2]?.value;
  const isFolded = grid.length > 2 && arePositions(alternate(grid, 0).flat());
  if (top.length > 2 && countsByOne(top) && (isFolded || (arePositions(top) && !runsOn)))
    return [top[0], 'This row may hold positions'];
  const isEven = grid.every((row) => row.length === top.length);
  const isHeaded = isEven && hasRowHeadings(grid) && top[0].value >= 0 && !grid.every(countsByOne);
  if (isHeaded && (grid.length > 2 || !countsByOne(column(0))))
    return [top[0], 'The first column may number the rows'];
  const inPairs = isEven && top.length % 2 === 0 && grid.length > 2 && countsByOne(column(0));
  return inPairs && arePositions(alternate(grid.flat(), 0))
    ? [top[0], 'Every other column may hold positions']
    : undefined;
}

/** The innermost brackets of a nested array, as rows. */
function innerGroups({ tokens }: Source, cells: Token[]): Token[][] {
  const groups: Token[][] = [[]];
  for (const token of tokens.slice(tokens.indexOf(cells[0]), tokens.indexOf(cells[cells.length - 1]) + 1)) {
    if (token.kind === 'close') groups.push([]);
    if (token.kind === 'number') groups[groups.length - 1].push(token);
  }
  return groups.filter((group) => group.length > 0);
}

function checkNoDoubt(source: Source, rows: Row[], isArray: boolean): void {
  const cells = rows.flatMap(({ numbers }) => numbers);
  // A list with positions in it repeats numbers, so a permutation has none.
  if (countFaults(cells) === 0) return;
  const groups = innerGroups(source, cells);
  const areShortGroups = groups.length > 1 && groups.every((group) => group.length === 2);
  const doubt = findDoubt(areShortGroups ? groups : isArray ? [cells] : rows.map(({ numbers }) => numbers));
  if (!doubt) return;
  const advice =
    'Write output: input pairs, as in 0: 3, 1: 3, or put only the entries in one pair of brackets.';
  throw errorAt(source, doubt[0], `${doubt[1]}, which a mapping cannot tell from entries. ${advice}`);
}

function checkLabels(source: Source, rows: Row[]): void {
  const unmarked = rows.find(({ label }) => label.at(-1)?.kind === 'word' || label.at(-1)?.kind === 'comma');
  const word = unmarked?.label.find(({ kind }) => kind === 'word');
  if (!word) return;
  throw errorAt(
    source,
    word,
    `${quoted(word.text)} is not a number, z or x. If it names the row, put a colon after it.`,
  );
}

/** The entries in the order of their outputs, which count from `first`. */
export function mappingLayout(source: Source, rows: Row[], isArray: boolean, first: number): Layout {
  const cells = rows.flatMap(({ numbers }) => numbers);
  const headed = isArray ? undefined : byHeadings(source, rows, first);
  if (headed) return headed;
  checkLabels(source, rows);
  const marked = byMarks(source, cells, first);
  if (marked) return marked;
  checkNoDoubt(source, rows, isArray);
  const last = rows[rows.length - 1].numbers;
  const mayBePageNumber = !isArray && last.length === 1 && rows[0].numbers.length > 2;
  return {
    entries: cells,
    note: mayBePageNumber ? `The lone ${last[0].text} is the last entry.` : undefined,
  };
}
