import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exerciseFor } from '../../../src/engine/exercises/exercises.ts';
import { parseAnswers, writeAnswers } from '../../../src/engine/exercises/files.ts';
import { exercisesIn, LEVELS } from '../../../src/engine/exercises/ids.ts';
import { markAnswer } from '../../../src/engine/exercises/marking.ts';
import { withNextMiddle, withNextPass } from '../../../src/engine/exercises/requestAnswers.ts';
import { convertAnswer } from '../../../src/engine/exercises/settings.ts';
import { graderFor, marksAsCsv } from '../../../src/engine/index.ts';
import { imageOf } from '../../../src/figures/picture.ts';
import { exercisePicture } from '../../../src/pages/exercises/picture.ts';
import { exerciseView, worksheetView } from '../../../src/present/exercises/view.ts';
import pinned from '../../fixtures/format-1/exercises.json';
import { count } from '../../support/reference.ts';
import {
  bestSplits,
  closAnswers,
  colourings,
  conflictsIn,
  omegaLinks,
  passesText,
  portsIn,
  requestsIn,
  shareLink,
  solve,
} from '../../support/student.ts';

const viewOf = (id, answer = '') => exerciseView(id, answer, answer !== '', 'textbook');
const idsOf = (kind, level, seeds = 6) => count(seeds).map((seed) => ({ kind, level, seed }));
const labelsOn = ({ figure }) =>
  imageOf(exercisePicture(figure), 0).shapes.flatMap((shape) => (shape.kind === 'label' ? shape.text : []));

describe('in the textbook drawing', () => {
  const ids = ['switches', 'conflict'].flatMap((kind) => LEVELS.flatMap((level) => idsOf(kind, level)));

  test('an answer is right as it is typed, and as it is saved', () => {
    for (const id of ids) {
      for (const typed of [viewOf(id).solution, solve(id.kind, viewOf(id))]) {
        expect(viewOf(id, typed).marking.verdict).toBe('right');
        expect(markAnswer(exerciseFor(id), convertAnswer(id, 'textbook', typed)).verdict).toBe('right');
      }
    }
  });

  test('answers that were saved in format 1 are still right', () => {
    for (const { id, answer } of pinned)
      expect(viewOf(id, convertAnswer(id, 'textbook', answer)).marking.verdict).toBe('right');
  });

  test('the conflicts are those of the register drawing', () => {
    for (const id of ids.filter(({ kind }) => kind === 'conflict'))
      expect(conflictsIn(viewOf(id))).toEqual(conflictsIn(exerciseView(id, '', false, 'register')));
  });

  test('nothing speaks of the register drawing', () => {
    for (const id of ids) {
      const { question, form, hints, solution } = viewOf(id);
      const wrong = id.kind === 'switches' ? solution.replaceAll('1', '0') : 'stage 1, switch 0';
      const marks = [solution, wrong].map((answer) => viewOf(id, answer).marking.sentence);
      expect([question, form.label, ...hints, ...marks].join(' ')).not.toMatch(
        /swap|passes|on the right|wire|dcba/,
      );
    }
  });

  test('the columns’ headings are the digits that were typed, even half typed', () => {
    const view = exerciseView({ kind: 'switches', level: 2, seed: 1 }, '1000 0111 1', false, 'textbook');
    expect(labelsOn(view).filter((label) => /^[01]{4}$/.test(label))).toEqual(['1000', '0111', '1000']);
  });

  test.each([
    ['1000 0111 0010', '0001 1110 0100'],
    ['100001110010', '000111100100'],
    ['1000, 01', '0001, 01'],
    ['0x872', '0001 1110 0100'],
    ['1000 0x', '1000 0x'],
  ])('%s is saved as %s', (typed, saved) => {
    expect(convertAnswer({ kind: 'switches', level: 2 }, 'textbook', typed)).toBe(saved);
  });

  test('any text gets the same mark when typed as when saved', () => {
    const id = { kind: 'switches', level: 1, seed: 1 };
    const texts = fc.array(fc.constantFrom('0', '1', '10', ' ', '0x', '0b', '6', '_', '１'), {
      maxLength: 5,
    });
    fc.assert(
      fc.property(texts, (parts) => {
        const typed = parts.join('');
        expect(markAnswer(exerciseFor(id), convertAnswer(id, 'textbook', typed)).verdict).toBe(
          markAnswer(exerciseFor(id, 'textbook'), typed).verdict,
        );
      }),
      { numRuns: 400 },
    );
  });
});

