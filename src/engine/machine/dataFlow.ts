import { field, ones, range } from '../bits/word.ts';
import type { History } from './history.ts';
import { locationsOf } from './inputs.ts';
import type { Executed, Location, Machine, Resolved, StepRecord } from './machine.ts';
import { addressRegisters } from './operation.ts';
import { cellsOf, controlInputsOf, isControl, keepsRest } from './provenance.ts';
import { sumOf, variableInSum } from './sums.ts';

/** A word as one assignment wrote it. Without `made`, it is one that was there before: an input. */
export interface Value {
  place: Location;
  step: number;
  made?: { executed: Executed; record: StepRecord; sources: Piece[][]; variable: bigint[] };
  /** Its bits that depend on an input. The others are constants of the program. */
  variable: bigint;
  readers: { value: Value; source: number }[];
  /** Whether it went into an address, or decided a branch. */
  isAddress?: boolean;
  isTested?: boolean;
}

/** The `width` bits from bit `at` of a place are those from bit `from` of a value. With no value, they were cleared. */
export interface Piece {
  value?: Value;
  from: number;
  at: number;
  width: number;
}

/** The part of a piece that lies from bit `start` up to bit `end`. */
function clipped({ value, from, at, width }: Piece, start: number, end: number): Piece | undefined {
  const bottom = Math.max(start, at);
  const top = Math.min(end, at + width);
  return bottom < top ? { value, from: from + bottom - at, at: bottom, width: top - bottom } : undefined;
}

const variableIn = (pieces: Piece[]) =>
  pieces.reduce(
    (bits, { value, from, at, width }) => bits | (field(value?.variable ?? 0n, from, width) << BigInt(at)),
    0n,
  );

/** Each bit of a move or a bitwise operation is tried with the variable bits of each source all clear and all set. */
function variableInResult(executed: Executed, variable: bigint[]): bigint {
  const { operation, values, target, result } = executed;
  if (variable.every((bits) => bits === 0n)) return 0n;
  if (operation.flow !== 'move' && operation.flow !== 'bitwise') {
    const sum = sumOf(executed, variable);
    return sum ? variableInSum(executed, sum, variable) : ones(target.width);
  }
  const trials = operation.flow === 'move' ? [0, -1] : range(2 ** values.length);
  const changes = trials.map((setSources) => {
    const tried = values.map((value, source) =>
      (setSources >> source) & 1 ? value | variable[source] : value & ~variable[source],
    );
    return operation.compute(...tried) ^ result;
  });
  return changes.reduce((all, bits) => all | bits) & ones(target.width);
}

/** Which result each instruction reads, and which bits are constants, over some consecutive steps of a run. */
export class DataFlow {
  /** The steps after `start`, up to `end`, are followed. */
  readonly start: number;
  end: number;
  /** In the order in which they were first read or written. */
  readonly values: Value[] = [];
  private readonly machine: Machine;
  /** Each of an instruction's flags reads the same places. */
  private readonly readInThisStep = new Map<Resolved, Piece[]>();
  private readonly results = new Map<number, Value[]>();
  /** For each cell, what it is made of from each step at which that changed. Bits in no piece have not been read or written. */
  private readonly cells = new Map<number, { step: number; pieces: Piece[] }[]>();

  constructor(machine: Machine, start: number, records: StepRecord[]) {
    [this.machine, this.start, this.end] = [machine, start, start];
    // The stack pointer and the return address are no inputs of the program's.
    for (const [register] of start === 0 ? (machine.program.startingValues ?? []) : [])
      this.write({ place: register, step: 0, variable: 0n, readers: [] });
    this.forgetInputs();
    for (const record of records) this.follow(record);
  }

  /** One for each of a step's assignments. */
  resultsOf(step: number): Value[] {
    return this.results.get(step) ?? [];
  }

  /** What a place is made of once `step` steps have run. */
  piecesAt(place: Resolved, step: number): Piece[] {
    const all: Piece[] = [];
    for (const { key, shift, width, offset } of cellsOf(place, this.machine)) {
      for (const piece of this.cells.get(key)?.findLast((state) => state.step <= step)?.pieces ?? []) {
        const part = clipped(piece, offset, offset + width);
        if (!part) continue;
        part.at += shift - offset;
        const last = all.at(-1);
        if (
          last &&
          last.value === part.value &&
          last.at + last.width === part.at &&
          last.from + last.width === part.from
        )
          last.width += part.width;
        else all.push(part);
      }
    }
    return all;
  }

  private statesOf(key: number) {
    if (!this.cells.has(key)) this.cells.set(key, [{ step: this.start, pieces: [] }]);
    return this.cells.get(key) as { step: number; pieces: Piece[] }[];
  }

