import { field, ones } from '../bits/word.ts';
import { BitloomError, type Place as TextPlace } from '../errors.ts';
import { MAX_TEXT_LENGTH } from '../limits.ts';
import { counted, withCommas } from '../text/phrases.ts';
import { type DeferredFlag, eagerPlan, type Plan, planOf } from './deferredFlags.ts';
import type { Input } from './inputs.ts';
import { addressName, Memory, outsideMemory } from './memory.ts';
import type {
  Action,
  Address,
  Assignment,
  Branch,
  Literal,
  Operation,
  Register,
  Source,
  Term,
} from './operation.ts';
import { type Packet, resolvedPacket } from './packet.ts';
import type { Program } from './program.ts';
import { Scheduler, type SchedulerState } from './scheduler.ts';

/** Memory at a known address. `terms` are the registers that the address came from. */
export interface Bytes {
  kind: 'bytes';
  address: number;
  width: number;
  terms?: Term[];
  spread?: readonly number[];
}

export type Location = Register | Bytes;
export type Resolved = Location | Literal;

/** An assignment as it happened. */
export interface Executed {
  operation: Operation;
  target: Location;
  sources: Resolved[];
  values: bigint[];
  result: bigint;
  isSideEffect?: boolean;
  /** The registers that decided that there would be such an assignment. */
  dynamicInputs?: Register[];
}

export interface StepRecord {
  packet: Packet;
  /** Whether its guard was false. */
  isSkipped: boolean;
  executed: Executed[];
  branch?: { sources: Resolved[]; values: bigint[]; isTaken: boolean };
}

/** Something wrong that did not stop the run, such as undefined behaviour in C. */
export interface Warning {
  /** Steps count from 1. */
  step: number;
  packet: number;
  place: TextPlace;
  message: string;
}

const MAX_WARNINGS = 100;

export interface Snapshot {
  steps: number;
  instructions: number;
  skipped: number;
  next: number;
  hasJumped: boolean;
  output: string;
  warnings: readonly Warning[];
  registers: bigint[];
  memoryMoment: number;
  scheduler: SchedulerState;
}

/** Runs any dialect's program, a packet at a time. It has no knowledge of any instruction. */
export class Machine {
  readonly program: Program;
  readonly memory: Memory;
  readonly scheduler: Scheduler;
  /** The index of the packet that runs next. */
  next = 0;
  steps = 0;
  instructions = 0;
  skipped = 0;
  /** What the program has printed. */
  output = '';
  /** The first of each packet. The list is replaced and never changed, so snapshots can share it. */
  warnings: readonly Warning[] = [];

  /** A register that has an entry in `deferred` is out of date here. */
  private values: bigint[];
  private readonly deferred: (DeferredFlag | undefined)[];
  private readonly plans: Plan[] = [];
  private readonly flagValues: bigint[] = [];
  private hasJumped = false;
  private readonly inputsAfter = new Map<number, Input[]>();
  private lastInputStep = 0;
  private readonly resolved: { action: Action; packet: Packet }[] = [];
  private readonly results: bigint[] = [];
  private readonly addresses: number[] = [];

  constructor(program: Program, inputs: readonly Input[]) {
    this.program = program;
    this.values = program.registers.startingValues();
    this.deferred = this.values.map(() => undefined);
    this.memory = new Memory(program.byteOrder);
    this.scheduler = new Scheduler(program);
    this.next = program.entry ?? 0;
    for (const [register, value] of program.startingValues ?? []) this.write(register, value);
    for (const { address, bytes } of program.data) this.memory.writeBytes(address, bytes);
    for (const input of inputs) {
      if (!this.inputsAfter.has(input.step)) this.inputsAfter.set(input.step, []);
      this.inputsAfter.get(input.step)?.push(input);
      this.lastInputStep = Math.max(this.lastInputStep, input.step);
    }
    this.applyInputs();
  }

