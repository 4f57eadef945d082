import type { Chart } from '../../engine/papers/experiment.ts';
import { type Choices, experimentOf, runExperiment } from '../../engine/papers/experiments.ts';
import type { PaperId } from '../../engine/papers/papers.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { Work } from '../../engine/turns.ts';
import type { BarsPanel } from '../../figures/bars/data.ts';

export interface ExperimentSetup {
  paper: PaperId;
  choices: Choices;
}

export interface ExperimentView {
  measured: string;
  reason?: string;
  charts: BarsPanel[];
  verification: string;
}

/** All that can be shown before the experiment has run. */
export function experimentOutline(paper: PaperId) {
  const { claim, printed, method, untested, controls } = experimentOf(paper);
  return { claim, printed, method, untested, controls };
}

function barsOf({ title, rows }: Chart): BarsPanel {
  const bars = rows.map(({ name, value, isProposed, remark, quoted }) => ({
    name,
    value: Number(value.toFixed(value < 10 ? 2 : 1)),
    text: [remark, quoted && `(quoted: ${quoted})`].filter(Boolean).join(' '),
    isOurs: isProposed,
  }));
  return { kind: 'bars', title, frames: [bars] };
}

export function* experimentView({ paper, choices }: ExperimentSetup): Work<ExperimentView> {
  const { measured, reason, charts, verified } = yield* runExperiment(experimentOf(paper), choices);
  return {
    measured,
    reason,
    charts: charts.map(barsOf),
    verification: `All ${counted(verified, 'result')} were correct.`,
  };
}