test.each(['textbook', 'register'])('a worksheet in the %s drawing leaves the switches blank', (drawing) => {
  const view = worksheetView({ kind: 'switches', level: 2, seed: 1 }, drawing);
  expect(view.figure.trace.diagram.sections.flatMap(({ setAt }) => setAt)).toEqual(
    new Array(12).fill(Infinity),
  );
  expect(labelsOn(view)).toContain('wanted');
  expect(labelsOn(view).filter((label) => label === '?' || label === '0000')).toEqual([]);
});

describe('passes', () => {
  test.each([1, 2])(
    'at level %i, of all splits into up to three passes, just the best are right',
    (level) => {
      for (const id of idsOf('passes', level, level === 1 ? 6 : 1)) {
        const [exercise, requests] = [exerciseFor(id), requestsIn(viewOf(id))];
        const isRight = (split) =>
          new Set(split).size === 2 &&
          split.every((pass, one) =>
            count(one).every(
              (other) => split[other] !== pass || !shareLink(requests[one], requests[other], 8),
            ),
          );
        const misjudged = colourings(requests.length, 3, () => false).filter(
          (split) =>
            markAnswer(exercise, passesText(requests, split)).verdict !==
            (isRight(split) ? 'right' : 'wrong'),
        );
        expect(misjudged).toEqual([]);
      }
    },
  );

  test('level 3 takes three passes, though no link is wanted more than twice', () => {
    for (const id of idsOf('passes', 3)) {
      const requests = requestsIn(viewOf(id));
      const links = requests.flatMap((request) =>
        omegaLinks(request, 16).map((link, stage) => `${stage} ${link}`),
      );
      expect(Math.max(...links.map((link) => links.filter((other) => other === link).length))).toBe(2);
      expect(Math.max(...bestSplits(requests, 16)[0])).toBe(2);
    }
  });

  test.each(LEVELS)('at level %i, each kind of mistake is shown in the picture', (level) => {
    for (const id of idsOf('passes', level, 3)) {
      const requests = requestsIn(viewOf(id));
      const sources = requests.map(([source]) => source);
      const [together] = viewOf(id, sources.join(' ')).figure.frames;
      expect(shareLink(...together.members.map((at) => requests[at]), portsIn(viewOf(id)))).toBe(true);
      expect(together.trace.diagram.conflicts).not.toEqual([]);
      const [apart] = viewOf(id, sources.join('|')).figure.frames;
      expect([apart.members.length, apart.trace.diagram.conflicts]).toEqual([2, []]);
      expect(viewOf(id, sources.slice(1).join('|')).figure.missing).toEqual([0]);
    }
  });

  test('clicks lead through the passes and back to none, and keep what could be read', () => {
    const form = {
      requests: [
        [1, 4],
        [3, 0],
        [6, 2],
      ],
      offered: 3,
    };
    const answers = ['6 x'];
    for (const _ of count(4)) answers.push(withNextPass(answers.at(-1), 1, form));
    expect(answers.slice(1)).toEqual(['3 6', '6 | 3', '6 | | 3', '6']);
  });
});

