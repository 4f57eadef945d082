import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, summaryOf, text } from '../../browser/savedPage.ts';
import { TARGETS } from '../../engine/vectoriser/options.ts';
import {
  DEFAULT_VECTORISER,
  MAX_DESCRIPTION_LENGTH,
  MAX_SOURCE_LENGTH,
  type VectoriserSetup,
} from '../../present/vectoriser/setup.ts';

export const vectoriserDocument = createDocument(DEFAULT_VECTORISER);

export const savedVectoriser = definePage<VectoriserSetup>({
  id: 'vectoriser',
  title: 'Vectoriser',
  defaults: DEFAULT_VECTORISER,
  schema: v.strictObject({
    view: v.picklist(['matching', 'running']),
    source: text(MAX_SOURCE_LENGTH),
    target: v.picklist(TARGETS),
    description: text(MAX_DESCRIPTION_LENGTH),
    off: text(MAX_SOURCE_LENGTH),
    otherTargets: v.record(
      v.picklist(TARGETS),
      v.strictObject({ description: text(MAX_DESCRIPTION_LENGTH), off: text(MAX_SOURCE_LENGTH) }),
    ),
    data: v.picklist(['seeded', 'pictures']),
  }),
  document: vectoriserDocument,
  describe: ({ source, target }) =>
    summaryOf(`${/\w+\s*:=.*/.exec(source)?.[0] ?? 'A sum of arrays'}, for ${target}`),
});
