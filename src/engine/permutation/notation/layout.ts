import type { Row } from './rows.ts';
import type { Token } from './tokens.ts';

/** One way to take a list of entries from rows of numbers. */
export interface Layout {
  entries: Token[];
  /** What was done beyond reading row by row, to tell the user. */
  note?: string;
  /** It wins even where the plain reading is valid too. */
  isPreferred?: boolean;
}

/** The step by which these numbers count, if they do. */
function strideOf(numbers: Token[]): number | undefined {
  if (numbers.length < 2) return undefined;
  const stride = numbers[1].value - numbers[0].value;
  const isSteady = numbers.every((number, index) => number.value === numbers[0].value + index * stride);
  return isSteady && stride !== 0 ? stride : undefined;
}

export function countsByOne(numbers: Token[]): boolean {
  return Math.abs(strideOf(numbers) ?? 0) === 1;
}

/** Entries put in the order of their indices, if those are the positions from 0 or 1, each once. */
function byIndex(indices: Token[], values: Token[], note: string): Layout | undefined {
  if (indices.length < 2 || indices.length !== values.length) return undefined;
  const pairs = indices.map((index, place) => ({ index: index.value, value: values[place] }));
  pairs.sort((first, second) => first.index - second.index);
  const origin = pairs[0].index;
  const isComplete =
    (origin === 0 || origin === 1) && pairs.every((pair, place) => pair.index === origin + place);
  return isComplete ? { entries: pairs.map((pair) => pair.value), note } : undefined;
}

export function alternate<Item>(items: Item[], parity: number): Item[] {
  return items.filter((_, index) => index % 2 === parity);
}

/** `i` above `P(i)`, as PRESENT and GIFT print their tables. */
function indexRows(grid: Token[][]): Layout | undefined {
  if (!countsByOne(grid[0])) return undefined;
  const note = 'Rows alternate between positions and their entries.';
  return byIndex(alternate(grid, 0).flat(), alternate(grid, 1).flat(), note);
}

/** Two columns, several such pairs side by side, or `0: 5, 1: 0`. */
function indexColumns(grid: Token[][], hasPairMarks: boolean): Layout | undefined {
  if ((grid.length < 2 && !hasPairMarks) || grid.some((row) => row.length % 2 !== 0)) return undefined;
  const cells = grid.flat();
  const [left, right] = [alternate(cells, 0), alternate(cells, 1)];
  if (!hasPairMarks && countsByOne(right) && !countsByOne(left)) {
    return byIndex(right, left, 'Each entry comes before its position.');
  }
  return byIndex(left, right, 'Each entry follows its position.');
}

/** Rows are headed by their own number, or by the position of their first entry. */
export function hasRowHeadings(body: Token[][]): boolean {
  const entriesInRow = body[0].length - 1;
  const stride = strideOf(body.map((row) => row[0]));
  return entriesInRow > 1 && body[0][0].value <= 1 && (stride === 1 || stride === entriesInRow);
}

function withoutHeadings(grid: Token[][], drop: { top: boolean; left: boolean }): Layout | undefined {
  if (drop.top && !countsByOne(grid[0])) return undefined;
  const body = drop.top ? grid.slice(1) : grid;
  if (body.length < 2 || body.some((row) => row.length !== body[0].length)) return undefined;
  if (drop.left && !hasRowHeadings(body)) return undefined;
  const headings = [drop.top && 'first row', drop.left && 'first column'].filter(Boolean).join(' and ');
  return {
    entries: body.flatMap((row) => (drop.left ? row.slice(1) : row)),
    note: `Took the ${headings} as headings.`,
  };
}

const SMALLEST_TABLE = 16;

/** A number alone above or below a table is its size, a page number or a piece of its title. */
function withoutLoneNumbers(grid: Token[][]): Layout | undefined {
  const isLone = (row: Token[], index: number) =>
    row.length === 1 && (index === 0 || index === grid.length - 1);
  const body = grid.filter((row, index) => !isLone(row, index));
  const lone = grid.filter(isLone).flat();
  const entries = body.flat();
  if (
    lone.length === 0 ||
    body.length === 0 ||
    body.some((row) => row.length !== body[0].length || row.length < 4)
  )
    return undefined;
  const isSize = lone.length === 1 && grid[0][0] === lone[0] && lone[0].value === entries.length;
  if (!isSize && entries.length < SMALLEST_TABLE) return undefined;
  return {
    entries,
    note: `Skipped the lone ${lone.map((token) => token.text).join(' and ')}.`,
    isPreferred: isSize,
  };
}

/** The layouts that fit the rows' shape, plain reading first. A list with indices or headings is never valid plainly. */
export function layoutsOf(rows: Row[], hasPairMarks: boolean): Layout[] {
  const grid = rows.map((row) => row.numbers);
  const layouts: (Layout | undefined)[] = [
    { entries: grid.flat() },
    indexRows(grid),
    indexColumns(grid, hasPairMarks),
    withoutLoneNumbers(grid),
    withoutHeadings(grid, { top: true, left: false }),
    withoutHeadings(grid, { top: true, left: true }),
    withoutHeadings(grid, { top: false, left: true }),
  ];
  const fitting = layouts.filter((layout) => layout !== undefined);
  return [
    ...fitting.filter((layout) => layout.isPreferred),
    ...fitting.filter((layout) => !layout.isPreferred),
  ];
}
