import { useState } from 'react';
import { ISSUE_WIDTHS } from '../../engine/machine/program.ts';
import { FigurePane } from '../../figures/FigureView.tsx';
import { pictureOf } from '../../figures/picture.ts';
import { issueSentence } from '../../figures/pipeline/CycleChart.tsx';
import { pipelineKind } from '../../figures/pipeline/pipeline.tsx';
import { Select } from '../../ui/controls/Choice.tsx';
import { TableToggle } from '../../ui/controls/TableView.tsx';
import { setDirective } from './edits.ts';
import { RunStage } from './RunStage.tsx';
import { type ScreenProps, stepSentence } from './Screen.tsx';
import { chooseCore } from './samples.ts';
import { clock, useDialect } from './store.ts';

export function CyclesScreen({ run }: ScreenProps) {
  const { chart, status, step } = run;
  const { cores } = useDialect();
  const [showsTable, setShowsTable] = useState(false);
  const isPipeline = chart.core.pipeline !== undefined && chart.rows.length > 0;
  const row = chart.rows.find((candidate) => candidate.step === Math.max(1, step));
  const tools = (
    <>
      {cores.length > 1 && (
        <Select
          label="Core"
          hidesLabel
          options={cores.map(({ id, name }) => ({ value: id, label: name }))}
          value={status.core}
          onChange={chooseCore}
        />
      )}
      <Select
        label="Issue width"
        hidesLabel
        options={(chart.core.issues ?? ISSUE_WIDTHS).map((value) => ({
          value,
          label: value === 1 ? 'Single issue' : `${value}-way`,
        }))}
        value={status.issue}
        onChange={(issue) => setDirective('issue', issue)}
      />
      {isPipeline && <TableToggle isOn={showsTable} onChange={setShowsTable} />}
    </>
  );
  return (
    <RunStage hint="" tools={tools} sentence={row ? issueSentence(row, chart) : stepSentence(run)}>
      <FigurePane
        picture={pictureOf(pipelineKind, { kind: 'pipeline', chart }, clock.getState().seek)}
        clock={clock}
        showsTable={showsTable || !isPipeline}
        resetKey="pipeline"
      />
    </RunStage>
  );
}
