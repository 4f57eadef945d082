import { MAX_RECORDED_STEPS } from '../limits.ts';

export const MAX_LESSON_LENGTH = 500_000;
export const MAX_PARTS = 98;

/** The last step of any picture. */
export const END = MAX_RECORDED_STEPS;

/** Only an image that is written into the lesson is shown, so that a lesson never loads anything. */
export const isShownImage = (address: string) =>
  /^data:image\/(?:png|jpeg|gif|webp|svg\+xml)[;,]/i.test(address);

/** The id of the element that holds a teacher's course. */
export const COURSE_ELEMENT = 'bitloom-course';

/** A name for a lesson that has not been read. */
export const titleIn = (text: string) => /^# +(\S.{0,99})/m.exec(text)?.[1].trim() ?? 'A lesson';
