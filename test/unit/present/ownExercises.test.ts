import { describe, expect, test } from 'vitest';
import { writeAnswers } from '../../../src/engine/exercises/files.ts';
import { exercisesIn } from '../../../src/engine/exercises/ids.ts';
import { markAnswer } from '../../../src/engine/exercises/marking.ts';
import { checkedCopy, ownExercise, studentsAssignment } from '../../../src/engine/exercises/own/own.ts';
import { graderFor, marksAsCsv } from '../../../src/engine/index.ts';
import { WORD_OPERATIONS } from '../../../src/engine/lanes/operations.ts';
import { TOPOLOGY_IDS } from '../../../src/engine/networks/options.ts';
import { imageOf } from '../../../src/figures/picture.ts';
import { exercisePicture } from '../../../src/pages/exercises/picture.ts';
import { draftFrom } from '../../../src/present/exercises/drafts.ts';
import { exerciseView } from '../../../src/present/exercises/view.ts';
import { DEFAULT_FORMATS } from '../../../src/present/formats/setup.ts';
import { DEFAULT_LANES } from '../../../src/present/lanes/setup.ts';
import { DEFAULT_SETUP } from '../../../src/present/networks/setup.ts';
import { count } from '../../support/reference.ts';
import { bestSplits, omegaLinks, requestsIn } from '../../support/student.ts';

const handedOut = (own) => {
  const { value, problems } = checkedCopy({ prompt: 'Do it.', ...own });
  expect(problems).toEqual([]);
  return value;
};
const mark = (own, answer, variant) => markAnswer(ownExercise(handedOut(own), variant), answer);
const problemOf = (own) => checkedCopy({ prompt: 'Do it.', ...own }).problems[0];
const fromStepper = (isa, source, inputs = '') => draftFrom('stepper', { isa, source, inputs }).value;

/** It is drawn blank and solved, and its own answer is right for the teacher and for another student. */
function expectWorks(draft) {
  const own = handedOut(draft);
  for (const variant of [undefined, 7]) {
    const answer = draft.task === 'program' ? draft.solution : ownExercise(own, variant).solution;
    const [blank, solved] = ['', answer].map((typed) => exerciseView({ own, variant }, typed, true));
    expect(solved.marking.verdict).toBe('right');
    for (const { figure } of [blank, solved])
      expect(JSON.stringify(imageOf(exercisePicture(figure), 99))).not.toMatch(/null/);
  }
}

describe('networks', () => {
  const omega = { network: 'omega', ports: '8' };

  test('exactly the settings that an independent model of omega delivers are right', () => {
    const exercise = ownExercise({ ...omega, ports: '4', task: 'switches', requests: '0->3, 1->0, 3->2' });
    for (const setting of count(16)) {
      const digits = setting.toString(2).padStart(4, '0');
      const reached = (source) =>
        [0, 1].reduce((link, stage) => {
          const shuffled = ((link << 1) | (link >> 1)) & 3;
          return shuffled ^ Number(digits[2 * stage + (shuffled >> 1)]);
        }, source);
      const isRight = reached(0) === 3 && reached(1) === 0 && reached(3) === 2;
      expect(markAnswer(exercise, digits).verdict).toBe(isRight ? 'right' : 'wrong');
    }
  });

  test('a switch that is left unset stops the message that needs it', () => {
    const own = { ...omega, task: 'switches', requests: '0->0' };
    expect(mark(own, '0??? 0??? 0???').verdict).toBe('right');
    expect(mark(own, '0??? ???? 0???').sentence).toBe(
      '0→0 gets no further than switch 0 of stage 2, which is not set.',
    );
  });

  test.each([undefined, 1, 2, 3])(
    'the conflicts and passes of variant %s are those of the tag rule',
    (variant) => {
      const own = { ...omega, vary: 'yes', requests: '0->6, 4->7, 3->4, 1->0, 5->1' };
      const finding = ownExercise({ ...own, task: 'conflicts' }, variant);
      const requests = requestsIn(finding);
      const links = requests.map((ends) => omegaLinks(ends, 8));
      const places = links.flatMap((one, at) =>
        links.slice(at + 1).flatMap((other) => {
          const stage = one.findIndex((link, boundary) => link === other[boundary]);
          return stage < 0 ? [] : `stage ${stage + 1} switch ${one[stage] >> 1}`;
        }),
      );
      expect(markAnswer(finding, places.join('; ')).verdict).toBe('right');
      expect(markAnswer(finding, places.slice(1).join('; ')).sentence).toMatch(/^A conflict is missing/);
      expect(markAnswer(finding, 'none').verdict).toBe('wrong');
      const splitting = ownExercise({ ...own, task: 'passes' }, variant);
      for (const split of bestSplits(requests, 8)) {
        const passes = [0, 1].map((pass) =>
          requests.flatMap(([source], at) => (split[at] === pass ? source : [])).join(' '),
        );
        expect(markAnswer(splitting, passes.join(' | ')).verdict).toBe('right');
      }
    },
  );

  test.each(TOPOLOGY_IDS)('any state of %s makes an exercise', (network) => {
    for (const perm of ['3,1,0,2,6,7,5,4', '0->5, 2->1', '1->2, 1->3, 4->7'])
      for (const drawing of ['textbook', 'register'])
        expectWorks({
          ...draftFrom('networks', { ...DEFAULT_SETUP, network, perm, drawing }).value,
          vary: 'yes',
        });
  });

  test.each([
    { network: 'waksman', perm: '4,0,3,1,2' },
    { network: 'omega', radix: 3, ports: 9, perm: '0->1, 3->2, 6->0' },
    { network: 'clos', middleSwitches: 5, switchInputs: 3, ports: 9, perm: '0->4, 1->5, 8->3' },
    { mode: 'mask', op: 'bex-rot' },
  ])('%j makes an exercise', (setup) =>
    expectWorks(draftFrom('networks', { ...DEFAULT_SETUP, ...setup }).value),
  );

  test('the output of a network, and of pex', () => {
    expect(
      mark({ task: 'output', ports: '4', requests: '0->3, 1->0, 2->1, 3->2', value: '0b0011' }, '1001')
        .verdict,
    ).toBe('right');
    const pex = draftFrom('networks', { ...DEFAULT_SETUP, mode: 'mask', mask: '11110000' }).value;
    expect(['0x0B', '0000 1011', '11', '0x04'].map((answer) => mark(pex, answer).verdict)).toEqual([
      'right',
      'right',
      'right',
      'wrong',
    ]);
  });
});

