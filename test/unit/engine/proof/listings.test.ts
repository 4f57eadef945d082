import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assembleListing } from '../../../../src/engine/assembler/listing/assembleListing.ts';
import { isaById } from '../../../../src/engine/dialects/instructionSets.ts';
import { run } from '../../../../src/engine/index.ts';
import { behaviourOf, compared } from '../../../../src/engine/proof/functions.ts';
import { toEnd } from '../../../../src/engine/turns.ts';

const lines = (text) => text.replaceAll(' / ', '\n');

function functionOf(text, names = ['w0'], isa = 'aarch64', result = names[0]) {
  const program = assembleListing(lines(text), isaById(isa));
  const parameters = names.map((name) => program.registers.named(name));
  return { program, parameters, result: program.registers.named(result) };
}

const sourcesOf = (text) => toEnd(behaviourOf(functionOf(text))).moves.map((from) => from.bit ?? `=${from}`);
const positions = Array.from({ length: 32 }, (_, bit) => bit);
const comparison = (one, other, names) => toEnd(compared(functionOf(one, names), functionOf(other, names)));

test('a delta swap only moves bits, though it is made of exclusive ORs', () => {
  const swap = 'eor w1, w0, w0, lsr 4 / and w1, w1, 0x0F0F0F0F / eor w0, w0, w1 / eor w0, w0, w1, lsl 4';
  expect(sourcesOf(swap)).toEqual(positions.map((bit) => bit ^ 4));
});

test('a loop that branches on each bit is followed down both ways', () => {
  const loop =
    'mov w1, 0 / mov w2, 32 / next: lsl w1, w1, 1 / tbz w0, 0, clear / add w1, w1, 1 / clear: lsr w0, w0, 1 / subs w2, w2, 1 / b.ne next / mov w0, w1';
  expect(sourcesOf(loop)).toEqual(positions.toReversed());
});

test('a look-up in a table, through the stack, is followed', () => {
  const text =
    'str w0, [sp, -16] / ldrb w0, [sp, -16] / and w0, w0, 3 / adr x1, t / ldrb w0, [x1, w0, uxtw] / ret / t: .byte 4, 6, 5, 7';
  expect(sourcesOf(text).slice(0, 4)).toEqual([1, 0, '=1', '=0']);
});

test('a sum is proved to do more than move bits', () => {
  expect(toEnd(behaviourOf(functionOf('add w0, w0, 4')))).toEqual({ computedBit: 2 });
});

const SWAR_COUNT = `lsr w1, w0, 1 / and w1, w1, 0x55555555 / sub w0, w0, w1 / and w1, w0, 0x33333333 / lsr w0, w0, 2
  and w0, w0, 0x33333333 / add w0, w0, w1 / add w0, w0, w0, lsr 4 / and w0, w0, 0x0F0F0F0F / mov w1, 0x01010101
  mul w0, w0, w1 / lsr w0, w0, 24`;
const LOOP_COUNT =
  'mov w1, 0 / next: cbz w0, done / sub w2, w0, 1 / and w0, w0, w2 / add w1, w1, 1 / b next / done: mov w0, w1';

test('two ways to count ones are proved equal', () => {
  expect(comparison(SWAR_COUNT, LOOP_COUNT)).toEqual({ verdict: 'equal' });
});

test('a difference at one input in four thousand million is found', () => {
  const odd =
    'mov w1, 0xBEEF / movk w1, 0xDEAD, lsl 16 / eor w1, w1, w0 / cbnz w1, done / mov w0, 0 / done: ret';
  expect(comparison(odd, 'ret')).toEqual({
    verdict: 'different',
    values: [0xdeadbeefn],
    results: [0n, 0xdeadbeefn],
  });
});

test('where there is no proof, only trials are claimed', () => {
  const found = comparison('mul w0, w0, w1', 'mul w0, w1, w0', ['w0', 'w1']);
  expect(found).toMatchObject({ verdict: 'untold', reason: expect.stringContaining('mixes too many bits') });
  expect(found.trials).toBeGreaterThan(5000);
});

test('on bytes, each verdict agrees with trying all 256 inputs', () => {
  const register = fc.constantFrom('al', 'cl');
  const line = fc.oneof(
    fc.tuple(
      fc.constantFrom('add', 'sub', 'adc', 'and', 'or', 'xor', 'mov', 'cmp'),
      register,
      fc.oneof(register, fc.nat(255)),
    ),
    fc.tuple(fc.constantFrom('shl', 'sar', 'rol'), register, fc.constantFrom(1, 3, 7, 'cl')),
    fc.tuple(fc.constantFrom('setl', 'seta', 'neg', 'mul'), register),
    fc.tuple(fc.constantFrom('js', 'jbe'), fc.constant('done')),
  );
  const text = (parts) => `${parts.map(([name, ...operands]) => `${name} ${operands}`).join('\n')}\ndone:`;
  const loop = 'next: movzx eax, dl / mov cl, 0 / call f / mov [rdx+0x1000], al / inc dl / jnz next / hlt';
  const tableOf = (source) =>
    run(`${lines(loop)}\nf:\n${source} ret`, { isa: 'x86-64' }).readMemory(0x1000, 256);
  fc.assert(
    fc.property(
      fc.array(line, { minLength: 1, maxLength: 4 }),
      fc.array(line, { maxLength: 1 }),
      (shared, extra) => {
        const sources = [shared, [...shared, ...extra]].map((parts) => `cmp al, 100\n${text(parts)}`);
        const [one, other] = sources.map(tableOf);
        const found = toEnd(compared(...sources.map((source) => functionOf(source, ['al'], 'x86-64'))));
        expect(found.verdict).toBe(String(one) === String(other) ? 'equal' : 'different');
        if (found.values)
          expect(found.results).toEqual([one, other].map((table) => BigInt(table[found.values[0]])));
      },
    ),
    { numRuns: 60 },
  );
});
