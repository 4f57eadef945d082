import { MAX_RECORDED_STEPS } from '../../engine/limits.ts';
import type { RunStatus } from '../../present/stepper/types.ts';
import { Select } from '../../ui/controls/Choice.tsx';
import { bitOptions } from '../../ui/controls/options.ts';
import { NumberField } from '../../ui/controls/TextField.tsx';
import { setDirective } from './edits.ts';
import { change, useDialect, useSetup } from './store.ts';

export function MachineSettings({ status }: { status: RunStatus }) {
  const { maxSteps } = useSetup('maxSteps');
  const { widths } = useDialect();
  return (
    <details>
      <summary>Width and step limit</summary>
      <div className="field-row">
        <Select
          label="Width"
          options={bitOptions(widths.toSorted((one, other) => one - other))}
          value={status.width}
          onChange={(width) => setDirective('width', width)}
        />
        <NumberField
          label="Step limit"
          value={maxSteps}
          max={MAX_RECORDED_STEPS}
          onChange={(limit) => change({ maxSteps: limit }, 'maxSteps')}
        />
      </div>
    </details>
  );
}
