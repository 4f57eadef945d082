import { type Channel, channelsOf, type Format } from '../../engine/subwords/format.ts';

/** Alpha has no hue, and so is grey. */
const CHANNEL_HUES: Record<Channel, number | undefined> = {
  red: 0.01,
  green: 0.33,
  blue: 0.72,
  alpha: undefined,
};
/** Steps of this size round the colour scale keep neighbours far apart, however many fields there are. */
const GOLDEN_STEP = 0.382;

/** The hue of each field. A colour's channels are drawn in their own colours. */
export function fieldHues(format: Pick<Format, 'fields'>): (number | undefined)[] {
  const channels = channelsOf(format);
  return format.fields.map((_, index) => {
    const channel = channels?.[index];
    if (channels) return channel && CHANNEL_HUES[channel];
    return (0.68 + index * GOLDEN_STEP) % 1;
  });
}
