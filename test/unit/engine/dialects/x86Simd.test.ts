import { describe, expect, test } from 'vitest';
import { assembleListing } from '../../../../src/engine/assembler/listing/assembleListing.ts';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { ones, range } from '../../../../src/engine/bits/word.ts';
import { SIMD_FORMS } from '../../../../src/engine/dialects/x86-64/simd/forms.ts';
import { X86_64 } from '../../../../src/engine/dialects/x86-64/x86-64.ts';
import { Machine } from '../../../../src/engine/machine/machine.ts';
import { feedsOf } from '../../../../src/engine/machine/provenance.ts';
import { clauseOf, isUnexplained, seededWord } from '../../../support/flows.ts';
import { MEMORY_AT, x86SimdCases } from '../../../support/x86SimdCases.ts';

const rng = new Rng(7);

/** Each instruction's assignments, as they happen on seeded registers and memory. */
function executions(texts, registers = {}) {
  const machine = new Machine(assembleListing(texts.join('\n'), X86_64), []);
  const set = (name, value) => machine.write(machine.program.registers.named(name), value);
  machine.memory.write(0x1000 + MEMORY_AT, 32, seededWord(rng, 256));
  return texts.flatMap((text) => {
    for (const number of range(4)) {
      set(`ymm${number}`, seededWord(rng, 256));
      set(`mm${number}`, seededWord(rng, 64));
    }
    if (text.includes('gather')) set('ymm2', 5n << 64n);
    const general = { rax: seededWord(rng, 64), rcx: seededWord(rng, 64), rdx: 0x1000n, rdi: 0x1000n };
    for (const [name, value] of Object.entries({ ...general, ...registers })) set(name, value);
    return machine.stepRecorded().executed.map((executed) => ({ text, executed }));
  });
}

describe('every form', () => {
  const all = executions(x86SimdCases(rng, false));
  const textsWhere = (holds) => all.filter(({ executed }) => holds(executed)).map(({ text }) => text);

  test('reports enough source bits to explain a result bit', () => {
    expect(textsWhere((executed) => isUnexplained(executed, rng))).toEqual([]);
  }, 30_000);

  test('follows vectors by lanes or by bits, and never as a whole', () => {
    expect(textsWhere(({ operation, target }) => operation.flow === 'whole' && target.width > 1)).toEqual([]);
  });

  test('has a sentence and a summary', () => {
    expect(textsWhere((executed) => /undefined|\[object/.test(clauseOf(executed)))).toEqual([]);
    expect(
      SIMD_FORMS.map(({ summary }) => summary).filter((summary) => !/^[A-Z][^.%]+\.$/.test(summary)),
    ).toEqual([]);
  });
});

test.each([
  ['pxor xmm1, xmm1', 5, []],
  ['vpmovsxbw ymm0, xmm1', 31, [1n << 15n]],
  ['vpunpcklbw ymm0, ymm1, ymm2', 136, [0n, 1n << 128n]],
  ['pmovmskb eax, xmm1', 2, [1n << 23n]],
  ['paddw xmm0, xmm1', 17, [0x30000n, 0x30000n]],
  ['vaddss xmm0, xmm1, xmm2', 32, [ones(32) << 32n, 0n]],
  ['vhaddpd ymm0, ymm1, ymm2', 192, [0n, ones(128) << 128n]],
])('%s makes bit %i from no more bits than it must', (text, bit, feeds) => {
  expect(feedsOf(executions([text])[0].executed, 1n << BigInt(bit))).toEqual(feeds);
});

test.each([
  ['packuswb xmm0, xmm1', { ymm0: 300n }, 'with 300, saturated to 255'],
  ['addss xmm0, xmm1', { ymm0: 0x3fc00000n, ymm1: 0xbe800000n }, 'finds that 1.5 + (−0.25) = 1.25'],
  ['pshufd xmm0, xmm1, 0x1B', {}, 'xmm1[0], xmm1[1], xmm1[2], xmm1[3]'],
  ['cvttss2si eax, xmm1', { ymm1: 0x7f800000n }, 'or the most negative one if none fits, is −2147483648'],
])('%s says what it did with the real values', (text, registers, clause) => {
  expect(clauseOf(executions([text], registers)[0].executed)).toContain(clause);
});

test.each([
  ['paddb xmm0, [rdx+8]', 'multiple of 16'],
  ['vmovdqa ymm0, [rdx+16]', 'multiple of 32'],
  ['paddb ymm0, ymm1', 'is not an'],
  ['vcvtpd2ps xmm0, [rdx]', 'size of this memory'],
  ['vpgatherdd ymm0, [rdx+ymm0*4], ymm1', 'three different registers'],
])('%s is refused', (text, message) => {
  expect(() => executions([text])).toThrow(message);
});

test.each(['vpaddb ymm0, ymm1, [rdx+1]', 'movups xmm0, [rdx+1]', 'addss xmm0, [rdx+1]'])(
  '%s needs no alignment',
  (text) => {
    expect(executions([text])).toHaveLength(1);
  },
);

test('a lane that is masked off cannot fault', () => {
  const load = (mask) => executions(['vmaskmovps ymm0, ymm1, [rdx]'], { ymm1: mask, rdx: 1n << 40n });
  expect(load(0n)[0].executed.result).toBe(0n);
  expect(() => load(1n << 31n)).toThrow();
});
