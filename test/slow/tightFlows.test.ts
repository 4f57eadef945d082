import { group } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { Rng } from '../../src/engine/bits/rng.ts';
import { INSTRUCTION_SETS } from '../../src/engine/dialects/instructionSets.ts';
import { BitloomError } from '../../src/engine/errors.ts';
import { startExample } from '../support/formExamples.ts';
import { idleShare, isInsufficient } from '../support/tightness.ts';

/** A flow says which lanes or bits can matter for any values, so up to about half of a claim is idle in most lanes' arithmetic. */
const MAX_IDLE_SHARE = 0.7;

/** Claims that stand, by reason. A name after a colon is that of a flag. */
const EXCEPTIONS = {
  'x86-64': {
    'Low bits matter only through a carry or an equality that the search seldom meets':
      /:of$|^imul:cf|^(?:and|test):zf|^blsr:sf/,
    'The fraction matters only for a NaN, or where the float is small':
      /^v?(?:cmp(?:un)?ord|u?comisd:pf|cvtt?[ps]d2)/,
    'The flag is one bit of the source, but claims them all': /^(?:shl|sal|sar|shld|shrd):sf/,
    'Only a part of the control steers each bit, but all of it is claimed':
      /^(?:bextr|bzhi|vps(?:ll|rl|ra)v|v?pshufb|vpermilp|vperm(?:d|ps)|v?p?blendv|vp(?:compress|expand))/,
    'Under a write mask, a bitwise operation is named lane by lane': /^vpternlog/,
    'The upper bits of a count matter only in a lane with very many ones': /^vpopcnt[dq]/,
    'A bit is steered by one row of the matrix, but the whole matrix is claimed': /^vgf2p8affineqb/,
  },
  aarch64: {
    'Low bits matter only through a carry or an equality that the search seldom meets':
      /^[^f]\w+:vf$|^ccm[np]:zf/,
    'The fraction matters only for a NaN or a zero': /^(?:fcm(?:ge|lt)|fc?cmpe?:[ncv]f|fcvt)$/,
    'Only the top bits of a lane are read, and no flow says that': /^(?:cmge|urecpe|ursqrte)$/,
    'The lower half is kept bit for bit, but is named lane by lane': /(?:hn|shru?n|xtu?n|cvtx?n)2$/,
  },
  riscv: {
    'High bits matter only when all the others are 0': /^vsetvli?$/,
    'A general register meets every lane, and only lanes can say so': /^v(?:and|or|xor)\.vx$/,
  },
};

/** Forms with one summary share their code, as the hundreds of segment loads do. The first and the last stand for all. */
function examplesToTry(set) {
  const alike = group(
    set.forms,
    ({ name, summary }) => `${summary.replace(/\d+/g, '')} ${name.split('.')[1]}`,
  );
  const ends = (list) => [...new Set([list[0], list.at(-1)])].filter(Boolean);
  return [...alike.values()].flatMap(ends).flatMap((form) => ends(set.examplesOf(form)));
}

/** A trap has no assignments to check. */
function assignmentsOf(set, example) {
  const { form, step } = startExample(set, example);
  try {
    return step().executed.map((executed) => {
      const { target, operation } = executed;
      const laneBits = Math.min(target.width, operation.flow.laneBits ?? target.width);
      const bits = [...new Set([0, laneBits >> 2, laneBits >> 1, laneBits - 1])];
      return { executed, bits, name: target.width === 1 ? `${form.name}:${target.name}` : form.name };
    });
  } catch (error) {
    if (error instanceof BitloomError) return [];
    throw error;
  }
}

const namesOf = (assignments) => [...new Set(assignments.map(({ name }) => name))];

describe.each(INSTRUCTION_SETS)('$name', (set) => {
  const assignments = examplesToTry(set).flatMap((example) => assignmentsOf(set, example));

  test('no result bit changes with data or control bits that are not claimed for it', () => {
    const rng = new Rng(5);
    const failing = assignments.filter(({ executed, bits }) =>
      [...bits, rng.between(0, executed.target.width - 1)].some((bit) => isInsufficient(executed, bit, rng)),
    );
    expect(namesOf(failing)).toEqual([]);
  });

  test('most of what is claimed for a result bit can change it', () => {
    const excepted = Object.values(EXCEPTIONS[set.id]);
    const loose = assignments.filter(
      ({ executed, bits, name }) =>
        // A second, longer search confirms what the first suspects.
        !excepted.some((names) => names.test(name)) &&
        [12, 200].every((tries) => idleShare(executed, bits, new Rng(5), tries) > MAX_IDLE_SHARE),
    );
    expect(namesOf(loose)).toEqual([]);
  });

  test('every operation on a vector’s lanes has a way to show them', () => {
    const unshown = assignments.filter(
      ({ executed: { target, operation } }) =>
        target.width >= 128 &&
        (operation.flow === 'whole' || (operation.flow.laneBits && !operation.showLane)),
    );
    expect(namesOf(unshown)).toEqual([]);
  });
});