  /** The value of each whole register, by its index. */
  get registers(): bigint[] {
    for (const flag of this.deferred) if (flag) this.settle(flag);
    return this.values;
  }

  set registers(values: bigint[]) {
    this.values = values;
    this.deferred.fill(undefined);
  }

  private settle({ index, compute, values }: DeferredFlag): void {
    this.values[index] = (values.length === 2 ? compute(values[0], values[1]) : compute(...values)) & 1n;
    this.deferred[index] = undefined;
  }

  private wholeAt(index: number): bigint {
    const flag = this.deferred[index];
    if (flag !== undefined) this.settle(flag);
    return this.values[index];
  }

  get isHalted(): boolean {
    return this.next >= this.program.packets.length;
  }

  get cycles(): number {
    return this.scheduler.state.cycles;
  }

  /** The values that the user sets once this many steps have run. */
  inputsAt(step: number): readonly Input[] {
    return this.inputsAfter.get(step) ?? [];
  }

  private applyInputs(): void {
    for (const input of this.inputsAt(this.steps)) {
      if ('register' in input) this.write(input.register, input.value);
      else this.memory.writeBytes(input.address, input.bytes);
    }
  }

  private fault(message: string): never {
    throw new BitloomError(message, this.program.packets[this.next].statements[0].place);
  }

  addressOf(place: Address): number {
    const { terms, width, alignment, spread } = place;
    let address = place.offset;
    if (spread) return this.startOfSpread(address, spread);
    for (const { register, scale } of terms) address += Number(this.read(register)) * scale;
    if (place.sum || outsideMemory(address, width / 8)) address = this.wrappedAddressOf(place);
    const { forbidden } = this.program;
    if (forbidden !== undefined && address >= forbidden.from && address < forbidden.to)
      this.fault(forbidden.message);
    if (alignment && address % alignment !== 0)
      this.fault(
        `The address ${addressName(address)} is not aligned: it must be a multiple of ${alignment}.`,
      );
    return address;
  }

  private startOfSpread(address: number, spread: readonly number[]): number {
    const outside = spread.find((distance) => outsideMemory(address + distance, 1));
    return outside === undefined ? address : this.fault(outsideMemory(address + outside, 1) as string);
  }

  /** The slow, exact sum, for one that seems to leave memory but may wrap back into it. */
  private wrappedAddressOf({ terms, offset, width, wrapBits, sum: sumOf }: Address): number {
    const sum =
      sumOf?.(terms.map(({ register }) => this.read(register))) ??
      terms.reduce(
        (total, { register, scale }) => total + this.read(register) * BigInt(scale),
        BigInt(offset),
      );
    const address = Number(wrapBits ? BigInt.asUintN(wrapBits, sum) : sum);
    const validationError = outsideMemory(address, width / 8);
    return validationError ? this.fault(validationError) : address;
  }

  write({ index, part, width }: Register, value: bigint): void {
    if (!part || part.clearsRest) {
      this.values[index] = value;
      if (width === 1) this.deferred[index] = undefined;
      return;
    }
    const old = this.wholeAt(index);
    if (part.shift === 0) this.values[index] = old ^ ((old ^ value) & ones(width));
    else this.values[index] = old ^ ((field(old, part.shift, width) ^ value) << BigInt(part.shift));
  }

  read(place: Source | Bytes): bigint {
    if (place.kind === 'register') {
      const { index, part, width } = place;
      const whole = width === 1 ? this.wholeAt(index) : this.values[index];
      if (!part) return whole;
      return part.shift === 0 ? whole & ones(width) : field(whole, part.shift, width);
    }
    if (place.kind === 'literal') return place.value;
    const address = place.kind === 'bytes' ? place.address : this.addressOf(place);
    return place.spread
      ? this.memory.gather(address, place.spread)
      : this.memory.read(address, place.width / 8);
  }

  readNamed(name: string): bigint {
    return this.read(this.program.registers.named(name));
  }

