import type { LaneOperation } from '../../../engine/subwords/meaning.ts';

/**
 * Assembling the thousands of forms in the large sets takes seconds, so these names say where to look. A test checks
 * that no other form has a meaning that these lack.
 */
const LIKELY_NAMES: Record<LaneOperation, RegExp> = {
  add: /^(?:padd|(?:[su]q)?add$|vs?addu?\.vv$)/,
  subtract: /^(?:psub|(?:[su]q)?sub$|vs?subu?\.vv$)/,
  average: /^(?:pavg|[su]r?hadd|vaaddu?\.vv)/,
  min: /^(?:pmin|[su]min$|vminu?\.vv)/,
  max: /^(?:pmax|[su]max$|vmaxu?\.vv)/,
  compare: /^(?:pcmp(?:eq|gt)|cm(?:eq|gt|hi|ge|hs)|vms(?:eq|gtu?)\.vv)/,
  difference: /^(?:psadbw|[su]abd$)/,
  multiply: /^(?:pmul[lh]|mul$|vmul(?:hu?)?\.vv)/,
  shift: /^(?:psll[wdq]$|shl$|[su]qshl$|vsll\.v[ix])/,
  pack: /^(?:pack[su]s|(?:[su]q)?xtn$|vn(?:srl|clipu?)\.wi)/,
  unpack: /^(?:punpck|zip\d)/,
  mix: /^trn/,
  permute: /^(?:pshuf[bwd]|pswapd|tbl|vrgather\.vv)/,
};

/** Shifts are assembled again for each amount, so the two ways are kept apart. */
const RIGHT_SHIFTS = /^(?:psr[la][wdq]$|[su]shr$|vsr[la]\.v[ix])/;

export function likelyNames(job: LaneOperation, way?: string): RegExp {
  return job === 'shift' && way === 'right' ? RIGHT_SHIFTS : LIKELY_NAMES[job];
}
