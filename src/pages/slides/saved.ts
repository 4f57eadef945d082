import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, text, whole } from '../../browser/savedPage.ts';
import { MAX_LESSON_LENGTH } from '../../engine/lessons/options.ts';
import { SIDE_PARTS } from '../../engine/lessons/types.ts';
import { MAX_RECORDED_STEPS } from '../../engine/limits.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { Slide } from '../../teaching/lecture/slides.ts';

export const MAX_SLIDES = 200;
export const MAX_CAPTION_LENGTH = 200;

export interface Deck {
  title: string;
  slides: Slide[];
}

const defaults: Deck = { title: '', slides: [] };

const slide = v.strictObject({
  page: text(40),
  // Its own page's schema checks each field.
  state: v.record(v.string(), v.union([v.string(), v.number(), v.array(v.unknown()), v.looseObject({})])),
  step: whole(0, MAX_RECORDED_STEPS),
  caption: text(MAX_CAPTION_LENGTH),
  isStepped: v.boolean(),
  to: v.optional(whole(0, MAX_RECORDED_STEPS)),
  isTitle: v.optional(v.boolean()),
  text: v.optional(text(MAX_LESSON_LENGTH)),
  notes: v.optional(text(MAX_LESSON_LENGTH)),
  introduced: v.optional(
    v.strictObject({
      shows: v.optional(v.array(v.picklist(SIDE_PARTS))),
      panels: v.optional(v.array(v.string())),
    }),
  ),
});

export const slidesDocument = createDocument(defaults);

export const savedSlides = definePage<Deck>({
  id: 'slides',
  title: 'Slides',
  defaults,
  schema: v.strictObject({
    title: text(MAX_CAPTION_LENGTH),
    slides: v.pipe(v.array(slide), v.maxLength(MAX_SLIDES)),
  }),
  document: slidesDocument,
  isShared: true,
  savesWhenOpened: () => true,
  statesIn: ({ slides }) => slides.filter(({ page }) => page !== ''),
  describe: ({ title, slides }) => `${title || 'A deck'}: ${counted(slides.length, 'slide')}`,
});
