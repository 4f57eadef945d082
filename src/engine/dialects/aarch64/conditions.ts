import { type ListingScope, Misfit, type Operand } from '../../assembler/listing/instructionSet.ts';
import { range } from '../../bits/word.ts';
import type { FormattedOperand, Operation, Register } from '../../machine/operation.ts';
import { quoted } from '../../text/phrases.ts';

type Test = (...flags: bigint[]) => boolean;

/** Each condition with its opposite: their names and meanings, the flags that they read, and when the first holds. */
const PAIRS: [names: [string, string], meanings: [string, string], flags: string[], holds: Test][] = [
  [['eq', 'ne'], ['equal', 'not equal'], ['zf'], (z) => z === 1n],
  [['hs cs', 'lo cc'], ['unsigned higher or same', 'unsigned lower'], ['cf'], (c) => c === 1n],
  [['mi', 'pl'], ['negative', 'positive or zero'], ['nf'], (n) => n === 1n],
  [['vs', 'vc'], ['overflow', 'no overflow'], ['vf'], (v) => v === 1n],
  [['hi', 'ls'], ['unsigned higher', 'unsigned lower or same'], ['zf', 'cf'], (z, c) => c === 1n && z === 0n],
  [['ge', 'lt'], ['signed greater or equal', 'signed less'], ['nf', 'vf'], (n, v) => n === v],
  [
    ['gt', 'le'],
    ['signed greater', 'signed less or equal'],
    ['nf', 'zf', 'vf'],
    (n, z, v) => z === 0n && n === v,
  ],
];

interface Code {
  name: string;
  meaning: string;
  flags: string[];
  holds: Test;
}

const CODES = new Map<string, Code>(
  [
    ...PAIRS.flatMap(([names, meanings, flags, holds]) => {
      const tests: Test[] = [holds, (a, b, c) => !holds(a, b, c)];
      return names.flatMap((spellings, side) =>
        spellings.split(' ').map((name) => ({ name, meaning: meanings[side], flags, holds: tests[side] })),
      );
    }),
    // In spite of its name, `nv` always holds too.
    ...['al', 'nv'].map((name) => ({ name, meaning: 'always', flags: [], holds: () => true })),
  ].map((code) => [code.name, code]),
);

export const CONDITION_CODES: readonly Pick<Code, 'name' | 'meaning'>[] = [...CODES.values()];

export interface Condition {
  /** Only the flags that it reads, in the order in which `holds` takes them. */
  flags: Register[];
  holds: Test;
  /** Such as "eq (equal, with zf = 1)". */
  describe: (...flags: FormattedOperand[]) => string;
}

export function conditionNamed(text: string, scope: ListingScope): Condition {
  const code = CODES.get(text.toLowerCase());
  if (!code) throw new Misfit(`${quoted(text)} is not a condition, such as eq, ne, lt or hi.`);
  function describe(...flags: FormattedOperand[]): string {
    const values = flags.map(({ name, value }) => `, ${name} = ${value}`).join('');
    return `${code?.name} (${code?.meaning}${values})`;
  }
  return { flags: code.flags.map(scope.register), holds: code.holds, describe };
}

export const CONDITION: Operand<Condition> = { name: 'cond', read: conditionNamed };

/**
 * One of two operations, chosen by a condition. Both take the same `count` sources, and the condition's flags follow those
 * as controls. Its flow is that of `otherwise`, which must also cover `ifHolds`.
 */
export function choosing(
  condition: Condition,
  count: number,
  ifHolds: Operation,
  otherwise: Operation,
): Operation {
  const { flags, holds } = condition;
  const chosen = (values: bigint[]) =>
    holds(values[count], values[count + 1], values[count + 2]) ? ifHolds : otherwise;
  function describe(...sources: FormattedOperand[]): string {
    const operation = chosen(sources.map(({ value }) => value));
    const verdict = operation === ifHolds ? 'holds' : 'does not hold';
    const reason = `${condition.describe(...sources.slice(count))} ${verdict}`;
    return `${operation.describe(...sources.slice(0, count))}, since ${reason}`;
  }
  return {
    compute: (...values) => chosen(values).compute(...values),
    flow: otherwise.flow,
    controls: range(flags.length).map((index) => count + index),
    describe,
  };
}
