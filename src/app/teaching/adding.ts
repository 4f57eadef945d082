import { dismissNotice, notify, offer, warnOfBadInput } from '../../browser/notices.ts';
import type { SavedState } from '../../browser/savedPage.ts';
import { withLock } from '../../browser/storage/tabs.ts';
import { BitloomError } from '../../engine/errors.ts';
import { END, MAX_LESSON_LENGTH, titleIn } from '../../engine/lessons/options.ts';
import { MAX_WORKSPACE_BYTES } from '../../engine/limits.ts';
import { withOwnExercise } from '../../pages/exercises/items.ts';
import { exercisesDocument } from '../../pages/exercises/saved.ts';
import type { Page } from '../../pages/pages.ts';
import { MAX_CAPTION_LENGTH, MAX_SLIDES, slidesDocument } from '../../pages/slides/saved.ts';
import { writeDocument } from '../../pages/write/saved.ts';
import { draftOf } from '../../teaching/drafts.ts';
import { MAX_STEPS_CLICKED } from '../../ui/page/framing.ts';
import { openWorkspace, useCurrentPage } from '../navigation.ts';
import { flush } from '../saving/autosave.ts';
import { giveBack } from '../saving/borrowing.ts';
import { pictureBlock } from '../saving/pictureLinks.ts';
import { followOtherTabs } from '../saving/start.ts';
import { changesIn, pageById } from '../saving/workspace.ts';
import { shownPicture } from '../snapshot.ts';

/** The picture on the screen becomes a slide, a part of a lesson or an exercise. */

type Picture = Awaited<ReturnType<typeof shownPicture>>;

/** It catches up with the other tabs first, and they wait until it is saved, so no tab's addition replaces another's. */
function addTo(id: string, add: (page: Page) => void): Promise<void> {
  const page = pageById(id, 'This');
  return withLock(id, async () => {
    await followOtherTabs(page, useCurrentPage.getState().page === page);
    add(page);
    await flush();
  });
}

/** Many pictures open finished. An audience should see them from the start, unless the teacher has chosen a step. */
const firstStepOf = ({ step, last, opensAt }: Picture) => (step === last && step === opensAt ? 0 : step);

export function addSlide(): Promise<void> {
  return warnOfBadInput(async () => {
    const picture = await shownPicture();
    const step = firstStepOf(picture);
    const slide = {
      ...{ page: picture.page.id, state: changesIn(picture), step },
      caption: picture.caption.slice(0, MAX_CAPTION_LENGTH),
      isStepped: true,
      ...(picture.last - step > MAX_STEPS_CLICKED && { to: END }),
    };
    await addTo('slides', () => {
      const { value, edit } = slidesDocument.getState();
      const slides = [...value.slides, slide];
      if (slides.length > MAX_SLIDES) throw new BitloomError(`A deck has at most ${MAX_SLIDES} slides.`);
      // Half is left for captions, and for the indentation of a saved file.
      if (new Blob([JSON.stringify(slides)]).size > MAX_WORKSPACE_BYTES / 2)
        throw new BitloomError('With this slide, the deck’s pictures would be past their limit of 2 MB.');
      edit({ slides });
    });
    const { title, slides } = slidesDocument.getState().value;
    notify(`Added as slide ${slides.length}${title && ` of “${title}”`}, on the Slides page.`);
  });
}

export function addToLesson(markdown: string): Promise<void> {
  return warnOfBadInput(() =>
    addTo('write', (page) => {
      const { value, edit } = writeDocument.getState();
      const text = `${value.text.trimEnd() || '# My lesson'}\n\n${markdown}\n`;
      if (text.length > MAX_LESSON_LENGTH)
        throw new BitloomError('With this, the lesson would be past its limit of length.');
      edit({ text });
      offer(`Added to the end of “${titleIn(text)}”.`, {
        label: 'Go to the lesson',
        run: () => location.assign(`#/${page.id}`),
      });
    }),
  );
}

export function addPictureToLesson(): Promise<void> {
  return warnOfBadInput(async () => {
    const picture = await shownPicture();
    const heading = picture.caption.replace(/[\\`*_[\]<]/g, '\\$&');
    const block = pictureBlock(picture, [firstStepOf(picture), END]);
    await addToLesson(`## ${heading}\n\n${block}`);
  });
}

export function makeExercise(): Promise<void> {
  return warnOfBadInput(async () => {
    const { page, state } = await shownPicture();
    const own = await draftOf({ page: page.id, state });
    dismissNotice();
    giveBack();
    const exercises = pageById('exercises', 'This');
    await followOtherTabs(exercises, false);
    const { value, edit } = exercisesDocument.getState();
    edit(withOwnExercise(value, own));
    openWorkspace({ page: exercises, state: exercises.document.getState().value as SavedState });
  });
}
