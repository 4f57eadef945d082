import { useStore } from 'zustand';
import { DEFAULT_VECTORISER } from '../../engine/vectoriser/setup.ts';
import { Segmented } from '../../views/controls/Choice.tsx';
import { namedOptions } from '../../views/controls/options.ts';
import { PageFrame } from '../../views/page/PageLayout.tsx';
import { PageTabs } from '../../views/page/PageTabs.tsx';
import { SheetPanel } from '../../views/sheet/SheetPanel.tsx';
import { SheetStage } from '../../views/sheet/SheetStage.tsx';
import { engineFor } from '../../worker/client.ts';
import { createSheetStore } from '../sheetStore.ts';
import { vectoriserDocument } from './saved.ts';

const askEngine = engineFor('vectoriser');
const { edit: change, open } = vectoriserDocument.getState();

const store = createSheetStore({
  document: vectoriserDocument,
  viewOf: (setup) => askEngine('vectoriserView', setup),
  mended: ({ view }) => ({ ...DEFAULT_VECTORISER, view }),
  subjects: ['view'],
});
export const { clock } = store;

export default function VectoriserPage() {
  const setup = useStore(vectoriserDocument, ({ value }) => value);
  const { view, sheet, failure } = store.useResults();
  if (failure) throw failure;
  const modes = (
    <Segmented
      label="View"
      hidesLabel
      options={namedOptions(['matching', 'running'] as const)}
      value={setup.view}
      onChange={(chosen) => change({ view: chosen })}
    />
  );
  const panel = (
    <>
      <PageTabs current="vectoriser" />
      {view && (
        <SheetPanel
          view={view}
          setup={setup}
          onEdit={change}
          onOpen={(example) => open({ ...DEFAULT_VECTORISER, view: setup.view, ...example })}
        />
      )}
    </>
  );
  return (
    <PageFrame title="Vectoriser" panel={panel} modes={modes}>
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
