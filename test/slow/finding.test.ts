import { expect, test } from 'vitest';
import { find, READING } from '../../src/app/finding.ts';
import { DIALECTS } from '../../src/engine/dialects/dialects.ts';
import { searchEntries } from '../../src/present/search/entries.ts';

const all = [...READING, ...searchEntries()];

test.each(DIALECTS)(
  'each instruction of $id is the first result for its name and dialect',
  ({ id, instructions }) => {
    const own = all.filter(({ state }) => state?.isa === id);
    for (const { name } of instructions) expect(find(own, `${name} ${id}`)[0].title).toBe(name);
  },
);
