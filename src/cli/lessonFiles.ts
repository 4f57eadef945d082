import { existsSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { BitloomError } from '../engine/errors.ts';
import { capitalised } from '../engine/text/phrases.ts';

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** A number in front of a name only sets its place. */
const withoutNumber = (name: string) => name.replace(/^\d+[-_. ]+(?=.)/, '');

export interface CourseFile {
  /** From the course's folder. */
  path: string;
  name: string;
  /** Its folder's name, as a heading. */
  section: string;
}

/** The files of a course that end in one of some ways, in the order of their names. */
export function courseFilesIn(folder: string, pattern: string): CourseFile[] {
  if (!existsSync(folder) || !statSync(folder).isDirectory())
    throw new BitloomError(`${folder} is not a folder.`);
  const ignore = ['**/readme.md', '**/node_modules/**', '**/__MACOSX/**'];
  return globSync(`**/${pattern}`, { cwd: folder, caseSensitiveMatch: false, ignore })
    .sort(byName)
    .map((path) => {
      const parent = posix.basename(posix.dirname(path));
      return {
        path,
        name: withoutNumber(posix.parse(path).name),
        section: parent === '.' ? '' : capitalised(withoutNumber(parent).replace(/[-_]+/g, ' ')),
      };
    });
}