  private replace(place: Location, step: number, piecesFor: (piece: Piece) => Piece[]): void {
    for (const { key, shift, width, offset } of cellsOf(place, this.machine)) {
      const states = this.statesOf(key);
      const cellWidth = key < 0 ? 8 : this.machine.program.registers.all[key].width;
      const old = keepsRest(place)
        ? states[states.length - 1].pieces
        : [{ from: 0, at: 0, width: cellWidth }];
      const part = (start: number, end: number) =>
        start < end ? old.flatMap((piece) => clipped(piece, start, end) ?? []) : [];
      const pieces = [
        ...part(0, offset),
        ...piecesFor({ from: shift, at: offset, width }),
        ...part(offset + width, cellWidth),
      ];
      states.push({ step, pieces });
    }
  }

  private write(value: Value): void {
    this.replace(value.place, value.step, ({ from, at, width }) => [{ value, from, at, width }]);
  }

  /** What the user sets is a new input, whatever was there. */
  private forgetInputs(): void {
    for (const input of this.machine.inputsAt(this.end)) {
      if (this.end === this.start && 'address' in input) continue;
      for (const place of locationsOf(input)) this.replace(place, this.end, () => []);
    }
  }

  /** Bits that nothing has written become an input, which has then been there all along. */
  private readAnew(place: Resolved): Piece[] {
    if (place.kind === 'literal' || (place.kind === 'register' && place.fixed !== undefined)) return [];
    let input: Value | undefined;
    for (const { key, shift, width, offset } of cellsOf(place, this.machine)) {
      const { pieces, step } = this.statesOf(key).at(-1) as { step: number; pieces: Piece[] };
      let at = offset;
      for (const next of [...pieces, { at: offset + width, width: 0 }]) {
        const gap = Math.min(next.at, offset + width) - at;
        if (gap > 0) {
          input ??= { place, step, variable: ones(place.width), readers: [] };
          pieces.push({ value: input, from: shift + at - offset, at, width: gap });
        }
        at = Math.max(at, next.at + next.width);
      }
      if (input) pieces.sort((one, other) => one.at - other.at);
    }
    if (input) this.values.push(input);
    return this.piecesAt(place, Infinity);
  }

  private read(place: Resolved): Piece[] {
    if (!this.readInThisStep.has(place)) this.readInThisStep.set(place, this.readAnew(place));
    return this.readInThisStep.get(place) as Piece[];
  }

  private resultOf(executed: Executed, record: StepRecord): Value {
    const sources = executed.sources.map((place) => this.read(place));
    const variable = sources.map(variableIn);
    const isSteered = controlInputsOf(executed)
      .map((place) => variableIn(this.read(place)))
      .some((bits) => bits !== 0n);
    const value: Value = {
      place: executed.target,
      step: this.end,
      made: { executed, record, sources, variable },
      variable: isSteered ? ones(executed.target.width) : variableInResult(executed, variable),
      readers: [],
    };
    for (const [source, pieces] of sources.entries())
      for (const piece of pieces) piece.value?.readers.push({ value, source });
    for (const place of [executed.target, ...executed.sources].flatMap(addressRegisters))
      this.mark(place, 'isAddress');
    return value;
  }

  private mark(place: Resolved, use: 'isAddress' | 'isTested'): void {
    for (const { value } of this.read(place)) if (value) value[use] = true;
  }

  private follow(record: StepRecord): void {
    this.end++;
    this.readInThisStep.clear();
    const results = record.executed.map((executed) => this.resultOf(executed, record));
    for (const place of record.branch?.sources ?? []) this.mark(place, 'isTested');
    for (const value of results) this.write(value);
    this.values.push(...results);
    this.results.set(this.end, results);
    this.forgetInputs();
  }
}

/** An instruction such as `vzeroupper` rewrites every register, which says nothing of those that the program uses. */
export const isSweep = ({ made }: Value) =>
  (made?.record.executed.length ?? 0) >= 16 && made?.executed.operation.flow === 'move';

/** The earlier values that a result takes as data, and not as controls. */
export function dataSourcesOf({ made }: Value): Value[] {
  return (made?.sources ?? []).flatMap((pieces, source) =>
    made && isControl(made.executed, source) ? [] : pieces.flatMap(({ value }) => value ?? []),
  );
}

export function flowOf(history: History, start: number, end: number): DataFlow {
  history.extend(end);
  const records = range(Math.min(end, history.totals.steps) - start).map((index) =>
    history.record(start + 1 + index),
  );
  return new DataFlow(history.machine, start, records);
}