  /** Spreading an array costs more than a simple instruction does, so the usual counts are spelt out. */
  private call<Result>(use: (...values: bigint[]) => Result, sources: Source[]): Result {
    if (sources.length === 1) return use(this.read(sources[0]));
    if (sources.length === 2) return use(this.read(sources[0]), this.read(sources[1]));
    return use(...sources.map((source) => this.read(source)));
  }

  private destinationOf({ to, sources }: Branch): number {
    if (typeof to !== 'function') return to.packet;
    return (
      this.program.packetAt.get(this.call(to, sources)) ??
      this.fault('This jump does not land on an instruction.')
    );
  }

  /** Returns the packet that it jumps to, or −1. */
  private execute(assignments: Assignment[], branch?: Branch): number {
    const { results, addresses } = this;
    for (let index = 0; index < assignments.length; index++) {
      const { target, operation, sources } = assignments[index];
      results[index] = this.call(operation.compute, sources) & ones(target.width);
      if (target.kind === 'memory') addresses[index] = this.addressOf(target);
    }
    const jumps = branch !== undefined && this.call(branch.isTaken, branch.sources);
    const destination = jumps ? this.destinationOf(branch) : -1;
    for (let index = 0; index < assignments.length; index++) {
      const { target } = assignments[index];
      if (target.kind === 'register') this.write(target, results[index]);
      else if (target.spread) this.memory.scatter(addresses[index], target.spread, results[index]);
      else this.memory.write(addresses[index], target.width / 8, results[index]);
    }
    return destination;
  }

  private executePlan({ packet, assignments, flags, flagSources }: Plan): number {
    if (flags.length === 0) return this.execute(assignments, packet.branch);
    // The flags of its last run may still be waiting, so their values stay until nothing can fault or read them.
    const { flagValues } = this;
    for (let index = 0; index < flagSources.length; index++)
      flagValues[index] = this.read(flagSources[index]);
    const destination = this.execute(assignments, packet.branch);
    const { values } = flags[0];
    for (let index = 0; index < values.length; index++) values[index] = flagValues[index];
    for (let index = 0; index < flags.length; index++) this.deferred[flags[index].index] = flags[index];
    return destination;
  }

  private planFor(packet: Packet): Plan {
    if (this.plans[this.next]?.packet !== packet) this.plans[this.next] = planOf(packet);
    return this.plans[this.next];
  }

  skips({ guard, condition }: Packet): boolean {
    if (guard === undefined) return false;
    return condition ? !condition.holds(this.read(guard)) : this.read(guard) === 0n;
  }

  /** An operation that refuses its values does not know which line it is on. */
  private blame(error: unknown): never {
    if (error instanceof BitloomError && error.line === undefined) this.fault(error.message);
    throw error;
  }

