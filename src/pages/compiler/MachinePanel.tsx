import { ISSUE_WIDTHS } from '../../engine/machine/program.ts';
import { counted } from '../../engine/text/phrases.ts';
import { Select } from '../../ui/controls/Choice.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { METHOD_OPTIONS, WORD_OPTIONS } from './options.ts';
import { change, useSetup } from './store.ts';

const ISSUE_OPTIONS = ISSUE_WIDTHS.map((value) => ({ value, label: counted(value, 'slot') }));

export function MachinePanel() {
  const { view, method, issue, bexWord } = useSetup('view', 'method', 'issue', 'bexWord');
  return (
    <PanelSection title="Instructions">
      {view === 'derivation' && (
        <Select
          label="Method"
          options={METHOD_OPTIONS}
          value={method}
          onChange={(method) => change({ method })}
        />
      )}
      <div className="field-row">
        <Select
          label="Issue width"
          options={ISSUE_OPTIONS}
          value={issue}
          onChange={(issue) => change({ issue })}
        />
        <Select
          label="Word for BEX"
          options={WORD_OPTIONS}
          value={bexWord}
          onChange={(bexWord) => change({ bexWord })}
        />
      </div>
    </PanelSection>
  );
}
