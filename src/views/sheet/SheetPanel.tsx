import type { Edit, SheetView } from '../../engine/sheets/types.ts';
import { Button } from '../controls/Button.tsx';
import { Menu, MenuItem } from '../controls/Menu.tsx';
import { PanelSection } from '../page/PageLayout.tsx';
import { StepperLink } from '../page/StepperLink.tsx';
import { Fields } from './Fields.tsx';
import type { OnEdit } from './SheetHandles.tsx';

interface SheetPanelProps {
  view: SheetView;
  setup: object;
  onEdit: OnEdit;
  onOpen: (example: Edit) => void;
}

/** A sheet's examples, fields and ways out. */
export function SheetPanel({
  view: { title, summary, fields, examples, problem, actions = [], runs = [] },
  setup,
  onEdit,
  onOpen,
}: SheetPanelProps) {
  const menu = (
    <Menu label="Examples">
      {[{ title: 'As it opens', edit: {} }, ...examples].map((example) => (
        <MenuItem key={example.title} onSelect={() => onOpen(example.edit)}>
          {example.title}
        </MenuItem>
      ))}
    </Menu>
  );
  return (
    <PanelSection title={title} action={menu}>
      <p className="hint">{summary}</p>
      <Fields fields={fields} setup={setup} problems={problem ? [problem] : []} onEdit={onEdit} />
      <div className="sheet-actions">
        {actions.map(({ label, edit }) => (
          <Button key={label} onClick={() => onEdit(edit)}>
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
