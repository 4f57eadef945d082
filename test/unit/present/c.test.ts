import { describe, expect, test } from 'vitest';
import { C } from '../../../src/engine/c/language.ts';
import { recognise } from '../../../src/engine/dialects/recognise.ts';
import { exportCode, parseMapping, readWiring, run } from '../../../src/engine/index.ts';
import { load } from '../../../src/engine/packing/programs.ts';
import { traceOf } from '../../../src/engine/packing/trace.ts';
import { loadLanguage } from '../../../src/engine/programs/languages.ts';
import { TRICK_SAMPLES } from '../../../src/engine/samples/tricks.ts';
import { toEnd } from '../../../src/engine/turns.ts';
import { explaining } from '../../../src/present/stepper/meaning.ts';
import { openSession } from '../../support/session.ts';

const AUTOMATIC = { shownAs: 'letters', lane: 0 };
const never = () => false;
const setupOf = (source, inputs = '', more = {}) => ({
  isa: 'c',
  source,
  inputs,
  maxSteps: 100_000,
  ...more,
});
const open = (...given) => openSession(setupOf(...given)).value;
const viewAt = (session, step) => session.view({ ...AUTOMATIC, step, breakpoints: [] }, never);
const meaningOf = (source, other = '') => toEnd(explaining(setupOf(source), C, other));
const variablesAt = (session, step) =>
  viewAt(session, step).registers.map(
    ({ label, lanes }) =>
      `${label} = ${lanes
        .map(({ text }) => text)
        .reverse()
        .join('')}`,
  );

test.each(TRICK_SAMPLES)(
  '$id is proved equal to its plain version, and runs with no undefined behaviour',
  ({ variants }) => {
    const [{ source, inputs }] = variants();
    expect(meaningOf(source, 'plain').comparison.sentence).toMatch(/same result for every input/);
    expect(open(source, inputs).status).toMatchObject({ end: 'halted', undefinedBehaviour: [] });
    expect(recognise(source).isa).toBe('c');
  },
);

describe('stepping', () => {
  const source = 'int f(int8_t n) {\n  unsigned u;\n  u = n;\n  u = (u >> 4) & 0xFF;\n  return u;\n}';

  test('variables take the place of registers, in their own types', () => {
    const session = open(source, 'n = -2');
    expect(variablesAt(session, 0)).toContain('n = −2');
    expect(variablesAt(session, session.status.steps - 1)).toContain('u = 255');
    expect(viewAt(session, session.status.steps).outcome).toBe('It gives 255');
  });

  test('each operator is lit, and a statement is a few of them', () => {
    const session = open(source, 'n = -2');
    const views = Array.from({ length: session.status.steps }, (_, index) => viewAt(session, index + 1));
    const lit = views.map(({ operator: { place } }) =>
      source.slice(place.offset, place.offset + place.length),
    );
    const shift = lit.indexOf('u >> 4');
    expect(views[shift].operator.statements).toEqual({ before: shift, after: shift + 2 });
    expect(views[shift + 1].instruction.stencil).toBeDefined();
    expect(session.runOn(0, [4], never).value).toBe(shift);
  });

  test('a bit is traced through a sign extension, and letters follow', () => {
    const session = open(source, 'n = hgfedcba');
    const { at } = viewAt(session, session.status.steps - 1).instruction.results[0];
    expect(session.trace({ ...at, bit: 6 }, AUTOMATIC, never).value.sentence).toMatch(
      /^Bit 6 of u comes from bit 7 of n,/,
    );
    expect(variablesAt(session, session.status.steps - 1).join()).toContain('hhhhhgfe');
  });

  test('undefined behaviour is told at its step, with the values', () => {
    const session = open('x << n', 'x = 1\nn = 32');
    expect(session.status.undefinedBehaviour).toMatchObject([{ step: 1, line: 1 }]);
    expect(viewAt(session, 1).instruction.sentence).toMatch(/^Undefined behaviour: .*32/);
  });

  test.each(['{1, 2, 3}', '{r: 3, g: 2, b: 1}'])('a struct is given by its members: %s', (value) => {
    const text =
      'struct rgb { unsigned b:5, g:6, r:5; };\nuint16_t pack(struct rgb p) { return p.r << 11 | p.g << 5 | p.b; }';
    expect(viewAt(open(text, `p = ${value}`), 99).outcome).toContain('6209');
    expect(open(text).exampleArguments()).toMatch(/^p = \{b: \d+, g: \d+, r: \d+\}$/);
  });

  test('a free variable’s type can be changed', () => {
    expect(viewAt(open('x >> 4', 'x = -128', { types: 'x:int8_t' }), 9).outcome).toBe('It gives −8');
  });

  test.each([
    ['uint32_t f(uint32_t x, int k) { return x << k | x >> (32 - k); }', /^x = 0x\w+\nk = \d$/],
    [
      'void f(float *y, const char *s, int n, float a) { y[n] = a * s[0]; }',
      /^y = f32\[\]: .*\ns = ".*"\nn = 16\na = f32: \S+$/,
    ],
  ])('%s gets example values that run', (text, expected) => {
    const inputs = open(text).exampleArguments();
    expect(inputs).toMatch(expected);
    expect(open(text, inputs).status).toMatchObject({ end: 'halted', undefinedBehaviour: [], warnings: [] });
  });
});

