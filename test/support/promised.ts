import { LESSONS } from '../../src/content/lessons.ts';
import * as library from '../../src/engine/index.ts';
import { CATALOGUE } from '../../src/engine/operators/catalogue.ts';
import { LANGUAGES } from '../../src/engine/programs/languages.ts';
import { SAMPLES } from '../../src/engine/samples/samples.ts';
import { PAGES } from '../../src/pages/pages.ts';

const idsOf = (items) => items.map(({ id }) => id);

/** The names that links, files and programs can use, as lists, without those of the command. */
export function publicNames() {
  const choices = PAGES.flatMap(({ id, schema }) =>
    Object.entries(schema.entries).flatMap(([field, { options }]) =>
      options ? [[`${id} ${field}`, options]] : [],
    ),
  );
  return {
    exports: Object.keys(library),
    pages: idsOf(PAGES),
    dialects: idsOf(LANGUAGES),
    samples: idsOf(SAMPLES),
    units: idsOf(CATALOGUE),
    lessons: idsOf(LESSONS),
    papers: Object.keys(library.PAPERS),
    ...Object.fromEntries(choices),
  };
}