describe('Clos calls', () => {
  test.each(LEVELS)('at level %i, a way to connect them is right if no other moves fewer', (level) => {
    for (const id of idsOf('clos', level)) {
      const [exercise, answers] = [exerciseFor(id), closAnswers(viewOf(id))];
      const fewest = Math.min(...answers.map(({ moves }) => moves));
      expect(answers.map(({ text }) => markAnswer(exercise, text).verdict)).toEqual(
        answers.map(({ moves }) => (moves === fewest ? 'right' : 'wrong')),
      );
      if (level === 3) expect(exercise.question).toContain(`at most ${fewest} of`);
    }
  });

  test.each(LEVELS)('at level %i, a change that makes a conflict has its link marked', (level) => {
    for (const id of idsOf('clos', level)) {
      const valid = closAnswers(viewOf(id)).map(({ text }) => text);
      const spoilt = Array.from(valid[0].matchAll(/M0/g), ({ index }) =>
        [...valid[0]].with(index + 1, '1').join(''),
      );
      for (const text of spoilt.filter((own) => !valid.includes(own))) {
        const { marking, figure } = viewOf(id, text);
        const { conflicts, messages } = figure.trace.diagram;
        const [{ stage, link, messages: calls }] = conflicts;
        expect(marking.sentence).toMatch(/both need the link from (I\d to M1|M1 to O\d)/);
        expect(calls.map((call) => messages[call].track[stage + 1])).toEqual(calls.map(() => link));
      }
    }
  });

  test('clicks lead through the middle switches, and never drop a connected call', () => {
    const form = {
      requests: [
        [0, 4],
        [3, 1],
      ],
      middleSwitches: 3,
      given: [1, undefined],
    };
    const clicked = (call, times) => count(times).reduce((answer) => withNextMiddle(answer, call, form), '');
    expect([1, 2, 3].map((times) => clicked(0, times))).toEqual(['0:M2', '0:M0', '']);
    expect([1, 3, 4].map((times) => clicked(1, times))).toEqual(['3:M0', '3:M2', '']);
  });
});

// With seed 1, the requests are 0→2, 3→5, 4→0, 5→4, 6→1, and the calls are 0→1, 1→4, 2→2, 4→0, 5→3.
test.each([
  ['passes', '{0→2, 3->5, 6}; {4, 5}', 'right', /One pass is not enough/],
  ['passes', '| 0 3 6 | | 4 5 |', 'right', /2 passes/],
  ['passes', '0 3 4 | 5 6', 'wrong', /0→2 and 4→0 .* upper output of switch 0 in stage 1/],
  ['passes', '0 3 | 4 5 | 6', 'wrong', /fewer than 3 passes/],
  ['passes', '0 3 6 | 4 5 0', 'unreadable', /named twice/],
  ['passes', '0→3', 'unreadable', /sends to 2/],
  ['passes', '000 011 110 | 100 101', 'right', /2 passes/],
  ['passes', '0 11', 'unreadable', /in decimal/],
  ['passes', '{0 3 6} {4 5}', 'right', /2 passes/],
  ['passes', '(0 3 6) (4 5)', 'unreadable', /between two passes/],
  ['clos', '0→1: m0; 1=1, 2 M1, 4:1 5:M0', 'right', /All 5 calls/],
  ['clos', '0:M0 1:M1', 'wrong', /2→2, 4→0 and 5→3 have no middle switch/],
  ['clos', '0:M2', 'unreadable', /from M0 to M1/],
  ['clos', '0:M0 0:M1', 'unreadable', /named twice/],
  ['clos', '0 1 1 1 0', 'unreadable', /like “0:M1”/],
  ['clos', '3:M0', 'unreadable', /not one of the sources/],
])('the %s answer “%s” is %s', (kind, answer, verdict, sentence) => {
  expect(viewOf({ kind, level: 1, seed: 1 }, answer).marking).toMatchObject({
    verdict,
    sentence: expect.stringMatching(sentence),
  });
});

test('the grader marks passes and calls, whichever drawing a file names', () => {
  const assignment = { title: '', seed: 9, items: 'passes-2,clos-3,passes-1,clos-1' };
  const [passes, calls] = exercisesIn(assignment).map((id) => solve(id.kind, viewOf(id)));
  const text = writeAnswers({ assignment, name: 'A', answers: [passes, calls, '=1', ''], drawing: 'other' });
  expect(parseAnswers(text).drawing).toBeUndefined();
  expect(marksAsCsv([graderFor(assignment)('a.json', () => text)])).toMatch(
    /a\.json,A,2,4,1,1,0,0,"?Exercise 3: /,
  );
});
