import type { CellView, WireView } from '../../drawing/data.ts';
import { onesIn, range, toLanes } from '../../engine/bits/word.ts';
import type { Executed, Resolved, StepRecord } from '../../engine/machine/machine.ts';
import { isMapped } from '../../engine/machine/operation.ts';
import { type BitSource, feedsOf, isControl, movesOf } from '../../engine/machine/provenance.ts';
import type { InstructionView, WordView } from '../../figures/instruction/data.ts';
import { type Formatter, nameOf, placeNameOf, type Word } from './formatter.ts';
import { networkTraceOf } from './network.ts';
import { sentenceOf } from './sentence.ts';

/** A source, drawn once however many of the packet's assignments read it. */
interface Row {
  place: Resolved;
  word: Word;
  isControl: boolean;
}

function movesWhole(moves: (BitSource | undefined)[], size: number): boolean {
  return moves.every((from, bit) => {
    const first = moves[bit - (bit % size)];
    if (!first || !from) return first === from;
    return first.bit % size === 0 && from.source === first.source && from.bit === first.bit + (bit % size);
  });
}

/** The largest unit that tells the truth: whole letters or bytes where they move whole, and bits where not. */
function cellBitsOf(executed: Executed, largest: number): number {
  const { flow } = executed.operation;
  if (flow === 'bitwise') return 1;
  if (flow !== 'move') return flow === 'whole' ? executed.target.width : flow.laneBits;
  let size = Math.min(
    largest,
    executed.target.width,
    ...executed.sources.map((source) => (source.kind === 'literal' ? Infinity : source.width)),
  );
  while (!movesWhole(movesOf(executed), size)) size /= 2;
  return size;
}

function wiresOf(
  executed: Executed,
  result: number,
  cellBits: number,
  rowOf: (source: number) => number,
  cellBitsOfRow: (row: number) => number,
): WireView[] {
  return range(executed.target.width / Math.min(cellBits, executed.target.width)).flatMap((to) => {
    // A cell's top bit is fed by every cell that feeds any of it.
    const feeds = feedsOf(executed, 1n << BigInt(Math.min(executed.target.width, (to + 1) * cellBits) - 1));
    return feeds.flatMap((feed, source) => {
      const isNumber = executed.sources[source].kind === 'literal' && !isControl(executed, source);
      // A number that is only placed, as by a deposit, does not travel straight down.
      const isPlaced = executed.operation.flow === 'move' && executed.result !== executed.values[source];
      const isInLine = isNumber && !isPlaced && to * cellBits < executed.sources[source].width;
      const cells = isInLine
        ? [to]
        : new Set(onesIn(feed).map((bit) => Math.floor(bit / cellBitsOfRow(rowOf(source)))));
      return Array.from(cells, (from) => ({ source: rowOf(source), from, result, to }));
    });
  });
}

/** Where no letters give colours, the cells of a move take them from their places in the sources. */
function colourByPlace({ sources, results, wires, cellBits }: InstructionView): void {
  const moving = sources.filter((_, index) => wires.some((wire) => wire.source === index));
  const paint = (word: WordView, cell: number, hue: number | undefined) => {
    for (const part of [word.cells[cell], ...word.bits.slice(cell * cellBits, (cell + 1) * cellBits)])
      part.hue = hue;
  };
  for (const { source, from, result, to } of wires) {
    const word = sources[source];
    const hue = (moving.indexOf(word) + from / word.cells.length) / moving.length;
    paint(word, from, hue);
    paint(results[result], to, hue);
  }
}

