import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { range } from '../../../../src/engine/bits/word.ts';
import { compilingC } from '../../../../src/engine/c/compile.ts';
import { BitloomError } from '../../../../src/engine/errors.ts';
import { DataFlow } from '../../../../src/engine/machine/dataFlow.ts';
import { History } from '../../../../src/engine/machine/history.ts';
import { parseInputs } from '../../../../src/engine/machine/inputs.ts';
import { run } from '../../../../src/engine/programs/run.ts';
import { toEnd } from '../../../../src/engine/turns.ts';

const compiled = (source, options) => toEnd(compilingC(source, options));
const ran = (source, ...values) => run(source, { isa: 'c', arguments: values });
const stepsOf = (source) =>
  compiled(source).packets.map(({ statements: [{ instruction, text }] }) => `${instruction.name}: ${text}`);
const inputsOf = (source, options) =>
  compiled(source, options).source.entry.parameters.map(({ type, name }) => `${type} ${name}`);

function errorOf(source) {
  try {
    ran(source);
  } catch (error) {
    return error;
  }
}

const CASES = readFileSync('test/fixtures/c.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(CASES)('$name', (each) => {
  const memory = Object.entries(each.memory).map(([address, hex]) => ({
    address: Number(address),
    bytes: Buffer.from(hex, 'hex'),
  }));
  const { result, readMemory } = run(each.program, {
    isa: 'c',
    entry: each.entry,
    arguments: each.arguments.map(BigInt),
    memory,
  });
  expect(result).toBe(BigInt(each.result));
  for (const [address, hex] of Object.entries(each.expectMemory))
    expect(Buffer.from(readMemory(Number(address), hex.length / 2)).toString('hex')).toBe(hex);
});

test('one operator is one packet, and constants are folded', () => {
  expect(stepsOf('x -= (x >> 1) & ~0u / 3;')).toEqual([
    'right shift: x >> 1',
    'AND: (x >> 1) & ~0u / 3',
    'subtraction: x -= (x >> 1) & ~0u / 3',
    'result: x -= (x >> 1) & ~0u / 3;',
  ]);
  const { packets } = compiled('x -= (x >> 1) & ~0u / 3;');
  expect(packets[1].assignments[0].sources[1]).toMatchObject({ kind: 'literal', value: 0x55555555n });
  expect(packets[2].assignments[0].target.label).toBe('x');
  expect(packets.map(({ startsStatement }) => startsStatement?.length)).toEqual([
    24,
    undefined,
    undefined,
    undefined,
  ]);
});

test('sign extension and truncation are steps that give the values', () => {
  const source = 'uint8_t f(int8_t a) { return a * 3; }';
  expect(stepsOf(source).slice(0, 3)).toEqual([
    'sign extension: a',
    'multiplication: a * 3',
    'truncation: a * 3',
  ]);
  const { describe } = compiled(source).packets[2].assignments[0].operation;
  expect(describe({ name: 'a * 3', value: 300n })).toContain('300 becomes 44');
});

test('free variables are the inputs', () => {
  expect(inputsOf('y = (x & 7) << 5 | p[i];')).toEqual(['uint32_t x', 'uint8_t * p', 'uint32_t i']);
  expect(inputsOf('x ^ x >> 32')).toEqual(['uint64_t x']);
  expect(inputsOf('a * b', { types: { b: 'int8_t' } })).toEqual(['uint32_t a', 'int8_t b']);
  expect(ran('unsigned v, c; for (c = 0; v; c++) v &= v - 1; return c;', 0xf1).result).toBe(5n);
  expect(ran('c = 0; while (v) { c++; v >>= 1; }', 0x10).result).toBe(5n);
  expect(ran('int twice(int n) { return 2 * n; } twice(x) + 1', 4).result).toBe(9n);
});

test('inputs name the parameters, and the bits can be followed', () => {
  const program = compiled(
    'int g(int n) { return n ? n + g(n - 1) : 0; } int f(int x, int X, uint8_t *p) { return g(x) - X + p[2]; }',
  );
  const history = new History(program, parseInputs('x = 5; X = 1; p = u8[]: 1 2 3', program), 1000);
  history.extend(1000);
  const { steps } = history.totals;
  expect(history.at(steps).read(program.source.entry.result.register)).toBe(17n);
  const flow = new DataFlow(
    history.machine,
    0,
    range(steps).map((step) => history.record(step + 1)),
  );
  expect(flow.resultsOf(steps - 1)[0].variable).not.toBe(0n);
});

