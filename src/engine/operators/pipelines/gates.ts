import type { Builder } from '../../circuits/builder.ts';
import { asNumber, gated, isGreater, mapWord, muxBus } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net, type Reading, type Word } from '../../circuits/circuit.ts';
import { DOUBLE, LOSSLESS, NARROW, PIXELS, Sizes, type Stride, singleLane } from '../sizes.ts';
import type { NumberSystem } from './numberSystem.ts';
import { convertedOperands } from './numberSystem.ts';

export type Reduction = 'sad' | 'products' | 'sums';

/** A word's result can be read this many cycles after it went in. */
export const LATENCY = 3;
export const ACCUMULATOR_BITS = 40;

/** What each lane gives, and the width of their sum. */
const SHAPES: Record<Reduction, { name: string; stride: Stride; width: number }> = {
  sad: { name: '|a − b|', stride: NARROW, width: 17 },
  products: { name: 'a × b', stride: DOUBLE, width: 33 },
  sums: { name: 'a ± b', stride: LOSSLESS, width: 18 },
};

export function stageRegister(c: Builder, name: string, word: Word, reading: Reading, enable?: Net): Word {
  return c.unit(name, reading, () => mapWord(word, (bus) => c.delayed(bus)), { enable });
}

/** The controls that travel with a word, one stage on. */
export function nextStage<Controls extends Record<string, Net>>(
  c: Builder,
  stage: number,
  sizes: Sizes,
  controls: Controls,
): [Sizes, Controls] {
  const delay = () => {
    const later = Object.entries(controls).map(([name, net]) => [name, c.delayed([net])[0]]);
    return [new Sizes(c, sizes.format, c.delayed(sizes.wires)), Object.fromEntries(later)] as [
      Sizes,
      Controls,
    ];
  };
  return c.controlBlock(`Controls of stage ${stage}`, delay);
}

interface Accumulation {
  addend: Word;
  isSigned: Net;
  /** Makes this addend the first of a new sum. */
  clears: Net;
  width?: number;
  enable?: Net;
}

export function accumulator(
  c: Builder,
  system: NumberSystem,
  { addend, isSigned, clears, width = ACCUMULATOR_BITS, enable }: Accumulation,
) {
  return c.block(
    'Accumulator',
    () => {
      const [total, flags] = c.block(
        'Register',
        () => [c.label('', system.register(c, width)), c.register(2)] as const,
      );
      const keeps = c.not(clears);
      const kept = c.unit('Clear', undefined, () => mapWord(total, (bus) => gated(c, bus, keeps)));
      const { total: next, wraps = LOW } = c.block('Adder', () =>
        system.accumulate(c, kept, addend, isSigned),
      );
      c.feed(total.bits, next.bits);
      c.feed(total.minus ?? [], next.minus ?? []);
      const [hasWrapped, holdsSigned] = flags;
      c.feed(flags, [c.or(wraps, c.and(hasWrapped, keeps)), isSigned]);
      c.label('', next, asNumber(width, isSigned));
      return { total, next, hasWrapped, holdsSigned };
    },
    { enable },
  );
}

export function wholeToBinary(c: Builder, system: NumberSystem, word: Word, isSigned: Net): Bus {
  const { length } = word.bits;
  return c.unit('To binary', asNumber(length, isSigned), () =>
    system.toBinary(c, new Sizes(c, singleLane(length)), word, NARROW),
  );
}

/** A lane unit, the subword adder and an accumulator, with a register after each. */
export function reductionPipeline(
  c: Builder,
  system: NumberSystem,
  reduction: Reduction,
  width = ACCUMULATOR_BITS,
): Bus {
  const { name, stride, width: sumWidth } = SHAPES[reduction];
  const sizes = new Sizes(c, PIXELS);
  const isSigned = reduction === 'sad' ? LOW : c.control('is_signed');
  const sub = reduction === 'sums' ? c.control('sub') : LOW;
  const clears = c.control('clear');
  const [a, b] = convertedOperands(c, system, sizes, isSigned);

  // A difference of unsigned lanes can be negative.
  const mayBeNegative = c.controlBlock('Sign', () => c.or(isSigned, sub));
  const laneUnits = {
    sad: () => system.difference(c, sizes, a, b),
    products: () => system.multiply(c, sizes, a, b, isSigned),
    sums: () => system.add(c, sizes, a, b, sub, isSigned),
  };
  const lanes = c.unit(name, sizes.reading(stride, mayBeNegative), laneUnits[reduction]);

  const [secondSizes, second] = nextStage(c, 2, sizes, { isSigned: mayBeNegative, clears });
  const heldLanes = stageRegister(c, 'Register 1', lanes, secondSizes.reading(stride, second.isSigned));
  const sum = c.unit('Subword adder', asNumber(sumWidth, second.isSigned), () =>
    system.sumOfLanes(c, secondSizes, heldLanes, stride, second.isSigned, sumWidth),
  );

  const [, third] = nextStage(c, 3, secondSizes, second);
  const addend = stageRegister(c, 'Register 2', sum, asNumber(sumWidth, third.isSigned));
  const { total, hasWrapped, holdsSigned } = accumulator(c, system, { addend, ...third, width });
  const result = wholeToBinary(c, system, total, holdsSigned);
  c.output('y', result, asNumber(width, holdsSigned));
  if (!total.minus) c.output('overflow', [hasWrapped]);
  return result;
}

export const MOTION_SAD_BITS = 24;

/** Keeps the least value that it is offered. After `restart` it holds all ones, and only a smaller value replaces it. */
export function keepMin(c: Builder, value: Bus): void {
  const [restarts, compares] = [c.control('restart'), c.control('compare')];
  const min = c.unit('Minimum so far', asNumber(value.length), () => c.register(value.length));
  const isBetter = c.block('Comparator', () => c.and(compares, isGreater(c, min, value)), {
    enable: compares,
  });
  const next = c.unit('Keep the minimum', asNumber(value.length), () =>
    muxBus(
      c,
      restarts,
      muxBus(c, isBetter, min, value),
      value.map(() => HIGH),
    ),
  );
  c.feed(min, next);
  c.output('least', min, asNumber(value.length));
  c.output('is_better', [isBetter]);
}