describe('what it does', () => {
  test.each([
    [
      'uint8_t f(uint8_t b) { return (b * 0x0202020202ULL & 0x010884422010ULL) % 1023; }',
      /only moves bits.*revers/i,
    ],
    ['x << 8 | x >> 24', /rotates 32 bits right by 24/],
    ['(x >> 4 & 3) | (x >> 6 & 12)', /mask 0x0?330, as pext does/],
    ['x & (x - 2)', /does more than move bits: bit 2/],
    ['v & (v - 1)', /clears the lowest 1 of v\. That is proved/],
    ['int n(uint64_t v) { int c = 0; for (; v; c++) v &= v - 1; return c; }', /counts the ones of v/],
    ['(w << (s & 31)) | (w >> (-s & 31))', /rotates w left by s\. That is proved/],
    ['int m(int a, int b) { return b ^ ((a ^ b) & -(a < b)); }', /smaller of a and b as signed/],
    ['#define SWAP16(v) ((((v) & 0xff) << 8) | (((v) >> 8) & 0xff))', /rotates 16 bits/],
    ['static __always_inline u32 f(u32 x) { return x ^ x >> 1; }', /Gray code/],
    ['x ^ x', /gives 0 for every input/],
    ['x * y', /Nothing could be proved/],
    ['p[0] << 1', /takes a pointer/],
  ])('%s', (source, expected) => expect(meaningOf(source).sentence).toMatch(expected));

  test.each([
    ['int', 'x / 8', '(x + (x >> 31 & 7)) >> 3', true],
    ['int', 'x % 4', 'x - (x / 4 << 2)', true],
    ['int', 'x % 4', 'x & 3', false],
    ['uint16_t', 'x / 10u', 'x * 52429u >> 19', true],
    ['uint16_t', 'x / 10u', 'x * 6554u >> 16', false],
    ['uint32_t', 'x % 3', 'x % 15 % 3', true],
  ])('division by a constant: for %s, %s against %s', (type, one, other, isSame) => {
    const source = `${type} g(${type} x) { return ${one}; }\n${type} f(${type} x) { return ${other}; }`;
    const { sentence, inputs } = meaningOf(source, 'g').comparison;
    expect([/same result for every input/.test(sentence), inputs === undefined]).toEqual([isSame, isSame]);
  });

  test.each([
    ['int f(int x) { return x + 1 > x; }', /x = 0x7FFFFFFF, line 1 .*Signed overflow/],
    ['uint32_t f(uint32_t x) { return x << 32; }', /by the width or more/],
    ['int f(int x) { return x++ + x++; }', /x is changed on one side/],
    ['int f(int x) { x = x++; return x; }', /x is changed on one side/],
  ])('a proof of %s owns up to its undefined behaviour', (source, expected) =>
    expect(meaningOf(source).caveat.sentence).toMatch(expected),
  );

  test('code with one change of each variable has no such remark', () => {
    const source = 'unsigned f(unsigned x, unsigned y) { x = x + y++; x ^= x >> 1; return (y = x, y) + 1; }';
    expect(meaningOf(source).caveat).toBeUndefined();
  });

  test('a counter-example is a real one', () => {
    const source = 'int g(int x) { return x / 2; }\nint f(int x) { return x >> 1; }';
    const { inputs } = meaningOf(source, 'g').comparison;
    const [one, other] = ['f', 'g'].map(
      (entry) => run(source, { isa: 'c', entry, arguments: [BigInt(inputs.slice(4))] }).result,
    );
    expect(one).not.toBe(other);
  });

  test('its link to the Compiler holds the mapping, zeros and all', () => {
    const [{ state }] = meaningOf('(x & 1) << 2 | (x >> 1 & 1)').links;
    expect(parseMapping(state.perm).gather).toEqual([1, -1, 0]);
  });

  test.each(['portable', 'bmi2'])('the Compiler’s own %s C is read back as its permutation', (target) => {
    const gather = Array.from({ length: 32 }, (_, bit) => (bit * 13 + 5) % 32);
    expect(readWiring(exportCode(gather, { language: 'c', target }).code).gather).toEqual(gather);
  });
});

test.each([
  ['c', 'int f(int n) { return n * 100 - 1; }', 'n = -3'],
  ['x86-64', 'imul eax, edi, 100\ndec eax\npxor xmm0, xmm0\nret', 'edi = -3'],
  ['aarch64', 'mov w1, 100\nmul w0, w0, w1\nsub w0, w0, 1\nret', 'w0 = -3'],
])('Packing measures the widths of %s, each by its own sign', async (isa, source, inputs) => {
  await loadLanguage(isa);
  const { sites } = toEnd(traceOf(load(isa, source, inputs)));
  // −300 needs 9 bits without its sign.
  expect(sites.find(({ text }) => /mul|\*/.test(text)).operands[0].counts[9]).toBe(1);
});
