import { MAX_DRAWN_BITS } from '../../engine/limits.ts';
import { MASK_OPERATIONS } from '../../engine/networks/maskOperations.ts';
import { WIDTHS } from '../../present/networks/setup.ts';
import { Segmented, Select } from '../../ui/controls/Choice.tsx';
import { bitOptions } from '../../ui/controls/options.ts';
import { NumberField, TextField } from '../../ui/controls/TextField.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { LONGEST_NUMBER } from './saved.ts';
import { applyEdit, change, useProblem, useSetup } from './store.ts';

const OPERATIONS = MASK_OPERATIONS.map((value) => ({ value, label: value }));

export function MaskPanel() {
  const { op, mask, maskWidth, rotate } = useSetup('op', 'mask', 'maskWidth', 'rotate');
  const maskProblem = useProblem('mask');
  const rotateProblem = useProblem('rotate');
  return (
    <PanelSection title="Instruction">
      <Segmented
        label="Instruction"
        hidesLabel
        options={OPERATIONS}
        value={op}
        onChange={(op) => change({ op })}
      />
      <TextField
        label="Mask, in binary or hex"
        value={mask}
        limit={LONGEST_NUMBER}
        problem={maskProblem}
        onChange={(mask) => change({ mask }, 'mask')}
      />
      <div className="field-row">
        <Select
          label="Width"
          options={bitOptions(WIDTHS)}
          value={maskWidth}
          onChange={(width) => applyEdit({ type: 'resize-mask', width })}
        />
        {op === 'bex-rot' && (
          <NumberField
            label="Rotate left by"
            value={rotate}
            max={MAX_DRAWN_BITS - 1}
            problem={rotateProblem}
            onChange={(rotate) => change({ rotate }, 'rotate')}
          />
        )}
      </div>
    </PanelSection>
  );
}
