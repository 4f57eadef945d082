import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { THEMES } from '../../../src/drawing/themes.ts';
import { toSvg } from '../../../src/drawing/toSvg.ts';

test('exported figures have the page’s colours', () => {
  const [light, dark] = readFileSync('src/app/styles/tokens.css', 'utf8')
    .split('[data-theme="dark"]')
    .map((rules) =>
      Object.fromEntries(
        [...rules.matchAll(/--([\w-]+): (#\w+);/g)].map(([, name, colour]) => [name, colour]),
      ),
    );
  expect({ light, dark }).toMatchObject(THEMES);
});

test('a user’s text stays text in SVG', () => {
  const label = {
    kind: 'label',
    at: { x: 0, y: 0 },
    size: 12,
    fill: 'ink',
    text: '<a href="x">&\u0001',
    marked: 0,
  };
  const svg = toSvg({ title: '</title>', width: 10, height: 10, shapes: [label] }, () => '#000');
  expect(svg).toContain('<title>&lt;/title&gt;</title>');
  expect(svg).toContain('>&lt;</tspan>a href=&quot;x&quot;&gt;&amp;\ufffd</text>');
});
