import { numbersIn } from '../../engine/lanes/setup.ts';
import { within } from '../../views/figure/Handle.tsx';
import { change, currentSetup } from './store.ts';

export const BOUNDS = {
  other: { name: 'b', label: 'The other operand, b', least: -32768, most: 32767 },
  low: { name: 'L', label: 'Minimum, L', least: -32768, most: -1 },
  high: { name: 'H', label: 'Maximum, H', least: 0, most: 32767 },
  bits: { name: '2ⁿ−1', label: 'Bits, n', least: 1, most: 15 },
};
export type Bound = keyof typeof BOUNDS;

export function setBound(bound: Bound, value: number): void {
  change({ [bound]: within(value, BOUNDS[bound].least, BOUNDS[bound].most) }, bound);
}

export function setValue(place: number, value: number): void {
  const values = numbersIn(currentSetup().values).with(place, within(value, -32768, 32767));
  change({ values: values.join(',') }, `value ${place}`);
}
