import './packing.css';
import { type PanelId, questionOf } from '../../engine/packing/setup.ts';
import { useFields } from '../../state/document.ts';
import { Segmented } from '../../views/controls/Choice.tsx';
import { PageFrame } from '../../views/page/PageLayout.tsx';
import { SheetStage } from '../../views/sheet/SheetStage.tsx';
import { PackingPanel, Questions } from './PackingPanel.tsx';
import { packingDocument } from './saved.ts';
import { change, clock, useResults } from './store.ts';

export { clock } from './store.ts';

export default function PackingPage() {
  const { panel } = useFields(packingDocument, ['panel']);
  const { view, sheet, failure } = useResults();
  if (failure) throw failure;
  const options = Object.entries(questionOf(panel).panels).map(([value, label]) => ({
    value: value as PanelId,
    label,
  }));
  const modes = options.length > 1 && (
    <Segmented
      label="View"
      hidesLabel
      options={options}
      value={panel}
      onChange={(chosen) => change({ panel: chosen })}
    />
  );
  const inputs = (
    <>
      <Questions panel={panel} />
      {view && <PackingPanel view={view} />}
    </>
  );
  return (
    <PageFrame title="Packing" panel={inputs} modes={modes}>
      {view && sheet && (
        <SheetStage
          name={view.subject}
          label={view.title}
          sheet={sheet}
          clock={clock}
          isStale={view.sheet === undefined}
          onEdit={change}
        />
      )}
    </PageFrame>
  );
}
