import { group, sum } from 'd3-array';
import { ones, onesIn, range } from '../../engine/bits/word.ts';
import { type DataFlow, dataSourcesOf, type Piece, type Value } from '../../engine/machine/dataFlow.ts';
import type { History } from '../../engine/machine/history.ts';
import { type LaneFormats, WIDEST_SCALAR } from '../../engine/machine/laneFormats.ts';
import { feedsOf, movesOf, unitMovedBy } from '../../engine/machine/provenance.ts';
import { bitInColumn, sumOf } from '../../engine/machine/sums.ts';
import { typeOfFormat } from '../../engine/machine/typedValues.ts';
import { counted, listed, withCommas } from '../../engine/text/phrases.ts';
import type { DataFlowView, FlowRow, FlowWire } from '../../figures/dataFlow/data.ts';
import { isNumberForVector, isPassedOver, resultsIn } from './flowResults.ts';
import { type Formatter, nameOf, placeNameOf } from './formatter.ts';
import { impliedLanesOf } from './masks.ts';

/** A figure ends before it would need more lines than this. In one column, captions stand at the side and leave room for more. */
const MAX_LINES = 11;
const MAX_LINES_IN_A_COLUMN = 15;
/** How many characters of cells and captions fit across a line. */
const LINE_CHARACTERS = 134;
const MAX_WIRES_INTO_A_ROW = 200;

type Made = NonNullable<Value['made']>;

/** A cell of a result, and one cell of an earlier value that it is made from. */
interface Feed {
  value: Value;
  from: number;
  to: number;
}

/** The value and the bit that a source's bit is, looking through copies that have no row. */
function originOf(pieces: Piece[], bit: number): { value: Value; bit: number } | undefined {
  const {
    value,
    from = 0,
    at = 0,
  } = pieces.find((piece) => bit >= piece.at && bit < piece.at + piece.width) ?? {};
  if (!value) return undefined;
  return value.made && isPassedOver(value)
    ? originOf(value.made.sources[0], from + bit - at)
    : { value, bit: from + bit - at };
}

/** The source bits that some bits of a result are made from. A sum's carries are left to the Instruction view. */
function sourceBitsOf(
  { executed, variable }: Made,
  result: Value,
  first: number,
  count: number,
): [source: number, bit: number][] {
  const written = count < result.place.width ? sumOf(executed, variable) : undefined;
  if (written) {
    return written.addends.flatMap((addend) =>
      range(count).flatMap((offset): [number, number][] => {
        const bit = bitInColumn(addend, Math.min(first + offset, written.width - 1));
        return bit === undefined ? [] : [[addend.source, bit]];
      }),
    );
  }
  const feeds = feedsOf(executed, ones(count) << BigInt(first), {
    sources: variable,
    result: result.variable,
  });
  // A constant that only masks is in the caption, or in a row of its own that no wire need leave.
  const isMask = (source: number) =>
    executed.operation.flow === 'bitwise' && variable[source] === 0n && variable.some((bits) => bits !== 0n);
  return feeds.flatMap((feed, source) =>
    isMask(source) ? [] : onesIn(feed).map((bit): [number, number] => [source, bit]),
  );
}

/** Whether an instruction cuts into a scalar's bits, so that they are worth seeing. */
function worksOnBits(value: Value): boolean {
  const { made, place } = value;
  if (!made) return false;
  const { flow } = made.executed.operation;
  if (flow === 'move') {
    // An extension leaves the low byte in its place, and only copies the sign.
    const keepsLowByte = movesOf(made.executed)
      .slice(0, 8)
      .every((from, bit) => from?.bit === bit);
    return !keepsLowByte && unitMovedBy(made.executed, place.width) < Math.min(8, place.width);
  }
  return flow === 'bitwise' || (typeof flow === 'object' && impliedLanesOf(value) !== undefined);
}

