import { describe, expect, test } from 'vitest';
import { toEnd } from '../../../src/engine/turns.ts';
import { programFor } from '../../../src/engine/vectoriser/running.ts';
import { DEFAULT_MEDIA } from '../../../src/present/media/setup.ts';
import { mediaView } from '../../../src/present/media/view.ts';
import { DEFAULT_PACKING } from '../../../src/present/packing/setup.ts';
import { packingView } from '../../../src/present/packing/view.ts';
import { DEFAULT_VECTORISER, withTarget } from '../../../src/present/vectoriser/setup.ts';
import { vectoriserView } from '../../../src/present/vectoriser/view.ts';

const packing = (panel, edit) => packingView({ ...DEFAULT_PACKING, panel, ...edit });
const media = (edit) => mediaView({ ...DEFAULT_MEDIA, ...edit });
const vectoriser = (edit) => vectoriserView({ ...DEFAULT_VECTORISER, ...edit });
const figureOf = (work) => toEnd(work).value.figure;
const lastSentence = (work) => figureOf(work).steps.at(-1).sentence;

/** One instruction, and then four for each trip. */
const loop = (trips) => ({
  source: 'mov r0, #0\nnext: ldr r1, [r2]\nadd r0, r0, #1\ncmp r0, r3\nblt next',
  inputs: `r3 = ${trips}`,
});
const SUM = 'mov sum, #0\nmov i, #1\nnext: add sum, sum, i\nadd i, i, #1\ncmp i, #100\nble next';
const nested = (depth) => (depth === 0 ? 'v2' : `v1 * (${nested(depth - 1)})`);
const WORDS = '-32768..32767';

describe('a picture of a part says so', () => {
  test('an allocated loop ends on its true result', () => {
    const { steps, panels } = figureOf(packing('allocation', { code: SUM }));
    expect(steps.at(-2).sentence).toContain('first 400 of 402 instructions');
    expect(steps.at(-1).sentence).toContain('sum = 5050');
    const ending = panels[1][0].rows.map(({ frames }) => frames[steps.length - 1].lanes[0].text);
    expect(ending.sort()).toEqual(['i = 101', 'sum = 5050']);
  });

  test.each([
    ['packing', loop(100), /the first 60 of \d+ cycles/],
    ['gating', loop(100), /the first 80 of 201 operations/],
    ['profile', { ...loop(300), operand: 1, chart: 'history' }, /the first 200 of 300/],
    ['layout', { ...loop(100), origin: 'speed', chart: 'code' }, /the first 80 of 100 accesses/],
    ['floats', { floats: '1 × 2\n'.repeat(90) }, /the first 80 of 90 products/],
    ['timeline', { count: 70 }, /the first 60 of 70 packets/],
  ])('%s', (panel, edit, words) => {
    expect(JSON.stringify(figureOf(packing(panel, edit)).panels)).toMatch(words);
  });

  test('a whole picture has no such note', () => {
    expect(JSON.stringify(figureOf(packing('packing', loop(3))))).not.toMatch(/the first|stops at/);
  });

  test('the cache and the vectoriser', () => {
    expect(lastSentence(media({ panel: 'cache', scan: 'search' }))).toContain('after 100 of its 289');
    const source =
      'program p; var a, b, c, d, e: array[1..8] of byte; begin a := b; a := a + b + c + d + e end.';
    expect(lastSentence(vectoriser({ source, view: 'running' }))).toMatch(
      /last of 2 statements. Only 4 of its 5 operands/,
    );
  });
});

test.each([
  ...['profile', 'operations', 'gating', 'boundaries', 'packing'].map((panel, index) => [
    panel,
    () => packing(panel, loop(2000 + index)),
  ]),
  ['layout', () => packing('layout', { ...loop(2100), origin: 'speed' })],
  ['rewriting', () => packing('rewriting', { arm: loop().source, armInputs: 'r3 = 2000', live: 'r0' })],
  ['allocation', () => packing('allocation', { code: SUM.replace('#100', 'n'), codeInputs: 'n = 2000' })],
  ['timeline', () => packing('timeline', { count: 500 })],
  ['keys', () => packing('keys', { count: 501 })],
  [
    'cache',
    () => media({ panel: 'cache', scan: 'program', source: 'l: vld v1, 8, 32\njnz r3, l', inputs: 'r3 = 1' }),
  ],
  ['vectoriser', () => vectoriser({ source: programFor('v1 * v2', 2000, 'byte') })],
])('%s gives its form and its progress before it is done', (_, start) => {
  const work = start();
  for (let turn = 0; turn < 3; turn++) {
    const { done, value } = work.next();
    expect(done).toBe(false);
    expect(value.fields.length).toBeGreaterThan(0);
    expect(value.progress.task).toMatch(/\w/);
  }
});

test.each([
  [50000, '100.0%'],
  [65536, '0.0%'],
])('both views of widths agree on whether %i fits 16 bits', (value, share) => {
  const program = { source: 'mov r1, r0', inputs: `r0 = ${value}` };
  expect(lastSentence(packing('profile', program))).toMatch(
    new RegExp(`^${share} of the 2 operands always fit 16`),
  );
  expect(lastSentence(packing('operations', program))).toContain(` ${share} fit 16`);
});

describe('Rewrite', () => {
  const program = { arm: 'mov r7, r0, lsr #4\nand r8, r7, #15', armInputs: 'r0 = 0xABC' };

  test('can keep every register, and names one that it does not keep', () => {
    expect(lastSentence(packing('rewriting', { ...program, live: 'all' }))).toContain(
      'agree in r7, r0 and r8.',
    );
    expect(lastSentence(packing('rewriting', { ...program, live: 'r8' }))).toContain('other values: r7.');
  });

  test('ends on a value that each of 60 instructions reads twice', () => {
    const arm = `${'orr r0, r0, r0\n'.repeat(60)}mov r1, r2, lsr #28\norr r0, r0, r1, lsl #4`;
    expect(lastSentence(packing('rewriting', { arm, live: 'r0' }))).toContain('No rule fits');
  });
});

describe('the vectoriser', () => {
  test('compiles sixteen nested products, and says where its steps stop', () => {
    const { steps } = figureOf(vectoriser({ source: programFor(nested(16), 21, WORDS) }));
    expect(steps.at(-2).sentence).toContain(`Only the first ${steps.length - 2} steps`);
    expect(steps.at(-1).sentence).toContain('agrees with plain arithmetic');
  });

  test('reads the signs that it prints', () => {
    const codeFor = (expression) =>
      toEnd(vectoriser({ source: programFor(expression, 8, WORDS) })).value.runs[0].run.source;
    expect(codeFor('v1 − v2 −: −3 × v1')).toBe(codeFor('v1 - v2 -: -3 * v1'));
  });

  test('keeps each target’s edits', () => {
    const edited = { ...DEFAULT_VECTORISER, description: 'mine', off: 'PADDUB' };
    const away = withTarget(edited, 'sse');
    expect(away).toMatchObject({ target: 'sse', description: 'usual', off: '' });
    expect(withTarget(withTarget(away, '486'), 'mmx')).toEqual(edited);
  });
});
