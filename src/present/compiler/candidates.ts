import { max } from 'd3-array';
import type { Candidate } from '../../engine/compiler/code/ranking.ts';
import { roundedCycles } from '../../engine/compiler/exportCode.ts';
import { CODE_METHODS, type Goal } from '../../engine/compiler/options.ts';
import type { Core } from '../../engine/compiler/timing/core.ts';
import { addsTo, estimate } from '../../engine/compiler/timing/schedule.ts';
import { capitalised, counted } from '../../engine/text/phrases.ts';
import type { CriticalPathFigure, Timeline } from '../../figures/criticalPath/data.ts';
import type { CandidateView } from './types.ts';

const SHOWN = 3;

/** The best few, with the chosen one among them wherever it ranks. */
export function shownAmong(candidates: Candidate[], chosen: Candidate): Candidate[] {
  const best = candidates.slice(0, SHOWN);
  return best.includes(chosen) ? best : [...best.slice(0, -1), chosen];
}

export function candidateView({ method, operations, latency, throughput, block }: Candidate): CandidateView {
  return {
    id: method,
    name: capitalised(CODE_METHODS[method]),
    operations,
    latency: roundedCycles(latency),
    throughput: roundedCycles(throughput),
    items: block?.items,
  };
}

function timelineOf({ method, code, block }: Candidate, core: Core, goal: Goal): Timeline {
  const { schedule, bottleneck } = estimate(block?.code ?? code, core);
  const size = `${counted(schedule.length, 'instruction')}${block ? ` for ${block.items} items` : ''}`;
  const limit =
    goal === 'throughput'
      ? `limited by ${counted(bottleneck.instructions, 'instruction')} on ${counted(bottleneck.ports, 'port')}`
      : `path of ${counted(max(schedule, ({ end }) => end) ?? 0, 'cycle')}`;
  return {
    title: capitalised(CODE_METHODS[method]),
    note: `${size}, ${limit}`,
    instructions: schedule.map(({ name, kind, start, end, reads, isCritical }) => ({
      name,
      start,
      end,
      reads,
      isCritical,
      isLimiting: goal === 'throughput' ? addsTo(bottleneck, kind, core) : isCritical,
    })),
  };
}

export function criticalPaths(candidates: Candidate[], core: Core, goal: Goal): CriticalPathFigure {
  return {
    kind: 'criticalPath',
    title: `Critical paths, estimated for ${core.name}`,
    key: goal === 'throughput' ? 'Filled boxes need the busiest ports.' : 'The top row is the critical path.',
    timelines: candidates.map((candidate) => timelineOf(candidate, core, goal)),
  };
}
