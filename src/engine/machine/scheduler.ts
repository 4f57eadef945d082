import type { Packet } from './packet.ts';
import { memorySlotsOf, type Program } from './program.ts';
import { type ResourceUsage, resourceUsageOf } from './resourceUsage.ts';

/** More cycles than any window can be spread over. It is a power of two, as `USAGE` is. */
const RING = 128;
/** The numbers that `usage` keeps for a cycle. */
const USAGE = 4;

/** How the latest packet was placed. Cycles count from 1. */
export interface Placement {
  /** When the front end could first have offered it. */
  arrives: number;
  /** When its operands were ready, and the register that came last, or −1. */
  ready: number;
  awaited: number;
  /** Whether it waited for an earlier, slower write to its own target. */
  awaitsWrite: boolean;
  issues: number;
  slot: number;
  latency: number;
  /** Whether a busy unit, and not only a lack of slots, held it back once it was ready. */
  lackedUnit: boolean;
  followsJump: boolean;
}

export interface SchedulerState {
  readyAt: Float64Array;
  /** For each cycle of the ring: its number, slots used, units used and memory slots used. */
  usage: Float64Array;
  /** When each of the latest packets left the window. */
  left: Float64Array;
  placed: number;
  fetched: number;
  block: number;
  lastIssue: number;
  cycles: number;
}

/**
 * Places packets in cycles as they execute. Each takes the first cycle in which it has arrived, its operands
 * are ready and there is room. With a window, that is exactly oldest-first wake-up and select, since a younger
 * packet never displaces an older one.
 */
export class Scheduler {
  private readonly program: Program;
  private readonly resourceUsage: ResourceUsage[];
  private readonly memory: number;
  private readonly memorySlots: number;
  readonly latest: Placement = {
    arrives: 0,
    ready: 0,
    awaited: -1,
    awaitsWrite: false,
    issues: 0,
    slot: 0,
    latency: 0,
    lackedUnit: false,
    followsJump: false,
  };
  state: SchedulerState;

  constructor(program: Program) {
    this.program = program;
    const { resourceUsage, resources } = resourceUsageOf(program);
    this.resourceUsage = resourceUsage;
    this.memory = program.registers.all.length;
    this.memorySlots = memorySlotsOf(program.settings);
    const { window = 0 } = program.settings.core;
    this.state = {
      readyAt: new Float64Array(resources),
      usage: new Float64Array(USAGE * (window ? RING : 1)),
      left: new Float64Array(window),
      placed: 0,
      fetched: 0,
      block: -1,
      lastIssue: 0,
      cycles: 0,
    };
  }

  static copy(state: SchedulerState): SchedulerState {
    return { ...state, readyAt: state.readyAt.slice(), usage: state.usage.slice(), left: state.left.slice() };
  }

  private arrival(packet: Packet, { block }: ResourceUsage, followsJump: boolean): number {
    const { state } = this;
    const { core, issue } = this.program.settings;
    if (core.pipeline) return state.lastIssue + 1 + (followsJump ? core.pipeline.branchPenalty : 0);
    if (!core.window) {
      if (!core.issuesAlone && packet.slots <= issue)
        return Math.max(1, state.lastIssue + Number(followsJump));
      return state.lastIssue + Math.ceil(packet.slots / issue);
    }
    if (followsJump || block !== state.block) state.fetched++;
    state.block = block;
    state.fetched = Math.max(state.fetched, state.left[state.placed % core.window]);
    return state.fetched;
  }

  private wakeUp({ reads, writes }: ResourceUsage, latency: number): void {
    const { latest } = this;
    const { readyAt } = this.state;
    latest.ready = latest.arrives;
    latest.awaited = -1;
    latest.awaitsWrite = false;
    for (const register of reads) {
      if (readyAt[register] <= latest.ready) continue;
      latest.ready = readyAt[register];
      latest.awaited = register;
    }
    // A window renames registers. Without one, two writes to a register must land in order.
    const { core } = this.program.settings;
    if (core.window || core.pipeline || core.waitsOnlyForOperands) return;
    for (const register of writes) {
      if (register === this.memory || readyAt[register] - latency < latest.ready) continue;
      latest.ready = readyAt[register] - latency + 1;
      latest.awaited = register;
      latest.awaitsWrite = true;
    }
  }

  private select(slots: number, { units, takesMemorySlot }: ResourceUsage): void {
    const { latest } = this;
    const { issue } = this.program.settings;
    const used = takesMemorySlot ? 3 : 1;
    const { usage } = this.state;
    latest.lackedUnit = false;
    for (let cycle = latest.ready; ; cycle++) {
      // The length is a power of two, and a mask is much quicker than the remainder of a float.
      const at = (USAGE * cycle) & (usage.length - 1);
      if (usage[at] !== cycle) {
        usage[at] = cycle;
        usage[at + 1] = 0;
        usage[at + 2] = 0;
        usage[at + 3] = 0;
      }
      if (usage[at + used] + slots > (takesMemorySlot ? this.memorySlots : issue)) continue;
      if ((usage[at + 2] & units) !== 0) {
        latest.lackedUnit = true;
        continue;
      }
      latest.issues = cycle;
      latest.slot = usage[at + used] + (takesMemorySlot ? issue : 0);
      usage[at + used] += slots;
      usage[at + 2] |= units;
      return;
    }
  }

  private placeAfterAll(latency: number): void {
    const { state, latest } = this;
    state.lastIssue = state.cycles + 1;
    state.cycles += latency;
    latest.arrives = state.lastIssue;
    latest.ready = state.lastIssue;
    latest.issues = state.lastIssue;
  }

  place(index: number, latency: number, followsJump: boolean, jumps: boolean, isSkipped: boolean): void {
    const { state, latest, memory } = this;
    const { core, issue } = this.program.settings;
    const packet = this.program.packets[index];
    const own = this.resourceUsage[index];
    const resourceUsage = (isSkipped && own.whenSkipped) || own;
    latest.followsJump = followsJump;
    latest.latency = latency;
    if (core.isBlocking) {
      this.placeAfterAll(latency);
      return;
    }
    latest.arrives = this.arrival(packet, resourceUsage, followsJump);
    this.wakeUp(resourceUsage, latency);
    this.select(Math.min(packet.slots, issue), resourceUsage);

    const done = latest.issues + latency;
    for (const register of resourceUsage.writes) {
      state.readyAt[register] = register === memory ? Math.max(done, state.readyAt[memory]) : done;
    }
    for (const register of resourceUsage.merges)
      state.readyAt[register] = Math.max(done, state.readyAt[register]);
    if (state.left.length > 0) state.left[state.placed % state.left.length] = latest.issues + 1;
    state.placed++;
    state.lastIssue = latest.issues;
    const { pipeline } = core;
    const ends = pipeline
      ? latest.issues + pipeline.stages.length - 1 + (jumps ? pipeline.branchPenalty : 0)
      : done - 1;
    state.cycles = Math.max(state.cycles, ends);
  }

  /** The register, if any, that a number in a placement stands for. */
  registerOf(resource: number): string | undefined {
    return this.program.registers.all[resource > this.memory ? resource - this.memory - 1 : resource]?.name;
  }
}
