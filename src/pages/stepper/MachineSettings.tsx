import { MAX_RECORDED_STEPS } from '../../engine/limits.ts';
import type { RunStatus } from '../../present/stepper/types.ts';
import { Select } from '../../ui/controls/Choice.tsx';
import { bitOptions } from '../../ui/controls/options.ts';
import { NumberField } from '../../ui/controls/TextField.tsx';
import { setDirective } from './edits.ts';
import { change, useDialect, useSetup } from './store.ts';

export function MachineSettings({ status }: { status: RunStatus }) {
  const { maxSteps, vlen, width } = useSetup('maxSteps', 'vlen', 'width');
  const { widths, listing } = useDialect();
  return (
    <details>
      <summary>
        {listing?.vectorLengths
          ? `Width (${status.width} bits), VLEN (${vlen}) and step limit`
          : `Width (${status.width} bits) and step limit`}
      </summary>
      <div className="field-row">
        <Select
          label="Width"
          options={bitOptions(widths.toSorted((one, other) => one - other))}
          value={listing && widths.includes(width) ? width : status.width}
          onChange={(bits) => (listing ? change({ width: bits }) : setDirective('width', bits))}
        />
        {listing?.vectorLengths && (
          <Select
            label="VLEN"
            options={bitOptions(listing.vectorLengths)}
            value={vlen}
            onChange={(bits) => change({ vlen: bits })}
          />
        )}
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