describe('lanes and formats', () => {
  test('saturating bytes are marked against plain arithmetic', () => {
    const own = { task: 'lanes', a: '0xC8640A05', b: '0x64640102', overflow: 'saturate' };
    expect(['255 200 11 7', '0xFFC80B07'].map((answer) => mark(own, answer).verdict)).toEqual([
      'right',
      'right',
    ]);
    expect(mark(own, '44 200 11 7').sentence).toMatch(/^Lane 3: 200 \+ 100 = 300.* You have 44\.$/);
  });

  test.each(WORD_OPERATIONS)('%s makes an exercise', (job) =>
    expectWorks({ ...draftFrom('lanes', { ...DEFAULT_LANES, job }).value, vary: 'yes' }),
  );

  test('RGB565 is packed and unpacked', () => {
    const own = { format: 'r:5 g:6 b:5', values: 'r = 29, g = 38, b = 6' };
    const word = (29 << 11) | (38 << 5) | 6;
    expect(mark({ ...own, task: 'pack' }, `0x${word.toString(16)}`).verdict).toBe('right');
    expect(mark({ ...own, task: 'pack', packed: 'bytes' }, 'EC C6').sentence).toMatch(/wrong way round/);
    expect(mark({ ...own, task: 'unpack' }, 'b = 6, r = 29, g = 38').verdict).toBe('right');
  });

  test.each([
    'struct s { unsigned a:3; int b:7; float c; unsigned char d; };',
    'imm[11:5]:s12 rs2:5 rs1:5 f:3 imm[4:0] op:7',
    'a:3 b:s4',
  ])('%s makes exercises', (format) => {
    for (const view of ['pack', 'unpack'])
      expectWorks({
        ...draftFrom('formats', { ...DEFAULT_FORMATS, format, view, values: '' }).value,
        vary: 'yes',
      });
  });
});

