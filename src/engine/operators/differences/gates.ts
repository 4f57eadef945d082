import type { Builder } from '../../circuits/builder.ts';
import { type CarrySignals, comparisonLinks, eachBit, lookAhead, zeros } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net } from '../../circuits/circuit.ts';
import { add, addLanes, carryGates } from '../adders/gates.ts';
import { NARROW, type Sizes } from '../sizes.ts';

export type Method = 1 | 2 | 3;

/** What leaves each link of a chain that starts afresh in each lane. */
export function chainInLanes(c: Builder, links: CarrySignals[], passes: Bus): Bus {
  return lookAhead(
    c,
    links.map(({ generates, propagates }, bit) => ({
      generates,
      propagates: c.and(propagates, passes[bit]),
    })),
  );
}

/** Every bit of a lane says whether `a` is the greater there. */
function isGreaterInLanes(c: Builder, sizes: Sizes, a: Bus, b: Bus): Bus {
  return sizes.fromTops(chainInLanes(c, comparisonLinks(c, a, b), carryGates(sizes)));
}

/** Adds 1 to the lanes whose bits of `ones` are set, with a row of half adders. */
export function incremented(c: Builder, sizes: Sizes, bus: Bus, ones: Bus, stride = NARROW): Bus {
  const passes = carryGates(sizes, stride);
  let carry = LOW;
  return eachBit(c, bus.length, (bit) => {
    const incoming = c.mux(passes[bit], ones[bit], carry);
    carry = c.and(bus[bit], incoming);
    return c.xor(bus[bit], incoming);
  });
}

/** |a − b| in each unsigned lane. `show` is given the steps on the way. */
export function absoluteDifference(
  c: Builder,
  sizes: Sizes,
  a: Bus,
  b: Bus,
  method: Method,
  show?: (name: string, bits: Bus) => void,
): Bus {
  function stage(name: string, make: () => Bus, row = name): Bus {
    const bits = c.unit(name, sizes.reading(), make);
    show?.(row, bits);
    return bits;
  }
  function comparison(name: string, make: () => Bus): Bus {
    const bits = c.unit(name, undefined, make);
    show?.(name, bits);
    return bits;
  }
  const everyBit = (make: (bit: number) => Net) => eachBit(c, a.length, make);
  const passes = carryGates(sizes);
  const finish = (name: string, make: () => Bus) =>
    c.unit(name, sizes.reading(), () => sizes.withoutSpare(make()));

  if (method === 1) {
    let carriesOut = zeros(a.length);
    const sum = stage('a + ~b', () => {
      const made = add(c, { a, b: everyBit((bit) => c.not(b[bit])), start: LOW, passes }, 'ripple');
      carriesOut = made.carriesOut;
      return made.sum;
    });
    const isGreater = comparison('a > b', () => sizes.fromTops(carriesOut));
    const inverted = stage(
      'Invert unless a > b',
      () => everyBit((bit) => c.xor(sum[bit], c.not(isGreater[bit]))),
      'Inverted',
    );
    return finish('Add 1 if a > b', () => incremented(c, sizes, inverted, isGreater));
  }
  if (method === 2) {
    const isLess = comparison('b > a', () => isGreaterInLanes(c, sizes, b, a));
    const first = stage(
      'Invert a if smaller',
      () => everyBit((bit) => c.xor(a[bit], isLess[bit])),
      'a or ~a',
    );
    const second = stage(
      'Invert b if smaller',
      () => everyBit((bit) => c.xor(b[bit], c.not(isLess[bit]))),
      'b or ~b',
    );
    // The correction is 1 − 2^w: a carry in, and no carry out.
    return finish('Add and correct', () => {
      const start = c.step('Correction', 'add the 1 that completes the negation');
      return add(c, { a: first, b: second, start, passes }, 'ripple').sum;
    });
  }
  const forward = stage('a − b', () => addLanes(c, sizes, { a, b, sub: HIGH, design: 'ripple' }).sum);
  const backward = stage('b − a', () => addLanes(c, sizes, { a: b, b: a, sub: HIGH, design: 'ripple' }).sum);
  const isGreater = comparison('a > b', () => isGreaterInLanes(c, sizes, a, b));
  return finish('Choose', () => everyBit((bit) => c.mux(isGreater[bit], backward[bit], forward[bit])));
}
