import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { program } from '../../src/cli/program.ts';
import { PAGES } from '../../src/pages/pages.ts';
import { withFieldTables, withFlagTables, withPaperTable } from '../support/referenceTables.ts';

/** `npm run reference` brings these pages up to date. */

const links = readFileSync('docs/links.md', 'utf8');

test('the tables of link fields are those of the code', async () => {
  await expect(withFieldTables(links)).toMatchFileSnapshot('../../docs/links.md');
});

test('every page that has fields has a table, and every field a meaning', () => {
  const withFields = PAGES.filter(({ defaults }) => Object.keys(defaults).length > 0).map(({ id }) => id);
  expect(links.match(/(?<=^## `#\/)\w+/gm).toSorted()).toEqual(withFields.toSorted());
  expect(links.match(/^\| `\w+` \| +\|.*/gm)).toBeNull();
});

test('every command has a table of its flags', async () => {
  const manual = readFileSync('docs/command.md', 'utf8');
  expect(manual.match(/(?<=^## `bitloom )\w+/gm)).toEqual(program.commands.map((command) => command.name()));
  await expect(withFlagTables(manual, program)).toMatchFileSnapshot('../../docs/command.md');
});

test('the bibliography lists the papers of the code', async () => {
  const bibliography = readFileSync('docs/bibliography.md', 'utf8');
  await expect(withPaperTable(bibliography)).toMatchFileSnapshot('../../docs/bibliography.md');
});
