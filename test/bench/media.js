import { countsAfter } from '../../dist/lib/engine/media/vec2d/cache.js';
import { rasterScan } from '../../dist/lib/engine/media/vec2d/scans.js';
import { toEnd } from '../../dist/lib/engine/turns.js';
import { atMost, millisecondsOf } from './measure.js';

/** The slowest of five depths, the first of them cold. */
export function media() {
  const times = [15, 7, 3, 1, 0].map((depth) =>
    millisecondsOf(() => toEnd(countsAfter(rasterScan(720), depth))),
  );
  return [atMost('The cache scan of 720 × 480', Math.max(...times), 200, 'ms')];
}
