import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, summaryOf, text, whole } from '../../browser/savedPage.ts';
import { SIGNS } from '../../engine/subwords/meaning.ts';
import { capitalised } from '../../engine/text/phrases.ts';
import {
  DEFAULT_OPERATORS,
  MAX_LIST_LENGTH,
  MAX_OPERAND_LENGTH,
  type OperatorsSetup,
  SIGN_MODES,
  VIEWS,
} from '../../present/operators/setup.ts';

const [name, operand] = [text(60), text(MAX_OPERAND_LENGTH)];

const schema = v.strictObject({
  unit: name,
  view: v.picklist(VIEWS),
  path: text(400),
  size: whole(0, 128),
  sign: v.picklist(SIGNS),
  signs: v.picklist(SIGN_MODES),
  op: name,
  a: operand,
  b: operand,
  c: operand,
  mask: operand,
  words: text(MAX_LIST_LENGTH),
  shift: whole(0, 7),
  narrowing: v.picklist(['wrap', 'halve']),
  forced: v.pipe(text(MAX_LIST_LENGTH), v.regex(/^(?:[^;=]+=[01](?:;|$))*$/)),
  traced: whole(-1, 255),
  flipped: v.pipe(v.string(), v.regex(/^(?:[abc]\d{1,3})?$/)),
  multiplier: whole(-32768, 32767),
  bits: whole(1, 16),
  reach: v.picklist([3, 7]),
  to: whole(0, 24),
  start: whole(0, 15),
  first: v.picklist(['r2', 'r3']),
  pixel: whole(1, 32),
  picture: v.picklist(['bowl', 'sunset', 'balloon', 'chart']),
  area: v.picklist([16, 32, 48]),
  block: v.picklist([8, 16]),
  x: whole(0, 40),
  y: whole(0, 40),
  search: v.picklist(['full', 'three-step', 'diamond']),
  tolerance: whole(1, 30),
  seed: whole(1, 20),
});

export const operatorsDocument = createDocument(DEFAULT_OPERATORS);

export const savedOperators = definePage<OperatorsSetup>({
  id: 'operators',
  title: 'Circuits',
  defaults: DEFAULT_OPERATORS,
  schema,
  document: operatorsDocument,
  places: ['unit', 'path'],
  describe: ({ unit, size, path }) =>
    summaryOf(
      [unit ? capitalised(unit.replaceAll('-', ' ')) : 'The gallery', size > 0 && `${size} bits`, path]
        .filter(Boolean)
        .join(', '),
    ),
});