/** In C, a temporary's name is its expression, and a variable's is worth adding. */
function captionOf({ place, made }: Value, { run }: Formatter): string {
  const text = made?.record.packet.statements.map((statement) => statement.text).join(' ‖ ');
  if (!text || !run.program?.source) return text ?? nameOf(place);
  const role = place.kind === 'register' ? run.program.source.registers[place.index].role : 'variable';
  if (role === 'temporary') return nameOf(place);
  return role === 'variable' && !/[^=!<>]=[^=]|\+\+|--/.test(text) ? `${nameOf(place)} = ${text}` : text;
}

/** Makes the figures for one stretch of a run. A row is worked out only when a figure first needs it. */
export class DataFlowFigures {
  private readonly rows = new Map<Value, Omit<FlowRow, 'line'>>();
  private readonly feeds = new Map<Value, Feed[]>();
  private readonly pages: { values: Value[]; view?: DataFlowView }[] = [];
  private readonly results: ReturnType<typeof resultsIn>;
  private readonly history: History;
  private readonly formatter: Formatter;
  private readonly steps: [first: number, last: number];

  constructor(
    history: History,
    flow: DataFlow,
    formats: LaneFormats,
    formatter: Formatter,
    steps: [number, number],
  ) {
    [this.history, this.formatter, this.steps] = [history, formatter, steps];
    this.results = resultsIn(flow, formats, ...steps);
  }

  private rowOf(value: Value): Omit<FlowRow, 'line'> {
    const known = this.rows.get(value);
    if (known) return known;
    const { place, step, made, readers } = value;
    const { formatter } = this;
    const word = formatter.word(place, made?.executed.result ?? this.history.at(step).read(place), step);
    const users = [
      value,
      ...dataSourcesOf(value),
      ...readers.flatMap(({ value: reader }) =>
        isPassedOver(reader) ? reader.readers.map((next) => next.value) : reader,
      ),
    ];
    const isScalar =
      place.width <= WIDEST_SCALAR && !word.format && !(formatter.showsTypes && formatter.letterSize(word));
    const cellBits = isScalar && users.some(worksOnBits) ? 1 : formatter.laneBits(word);
    const row = {
      name: nameOf(place),
      caption: captionOf(value, formatter),
      cells: formatter.cells(word, cellBits),
      cellBits,
      type: formatter.showsTypes && word.format?.bits === cellBits ? typeOfFormat(word.format) : undefined,
      at: { place: placeNameOf(place), step },
    };
    this.rows.set(value, row);
    return row;
  }

  /** A load from memory that nothing here has written starts a row's history, so it has no wires. Nor do the unused lanes of a vector. */
  private feedsInto(value: Value): Feed[] {
    const { made } = value;
    const known = this.feeds.get(value);
    if (known || !made) return known ?? [];
    const { cells, cellBits } = this.rowOf(value);
    const { operation, target } = made.executed;
    const isOwnPast = ({ place }: Value) =>
      place.kind === 'register' && target.kind === 'register' && place.index === target.index;
    const isBlank = (source: Value) =>
      isOwnPast(source) &&
      this.rowOf(source).cells.every(({ text }) => /^0+$/.test(text)) &&
      target.width > WIDEST_SCALAR;
    const hasRow = (source: Value) =>
      source.made || (source.place.kind === 'register' ? !isBlank(source) : operation.flow !== 'move');
    const feeds = cells.flatMap((_, to) => {
      const origins = sourceBitsOf(made, value, to * cellBits, cellBits).flatMap(
        ([source, bit]) => originOf(made.sources[source], bit) ?? [],
      );
      return [...group(origins, (origin) => origin.value)]
        .filter(([source]) => hasRow(source) && !isNumberForVector(source, value))
        .flatMap(([source, own]) => {
          const sourceCells = new Set(own.map(({ bit }) => Math.floor(bit / this.rowOf(source).cellBits)));
          return Array.from(sourceCells, (from) => ({ value: source, from, to }));
        });
    });
    // Where all feeds all, one wire from each source says as much.
    const middle = (row: Value) => this.rowOf(row).cells.length >> 1;
    const few = [...new Set(feeds.map((feed) => feed.value))].map((source) => ({
      value: source,
      from: middle(source),
      to: middle(value),
    }));
    this.feeds.set(value, feeds.length > MAX_WIRES_INTO_A_ROW ? few : feeds);
    return this.feedsInto(value);
  }

