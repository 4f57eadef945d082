import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, type PageState, text, whole } from '../../browser/savedPage.ts';
import { MAX_RECORDED_STEPS } from '../../engine/limits.ts';
import { counted } from '../../engine/text/phrases.ts';

export const MAX_SLIDES = 200;
export const MAX_CAPTION_LENGTH = 200;

export interface Slide extends PageState {
  step: number;
  caption: string;
  /** Whether a clicker steps through the picture before it goes on. */
  isStepped: boolean;
}

export interface Deck {
  title: string;
  slides: Slide[];
}

const defaults: Deck = { title: '', slides: [] };

const slide = v.strictObject({
  page: text(40),
  // Its own page's schema checks each field.
  state: v.record(v.string(), v.union([v.string(), v.number(), v.looseObject({})])),
  step: whole(0, MAX_RECORDED_STEPS),
  caption: text(MAX_CAPTION_LENGTH),
  isStepped: v.boolean(),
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
  statesIn: ({ slides }) => slides,
  describe: ({ title, slides }) => `${title || 'A deck'}: ${counted(slides.length, 'slide')}`,
});
