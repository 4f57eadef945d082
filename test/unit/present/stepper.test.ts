import { describe, expect, test } from 'vitest';
import { readLanes, withEntry } from '../../../src/engine/machine/inputText.ts';
import { runToEnd } from '../../../src/engine/programs/run.ts';
import { variantsOf } from '../../../src/engine/samples/samples.ts';
import { DEFAULT_RUN } from '../../../src/present/stepper/setup.ts';
import { openSession } from '../../support/session.ts';

const never = () => false;
const DISPLAY = { shownAs: 'letters', lane: 8 };
const open = (source, inputs = '', changes = {}) =>
  openSession({ ...DEFAULT_RUN, source, inputs, ...changes }).value;
const view = (session, step, changes) =>
  session.view({ ...DISPLAY, breakpoints: [], step, ...changes }, never);
const lanesOf = (state, name) =>
  state.registers.find((register) => register.name === name).lanes.toReversed();
const textOf = (state, name) =>
  lanesOf(state, name)
    .map((lane) => lane.text)
    .join('');
const traced = (session, register, bit) =>
  session.trace({ place: { register }, bit, step: session.status.steps }, DISPLAY, never).value.sentence;

const FILLING = 'next: add r1, r1, 1\nand r2, r1, 0xFF\nst r1, 3(r2*8)\nbne r1, 3000, next';

test('letters follow the paper’s example, and changed lanes are marked', () => {
  const session = openSession(DEFAULT_RUN).value;
  expect([0, 1, 3].map((step) => textOf(view(session, step), 'r1'))).toEqual([
    'hgfedcba',
    'bgdehcfa',
    'ghdecbaf',
  ]);
  expect(
    lanesOf(view(session, 1), 'r1')
      .map((lane) => Number(lane.isChanged))
      .join(''),
  ).toBe('10101010');
  expect(session.status.performed.link).toEqual({ perm: '5,0,1,2,4,3,7,6', subword: 1 });
});

test.each([
  ['a sum', 'add r1, r1, 1'],
  ['a repeated bit', 'dep r1, r1, 1, 1'],
  ['a flipped bit', 'xor r1, r1, 1'],
  ['data used as a control', 'cross,0,1 r1, r1, r1'],
  ['a rotation beside a sum', 'add r3, r1, 1\nrotl r4, r1, 1'],
  ['a branch on the data', 'beq r1, 0, end\nrotl r1, r1, 1\nend:'],
  ['a copy that is then computed with', 'mov r2, r1\nadd r3, r2, r2'],
])('%s is not called a permutation', (_, source) => {
  for (const inputs of ['r1 = 5', 'r1 = abcdefgh'])
    expect(open(source, inputs).status.performed).toBeUndefined();
});

test('any step of a long run with stores is reached from either side', () => {
  const history = runToEnd('perm', { source: FILLING, inputs: '' });
  for (const turns of [2999, 10, 1500, 256, 0, 3000, 257]) {
    const machine = history.at(4 * turns);
    const latestInSlot = (slot) => (turns < slot ? 0 : turns - ((turns - slot) % 256));
    expect(machine.registers[1]).toBe(BigInt(turns));
    for (const slot of [0, 1, 200])
      expect(machine.memory.read(3 + 8 * slot, 8)).toBe(BigInt(latestInSlot(slot)));
  }
});

test('a program opens without running to its end, and runs on to breakpoints and to the limit', () => {
  const session = open('nop\nspin: add r1, r1, 1\njmp spin', '', { maxSteps: 100_000 });
  expect(session.status.end).toBe('open');
  expect(session.runOn(0, [3], never)).toMatchObject({ value: 2, isDone: true });
  expect(session.runOn(2, [3], never)).toMatchObject({ value: 4, isDone: true });
  expect(session.runOn(0, [], () => true).isDone).toBe(false);
  expect(session.runOn(4, [1], never).value).toBe(100_000);
  expect(session.status.fault.message).toMatch(/step limit/);
});

test('a breakpoint on a comment stops at the next instruction', () => {
  expect(open('nop\nnop\n; here\nnop').runOn(0, [3], never).value).toBe(2);
});

test('a fault names its line and keeps the steps before it', () => {
  const session = open('li r1, 0x1000000\nli r2, 7\nst r2, (r1)');
  expect(session.status).toMatchObject({ steps: 2, end: 'stopped', fault: { line: 3 } });
  expect(textOf(view(session, 2), 'r2')).toBe('0000000000000007');
});

