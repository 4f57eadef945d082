import { useStore } from 'zustand';
import { DEFAULT_VECTORISER, type VectoriserSetup, withTarget } from '../../present/vectoriser/setup.ts';
import { Segmented } from '../../ui/controls/Choice.tsx';
import { namedOptions } from '../../ui/controls/options.ts';
import { PageFrame } from '../../ui/page/PageLayout.tsx';
import { engineFor } from '../../worker/client.ts';
import { createTopicStore, useTopic } from '../topics/store.ts';
import { TopicPanel } from '../topics/TopicPanel.tsx';
import { TopicStage } from '../topics/TopicStage.tsx';
import '../topics/topics.css';
import { vectoriserDocument } from './saved.ts';

const askEngine = engineFor('vectoriser');
const { edit, open } = vectoriserDocument.getState();

function change(changes: Partial<VectoriserSetup>, merge?: string): void {
  const { value } = vectoriserDocument.getState();
  edit({ ...withTarget(value, changes.target ?? value.target), ...changes }, merge);
}

const store = createTopicStore(
  { document: vectoriserDocument, defaults: DEFAULT_VECTORISER },
  (setup) => askEngine('vectoriserTurn', setup),
  'view',
);
export const { clock } = store;

export default function VectoriserPage() {
  const setup = useStore(vectoriserDocument, ({ value }) => value);
  const view = useTopic(store);
  const modes = (
    <Segmented
      label="View"
      hidesLabel
      options={namedOptions(['matching', 'running'] as const)}
      value={setup.view}
      onChange={(chosen) => change({ view: chosen })}
    />
  );
  const panel = view && (
    <TopicPanel
      view={view}
      setup={setup}
      clock={clock}
      onEdit={change}
      onOpen={(example) => open({ ...DEFAULT_VECTORISER, view: setup.view, ...example })}
    />
  );
  return (
    <PageFrame title="Vectoriser" className="has-code" panel={panel} modes={modes}>
      {view && <TopicStage view={view} store={store} onEdit={change} />}
    </PageFrame>
  );
}
