import { ones, range, toBits } from '../bits/word.ts';
import { MAX_LETTERED_STEPS } from '../limits.ts';
import type { Work } from '../turns.ts';
import type { History } from './history.ts';
import { letteredPlacesOf, locationsOf } from './inputs.ts';
import type { Bytes, Executed, Location, Resolved } from './machine.ts';
import { outsideMemory } from './memory.ts';
import { addressRegisters, type Register, type Term } from './operation.ts';
import { cellsOf, controlInputsOf, feedsOf, keepsRest, locationOfCell, movesOf } from './provenance.ts';
import { columnsOfTarget, isConstant, sumOf } from './sums.ts';

/** A bit's origin is the number of the data bit that it is a copy of, or one of these. */
export const CONSTANT = -1;
export const MIXED = -2;

/** Reading whole tables is slow, so it is done only for small ones, and only so often. */
const MAX_INDEX_BITS = 8;
const MAX_LOOK_UPS = 16;

/** A register or an array's element whose starting bits are data, numbered from `first`. */
export interface DataWord {
  place: Location;
  first: number;
  /** Lane 0 first. */
  letters?: string[];
}

/**
 * Runs a program on labelled bits. All that is not data is taken as constant, so what holds of the labels
 * holds for every value of the data, unless the data controls a branch or an address that is written to.
 */
export class Origins {
  readonly words: DataWord[] = [];
  /** How many data bits there are. */
  count = 0;
  /** How many steps have been followed. */
  steps = 0;
  pathDependsOnData = false;
  private lookUps = 0;
  private readonly history: History;
  /** For each cell, its origins from each step at which they changed. */
  private readonly changes = new Map<number, { step: number; origins: number[] }[]>();

  /** `data` names the data registers when the inputs have no letters to mark them. */
  static *of(history: History, data?: readonly Register[]): Work<Origins> {
    const origins = new Origins(history, data);
    const total = Math.min(history.totals.steps, MAX_LETTERED_STEPS);
    // Registers that are only being tried as the data are ruled out as soon as they affect the path of the run.
    while (origins.steps < total && !(data && origins.pathDependsOnData)) {
      origins.follow(++origins.steps);
      yield { task: 'Following the bits', done: origins.steps, unit: 'step', total };
    }
    return origins;
  }

  private constructor(history: History, data?: readonly Register[]) {
    this.history = history;
    for (const register of data ?? []) this.addWord(register, 0);
    if (!data) this.takeInputs(0);
  }

  private addWord(place: Location, step: number, letters?: string[]): void {
    this.words.push({ place, first: this.count, letters });
    this.set(
      place,
      step,
      range(place.width).map((bit) => this.count + bit),
    );
    this.count += place.width;
  }

  private takeInputs(step: number): void {
    for (const input of this.history.machine.inputsAt(step)) {
      const lettered = letteredPlacesOf(input);
      // Memory starts constant, so plain bytes matter only where they overwrite letters.
      if (step > 0 || 'register' in input || this.words.some(({ place }) => place.kind === 'bytes')) {
        for (const place of locationsOf(input)) this.set(place, step, new Array(place.width).fill(CONSTANT));
      }
      for (const [place, letters] of lettered) this.addWord(place, step, letters);
    }
  }

  private set(place: Location, step: number, origins: number[]): void {
    const { machine } = this.history;
    for (const { key, shift, width, offset } of cellsOf(place, machine)) {
      const cell = locationOfCell(key, machine);
      const changes = this.changes.get(key) ?? [];
      const before = (keepsRest(place) && changes.at(-1)?.origins) || new Array(cell.width).fill(CONSTANT);
      changes.push({
        step,
        origins: before.toSpliced(offset, width, ...origins.slice(shift, shift + width)),
      });
      this.changes.set(key, changes);
    }
  }

  /** The origin of each bit of a place once `step` steps have run. */
  at(place: Resolved, step: number): number[] {
    if (place.kind === 'literal' || step > this.steps)
      return new Array(place.width).fill(place.kind === 'literal' ? CONSTANT : MIXED);
    const parts = cellsOf(place, this.history.machine).map(({ key, width, offset }): number[] => {
      const change = this.changes.get(key)?.findLast((candidate) => candidate.step <= step);
      return change?.origins.slice(offset, offset + width) ?? new Array(width).fill(CONSTANT);
    });
    return parts.length === 1 ? parts[0] : parts.flat();
  }

  private holdsData(place: Resolved, step: number): boolean {
    return this.at(place, step).some((origin) => origin !== CONSTANT);
  }

