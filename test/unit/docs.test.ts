import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { found } from '../support/manual.ts';

test('every link in the manual leads to a file, and to a heading if it names one', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const broken = found(/\]\((?!http|#\/)(.+?)\)/g).filter(([page, link]) => {
    const [file, anchor] = link.split('#');
    const text = readFileSync(file ? join(dirname(page), file) : page, 'utf8');
    return (
      anchor &&
      !text
        .match(/(?<=^#+ ).*/gm)
        .map(anchorOf)
        .includes(anchor)
    );
  });
  expect(broken).toEqual([]);
});

test('every file or folder that the manual names exists', () => {
  expect(found(/`((?:src|test|public)\/[\w./-]*)`/g).filter(([, path]) => !existsSync(path))).toEqual([]);
});
