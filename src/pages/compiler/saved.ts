import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, sharedInputOf, summaryOf, text, whole } from '../../browser/savedPage.ts';
import {
  CODE_METHODS,
  type CodeMethod,
  GOALS,
  LANGUAGE_IDS,
  MAX_NAME_LENGTH,
  MAX_TITLE_LENGTH,
  METHOD_IDS,
  TARGETS,
  WORDS,
} from '../../engine/compiler/options.ts';
import { MAX_COMPILED_BITS, MAX_TEXT_LENGTH } from '../../engine/limits.ts';
import { ISSUE_WIDTHS } from '../../engine/machine/program.ts';
import {
  DIRECTIONS,
  FORMAT_1_READING,
  MAX_READING_ID_LENGTH,
  ORDERS,
} from '../../engine/permutation/convention.ts';
import {
  type CompilerSetup,
  FOR_NEW_TEXT,
  fieldsOfSharedReading,
  KINDS,
  sharedReadingOf,
  VIEWS,
} from '../../present/compiler/setup.ts';
import { MAX_SEED, SUBWORD_SIZES } from '../../present/networks/setup.ts';

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
export const defaults: CompilerSetup = {
  view: 'code',
  kind: 'permutation',
  perm: '5,0,1,2,4,3,7,6',
  direction: 'gather',
  order: 'lsb',
  subword: 1,
  reading: '',
  first: 0,
  inputBits: 0,
  seed: 1,
  method: 'cross',
  issue: 1,
  bexWord: 0,
  language: 'c',
  target: 'portable',
  goal: 'operations',
  tables: 'no',
  candidate: '',
  word: 0,
  name: 'permute',
  title: '',
};

const schema = v.strictObject({
  view: v.picklist(VIEWS),
  kind: v.picklist(KINDS),
  perm: text(MAX_TEXT_LENGTH),
  direction: v.picklist(DIRECTIONS),
  order: v.picklist(ORDERS),
  reading: text(MAX_READING_ID_LENGTH),
  subword: v.picklist(SUBWORD_SIZES),
  first: v.picklist([0, 1]),
  inputBits: whole(0, MAX_COMPILED_BITS),
  seed: whole(0, MAX_SEED),
  method: v.picklist(METHOD_IDS),
  issue: v.picklist(ISSUE_WIDTHS),
  bexWord: v.picklist([0, ...WORDS]),
  language: v.picklist(LANGUAGE_IDS),
  target: v.picklist(TARGETS),
  goal: v.picklist(GOALS),
  tables: v.picklist(['no', 'yes']),
  candidate: v.picklist(['', ...(Object.keys(CODE_METHODS) as CodeMethod[])]),
  word: v.picklist([0, ...WORDS]),
  name: text(MAX_NAME_LENGTH),
  title: text(MAX_TITLE_LENGTH),
});

/** The page opens on latency. A link that names no goal was made before there were goals, and means operations. */
export const compilerDocument = createDocument<CompilerSetup>({ ...defaults, goal: 'latency' });

export const savedCompiler = definePage<CompilerSetup>({
  id: 'compiler',
  title: 'Compiler',
  defaults,
  format1Defaults: { view: 'methods', reading: FORMAT_1_READING },
  schema,
  document: compilerDocument,
  describe: ({ name, perm }) => `${name}: ${summaryOf(perm)}`,
  withText: (state, perm) => ({ ...state, ...FOR_NEW_TEXT, perm, subword: 1 }),
  sharing: {
    read: (state) =>
      sharedInputOf({
        ...state,
        reading: sharedReadingOf(state),
        subword: state.kind === 'mapping' ? 1 : state.subword,
      }),
    write: (state, input) => ({ ...state, ...input, ...fieldsOfSharedReading(input.reading) }),
  },
});
