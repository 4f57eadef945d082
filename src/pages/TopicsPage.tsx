import { useStore } from 'zustand';
import { USUAL } from '../engine/sheets/fields.ts';
import { questionIn } from '../engine/sheets/tables.ts';
import type { Edit, SheetView } from '../engine/sheets/types.ts';
import { Segmented } from '../views/controls/Choice.tsx';
import { PageFrame } from '../views/page/PageLayout.tsx';
import { PageTabs } from '../views/page/PageTabs.tsx';
import { Questions } from '../views/sheet/Questions.tsx';
import { SheetPanel } from '../views/sheet/SheetPanel.tsx';
import { SheetStage } from '../views/sheet/SheetStage.tsx';
import type { savedTopics } from './savedTopics.ts';
import { createSheetStore } from './sheetStore.ts';

type Saved<Setup extends { panel: string }> = ReturnType<typeof savedTopics<Setup>>;

interface Behaviour<Setup> {
  viewOf: (setup: Setup) => Promise<SheetView>;
  /** Besides the panel: a change in one of these starts the picture afresh. */
  subjects: (keyof Setup)[];
  /** By panel, the fields with no control of their own that an example resets. */
  unlisted: Record<string, (keyof Setup & string)[]>;
}

export function createTopics<Setup extends { panel: string }>(
  saved: Saved<Setup>,
  { viewOf, subjects, unlisted }: Behaviour<Setup>,
) {
  const { document, defaults } = saved;
  const mended = ({ panel }: Setup) => ({ ...defaults, panel });
  const change = (edit: Edit, merge?: string) => document.getState().edit(edit as Partial<Setup>, merge);
  return {
    ...saved,
    ...createSheetStore({ document, viewOf, mended, subjects: ['panel', ...subjects] }),
    change,
    unlisted,
  };
}

interface TopicsProps<Setup extends { panel: string }> {
  topics: ReturnType<typeof createTopics<Setup>>;
}

function Inputs<Setup extends { panel: string }>({ topics, view }: TopicsProps<Setup> & { view: SheetView }) {
  const { document, defaults, unlisted, change } = topics;
  const { subject, fields } = view;
  const setup = useStore(document, ({ value }) => value);

  /** What was there stays in the drafts, and the other panels keep their own work. */
  function open(example: Edit): void {
    const names = [...fields.map(({ name }) => name), ...(unlisted[subject] ?? [])];
    const afresh = Object.fromEntries(names.map((name) => [name, Reflect.get(defaults, name)]));
    document.getState().open({ ...setup, ...afresh, ...example });
  }
  /** Once the user writes in one text, the sample's other texts are theirs too, in every panel. */
  function onEdit(edit: Edit, merge?: string): void {
    const texts = fields.filter((field) => field.kind === 'text');
    const isWriting = texts.some(({ name, usual }) => name in edit && usual !== USUAL);
    const kept = texts.filter(({ name }) => isWriting && Reflect.get(setup, name) === USUAL);
    change({ ...Object.fromEntries(kept.map(({ name, usual }) => [name, usual])), ...edit }, merge);
  }
  return <SheetPanel view={view} setup={setup} onEdit={onEdit} onOpen={open} />;
}

/** A page that groups its panels under questions. */
export function TopicsPage<Setup extends { panel: string }>({ topics }: TopicsProps<Setup>) {
  const { id, title, questions, document, useResults, clock, change } = topics;
  const panel = useStore(document, ({ value }) => value.panel);
  const { view, sheet, failure } = useResults();
  if (failure) throw failure;
  const choose = (chosen: string) => change({ panel: chosen });
  const options = Object.entries(questionIn(questions, panel).panels).map(([value, label]) => ({
    value,
    label,
  }));
  const modes = options.length > 1 && (
    <Segmented label="View" hidesLabel options={options} value={panel} onChange={choose} />
  );
  const inputs = (
    <>
      <PageTabs current={id} />
      <Questions questions={questions} panel={panel} onChoose={choose} />
      {view && <Inputs topics={topics} view={view} />}
    </>
  );
  return (
    <PageFrame title={title} panel={inputs} modes={modes}>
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
