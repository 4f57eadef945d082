import '../../ui/page/page.css';
import { useFields } from '../../browser/document.ts';
import type { PaperId } from '../../engine/papers/papers.ts';
import { BarList } from '../../figures/bars/BarList.tsx';
import type { ExperimentView } from '../../present/papers/experiment.ts';
import { Select } from '../../ui/controls/Choice.tsx';
import { LongWork } from '../../ui/page/ProgressStage.tsx';
import { Phrase } from '../../ui/prose/Prose.tsx';
import { type Outline, useExperiment } from './engine.ts';
import { choicesIn, choose, papersDocument } from './saved.ts';

type Description = Outline['experiment'];

function Controls({ controls, choices }: Pick<Description, 'controls'> & { choices: string }) {
  const chosen = choicesIn(choices);
  return (
    <div className="experiment-controls">
      {Object.entries(controls).map(([name, { label, options }]) => (
        <Select
          key={name}
          label={label}
          options={options}
          value={(options.find(({ value }) => String(value) === chosen[name]) ?? options[0]).value}
          onChange={(value) => choose(name, value)}
        />
      ))}
    </div>
  );
}

function Charts({ charts }: Pick<ExperimentView, 'charts'>) {
  return (
    <>
      {charts.map(({ title, frames: [bars] }) => (
        <figure key={title} className="experiment-chart">
          <figcaption>{title}</figcaption>
          <BarList bars={bars} />
        </figure>
      ))}
      <p className="hint">
        A coloured bar is the paper’s design, and any grey one is a baseline. A quoted figure is the paper’s
        own, in the paper’s units.
      </p>
    </>
  );
}

export function ExperimentSection({ paper, description }: { paper: PaperId; description: Description }) {
  const { claim, printed, method, untested, controls } = description;
  const { choices } = useFields(papersDocument, ['choices']);
  const { view: last, answered, progress, isPaused, setPaused } = useExperiment(paper, choices);
  // Quick work leaves the last result in its place, so that the page does not jump.
  const view = progress ? undefined : last;
  const isStale = answered !== choices;
  return (
    <section className="experiment" aria-labelledby="experiment-heading">
      <h3 id="experiment-heading">The experiment</h3>
      <p className="experiment-claim">
        <Phrase text={`The claim: ${claim}`} />
      </p>
      <Controls controls={controls} choices={choices} />
      <dl className="experiment-results">
        <div>
          <dt>Quoted from the paper</dt>
          <dd>{printed}</dd>
        </div>
        <div className="is-ours">
          <dt>Measured here</dt>
          <dd aria-live="polite">{view && !isStale ? view.measured : isPaused ? 'Stopped.' : 'Working…'}</dd>
        </div>
      </dl>
      <div className="experiment-charts" aria-busy={isStale}>
        {progress && <LongWork progress={progress} isPaused={isPaused} onPause={setPaused} />}
        {view && <Charts charts={view.charts} />}
      </div>
      <dl className="experiment-notes">
        {view?.reason && (
          <>
            <dt>Why they differ</dt>
            <dd>{view.reason}</dd>
          </>
        )}
        <dt>Method</dt>
        <dd>
          {method} {view?.verification}
        </dd>
        {untested && (
          <>
            <dt>Not tested</dt>
            <dd>{untested}</dd>
          </>
        )}
      </dl>
    </section>
  );
}
