import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { equals, held, muxBus, oneHot, zeros } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Reading } from '../../circuits/circuit.ts';
import { halvesOf, joined, Modules } from './fixedWidth.ts';

const ones = (width: number): Bus => new Array(width).fill(HIGH);

/** In three stages. A module that is not needed, or has a zero operand, keeps its old inputs. */
export function fixedWidthPipeline(
  c: Builder,
  x: Bus,
  y: Bus,
  op: Bus,
  readingFor: (op: Bus) => Reading,
): { y: Bus; reading: Reading } {
  const half = x.length / 2;
  const { opens, idles, addsUp } = c.controlBlock('Decoder', () => {
    const isUngated = c.not(c.step('Gating', 'clock-gate the registers of an idle part'));
    const isFixed = equals(c, op, 0);
    const isZero = (bus: Bus, from: number) => c.not(c.any(bus.slice(from, from + half)));
    const hasZero = [
      [half, 0],
      [0, half],
      [half, half],
    ].map(([i, j]) => c.all([isFixed, c.not(isUngated), c.or(isZero(x, i), isZero(y, j))]));
    const needs = [c.not(op[1]), c.not(op[1]), c.not(equals(c, op, 1))];
    return {
      opens: needs.map((need, module) => c.or(isUngated, c.and(need, c.not(hasZero[module])))),
      idles: hasZero,
      addsUp: isUngated,
    };
  });
  const [firstOp, wasIdle, wasOpen, [corner]] = c.controlBlock('Controls 1', () =>
    [op, idles, opens, [c.and(x[half - 1], y[half - 1])]].map((bus) => c.delayed(bus)),
  );
  const operands = range(3).map((module) =>
    c.block(`Inputs of MUL${module + 1}`, () => [x, y].map((bus) => held(c, bus, opens[module])), {
      enable: opens[module],
    }),
  );
  const controls = c.controlBlock('Modes', () => {
    const [isFixed, isHalves, isExact, isQuarters] = oneHot(c, firstOp);
    return {
      isFixed,
      isHalves,
      isExact,
      isQuarters,
      keepsColumn: HIGH,
      compensates: HIGH,
      carriesOver: c.not(isQuarters),
    };
  });
  const modules = new Modules(c, x.length, controls);
  // With a zero operand, only a module's inverted cells and constants are left, so its sum is known.
  const orKnown = (module: number, sum: Bus, known: Bus) =>
    c.label(
      '',
      c.block('Known result', () => muxBus(c, wasIdle[module], sum, known)),
    );
  const second = c.block(
    'MUL2',
    () => {
      const { sum, isEmpty } = modules.second(operands[1][0], operands[1][1]);
      return { sum: orKnown(1, sum, [...ones(half), LOW, LOW]), isEmpty: c.or(isEmpty, wasIdle[1]) };
    },
    { enable: wasOpen[1] },
  );
  const first = c.block(
    'MUL1',
    () => {
      const rises = c.or(corner, second.isEmpty);
      return orKnown(0, modules.first(operands[0][0], operands[0][1], second.isEmpty), [
        c.not(rises),
        rises,
        ...zeros(half - 2),
        HIGH,
        LOW,
      ]);
    },
    { enable: wasOpen[0] },
  );
  const third = c.block(
    'MUL3',
    () => orKnown(2, modules.third(operands[2][0], operands[2][1]), [...zeros(half), ...ones(half)]),
    { enable: wasOpen[2] },
  );

  const [secondOp, [isFixed, isHalves]] = c.controlBlock('Controls 2', () =>
    [firstOp, [controls.isFixed, controls.isHalves]].map((bus) => c.delayed(bus)),
  );
  const addends = c.block(
    'Inputs of ADD1',
    () => [first, second.sum].map((bus) => held(c, bus, c.or(controls.isFixed, addsUp))),
    { enable: controls.isFixed },
  );
  const halves = c.unit(
    'Two halves',
    undefined,
    () => held(c, halvesOf(first, second.sum), c.or(controls.isHalves, addsUp)),
    { enable: controls.isHalves },
  );
  const upper = c.unit('M3', undefined, () => c.delayed(third));
  const result = joined(c, [...addends, upper], halves, { isFixed, isHalves });
  const reading = readingFor(c.controlBlock('Controls 3', () => c.delayed(secondOp)));
  return { y: c.unit('P', reading, () => c.delayed(result)), reading };
}

/** The baseline: the same three stages with CM1 alone, so with no decoder, multiplexer or gating. */
export function singleModePipeline(c: Builder, x: Bus, y: Bus, reading: Reading): Bus {
  const controls = {
    isFixed: HIGH,
    isHalves: LOW,
    isExact: LOW,
    isQuarters: LOW,
    keepsColumn: HIGH,
    compensates: HIGH,
    carriesOver: HIGH,
  };
  const [a, b] = c.block('Inputs', () => [x, y].map((bus) => c.label('', c.delayed(bus))));
  const modules = new Modules(c, x.length, controls);
  const second = c.block('MUL2', () => modules.second(a, b));
  const first = c.unit('MUL1', undefined, () => modules.first(a, b, second.isEmpty));
  const third = c.unit('MUL3', undefined, () => modules.third(a, b));
  const sums = c.block('M1 to M3', () =>
    [first, second.sum, third].map((bus) => c.label('', c.delayed(bus))),
  );
  const result = joined(c, sums, zeros(x.length), controls);
  return c.unit('P', reading, () => c.delayed(result));
}
