import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromLink } from '../../../src/app/saving/links.ts';
import { MANUAL } from '../../../src/content/manual.ts';
import { PAGES } from '../../../src/pages/pages.ts';
import { SECTIONS } from '../../../src/pages/sections.ts';
import { namesOf, TERMS, withTerms } from '../../../src/ui/prose/glossary/glossary.ts';

test('the manual lists every file of the docs, and the bar every page', () => {
  const topics = MANUAL.flatMap((part) => Object.keys(part.topics).map((topic) => `${topic}.md`));
  expect(topics.sort()).toEqual(
    readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .sort(),
  );
  expect(['start', ...SECTIONS.flatMap(({ pages }) => pages)].sort()).toEqual(
    PAGES.map(({ id }) => id).sort(),
  );
});

test('no name has two definitions, and every term’s link opens', () => {
  const names = TERMS.flatMap(namesOf);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  for (const { see } of TERMS.filter((term) => term.see)) expect(see).toContain(fromLink(see).page.id);
});

test('a term is marked once, as a whole word, and an acronym only in its own case', () => {
  const text = 'Inverse butterfly, guard bits, a guard bit, sad, SAD and vsad.sad';
  const parts = withTerms(text);
  expect(parts.map((part) => part.text).join('')).toBe(text);
  expect(parts.filter(({ term }) => term).map((part) => part.text)).toEqual([
    'Inverse butterfly',
    'guard bits',
    'SAD',
  ]);
});
