import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, summaryOf, text, whole } from '../../browser/savedPage.ts';
import { LANGUAGE_IDS } from '../../engine/compiler/options.ts';
import {
  FILLS,
  MAX_BYTES_LENGTH,
  MAX_FORMAT_LENGTH,
  MAX_HEADER_LENGTH,
  READINGS,
  SCHEMES,
  WORD_SIZES,
} from '../../engine/formats/options.ts';
import { ABIS, BYTE_ORDERS, NUMBERINGS } from '../../engine/subwords/format.ts';
import { SIGNS } from '../../engine/subwords/meaning.ts';
import {
  DEFAULT_FORMATS,
  type FormatsSetup,
  MAX_ARRAY_COUNT,
  MAX_VALUE_BITS,
  VIEWS,
} from '../../present/formats/setup.ts';

const field = text(MAX_FORMAT_LENGTH);

const schema = v.strictObject({
  view: v.picklist(VIEWS),
  format: text(MAX_HEADER_LENGTH),
  struct: text(MAX_FORMAT_LENGTH),
  abi: v.picklist(ABIS),
  byteOrder: v.picklist(['auto', ...BYTE_ORDERS]),
  numbering: v.picklist(['auto', ...NUMBERINGS]),
  values: field,
  bytes: text(MAX_BYTES_LENGTH),
  readAs: v.picklist(['auto', ...READINGS]),
  start: whole(0, MAX_BYTES_LENGTH),
  target: field,
  fill: v.picklist(FILLS),
  scheme: v.picklist([...SCHEMES, 'int4']),
  count: whole(1, MAX_ARRAY_COUNT),
  valueBits: whole(1, MAX_VALUE_BITS),
  wordBits: v.picklist(WORD_SIZES),
  sign: v.picklist(SIGNS),
  items: field,
  ranges: field,
  bias: whole(0, 1),
  guard: whole(0, 1),
  language: v.picklist(LANGUAGE_IDS),
  codeFor: v.picklist(['fields', 'conversion']),
});

export const formatsDocument = createDocument(DEFAULT_FORMATS);

export const savedFormats = definePage<FormatsSetup>({
  id: 'formats',
  title: 'Formats',
  defaults: DEFAULT_FORMATS,
  schema,
  document: formatsDocument,
  describe: ({ format, struct }) =>
    summaryOf(
      struct ||
        format
          .slice(0, 2000)
          .replace(/[-+|\s]+/g, ' ')
          .trim(),
    ),
  withText: (state, dropped) =>
    state.view === 'unpack'
      ? { ...state, bytes: dropped, start: 0 }
      : { ...state, format: dropped, byteOrder: 'auto', numbering: 'auto' },
});
