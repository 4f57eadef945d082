import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../../../src/engine/index.ts';

const assignment = { title: '', seed: 1, items: 'mask-1' };
const marks = { file: 'a', name: '', score: 0, total: 1, verdicts: ['blank'], problems: [] };

/** A good call of each function. */
const CALLS = {
  parsePermutation: ['1 0', { direction: 'gather', order: 'lsb' }],
  parseMapping: ['1 1', { order: 'lsb', first: 0, inputBits: 2 }],
  parseFormat: ['a:3 b:s5', { abi: 'sysv', byteOrder: 'big', numbering: 'msb0' }],
  formatCode: [library.parseFormat('a:3 b:s5'), { language: 'c', name: 'f' }],
  recogniseTable: ['1 0'],
  readWiring: ['0->1', { direction: 'gather', order: 'lsb', width: 4, first: 0, inputBits: 4 }],
  route: [[1, 0], 'benes'],
  routeRequests: [
    [[0, 1]],
    {
      network: 'clos',
      width: 4,
      radix: 2,
      firstShuffle: true,
      middleSwitches: 2,
      switchInputs: 2,
      faults: [{ stage: 1, index: 0 }],
    },
  ],
  compile: [[1, 0], 'bex', { issue: 1, word: 8 }],
  exportCode: [[1, 0], { language: 'verilog', target: 'portable', word: 8, name: 'p', title: 't' }],
  run: [
    'add r1, r1, r1',
    { isa: 'perm', width: 8, registers: { r1: 1 }, memory: [{ address: 0, bytes: [1] }], maxSteps: 9 },
  ],
  exportVerilog: ['khan-adder', {}],
  graderFor: [assignment],
  parseAssignment: [readFileSync('test/fixtures/format-1/assignment.bitloom.json', 'utf8'), 'The file'],
  marksAsCsv: [[marks]],
};
const WRONG = [
  undefined,
  null,
  true,
  1.5,
  -1,
  Number.NaN,
  5n,
  'text',
  Symbol('s'),
  [],
  [null],
  {},
  Object.create(null),
  () => 1,
];

/** Copies of a value, each with one part replaced. */
function* spoilt(value) {
  if (typeof value !== 'object') return;
  for (const [key, part] of Object.entries(value)) {
    for (const wrong of [...WRONG, ...spoilt(part)])
      yield Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: wrong });
  }
}

function failuresOf(call, good) {
  call(...good);
  return [...spoilt(good)].flatMap((args) => {
    try {
      call(...args);
      return [];
    } catch (error) {
      return error instanceof library.BitloomError ? [] : error.stack.split('\n', 3).join();
    }
  });
}

test('every function that takes arguments is tried', () => {
  const others = ['BitloomError', 'PAPERS', 'checkPapers', 'listUnits', 'paperExperiments'];
  expect(Object.keys(library).sort()).toEqual([...Object.keys(CALLS), ...others].sort());
});

test.each(Object.keys(CALLS))('%s throws only BitloomErrors', (name) => {
  expect(failuresOf(Reflect.get(library, name), CALLS[name])).toEqual([]);
});

test('so do the functions that the library returns', () => {
  expect(failuresOf(library.run(...CALLS.run).readMemory, [0, 1])).toEqual([]);
  expect(failuresOf(library.graderFor(assignment), ['a', () => ''])).toEqual([]);
});

test.each([
  [() => library.parseMapping([1, 0]), /argument text must be a string, not an array/],
  [() => library.parsePermutation('1 0', 'msb'), /argument options/],
  [() => library.run(5, { isa: 'perm' }), /argument source/],
  [() => library.route('1,0'), /argument gather/],
  [
    () => library.graderFor({ ...assignment, items: 'mask-4' }),
    /assignment.items.*level of 1, 2 or 3.*mask-4/,
  ],
])('the argument is named in case %#', (call, message) => {
  expect(call).toThrow(message);
});

test('a reader can be passed to map', () => {
  expect(['1 0'].map(library.parsePermutation)[0].gather).toEqual([1, 0]);
});
