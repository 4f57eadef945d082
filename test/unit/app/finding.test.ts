import { expect, test } from 'vitest';
import { find, READING } from '../../../src/app/finding.ts';
import { fromLink } from '../../../src/app/saving/links.ts';
import { searchEntries } from '../../../src/present/search/entries.ts';

const all = [...READING, ...searchEntries()];

test('every result is a link that opens', () => {
  for (const { page, state = {} } of all)
    expect(fromLink(`#/${page}?${new URLSearchParams(state)}`).page.id).toBe(page);
});

test('accents, case and the order of words do not matter', () => {
  expect(find(all, 'LOOPING benes')[0].title).toBe('Beneš and the looping algorithm');
});

test('a question finds its subject, and an intrinsic its instruction', () => {
  expect(find(all, 'What is a lane?')[0].title).toBe('lane');
  expect(find(all, '_mm_adds_epi8')[0].state).toMatchObject({ isa: 'x86-64', form: 'paddsb' });
  expect(find(all, 'vqaddq_s8')[0].state).toMatchObject({ isa: 'aarch64', form: 'sqadd' });
});
