import { counted } from '../../engine/text/phrases.ts';
import type { Option } from './Choice.tsx';

export function bitOptions(sizes: readonly number[]): Option<number>[] {
  return sizes.map((value) => ({ value, label: counted(value, 'bit') }));
}

/** Options that are shown by their own names, with a capital. */
export function namedOptions<Value extends string>(values: readonly Value[]): Option<Value>[] {
  return values.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }));
}
