import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_LANES, IDIOM_STUDY_IDS } from '../../../src/present/lanes/setup.ts';
import { idiomStudy } from '../../../src/present/lanes/studies/idioms.ts';
import { triangleStudy } from '../../../src/present/lanes/studies/triangle.ts';
import { sampleView } from '../../../src/present/stepper/library.ts';
import { count } from '../../support/reference.ts';

test('a misprinted listing is shown with how it fails', async () => {
  expect((await sampleView('max2-abs')).variants.map(({ failure }) => failure)).toEqual([
    undefined,
    'rx ends as 5 0 0 0, and should be 5 5 0 -32768.',
  ]);
  expect((await sampleView('max2-loop')).variants[3].failure).toMatch(/^7\d\d bytes of memory end up wrong/);
});

test('the clip test agrees with the definition on seeded triangles', () => {
  const coordinate = fc.oneof(fc.integer({ min: -200, max: 200 }), fc.constantFrom(-101, -100, 100, 101));
  fc.assert(
    fc.property(fc.array(coordinate, { minLength: 9, maxLength: 9 }), (numbers) => {
      const planes = count(3).flatMap((axis) =>
        [-1, 1].map((side) => count(3).map((vertex) => side * numbers[3 * vertex + axis] > 100)),
      );
      const isOut = planes.some((beyond) => beyond.every(Boolean));
      expect(triangleStudy(numbers.join()).figure.verdict).toBe(
        isOut ? 'discard' : planes.flat().some(Boolean) ? 'clip' : 'accept',
      );
    }),
    { numRuns: 60 },
  );
});

test.each(IDIOM_STUDY_IDS)('the trick %s tells each step', (trick) => {
  for (const { sentence } of idiomStudy({ ...DEFAULT_LANES, trick }).program.steps)
    expect(sentence).toMatch(/^(?!.*(undefined|NaN)).+\.$/);
});

test('a clip’s curve has its corner at the bound', () => {
  const { frames, ideal, wrong } = idiomStudy({ ...DEFAULT_LANES, trick: 'clip-high', high: 1000 }).figure;
  expect(frames.at(-1).curve).toEqual([
    [-32768, -32768],
    [1000, 1000],
    [32767, 1000],
  ]);
  expect([ideal, wrong]).toEqual([frames.at(-1).curve, []]);
});
