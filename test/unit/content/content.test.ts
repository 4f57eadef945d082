import { expect, test } from 'vitest';
import { fromLink, toLink } from '../../../src/app/saving/links.ts';
import { problemOfPicture, showingOf } from '../../../src/app/saving/pictureLinks.ts';
import { restore, restoreJson } from '../../../src/app/saving/workspace.ts';
import { LESSONS } from '../../../src/content/lessons.ts';
import { EXPLANATIONS } from '../../../src/content/paperExplanations.ts';
import { SHELVES, SUMMARIES } from '../../../src/content/papers.ts';
import { FORMAT_VERSION } from '../../../src/engine/format.ts';
import { PAPERS } from '../../../src/engine/index.ts';
import { linkProblemsOf } from '../../../src/engine/lessons/contents.ts';
import { SAMPLES } from '../../../src/engine/samples/samples.ts';
import { slidesOf } from '../../../src/teaching/lecture/slides.ts';

const deckOf = (slides) => ({
  format: 'bitloom',
  version: FORMAT_VERSION,
  page: 'slides',
  state: { title: 'A deck', slides },
});

test.each(LESSONS)(
  '$id has no problem, and makes a deck that keeps its words and survives a link',
  (lesson) => {
    expect([...lesson.problems, ...linkProblemsOf(lesson, problemOfPicture)]).toEqual([]);
    const deck = restore(deckOf(slidesOf(lesson, { showingOf })), 'The deck');
    const words = deck.state.slides.map(({ text }) => text).join('\n');
    for (const { text, question } of lesson.parts)
      for (const own of [text, question?.why ?? '']) expect(words).toContain(own);
    expect(JSON.stringify(fromLink(toLink(deck)).state)).toBe(JSON.stringify(deck.state));
  },
);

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
