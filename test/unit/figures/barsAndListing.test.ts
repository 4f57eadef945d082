import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { BarList } from '../../../src/figures/bars/BarList.tsx';
import { barsKind } from '../../../src/figures/bars/bars.ts';
import { Listing } from '../../../src/figures/listing/Listing.tsx';
import { listingKind } from '../../../src/figures/listing/listing.ts';
import { momentAt } from '../../../src/figures/picture.ts';
import { AREA } from '../../support/figures.ts';

const barsOf = (values) => values.map((value) => ({ name: `bar ${value}`, value, text: 'cycles' }));
const drawn = (kind, frame, area) =>
  kind.draw({ title: 'Title', frames: [frame] }, { ...AREA, ...area }).still(momentAt(0));
const html = (component, props) => renderToStaticMarkup(createElement(component, props));

test('bars are in proportion to their values, drawn or as text', () => {
  const bars = barsOf([8, 2, 0]);
  const boxes = drawn(barsKind, bars)
    .filter(({ kind }) => kind === 'box')
    .map(({ width }) => width);
  const marks = Array.from(html(BarList, { bars }).matchAll(/width:([\d.]+)%/g), ([, width]) =>
    Number(width),
  );
  for (const widths of [boxes, marks])
    expect(widths.map((width) => width / widths[0])).toEqual([1, expect.closeTo(0.25), 0]);
});

test('bars that are all zero have no length', () => {
  expect(html(BarList, { bars: barsOf([0]) })).toContain('width:0%');
});

test('a listing marks the same line, drawn or as text, and its text stays text', () => {
  const frame = { lines: ['nop', 'a <b> c', 'nop'], marked: [1] };
  expect(
    drawn(listingKind, frame)
      .filter(({ isBold, isMono }) => isBold && isMono)
      .map(({ text }) => text),
  ).toEqual(['a <b> c']);
  expect(html(Listing, { ...frame, canPress: () => false })).toMatch(
    /aria-current="true"><span[^>]*>2<\/span><code>a &lt;b&gt; c/,
  );
});

test('a listing that does not fit follows its marked line, and says what it shows', () => {
  const lines = Array.from({ length: 200 }, (_, line) => `line ${line + 1}`);
  const texts = drawn(listingKind, { lines, marked: [149] }, { width: 90, height: 200 }).map(
    ({ text }) => text,
  );
  expect(texts).toContain('line 150');
  expect(texts.at(-1)).toMatch(/^Lines 14\d to 15\d of 200$/);
});