  /** The origins of an assignment's result, where it is part of step `step`. */
  ofResult(executed: Executed, step: number): number[] {
    const { operation, target } = executed;
    const sources = executed.sources.map((source) => this.at(source, step - 1));
    const [source] = executed.sources;
    if (source?.kind === 'bytes' && operation.flow === 'move') {
      const indices = source.terms?.filter(({ register }) => this.holdsData(register, step - 1)) ?? [];
      if (indices.length === 1 && executed.sources.length === 1)
        return this.throughTable(executed, source, indices[0], step - 1);
    }
    if (controlInputsOf(executed).some((place) => this.holdsData(place, step - 1)))
      return new Array(target.width).fill(MIXED);
    if (sources.every((origins) => origins.every((origin) => origin === CONSTANT)))
      return new Array(target.width).fill(CONSTANT);
    if (operation.flow === 'move')
      return movesOf(executed).map((from) => (from ? sources[from.source][from.bit] : CONSTANT));
    if (operation.flow === 'bitwise') return throughBitwise(executed, sources);
    const variable = sources.map(variableMask);
    const sum = sumOf(executed, variable);
    if (sum) {
      return columnsOfTarget(executed, sum, variable).map((column) => {
        if (column.isCopy) return sources[column.unknowns[0].source][column.unknowns[0].bit];
        return isConstant(column) ? CONSTANT : MIXED;
      });
    }
    // A lane's top bit is fed by all that feeds the lane, so it answers for the rest.
    const laneBits = operation.flow === 'whole' ? target.width : operation.flow.laneBits;
    return range(target.width / laneBits).flatMap((lane) => {
      const feeds = feedsOf(executed, 1n << BigInt((lane + 1) * laneBits - 1));
      return new Array(laneBits).fill(
        feeds.some((feed, source) => (feed & variable[source]) !== 0n) ? MIXED : CONSTANT,
      );
    });
  }

  /** Reads every entry that the data could pick. A result bit that always equals one index bit is a copy of it. */
  private throughTable(
    { operation, target: { width } }: Executed,
    table: Bytes,
    { register: index, scale }: Term,
    step: number,
  ): number[] {
    const origins = this.at(index, step);
    const varying = range(index.width).filter((bit) => origins[bit] !== CONSTANT);
    const machine = this.history.at(step);
    const placeOf = (entry: number): Bytes => {
      const flipped = varying.reduce(
        (mask, bit, digit) => mask | (BigInt((entry >> digit) & 1) << BigInt(bit)),
        0n,
      );
      const given = machine.read(index);
      const offset = Number(((given & ~variableMask(origins)) | flipped) - given);
      return { ...table, address: table.address + offset * scale };
    };
    const entries =
      varying.length <= MAX_INDEX_BITS && this.lookUps++ < MAX_LOOK_UPS
        ? range(2 ** varying.length).map(placeOf)
        : [];
    const isPlain = (place: Bytes) =>
      !outsideMemory(place.address, place.width / 8) && !this.holdsData(place, step);
    if (entries.length === 0 || !entries.every(isPlain)) return new Array(width).fill(MIXED);

    const values = entries.map((place) =>
      toBits(operation.compute(machine.read(place)) & ones(width), width),
    );
    return range(width).map((bit) => {
      if (values.every((value) => value[bit] === values[0][bit])) return CONSTANT;
      const digit = varying.findIndex((_, candidate) =>
        values.every((value, entry) => value[bit] === ((entry >> candidate) & 1)),
      );
      return digit < 0 ? MIXED : origins[varying[digit]];
    });
  }

  private follow(step: number): void {
    const { executed, branch, packet } = this.history.record(step);
    const bases = executed.flatMap(({ target }) => addressRegisters(target));
    const guards = packet.guard ? [packet.guard] : (packet.dynamic?.by ?? []);
    this.pathDependsOnData ||= [...(branch?.sources ?? []), ...bases, ...guards].some((place) =>
      this.holdsData(place, step - 1),
    );
    for (const assignment of executed) this.set(assignment.target, step, this.ofResult(assignment, step));
    this.takeInputs(step);
  }
}

function variableMask(origins: number[]): bigint {
  return BigInt(
    `0b${origins
      .map((origin) => (origin === CONSTANT ? 0 : 1))
      .reverse()
      .join('')}`,
  );
}

/** Tries each data bit as 0 and as 1 against the constants: x AND 1 is a copy, and x AND 0 is a constant. */
function throughBitwise({ operation, values, target }: Executed, sources: number[][]): number[] {
  const variable = sources.map(variableMask);
  const [whenClear, whenSet] = [0n, ones(target.width)].map((data) => {
    const tried = values.map((value, source) => (value & ~variable[source]) | (data & variable[source]));
    return toBits(operation.compute(...tried) & ones(target.width), target.width);
  });
  return range(target.width).map((bit) => {
    const [origin = CONSTANT, ...others] = sources
      .map((origins) => origins[bit])
      .filter((found) => found !== CONSTANT);
    if (others.some((other) => other !== origin || other === MIXED)) return MIXED;
    if (whenClear[bit] === whenSet[bit]) return CONSTANT;
    return whenSet[bit] === 1 ? origin : MIXED;
  });
}
