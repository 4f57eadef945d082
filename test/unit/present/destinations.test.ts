import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import '../../../src/engine/index.ts';
import { destinationsOf } from '../../../src/present/start/destinations.ts';

const pagesFor = async (text) =>
  (await destinationsOf(text)).choices.map(({ page, state }) =>
    [page, state.isa ?? state.view].filter(Boolean).join(' '),
  );
const TABLE = Array.from({ length: 32 }, (_, bit) => ((bit * 7) % 32) + 1).join(', ');

test.each([
  ['3 1 0 2', ['networks']],
  ['0->5, 2->3', ['networks']],
  [`static const uint8_t P[32] = {\n  ${TABLE}\n};`, ['networks', 'compiler']],
  ['3, 3, z, 0', ['compiler']],
  ['f:\n\tmovdqa\t%xmm0, %xmm1\n\tpaddb\t%xmm1, %xmm0\n\tret', ['stepper x86-64']],
  ['addi a0, a0, 1\nslli a0, a0, 2\nret', ['stepper riscv']],
  ['cross,2,1 r1, r1, r2', ['stepper perm']],
  ['x & (x - 1)', ['stepper c']],
  ['#define LOW(x) ((x) & 15)', ['stepper c']],
  ['struct p { int a : 3; };\nint f(struct p v) { return v.a; }', ['stepper c', 'formats']],
  ['typedef struct __attribute__((packed)) { uint8_t a; uint32_t b; } t;', ['formats']],
  [readFileSync('test/fixtures/formats/segment.txt', 'utf8'), ['formats']],
  ['r:5 g:6 b:5', ['formats']],
  ['00000000: 4500 003c  E..<', ['formats unpack']],
  ['de ad be ef 00 ff', ['formats unpack', 'formats']],
])('%j opens on its page', async (text, pages) => expect(await pagesFor(text)).toEqual(pages));

test('pasted code comes with inputs to run on', async () => {
  const { choices } = await destinationsOf('unsigned f(unsigned v) { return v >> 3; }');
  expect(choices[0].state.inputs).toMatch(/^v = /);
});

test.each([
  ['addiu $sp, $sp, -8\njr $ra', /MIPS/],
  ['hello, world', /No page can read this/],
  ['dear sir or madam', /No page can read this/],
])('%j is refused with a reason', async (text, reason) =>
  expect(await destinationsOf(text)).toEqual({ choices: [], problem: expect.stringMatching(reason) }),
);

test.each([
  ['Route the permutation (3,7,0,5,1,6,2,4) on an 8x8 omega network', ['omega']],
  ['Does an inverse butterfly pass 0->1, 1->0, 2->3, 3->2?', ['inverse-butterfly']],
  ['Route (3,7,0,5,1,6,2,4) on a Beneš and on a baseline network', ['baseline', 'benes-merged']],
  ['3 7 0 5 1 6 2 4', [undefined]],
])('%j opens on the network that it names', async (text, networks) => {
  const { choices } = await destinationsOf(text);
  expect(choices.map(({ state }) => state.network)).toEqual(networks);
});
