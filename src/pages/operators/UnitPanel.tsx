import { LayoutGrid } from 'lucide-react';
import { useStore } from 'zustand';
import { counted, withCommas } from '../../engine/text/phrases.ts';
import { forcesIn, withForce } from '../../present/operators/setup.ts';
import type { Alternative, CatalogueEntryView, Facts } from '../../present/operators/types.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { Checkbox, Select } from '../../ui/controls/Choice.tsx';
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx';
import { Fields } from '../../ui/form/Fields.tsx';
import { Advice, PanelSection } from '../../ui/page/PageLayout.tsx';
import { Explained } from '../../ui/prose/Explained.tsx';
import { operatorsDocument } from './saved.ts';
import { change, currentSetup, openUnit, useResults } from './store.ts';

function Alternatives({ label, options, chosen }: { label: string; options: Alternative[]; chosen: string }) {
  if (options.length < 2) return null;
  function choose(unit: string): void {
    const { view, sign, signs } = currentSetup();
    if (options.find(({ id }) => id === unit)?.keepsOperands) change({ unit, forced: '', path: '' });
    else openUnit(unit, { view, sign, signs });
  }
  return (
    <Select
      label={label}
      options={options.map((option) => ({ value: option.id, label: option.label }))}
      value={chosen}
      onChange={choose}
    />
  );
}

function Faults({ view: { switches }, forced }: { view: CatalogueEntryView; forced: string }) {
  const forces = forcesIn(forced);
  if (switches.length === 0 && forces.size === 0) return null;
  return (
    <PanelSection title="Turn off a step">
      {switches.map(({ name, does }) => (
        <Checkbox
          key={name}
          isOn={forces.get(name) !== 0}
          onChange={(isOn) => change({ forced: withForce(forced, name, isOn ? undefined : 0) })}
        >
          <span>
            <strong>{name}:</strong> {does}
          </span>
        </Checkbox>
      ))}
      {forces.size > 0 && (
        <Advice action="Release" onAct={() => change({ forced: '' })}>
          {counted(forces.size, 'gate is', 'gates are')} forced.
        </Advice>
      )}
    </PanelSection>
  );
}

function Measures({
  facts: { gates, registers, depth, toggles },
  quoted,
}: {
  facts: Facts;
  quoted?: string;
}) {
  const measures = {
    gates,
    ...(registers > 0 && { 'flip-flops': registers }),
    'logic depth': depth,
    'toggles per cycle': toggles,
  };
  return (
    <PanelSection title="Measured from the netlist">
      <ul className="measures">
        {Object.entries(measures).map(([name, value]) => (
          <li key={name}>
            <strong>{withCommas(value)}</strong> <Explained>{name}</Explained>
          </li>
        ))}
      </ul>
      {quoted && <p className="hint">{quoted}</p>}
    </PanelSection>
  );
}

export function UnitPanel({ view }: { view: CatalogueEntryView }) {
  const setup = useStore(operatorsDocument, ({ value }) => value);
  const { id, design, designs, variants, examples, fields, facts } = view;
  const problems = useResults((results) => results.problems);
  const withoutField = problems.filter((problem) => !fields.some(({ name }) => name === problem.field));
  return (
    <>
      <div className="unit-bar">
        <Button isQuiet icon={LayoutGrid} onClick={() => openUnit('')}>
          All circuits
        </Button>
        {examples.length > 0 && (
          <Menu label="Examples">
            <MenuItem onSelect={() => openUnit(id)}>Default</MenuItem>
            {examples.map(({ title, edit }) => (
              <MenuItem key={title} onSelect={() => openUnit(id, edit)}>
                {title}
              </MenuItem>
            ))}
          </Menu>
        )}
      </div>
      <PanelSection title={design.title}>
        <p className="hint">
          <Explained>{design.summary}</Explained>
        </p>
        {withoutField.map(({ message }) => (
          <p key={message} className="problem" role="alert">
            {message}
          </p>
        ))}
        <Alternatives label="Design" options={designs} chosen={design.id} />
        <Alternatives label="Variant" options={variants} chosen={id} />
        <Fields
          fields={fields}
          setup={setup}
          problems={problems}
          onEdit={(edit, merge) => change({ ...edit, flipped: '' }, merge)}
        />
      </PanelSection>
      <Faults view={view} forced={setup.forced} />
      {facts && <Measures facts={facts} quoted={view.quoted} />}
    </>
  );
}
