import { numbersIn } from '../../engine/text/phrases.ts';
import { BOUNDS, type Bound } from '../../figures/saturation/data.ts';
import type { SaturationHandlers } from '../../figures/saturation/saturation.tsx';
import type { WindowHandlers } from '../../figures/window/window.tsx';
import { within } from '../../ui/controls/within.ts';
import { change, currentSetup } from './store.ts';

export function setBound(bound: Bound, value: number): void {
  change({ [bound]: within(value, BOUNDS[bound].min, BOUNDS[bound].max) }, bound);
}

export function setValue(place: number, value: number): void {
  const values = numbersIn(currentSetup().values).with(place, within(value, -32768, 32767));
  change({ values: values.join(',') }, `value ${place}`);
}

export const IDIOM_HANDLERS: SaturationHandlers & WindowHandlers = {
  setInput: (place, update) => setValue(place, update(numbersIn(currentSetup().values)[place])),
  setBound: (bound, update) => setBound(bound, update(currentSetup()[bound])),
  setShift: (update) => change({ shift: within(update(currentSetup().shift), 0, 15) }, 'shift'),
};
