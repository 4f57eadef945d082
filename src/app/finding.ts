import { matchSorter, rankings } from 'match-sorter';
import { LESSONS } from '../content/lessons.ts';
import { SUMMARIES } from '../content/papers.ts';
import { PAPERS, type PaperId } from '../engine/papers/papers.ts';
import { PAGES } from '../pages/pages.ts';
import type { SearchEntry } from '../present/search/entries.ts';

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
  ...Object.entries(PAPERS).map(([paper, { citation, title }]) => ({
    kind: 'Paper',
    title: `${citation}: ${SUMMARIES[paper as PaperId].subject}`,
    about: title,
    page: 'papers',
    state: { paper },
  })),
];

const KEYS = [
  'title',
  'names',
  { key: 'kind', maxRanking: rankings.CONTAINS },
  { key: 'state.isa', maxRanking: rankings.CONTAINS },
  { key: 'about', maxRanking: rankings.CONTAINS },
];

/** Every word must match somewhere. A match in a title comes before one in a description. */
export function find(all: SearchEntry[], query: string): SearchEntry[] {
  const ranked = (items: SearchEntry[], text: string, threshold: (typeof rankings)[keyof typeof rankings]) =>
    matchSorter(items, text, { keys: KEYS, threshold, baseSort: (one, other) => one.index - other.index });
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const byWords = words.reduceRight((found, word) => ranked(found, word, rankings.CONTAINS), all);
  return [...new Set([...ranked(byWords, words.join(' '), rankings.WORD_STARTS_WITH), ...byWords])];
}
