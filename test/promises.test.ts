import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGES } from '../src/app/pages.ts';
import { fromLink } from '../src/app/saving/links.ts';
import { restoreJson } from '../src/app/saving/workspace.ts';
import { KINDS } from '../src/engine/exercises/setup.ts';
import { graderFor, parseAssignment } from '../src/engine/index.ts';
import links from './fixtures/format-1/links.json';
import names from './fixtures/format-1/names.json';
import { publicNames } from './support/promised.ts';

/** What was saved or written against one release must work in every later one. Add to these fixtures, but never change them. */

const FOLDER = 'test/fixtures/format-1';
const read = (name) => readFileSync(`${FOLDER}/${name}`, 'utf8');
const workspaces = readdirSync(FOLDER).filter((name) => name.endsWith('.bitloom.json'));

test('every pinned name is still there, and every name is pinned', () => {
  const sorted = (lists) =>
    Object.fromEntries(Object.entries(lists).map(([kind, list]) => [kind, list.toSorted()]));
  expect(sorted(publicNames())).toEqual(sorted(names));
});

test.each(links)('link %# still opens, with the same defaults', ({ link, state }) => {
  expect(fromLink(link).state).toMatchObject(state);
});

test.each(workspaces)('%s still opens, whole', (name) => {
  expect(restoreJson(read(name), 'The file').state).toMatchObject(JSON.parse(read(name)).state);
});

test.each(PAGES)('$id has a pinned file, and a link that pins each of its defaults', ({ id, defaults }) => {
  expect(workspaces).toContain(`${id}.bitloom.json`);
  expect(links.find(({ link }) => link === `#/${id}?v=1&end`).state).toEqual(defaults);
});

test('right answers to every kind and level of exercise are still right', () => {
  const assignment = parseAssignment(read('exercises.bitloom.json'));
  const { verdicts } = graderFor(assignment)('answers', () => read('every-kind.answers.json'));
  expect(verdicts).toEqual(new Array(3 * KINDS.length).fill('right'));
});