describe('programs', () => {
  const lowestOff = fromStepper('c', 'uint32_t clear(uint32_t x) { return x & (x - 1); }', 'x = 12');
  const body = (code) => `uint32_t clear(uint32_t x) { ${code} }`;

  test('the students’ copy has no solution, even from the fields of another task', () => {
    expect(JSON.stringify(handedOut(lowestOff))).not.toContain('x - 1');
    expect(lowestOff).toMatchObject({ allowed: '& -', budget: '2', free: 'x', outputs: 'result' });
  });

  test('any right answer counts, and the rules are kept', () => {
    const open = { ...lowestOff, allowed: '', budget: '3' };
    expect(mark(open, body('return x ^ (x & -x);')).sentence).toBe(
      'It is right for every input, with 3 operations.',
    );
    expect(mark(lowestOff, body('return x - (x & -x);')).sentence).toMatch(
      /has 3 operations, and the budget is 2/,
    );
    expect(mark(lowestOff, body('return x ^ (x & -x);')).sentence).toMatch(/uses “\^”, which is not allowed/);
    expect(mark(open, body('for (;;) {}')).verdict).toBe('endless');
    expect(mark(open, body('return x +;')).verdict).toBe('unreadable');
  });

  test('an answer that is wrong for one input in 2^32 gets that input', () => {
    const { sentence } = mark(
      { ...lowestOff, allowed: '', budget: '' },
      body('return x == 0x13572468 ? 0 : x & (x - 1);'),
    );
    expect(sentence).toBe('With x = 0x13572468, the result is 0x00000000, and should be 0x13572460.');
  });

  test.each([
    [
      'x86-64',
      'f:\n lea eax, [rdi-1]\n and eax, edi\n ret',
      'edi = 12',
      'blsr eax, edi\nret',
      'mov eax, edi\nret',
    ],
    ['aarch64', 'f:\n rev w0, w0\n ret', 'w0 = 1', 'rev16 w0, w0\nror w0, w0, #16\nret', 'rbit w0, w0\nret'],
    ['riscv', 'f:\n add a0, a0, a0\n ret', 'a0 = 5', 'slli a0, a0, 1\nret', 'addw a0, a0, a0\nret'],
    [
      'perm',
      '.width 8\nrotl r2, r1, 4',
      'r1 = abcdefgh',
      'shl r3, r1, 4\nshr r2, r1, 4\nor r2, r2, r3',
      'shl r2, r1, 4',
    ],
    [
      'c',
      'void f(uint8_t *p) { for (int i = 0; i < 4; i++) p[i] = ~p[i]; }',
      'p = u8[]: 1 2 3 4',
      'void f(uint8_t *p) { for (int i = 4; i--;) p[i] = 255 - p[i]; }',
      'void f(uint8_t *p) { for (int i = 0; i < 3; i++) p[i] = ~p[i]; }',
    ],
  ])(
    'in %s, another right program passes and a wrong one gets a counter-example',
    (isa, source, inputs, right, wrong) => {
      const own = { ...fromStepper(isa, source, inputs), allowed: '', budget: '' };
      expectWorks(own);
      expectWorks({ ...own, task: 'predict', vary: 'yes' });
      expect(mark(own, right).verdict).toBe('right');
      expect(mark(own, wrong).sentence).toMatch(/^With .* should be 0x/);
    },
  );

  test('a function that is called counts, and one that is not does not', () => {
    const [helper, open] = ['uint32_t less(uint32_t x) { return x - 1; }\n', { ...lowestOff, allowed: '' }];
    expect(mark(open, helper + lowestOff.solution).verdict).toBe('right');
    expect(mark(open, helper + body('return x & less(x);')).sentence).toMatch(/has 3 operations/);
  });

  test('a return is always allowed, and is not counted', () => {
    const own = { ...fromStepper('riscv', 'srli a0, a0, 4', 'a0 = 5'), allowed: 'srli', budget: '1' };
    expect(mark(own, 'srli a0, a0, 4\nret').verdict).toBe('right');
  });

  test('letters are predicted in letters', () => {
    const own = { ...fromStepper('perm', '.width 8\nshl r2, r1, 3', 'r1 = abcdefgh'), task: 'predict' };
    expect(['defgh000', '000abcde'].map((answer) => mark(own, answer).verdict)).toEqual(['right', 'wrong']);
  });

  test.each([
    [{ budget: '1' }, 'solution', /Your own solution would be marked wrong.*budget is 1/],
    [{ allowed: '&' }, 'solution', /“-”, which is not allowed/],
    [{ solution: body('while (x) {} return 0;') }, 'solution', /fails on its own inputs/],
    [{ starter: lowestOff.solution }, 'starter', /already a right answer/],
    [{ outputs: 'y' }, 'outputs', /has no “y”/],
    [{ prompt: '' }, 'prompt', /Say what/],
  ])('%j cannot be handed out', (changes, field, message) => {
    expect(problemOf({ ...lowestOff, ...changes })).toMatchObject({
      field,
      message: expect.stringMatching(message),
    });
  });
});

describe('marking a class', () => {
  const own = [{ task: 'pack', vary: 'yes', format: 'a:9 b:7', values: 'a = 1, b = 2' }];
  const assignment = { title: 'Week 1', seed: 5, items: 'own-1,mask-1', own, points: '3,2' };
  const answerOf = (name) => {
    const [a, b] = ownExercise(own[0], exercisesIn(assignment, name)[0].variant)
      .question.match(/\d+/g)
      .map(Number);
    return `0x${((a << 7) | b).toString(16)}`;
  };
  const grade = (name, answer, given = studentsAssignment(assignment)) =>
    graderFor(assignment)('file', () => writeAnswers({ assignment: given, name, answers: [answer, ''] }));

  test('each student has their own numbers, however the name is spelled, and points are added up', () => {
    expect(grade('Zoë Adams', answerOf('adams, zoe'))).toMatchObject({ score: 3, total: 5 });
    expect(grade('Bo Li', answerOf('Zoë Adams')).score).toBe(0);
    expect(marksAsCsv([grade('Bo Li', answerOf('Bo Li'))])).toContain('file,Bo Li,3,5,3,0,');
  });

  test('a file cannot bring its own exercise, but a corrected prompt costs nothing', () => {
    const withOwn = (changes) => ({ ...assignment, own: [{ ...own[0], ...changes }] });
    expect(grade('Bo', '0x82', withOwn({ vary: 'no' })).problems[0]).toMatch(/exercise 1 differs/);
    expect(grade('Bo', answerOf('Bo'), withOwn({ prompt: 'Pakc it' })).score).toBe(3);
  });
});

test('digits that could be decimal or hex are not guessed at', () => {
  const own = { task: 'pack', format: 'a:4 b:4', values: 'a=1 b=2' };
  expect(['18', '12', '0x12', '00010010'].map((answer) => mark(own, answer).verdict)).toEqual([
    'unreadable',
    'unreadable',
    'right',
    'right',
  ]);
});
