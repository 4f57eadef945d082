import * as v from 'valibot';
import {
  CHOICES,
  DEFAULT_PACKING,
  MAX_PROGRAM_LENGTH,
  NUMBERS,
  PANEL_IDS,
  type PackingSetup,
  questionOf,
  TEXTS,
} from '../../engine/packing/setup.ts';
import { createDocument } from '../../state/document.ts';
import { definePage, text, whole } from '../../state/savedPage.ts';

const entries = [
  ['panel', v.picklist(PANEL_IDS)],
  ...Object.entries(CHOICES).map(([name, values]) => [name, v.picklist(values)]),
  ...Object.entries(NUMBERS).map(([name, [, least, most]]) => [name, whole(least, most)]),
  ...Object.keys(TEXTS).map((name) => [name, text(MAX_PROGRAM_LENGTH)]),
];

export const packingDocument = createDocument(DEFAULT_PACKING);

export const savedPacking = definePage<PackingSetup>({
  id: 'packing',
  title: 'Packing',
  defaults: DEFAULT_PACKING,
  schema: v.strictObject(
    Object.fromEntries(entries) as { [Name in keyof PackingSetup]: v.GenericSchema<PackingSetup[Name]> },
  ),
  document: packingDocument,
  describe: ({ panel }) => questionOf(panel).asks,
});
