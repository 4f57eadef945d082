import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, text, whole } from '../../browser/savedPage.ts';
import { MAX_PROGRAM_LENGTH } from '../../engine/limits.ts';
import { type FieldTables, type Question, questionIn } from '../../present/topics/setup.ts';

export interface Topics<Setup> {
  id: string;
  title: string;
  questions: readonly Question[];
  tables: FieldTables;
  defaults: Setup;
}

/** What the shell needs of a page of several topics. */
export function savedTopics<Setup extends { panel: string }>(topics: Topics<Setup>) {
  const { id, title, questions, tables, defaults } = topics;
  const entries = [
    ['panel', v.picklist(questions.flatMap(({ panels }) => Object.keys(panels)))],
    ...Object.entries(tables.choices).map(([name, values]) => [name, v.picklist(values)]),
    ...Object.entries(tables.numbers).map(([name, [, min, max]]) => [name, whole(min, max)]),
    ...Object.keys(tables.texts).map((name) => [name, text(MAX_PROGRAM_LENGTH)]),
  ];
  const document = createDocument(defaults);
  const saved = definePage<Setup>({
    id,
    title,
    defaults,
    schema: v.strictObject(Object.fromEntries(entries)) as v.GenericSchema as v.GenericSchema<unknown, Setup>,
    document,
    describe: ({ panel }) => questionIn(questions, panel).asks,
  });
  return { ...topics, document, saved };
}
