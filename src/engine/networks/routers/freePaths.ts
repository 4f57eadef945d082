import { NONE, type Path, type Topology } from '../topology.ts';
import type { BrokenLinks } from './faults.ts';
import {
  followInside,
  innerLink,
  type Level,
  levelsOf,
  type OuterStage,
  otherSide,
  type Side,
  takeSide,
} from './halves.ts';

/** One pass through a network of the Beneš family, which takes new paths without moving those that it has. */
export class PassInUse {
  private readonly levels: Level[];
  private readonly broken: BrokenLinks;
  /** For each boundary, a path on each link that is taken. */
  private readonly holders: Map<number, Path>[];

  constructor(topology: Topology, broken: BrokenLinks) {
    this.levels = levelsOf(topology);
    this.broken = broken;
    this.holders = topology.links.map(() => new Map());
  }

  add(path: Path): void {
    path.forEach((link, boundary) => {
      this.holders[boundary].set(link, path);
    });
  }

  /** Fills in the links of `path` from level `depth` inwards, if there is a free way. It shares its source's links where it can. */
  complete(path: Path, depth = 0): boolean {
    if (this.broken[path.length - 1].has(path[path.length - 1])) return false;
    if (depth === this.levels.length) return true;
    const level = this.levels[depth];
    const shares = (stage: OuterStage, side: Side) => this.holder(stage, path, side)?.[0] === path[0];
    const first = shares(level.output, 1) || (shares(level.input, 1) && !shares(level.output, 0)) ? 1 : 0;
    return this.completeBy(path, depth, first) || this.completeBy(path, depth, otherSide(first));
  }

  completeBy(path: Path, depth: number, side: Side): boolean {
    const level = this.levels[depth];
    if (!this.isOpen(level.input, path, side) || !this.isOpen(level.output, path, side)) return false;
    // A link has one feeder, so two paths that leave a half together must cross it together.
    const leader = this.holder(level.output, path, side);
    if (leader) followInside(level, path, leader);
    else takeSide(level, path, side);
    return leader !== undefined || this.complete(path, depth + 1);
  }

  private holder(stage: OuterStage, path: Path, side: Side): Path | undefined {
    return this.holders[stage.inner].get(innerLink(stage, path, side));
  }

  private isOpen(stage: OuterStage, path: Path, side: Side): boolean {
    const link = innerLink(stage, path, side);
    if (link === NONE || this.broken[stage.inner].has(link)) return false;
    return (this.holders[stage.inner].get(link) ?? path)[0] === path[0];
  }
}
