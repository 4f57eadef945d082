import { createClock } from '../../browser/clock.ts';
import { warn } from '../../browser/notices.ts';
import type { Slide } from '../../teaching/lecture/slides.ts';
import { type Deck, MAX_SLIDES, slidesDocument } from './saved.ts';

/** Its step is the slide in view. That is no part of the deck, so moving through one is not an edit. */
export const clock = createClock();

const slidesNow = () => slidesDocument.getState().value.slides;

export function goTo(index: number): void {
  clock.getState().seek(index);
}

export function changeSlide(index: number, changes: Partial<Slide>, merge?: string): void {
  slidesDocument
    .getState()
    .edit({ slides: slidesNow().with(index, { ...slidesNow()[index], ...changes }) }, merge);
}

export function moveSlide(from: number, to: number): void {
  const slides = slidesNow();
  if (to < 0 || to >= slides.length) return;
  slidesDocument.getState().edit({ slides: slides.toSpliced(from, 1).toSpliced(to, 0, slides[from]) });
  goTo(to);
}

export function insertSlide(index: number, slide: Slide): void {
  if (slidesNow().length >= MAX_SLIDES) {
    warn(`A deck has at most ${MAX_SLIDES} slides.`);
    return;
  }
  slidesDocument.getState().edit({ slides: slidesNow().toSpliced(index, 0, slide) });
  goTo(index);
}

export function removeSlide(index: number): void {
  slidesDocument.getState().edit({ slides: slidesNow().toSpliced(index, 1) });
}

/** The deck that was open stays in the saved documents. */
export function openDeck(deck: Deck): void {
  slidesDocument.getState().open(deck);
}

const fitClock = () => clock.getState().setLast(Math.max(0, slidesNow().length - 1));

fitClock();
slidesDocument.subscribe(({ cause }) => {
  fitClock();
  if (cause === 'open') goTo(0);
});
