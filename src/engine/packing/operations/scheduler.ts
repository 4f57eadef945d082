import { isReportDue, type Work } from '../../turns.ts';
import { MUL, passProgress, SHIFT, type Trace } from '../trace.ts';
import { isAccess, LANE_BITS, NO_GUESS, type Tags, WRONG } from './tags.ts';

export interface Core {
  window: number;
  decode: number;
  issue: number;
  commit: number;
  alus: number;
  multipliers: number;
  /** 1 for a core that does not pack. */
  lanes: number;
  /** The most records between the oldest of a group and any other. */
  apart: number;
}

export const PAPER_CORE: Core = {
  window: 80,
  decode: 4,
  issue: 4,
  commit: 4,
  alus: 4,
  multipliers: 1,
  lanes: 1,
  apart: Infinity,
};
const MULTIPLY_LATENCY = 3;
const NEVER = 2 ** 31 - 1;

export interface Cycle {
  /** The records in the window that had not issued, oldest first. */
  waiting: number[];
  /** What took each issue slot. */
  groups: number[][];
}

export interface Schedule {
  cycles: number;
  /** Of groups with two or more operations. */
  groups: number;
  packed: number;
  distance: number;
  squashed: number;
  first: Cycle[];
}

export function isPackable({ kinds }: Trace, { widths, guesses }: Tags, record: number): boolean {
  return kinds[record] <= SHIFT && (widths[record] <= LANE_BITS || guesses[record] !== NO_GUESS);
}

/** An out-of-order core with perfect prediction and caches. Without packing, a wrong guess only takes a cycle longer. */
export function* schedule(trace: Trace, tags: Tags, core: Core, cyclesKept = 0): Work<Schedule> {
  const { length, kinds, pcs, producers, firstProducers } = trace;
  const names = trace.sites.map(({ name }) => name);
  const opcodes = names.map((name) => names.indexOf(name));
  const doneAt = new Int32Array(length).fill(NEVER);
  const isBarred = new Uint8Array(length);
  const result: Schedule = { cycles: 0, groups: 0, packed: 0, distance: 0, squashed: 0, first: [] };
  let waiting: number[] = [];
  let [committed, decoded] = [0, 0];

  function isReady(record: number, cycle: number): boolean {
    for (let edge = firstProducers[record]; edge < firstProducers[record + 1]; edge++)
      if (doneAt[producers[edge]] > cycle) return false;
    return true;
  }
  const mayPack = (record: number) => core.lanes > 1 && !isBarred[record] && isPackable(trace, tags, record);

  function select(cycle: number): number[][] {
    const groups: number[][] = [];
    const open: number[][] = [];
    let { alus, multipliers } = core;
    for (const record of waiting) {
      const kind = kinds[record];
      const hasUnit =
        groups.length < core.issue && (isAccess(kind) || (kind === MUL ? multipliers : alus) > 0);
      const packs = mayPack(record);
      if (!(hasUnit || (packs && open.length > 0)) || !isReady(record, cycle)) continue;
      const group = packs
        ? open.find(
            (own) =>
              own.length < core.lanes &&
              opcodes[pcs[own[0]]] === opcodes[pcs[record]] &&
              record - own[0] <= core.apart,
          )
        : undefined;
      group?.push(record);
      if (group || !hasUnit) continue;
      groups.push([record]);
      if (packs) open.push(groups[groups.length - 1]);
      if (kind === MUL) multipliers--;
      else if (!isAccess(kind)) alus--;
    }
    return groups;
  }

  function start(group: number[], cycle: number): void {
    const isShared = group.length > 1;
    result.groups += Number(isShared);
    for (const record of group) {
      const isWrong = tags.guesses[record] === WRONG;
      result.packed += Number(isShared);
      result.distance += record - group[0];
      if (isShared && isWrong) {
        isBarred[record] = 1;
        result.squashed++;
      } else
        doneAt[record] =
          cycle + (kinds[record] === MUL ? MULTIPLY_LATENCY : 1) + Number(isWrong && core.lanes === 1);
    }
  }

  while (committed < length) {
    if (isReportDue(result.cycles)) yield passProgress('Counting cycles', trace, committed);
    const cycle = ++result.cycles;
    for (let count = 0; count < core.commit && doneAt[committed] <= cycle; count++) committed++;
    const groups = select(cycle);
    if (cycle <= cyclesKept) result.first.push({ waiting: [...waiting], groups });
    for (const group of groups) start(group, cycle);
    if (groups.length > 0) waiting = waiting.filter((record) => doneAt[record] === NEVER);
    for (let count = 0; count < core.decode && decoded < length && decoded - committed < core.window; count++)
      waiting.push(decoded++);
  }
  return result;
}
