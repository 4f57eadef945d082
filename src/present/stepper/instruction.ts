import type { CellView, WireView } from '../../drawing/data.ts';
import { ones, onesIn, range, toLanes } from '../../engine/bits/word.ts';
import { WIDEST_SCALAR } from '../../engine/machine/laneFormats.ts';
import type { Executed, Resolved, StepRecord } from '../../engine/machine/machine.ts';
import { addressName } from '../../engine/machine/memory.ts';
import { isMapped } from '../../engine/machine/operation.ts';
import { feedsOf, isControl, unitMovedBy } from '../../engine/machine/provenance.ts';
import { typeOfFormat } from '../../engine/machine/typedValues.ts';
import type { InstructionView, WordView } from '../../figures/instruction/data.ts';
import { type Formatter, nameOf, placeNameOf, type Word } from './formatter.ts';
import { stencilOf } from './masks.ts';
import { networkTraceOf } from './network.ts';
import { sentenceOf } from './sentence.ts';
import { sumView } from './sum.ts';
import { markTails } from './tails.ts';

/** A source, drawn once however many of the packet's assignments read it. */
interface Row {
  place: Resolved;
  word: Word;
  isControl: boolean;
}

function isSamePlace(one: Resolved, other: Resolved): boolean {
  if (one.kind !== 'bytes' || other.kind !== 'bytes') return one === other;
  return (
    one.address === other.address && one.width === other.width && String(one.spread) === String(other.spread)
  );
}

/** The sources of a step, and for each of its drawn assignments the row of each source. */
function rowsIn(record: StepRecord, executed: Executed[], step: number, formatter: Formatter) {
  const { packet, branch } = record;
  const rows: Row[] = [];
  function rowFor(place: Resolved, word: Word, steers: boolean): number {
    // A shift count is already in the sentence.
    if (steers && place.kind === 'literal' && !branch) return -1;
    const known = rows.findIndex((row) => isSamePlace(row.place, place) && row.isControl === steers);
    return known >= 0 ? known : rows.push({ place, word, isControl: steers }) - 1;
  }
  const rowsFor = (one: Executed) =>
    one.sources.map((place, source) =>
      rowFor(place, formatter.sourceWord(one, source, step), isControl(one, source)),
    );
  const controlRow = (place: Resolved, value: bigint) =>
    rowFor(place, formatter.word(place, value, step - 1), true);

  const rowsOf = executed.map(rowsFor);
  // The address that a listing's function returns to says nothing.
  const isReturn = formatter.run.program?.entry !== undefined && typeof packet.branch?.to === 'function';
  for (const [source, place] of isReturn ? [] : (branch?.sources.entries() ?? []))
    controlRow(place, branch?.values[source] ?? 0n);
  // A comparison writes only flags, but its operands are worth seeing.
  const compared =
    executed.length === 0 && !branch && record.executed.find(({ sources }) => sources.length === 2);
  if (compared) rowsFor(compared);
  if (packet.guard && !packet.condition) controlRow(packet.guard, record.isSkipped ? 0n : 1n);
  return { rows, rowsOf };
}

/** The largest cell that a move may be drawn in: a letter, a lane of a known type, or failing those a byte or so. */
function largestCell(data: Word[], results: Word[], width: number, formatter: Formatter): number {
  const letterSizes = data.flatMap((word) => formatter.letterSize(word) ?? []);
  if (letterSizes.length > 0) return Math.min(...letterSizes);
  if (formatter.isAutomatic) {
    const typed = [...results, ...data].flatMap(({ format }) => format?.bits ?? []);
    return typed.length > 0 ? Math.min(...typed) : width > WIDEST_SCALAR ? 8 : width;
  }
  const { shownAs, lane } = formatter.display;
  return shownAs !== 'letters' && lane === 16 && width > 16 ? lane : Math.min(8, width / 8);
}

/** The largest unit that tells the truth: whole letters or lanes where they move whole, and bits where not. */
function cellBitsOf(executed: Executed, result: Word, largest: number, isAutomatic: boolean): number {
  const {
    operation: { flow },
    target,
  } = executed;
  if (typeof flow === 'object') return flow.laneBits;
  if (flow === 'whole') return target.width;
  const unit = flow === 'move' ? unitMovedBy(executed, largest) : 1;
  // A vector has too many bits to follow one by one.
  const isVector = isAutomatic && (target.width > WIDEST_SCALAR || result.format !== undefined);
  return isVector && unit < 8 ? Math.max(8, result.format?.bits ?? largest) : unit;
}

