import type { Builder } from '../../circuits/builder.ts';
import { asNumber } from '../../circuits/cells.ts';
import type { Net, Reading } from '../../circuits/circuit.ts';
import type { Span } from '../../subwords/layout.ts';
import { flag } from '../lanewise.ts';
import { valuesIn } from '../operands.ts';
import { SIGN_MODES } from '../settings.ts';
import type { Choices, Operand, Parameter, Task, Unit } from '../unit.ts';
import type { Factors } from './matrices.ts';

/** What the multipliers have in common whose operands each have their own sign. */

export const signsIn = ({ settings: { signs } }: Choices) => ({ a: signs[0] === 's', b: signs[1] === 's' });
export const signInputs = (task: Choices) => ({ sa: flag(signsIn(task).a), sb: flag(signsIn(task).b) });
export const wholeLane = (bits: number): Span[] => [{ from: 0, bits }];

/** For a unit with no lane size and no sign that both operands share. */
export function unsized(width: number) {
  return {
    format: { width, sizes: [] },
    defaultSize: width,
    signs: ['unsigned'],
    clause: (_, a, b) => `${a} × ${b}`,
  } satisfies Partial<Unit>;
}

export function withOwnSigns(width: number) {
  return { ...unsized(width), parameters: (): Parameter[] => [{ name: 'signs', values: SIGN_MODES }] };
}

export function factor(
  name: 'a' | 'b',
  defaultValue: Operand['defaultValue'],
  more?: Partial<Operand>,
): Operand {
  return { name, defaultValue, isSigned: (choices) => signsIn(choices)[name], ...more };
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