/** The picture of step number `step`. */
export function instructionView(record: StepRecord, step: number, formatter: Formatter): InstructionView {
  const { packet, branch } = record;
  const executed = record.executed.filter(({ isSideEffect }) => !isSideEffect);
  const rows: Row[] = [];
  function rowFor(place: Resolved, value: bigint, steers: boolean): number {
    // A shift count is already in the sentence.
    if (steers && place.kind === 'literal' && !branch) return -1;
    const known = rows.findIndex((row) => row.place === place && row.isControl === steers);
    return known >= 0
      ? known
      : rows.push({ place, word: formatter.word(place, value, step - 1), isControl: steers }) - 1;
  }
  const rowsOf = executed.map((one) =>
    one.sources.map((place, source) => rowFor(place, one.values[source], isControl(one, source))),
  );
  for (const [source, place] of branch?.sources.entries() ?? [])
    rowFor(place, branch?.values[source] ?? 0n, true);
  // A comparison writes only flags, but its operands are worth seeing.
  const [compared] = executed.length === 0 && !branch ? record.executed : [];
  if (compared?.sources.length === 2) {
    for (const [source, place] of compared.sources.entries()) rowFor(place, compared.values[source], false);
  }
  if (packet.guard && !packet.condition) rowFor(packet.guard, record.isSkipped ? 0n : 1n, true);

  const letterSizes = rows.flatMap((row) => (row.isControl ? [] : (formatter.letterSize(row.word) ?? [])));
  const width = Math.max(
    8,
    ...rows.map((row) => row.word.width),
    ...executed.map(({ target }) => target.width),
  );
  const { shownAs, lane } = formatter.display;
  const unlettered = shownAs !== 'letters' && lane === 16 && width > 16 ? lane : Math.min(8, width / 8);
  const largest = letterSizes.length > 0 ? Math.min(...letterSizes) : unlettered;
  const cellBits = Math.min(width, ...executed.map((one) => cellBitsOf(one, largest)));
  // Only a lone operation, with one result or two, can have lanes of its own sizes and numbers in its own form.
  const isLone =
    rowsOf.every((own) => own.join() === rowsOf[0].join()) &&
    (executed.length === 1 || packet.statements.length === 1);
  const lone = isLone ? executed[0]?.operation : undefined;
  const sourceOf = (row: number) => rowsOf[0].indexOf(row);
  function cellBitsOfRow(row: number): number {
    const { word, isControl: steers } = rows[row];
    if (steers && !branch) return 1;
    return Math.min(word.width, lone && isMapped(lone.flow) ? lone.flow.sourceBits[sourceOf(row)] : cellBits);
  }
  function cellsOf(word: Word, bits: number, row?: number): CellView[] {
    const cells = formatter.cells(word, bits);
    const showLane =
      formatter.display.shownAs === 'letters' &&
      !(row !== undefined && rows[row].isControl) &&
      lone?.showLane;
    if (!showLane) return cells;
    const source = row === undefined ? undefined : sourceOf(row);
    return toLanes(word.value, word.width, bits).map((lane, at) =>
      cells[at].hue === undefined ? { text: showLane(lane, source) } : cells[at],
    );
  }
  const viewOf = (place: Resolved, word: Word, row?: number): WordView => ({
    name: place.kind === 'literal' ? 'number' : nameOf(place),
    bits: formatter.cells(word, 1),
    cells: cellsOf(word, row === undefined ? Math.min(cellBits, word.width) : cellBitsOfRow(row), row),
    at:
      place.kind === 'literal'
        ? undefined
        : { place: placeNameOf(place), step: row === undefined ? step : step - 1 },
    isControl: row !== undefined && rows[row].isControl,
  });

  const crossing = executed.find(({ operation }) => operation.network);
  const view: InstructionView = {
    ...sentenceOf(record, step, formatter),
    title: packet.statements.map(({ text }) => text).join('  ‖  '),
    lines: packet.statements.map(({ place }) => place.line),
    cellBits,
    isMove: executed.every(({ operation }) => operation.flow === 'move'),
    sources: rows.map(({ place, word }, row) => viewOf(place, word, row)),
    results: executed.map(({ target, result }) => viewOf(target, formatter.word(target, result, step))),
    wires: executed.flatMap((one, index) =>
      wiresOf(one, index, cellBits, (source) => rowsOf[index][source], cellBitsOfRow),
    ),
    network: crossing && networkTraceOf(crossing, packet, formatter, step),
  };
  if (view.isMove && letterSizes.length === 0) colourByPlace(view);
  return view;
}
