import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { attempt, BitloomError } from '../engine/errors.ts';
import { studentsAssignment } from '../engine/exercises/own/own.ts';
import { parseAssignment } from '../engine/index.ts';
import { checkExercises } from '../engine/lessons/checkExercises.ts';
import { inOrder, inputProblemsOf, linkProblemsOf } from '../engine/lessons/contents.ts';
import { type Course, courseLessonId, withCourse } from '../engine/lessons/course.ts';
import { studentsLesson } from '../engine/lessons/handOut.ts';
import { COURSE_ELEMENT } from '../engine/lessons/options.ts';
import { readLesson } from '../engine/lessons/readLesson.ts';
import type { Lesson, LessonProblem, PictureChecker, StateReader } from '../engine/lessons/types.ts';
import { counted } from '../engine/text/phrases.ts';
import { problemInState } from '../present/pictureProblem.ts';
import { EXIT_FAILED_CHECK, readText, warn, writeText } from './input.ts';
import { courseFilesIn } from './lessonFiles.ts';

export const SITE = fileURLToPath(new URL('../../site', import.meta.url));
const PAGES = ['index.html', 'bitloom.html'];

export function checkIsBuilt(): void {
  if (!existsSync(join(SITE, PAGES[0])))
    throw new BitloomError('The explorer is not built. Run "npm run build" first.');
}

/** Links are read by the explorer's own code, which the build bundles for the command. */
async function pictureProblemsOf(lesson: Lesson): Promise<LessonProblem[]> {
  const links: { problemOfPicture: PictureChecker; stateOfPicture: StateReader } = await import(
    new URL('../links/pictureLinks.js', import.meta.url).href
  );
  return [
    ...linkProblemsOf(lesson, links.problemOfPicture),
    ...(await inputProblemsOf(lesson, links.stateOfPicture, problemInState)),
  ];
}

function assignmentIn(file: string): Course['assignments'][number] {
  const text = readText(file);
  const assignment = studentsAssignment(parseAssignment(text, 'This file'));
  const { version, state } = JSON.parse(text);
  const drawing = state.drawing ?? (version === 1 ? 'register' : 'textbook');
  return { ...assignment, drawing: drawing === 'register' ? drawing : 'textbook' };
}

/** Reports every problem. A broken picture or question leaves the rest standing, but a broken exercise stops the course. */
export async function readCourseIn(folder: string, title = basename(resolve(folder))): Promise<Course> {
  const course: Course = { title, lessons: [], assignments: [] };
  const [lessons, assignments] = [
    courseFilesIn(folder, '*.{md,markdown}'),
    courseFilesIn(folder, '*.bitloom.json'),
  ];
  if (lessons.length + assignments.length === 0)
    throw new BitloomError(`${folder} has no lessons (*.md) and no assignments (*.bitloom.json).`);
  for (const { path, name, section } of lessons) {
    const file = join(folder, path);
    const own = readText(file);
    const { text, problems } = await studentsLesson(own, checkExercises);
    for (const { line, message } of inOrder([...problems, ...(await pictureProblemsOf(readLesson(own)))])) {
      warn(`${file}:${line}: ${message}`);
      process.exitCode = EXIT_FAILED_CHECK;
    }
    const taken = course.lessons.map(({ id }) => id);
    if (text !== undefined) course.lessons.push({ id: courseLessonId(name, taken), section, text });
  }
  for (const { path } of assignments) {
    const { value, problems } = attempt(path, () => assignmentIn(join(folder, path)));
    if (value) course.assignments.push(value);
    else warn(`${join(folder, path)}: ${problems[0].message}`);
  }
  const refused = lessons.length + assignments.length - course.lessons.length - course.assignments.length;
  if (refused > 0)
    throw new BitloomError(`${counted(refused, 'file')} cannot be handed out, so no course was made.`);
  return course;
}

/** The files of the site that a course changes, by name. */
export function coursePages(course: Course): Record<string, string> {
  const read = (name: string) => readFileSync(join(SITE, name), 'utf8');
  const pages = PAGES.filter((name) => existsSync(join(SITE, name))).map((name) => [
    name,
    withCourse(read(name), course),
  ]);
  // A browser keeps the page for offline use, and fetches it again only when its revision in this script changes.
  const revision = createHash('sha256').update(pages[0][1]).digest('hex').slice(0, 32);
  const worker = read('sw.js').replace(/(url:"index\.html",revision:")\w+/, `$1${revision}`);
  return { ...Object.fromEntries(pages), 'sw.js': worker };
}

/** Only an empty folder or an earlier course is written over. */
function checkCanWrite(output: string, folder: string): void {
  if (!relative(output, folder).startsWith('..'))
    throw new BitloomError(`${output} holds the lessons. Choose another folder with --output.`);
  const page = join(output, PAGES[0]);
  const isCourse = existsSync(page) && readFileSync(page, 'utf8').includes(`id="${COURSE_ELEMENT}"`);
  if (!isCourse && existsSync(output) && readdirSync(output).some((name) => !name.startsWith('.')))
    throw new BitloomError(`${output} has other files in it. Choose an empty folder with --output.`);
}

async function build(folder: string, { output, title }: { output: string; title?: string }): Promise<void> {
  checkIsBuilt();
  const course = await readCourseIn(folder, title);
  try {
    checkCanWrite(output, folder);
    rmSync(join(output, 'assets'), { recursive: true, force: true });
    cpSync(SITE, output, { recursive: true });
  } catch (error) {
    throw error instanceof BitloomError
      ? error
      : new BitloomError(`${output} cannot be written: ${(error as Error).message}`);
  }
  for (const [name, text] of Object.entries(coursePages(course))) writeText(join(output, name), text);
  const contents = `${counted(course.lessons.length, 'lesson')} and ${counted(course.assignments.length, 'assignment')}`;
  console.log(`${output} has ${contents}. Put it on any web server, or hand out its bitloom.html alone.`);
}

export const buildCommand = new Command('build')
  .description(
    'Make a static course site, without your solutions and notes. Exits with 1 if a lesson has a problem.',
  )
  .argument('<folder>', 'a folder of lessons (*.md) and assignments (*.bitloom.json)')
  .option('-o, --output <folder>', 'where to write the site', 'site')
  .option('--title <text>', 'the course’s title (default: the folder’s name)')
  .exitOverride()
  .action(build);
