import * as v from 'valibot';
import { JOB_FACTS } from '../../engine/lanes/jobs.ts';
import { JOBS, OVERFLOWS, SIGNS } from '../../engine/lanes/meaning.ts';
import {
  BLOCK_SIZES,
  CLIP_W,
  CONSTANT_IDS,
  DEFAULT_LANES,
  KERNEL_IDS,
  type LanesSetup,
  MACHINE_IDS,
  MAX_FIELD_LENGTH,
  MAX_SPECKS_LENGTH,
  MOST_OFFSET,
  numbersIn,
  PICTURE_IDS,
  ROWS,
  TRICK_IDS,
  VIEWS,
  WAYS,
} from '../../engine/lanes/setup.ts';
import { KERNELS, TRICK_TITLES } from '../../engine/lanes/titles.ts';
import { ISSUE_WIDTHS } from '../../engine/machine/setup.ts';
import { createDocument } from '../../state/document.ts';
import { definePage, summaryOf, text, whole } from '../../state/savedPage.ts';

const field = text(MAX_FIELD_LENGTH);
const places = (most: number) => v.pipe(text(most), v.regex(/^[\d,]*$/));

function numbers(count: number, least: number, most: number) {
  const isFit = (value: number) => Number.isInteger(value) && value >= least && value <= most;
  return v.pipe(
    field,
    v.check((list) => numbersIn(list).length === count && numbersIn(list).every(isFit)),
  );
}

const schema = v.strictObject({
  view: v.picklist(VIEWS),
  lanes: field,
  a: field,
  b: field,
  job: v.picklist(JOBS),
  way: v.picklist(WAYS),
  sign: v.picklist(SIGNS),
  overflow: v.picklist(OVERFLOWS),
  amount: whole(0, 63),
  pattern: field,
  open: places(MAX_FIELD_LENGTH),
  stored: v.picklist(ROWS),
  kernel: v.picklist(KERNEL_IDS),
  machine: v.picklist(MACHINE_IDS),
  picture: v.picklist(PICTURE_IDS),
  second: v.picklist(PICTURE_IDS),
  brightness: whole(-255, 255),
  key: v.pipe(v.string(), v.regex(/^[\da-f]{6}$/i)),
  tolerance: whole(0, 255),
  noise: whole(0, 50),
  specks: places(MAX_SPECKS_LENGTH),
  dx: whole(-MOST_OFFSET, MOST_OFFSET),
  dy: whole(-MOST_OFFSET, MOST_OFFSET),
  message: field,
  pixel: places(20),
  channel: whole(0, 3),
  program: whole(0, 1),
  trick: v.picklist(TRICK_IDS),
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
      word: `${JOB_FACTS[job].name}, in lanes of ${lanes}, on ${a}`,
      pictures: `${KERNELS[kernel].label}, on a picture`,
      triangle: 'The triangle clip test',
      tricks: TRICK_TITLES[trick],
    };
    return summaryOf(subjects[view]);
  },
  takeFile: async (file) => (await import('./ownPicture.ts')).takePicture(file),
});
