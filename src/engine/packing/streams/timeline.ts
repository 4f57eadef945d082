import { range } from '../../bits/word.ts';
import { isReportDue, type Work } from '../../turns.ts';

export interface Engine {
  threads: number;
  /** Cycles from one packet to the next. */
  arrival: number;
  /** The processor is clock-gated while fewer packets than this are queued. */
  threshold: number;
}

export interface Interval {
  thread: number;
  packet: number;
  from: number;
  to: number;
  isWaiting: boolean;
}

export interface Timeline {
  cycles: number;
  gated: number;
  peak: number;
  intervals: Interval[];
  gatings: [from: number, to: number][];
  /** The queue's length, at each cycle in which it changes. */
  queue: [cycle: number, length: number][];
  /** For each packet, when a thread took it. */
  starts: { cycle: number; thread: number }[];
}

/** One instruction issues in a cycle. An access stalls its thread, and the next that has work takes over. */
export function* timelineOf(
  packets: readonly (readonly number[])[],
  { threads: count, arrival, threshold }: Engine,
): Work<Timeline> {
  const threads = range(count).map(() => ({ packet: -1, next: 0, wakes: 0 }));
  const timeline: Timeline = {
    cycles: 0,
    gated: 0,
    peak: 0,
    intervals: [],
    gatings: [],
    queue: [],
    starts: [],
  };
  const { intervals, gatings, queue, starts } = timeline;
  const isBusy = ({ packet, next }: (typeof threads)[number]) => packet >= 0 && next < packets[packet].length;
  let turn = 0;
  for (let cycle = 0; starts.length < packets.length || threads.some(isBusy); cycle++) {
    if (isReportDue(cycle)) yield { task: 'Timing the threads', done: cycle, unit: 'cycle' };
    const arrived =
      arrival === 0 ? packets.length : Math.min(packets.length, Math.floor(cycle / arrival) + 1);
    const queued = arrived - starts.length;
    timeline.peak = Math.max(timeline.peak, queued);
    if (queue.at(-1)?.[1] !== queued) queue.push([cycle, queued]);
    if (queued < threshold && arrived < packets.length) {
      timeline.gated++;
      if (gatings.at(-1)?.[1] !== cycle) gatings.push([cycle, cycle]);
      gatings[gatings.length - 1][1]++;
      continue;
    }
    let index = turn;
    const canRun = () => threads[index].wakes <= cycle && (isBusy(threads[index]) || queued > 0);
    for (let tried = 1; tried < count && !canRun(); tried++) index = (index + 1) % count;
    if (!canRun()) continue;
    const thread = threads[index];
    if (!isBusy(thread))
      Object.assign(thread, { packet: starts.push({ cycle, thread: index }) - 1, next: 0 });
    const wait = packets[thread.packet][thread.next++] ?? 0;
    const { packet } = thread;
    const latest = intervals.at(-1);
    if (latest?.packet === packet && !latest.isWaiting && latest.to === cycle) latest.to++;
    else intervals.push({ thread: index, packet, from: cycle, to: cycle + 1, isWaiting: false });
    if (wait > 1)
      intervals.push({ thread: index, packet, from: cycle + 1, to: cycle + wait, isWaiting: true });
    thread.wakes = cycle + wait;
    turn = wait > 0 ? (index + 1) % count : index;
    timeline.cycles = Math.max(timeline.cycles, cycle + Math.max(1, wait));
  }
  return timeline;
}
