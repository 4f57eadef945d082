import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAMPLES } from '../../../src/engine/samples/samples.ts';
import { toEnd } from '../../../src/engine/turns.ts';
import { DEFAULT_MEDIA, QUESTIONS, TABLES } from '../../../src/present/media/setup.ts';
import { mediaView } from '../../../src/present/media/view.ts';
import { shapesAt } from '../../support/figures.ts';
import { count } from '../../support/reference.ts';
import { openSession } from '../../support/session.ts';

test.each(SAMPLES.filter(({ isa }) => ['vec2d', 'csi', 'spu', 'tm3270'].includes(isa)))(
  'the first steps of $id can be drawn and traced',
  (sample) => {
    const session = openSession({ isa: sample.isa, ...sample.variants()[0], maxSteps: 10_000 }).value;
    for (const step of count(9)) {
      const { instruction } = session.view({ step, ...sample.display, breakpoints: [] }, () => false);
      expect(instruction.sentence).not.toMatch(/undefined|NaN/);
      expect(
        instruction.wires.filter(({ source, from }) => !instruction.sources[source].cells[from]),
      ).toEqual([]);
      for (const { at } of instruction.results)
        expect(session.trace({ ...at, bit: 0 }, sample.display, () => false).value.sentence).toMatch(
          /^Bit 0/,
        );
    }
  },
);

const anySetup = fc.record({
  ...Object.fromEntries(
    Object.entries(TABLES.choices).map(([name, values]) => [name, fc.constantFrom(...values)]),
  ),
  ...Object.fromEntries(
    Object.entries(TABLES.numbers).map(([name, [, min, max]]) => [name, fc.integer({ min, max })]),
  ),
});

function expectDrawn(setup) {
  const {
    value: { figure },
    problems,
  } = toEnd(mediaView(setup));
  expect(problems).toEqual([]);
  expect(figure.steps.map(({ sentence }) => sentence).join()).not.toMatch(/undefined|NaN|\[object/);
  const last = figure.steps.length - 1;
  expect(JSON.stringify(shapesAt(figure, [0, last >> 1, last]))).not.toMatch(/null|undefined|NaN/);
}

test.each(QUESTIONS.flatMap(({ panels }) => Object.keys(panels)))(
  'the panel %s draws its examples and seeded settings',
  (panel) => {
    const setup = { ...DEFAULT_MEDIA, panel };
    for (const { edit } of toEnd(mediaView(setup)).value.examples) expectDrawn({ ...setup, ...edit });
    fc.assert(
      fc.property(anySetup, (settings) => expectDrawn({ ...setup, ...settings })),
      { numRuns: 8 },
    );
  },
);

test.each([
  [{ panel: 'cache', scan: 'program', source: 'l: jnz vl, l' }, 'source', /one of r0/],
  [
    { panel: 'cache', scan: 'program', source: 'mov r1, 1\nl: jnz r1, l' },
    'source',
    /still running after 200,000/,
  ],
  [{ panel: 'cache', scan: 'program', source: 'mov r1, 1' }, 'source', /never touches memory/],
  [{ panel: 'cache', scan: 'program', inputs: 'q = 1' }, 'inputs', /not a register/],
  [{ panel: 'idct', coefficients: '1 2 40000' }, 'coefficients', /40000/],
  [{ panel: 'fraction', pixels: '1 2 3 4 5 6 7 8 9' }, 'pixels', /only 8/],
])('%j is explained at its field', (edit, field, message) => {
  expect(toEnd(mediaView({ ...DEFAULT_MEDIA, ...edit })).problems[0]).toMatchObject({
    field,
    message: expect.stringMatching(message),
  });
});
