import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromLink, toLink } from '../../../src/app/saving/links.ts';
import { canBeShown, restoreJson } from '../../../src/app/saving/workspace.ts';
import { BitloomError } from '../../../src/engine/index.ts';
import { PAGES } from '../../../src/pages/pages.ts';

const page = PAGES.find(({ id }) => id === 'networks');
const stateWith = (changes) => ({ ...page.defaults, ...changes });
const linkTo = (changes) => toLink({ page, state: stateWith(changes) });
const LARGE = { perm: [...Array(256).keys()].reverse().join() };

test('simple state is readable, and can be typed', () => {
  expect(linkTo({ network: 'omega', perm: '1,0' })).toBe('#/networks?v=2&network=omega&perm=1,0&end');
  expect(fromLink('#/networks?v=2&network=omega&perm=1,0&subword=4&end').state).toEqual(
    stateWith({ network: 'omega', perm: '1,0', subword: 4 }),
  );
});

test('punctuation that follows a link in a sentence is ignored', () => {
  expect(fromLink(`${linkTo(LARGE)}.`).state.perm).toBe(LARGE.perm);
  expect(fromLink(`${linkTo({ perm: '1,0' })}).`).state.perm).toBe('1,0');
});

test('any text survives a link, short or long', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 300, size: 'max' }), (perm) => {
      expect(fromLink(new URL(linkTo({ perm }), 'http://localhost/').hash).state.perm).toBe(perm);
    }),
  );
});

test.each([{ network: 'omega', perm: '1,0,2,3', flow: 'across' }, LARGE])(
  'a link cut anywhere in its state is refused (%#)',
  (changes) => {
    const link = linkTo(changes);
    for (let length = link.indexOf('?') + 2; length < link.length; length++) {
      expect(() => fromLink(link.slice(0, length))).toThrow(BitloomError);
    }
  },
);

test('a compressed link with a changed character is refused, or means the same', () => {
  const link = linkTo(LARGE);
  for (let index = link.indexOf('=') + 1; index < link.length; index++) {
    const damaged = link.slice(0, index) + (link[index] === 'A' ? 'B' : 'A') + link.slice(index + 1);
    let outcome = LARGE.perm;
    try {
      outcome = fromLink(damaged).state.perm;
    } catch (error) {
      expect(error).toBeInstanceOf(BitloomError);
    }
    expect(outcome).toBe(LARGE.perm);
  }
});

test.each([
  ['#/networks?v=3&end', /newer Bitloom/],
  ['#/networks?netwrok=omega', /unknown setting, “netwrok”/],
  ['#/networks?subword=3', /“3” is not a value for “subword” \(it can be 1, 2, 4/],
  ['#/networks?step=two', /“two” is not a value for “step”/],
  ['#/networks?seed=-1', /not a value for “seed”/],
  [`#/networks?z=${gzipSync(Buffer.alloc(50_000_000)).toString('base64url')}`, /limit of 4 MB/],
])('bad link %# is refused with its reason', (link, message) => {
  expect(() => fromLink(link)).toThrow(message);
});

test.each([{ perm: '1,0' }, LARGE])('a link keeps its step, and is refused if it is cut (%#)', (changes) => {
  const link = toLink({ page, state: stateWith(changes) }, 12);
  expect(fromLink(link)).toMatchObject({ state: changes, step: 12 });
  for (let length = link.indexOf('?') + 2; length < link.length; length++)
    expect(() => fromLink(link.slice(0, length))).toThrow(BitloomError);
});

test('no page has a field with a name that links reserve', () => {
  const fields = PAGES.flatMap(({ defaults }) => Object.keys(defaults));
  expect(fields.filter((field) => ['v', 'z', 'end', 'step'].includes(field))).toEqual([]);
});

const SLIDE = { page: 'networks', state: {}, step: 0, caption: '', isStepped: true };

test.each([
  [{ slides: new Array(201).fill(SLIDE) }, 'is too large: “slides” has 201 items, and the limit is 200.'],
  [{ title: 'x'.repeat(201) }, '“title” has 201 characters, and the limit is 200.'],
  [{ title: { a: 1 } }, '“{"a":1}” is not a value for “title”.'],
  [{ slides: [{ ...SLIDE, step: undefined }] }, 'it lacks “slides.0.step”.'],
  [{ slides: [{ ...SLIDE, colour: 1 }] }, 'an unknown setting, “slides.0.colour”.'],
])('bad deck %# is refused in words', (state, message) => {
  const json = JSON.stringify({ format: 'bitloom', version: 1, page: 'slides', state });
  expect(() => restoreJson(json, 'The deck')).toThrow(message);
});

test.each(PAGES.filter(canBeShown))('a slide can hold every field of $id', ({ id, defaults }) => {
  const state = { slides: [{ ...SLIDE, page: id, state: defaults }] };
  const json = JSON.stringify({ format: 'bitloom', version: 1, page: 'slides', state });
  expect(restoreJson(json, 'The deck').state).toMatchObject(state);
});
