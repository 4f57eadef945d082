import { useStore } from 'zustand';
import { type Clock, stepAt } from '../../browser/clock.ts';
import type { OnEdit } from '../../figures/panels/Handles.tsx';
import { Button } from '../../ui/controls/Button.tsx';
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx';
import type { Edit } from '../../ui/form/data.ts';
import { Fields } from '../../ui/form/Fields.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { StepperLink } from '../../ui/page/StepperLink.tsx';
import { Explained } from '../../ui/prose/Explained.tsx';
import type { ShownTopic } from './store.ts';

interface TopicPanelProps {
  view: ShownTopic;
  setup: object;
  clock: Clock;
  onEdit: OnEdit;
  onOpen: (example: Edit) => void;
}

/** A topic's examples, fields and ways out. */
export function TopicPanel({
  view: { title, summary, fields, examples, problems, actions = [], runs = [], figure, isStale },
  setup,
  clock,
  onEdit,
  onOpen,
}: TopicPanelProps) {
  const lit = useStore(clock, ({ time }) => (isStale ? undefined : figure?.steps[stepAt(time)]?.lit));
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
      <p className="hint">
        <Explained>{summary}</Explained>
      </p>
      <Fields fields={fields} setup={setup} problems={problems.slice(0, 1)} lit={lit} onEdit={onEdit} />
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
