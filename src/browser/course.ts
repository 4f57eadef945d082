import { COURSE_ELEMENT } from '../engine/lessons/options.ts';

/** The JSON of a teacher's course, if this copy of Bitloom was made with one. */
export const courseJson = () => document.getElementById(COURSE_ELEMENT)?.textContent ?? undefined;
