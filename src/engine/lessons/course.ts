import * as v from 'valibot';
import { AssignmentFields } from '../exercises/files.ts';
import { COURSE_ELEMENT } from './options.ts';

/** A teacher's lessons and assignments, as students get them. It stands as JSON inside a copy of the explorer's page. */

const SavedCourse = v.object({
  title: v.string(),
  lessons: v.array(v.object({ id: v.string(), section: v.optional(v.string(), ''), text: v.string() })),
  assignments: v.array(
    v.object({ ...AssignmentFields.entries, drawing: v.picklist(['textbook', 'register']) }),
  ),
});

export type Course = v.InferOutput<typeof SavedCourse>;

export function readCourse(json: string): Course | undefined {
  const read = v.safeParse(v.pipe(v.string(), v.parseJson(), SavedCourse), json);
  return read.success ? read.output : undefined;
}

/** The course goes last in the body, and takes the place of one that is there. With no `<` in it, no text can end its element. */
export function withCourse(html: string, course: Course): string {
  const end = html.lastIndexOf('</body>');
  const before = html
    .slice(0, end)
    .replace(new RegExp(`<script id="${COURSE_ELEMENT}"[^<]*</script>\\s*$`), '');
  const json = JSON.stringify(course).replaceAll('<', '\\u003c');
  return `${before}<script id="${COURSE_ELEMENT}" type="application/json">${json}</script>${html.slice(end)}`;
}

/** A name for links, in letters and digits of any script. It keeps apart from Bitloom's own lessons by its prefix. */
export function courseLessonId(name: string, taken: string[]): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const base = `course-${words.join('-').slice(0, 28)}`;
  let id = base;
  for (let copy = 2; taken.includes(id); copy++) id = `${base}-${copy}`;
  return id;
}
