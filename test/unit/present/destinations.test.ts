import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readWiring, run } from '../../../src/engine/index.ts';
import { readTask } from '../../../src/engine/lanes/task.ts';
import { DEFAULT_FORMATS } from '../../../src/present/formats/setup.ts';
import { formatsView } from '../../../src/present/formats/view.ts';
import { DEFAULT_LANES } from '../../../src/present/lanes/setup.ts';
import { DEFAULT_SETUP } from '../../../src/present/networks/setup.ts';
import { viewNetwork } from '../../../src/present/networks/view.ts';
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
  ['unsigned x = 0xF0 >> 2;', ['stepper c']],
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
  ['MOV R0, #5\nRSB R1, R0, #0\nBIC R2, R1, R0\nTEQ R2, R0', /32-bit ARM/],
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

test.each([
  ['Using an inverse omega network, route 0->0, 1->4', { network: 'flip' }, /calls the inverse omega/],
  ['Using a reverse baseline network, route 0->0, 2->4', { network: 'baseline' }, /no reverse baseline/],
  ['Route 0->3, 1->2 on an 8x8 indirect binary cube network', { network: 'inverse-butterfly' }, /cube/],
  ['Route 0->3, 1->2 on a gamma network', { perm: expect.any(String) }, /no gamma network/],
  ['Route 7->0 and 6->1 through a baseline network', { network: 'baseline' }, /^$/],
  ['Route 0->5, 9->2 in a 16x16 omega network built from 4x4 switches', { network: 'omega', radix: 4 }, /^$/],
  ['Route 0->5, 9->2 in a baseline network of 4x4 switches', { network: 'baseline' }, /uses 2 × 2/],
  [
    'In a Clos network with n = 2, m = 3, r = 4, connect 0->4, 1->7, 3->1',
    { network: 'clos', middleSwitches: 3, switchInputs: 2, ports: 8 },
    /^$/,
  ],
  ['Clos(3,3,3): 1->4, 2->7, 9->8', { middleSwitches: 3, switchInputs: 3, ports: 9 }, /^$/],
  ['Clos(3,2,4): 0->4, 2->7', { middleSwitches: 3, switchInputs: 2, ports: 8 }, /m = 3 middle/],
  ['Route 0->4, 5->0 through a three-stage Clos network with m = 2, n = 2, r = 3.', { ports: 6 }, /^$/],
  [
    'Route the bit-reversal permutation on a 16x16 omega network. How many passes?',
    { perm: 'N = 16\nbit-reversal' },
    /^$/,
  ],
  ['Route the perfect shuffle on a 16-input Omega network', { perm: 'N = 16\nperfect shuffle' }, /^$/],
])('%j opens on a network of its sizes, or says why not', async (text, state, remark) => {
  const found = await destinationsOf(text);
  expect(found.choices).toMatchObject([{ page: 'networks', state }]);
  expect(found.remark ?? '').toMatch(remark);
  expect(viewNetwork({ ...DEFAULT_SETUP, ...found.choices[0].state }).problems).toEqual([]);
});

test.each([
  ['What float is 0xC1480000?', /−1\.5625 × 2\^\(130 − 127\) = −12\.5/],
  ['1 10000010 10010000000000000000000', /= −12\.5/],
  ['Decode the RISC-V instruction 0xFE512E23', /imm = −?-?4\b/],
])('%j is decoded', async (text, expected) => {
  const [{ state }] = (await destinationsOf(text)).choices;
  const { data } = formatsView({ ...DEFAULT_FORMATS, ...state }).value;
  expect(`${data.sentence} ${data.values}`).toMatch(expected);
});

test('a sum of 0s and 1s is offered in binary first', async () => {
  const { choices } = await destinationsOf('1011 + 0110');
  expect(choices.map(({ state }) => state.source)).toEqual(['0b1011 + 0b0110', '1011 + 0110']);
});

test.each(['3.7 ', '3. ', '2) ', '4.1.2 [10 points] ', 'Problem 3.7: '])(
  'the number %j is no port',
  async (number) => {
    for (const switches of ['', ' built from 2 × 2 switches']) {
      const text = `${number}Consider an 8 × 8 Omega network${switches}. Can π = (0 3 5)(1 6)(2 7 4) be realized in one pass?`;
      const [{ state }] = (await destinationsOf(text)).choices;
      expect(readWiring(state.perm).gather).toEqual([5, 6, 4, 0, 7, 3, 1, 2]);
    }
  },
);

test.each([
  [
    'Two 32-bit registers hold four unsigned 8-bit values each: A = [200, 100, 50, 250] and B = [100, 100, 220, 5]. Compute A + B using saturating arithmetic.',
    [
      {
        lanes: '8-8-8-8',
        a: '0xC86432FA',
        b: '0x6464DC05',
        job: 'add',
        sign: 'unsigned',
        overflow: 'saturate',
      },
    ],
  ],
  ['200 + 100 saturating, 8-bit unsigned', [{ lanes: '8', a: '0xC8', b: '0x64' }]],
  [
    '3.9 Assume 185 and 122 are signed 8-bit integers in two’s complement. Calculate 185 − 122 using saturating arithmetic.',
    [{ a: '0xB9', b: '0x7A', job: 'subtract', sign: 'signed' }],
  ],
  [
    'Subtract 0x00017FFF from 0x80000005 in 16-bit lanes, with wrap-around.',
    ['unsigned', 'signed'].map((sign) => ({
      lanes: '16-16',
      a: '0x80000005',
      b: '0x00017FFF',
      sign,
      overflow: 'wrap',
    })),
  ],
  ['Add (-100, 100) and (-100, 27) as signed bytes with saturation', [{ a: '0x9C64', b: '0x9C1B' }]],
])('%j opens in Lanes', async (text, states) => {
  const { choices } = await destinationsOf(text);
  expect(choices).toMatchObject(states.map((state) => ({ page: 'lanes', state })));
  for (const { state } of choices) expect(readTask({ ...DEFAULT_LANES, ...state }).a).toBe(BigInt(state.a));
});

test('code that speaks of saturation is still code', async () =>
  expect(await pagesFor('// 8-bit saturating add\nuint8_t s = 200 + 100;')).toEqual(['stepper c']));

test.each([
  [
    'Assume x5 = 0x00000000AAAAAAAA and x6 = 0x1234567812345678. What is the value of x7 after the following instructions?\nslli x7, x5, 4\nor x7, x7, x6',
    { registers: { x7: 0x1234567812345678n | 0xaaaaaaaa0n } },
  ],
  ['Suppose that eax holds 6.\nshl eax, 2\nadd eax, 1\nWhat is in eax now?', { registers: { eax: 25n } }],
  ['Let w1 = 0xF0.\nlsr w0, w1, #4', { registers: { w0: 15n } }],
  ['What is the value of y?\nunsigned char x = 0xB4;\nint y = x >> 2;', { result: 45n }],
])('the sentences of %j become comments and inputs', async (text, expected) => {
  const [{ state }] = (await destinationsOf(text)).choices;
  const registers = Object.fromEntries(
    state.inputs
      .split('\n')
      .filter(Boolean)
      .map((entry) => entry.split(' = ')),
  );
  expect(run(state.source, { isa: state.isa, registers })).toMatchObject(expected);
});
