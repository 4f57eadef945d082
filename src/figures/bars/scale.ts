import { scaleLinear } from 'd3-scale';

/** Bars start at 0, and the largest value, or `max`, gets the full length. */
export function barScale(values: number[], fullLength: number, max = Math.max(...values, Number.MIN_VALUE)) {
  return scaleLinear([0, max], [0, fullLength]);
}