  private charactersOf(value: Value): number {
    const { cells, caption } = this.rowOf(value);
    return (
      Math.max(
        cells.length * (1.3 * Math.max(...cells.map(({ text }) => text.length)) + 0.7),
        0.9 * Math.min(caption.length, 30),
      ) + 3
    );
  }

  /** Each result lies below all that it is made from. A word that is made from nothing here lies just above its first use. */
  private linesOf(results: Value[]): Value[][] {
    const levels = new Map<Value, number>();
    const sourcesOf = (value: Value) =>
      results.includes(value) ? [...new Set(this.feedsInto(value).map((feed) => feed.value))] : [];
    for (const value of results) {
      for (const source of sourcesOf(value)) if (!levels.has(source)) levels.set(source, 0);
      levels.set(value, Math.max(0, ...sourcesOf(value).map((source) => (levels.get(source) ?? 0) + 1)));
    }
    for (const value of [...levels.keys()].filter((one) => sourcesOf(one).length === 0)) {
      const uses = results
        .filter((result) => sourcesOf(result).includes(value))
        .map((result) => levels.get(result) ?? 0);
      if (uses.length > 0) levels.set(value, Math.min(...uses) - 1);
    }
    // A bit is as wide in every row, so the row that needs most for each bit sets the scale.
    const perBit = Math.max(
      ...[...levels.keys()].map(
        (value) => this.charactersOf(value) / Math.max(value.place.width, WIDEST_SCALAR / 2),
      ),
    );
    const widest = Math.max(...[...levels.keys()].map(({ place }) => place.width));
    const breadthOf = ({ place }: Value) => perBit * Math.max(place.width, widest / 2);
    const byLevel = [...group(levels.keys(), (value) => levels.get(value) ?? 0)].sort(
      ([one], [other]) => one - other,
    );
    // Arithmetic and single bits are easiest to follow straight down. Shuffles need the room to cross.
    const isShuffling = results.every(({ made }) => made?.executed.operation.flow === 'move');
    const hasBits = [...levels.keys()].some((value) => this.rowOf(value).cellBits === 1);
    if (hasBits || (!isShuffling && levels.size <= MAX_LINES_IN_A_COLUMN))
      return byLevel.flatMap(([, values]) => values.map((value) => [value]));
    return byLevel.flatMap(([, values]) => {
      const lines: Value[][] = [];
      for (const value of values) {
        const last = lines.at(-1);
        if (last && sum([...last, value], breadthOf) <= LINE_CHARACTERS) last.push(value);
        else lines.push([value]);
      }
      return lines;
    });
  }

  /** The results of one step stay together. */
  private addPage(): void {
    const { drawn } = this.results;
    const start =
      this.pages.length === 0
        ? 0
        : drawn.indexOf(this.pages[this.pages.length - 1].values.at(-1) as Value) + 1;
    const byStep = (some: Value[]) => [...group(some, ({ step }) => step).values()];
    let values: Value[] = [];
    for (const ofStep of byStep(drawn.slice(start))) {
      if (values.length > 0 && !this.fits([...values, ...ofStep])) break;
      values = [...values, ...ofStep];
    }
    // The last figure would be nearly empty, so it also shows the steps that led up to it.
    for (const ofStep of values.at(-1) === drawn.at(-1) ? byStep(drawn.slice(0, start)).reverse() : []) {
      if (!this.fits([...ofStep, ...values])) break;
      values = [...ofStep, ...values];
    }
    this.pages.push({ values });
  }

  private fits(results: Value[]): boolean {
    const lines = this.linesOf(results);
    return lines.length <= (lines.every(({ length }) => length === 1) ? MAX_LINES_IN_A_COLUMN : MAX_LINES);
  }

