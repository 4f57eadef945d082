import { useStore } from 'zustand';
import type { Outcome } from '../../engine/errors.ts';
import { replacesProgram } from '../../engine/text/replacing.ts';
import { USE_DEFAULT } from '../../engine/text/useDefault.ts';
import type { WorkTurn } from '../../engine/turns.ts';
import { questionIn } from '../../present/topics/setup.ts';
import type { TopicView } from '../../present/topics/types.ts';
import { Segmented } from '../../ui/controls/Choice.tsx';
import type { Edit } from '../../ui/form/data.ts';
import { PageFrame } from '../../ui/page/PageLayout.tsx';
import { Questions } from './Questions.tsx';
import type { savedTopics } from './saved.ts';
import { createTopicStore, type ShownTopic, useTopic } from './store.ts';
import { TopicPanel } from './TopicPanel.tsx';
import { TopicStage } from './TopicStage.tsx';

type Saved<Setup extends { panel: string }> = ReturnType<typeof savedTopics<Setup>>;

interface Behaviour<Setup> {
  askTurn: (setup: Setup) => Promise<WorkTurn<Outcome<TopicView>, TopicView>>;
  /** Besides the panel: a change in one of these starts the picture afresh. */
  subjects: (keyof Setup)[];
  /** By panel, the fields with no control of their own that an example resets. */
  unlisted: Record<string, (keyof Setup & string)[]>;
  /** By a program's field: what replaces a sample's other texts, once another program is typed over the sample. */
  withNewProgram: Record<string, Edit>;
  /** Further edits that go with a change of panel, and with an example. */
  onEntering?: (setup: Setup, panel: string) => Edit;
  onExample?: (setup: Setup) => Edit;
  /** Widens the side panel, for editors. */
  hasCode?: boolean;
}

export function createTopics<Setup extends { panel: string }>(
  saved: Saved<Setup>,
  { askTurn, subjects, ...behaviour }: Behaviour<Setup>,
) {
  const { document } = saved;
  const store = createTopicStore(saved, askTurn, 'panel', subjects);
  const change = (edit: Edit, merge?: string) => document.getState().edit(edit as Partial<Setup>, merge);
  return {
    ...saved,
    store,
    clock: store.clock,
    change,
    ...behaviour,
  };
}

interface TopicsProps<Setup extends { panel: string }> {
  topics: ReturnType<typeof createTopics<Setup>>;
}

function Inputs<Setup extends { panel: string }>({
  topics,
  view,
}: TopicsProps<Setup> & { view: ShownTopic }) {
  const { document, defaults, unlisted, withNewProgram, onExample, change } = topics;
  const { subject, fields, examples } = view;
  const setup = useStore(document, ({ value }) => value);

  /** What was there stays in the drafts, and the other panels keep their own work. */
  function open(example: Edit): void {
    const names = [...fields.map(({ name }) => name), ...(unlisted[subject] ?? [])];
    const afresh = Object.fromEntries(names.map((name) => [name, Reflect.get(defaults, name)]));
    document.getState().open({ ...setup, ...afresh, ...onExample?.(setup), ...example });
  }
  const texts = fields.filter((field) => field.kind === 'text');

  /** What the user typed stays. What came with a sample goes with it. */
  function withoutSample(edit: Edit): Edit {
    const textOf = (name: string) => {
      const saved = Reflect.get(setup, name);
      return String(saved === USE_DEFAULT ? texts.find((field) => field.name === name)?.defaultValue : saved);
    };
    const isSamples = ([name]: [string, unknown]) =>
      texts.some((field) => field.name === name && field.defaultValue === textOf(name)) ||
      examples.some((example) => example.edit[name] === textOf(name));
    const replaced = Object.keys(edit).find(
      (name) => name in withNewProgram && replacesProgram(textOf(name), String(edit[name])),
    );
    return replaced ? Object.fromEntries(Object.entries(withNewProgram[replaced]).filter(isSamples)) : {};
  }
  /** Once the user changes one text, the sample's other texts are theirs too, in every panel. */
  function onEdit(edit: Edit, merge?: string): void {
    const isWriting = texts.some(({ name, defaultValue }) => name in edit && defaultValue !== USE_DEFAULT);
    const kept = texts.filter(({ name }) => isWriting && Reflect.get(setup, name) === USE_DEFAULT);
    change(
      {
        ...Object.fromEntries(kept.map(({ name, defaultValue }) => [name, defaultValue])),
        ...withoutSample(edit),
        ...edit,
      },
      merge,
    );
  }
  return <TopicPanel clock={topics.store.clock} view={view} setup={setup} onEdit={onEdit} onOpen={open} />;
}

/** A page that groups its panels under questions. */
export function TopicsPage<Setup extends { panel: string }>({ topics }: TopicsProps<Setup>) {
  const { title, questions, document, change, onEntering, hasCode } = topics;
  const panel = useStore(document, ({ value }) => value.panel);
  const view = useTopic<Setup>(topics.store);
  const choose = (chosen: string) =>
    change({ ...onEntering?.(document.getState().value, chosen), panel: chosen });
  const options = Object.entries(questionIn(questions, panel).panels).map(([value, label]) => ({
    value,
    label,
  }));
  const modes = options.length > 1 && (
    <Segmented label="View" hidesLabel options={options} value={panel} onChange={choose} />
  );
  const inputs = (
    <>
      <Questions questions={questions} panel={panel} onChoose={choose} />
      {view && <Inputs topics={topics} view={view} />}
    </>
  );
  return (
    <PageFrame title={title} className={hasCode ? 'has-code' : ''} panel={inputs} modes={modes}>
      {view && <TopicStage view={view} store={topics.store} onEdit={change} />}
    </PageFrame>
  );
}
