import { execFileSync } from 'node:child_process';
import { PAGES } from '../../src/app/pages.ts';
import { LESSONS } from '../../src/content/lessons.ts';
import { DIALECTS } from '../../src/engine/dialects/dialects.ts';
import * as library from '../../src/engine/index.ts';
import { EXHIBITS } from '../../src/engine/operators/catalogue.ts';
import { SAMPLES } from '../../src/engine/samples/samples.ts';

const idsOf = (items) => items.map(({ id }) => id);
const help = (...command) =>
  execFileSync('node', ['dist/lib/cli/main.js', ...command, '--help'], { encoding: 'utf8' });
const flagsIn = (text) => text.match(/(?<=^ {2}|^ {2}-\w, )--?[\w-]+/gm);

/** The names that links, files and programs can use, as lists. */
export function publicNames() {
  const commands = help()
    .split('Commands:')[1]
    .match(/(?<=^ {2})\w+/gm);
  const choices = PAGES.flatMap(({ id, schema }) =>
    Object.entries(schema.entries).flatMap(([field, { options }]) =>
      options ? [[`${id} ${field}`, options]] : [],
    ),
  );
  return {
    exports: Object.keys(library),
    commands,
    'flags of bitloom': flagsIn(help()),
    ...Object.fromEntries(commands.map((name) => [`flags of ${name}`, flagsIn(help(name))])),
    pages: idsOf(PAGES),
    dialects: idsOf(DIALECTS),
    samples: idsOf(SAMPLES),
    units: idsOf(EXHIBITS),
    lessons: idsOf(LESSONS),
    papers: Object.keys(library.PAPERS),
    ...Object.fromEntries(choices),
  };
}
