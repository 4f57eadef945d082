import { lg, range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { eachBit, zeros } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net, type Reading } from '../../circuits/circuit.ts';
import { add, rippleThrough, type Sum } from '../adders/gates.ts';
import { lanesUnder } from './format.ts';

/** `mask` is 0 at each lane's top bit, its guard, and 1 elsewhere. */

export type LaneSeparation = 'guards' | 'multiplexers';
/** The longest shift in one cycle. */
export type MaxShift = 3 | 7;

export function readingUnder(mask: Bus): Reading {
  return (probe) => ({ lanes: lanesUnder(mask.map(probe)), isSigned: true });
}

type Show = (name: string, bits: Bus) => void;

/** One uncut carry chain. The guards hold 0 + 0, which ends any carry, or 1 + 1, which starts the next lane's subtraction. */
function addByGuards(c: Builder, a: Bus, addend: Bus, mask: Bus, sub: Net, show?: Show): Sum {
  const [first, second] = [a, addend].map((bus, index) => {
    const guarded = c.unit(`Guards of ${'ab'[index]}`, undefined, () =>
      eachBit(c, bus.length, (bit) => c.mux(mask[bit], sub, bus[bit])),
    );
    show?.(`${'ab'[index]}, guarded`, guarded);
    return guarded;
  });
  const made = c.block('Uncut adder', () => {
    const uncut = rippleThrough(c, { a: first, b: second }, range(a.length), sub);
    c.label('', uncut.sum);
    return uncut;
  });
  const sum = c.unit('Correct the top bits', readingUnder(mask), () =>
    eachBit(c, a.length, (bit) => c.xor(made.sum[bit], c.mux(mask[bit], c.xor(a[bit], addend[bit]), LOW))),
  );
  return { ...made, sum };
}

export function addUnderMask(
  c: Builder,
  a: Bus,
  b: Bus,
  mask: Bus,
  sub: Net,
  separation: LaneSeparation = 'guards',
  show?: Show,
): Sum {
  const addend = c.unit('Invert to subtract', readingUnder(mask), () =>
    eachBit(c, b.length, (bit) => c.xor(b[bit], sub)),
  );
  if (separation === 'guards') return addByGuards(c, a, addend, mask, sub, show);
  return c.block('Adder, cut at every bit', () => {
    const made = add(c, { a, b: addend, start: sub, passes: [LOW, ...mask.slice(0, -1)] }, 'ripple');
    c.label('', made.sum, readingUnder(mask));
    return made;
  });
}

/** An arithmetic shift right. A bit stops at its lane's guard, which therefore fills the lane from the left. */
export function shiftUnderMask(c: Builder, bus: Bus, mask: Bus, amount: Bus, show?: Show): Bus {
  let word = bus;
  for (const [layer, isOn] of amount.entries()) {
    const byOne = (from: Bus, moves: Bus) =>
      eachBit(c, from.length, (bit) => c.mux(moves[bit], from[bit], from[bit + 1] ?? from[bit]));
    const before = word;
    word = c.unit(`Shift by ${2 ** layer}`, readingUnder(mask), () => {
      const moves = c.controlBlock('Enables', () => eachBit(c, mask.length, (bit) => c.and(isOn, mask[bit])));
      return range(2 ** layer).reduce(
        (from, row) => c.unit(`Row ${row + 1}`, readingUnder(mask), () => byOne(from, moves)),
        before,
      );
    });
    if (layer < amount.length - 1) show?.(`By ${2 ** layer}`, word);
  }
  return word;
}

export const shiftBitsFor = (maxShift: MaxShift) => lg(maxShift + 1);

interface Operation {
  a: Bus;
  b: Bus;
  mask: Bus;
  negates: Net;
  shift: Bus;
  sub: Net;
}

/** ((±a) >> shift) ± b, in one cycle. */
export function arithmeticUnit(
  c: Builder,
  { a, b, mask, negates, shift, sub }: Operation,
  separation?: LaneSeparation,
  show?: Show,
): Bus {
  const reading = readingUnder(mask);
  const signed = c.unit(
    '0 ± a',
    reading,
    () => addUnderMask(c, zeros(a.length), a, mask, negates, separation).sum,
  );
  show?.('±a', signed);
  const shifted = c.unit('Shifter', reading, () => shiftUnderMask(c, signed, mask, shift));
  show?.('Shifted', shifted);
  return c.unit('± b', reading, () => addUnderMask(c, shifted, b, mask, sub, separation).sum);
}

/** The mask as the gates see it, which a user can switch off. */
export function switchableMask(c: Builder, mask: Bus): Bus {
  const gate = () => {
    const isOff = c.not(c.step('Mask', 'keep the lanes apart', HIGH));
    return eachBit(c, mask.length, (bit) => c.or(mask[bit], isOff));
  };
  return c.controlBlock('Mask switch', gate);
}
