import { NATIVE_LANGUAGES } from '../options.ts';
import { ZEN_3 } from '../timing/core.ts';
import type { TargetSpec } from './target.ts';

export const BMI2: TargetSpec = {
  id: 'bmi2',
  languages: NATIVE_LANGUAGES,
  operations: ['pext', 'pdep'],
  registers: [32, 64],
  needs: { features: 'BMI2', header: 'immintrin.h', flags: '-mbmi2', module: 'x86_64', rustFeatures: 'bmi2' },
  core: ZEN_3,
};
