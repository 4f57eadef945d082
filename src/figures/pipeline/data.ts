import type { Core } from '../../engine/machine/program.ts';

/** One packet's way through the core. Cycles count from 1. */
export interface Issue {
  step: number;
  texts: string[];
  /** The slots that each of those takes. */
  spans: number[];
  rewritten?: string[];
  remark?: string;
  arrives: number;
  ready: number;
  issues: number;
  latency: number;
  slot: number;
  slots: number;
  /** Why it did not issue sooner. */
  stall?: string;
  /** In a pipeline: the operands that come straight from a stage of an earlier step. */
  forwards?: { register: string; step: number; stage: number }[];
}

export interface ChartView {
  core: Core;
  issueWidth: number;
  /** Further slots, after those, for loads and stores. */
  memorySlots: number;
  rows: Issue[];
}

export interface PipelineFigure {
  kind: 'pipeline';
  chart: ChartView;
}
