import { AUTOMATIC_LANES, SHOWN_AS } from '../../engine/samples/sample.ts';
import { LANE_WIDTHS } from '../../present/stepper/setup.ts';
import { Select } from '../../ui/controls/Choice.tsx';
import { namedOptions } from '../../ui/controls/options.ts';
import type { ScreenProps } from './Screen.tsx';
import { change, useDisplay } from './store.ts';

const SHOWN_AS_NAMES = namedOptions(SHOWN_AS);

export function DisplayChoice({ run }: ScreenProps) {
  const { shownAs, lane } = useDisplay();
  const widest = Math.max(run.status.width, ...run.registers.map(({ width }) => width));
  const lanes = LANE_WIDTHS.filter((bits) => bits <= widest || bits === lane);
  const isAutomatic = lane === AUTOMATIC_LANES;
  return (
    <>
      <Select
        label="Lane width"
        hidesLabel
        options={lanes.map((value) => ({
          value,
          label: value === AUTOMATIC_LANES ? 'Automatic lanes' : `${value}-bit lanes`,
        }))}
        value={lane}
        onChange={(chosen) => change({ lane: chosen, laneChoice: 'own' })}
      />
      <Select
        label="Show values as"
        hidesLabel
        options={
          isAutomatic ? SHOWN_AS_NAMES.with(0, { value: 'letters', label: 'By type' }) : SHOWN_AS_NAMES
        }
        value={shownAs}
        onChange={(chosen) => change({ shownAs: chosen })}
      />
    </>
  );
}
