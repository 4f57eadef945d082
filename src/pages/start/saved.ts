import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage } from '../../browser/savedPage.ts';

const defaults = {};

const startDocument = createDocument(defaults);

export const savedStart = definePage({
  id: 'start',
  title: 'Start',
  defaults,
  schema: v.strictObject({}),
  document: startDocument,
  isOnlyRead: true,
  describe: () => '',
});
