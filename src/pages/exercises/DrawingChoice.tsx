import { DRAWINGS } from '../../figures/network/data.ts';
import { Segmented } from '../../ui/controls/Choice.tsx';
import { namedOptions } from '../../ui/controls/options.ts';
import { change, useSetup } from './store.ts';

export function DrawingChoice() {
  const { drawing } = useSetup('drawing');
  return (
    <Segmented
      label="Drawing"
      hidesLabel
      options={namedOptions(DRAWINGS)}
      value={drawing}
      onChange={(chosen) => change({ drawing: chosen })}
    />
  );
}