function wiresOf(
  executed: Executed,
  result: number,
  cellBits: number,
  rowOf: (source: number) => number,
  cellBitsOfRow: (row: number) => number,
): WireView[] {
  const size = Math.min(cellBits, executed.target.width);
  return range(executed.target.width / size).flatMap((to) => {
    // In a lane of arithmetic, the top bit is fed by every cell that feeds any of it.
    const needed = typeof executed.operation.flow === 'object' ? 1n << BigInt(size - 1) : ones(size);
    return feedsOf(executed, needed << BigInt(to * size)).flatMap((feed, source) => {
      if (rowOf(source) < 0) return [];
      const isNumber = executed.sources[source].kind === 'literal' && !isControl(executed, source);
      // A number that is only placed, as by a deposit, does not travel straight down.
      const isPlaced = executed.operation.flow === 'move' && executed.result !== executed.values[source];
      const isInLine = isNumber && !isPlaced && to * cellBits < executed.sources[source].width;
      const cells = isInLine
        ? [Math.floor((to * cellBits) / cellBitsOfRow(rowOf(source)))]
        : new Set(onesIn(feed).map((bit) => Math.floor(bit / cellBitsOfRow(rowOf(source)))));
      return Array.from(cells, (from) => ({ source: rowOf(source), from, result, to }));
    });
  });
}

/**
 * Where no letters give colours, the cells of a move take them from their places in the sources. Where one source is dealt
 * out to several results, as by a structured load, each result has a colour of its own.
 */
function colourByPlace({ sources, results, wires, cellBits }: InstructionView): void {
  const moving = sources.filter((_, index) => wires.some((wire) => wire.source === index));
  const paint = (word: WordView, cell: number, hue: number | undefined) => {
    for (const part of [word.cells[cell], ...word.bits.slice(cell * cellBits, (cell + 1) * cellBits)])
      part.hue = hue;
  };
  const isDealt = results.length > 1 && moving.length === 1 && moving[0].addresses;
  const isGathered = moving.length > 1 && results.length === 1 && results[0].addresses;
  for (const { source, from, result, to } of wires) {
    const word = sources[source];
    const place = (moving.indexOf(word) + (isGathered ? 0 : from / word.cells.length)) / moving.length;
    const hue = isDealt ? result / results.length : place;
    paint(word, from, hue);
    paint(results[result], to, hue);
  }
}

function addressesOf(place: Resolved, cellBits: number, isBigEndian: boolean): WordView['addresses'] {
  if (place.kind !== 'bytes') return undefined;
  const { address, width, spread } = place;
  return range(width / cellBits).map((cell) => {
    const bit = isBigEndian || spread ? width - (cell + 1) * cellBits : cell * cellBits;
    const distances = spread?.slice(bit / 8, (bit + Math.max(8, cellBits)) / 8) ?? [bit / 8];
    return bit % 8 === 0 ? addressName(address + Math.min(...distances)) : undefined;
  });
}

