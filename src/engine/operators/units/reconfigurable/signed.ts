import type { Builder } from '../../../circuits/builder.ts';
import { asNumber } from '../../../circuits/cells.ts';
import type { Net, Reading } from '../../../circuits/circuit.ts';
import type { Span } from '../../../lanes/types.ts';
import { choiceField } from '../../../sheets/fields.ts';
import { flag } from '../../lanewise.ts';
import { valuesIn } from '../../operands.ts';
import type { Factors } from '../../reconfigurable/matrices.ts';
import { SIGN_MODES } from '../../setup.ts';
import type { Choices, Operand, Task, Unit } from '../../unit.ts';

/** What the multipliers have in common whose operands each have their own sign. */

const SIGN_NAMES = { uu: 'Neither', us: 'Only b', su: 'Only a', ss: 'Both' };

export const signsIn = ({ setup: { signs } }: Choices) => ({ a: signs[0] === 's', b: signs[1] === 's' });
export const signInputs = (task: Choices) => ({ sa: flag(signsIn(task).a), sb: flag(signsIn(task).b) });
export const wholeLane = (bits: number): Span[] => [{ from: 0, bits }];

/** For a unit with no lane size and no sign of the usual kind. */
export function unsized(width: number) {
  return {
    format: { width, sizes: [] },
    usualSize: width,
    signs: ['unsigned'],
    clause: (_, a, b) => `${a} × ${b}`,
  } satisfies Partial<Unit>;
}

export function withOwnSigns(width: number) {
  return {
    ...unsized(width),
    moreFields: ({ setup }: Choices) => [
      choiceField('signs', 'Signed', setup.signs, SIGN_MODES, (mode) => SIGN_NAMES[mode]),
    ],
  };
}

export function factor(name: 'a' | 'b', usual: Operand['usual'], more?: Partial<Operand>): Operand {
  return { name, usual, isSigned: (choices) => signsIn(choices)[name], ...more };
}

export function productsIn(task: Task, lanesOfA: readonly Span[], lanesOfB = lanesOfA): bigint[] {
  const seconds = valuesIn(task.b, lanesOfB, signsIn(task).b);
  return valuesIn(task.a, lanesOfA, signsIn(task).a).map((first, lane) => first * seconds[lane]);
}

export function readingOf(lanesFor: (probe: Parameters<Reading>[0]) => Span[], ...signs: Net[]): Reading {
  return (probe) => ({ lanes: lanesFor(probe), isSigned: signs.some(probe) });
}

/** The ports a, b, sa and sb. */
export function factorPorts(c: Builder, width: number): Factors {
  const [sa, sb] = [c.control('sa'), c.control('sb')];
  return { a: c.input('a', width, asNumber(width, sa)), b: c.input('b', width, asNumber(width, sb)), sa, sb };
}
