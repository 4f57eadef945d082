import { describe, expect, test } from 'vitest';
import { assembleListing } from '../../../../src/engine/assembler/listing/assembleListing.ts';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { AARCH64 } from '../../../../src/engine/dialects/aarch64/aarch64.ts';
import { SIMD_FORMS } from '../../../../src/engine/dialects/aarch64/simd/forms.ts';
import { run } from '../../../../src/engine/index.ts';
import { Machine } from '../../../../src/engine/machine/machine.ts';
import { feedsOf } from '../../../../src/engine/machine/provenance.ts';
import { clauseOf, isUnexplained, seededWord } from '../../../support/flows.ts';
import { simdCases, VECTOR_NUMBERS } from '../../../support/simdCases.ts';

const rng = new Rng(7);
const word = (width) => seededWord(rng, width);

/** Each instruction's assignments, as they happen on seeded registers and memory. */
function executions(texts, registers = {}) {
  const machine = new Machine(assembleListing(texts.join('\n'), AARCH64), []);
  const set = (name, value) => machine.write(machine.program.registers.named(name), value);
  machine.memory.write(0x1000, 64, word(512));
  return texts.flatMap((text) => {
    for (const number of VECTOR_NUMBERS) set(`v${number}`, word(128));
    for (const [name, value] of Object.entries({ x0: word(64), x1: word(64), x3: 0x1000n, ...registers }))
      set(name, value);
    return machine.stepRecorded().executed.map((executed) => ({ text, executed }));
  });
}

describe('every form', () => {
  const all = executions(simdCases(rng, 1).map(({ text }) => text));

  test('reports enough source bits to explain a result bit', () => {
    const unexplained = all.filter(({ executed }) => isUnexplained(executed, rng));
    expect(unexplained.map(({ text }) => text)).toEqual([]);
  });

  test('follows vectors by lanes or by bits, and never as a whole', () => {
    const coarse = all.filter(
      ({ executed }) => executed.operation.flow === 'whole' && executed.target.width > 1,
    );
    expect(coarse.map(({ text }) => text)).toEqual([]);
  });

  test('has a sentence and a summary', () => {
    expect(
      all.map(({ executed }) => clauseOf(executed)).filter((clause) => /undefined|\[object/.test(clause)),
    ).toEqual([]);
    expect(
      SIMD_FORMS.map(({ summary }) => summary).filter((summary) => !/^[A-Z][^.]+\.$/.test(summary)),
    ).toEqual([]);
  });
});

test.each([
  ['sxtl2 v0.8h, v1.16b', 15, [1n << 71n]],
  ['xtn2 v0.16b, v1.8h', 72, [0n, 1n << 16n]],
  ['shrn v0.8b, v1.8h, 4', 8, [1n << 20n]],
  ['sli v0.4s, v1.4s, 8', 33, [1n << 33n, 0n]],
  ['mla v0.8h, v1.8h, v2.8h', 17, [0x30000n, 0x30000n, 0x30000n]],
  ['fmul v0.4s, v1.4s, v2.s[3]', 0, [0xffffffffn, 0xffffffffn << 96n]],
  ['ld3 {v0.16b - v2.16b}, [x3]', 8, [1n << 24n]],
])('%s makes bit %i from no more bits than it must', (text, bit, feeds) => {
  expect(feedsOf(executions([text])[0].executed, 1n << BigInt(bit))).toEqual(feeds);
});

test.each([
  ['sqxtun v0.8b, v1.8h', { v1: 300n }, 'with 300, saturated to 255'],
  ['fadd s0, s1, s2', { v1: 0x3fc00000n, v2: 0xbe800000n }, 'finds that 1.5 + (−0.25) = 1.25'],
  ['fcvtzu w0, d1', { v1: 0xc000000000000000n }, '(−2), as a saturated integer rounded toward zero, is 0'],
])('%s says what it did with the real values', (text, registers, clause) => {
  expect(clauseOf(executions([text], registers)[0].executed)).toContain(clause);
});

test.each([
  ['mul v0.2d, v1.2d, v2.2d', 'does not take the sizes (2d, 2d, 2d)'],
  ['uaddl v0.8h, v1.16b, v2.16b', 'It takes (8h, 8b, 8b)'],
  ['ushr v0.8b, v1.8b, 9', 'from 1 to 8'],
  ['ins v0.s[4], w0', 'from 0 to 3'],
  ['ld2 {v0.4s, v2.4s}, [x0]', 'follow one another'],
  ['ld1 {v0.4s}, [x0], 8', 'by the 16 bytes'],
  ['movi v0.8h, 1, lsl 16', 'lsl 0 or lsl 8'],
  ['fadd v0.8h, v1.8h, v2.8h', 'half-precision'],
  ['fmov s0, 0.1', 'does not fit'],
  ['add v0.4s, v1.4s, v32.4s', 'is not a vector'],
])('%s is refused', (source, message) => {
  expect(() => run(source, { isa: 'aarch64' })).toThrow(message);
});
