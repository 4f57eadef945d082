import { readFileSync } from 'node:fs';
import { courseFilesIn } from '../../src/cli/lessonFiles.ts';
import { readLesson } from '../../src/engine/lessons/readLesson.ts';

const FOLDER = 'src/content/lessons';

/** Bitloom's own lessons, for tests that run without the build's plug-ins. */
export const LESSONS = courseFilesIn(FOLDER, '*.md').map(({ path, name }) => ({
  id: name,
  ...readLesson(readFileSync(`${FOLDER}/${path}`, 'utf8')),
}));
