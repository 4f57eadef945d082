import { DEFAULT_PACKING } from '../../engine/packing/setup.ts';
import { engineFor } from '../../worker/client.ts';
import { createSheetStore } from '../sheetStore.ts';
import { packingDocument } from './saved.ts';

const askEngine = engineFor('packing');

export const change = packingDocument.getState().edit;
export const currentSetup = () => packingDocument.getState().value;
export const { useResults, clock } = createSheetStore({
  document: packingDocument,
  viewOf: (setup) => askEngine('packingView', setup),
  mended: ({ panel }) => ({ ...DEFAULT_PACKING, panel }),
  subjects: ['panel', 'method'],
});
