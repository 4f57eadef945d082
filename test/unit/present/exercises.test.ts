import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readBits } from '../../../src/engine/exercises/bitAnswers.ts';
import { exerciseFor } from '../../../src/engine/exercises/exercises.ts';
import { KINDS, LEVELS } from '../../../src/engine/exercises/ids.ts';
import { markAnswer } from '../../../src/engine/exercises/marking.ts';
import { exerciseView } from '../../../src/present/exercises/view.ts';
import pinned from '../../fixtures/format-1/exercises.json';
import laterPinned from '../../fixtures/format-2/exercises.json';
import { count } from '../../support/reference.ts';
import { conflictsIn, solve } from '../../support/student.ts';

const inspectFully = (value) => inspect(value, { depth: null, maxArrayLength: null });
const viewOf = (id) => exerciseView(id, '', false);
const verdictOn = (id, answer) => markAnswer(exerciseFor(id), answer).verdict;
const idsOf = (kind, level, seeds = 25) => count(seeds).map((seed) => ({ kind, level, seed }));

describe.each(KINDS.flatMap((kind) => LEVELS.map((level) => [kind, level])))(
  '%s, level %i',
  (kind, level) => {
    test('the key’s answer is right, and so is an independent solver’s', () => {
      for (const id of idsOf(kind, level)) {
        const view = viewOf(id);
        expect([verdictOn(id, view.solution), verdictOn(id, solve(kind, view))], view.question).toEqual([
          'right',
          'right',
        ]);
      }
    });

    test('seeds give different exercises', () => {
      const seen = new Set(idsOf(kind, level).map((id) => inspectFully(viewOf(id))));
      expect(seen.size).toBeGreaterThan(7);
    });

    test('no text makes marking or drawing throw', () => {
      const id = { kind, level, seed: 1 };
      const texts = fc.oneof(
        fc.string({ unit: 'binary' }),
        fc.string({ unit: fc.constantFrom(...'013 ,-r|:M\n') }),
      );
      fc.assert(
        fc.property(texts, (text) => {
          expect(exerciseView(id, text, true).marking.sentence).toMatch(/\w/);
        }),
        { numRuns: 40 },
      );
    });
  },
);

test('a seed gives the exercise that it always gave', () => {
  for (const { id, question, answer } of [...pinned, ...laterPinned]) {
    expect(viewOf(id).question).toBe(question);
    expect(verdictOn(id, answer)).toBe('right');
  }
});

test('no two kinds, levels or seeds share a stream of random numbers', () => {
  // The stream's seed is 64 × seed + 4 × the kind's place + level.
  expect(4 * (KINDS.length - 1) + Math.max(...LEVELS)).toBeLessThan(64);
  expect(KINDS.slice(0, 9).join(' ')).toBe('switches conflict predict mask program product pack passes clos');
});

test('a switch is right exactly when two paths clash there', () => {
  for (const level of LEVELS) {
    for (const id of idsOf('conflict', level, 10)) {
      const [stages, switches] = level === 3 ? [4, 8] : [3, 4];
      const places = count(stages).flatMap((stage) =>
        count(switches).map((index) => `stage ${stage + 1}, switch ${index}`),
      );
      const exercise = exerciseFor(id);
      expect(places.filter((place) => markAnswer(exercise, place).verdict === 'right').sort()).toEqual(
        conflictsIn(viewOf(id)).sort(),
      );
    }
  }
});

test.each([
  ['switches', 2],
  ['switches', 3],
  ['predict', 1],
  ['predict', 3],
  ['mask', 1],
  ['mask', 2],
])('one wrong bit in %s, level %i, gets a counter-example on the picture', (kind, level) => {
  for (const id of idsOf(kind, level, 10)) {
    const spoilt = solve(kind, viewOf(id)).replace(/[01]/, (digit) => String(1 - Number(digit)));
    const { marking, figure } = exerciseView(id, spoilt, true);
    expect(marking.verdict).toBe('wrong');
    expect(figure.stray ?? figure.rows.find(({ marked }) => marked !== undefined).marked).toBeTypeOf(
      'number',
    );
  }
});

test('a register may be answered in decimal, a number for each lane', () => {
  expect(readBits('182', 8, 1)).toBe(0b10110110n);
  expect(readBits('-3, 10', 16, 2)).toBe(0xfd0an);
  expect(readBits('00000010', 8, 1)).toBe(2n);
  expect(() => readBits('256', 8, 1)).toThrow(/255/);
});

describe('a program', () => {
  const id = { kind: 'program', level: 1, seed: 1 };
  const right = solve('program', viewOf(id));

  test.each([
    ['over its budget', `${right}\nnop\nnop`, 'wrong', /8 instructions/],
    ['that moves the wrong bits', 'rotl r1, r1, 1', 'wrong', /\w/],
    ['that never ends', 'again: jmp again', 'endless', /\w/],
    ['with a mistyped instruction', 'nop\ngrq r1, r1, r2', 'unreadable', /Did you mean/],
    ['past the length limit', 'nop\n'.repeat(600), 'unreadable', /2,000 characters/],
    ['of spaces', ' \n', 'blank', /no answer/],
  ])('%s is not right', (_, answer, verdict, sentence) => {
    expect(markAnswer(exerciseFor(id), answer)).toMatchObject({
      verdict,
      sentence: expect.stringMatching(sentence),
    });
  });

  test('that is wrong for one input alone is caught', () => {
    const anyOrder = { kind: 'program', level: 3, seed: 1 };
    const answer = `${viewOf(anyOrder).solution}\nli r2, 0xA5\nbne r1, r2, done\nnot r1, r1\ndone:`;
    expect(verdictOn(anyOrder, answer)).toBe('wrong');
    expect(verdictOn(anyOrder, answer.replace('not r1, r1', 'nop'))).toBe('right');
  });

  test('has its mistake placed', () => {
    expect(markAnswer(exerciseFor(id), 'nop\ngrq r1, r1, r2').place).toMatchObject({ line: 2, column: 1 });
  });
});
