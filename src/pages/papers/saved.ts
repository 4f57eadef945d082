import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, text } from '../../browser/savedPage.ts';

/** Links leave this value out, so it is part of the saved format: changing it needs a migration. */
const defaults = { paper: 'yang-2000' };

export const papersDocument = createDocument(defaults);

export const savedPapers = definePage({
  id: 'papers',
  title: 'Papers',
  defaults,
  schema: v.strictObject({ paper: text(40) }),
  document: papersDocument,
  isOnlyRead: true,
  places: ['paper'],
  describe: ({ paper }) => paper,
});
