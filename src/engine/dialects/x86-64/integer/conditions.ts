import type { Form, ListingScope } from '../../../assembler/listing/instructionSet.ts';
import type { FormattedOperand, Label } from '../../../machine/operation.ts';
import { assign, moving } from '../../../machine/operation.ts';
import { withValue } from '../../../semantics/wholeWord.ts';
import type { Flag } from '../registers.ts';
import { LABEL } from './control.ts';
import { reading } from './flags.ts';
import { forms, intoRegister, place, WORD_WIDTHS } from './shapes.ts';

type Holds = (...flags: bigint[]) => boolean;
const isSet: Holds = (value) => value === 1n;

/** Each row is a condition and its opposite. */
const PAIRS: [
  codes: string,
  meaning: string,
  opposites: string,
  opposite: string,
  flags: Flag[],
  holds: Holds,
][] = [
  ['o', 'overflow', 'no', 'no overflow', ['of'], isSet],
  ['b c nae', 'below', 'ae nb nc', 'above or equal', ['cf'], isSet],
  ['e z', 'equal', 'ne nz', 'not equal', ['zf'], isSet],
  ['be na', 'below or equal', 'a nbe', 'above', ['cf', 'zf'], (cf, zf) => cf === 1n || zf === 1n],
  ['s', 'negative', 'ns', 'not negative', ['sf'], isSet],
  ['p pe', 'even parity', 'np po', 'odd parity', ['pf'], isSet],
  ['l nge', 'less', 'ge nl', 'greater or equal', ['sf', 'of'], (sf, of) => sf !== of],
  ['le ng', 'less or equal', 'g nle', 'greater', ['zf', 'sf', 'of'], (zf, sf, of) => zf === 1n || sf !== of],
];

function formsOf(codes: string, meaning: string, flags: Flag[], holds: Holds): Form[] {
  const named = (stem: string) => codes.replace(/\w+/g, `${stem}$&`);
  const flagsIn = (scope: ListingScope) => flags.map(scope.register);
  const question = (...read: FormattedOperand[]) =>
    `the flags (${read.map(({ name, value }) => `${name} = ${value}`).join(', ')}) mean "${meaning}"`;
  const selecting = moving(
    (old, fresh, a, b, c) => (holds(a, b, c) ? fresh : old),
    (old, fresh, ...read) =>
      holds(...read.map(({ value }) => value))
        ? `copies ${withValue(fresh)}, as ${question(...read)}`
        : `keeps ${withValue(old)}, as ${question(...read).replace(' mean ', ' do not mean ')}`,
    flags.map((_, index) => index + 2),
  );
  const asking = {
    compute: (a: bigint, b: bigint, c: bigint) => (holds(a, b, c) ? 1n : 0n),
    flow: reading(flags.length, (bit) => flags.map(() => (bit === 0 ? 1n : 0n))),
    describe: (...read: FormattedOperand[]) => `asks whether ${question(...read)}`,
  };
  return [
    ...forms<[Label]>(
      named('j'),
      `Goes to the label if the flags mean "${meaning}".`,
      [8],
      () => [[LABEL]],
      () =>
        ([to], scope) => ({
          assignments: [],
          branch: { sources: flagsIn(scope), isTaken: holds, describe: question, to },
        }),
    ),
    ...forms(
      named('set'),
      `Gives 1 if the flags mean "${meaning}", and 0 if not.`,
      [8],
      () => [[place(8)]],
      () =>
        ([target], scope) =>
          assign(target, asking, ...flagsIn(scope)),
    ),
    ...forms(
      named('cmov'),
      `Copies the source if the flags mean "${meaning}".`,
      WORD_WIDTHS,
      intoRegister,
      () =>
        ([target, source], scope) =>
          assign(target, selecting, target, source, ...flagsIn(scope)),
    ),
  ];
}

export const CONDITIONAL_FORMS: Form[] = PAIRS.flatMap(
  ([codes, meaning, opposites, opposite, flags, holds]) => [
    ...formsOf(codes, meaning, flags, holds),
    ...formsOf(opposites, opposite, flags, (a, b, c) => !holds(a, b, c)),
  ],
);
