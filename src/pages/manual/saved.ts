import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, text } from '../../browser/savedPage.ts';

const defaults = { topic: 'start', heading: '' };

export const manualDocument = createDocument(defaults);

export const savedManual = definePage({
  id: 'manual',
  title: 'Manual',
  defaults,
  schema: v.strictObject({ topic: text(40), heading: text(200) }),
  document: manualDocument,
  isOnlyRead: true,
  places: ['topic', 'heading'],
  describe: ({ topic }) => topic,
});
