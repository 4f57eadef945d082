import { parseWord } from '../../engine/bits/literal.ts';
import { attempt } from '../../engine/errors.ts';
import type { NetworkSetup } from './setup.ts';
import { DEFAULT_SETUP, WIDTHS } from './setup.ts';

/** `width`, or a larger one if the value needs it. The starting value is not the user's, so it shrinks to fit. */
export function widthHolding({ value, base }: NetworkSetup, width: number): number {
  if (value === DEFAULT_SETUP.value) return width;
  const holds = (size: number) => size >= width && attempt('value', () => parseWord(value, size, base)).ok;
  return WIDTHS.find(holds) ?? width;
}

/** The value that crosses the network. Of a wider one, such as the last permutation's, it is the low bits. */
export function playedValue(setup: NetworkSetup, width: number): bigint {
  const { value, base } = setup;
  const whole =
    value === DEFAULT_SETUP.value ? BigInt(value) : parseWord(value, widthHolding(setup, width), base);
  return BigInt.asUintN(width, whole);
}
