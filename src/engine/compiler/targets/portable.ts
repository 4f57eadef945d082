import { LANGUAGE_IDS } from '../options.ts';
import { ZEN_3 } from '../timing/core.ts';
import type { TargetSpec } from './target.ts';

export const PORTABLE: TargetSpec = {
  id: 'portable',
  languages: LANGUAGE_IDS,
  operations: [],
  registers: [],
  core: ZEN_3,
};
