import { isReportDue, type Work } from '../../turns.ts';
import { ADD, LOAD, passProgress, SHIFT, STORE, siteAt, type Trace } from '../trace.ts';
import { FULL_WIDTH, widthOf } from '../widths.ts';

export const LANE_BITS = 16;
export const [NO_GUESS, RIGHT, WRONG] = [0, 1, 2];
const [MAX_CONFIDENCE, ENOUGH_CONFIDENCE] = [3, 2];

export interface Detection {
  /** With `zeros`, a negative value counts as 64 bits wide. */
  detect: 'both' | 'zeros';
  loads: 'tagged' | 'untagged';
  replay: 'off' | 'always' | 'confident';
}

/** What the hardware knows of each record. */
export interface Tags {
  widths: Uint8Array;
  /** For an add with one wide operand: whether it is guessed that its upper bits stay as they are, and rightly. */
  guesses: Uint8Array;
}

export function* tagsOf(trace: Trace, { detect, loads, replay }: Detection): Work<Tags> {
  const { length, kinds, a, b, results, loaded, pcs } = trace;
  const tags = { widths: new Uint8Array(length), guesses: new Uint8Array(length) };
  const confidence = new Uint8Array(trace.sites.length).fill(ENOUGH_CONFIDENCE);
  const seenWidth = (value: bigint, isLoaded: number) =>
    (isLoaded && loads === 'untagged') || (value < 0n && detect === 'zeros') ? FULL_WIDTH : widthOf(value);
  for (let record = 0; record < length; record++) {
    if (isReportDue(record)) yield passProgress('Measuring widths', trace, record);
    const kind = kinds[record];
    if (kind > STORE) continue;
    const { name } = siteAt(trace, record);
    const [first, second] = [
      seenWidth(a[record], loaded[record] & 1),
      seenWidth(b[record], loaded[record] & 2),
    ];
    const grows = kind === SHIFT && name !== 'shr' && name !== 'sar' && name !== 'extr';
    tags.widths[record] = Math.max(first, second, grows ? seenWidth(results[record], 0) : 0);

    const isCandidate =
      kind === ADD && first > LANE_BITS !== second > LANE_BITS && (name === 'add' || first > LANE_BITS);
    if (!isCandidate || replay === 'off') continue;
    const wide = first > LANE_BITS ? a[record] : b[record];
    const holds = results[record] >> BigInt(LANE_BITS) === wide >> BigInt(LANE_BITS);
    const site = pcs[record];
    if (replay === 'always' || confidence[site] >= ENOUGH_CONFIDENCE)
      tags.guesses[record] = holds ? RIGHT : WRONG;
    confidence[site] = holds
      ? Math.min(MAX_CONFIDENCE, confidence[site] + 1)
      : Math.max(0, confidence[site] - 1);
  }
  return tags;
}

export const isAccess = (kind: number) => kind === LOAD || kind === STORE;
