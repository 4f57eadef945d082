import { create } from 'zustand';
import { type Deck, type Slide, slidesDocument } from './saved.ts';

/** The slide in view. It is no part of the deck, so moving through one is not an edit. */
export const usePlace = create(() => ({ index: 0 }));

const slidesNow = () => slidesDocument.getState().value.slides;

export function goTo(index: number): void {
  usePlace.setState({ index: Math.max(0, Math.min(slidesNow().length - 1, index)) });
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

export function removeSlide(index: number): void {
  slidesDocument.getState().edit({ slides: slidesNow().toSpliced(index, 1) });
}

/** The deck that was open stays in the drafts. */
export function openDeck(deck: Deck): void {
  slidesDocument.getState().open(deck);
}

slidesDocument.subscribe(({ cause }) => goTo(cause === 'open' ? 0 : usePlace.getState().index));
