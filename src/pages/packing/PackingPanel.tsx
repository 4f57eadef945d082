import { useStore } from 'zustand';
import { DEFAULT_PACKING, type PanelId, QUESTIONS, questionOf } from '../../engine/packing/setup.ts';
import type { PackingView } from '../../engine/packing/view/types.ts';
import { USUAL } from '../../engine/sheets/fields.ts';
import type { Edit } from '../../engine/sheets/types.ts';
import { Button } from '../../views/controls/Button.tsx';
import { Menu, MenuItem } from '../../views/controls/Menu.tsx';
import { PanelSection } from '../../views/page/PageLayout.tsx';
import { StepperLink } from '../../views/page/StepperLink.tsx';
import { Fields } from '../../views/sheet/Fields.tsx';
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

export function PackingPanel({
  view: { panel, title, summary, fields, examples, problem, actions = [], runs = [] },
}: {
  view: PackingView;
}) {
  const setup = useStore(packingDocument, ({ value }) => value);

  /** What was there stays in the drafts, and the other panels keep their own work. */
  function open(example: Edit): void {
    const names = [
      ...fields.map(({ name }) => name),
      ...(panel === 'layout' ? ['statements', 'widths', 'merges', 'cover'] : []),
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
  const menu = (
    <Menu label="Examples">
      <MenuItem onSelect={() => open({})}>As it opens</MenuItem>
      {examples.map((example) => (
        <MenuItem key={example.title} onSelect={() => open(example.edit)}>
          {example.title}
        </MenuItem>
      ))}
    </Menu>
  );
  return (
    <PanelSection title={title} action={menu}>
      <p className="hint">{summary}</p>
      <Fields fields={fields} setup={setup} problems={problem ? [problem] : []} onEdit={onEdit} />
      <div className="packing-actions">
        {actions.map(({ label, edit }) => (
          <Button key={label} onClick={() => change(edit)}>
            {label}
          </Button>
        ))}
        {runs.map(({ label, run }) => (
          <StepperLink key={label} run={run}>
            {label}
          </StepperLink>
        ))}
      </div>
    </PanelSection>
  );
}
