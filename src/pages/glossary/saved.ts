import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, text } from '../../browser/savedPage.ts';

const defaults = { term: '' };

export const glossaryDocument = createDocument(defaults);

export const savedGlossary = definePage({
  id: 'glossary',
  title: 'Glossary',
  defaults,
  schema: v.strictObject({ term: text(80) }),
  document: glossaryDocument,
  isOnlyRead: true,
  describe: ({ term }) => term,
});
