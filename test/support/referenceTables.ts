import { PAPERS } from '../../src/engine/papers/papers.ts';
import { PAGES } from '../../src/pages/pages.ts';

/** Makes the manual's tables of link fields, flags and papers from the code. `npm run reference` writes them. */

const LONGEST_DEFAULT = 40;
const code = (value) => `\`${String(value).replaceAll('|', '\\|')}\``;
const number = (value) => value.toLocaleString('en').replace('-', '−');
const row = (cells) => `| ${cells.join(' | ')} |`;
const table = (titles, rows) => [titles, titles.map(() => '---'), ...rows].map(row).join('\n');

function valuesOf({ type, options, pipe = [], wrapped }) {
  const bound = (name) => pipe.find((check) => check.type === name)?.requirement;
  if (wrapped) return valuesOf(wrapped);
  if (type === 'picklist')
    return options.map((option) => (option === '' ? 'empty' : code(option))).join(', ');
  if (type === 'number') return `${number(bound('min_value'))} to ${number(bound('max_value'))}`;
  if (type !== 'string') return 'A list or an object, which only a compressed link or a file can hold';
  return bound('max_length') ? `Text of up to ${number(bound('max_length'))} characters` : 'Text';
}

function defaultOf(value) {
  if (value === '' || typeof value === 'object') return 'empty';
  return String(value).length > LONGEST_DEFAULT || /\n/.test(value) ? 'an example' : code(value);
}

/** Rewrites the table under each heading that matches. `tableFor` gets the heading's name and the old table. */
function withTables(markdown, heading, tableFor) {
  const sections = markdown.split(/^(?=#+ )/m).map((section) => {
    const name = heading.exec(section)?.[1];
    return name === undefined ? section : section.replace(/^\|.*(\n\|.*)*/m, (old) => tableFor(name, old));
  });
  return sections.join('');
}

/** The code does not say what a field means, so that column is kept. A new field gets an empty cell. */
export function withFieldTables(markdown) {
  return withTables(markdown, /^## `#\/(\w+)`/, (id, old) => {
    const meanings = new Map(Array.from(old.matchAll(/^\| `(\w+)` \| (.*?) \|/gm), ([, ...pair]) => pair));
    const { schema, defaults } = PAGES.find((page) => page.id === id);
    const rows = Object.entries(schema.entries).map(([field, rule]) => [
      code(field),
      meanings.get(field) ?? '',
      valuesOf(rule),
      defaultOf(defaults[field]),
    ]);
    return table(['Field', 'Meaning', 'Values', 'Default'], rows);
  });
}

function meaningOf({ description, argChoices, defaultValue }) {
  const sentences = [`${description[0].toUpperCase()}${description.slice(1)}.`];
  if (argChoices) sentences.push(`It is one of ${argChoices.map(code).join(', ')}.`);
  if (['string', 'number'].includes(typeof defaultValue) && defaultValue !== '')
    sentences.push(`The default is ${code(defaultValue)}.`);
  return sentences.join(' ');
}

export function withFlagTables(markdown, program) {
  return withTables(markdown, /^## `bitloom ?(\w*)`/, (name) => {
    const { options } = program.commands.find((command) => command.name() === name) ?? program;
    return table(
      ['Flag', 'Meaning'],
      options.map((option) => [code(option.flags), meaningOf(option)]),
    );
  });
}

export function withPaperTable(markdown) {
  const rows = Object.values(PAPERS)
    .map(({ citation, authors, title, published }) => [citation, `${authors}. *${title}*. ${published}.`])
    .toSorted(([first], [second]) => first.localeCompare(second, 'en'));
  return withTables(markdown, /^## (The papers)/, () => table(['Cited as', 'Reference'], rows));
}
