import { BadValue, type Form, form, type Operand } from '../../../assembler/listing/instructionSet.ts';
import {
  assign,
  COPY,
  type Flow,
  moving,
  type Operation,
  type Register,
} from '../../../machine/operation.ts';
import { carrying, NOT, withValue } from '../../../semantics/wholeWord.ts';
import { CONDITION, type Condition, choosing } from '../conditions.ts';
import { general, type Width } from '../operands.ts';

/** An alias stands for the opposite of its condition, and "always" has none. */
const INVERTIBLE: Operand<Condition> = {
  name: CONDITION.name,
  read(text, scope) {
    const condition = CONDITION.read(text, scope);
    if (condition.flags.length === 0)
      throw new BadValue('This instruction cannot take the conditions al and nv.');
    return condition;
  },
};

const ofSecond = ({ compute, flow, describe }: Operation): Operation => ({
  compute: (_, value) => compute(value),
  flow,
  describe: (_, source) => describe(source),
});

const constant = (value: bigint, words: string) =>
  moving(
    () => value,
    () => `gives ${words}`,
  );

export function selectForms(width: Width): Form[] {
  const [d, n, m] = ['d', 'n', 'm'].map((role) => general(width, role));
  const flow: Flow = carrying(width);
  const changes: [name: string, alias: string | undefined, result: string, change: Operation][] = [
    ['csel', undefined, '', COPY],
    [
      'csinc',
      'cinc',
      ' plus 1',
      { compute: (value) => value + 1n, flow, describe: (data) => `adds 1 to ${withValue(data)}` },
    ],
    ['csinv', 'cinv', ' with every bit flipped', NOT],
    [
      'csneg',
      'cneg',
      ' negated',
      { compute: (value) => -value, flow, describe: (data) => `negates ${withValue(data)}` },
    ],
  ];
  const selects = changes.flatMap(([name, alias, result, change]) => {
    const full = form<[Register, Register, Register, Condition]>({
      name,
      summary: `Gives the first source if the condition holds, and otherwise the second${result}.`,
      operands: [d, n, m, CONDITION],
      build: ([target, a, b, condition]) =>
        assign(target, choosing(condition, 2, COPY, ofSecond(change)), a, b, ...condition.flags),
    });
    if (!alias) return [full];
    const short = form<[Register, Register, Condition]>({
      name: alias,
      summary: `Gives the source${result} if the condition holds, and otherwise the source as it is.`,
      operands: [d, n, INVERTIBLE],
      build: ([target, source, condition]) =>
        assign(
          target,
          choosing(condition, 1, change, { ...COPY, flow: change.flow }),
          source,
          ...condition.flags,
        ),
    });
    return [full, short];
  });
  const truths: [name: string, value: bigint, words: string][] = [
    ['cset', 1n, '1'],
    ['csetm', -1n, 'all ones'],
  ];
  const sets = truths.map(([name, value, words]) =>
    form<[Register, Condition]>({
      name,
      summary: `Gives ${words} if the condition holds, and otherwise 0.`,
      operands: [d, INVERTIBLE],
      build: ([target, condition]) =>
        assign(target, choosing(condition, 0, constant(value, words), constant(0n, '0')), ...condition.flags),
    }),
  );
  return [...selects, ...sets];
}
