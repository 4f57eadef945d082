import { expect, test } from 'vitest';
import { fromLink, toLink } from '../../../src/app/saving/links.ts';
import { restore, restoreJson } from '../../../src/app/saving/workspace.ts';
import { slidesOf } from '../../../src/content/lessonSlides.ts';
import { LESSONS } from '../../../src/content/lessons.ts';
import { EXPLANATIONS } from '../../../src/content/paperExplanations.ts';
import { SHELVES, SUMMARIES } from '../../../src/content/papers.ts';
import { FORMAT_VERSION } from '../../../src/engine/format.ts';
import { PAPERS } from '../../../src/engine/index.ts';
import { SAMPLES } from '../../../src/engine/samples/samples.ts';

const deckOf = (slides) => ({
  format: 'bitloom',
  version: FORMAT_VERSION,
  page: 'slides',
  state: { title: 'A deck', slides },
});
const questions = LESSONS.flatMap(({ parts }) => parts.flatMap(({ question }) => question ?? []));

test.each(LESSONS)(
  'the scenes of $id are states of real pages, and make a deck that survives a link',
  (lesson) => {
    const deck = restore(deckOf(slidesOf(lesson)), 'The deck');
    expect(fromLink(toLink(deck)).state).toEqual(deck.state);
  },
);

test('each question offers its answer, and no two are worded alike', () => {
  for (const { choices, answer } of questions) expect(choices).toContain(answer);
  expect(new Set(questions.map(({ ask }) => ask)).size).toBe(questions.length);
});

test('every paper is on a shelf, and its links lead somewhere', () => {
  expect(Object.values(SHELVES).flat().sort()).toEqual(Object.keys(PAPERS).sort());
  for (const [, address] of Object.values(SUMMARIES).flatMap(({ links }) => links)) {
    const { sample, lesson } = fromLink(`#/${address}`).state ?? {};
    if (sample) expect(SAMPLES.map(({ id }) => id)).toContain(sample);
    if (lesson) expect(LESSONS.map(({ id }) => id)).toContain(lesson);
  }
});

test.each(Object.entries(EXPLANATIONS))('the picture of %s is a state of a real page', (_, { picture }) => {
  const slide = { step: 0, ...picture, caption: '', isStepped: false };
  expect(restoreJson(JSON.stringify(deckOf([slide])), 'The deck').state.slides).toHaveLength(1);
});

const slide = { page: 'networks', state: {}, step: 0, caption: '', isStepped: false };
test.each([
  [[slide, { ...slide, state: { network: 'mesh' } }], /item 2.*“mesh” is not a value/],
  [[{ ...slide, page: 'slides' }], /no picture/],
  [[{ ...slide, page: 'elsewhere' }], /does not have/],
  [new Array(201).fill(slide), /201 items, and the limit is 200/],
])('bad deck %# is refused with its reason', (slides, reason) => {
  expect(() => restore(deckOf(slides), 'The deck')).toThrow(reason);
});