  faulting<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      return this.blame(error);
    }
  }

  private print(text: string): void {
    if (this.output.length + text.length > MAX_TEXT_LENGTH)
      throw new BitloomError(
        `The program’s output is past the limit of ${withCommas(MAX_TEXT_LENGTH)} characters.`,
      );
    this.output += text;
  }

  /** A packet that faults leaves no warning. */
  private executeWarily(plan: Plan): number {
    const { warnings, next } = this;
    const message = plan.packet.warns?.((place) => this.read(place));
    const destination = this.executePlan(plan);
    if (message && warnings.length < MAX_WARNINGS && !warnings.some(({ packet }) => packet === next)) {
      const { place } = plan.packet.statements[0];
      this.warnings = [...warnings, { step: this.steps + 1, packet: next, place, message }];
    }
    return destination;
  }

  /** As `faulting`, with no closure to make in every step. */
  private executeOrFault(plan: Plan): number {
    const { packet } = plan;
    try {
      if (packet.prints) this.print(packet.prints((place) => this.read(place)));
      return packet.warns ? this.executeWarily(plan) : this.executePlan(plan);
    } catch (error) {
      return this.blame(error);
    }
  }

  /** The packet that runs next, as the registers now shape it. */
  upcoming(): Packet {
    const packet = this.program.packets[this.next];
    const { dynamic } = packet;
    if (dynamic === undefined) return packet;
    const action = this.faulting(() => this.call(dynamic.actionFor, dynamic.by));
    // In a loop it is mostly the action of the turn before.
    if (this.resolved[this.next]?.action !== action)
      this.resolved[this.next] = { action, packet: resolvedPacket(packet, action) };
    return this.resolved[this.next].packet;
  }

  /** Runs one packet. A fault throws before anything has changed. */
  step(packet = this.upcoming()): void {
    this.stepBy(this.planFor(packet));
  }

  private stepBy(plan: Plan): void {
    const { packet } = plan;
    const isSkipped = this.skips(packet);
    const destination = isSkipped ? -1 : this.executeOrFault(plan);
    this.scheduler.place(
      this.next,
      isSkipped ? 1 : packet.latency,
      this.hasJumped,
      destination >= 0,
      isSkipped,
    );
    this.hasJumped = destination >= 0;
    if (!packet.repeats) this.next = destination >= 0 ? destination : this.next + 1;
    this.instructions += packet.count;
    if (isSkipped) this.skipped += packet.count;
    if (++this.steps <= this.lastInputStep) this.applyInputs();
  }

  /** Runs a program that is known to end, from its start. Only its instructions are counted, which is much quicker. */
  runUntimed(): void {
    const { packets } = this.program;
    for (this.next = 0; this.next < packets.length; ) {
      const packet = this.upcoming();
      const destination = this.skips(packet) ? -1 : this.execute(packet.assignments, packet.branch);
      if (!packet.repeats) this.next = destination >= 0 ? destination : this.next + 1;
      this.instructions += packet.count;
    }
  }

  private resolve<Place extends Source>(place: Place): Exclude<Place, Address> | Bytes {
    if (place.kind !== 'memory') return place as Exclude<Place, Address>;
    return {
      kind: 'bytes',
      address: this.addressOf(place),
      width: place.width,
      terms: place.terms,
      spread: place.spread,
    };
  }

  /** Runs one packet, and records what it read and wrote. */
  stepRecorded(): StepRecord {
    const packet = this.upcoming();
    if (this.skips(packet)) {
      this.step(packet);
      return { packet, isSkipped: true, executed: [] };
    }
    const readAll = (places: Source[]) => ({
      sources: places.map((place) => this.resolve(place)),
      values: places.map((place) => this.read(place)),
    });
    const before = packet.assignments.map(({ operation, target, sources, isSideEffect }) => ({
      operation,
      isSideEffect,
      dynamicInputs: packet.dynamic?.by,
      target: this.resolve(target),
      ...readAll(sources),
    }));
    const compared = packet.branch && readAll(packet.branch.sources);
    this.stepBy(eagerPlan(packet));
    return {
      packet,
      isSkipped: false,
      executed: before.map((assignment, index) => ({ ...assignment, result: this.results[index] })),
      branch: compared && { ...compared, isTaken: this.hasJumped },
    };
  }

  stepLimitError(limit: number): BitloomError {
    const message = `Stopped at the step limit of ${counted(limit, 'step')}. Does this loop ever end? If it does, raise the limit.`;
    return new BitloomError(message, this.program.packets[this.next].statements[0].place);
  }

  snapshot(): Snapshot {
    const { steps, instructions, skipped, next, hasJumped, output, warnings } = this;
    const scheduler = Scheduler.copy(this.scheduler.state);
    return {
      steps,
      instructions,
      skipped,
      next,
      hasJumped,
      output,
      warnings,
      scheduler,
      registers: [...this.registers],
      memoryMoment: this.memory.moment,
    };
  }

  restore({ registers, memoryMoment, scheduler, ...counters }: Snapshot): void {
    Object.assign(this, counters);
    this.registers = [...registers];
    this.memory.windTo(memoryMoment);
    this.scheduler.state = Scheduler.copy(scheduler);
  }
}
