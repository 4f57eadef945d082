import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, summaryOf, text, whole } from '../../browser/savedPage.ts';
import { MAX_FORMAT_LENGTH } from '../../engine/formats/options.ts';
import { KERNEL_IDS, MACHINE_IDS, PICTURE_IDS } from '../../engine/images/options.ts';
import { OPERATION_FACTS, WORD_OPERATIONS } from '../../engine/lanes/operations.ts';
import { ROWS, VARIANTS } from '../../engine/lanes/options.ts';
import { ISSUE_WIDTHS } from '../../engine/machine/program.ts';
import { MAX_WORD_BITS } from '../../engine/subwords/layout.ts';
import { OVERFLOWS, SIGNS } from '../../engine/subwords/meaning.ts';
import { numbersIn } from '../../engine/text/phrases.ts';
import { CLIP_W } from '../../figures/triangle/data.ts';
import {
  BLOCK_SIZES,
  CONSTANT_IDS,
  DEFAULT_LANES,
  IDIOM_STUDY_IDS,
  type LanesSetup,
  MAX_FIELD_LENGTH,
  MAX_OFFSET,
  MAX_SPECKS_LENGTH,
  MAX_WORD_LENGTH,
  VIEWS,
  WORKINGS,
} from '../../present/lanes/setup.ts';
import { IDIOM_TITLES, KERNELS } from '../../present/lanes/titles.ts';

const field = text(MAX_FIELD_LENGTH);
const places = (max: number) => v.pipe(text(max), v.regex(/^[\d,]*$/));

function numbers(count: number, min: number, max: number) {
  const isFit = (value: number) => Number.isInteger(value) && value >= min && value <= max;
  return v.pipe(
    field,
    v.check((list) => numbersIn(list).length === count && numbersIn(list).every(isFit)),
  );
}

const schema = v.strictObject({
  view: v.picklist(VIEWS),
  lanes: text(MAX_FORMAT_LENGTH),
  a: text(MAX_WORD_LENGTH),
  b: text(MAX_WORD_LENGTH),
  job: v.picklist(WORD_OPERATIONS),
  way: v.picklist(VARIANTS),
  sign: v.picklist(SIGNS),
  overflow: v.picklist(OVERFLOWS),
  amount: whole(0, MAX_WORD_BITS - 1),
  pattern: text(MAX_WORD_LENGTH),
  open: places(MAX_WORD_LENGTH),
  stored: v.picklist(ROWS),
  working: v.picklist(WORKINGS),
  kernel: v.picklist(KERNEL_IDS),
  machine: v.picklist(MACHINE_IDS),
  picture: v.picklist(PICTURE_IDS),
  second: v.picklist(PICTURE_IDS),
  brightness: whole(-255, 255),
  key: v.pipe(v.string(), v.regex(/^[\da-f]{6}$/i)),
  tolerance: whole(0, 255),
  noise: whole(0, 50),
  specks: places(MAX_SPECKS_LENGTH),
  dx: whole(-MAX_OFFSET, MAX_OFFSET),
  dy: whole(-MAX_OFFSET, MAX_OFFSET),
  message: field,
  pixel: places(20),
  channel: whole(0, 3),
  program: whole(0, 1),
  trick: v.picklist(IDIOM_STUDY_IDS),
  listing: v.picklist(['corrected', 'printed']),
  values: numbers(4, -32768, 32767),
  other: whole(-32768, 32767),
  low: whole(-32768, -1),
  high: whole(0, 32767),
  bits: whole(1, 15),
  issue: v.picklist(ISSUE_WIDTHS),
  constant: v.picklist(CONSTANT_IDS),
  shift: whole(0, 15),
  size: v.picklist(BLOCK_SIZES),
  triangle: numbers(9, -2 * CLIP_W, 2 * CLIP_W),
});

export const lanesDocument = createDocument(DEFAULT_LANES);

export const savedLanes = definePage<LanesSetup>({
  id: 'lanes',
  title: 'Lanes',
  defaults: DEFAULT_LANES,
  schema,
  document: lanesDocument,
  describe({ view, job, lanes, a, kernel, trick }) {
    const subjects = {
      word: `${OPERATION_FACTS[job].name}, in lanes of ${lanes}, on ${a}`,
      pictures: `${KERNELS[kernel].label}, on a picture`,
      triangle: 'The triangle clip test',
      tricks: IDIOM_TITLES[trick],
    };
    return summaryOf(subjects[view]);
  },
  takeFile: async (file) => (await import('./ownPicture.ts')).takePicture(file),
});
