import { existsSync, statSync } from 'node:fs';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { BitloomError } from '../engine/index.ts';

const byName = new Intl.Collator('en', { numeric: true }).compare;
/** Archives made on a Mac hold a second, binary copy of each file there. */
const OPTIONS = { caseSensitiveMatch: false, expandDirectories: false, ignore: ['**/__MACOSX/**'] };

/** Undefined for the name of one file, which may be missing. */
function expanded(argument: string): string[] | undefined {
  if (existsSync(argument)) {
    if (!statSync(argument).isDirectory()) return undefined;
    return globSync('**/*.json', { ...OPTIONS, cwd: argument }).map((file) => join(argument, file));
  }
  // Windows leaves patterns to the program, and writes its paths with backslashes.
  const pattern = argument.replaceAll(sep, '/');
  if (!/[*?]/.test(pattern)) return undefined;
  // Brackets are common in the names of folders and of downloaded copies, and mean nothing to Windows.
  return globSync(pattern.replace(/[()[\]{}]/g, '\\$&'), { ...OPTIONS, absolute: isAbsolute(pattern) });
}

/** The files that some arguments name. A folder or a pattern gives its JSON files, but not the `excluded` ones. */
export function filesIn(names: string[], excluded: string[]): string[] {
  const isWanted = (file: string) => !excluded.some((other) => resolve(other) === resolve(file));
  return names.flatMap((name) => {
    const files = expanded(name)?.filter(isWanted).sort(byName) ?? [name];
    if (files.length === 0) throw new BitloomError(`There are no answers files in ${name}.`);
    return files;
  });
}
