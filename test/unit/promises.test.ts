import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromLink } from '../../src/app/saving/links.ts';
import { restoreJson } from '../../src/app/saving/workspace.ts';
import { KINDS, LEVELS } from '../../src/engine/exercises/ids.ts';
import { OWN_TASK_IDS } from '../../src/engine/exercises/own/options.ts';
import { graderFor, parseAssignment } from '../../src/engine/index.ts';
import { PAGES } from '../../src/pages/pages.ts';
import { viewNetwork } from '../../src/present/networks/view.ts';
import firstLinks from '../fixtures/format-1/links.json';
import laterLinks from '../fixtures/later-links.json';
import { OTHER_NAMES, sorted } from '../support/pinnedNames.ts';
import { publicNames } from '../support/promised.ts';

/** What was saved or written against one release must work in every later one. Add to these fixtures, but never change them. */

const links = [...firstLinks, ...laterLinks];
const read = (path) => readFileSync(`test/fixtures/${path}`, 'utf8');
const workspaces = ['format-1', 'format-2'].flatMap((folder) =>
  readdirSync(`test/fixtures/${folder}`)
    .filter((name) => name.endsWith('.bitloom.json'))
    .map((name) => `${folder}/${name}`),
);

test('every pinned name is still there, and every name is pinned', () => {
  expect(sorted(publicNames())).toEqual(OTHER_NAMES);
});

test.each(links)('link %# still opens, with the same defaults', ({ link, state }) => {
  expect(fromLink(link).state).toMatchObject(state);
});

test.each(workspaces)('%s still opens, whole', (name) => {
  expect(restoreJson(read(name), 'The file').state).toMatchObject(JSON.parse(read(name)).state);
});

/** A field that came later has its default pinned by a later entry for the same link. */
const pinnedBy = (...addresses) =>
  Object.assign(
    {},
    ...addresses.flatMap((address) => links.filter(({ link }) => link === address).map(({ state }) => state)),
  );

test.each(PAGES)(
  '$id has a pinned file, and links that pin each of its defaults in each format',
  ({ id, defaults }) => {
    const [first, second] = [1, 2].map((version) => `#/${id}?v=${version}&end`);
    expect(workspaces).toContainEqual(expect.stringContaining(`/${id}.bitloom.json`));
    expect(pinnedBy(first)).toEqual(fromLink(first).state);
    expect(pinnedBy(first, second)).toEqual(defaults);
  },
);

test('format 1 keeps its drawing, and reads cycles and arrows by the gather switch', () => {
  for (const perm of ['(0 1 2 3)', '0->1, 1->2, 2->3, 3->0']) {
    const outputsOf = (link) => viewNetwork(fromLink(link).state).value.trace.diagram.outputs.slice(0, 4);
    expect(outputsOf(`#/networks?perm=${perm}`)).toEqual([1, 2, 3, 0]);
    expect(outputsOf(`#/networks?v=2&perm=${perm}&end`)).toEqual([3, 0, 1, 2]);
  }
});

test('the slides of a deck of format 1 keep the defaults that they left out', () => {
  const slide = { page: 'networks', state: { mode: 'solve' }, step: 2, caption: '', isStepped: true };
  const saved = { format: 'bitloom', version: 1, page: 'slides', state: { slides: [slide] } };
  expect(restoreJson(JSON.stringify(saved), 'The deck').state.slides[0].state).toMatchObject({
    mode: 'solve',
    drawing: 'register',
    network: 'benes',
    perm: '5,0,1,2,4,3,7,6',
  });
});

test('right answers to every kind and level of exercise are still right', () => {
  const items = ['format-1', 'format-2'].flatMap((format) => {
    const text = (name) => readFileSync(`test/fixtures/${format}/${name}`, 'utf8');
    const assignment = parseAssignment(text('exercises.bitloom.json'));
    const { verdicts } = graderFor(assignment)('answers', () => text('every-kind.answers.json'));
    return assignment.items.split(',').filter((_, index) => verdicts[index] === 'right');
  });
  expect(items).toEqual(KINDS.flatMap((kind) => LEVELS.map((level) => `${kind}-${level}`)));
});

test('a student keeps their numbers, and a students’ copy its expected results, for every task', () => {
  const assignment = parseAssignment(read('format-2/own-exercises.bitloom.json'));
  const { score, total } = graderFor(assignment)('answers', () => read('format-2/every-task.answers.json'));
  expect(score).toBe(total);
  expect(new Set(assignment.own.map(({ task }) => task))).toEqual(new Set(OWN_TASK_IDS));
});
