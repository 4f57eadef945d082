import { sum } from 'd3-array';
import { formatWord } from '../../bits/word.ts';
import { SLOTS } from '../../dialects/tm3270/longWords.ts';
import { type Variant, variant } from '../../programs/listing.ts';
import { IDEAL, type Timing, unitKindOf } from './timing.ts';

/** Takes operations in program order, packs each into the first long word that has room, and then hands out registers. */

const REGISTERS = 128;
/** An operation moves up no further than this many latencies of a multiply, which keeps few values alive at once. */
const LOOK_BACK = 12;

/** A value that needs a register from the cycle that writes it first to the last that uses it. */
export interface Value {
  liveFrom: number;
  /** The last cycle in which it is not yet there. */
  written: number;
  read: number;
  register?: number;
}

interface Placed {
  name: string;
  sources: Value[];
  targets: Value[];
  guard?: Value;
}

/** A named run of long words. Nothing moves between stages, so a store is seen by every later one. */
export interface Stage {
  name: string;
  first: number;
  label?: string;
}

const slotsOf = ({ name }: Pick<Placed, 'name'>) => (name.startsWith('SUPER_') ? 2 : 1);
const slotsIn = (word: Placed[] = []) => sum(word, (placed) => slotsOf(placed));

/** Two signed halves as one word. */
export const halves = (high: number, low = high) => (high << 16) | (low & 0xffff);

export class LongWords {
  /** Whether the operations new to the TM3270 may be used. */
  readonly isExtended: boolean;
  /** Set by a kernel whose values always fit 16 bits, so that the older operations need not saturate them. */
  isInRange = false;
  readonly zero: Value = { liveFrom: -1, written: -1, read: Infinity, register: 0 };
  readonly stages: Stage[] = [];
  private readonly words: Placed[][] = [];
  private readonly initialValues: [Value, number][] = [];
  private readonly constants = new Map<number, Value>([[0, this.zero]]);

  private readonly timing: Timing;

  constructor(isExtended: boolean, timing = IDEAL) {
    this.isExtended = isExtended;
    this.timing = timing;
  }

  /** A register that holds this number from the start. */
  given(number: number): Value {
    const value = { liveFrom: -1, written: -1, read: 0, register: 2 + this.initialValues.length };
    this.initialValues.push([value, number]);
    return value;
  }

  constant(number: number): Value {
    if (!this.constants.has(number)) this.constants.set(number, this.given(number));
    return this.constants.get(number) as Value;
  }

  stage(name: string, label?: string): void {
    this.stages.push({ name, label, first: this.words.length });
  }

  private place(placed: Placed, notBefore = 0): number {
    const { sources, targets, guard } = placed;
    const { latencies, units } = this.timing;
    const kind = unitKindOf(placed.name);
    const hasRoom = (word: Placed[] = []) =>
      slotsIn(word) + slotsOf(placed) <= SLOTS &&
      word.filter(({ name }) => unitKindOf(name) === kind).length < units[kind];
    const reads = guard ? [guard, ...sources] : sources;
    let cycle = Math.max(
      notBefore,
      this.stages.at(-1)?.first ?? 0,
      this.words.length - LOOK_BACK * latencies.multiply,
      ...reads.map(({ written }) => written + 1),
      ...targets.flatMap(({ written, read }) => [written + 1, read]),
    );
    while (!hasRoom(this.words[cycle])) cycle++;
    while (this.words.length <= cycle) this.words.push([]);
    this.words[cycle].push(placed);
    for (const value of reads) value.read = Math.max(value.read, cycle);
    for (const value of targets)
      Object.assign(value, {
        liveFrom: Math.min(value.liveFrom, cycle),
        written: cycle + latencies[kind] - 1,
      });
    return cycle;
  }

  makeSeveral(count: number, name: string, ...sources: Value[]): Value[] {
    const targets = Array.from({ length: count }, () => ({ liveFrom: Infinity, written: -1, read: 0 }));
    this.place({ name, sources, targets });
    return targets;
  }

  make(name: string, ...sources: Value[]): Value {
    return this.makeSeveral(1, name, ...sources)[0];
  }

  /** Like `make`, but the same operation on the same values is done only once. */
  makeOnce(name: string, ...sources: Value[]): Value {
    const isSame = (placed: Placed) =>
      placed.name === name && sources.every((source, index) => placed.sources[index] === source);
    const recent = this.words.slice(-LOOK_BACK * this.timing.latencies.multiply).flat();
    return recent.find(isSame)?.targets[0] ?? this.make(name, ...sources);
  }

  /** Writes over a value, if the guard lets it. */
  update(target: Value, guard: Value | undefined, name: string, ...sources: Value[]): void {
    this.place({ name, sources, targets: [target], guard });
  }

  store(offset: number, base: Value, data: Value, guard?: Value): void {
    this.place({ name: `ST32D(${offset})`, sources: [base, data], targets: [], guard });
  }

  /** Ends a stage. */
  jump(guard: Value, label: string): void {
    this.place({ name: `JMPI(${label})`, sources: [], targets: [], guard }, this.words.length - 1);
  }

  /** A word reads before it writes, so a register is free again in the cycle of its last read. */
  private allocateRegisters(): void {
    const freeFrom = new Array<number>(REGISTERS).fill(0).fill(Infinity, 0, 2 + this.initialValues.length);
    for (const value of this.words.flat().flatMap(({ targets }) => targets)) {
      if (value.register !== undefined) continue;
      value.register = freeFrom.findIndex((cycle) => cycle <= value.liveFrom);
      if (value.register < 0) throw new Error('The kernel needs more than 128 registers.');
      freeFrom[value.register] = Math.max(value.read, value.written + 1);
    }
  }

  /** `kept` must last to the end, and `results` names their registers. */
  finish(name: string, kept: Value[] = [], ...memory: string[]): Variant & { results: string[] } {
    for (const value of kept) value.read = Infinity;
    this.allocateRegisters();
    const named = (values: Value[]) => values.map(({ register }) => `r${register}`);
    const textOf = ({ name: operation, sources, targets, guard }: Placed) =>
      [
        ...(guard ? ['IF', ...named([guard])] : []),
        operation,
        ...named(sources),
        ...(targets.length > 0 ? ['->', ...named(targets)] : []),
      ].join(' ');
    const lines = this.words.flatMap((word, cycle) => [
      ...this.stages
        .filter(({ first }) => first === cycle)
        .map((stage) => `${stage.label ? `${stage.label}: ` : ''}# ${stage.name}`),
      word.map(textOf).join(', ') || 'NOP',
    ]);
    const inputs = this.initialValues.map(
      ([{ register }, number]) => `r${register} = ${formatWord(BigInt(number >>> 0), 32, 'hex')}`,
    );
    return { ...variant(name, lines, ...inputs, ...memory), results: named(kept) };
  }
}