test('an edit in mid-run changes what follows, and nothing before', () => {
  const session = open('add r1, r1, 1\nadd r1, r1, 1', withEntry('r1 = 1', 1, 'r1', '0x10'));
  expect([0, 1, 2].map((step) => textOf(view(session, step), 'r1').slice(-2))).toEqual(['01', '10', '11']);
  expect(traced(session, 'r1', 0)).toContain('bit 0 of r1 as you set it after step 1');
});

test('typed lanes are read in the base shown', () => {
  expect([
    readLanes('ab 01', 16, 8, 'hex'),
    readLanes('-1 2', 16, 8, 'signed'),
    readLanes('xy', 16, 8, 'hex'),
  ]).toEqual(['0xAB01', '0xFF02', 'xy']);
  expect([readLanes('BEEF', 16, 8, 'hex'), readLanes('1010', 16, 8, 'binary')]).toEqual(['0xBEEF', '0x000A']);
  expect(() => readLanes('300 1', 16, 8, 'unsigned')).toThrow(/does not fit in 8 bits/);
  expect(() => readLanes('1 2 3', 16, 8, 'unsigned')).toThrow(/2 lanes/);
});

describe('tracing a bit', () => {
  test('through moves, to one input bit and the controls that steered it', () => {
    expect(traced(openSession(DEFAULT_RUN).value, 'r1', 0)).toBe(
      'Bit 0 of r1 comes from bit 5 of r1, through 3 instructions. It also depends on all of r2, all of r3 and all of r4, which steered it as controls or addresses.',
    );
  });

  test('through a sum, to the bits at and below it', () => {
    expect(traced(open('add r3, r1, r2'), 'r3', 4)).toContain('bits 0 to 4 of r1 and bits 0 to 4 of r2');
  });

  test('through memory, in either byte order', () => {
    expect(traced(open('st r1, 8\nld.1 r2, 9'), 'r2', 1)).toContain('bit 9 of r1');
    expect(traced(open('st r1, 8\nld.1 9, r2', '', { isa: 'mix2d' }), 'r2', 1)).toContain('bit 49 of r1');
  });

  test('to a constant', () => {
    expect(traced(open('shl r2, r1, 8'), 'r2', 3)).toContain('only from constants');
  });

  test('across many snapshots', () => {
    const session = open('next: rotl r1, r1, 1\nadd r2, r2, 1\nbne r2, 3000, next');
    session.runOn(0, [], never);
    expect(traced(session, 'r1', 0)).toContain(`bit ${64 - (3000 % 64)} of r1, through 3,000 instructions`);
  });

  test('through DES, where the block and key steer the S-box look-ups', () => {
    const [{ source, inputs }] = variantsOf('des');
    expect(traced(open(source, inputs), 'r3', 0)).toMatch(
      /bit \d+ of r1 and \d+ bytes of memory.*depends on all of r1, 56 bits of r2/,
    );
  });
});

describe('the scheduler', () => {
  const rowsOf = (source, isa = 'perm') =>
    view(open(source, '', { isa }), 0).chart.rows.map(({ issues, stall }) => [issues, stall]);

  test('in order, a slow result stalls its reader and all behind it', () => {
    expect(rowsOf('pex.v r1, r2, r3\nmov r4, r1\nnop')).toEqual([
      [1, undefined],
      [4, 'waits 2 cycles for r1'],
      [5, undefined],
    ]);
  });

  test('slots, units, stores and taken branches each have their reason', () => {
    expect(rowsOf('.issue 2\nnop\nnop\nnop')[2]).toEqual([2, 'finds no free slot']);
    expect(rowsOf('.issue 2\nbfly r1, r2, r3, r4\nbfly r5, r2, r3, r4')[1]).toEqual([
      2,
      'finds the butterfly busy',
    ]);
    expect(rowsOf('.issue 2\nst r1, 0\nld r2, 0')[1]).toEqual([2, 'waits 1 cycle for an earlier store']);
    expect(rowsOf('.issue 2\njmp on\non: nop')[1]).toEqual([2, expect.stringMatching(/taken branch/)]);
  });

  test('with a window, a ready instruction passes a waiting one', () => {
    expect(rowsOf('MUL,L r1,r2,r3\nmov r3,r4\nmov r1,r5', 'momr').map(([cycle]) => cycle)).toEqual([1, 4, 1]);
  });
});
