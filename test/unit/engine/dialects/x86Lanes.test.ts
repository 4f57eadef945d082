import { expect, test } from 'vitest';
import { formText } from '../../../../src/engine/assembler/listing/instructionSet.ts';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { ones, onesIn, range } from '../../../../src/engine/bits/word.ts';
import { SIMD_FORMS } from '../../../../src/engine/dialects/x86-64/simd/forms.ts';
import { X86_64 } from '../../../../src/engine/dialects/x86-64/x86-64.ts';
import { controlFeedsOf, movesOf } from '../../../../src/engine/machine/provenance.ts';
import { machineFor } from '../../../../src/engine/programs/run.ts';
import { seededWord } from '../../../support/flows.ts';

/** What a picture needs to know of a vector instruction: its lanes, their type, and which lane of a control steers each. */

const rng = new Rng(11);
const started = (form) => machineFor('x86-64', X86_64.examplesOf(form)[0]);
const bitOf = (word, bit) => (word >> BigInt(bit)) & 1n;

const STEERED = SIMD_FORMS.filter(
  ({ name, operands }) =>
    /pshufb|blendv|vperm(?:d|ps|ilp.)$|vps..v|maskmov|gather/.test(name) && operands.at(-1).name !== 'imm8',
);

test.each(STEERED.map((form) => [formText(form), form]))(
  '%s is steered by one lane of each control',
  (_, form) => {
    for (const _trial of range(4)) {
      const [executed] = started(form).stepRecorded().executed;
      const bit = rng.between(0, executed.target.width - 1);
      const controls = controlFeedsOf(executed, 1n << BigInt(bit)).filter(([{ name }]) =>
        name.includes('mm'),
      );
      expect(controls.length).toBeGreaterThan(0);

      const changed = started(form);
      for (const [register, bits] of controls) {
        expect(onesIn(bits).length).toBeLessThan(register.width);
        // A gather's indices must stay inside memory.
        const isIndex = form.name.includes('gather') && register.name.endsWith('1');
        const free = (isIndex ? (ones(256) / ones(64)) * 7n : ones(256)) & ~bits;
        changed.write(register, changed.read(register) ^ (seededWord(rng, register.width) & free));
      }
      changed.step();
      expect(bitOf(changed.read(executed.target), bit)).toBe(bitOf(executed.result, bit));
    }
  },
);

const RESULTS = SIMD_FORMS.filter(({ operands }) => operands[0]?.name.includes('mm')).flatMap((form) => {
  const [executed] = started(form).stepRecorded().executed;
  return executed?.target.width >= 64 ? { form, executed, ...executed.operation } : [];
});
const textsWhere = (holds) => RESULTS.filter(holds).map(({ form }) => formText(form));

/** The size of a result's floats, by Intel's rule for names. */
function floatBitsIn({ name }) {
  const [, letter] = /^(?!v?p(?!erm))(?!.*2(?:dq|pi)$).*[ps]([sd])$/.exec(name) ?? [];
  return { s: 32, d: 64 }[letter];
}

test('arithmetic on vectors gives the size of its lanes, and a way to show them', () => {
  const isLogicOrMove = (flow) => flow === 'move' || flow === 'bitwise';
  expect(
    textsWhere(({ flow, showLane }) => !isLogicOrMove(flow) && !(flow.laneBits >= 8 && showLane)),
  ).toEqual([]);
});

test('arithmetic on floats has lanes of their size, and shows them as floats', () => {
  const ONE_AND_A_HALF = { 32: 0x3fc00000n, 64: 0x3ff80000_00000000n };
  const wrong = textsWhere(({ form, flow, showLane }) => {
    const bits = floatBitsIn(form);
    if (!bits || typeof flow === 'string') return false;
    const source = /cmp/.test(form.name) ? 0 : undefined;
    return flow.laneBits !== bits || showLane(ONE_AND_A_HALF[bits], source) !== '1.5';
  });
  expect(wrong).toEqual([]);
});

test('a move or a shuffle of floats keeps each one whole', () => {
  const wrong = textsWhere(({ form, flow, executed }) => {
    const bits = floatBitsIn(form);
    if (!bits || flow !== 'move') return false;
    const moves = movesOf(executed);
    return moves.some((from, bit) => from && from.bit !== moves[bit - (bit % bits)].bit + (bit % bits));
  });
  expect(wrong).toEqual([]);
});
