import * as v from 'valibot';
import { MAX_RECORDED_STEPS } from '../../engine/limits.ts';
import { counted } from '../../engine/text/phrases.ts';
import { createDocument } from '../../state/document.ts';
import { definePage, type PageState, text, whole } from '../../state/savedPage.ts';

export const MOST_SLIDES = 200;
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
  state: v.record(v.string(), v.union([v.string(), v.number()])),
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
    slides: v.pipe(v.array(slide), v.maxLength(MOST_SLIDES)),
  }),
  document: slidesDocument,
  statesIn: ({ slides }) => slides,
  describe: ({ title, slides }) => `${title || 'A deck'}: ${counted(slides.length, 'slide')}`,
});
