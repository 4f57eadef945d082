import { expect, test } from 'vitest';
import { assembleListing } from '../../../../src/engine/assembler/listing/assembleListing.ts';
import { formText } from '../../../../src/engine/assembler/listing/instructionSet.ts';
import { X86_64 } from '../../../../src/engine/dialects/x86-64/x86-64.ts';
import { run } from '../../../../src/engine/index.ts';
import { finished } from '../../../../src/engine/programs/run.ts';

const formWritten = (text) => X86_64.forms.find((form) => formText(form) === text);

/** One rule makes AVX-512's forms at every width. The slow tests run the narrower ones too. */
const isTried = (form) => !formText(form).includes('{k}') || formText(form).includes('zmm');

test('the first example of every form ends with that form, and runs to its end', () => {
  const wrong = X86_64.forms.filter(isTried).filter((form) => {
    const [example] = X86_64.examplesOf(form);
    const { packets } = /^(?:ud2|int3)$/.test(form.name)
      ? assembleListing(example.source, X86_64)
      : finished('x86-64', example).program;
    return packets.at(-1).statements[0].instruction !== form;
  });
  expect(wrong.map(formText)).toEqual([]);
}, 30_000);

test.each([
  ['movdqa xmm, xmm/m128', 'xmm1 = abcdefghijklmnop'],
  ['pshufd xmm, xmm/m128, imm8', 'xmm1 = abcd'],
  ['sqrtsd xmm, xmm/m64', 'xmm1 = 0x4010_0000_0000_0000_4019_0000_0000_0000'],
  ['add r/m8, r8', 'al = 200\nbl = 175'],
])('the example of %s has inputs of its kind', (text, inputs) => {
  expect(X86_64.examplesOf(formWritten(text))[0].inputs).toContain(inputs);
});

test('an example takes the amount and the pattern that are wanted', () => {
  const wanted = { amount: 7, picks: [1, 0, 3, 2] };
  const [shift, shuffle] = ['psrlw xmm, imm8', 'pshufd xmm, xmm/m128, imm8'].map(
    (text) => X86_64.examplesOf(formWritten(text), wanted)[0].source,
  );
  expect(shift).toBe('psrlw xmm0, 7');
  const registers = { xmm1: 0x0000000d_0000000c_0000000b_0000000an };
  expect(run(shuffle, { isa: 'x86-64', registers }).registers.xmm0).toBe(
    0x0000000c_0000000d_0000000a_0000000bn,
  );
});
