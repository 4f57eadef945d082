import { expect, test } from 'vitest';
import { memoizeLastWork } from '../../../src/engine/cache.ts';
import { defaults as DEFAULT_COMPILER } from '../../../src/pages/compiler/saved.ts';
import { DEFAULT_FORMATS } from '../../../src/present/formats/setup.ts';
import { DEFAULT_LANES } from '../../../src/present/lanes/setup.ts';
import { DEFAULT_MEDIA } from '../../../src/present/media/setup.ts';
import { DEFAULT_SETUP } from '../../../src/present/networks/setup.ts';
import { DEFAULT_OPERATORS } from '../../../src/present/operators/setup.ts';
import { DEFAULT_PACKING } from '../../../src/present/packing/setup.ts';
import { DEFAULT_RUN } from '../../../src/present/stepper/setup.ts';
import { DEFAULT_VECTORISER } from '../../../src/present/vectoriser/setup.ts';
import { workerApi } from '../../../src/worker/subjects.ts';
import { inTurns } from '../../../src/worker/turns.ts';

const REQUEST = { step: 1, shownAs: 'hex', lane: 8, breakpoints: [] };

async function outcomeOf(subject, job, setup) {
  for (;;) {
    const answer = structuredClone(await workerApi.run(subject, job, [setup, REQUEST]));
    if (answer.isDone !== false) return answer.isDone ? answer.value : answer;
  }
}

test.each([
  ['networks', 'viewNetwork', DEFAULT_SETUP, 'perm'],
  ['compiler', 'viewCompiler', DEFAULT_COMPILER, 'perm'],
  ['stepper', 'viewRun', DEFAULT_RUN, 'source'],
  ['formats', 'formatsView', DEFAULT_FORMATS, 'format'],
  ['lanes', 'wordView', DEFAULT_LANES, 'a'],
  ['operators', 'catalogueEntryView', { ...DEFAULT_OPERATORS, unit: 'khan-adder' }, 'a'],
  ['packing', 'packingTurn', { ...DEFAULT_PACKING, panel: 'gating' }, 'boundaries'],
  ['media', 'mediaTurn', { ...DEFAULT_MEDIA, panel: 'fraction' }, 'pixels'],
  ['vectoriser', 'vectoriserTurn', DEFAULT_VECTORISER, 'source'],
])('the view of %s is plain data, and a mistake names its field', async (subject, job, setup, field) => {
  const good = await outcomeOf(subject, job, setup);
  expect(good).toMatchObject({ ok: true, problems: [] });
  const bad = await outcomeOf(subject, job, { ...setup, [field]: '?!' });
  expect(bad).toMatchObject({ ok: false, problems: [{ field, message: expect.stringMatching(/\w/) }] });
});

test('turns go on until the work is done, or until the page says no', async () => {
  async function countTo(end, stop) {
    const seen = [];
    const ask = async () => ({ value: seen.length + 1, isDone: seen.length + 1 === end });
    await inTurns(ask, (value) => seen.push(value) < stop);
    return seen;
  }
  expect(await countTo(3, 9)).toEqual([1, 2, 3]);
  expect(await countTo(9, 2)).toEqual([1, 2]);
});

test('shared work goes on from where it was dropped, and repeats its error', () => {
  const start = memoizeLastWork(function* (end) {
    yield 1;
    yield 2;
    if (end === 'badly') throw new Error('ends badly');
    return end;
  });
  expect(
    [start('well').next(), start('well').next(), start('well').next()].map(({ value }) => value),
  ).toEqual([1, 2, 'well']);
  expect(start('well').next()).toEqual({ value: 'well', done: true });
  for (const work of [start('badly'), start('badly')]) expect(() => [...work]).toThrow('ends badly');
});
