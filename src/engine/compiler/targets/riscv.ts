import { NATIVE_LANGUAGES } from '../options.ts';
import { DUAL_ISSUE } from '../timing/core.ts';
import type { TargetSpec } from './target.ts';

/** RV64. Zbkb's `zip` and `unzip` exist only in RV32. */
export const RISCV: TargetSpec = {
  id: 'riscv',
  languages: NATIVE_LANGUAGES,
  operations: ['brev8', 'xperm4', 'xperm8'],
  registers: [64],
  needs: {
    features: 'RV64 with Zbb, Zbkb and Zbkx',
    flags: '-march=rv64gc_zbb_zbkb_zbkx',
    module: 'riscv64',
    rustFeatures: 'zbb,zbkb,zbkx',
  },
  core: DUAL_ISSUE,
};
