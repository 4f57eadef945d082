import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PAGES } from '../../src/app/pages.ts';
import { fromLink, toLink } from '../../src/app/saving/links.ts';
import { BitloomError } from '../../src/engine/index.ts';

const [page] = PAGES;
const stateWith = (changes) => ({ ...page.defaults, ...changes });
const linkTo = (changes) => toLink({ page, state: stateWith(changes) });
const LARGE = { perm: [...Array(256).keys()].reverse().join() };

test('simple state is readable, and can be typed', () => {
  expect(linkTo({ network: 'omega', perm: '1,0' })).toBe('#/networks?v=1&network=omega&perm=1,0&end');
  expect(fromLink('#/networks?network=omega&perm=1,0&subword=4').state).toEqual(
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
  ['#/networks?v=2&end', /newer Bitloom/],
  ['#/networks?netwrok=omega', /unknown setting, “netwrok”/],
  ['#/networks?subword=3', /“3” is not a value for “subword” \(it can be 1, 2, 4/],
  ['#/networks?seed=-1', /not a value for “seed”/],
  [`#/networks?z=${gzipSync(Buffer.alloc(50_000_000)).toString('base64url')}`, /limit of 4 MB/],
])('bad link %# is refused with its reason', (link, message) => {
  expect(() => fromLink(link)).toThrow(message);
});