test('vectors go through intrinsics, casts and structs', () => {
  const source = `uint64x2x2_t s; uint8_t bytes[16] = { 1, 2 };
    __m128i v = _mm_xor_si128(_mm_loadu_si128((__m128i *)bytes), (__m128i){ 3, 0 });
    s.val[1] = (uint64x2_t)v; _mm_storeu_si128((__m128i *)bytes, (__m128i)s.val[1]); bytes[0] + bytes[1]`;
  expect(ran(source).result).toBe(4n);
});

test.each([
  ['x << 32', [1], 1n, /1 << 32 shifts by the width or more/],
  ['int f(int a) { return a + 1; }', [2 ** 31 - 1], 2n ** 31n, /2147483647 \+ 1 is 2147483648/],
  ['1 << 31', [], 2n ** 31n, /does not fit in int/],
  ['int f(int a) { int b; if (a) b = 1; return b; }', [0], 0n, /b is read before/],
  ['(int)1e10', [], 2n ** 31n, /outside the range of int/],
  ['__builtin_ctz(x)', [0], 32n, /no defined result for 0/],
])('%s is undefined, and goes on', (source, values, expected, message) => {
  const { result, undefinedBehaviour } = run(source, {
    isa: 'c',
    arguments: values,
    types: { x: 'unsigned' },
  });
  expect(result).toBe(expected);
  expect(undefinedBehaviour).toEqual([
    { line: 1, column: expect.any(Number), message: expect.stringMatching(message) },
  ]);
});

test('a warning is kept once, and winds back with the history', () => {
  const history = new History(
    compiled('int s = 0; for (int i = 0; i < 2000; i++) s = 1 << (i >> 4);'),
    [],
    1e6,
  );
  history.extend(1e6);
  expect(history.warnings).toHaveLength(1);
  const [{ step }] = history.warnings;
  expect([step, step - 1, 0, history.totals.steps].map((at) => history.at(at).warnings.length)).toEqual([
    1, 0, 0, 1,
  ]);
});

test.each([
  ['x / y', 1, /by zero/],
  ['*p + 1', 1, /null/],
  ['int a[4]; a[x + 4]', 11, /index 4 is outside a, which has 4/],
  ['*(int *)0x7000000', 1, /outside the 16 MiB/],
  ['int f(int n) { return f(n) + 1; }', 23, /call itself without end/],
  ['long double d;', 1, /outside the subset/],
  ['int f() { asm("nop"); }', 11, /Inline assembly is outside the subset/],
  ['malloc(4)', 1, /outside the subset/],
  ['int f(int count) { return cuont; }', 27, /count/],
  [`${'('.repeat(5000)}1`, expect.any(Number), /nested too deeply/],
  [`x${' + x'.repeat(5000)}`, 1, /nested too deeply/],
  [`#define D(x) x x\n${'D('.repeat(40)}1${')'.repeat(40)}`, expect.any(Number), /past the limit/],
])('mistake %# stops at its place', (source, column, message) => {
  expect(errorOf(source)).toMatchObject({
    name: 'BitloomError',
    column,
    message: expect.stringMatching(message),
  });
});

test('several mistakes are given together', () => {
  expect(errorOf('int f(int a) {\n a = b;\n a +;\n return a.x;\n}').all.map(({ line }) => line)).toEqual([
    2, 3, 4,
  ]);
});

test('damaged programs give only BitloomErrors', () => {
  const rng = new Rng(7);
  const tokensOf = (text) => text.match(/\w+|\n|"[^"\n]*"|[-+<>=&|#]+|\S/g);
  const language = readFileSync('test/fixtures/language.c', 'utf8');
  const texts = [
    language.replace(/SHOW\((?!x\))/g, '('),
    ...CASES.map(({ program }) => program),
    'int v; t = p[v] ? *p : -x; t++',
  ].map(tokensOf);
  const words = texts.flat();
  const rounds = Number(process.env.BITLOOM_FUZZ_ROUNDS ?? 200);
  const bugs = range(rounds).flatMap((round) => {
    const tokens = [...(round % 4 === 0 ? texts[0] : rng.pick(texts))];
    for (const _ of range(rng.between(1, 2)))
      tokens.splice(
        rng.between(0, tokens.length),
        rng.between(0, 2),
        ...range(rng.between(0, 2)).map(() => rng.pick(words)),
      );
    const source = tokens
      .join(' ')
      .replace(/(define \w+) \(/g, '$1(')
      .replaceAll('. . .', '...')
      .replace(/(\d) \. /g, '$1.')
      .replace(/' (\\?) ?(\S) '/g, "'$1$2'")
      .replace(/(\de) - /g, '$1-');
    try {
      run(source, { isa: 'c', maxSteps: 2000 });
      return [];
    } catch (error) {
      return error instanceof BitloomError && error.line !== undefined ? [] : [error.stack];
    }
  });
  expect(bugs).toEqual([]);
}, 60_000);