/** The picture of step number `step`. */
export function instructionView(record: StepRecord, step: number, formatter: Formatter): InstructionView {
  const { packet, branch } = record;
  const { isAutomatic, run } = formatter;
  const executed = record.executed.filter(({ isSideEffect }) => !isSideEffect);
  const { rows, rowsOf } = rowsIn(record, executed, step, formatter);
  const results = executed.map(({ target, result }) => formatter.word(target, result, step));
  const data = rows.flatMap((row) => (row.isControl ? [] : row.word));
  const width = Math.max(8, ...[...rows.map(({ word }) => word), ...results].map((word) => word.width));
  const largest = largestCell(data, results, width, formatter);
  const cellBits = Math.min(
    width,
    ...executed.map((one, index) => cellBitsOf(one, results[index], largest, isAutomatic)),
  );

  // Only a lone operation, with one result or two, can have lanes of its own sizes and numbers in its own form.
  const isLone =
    rowsOf.every((own) => own.join() === rowsOf[0].join()) &&
    (executed.length === 1 || packet.statements.length === 1);
  const lone = isLone ? executed[0]?.operation : undefined;

  function cellBitsOfRow(row: number): number {
    const { word, isControl: steers } = rows[row];
    const reader = rowsOf.findIndex((own) => own.includes(row));
    const { flow, controlBits } = (isLone || isAutomatic ? executed[reader]?.operation : undefined) ?? {};
    if (steers && !branch) {
      const steeringBits =
        isAutomatic && controlBits ? onesIn(controlBits(rowsOf[reader].indexOf(row), 0)).length : 1;
      return steeringBits >= 8
        ? steeringBits
        : controlBits && word.width === width && word.format
          ? cellBits
          : 1;
    }
    if (flow && isMapped(flow)) return Math.min(word.width, flow.sourceBits[rowsOf[reader].indexOf(row)]);
    // A move that widens lanes reads them at their own size.
    if (isAutomatic && flow === 'move' && word.format && word.format.bits < cellBits) return word.format.bits;
    const keepsLanes =
      isAutomatic && word.width > WIDEST_SCALAR && (cellBits < 8 || flow === 'whole' || !flow);
    return keepsLanes ? formatter.laneBits(word) : Math.min(word.width, cellBits);
  }

  function cellsOf(word: Word, bits: number, row?: number): CellView[] {
    const steers = row !== undefined && rows[row].isControl;
    // Beside the bytes of a wider word, one byte in decimal would not look like a copy of one of them.
    const isPiece =
      isAutomatic && lone?.flow === 'move' && !steers && !word.format && word.width === bits && bits < width;
    if (isPiece && data.every(({ format }) => !format) && rows.some((other) => other.word.width > bits))
      return formatter.cells({ ...word, format: { bits, kind: 'bits' } }, bits);
    const asIndices = steers && bits > 1 && bits < word.width;
    const cells = formatter.cells(asIndices ? { ...word, format: { bits, kind: 'unsigned' } } : word, bits);
    const showLane =
      formatter.display.shownAs === 'letters' && !steers && word.format?.bits !== bits && lone?.showLane;
    if (!showLane || (isAutomatic && lone.flow === 'move')) return cells;
    const source = row === undefined ? undefined : rowsOf[0].indexOf(row);
    return toLanes(word.value, word.width, bits).map((lane, at) =>
      cells[at].hue === undefined ? { text: showLane(lane, source) } : cells[at],
    );
  }

  function viewOf(place: Resolved, word: Word, row?: number): WordView {
    const bits = row === undefined ? Math.min(cellBits, word.width) : cellBitsOfRow(row);
    const steers = row !== undefined && rows[row].isControl;
    const isTyped = formatter.showsTypes && word.format?.bits === bits && !steers;
    return {
      name: place.kind === 'literal' ? 'number' : nameOf(place),
      bits: formatter.cells(word, 1),
      cells: cellsOf(word, bits, row),
      at:
        place.kind === 'literal'
          ? undefined
          : { place: placeNameOf(place), step: row === undefined ? step : step - 1 },
      isControl: steers,
      type: isTyped && word.format ? typeOfFormat(word.format) : undefined,
      addresses: run.program && addressesOf(place, bits, run.program.byteOrder === 'big'),
    };
  }

  const copiesCells = (one: Executed, index: number) =>
    one.operation.flow === 'move' &&
    unitMovedBy(one, cellBits) >= Math.min(cellBits, one.target.width) &&
    rowsOf[index].every((row) => row < 0 || rows[row].isControl || cellBitsOfRow(row) <= cellBits);
  const crossing = executed.find(({ operation }) => operation.network);
  const view: InstructionView = {
    ...sentenceOf(record, step, formatter),
    title: packet.statements.map(({ text }) => text).join('  ‖  '),
    lines: packet.statements.map(({ place }) => place.line),
    cellBits,
    isMove: executed.every(copiesCells),
    canFold: true,
    sources: rows.map(({ place, word }, row) => viewOf(place, word, row)),
    results: executed.map(({ target }, index) => viewOf(target, results[index])),
    wires: executed.flatMap((one, index) =>
      wiresOf(one, index, cellBits, (source) => rowsOf[index][source], cellBitsOfRow),
    ),
    network: crossing && networkTraceOf(crossing, packet, formatter, step),
  };
  if (isAutomatic && packet.dynamic?.by.some(({ name }) => name === 'vl')) markTails(view, executed, rowsOf);
  if (view.isMove && data.every((word) => formatter.letterSize(word) === undefined)) colourByPlace(view);
  if (executed.length !== 1 || view.isMove || rowsOf[0].includes(-1)) return view;

  const [[only], [own]] = [executed, rowsOf];
  const value = run.flow?.().resultsOf(step)[record.executed.indexOf(only)];
  const stencil = stencilOf(
    only,
    own.map((row) => rows[row].word),
    value,
  );
  if (!stencil)
    return {
      ...view,
      sum: sumView(
        only,
        own.map((row) => view.sources[row]),
        view.results[0],
        formatter,
        value,
      ),
    };
  return { ...view, stencil: { ...stencil, data: own[stencil.data], mask: own[stencil.mask] } };
}