  /** The figure that has a step in it. Undefined if these steps have no result. */
  viewAt(step: number): DataFlowView | undefined {
    const { pages, results } = this;
    const endOf = (page: number) =>
      pages[page].values.at(-1) === results.drawn.at(-1)
        ? this.steps[1]
        : (pages[page].values.at(-1) as Value).step;
    if (results.drawn.length === 0) return undefined;
    while (pages.length === 0 || endOf(pages.length - 1) < Math.min(step, this.steps[1])) this.addPage();
    const page = pages.findIndex((_, index) => index === pages.length - 1 || endOf(index) >= step);
    pages[page].view ??= this.viewOf(
      pages[page].values,
      page === 0 ? this.steps[0] : Math.min(endOf(page - 1) + 1, pages[page].values[0].step),
      endOf(page),
    );
    return pages[page].view;
  }

  private viewOf(results: Value[], first: number, last: number): DataFlowView {
    const lines = this.linesOf(results);
    const values = lines.flat();
    const rows = lines.flatMap((line, index) =>
      line.map((value): FlowRow => {
        const row = this.rowOf(value);
        const earlier = value.step > 0 ? `${row.name} after step ${value.step}` : `${row.name} (input)`;
        const own = results.includes(value) ? { step: value.step } : { caption: earlier };
        return { ...row, ...own, cells: row.cells.map((cell) => ({ ...cell })), line: index };
      }),
    );
    const wires = results.flatMap((value) => {
      const feeds = this.feedsInto(value);
      const flow = value.made?.executed.operation.flow;
      const isAlone = (to: number) => feeds.filter((feed) => feed.to === to).length === 1;
      return feeds.map(({ value: source, from, to }): FlowWire => {
        const wire = { source: values.indexOf(source), from, result: values.indexOf(value), to };
        const isSame = rows[wire.source].cells[from].text === rows[wire.result].cells[to].text;
        return { ...wire, isCopy: (flow === 'move' || flow === 'bitwise') && isSame && isAlone(to) };
      });
    });
    if (rows.every(({ cells }) => cells.every(({ hue }) => hue === undefined))) colourByOrigin(rows, wires);
    return {
      kind: 'dataFlow',
      rows,
      wires,
      lastStep: last,
      title: this.titleOf(first, last),
      note: this.noteOf(first, last),
    };
  }

  private titleOf(first: number, last: number): string {
    const { end, totals } = this.history;
    if (end && first === 1 && last === totals.steps) return `The whole run, of ${counted(last, 'step')}.`;
    return `Steps ${withCommas(first)} to ${withCommas(last)} of ${end ? '' : 'at least '}${withCommas(totals.steps)}.`;
  }

  private noteOf(first: number, last: number): string {
    const { all, drawn } = this.results;
    const leftOut = all.filter(
      (value) => value.step >= first && value.step <= last && !drawn.includes(value),
    );
    const copies = leftOut.filter(isPassedOver).length;
    const parts = [
      'flags',
      'branches',
      ...(copies > 0 ? [counted(copies, 'copy between registers', 'copies between registers')] : []),
      ...(leftOut.length > copies ? [counted(leftOut.length - copies, 'scalar result')] : []),
    ];
    return `Not drawn: ${listed(parts)}.`;
  }
}

/** Where no letters give colours, a cell that is copied has the colour of the place where its history starts. */
function colourByOrigin(rows: FlowRow[], wires: FlowWire[]): void {
  const copies = wires.filter(({ isCopy }) => isCopy);
  const isCopied = ({ source, from }: FlowWire) =>
    copies.some(({ result, to }) => result === source && to === from);
  const starts = [...new Set(copies.filter((wire) => !isCopied(wire)).map(({ source }) => source))];
  for (const { source, from, result, to } of copies) {
    const { cells } = rows[source];
    cells[from].hue ??=
      (starts.indexOf(source) + (starts.length > 2 ? 0.4 : 1) * (from / cells.length)) / starts.length;
    rows[result].cells[to].hue = cells[from].hue;
  }
}
