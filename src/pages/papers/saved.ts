import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, text } from '../../browser/savedPage.ts';

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
const defaults = {
  /** Empty for the index. */
  paper: '',
  /** The experiment's controls, as in `baseline:grp,part:keys`. One that is left out has its default. */
  choices: '',
};

export const papersDocument = createDocument(defaults);

export const savedPapers = definePage({
  id: 'papers',
  title: 'Papers',
  defaults,
  format1Defaults: { paper: 'yang-2000' },
  schema: v.strictObject({ paper: text(40), choices: text(200) }),
  document: papersDocument,
  isOnlyRead: true,
  places: ['paper'],
  describe: ({ paper }) => paper,
});

export function choicesIn(choices: string): Record<string, string> {
  return Object.fromEntries(
    choices
      .split(',')
      .filter(Boolean)
      .map((entry) => entry.split(':')),
  );
}

export function choose(name: string, value: string | number): void {
  const {
    value: { choices },
    edit,
  } = papersDocument.getState();
  const entries = Object.entries({ ...choicesIn(choices), [name]: value });
  edit({ choices: entries.map((entry) => entry.join(':')).join(',') });
}
