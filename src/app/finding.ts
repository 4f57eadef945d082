import { matchSorter, rankings } from 'match-sorter';
import { LESSONS } from '../content/lessons.ts';
import { MANUAL } from '../content/manual.ts';
import { SUMMARIES } from '../content/papers.ts';
import { memoizeLast } from '../engine/cache.ts';
import { PAPERS, type PaperId } from '../engine/papers/papers.ts';
import { PAGES } from '../pages/pages.ts';
import type { SearchEntry } from '../present/search/entries.ts';
import { namesOf, TERMS } from '../ui/prose/glossary/glossary.ts';

/** What can be found without asking the engine. */
export const READING: SearchEntry[] = [
  ...PAGES.map(({ id, title }) => ({ kind: 'Page', title, about: '', page: id })),
  ...LESSONS.map(({ id, title, summary }) => ({
    kind: 'Lesson',
    title,
    about: summary,
    page: 'lessons',
    state: { lesson: id },
  })),
  ...TERMS.map(({ term, forms, definition }) => ({
    kind: 'Term',
    title: term,
    names: forms,
    about: definition,
    page: 'glossary',
    state: { term },
  })),
  ...MANUAL.flatMap(({ topics }) => Object.entries(topics)).map(([topic, title]) => ({
    kind: 'Manual',
    title,
    about: '',
    page: 'manual',
    state: { topic },
  })),
  ...Object.entries(PAPERS).map(([paper, { citation, title }]) => ({
    kind: 'Paper',
    title: `${citation}: ${SUMMARIES[paper as PaperId].subject}`,
    about: title,
    page: 'papers',
    state: { paper },
  })),
];

/** Of a question such as "What is a lane?", only the subject is looked for. */
const QUESTION =
  /^\s*(?:what(?:['’]s| is| are| does)|define|explain) +(?:(?:an?|the) +)?(\S.*?)(?: means?| do)?[\s?]*$/i;

const KEYS = [
  'title',
  'names',
  { key: 'kind', maxRanking: rankings.CONTAINS },
  { key: 'state.isa', maxRanking: rankings.CONTAINS },
  { key: 'about', maxRanking: rankings.CONTAINS },
];

/** In lower case and without accents, with a space at each end, so that a whole word is found as " word ". */
function spaced(text: string): string {
  const words =
    text
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? [];
  return ` ${words.map((word) => word.replace(/(?<=\w\w[^s])s$/, '')).join(' ')} `;
}

const indexed = memoizeLast((all: SearchEntry[]) =>
  all.map((entry) => {
    const names = [entry.title, ...(entry.names ?? [])].map(spaced);
    const isa = spaced(String(entry.state?.isa ?? ''));
    return {
      entry,
      names,
      heading: [...names, isa].join('|'),
      whole: [...names, spaced(entry.kind), spaced(entry.about)].join('|'),
    };
  }),
);

/** The query, and the query with each term of the glossary under its other names. */
function wordingsOf(query: string): string[] {
  const others = TERMS.flatMap((term) => {
    const names = namesOf(term).map(spaced);
    const used = names.find((name) => query.includes(name));
    return used ? names.map((name) => query.replace(used, name)) : [];
  });
  return [...new Set([query, ...others])];
}

/** By whole words: the very name, then a heading that has the words, then a description that has them. */
function byWholeWords(all: SearchEntry[], query: string): SearchEntry[] {
  const wordings = wordingsOf(spaced(query));
  const hasAll = (text: string, wording: string) =>
    wording
      .trim()
      .split(' ')
      .every((word) => text.includes(` ${word} `));
  const entries = indexed(all);
  const tiers = [
    entries.filter(({ entry }) => entry.title.toLowerCase() === query.trim().toLowerCase()),
    entries.filter(
      ({ entry }) => `${entry.title} ${entry.state?.isa}`.toLowerCase() === query.trim().toLowerCase(),
    ),
    entries.filter(({ names }) => names.includes(wordings[0])),
    ...wordings.map((wording) => entries.filter(({ heading }) => hasAll(heading, wording))),
    ...wordings.map((wording) => entries.filter(({ whole }) => hasAll(whole, wording))),
  ];
  return tiers.flat().map(({ entry }) => entry);
}

/** For a word that is still being typed, or a part of a mnemonic. */
function byParts(all: SearchEntry[], query: string): SearchEntry[] {
  const ranked = (items: SearchEntry[], text: string, threshold: (typeof rankings)[keyof typeof rankings]) =>
    matchSorter(items, text, { keys: KEYS, threshold, baseSort: (one, other) => one.index - other.index });
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const byWords = words.reduceRight((found, word) => ranked(found, word, rankings.CONTAINS), all);
  return [...ranked(byWords, words.join(' '), rankings.WORD_STARTS_WITH), ...byWords];
}

/** Every word must match somewhere. A term of the glossary is a whole word, and is not looked for inside an author's name. */
export function find(all: SearchEntry[], typed: string): SearchEntry[] {
  const query = typed.replace(QUESTION, '$1');
  if (query.trim() === '') return all;
  const isTerm = TERMS.some((term) => namesOf(term).some((name) => spaced(name) === spaced(query)));
  const parts = byParts(all, query).filter(({ page }) => !isTerm || page !== 'papers');
  return [...new Set([...byWholeWords(all, query), ...parts])];
}
