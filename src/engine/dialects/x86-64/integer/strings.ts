import type { Form, ListingScope } from '../../../assembler/listing/instructionSet.ts';
import type { Action, Register, Source, Target } from '../../../machine/operation.ts';
import { together } from '../../../machine/operation.ts';
import { bytesPhrase, stepPointer, withValue } from '../../../semantics/wholeWord.ts';
import { implied } from '../registers.ts';
import { COMPARISONS } from './arithmetic.ts';
import { pointedAt } from './control.ts';
import type { FlagRules } from './flags.ts';
import { settingFlags } from './flags.ts';
import { copy } from './moves.ts';
import { bare } from './shapes.ts';

/** The string instructions. With a prefix, each element is a step of its own. */

/** `ax` is the accumulator, and `si` and `di` are the memory that they point at. */
const TABLE: [stem: string, operands: string[], summary: (size: string) => string][] = [
  ['movs', ['di', 'si'], (size) => `Copies ${size} from [rsi] to [rdi]`],
  ['stos', ['di', 'ax'], (size) => `Stores ${size} of the accumulator at [rdi]`],
  ['lods', ['ax', 'si'], (size) => `Loads ${size} from [rsi] into the accumulator`],
  ['cmps', ['si', 'di'], (size) => `Compares ${size} at [rsi] with [rdi]`],
  ['scas', ['ax', 'di'], (size) => `Compares ${size} of the accumulator with [rdi]`],
];

const NOTHING: Action = { assignments: [], remark: 'The count is 0, so it does nothing.' };

function formsOf([stem, stems, summaryOf]: (typeof TABLE)[number], letter: string, width: number): Form[] {
  const compares = stem === 'cmps' || stem === 'scas';
  const summary = `${summaryOf(bytesPhrase(width / 8))}, and moves on to the next element`;
  const placesIn = (scope: ListingScope): Target[] =>
    stems.map((name) =>
      name === 'ax' ? implied(scope, name, width) : pointedAt(implied(scope, name), width),
    );

  /** One element's work, for each value of the direction flag. */
  function elements(scope: ListingScope): Action[] {
    const [first, second] = placesIn(scope);
    const work = compares
      ? settingFlags(COMPARISONS.get(width) as FlagRules, [first, second], scope)
      : copy(first, second);
    const pointers = stems.filter((name) => name !== 'ax').map((name) => implied(scope, name));
    return [1, -1].map((sign) =>
      together(work, ...pointers.map((pointer) => stepPointer(pointer, (sign * width) / 8))),
    );
  }

  function once(scope: ListingScope): Action {
    const actions = elements(scope);
    return { ...actions[0], dynamic: { by: [scope.register('df')], actionFor: (df) => actions[Number(df)] } };
  }

  function repeated(scope: ListingScope, whileEqual: boolean): Action {
    const counter = implied(scope, 'cx');
    const last = elements(scope).map((action) =>
      together(action, stepPointer(counter, -1, `takes 1 from ${counter.name}`)),
    );
    const earlier = last.map((action) =>
      compares
        ? { ...action, branch: again(placesIn(scope), whileEqual, scope) }
        : { ...action, repeats: true },
    );
    const by: Register[] = [counter, scope.register('df')];
    return {
      ...last[0],
      dynamic: {
        by,
        actionFor: (count, df) => (count === 0n ? NOTHING : (count === 1n ? last : earlier)[Number(df)]),
      },
    };
  }

  const named = (prefixes: string[], ending: string, whileEqual: boolean) =>
    prefixes.flatMap((prefix) =>
      bare(stem + letter, `${summary}, ${ending}.`, (scope) => repeated(scope, whileEqual)).map((one) => ({
        ...one,
        name: `${prefix} ${one.name}`,
      })),
    );
  return [
    ...bare(stem + letter, `${summary}.`, once),
    ...named(['rep', 'repe', 'repz'], compares ? 'up to rcx times, while they are equal' : 'rcx times', true),
    ...(compares ? named(['repne', 'repnz'], 'up to rcx times, while they differ', false) : []),
  ];
}

/** Whether a comparison goes on depends on memory, so it is a branch to itself. */
function again(sources: Source[], whileEqual: boolean, { address }: ListingScope): Action['branch'] {
  return {
    sources,
    isTaken: (a, b) => (a === b) === whileEqual,
    describe: (a, b) => `${withValue(a)} ${whileEqual ? '=' : '≠'} ${withValue(b)}`,
    to: () => address,
  };
}

export const STRING_FORMS: Form[] = TABLE.flatMap((row) =>
  [...'bwdq'].flatMap((letter, size) => formsOf(row, letter, 8 << size)),
);
