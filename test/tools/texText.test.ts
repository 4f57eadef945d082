import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, onTestFinished, test } from 'vitest';
import { CODE_POINT, texText } from '../../src/drawing/texText.ts';
import { toTikz } from '../../src/drawing/toTikz.ts';
import { lacks } from '../support/tools.js';

const between = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index));
const OURS = new Set(
  globSync('src/**/*.{ts,tsx}').flatMap((file) => readFileSync(file, 'utf8').match(/[^\n -~]/gu) ?? []),
);
const USERS = [...between(0x20, 0x7e), ...between(0x3b1, 0x3c9), ...'ÀÉÑÖÜßçøåłőžğıệ€£°©™⅓₂⁻⊕≈ﬁ'];

test('every character in the source, and those common in users’ text, has a glyph', () => {
  const unknown = [...OURS, ...USERS].filter((character) => texText(character).includes(CODE_POINT));
  expect(unknown).toEqual([]);
});

test.skipIf(lacks('pdflatex'))('they compile in each font, and none is dropped', { timeout: 120_000 }, () => {
  const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const lines = [...OURS, ...USERS, ...between(0xa0, 0x17f), ...'字😀Ж'].join('').match(/.{1,50}/gsu);
  const shapes = lines
    .flatMap((text) => [{ text }, { text, isBold: true }, { text, isMono: true }])
    .map((label, row) => ({
      kind: 'label',
      at: { x: 500, y: 20 + 26 * row },
      size: 20,
      fill: 'ink',
      ...label,
    }));
  const image = { title: lines.join(''), width: 1000, height: 26 * shapes.length + 20, shapes };
  writeFileSync(
    join(folder, 'figure.tex'),
    toTikz(image, () => '#000'),
  );
  const { stdout } = spawnSync('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', 'figure.tex'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stdout.slice(-1000)).toContain('Output written on figure.pdf (1 page');
  expect(readFileSync(join(folder, 'figure.log'), 'utf8')).not.toContain('Missing character');
});
