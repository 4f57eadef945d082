import { useStore } from 'zustand';
import { DEFAULT_PACKING, type PanelId, QUESTIONS, questionOf } from '../../engine/packing/setup.ts';
import { USUAL } from '../../engine/sheets/fields.ts';
import type { Edit, SheetView } from '../../engine/sheets/types.ts';
import { SheetPanel } from '../../views/sheet/SheetPanel.tsx';
import { packingDocument } from './saved.ts';
import { change, currentSetup } from './store.ts';

export function Questions({ panel }: { panel: PanelId }) {
  return (
    <nav className="questions" aria-label="Questions">
      {QUESTIONS.map((question) => (
        <button
          key={question.asks}
          type="button"
          aria-current={question === questionOf(panel)}
          onClick={() => change({ panel: Object.keys(question.panels)[0] as PanelId })}
        >
          {question.asks}
        </button>
      ))}
    </nav>
  );
}

export function PackingPanel({ view }: { view: SheetView }) {
  const { subject, fields } = view;
  const setup = useStore(packingDocument, ({ value }) => value);

  /** What was there stays in the drafts, and the other panels keep their own work. */
  function open(example: Edit): void {
    const names = [
      ...fields.map(({ name }) => name),
      ...(subject === 'layout' ? ['statements', 'widths', 'merges', 'cover'] : []),
    ];
    packingDocument.getState().open({
      ...currentSetup(),
      ...Object.fromEntries(names.map((name) => [name, Reflect.get(DEFAULT_PACKING, name)])),
      ...example,
    });
  }
  /** Once the user writes in one text, the sample's other texts are theirs too, in every panel. */
  function onEdit(edit: Edit, merge?: string): void {
    const texts = fields.filter((field) => field.kind === 'text');
    const isWriting = texts.some(({ name, usual }) => name in edit && usual !== USUAL);
    const kept = texts.filter(({ name }) => isWriting && Reflect.get(currentSetup(), name) === USUAL);
    change({ ...Object.fromEntries(kept.map(({ name, usual }) => [name, usual])), ...edit }, merge);
  }
  return <SheetPanel view={view} setup={setup} onEdit={onEdit} onOpen={open} />;
}
