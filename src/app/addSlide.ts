import { BitloomError } from '../engine/errors.ts';
import { MAX_WORKSPACE_BYTES } from '../engine/limits.ts';
import { MAX_CAPTION_LENGTH, MOST_SLIDES, slidesDocument } from '../pages/slides/saved.ts';
import { tell, warnOfBadInput } from '../state/notices.ts';
import { changesIn } from './saving/workspace.ts';
import { shownPicture } from './snapshot.ts';

/** More steps than this are too many to click through in a lecture. */
const MOST_STEPS_CLICKED = 12;

export function addSlide(): Promise<void> {
  return warnOfBadInput(async () => {
    const picture = await shownPicture();
    const { page, state, step, last } = picture;
    const { value, edit } = slidesDocument.getState();
    const caption = page.describe(state).slice(0, MAX_CAPTION_LENGTH);
    const slides = [
      ...value.slides,
      {
        page: page.id,
        state: changesIn(picture),
        step,
        caption,
        isStepped: last - step <= MOST_STEPS_CLICKED,
      },
    ];
    if (slides.length > MOST_SLIDES) throw new BitloomError(`A deck has at most ${MOST_SLIDES} slides.`);
    // Half is left for captions, and for the indentation of a saved file.
    if (new Blob([JSON.stringify(slides)]).size > MAX_WORKSPACE_BYTES / 2)
      throw new BitloomError('With this slide, the deck’s pictures would be past their limit of 2 MB.');
    edit({ slides });
    tell(`Added as slide ${slides.length}, on the Slides page.`);
  });
}
