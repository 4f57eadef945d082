import { readdirSync, readFileSync } from 'node:fs';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith('.md'),
);

/** Each match in the manual, as its page and the text of its first group. */
export const found = (pattern) =>
  PAGES.flatMap((path) =>
    Array.from(readFileSync(path, 'utf8').matchAll(pattern), ([, text]) => [path, text]),
  );
