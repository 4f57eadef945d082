import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, summaryOf, text, whole } from '../../browser/savedPage.ts';
import {
  DEFAULT_MAX_STEPS,
  MAX_LINE_LENGTH,
  MAX_RECORDED_STEPS,
  MAX_TEXT_LENGTH,
} from '../../engine/limits.ts';
import { type Display, SHOWN_AS } from '../../engine/samples/sample.ts';
import { DEFAULT_RUN, LANE_WIDTHS, type RunSetup } from '../../present/stepper/setup.ts';
import { tracedBitIn } from './tracedBit.ts';

export const VIEWS = [
  'instruction',
  'flow',
  'trace',
  'meaning',
  'cycles',
  'compare',
  'tile',
  'reference',
] as const;

export interface StepperState extends Required<RunSetup>, Display {
  /** Until the user chooses them, a compiler's listing has automatic lanes in place of those of 8 bits. */
  laneChoice: 'usual' | 'own';
  /** Line numbers, with commas. */
  breakpoints: string;
  /** The sample that the program came from, whose variants it is compared with. */
  sample: string;
  /** The function of C that the chosen one is compared with. */
  comparedWith: string;
  tile: string;
  /** The key of the form that the Reference shows. */
  form: string;
  /** The bit that the user chose, as `tracedText` writes it. Without one, the Trace view follows the current result. */
  traced: string;
  view: (typeof VIEWS)[number];
}

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
const defaults: StepperState = {
  isa: 'perm',
  source: '',
  inputs: '',
  maxSteps: DEFAULT_MAX_STEPS,
  entry: '',
  width: 64,
  vlen: 128,
  types: '',
  comparedWith: '',
  breakpoints: '',
  shownAs: 'letters',
  lane: 8,
  laneChoice: 'usual',
  sample: '',
  tile: 'aAbB',
  form: '',
  traced: '',
  view: 'instruction',
};

const schema = v.strictObject({
  isa: text(40),
  source: text(MAX_TEXT_LENGTH),
  inputs: text(MAX_TEXT_LENGTH),
  maxSteps: whole(0, MAX_RECORDED_STEPS),
  breakpoints: v.pipe(text(MAX_TEXT_LENGTH), v.regex(/^[\d,]*$/)),
  entry: text(MAX_LINE_LENGTH),
  types: text(MAX_LINE_LENGTH),
  comparedWith: text(MAX_LINE_LENGTH),
  width: v.picklist([64, 32]),
  vlen: v.picklist([128, 256, 512, 1024]),
  laneChoice: v.picklist(['usual', 'own']),
  shownAs: v.picklist(SHOWN_AS),
  lane: v.picklist(LANE_WIDTHS),
  sample: text(40),
  tile: v.pipe(
    text(4),
    v.check((tile) => [...tile].sort().join('') === 'ABab'),
  ),
  form: text(200),
  traced: v.pipe(
    text(10_000),
    v.check(
      (traced) => traced === '' || tracedBitIn(traced) !== undefined,
      'It should be a bit, like r1:3@2.',
    ),
  ),
  view: v.picklist(VIEWS),
});

export const stepperDocument = createDocument<StepperState>({ ...defaults, ...DEFAULT_RUN, sample: 'cross' });

export const savedStepper = definePage<StepperState>({
  id: 'stepper',
  title: 'Stepper',
  defaults,
  schema,
  document: stepperDocument,
  describe: ({ isa, source }) => `${isa}: ${summaryOf(source)}`,
  withText: (state, source) => ({
    ...state,
    source,
    inputs: '',
    entry: '',
    breakpoints: '',
    traced: '',
    sample: '',
    view: 'instruction',
  }),
});
