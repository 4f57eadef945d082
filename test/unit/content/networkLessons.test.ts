import { expect, test } from 'vitest';
import { showingOf } from '../../../src/app/saving/pictureLinks.ts';
import { LESSONS } from '../../../src/content/lessons.ts';
import { DEFAULT_SETUP } from '../../../src/present/networks/setup.ts';
import { viewNetwork } from '../../../src/present/networks/view.ts';
import { count } from '../../support/reference.ts';
import { bestSplits, colourings, omegaLinks, requestsIn, shareLink } from '../../support/student.ts';

/** The numbers that the lessons state and that their pictures do not show. */

const [BLOCKING, CLOS] = ['blocking', 'clos'].map((id) => LESSONS.find((lesson) => lesson.id === id));

function partOf({ parts }, title) {
  const { text, picture, question } = parts.find((part) => part.title === title);
  const asked = { ...question, answer: question.answers[0], scene: showingOf(question.picture) };
  return { text, scene: showingOf(picture), question: asked };
}

const proseOf = ({ text, question }) => [text, question.ask, question.why].join(' ');
const viewOf = ({ state }) => viewNetwork({ ...DEFAULT_SETUP, ...state }).value;
const requestsOf = (scene) =>
  viewOf(scene).trace.diagram.messages.map(({ track }) => [track[0], track.at(-1)]);
const binary = (links) => links.map((link) => link.toString(2).padStart(3, '0'));

test('the links that the prose lists', () => {
  const [first, second, third] = requestsIn({ question: '0→6 4→7 3→4' }).map((ends) =>
    binary(omegaLinks(ends, 8)),
  );
  const { text, question } = partOf(BLOCKING, 'Two messages, one link');
  expect(text).toContain(`\`${first[0]}\`, \`${first[1]}\` and \`${first[2]}\``);
  expect(question.why).toContain(`\`${second[0]}\`, \`${second[1]}\` and \`${second[2]}\``);
  expect(partOf(BLOCKING, 'One path for each pair').question.answer).toBe(`\`${third[1]}\``);
});

test('of all permutations of 8 ports, 4,096 take one pass and the others two', () => {
  const clashes = count(64).map((one) =>
    count(64).map((other) => shareLink([one >> 3, one & 7], [other >> 3, other & 7], 8)),
  );
  const taking = [0, 0, 0];
  for (const destinations of colourings(8, 8, () => true)) {
    const clash = (one, other) => clashes[8 * one + destinations[one]][8 * other + destinations[other]];
    const passes = [];
    const give = (source, pass) => {
      if (passes[source] !== undefined) return passes[source] === pass;
      passes[source] = pass;
      return count(8).every((other) => other === source || !clash(source, other) || give(other, 1 - pass));
    };
    const isColoured = count(8).every((source) => passes[source] !== undefined || give(source, 0));
    taking[isColoured ? Math.max(...passes) : 2]++;
  }
  const { question } = partOf(BLOCKING, 'How many permutations pass?');
  expect([question.answer, taking[2]]).toEqual([taking[0].toLocaleString('en'), 0]);
  expect(question.why).toContain(`other ${taking[1].toLocaleString('en')}`);
});

test.each([
  ['Send them in passes', 8, '0-4 3-5 3-7', 2],
  ['The busiest link is a lower bound', 16, '0-12 0-8 6-12 6-14 8-14', 3],
])('the conflict graph in “%s”', (title, width, edges, fewest) => {
  const { state } = partOf(BLOCKING, title).question.scene;
  const requests = requestsOf({ state: { ...state, pass: 0 } });
  const pairs = requests.flatMap((one) =>
    requests
      .filter((other) => one[0] < other[0] && shareLink(one, other, width))
      .map((other) => `${one[0]}-${other[0]}`),
  );
  expect(pairs.sort().join(' ')).toBe(edges);
  expect(new Set(bestSplits(requests, width)[0]).size).toBe(fewest);
});

test('the pairs that the faulty switch cuts off', () => {
  const pairs = count(64).map((pair) => [pair >> 3, pair & 7]);
  const cut = pairs.filter((pair) => omegaLinks(pair, 8)[1] >> 1 === 1);
  expect(partOf(BLOCKING, 'A faulty switch').question.answer).toBe(String(cut.length));
  expect([0, 1].map((end) => [...new Set(cut.map((pair) => pair[end]))].join(''))).toEqual(['0246', '4567']);
});

test('the crosspoints and switches of the Clos lesson', () => {
  const switchesIn = (scene) => viewOf(scene).trace.diagram.sections.flatMap(({ switches }) => switches);
  const crosspointsIn = (scene) =>
    switchesIn(scene).reduce((sum, { inputs, outputs }) => sum + inputs.length * outputs.length, 0);
  for (const part of ['The crossbar', 'Counting crosspoints'].map((title) => partOf(CLOS, title))) {
    expect(part.text).toContain(` ${crosspointsIn(part.scene)}`);
    expect(part.question.answer).toBe(crosspointsIn(part.question.scene).toLocaleString('en'));
  }
  const large = 2 * 50 * 20 * 39 + 39 * 50 * 50;
  expect(proseOf(partOf(CLOS, 'Counting crosspoints'))).toContain(large.toLocaleString('en'));
  const { question } = partOf(CLOS, 'Clos inside Clos');
  expect(question.answer).toBe(String(switchesIn(question.scene).length));
});
