import {
  GOALS,
  LANGUAGE_IDS,
  LANGUAGE_NAMES,
  METHOD_IDS,
  METHOD_NAMES,
  TARGET_NAMES,
  TARGETS,
  WORDS,
} from '../../engine/compiler/options.ts';
import { capitalised } from '../../engine/text/phrases.ts';
import { bitOptions } from '../../ui/controls/options.ts';

export const METHOD_OPTIONS = METHOD_IDS.map((value) => ({ value, label: METHOD_NAMES[value] }));
export const LANGUAGE_OPTIONS = LANGUAGE_IDS.map((value) => ({ value, label: LANGUAGE_NAMES[value] }));
export const GOAL_OPTIONS = GOALS.map((value) => ({ value, label: capitalised(value) }));
export const TARGET_OPTIONS = TARGETS.map((value) => ({ value, label: TARGET_NAMES[value] }));
export const WORD_OPTIONS = [{ value: 0, label: 'Automatic' }, ...bitOptions(WORDS)];
