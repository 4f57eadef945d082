/** When results arrive, and how many units of each kind a long word can use. */
export interface Timing {
  latencies: Record<UnitKind, number>;
  units: Record<UnitKind, number>;
}

type UnitKind = 'load' | 'store' | 'multiply' | 'subword' | 'shift' | 'simple';

const KINDS: [RegExp, UnitKind][] = [
  [/^(SUPER_)?LD/, 'load'],
  [/^ST/, 'store'],
  [/FIR|MIX|SCALE/, 'multiply'],
  [/^(DSP|DUAL|QUAD|UME|SUPER_)|CLIP/, 'subword'],
  [/^(AS[LR]|FUNSHIFT)/, 'shift'],
];

export const unitKindOf = (operation: string) =>
  KINDS.find(([names]) => names.test(operation))?.[1] ?? 'simple';

/** Every result is there in the next long word, and any operation fits any slot. */
export const IDEAL: Timing = {
  latencies: { load: 1, store: 1, multiply: 1, subword: 1, shift: 1, simple: 1 },
  units: { load: 5, store: 5, multiply: 5, subword: 5, shift: 5, simple: 5 },
};

/** The paper says only that there are five simple units, and several of most others. These numbers are our choice. */
export const PIPELINED: Timing = {
  latencies: { load: 4, store: 1, multiply: 4, subword: 2, shift: 1, simple: 1 },
  units: { load: 1, store: 2, multiply: 2, subword: 3, shift: 5, simple: 5 },
};
