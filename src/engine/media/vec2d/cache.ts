import { isReportDue, type Work } from '../../turns.ts';
/** 16 KB in four ways, least recently used out first. A miss also fetches the lines below it in the image. */

export const LINE_BYTES = 32;
const [SETS, WAYS] = [128, 4];
const EMPTY = -1;

export type LineEvent = 'missed' | 'prefetched' | 'hit' | 'wasted' | 'evicted';

/** Some accesses that belong together, such as a block's. */
export interface Burst {
  name: string;
  addresses: number[];
  stride: number;
}

export class Cache {
  readonly counts: Record<LineEvent, number> = { missed: 0, prefetched: 0, hit: 0, wasted: 0, evicted: 0 };
  onEvent?: (line: number, event: LineEvent) => void;
  /** Each set's lines, the most recent first. */
  private readonly lines = new Int32Array(SETS * WAYS).fill(EMPTY);
  private readonly unused = new Set<number>();
  private readonly depth: number;

  /** `depth` is the paper's b. */
  constructor(depth: number) {
    this.depth = depth;
  }

  private note(line: number, event: LineEvent): void {
    this.counts[event]++;
    this.onEvent?.(line, event);
  }

  private variantOf(line: number): number {
    const start = (line % SETS) * WAYS;
    for (let way = 0; way < WAYS; way++) if (this.lines[start + way] === line) return way;
    return -1;
  }

  private putFirst(line: number, replacing: number): void {
    const start = (line % SETS) * WAYS;
    for (let way = replacing; way > 0; way--) this.lines[start + way] = this.lines[start + way - 1];
    this.lines[start] = line;
  }

  private bringIn(line: number, event: LineEvent): void {
    const oldest = this.lines[(line % SETS) * WAYS + WAYS - 1];
    if (oldest !== EMPTY) this.note(oldest, this.unused.delete(oldest) ? 'wasted' : 'evicted');
    this.putFirst(line, WAYS - 1);
    this.note(line, event);
  }

  access(address: number, stride: number): void {
    const line = Math.floor(address / LINE_BYTES);
    const way = this.variantOf(line);
    if (way >= 0) {
      this.putFirst(line, way);
      this.unused.delete(line);
      this.note(line, 'hit');
      return;
    }
    this.bringIn(line, 'missed');
    for (let row = 1; row <= this.depth; row++) {
      const below = Math.floor((address + row * stride) / LINE_BYTES);
      if (below < 0 || below >= 2 ** 31 || this.variantOf(below) >= 0) continue;
      this.bringIn(below, 'prefetched');
      this.unused.add(below);
    }
  }

  take({ addresses, stride }: Burst): void {
    for (const address of addresses) this.access(address, stride);
  }
}

export function* countsAfter(bursts: Burst[], depth: number): Work<Cache['counts']> {
  const cache = new Cache(depth);
  for (const [done, burst] of bursts.entries()) {
    if (isReportDue(done))
      yield { task: `Counting misses with b = ${depth}`, done, unit: 'read', total: bursts.length };
    cache.take(burst);
  }
  return cache.counts;
}
