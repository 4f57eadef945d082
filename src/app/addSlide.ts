import { notify, warnOfBadInput } from '../browser/notices.ts';
import { withLock } from '../browser/storage/tabs.ts';
import { BitloomError } from '../engine/errors.ts';
import { MAX_WORKSPACE_BYTES } from '../engine/limits.ts';
import { MAX_CAPTION_LENGTH, MAX_SLIDES, slidesDocument } from '../pages/slides/saved.ts';
import { useCurrentPage } from './navigation.ts';
import { flush } from './saving/autosave.ts';
import { followOtherTabs } from './saving/start.ts';
import { changesIn, pageById } from './saving/workspace.ts';
import { shownPicture } from './snapshot.ts';

/** More steps than this are too many to click through in a lecture. */
const MAX_STEPS_CLICKED = 12;

/** It catches up with the other tabs first, and they wait until it is saved, so no tab's slide replaces another's. */
export function addSlide(): Promise<void> {
  return warnOfBadInput(async () => {
    const picture = await shownPicture();
    await withLock('deck', () => addToDeck(picture));
  });
}

async function addToDeck(picture: Awaited<ReturnType<typeof shownPicture>>): Promise<void> {
  const deckPage = pageById('slides', 'A slide');
  const { page, state, step, last } = picture;
  await followOtherTabs(deckPage, useCurrentPage.getState().page === deckPage);
  const { value, edit } = slidesDocument.getState();
  const caption = page.describe(state).slice(0, MAX_CAPTION_LENGTH);
  const slides = [
    ...value.slides,
    {
      page: page.id,
      state: changesIn(picture),
      step,
      caption,
      isStepped: last - step <= MAX_STEPS_CLICKED,
    },
  ];
  if (slides.length > MAX_SLIDES) throw new BitloomError(`A deck has at most ${MAX_SLIDES} slides.`);
  // Half is left for captions, and for the indentation of a saved file.
  if (new Blob([JSON.stringify(slides)]).size > MAX_WORKSPACE_BYTES / 2)
    throw new BitloomError('With this slide, the deck’s pictures would be past their limit of 2 MB.');
  edit({ slides });
  await flush();
  notify(`Added as slide ${slides.length}${value.title && ` of “${value.title}”`}, on the Slides page.`);
}
