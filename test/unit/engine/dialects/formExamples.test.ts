import { describe, expect, test } from 'vitest';
import { formText } from '../../../../src/engine/assembler/listing/instructionSet.ts';
import { AARCH64 } from '../../../../src/engine/dialects/aarch64/aarch64.ts';
import { RISCV } from '../../../../src/engine/dialects/riscv/riscv.ts';
import { startExample } from '../../../support/formExamples.ts';

const TRAPS = ['brk', 'hlt', 'udf', 'ebreak', 'unimp'];

function complaintAbout(set, form, example) {
  try {
    const { form: reached, machine, step } = startExample(set, example);
    if (reached !== form) return `is read as ${formText(reached)}`;
    const { executed } = step();
    if (!machine.isHalted) return 'does not end';
    const data = executed.flatMap(({ sources, values }) =>
      values.filter((_, index) => sources[index].width > 8),
    );
    return data.length > 0 && data.every((value) => value === 0n) ? 'works only on zeros' : undefined;
  } catch (error) {
    return TRAPS.includes(form.name) && /trap|stopped itself/.test(error.message) ? undefined : error.message;
  }
}

describe.each([AARCH64, RISCV])('$name', (set) => {
  test('every form has examples, which end with that form and run', () => {
    const complaints = set.forms.flatMap((form) => {
      const examples = set.examplesOf(form);
      if (examples.length === 0) return `${formText(form)} has none`;
      return examples.flatMap((example) => {
        const complaint = complaintAbout(set, form, example);
        return complaint ? `${example.source}${complaint}` : [];
      });
    });
    expect(complaints).toEqual([]);
  });
});

const sourcesOf = (set, name, wanted) =>
  set.forms
    .filter((form) => form.name === name)
    .flatMap((form) => set.examplesOf(form, wanted).map(({ source }) => source));

test('there is an example for each size of lane, with the shift that is wanted', () => {
  const wanted = { amount: 5, picks: [] };
  expect(sourcesOf(AARCH64, 'ushr', wanted)).toEqual(
    expect.arrayContaining(
      ['16b', '8h', '4s', '2d', '8b'].map((type) => `ushr v0.${type}, v1.${type}, #5\n`),
    ),
  );
  expect(sourcesOf(RISCV, 'vsrl.vi', wanted)).toEqual(
    expect.arrayContaining(
      [8, 16, 32, 64].map((sew) => `vsetivli zero, ${128 / sew}, e${sew}, m1, ta, ma\nvsrl.vi v8, v16, 5\n`),
    ),
  );
});
