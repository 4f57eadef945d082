import * as v from 'valibot';
import {
  DEFAULT_VECTORISER,
  MAX_DESCRIPTION_LENGTH,
  MAX_SOURCE_LENGTH,
  TARGETS,
  type VectoriserSetup,
} from '../../engine/vectoriser/setup.ts';
import { createDocument } from '../../state/document.ts';
import { definePage, summaryOf, text } from '../../state/savedPage.ts';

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
    data: v.picklist(['seeded', 'pictures']),
  }),
  document: vectoriserDocument,
  describe: ({ source, target }) =>
    summaryOf(`${/\w+\s*:=.*/.exec(source)?.[0] ?? 'A sum of arrays'}, for ${target}`),
});
