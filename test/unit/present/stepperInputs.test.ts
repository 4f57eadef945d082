import { expect, test } from 'vitest';
import { ISAS } from '../../../src/engine/dialects/catalogue.ts';
import { isaById } from '../../../src/engine/dialects/instructionSets.ts';
import { lettersNote } from '../../../src/engine/machine/inputText.ts';
import { replacesProgram } from '../../../src/engine/text/replacing.ts';
import { tracedBitIn, tracedText } from '../../../src/pages/stepper/tracedBit.ts';
import { openingSession } from '../../../src/present/stepper/opening.ts';
import { dialectView } from '../../../src/present/stepper/reference.ts';
import { openSession } from '../../support/session.ts';

const DISPLAY = { shownAs: 'unsigned', lane: 64 };
const never = () => false;
const setupOf = (source, inputs = '', isa = 'perm') => ({ isa, source, inputs, maxSteps: 100_000 });

test.each(ISAS.map(({ id }) => dialectView(isaById(id))))(
  '$id takes the inputs that its label shows',
  ({ id, widths, exampleInputs, listing }) => {
    for (const width of widths)
      expect(
        openSession({ ...setupOf(listing ? '' : `.width ${width}`, exampleInputs, id), width }).problems,
      ).toEqual([]);
  },
);

test('a comma ends an entry, but not a list of bytes', () => {
  const session = openSession(setupOf('ld r3, 8\nadd r3, r3, r1', '[8] = 01, 02, r1 = 5,')).value;
  const { registers } = session.view({ ...DISPLAY, step: 2, breakpoints: [] }, never);
  expect(registers.at(-1).lanes[0].text).toBe(String(0x0201 + 5));
});

test('letters that could be hex digits are pointed out', () => {
  expect(lettersNote('r1 = 5; r2=AB')).toMatch(/“r2=AB” is read as letters.*0xAB/);
  expect(lettersNote('r1 = abcdefgh; r2 = 0xAB; [0] = AB')).toBeUndefined();
});

test.each([
  ['.width 8\nnop\nnot r1, r2', '', true],
  ['.width 8\nnop\nnot r1, r2', 'l', true],
  ['.width 8\nnop\nnot r1, r2\nnot r3, r1', '.width 8\nli r5, 10\nli r6, 0x20', true],
  ['.width 8\nnop\nnot r1, r2', '.width 8\nnop', false],
  ['not r1, r2', 'not r1, r3', false],
  ['not r1, r2', 'nop\nnop\nnop\nnot r1, r2', false],
])('whether %j is replaced by %j', (before, after, isReplaced) => {
  expect(replacesProgram(before, after)).toBe(isReplaced);
});

test.each([
  { register: '$3' },
  { register: 'ar.b1' },
  { address: 256, width: 128 },
  { address: 64, width: 16, spread: [0, -32] },
])('a traced bit of %j is saved as text', (place) => {
  const name = { place, bit: 3, step: 70_000 };
  expect(tracedBitIn(tracedText(name))).toEqual(name);
});

test('a saved bit is traced though the run has yet to reach it, and one that cannot exist is not', () => {
  const session = openSession(setupOf('next: add r1, r1, 1\nbne r1, 4000, next\nnot r2, r3')).value;
  const traced = (text) => session.trace(tracedBitIn(text), DISPLAY, never).value;
  expect(traced('r2:3@8001').sentence).toContain('comes from bit 3 of r3');
  expect(['r2:3@9000', '[99999999/8]:0@1', '[0/9]:0@1', 'r2:64@1'].map(traced)).toEqual(
    new Array(4).fill(undefined),
  );
});

test('a trace says that it draws only some of its inputs and wires', () => {
  const session = openSession(
    setupOf([2, 3, 4, 5, 6].map((from) => `add r1, r1, r${from}`).join('\n')),
  ).value;
  expect(session.trace(tracedBitIn('r1:63@5'), DISPLAY, never).value.sentence).toContain(
    'only 4 of the 6 inputs and some of the wires',
  );
});

test('a long program is opened in turns', () => {
  const reports = [...openingSession(setupOf('not r1, r1\n'.repeat(1500), 'r1 = abcdefgh'), isaById('perm'))];
  expect([...new Set(reports.map(({ task }) => task))]).toEqual([
    'Reading the program',
    'Assembling',
    'Running the program',
    'Following the bits',
  ]);
});
