import { range } from '../bits/word.ts';
import type { Builder } from './builder.ts';
import { type Bus, LOW, type Net, type Reading, type Word } from './circuit.ts';

/** The small parts that every unit is made of. */

export function zeros(width: number): Bus {
  return new Array(width).fill(LOW);
}

/** Cut, or filled out with zeros. */
export function resized(bus: Bus, width: number): Bus {
  return range(width).map((bit) => bus[bit] ?? LOW);
}

/** Filled out with its top bit where `isSigned` is 1, and with zeros where it is 0. */
export function extended(c: Builder, bus: Bus, width: number, isSigned: Net): Bus {
  const fill = c.and(bus[bus.length - 1], isSigned);
  return range(width).map((bit) => bus[bit] ?? fill);
}

export function shifted(bus: Bus, places: number, width: number): Bus {
  return resized([...zeros(places), ...bus], width);
}

export function mapWord({ bits, minus }: Word, change: (bus: Bus) => Bus): Word {
  return { bits: change(bits), minus: minus && change(minus) };
}

export function asNumber(width: number, isSigned: Net = LOW): Reading {
  return (probe) => ({ lanes: [{ from: 0, bits: width }], isSigned: probe(isSigned) === 1 });
}

/** A half adder, where one input is missing. */
export function fullAdder(c: Builder, x: Net, y: Net, z: Net, column?: number): { sum: Net; carry: Net } {
  const name = [x, y, z].includes(LOW) ? 'Half adder' : 'Full adder';
  return c.block(
    name,
    () => {
      const differ = c.xor(x, y);
      const sum = c.xor(differ, z);
      const carry = c.or(c.and(x, y), c.and(differ, z));
      c.label('sum', [sum]);
      c.label('carry', [carry]);
      return { sum, carry };
    },
    { column },
  );
}

/** One cell for each bit of a word. */
export function eachBit(c: Builder, width: number, make: (bit: number) => Net): Bus {
  return range(width).map((bit) => c.block(`Bit ${bit}`, () => make(bit), { column: bit }));
}

export function gated(c: Builder, bus: Bus, enable: Net): Bus {
  return eachBit(c, bus.length, (bit) => c.and(bus[bit], enable));
}

export function muxBus(c: Builder, select: Net, ifLow: Bus, ifHigh: Bus): Bus {
  return eachBit(c, ifLow.length, (bit) => c.mux(select, ifLow[bit], ifHigh[bit]));
}

export function muxWord(c: Builder, select: Net, ifLow: Word, ifHigh: Word): Word {
  const [lowMinus, highMinus] = [ifLow.minus, ifHigh.minus];
  return {
    bits: muxBus(c, select, ifLow.bits, ifHigh.bits),
    minus: lowMinus && highMinus && muxBus(c, select, lowMinus, highMinus),
  };
}

/** A register that keeps its value while `isOpen` is 0. */
export function held(c: Builder, bus: Bus, isOpen: Net): Bus {
  const register = c.register(bus.length);
  c.feed(register, muxBus(c, isOpen, register, bus));
  return register;
}

export function equals(c: Builder, bus: Bus, value: number): Net {
  return c.all(bus.map((net, bit) => ((value >> bit) & 1 ? net : c.not(net))));
}

export interface CarrySignals {
  generates: Net;
  propagates: Net;
}

/** What leaves each link of a chain, in logarithmic depth: the tree of Brent and Kung. */
export function lookAhead(c: Builder, links: CarrySignals[]): Bus {
  if (links.length === 1) return [links[0].generates];
  const after = ({ generates, propagates }: CarrySignals, incoming: Net) =>
    c.or(generates, c.and(propagates, incoming));
  const pairs = range(links.length >> 1).map((pair) => {
    const [first, second] = links.slice(2 * pair);
    return {
      generates: after(second, first.generates),
      propagates: c.and(first.propagates, second.propagates),
    };
  });
  const afterPairs = lookAhead(c, pairs);
  return links.map((link, at) =>
    at % 2 === 1 ? afterPairs[at >> 1] : after(link, afterPairs[(at >> 1) - 1] ?? LOW),
  );
}

/** The adder of Kogge and Stone: every bit doubles its reach in each level. */
export function prefixSum(c: Builder, a: Bus, b: Bus): Bus {
  const differs = c.block('Differences', () => eachBit(c, a.length, (bit) => c.xor(a[bit], b[bit])));
  let links = c.block('Generates', () =>
    a.map((net, bit) => ({ generates: c.and(net, b[bit]), propagates: differs[bit] })),
  );
  for (let reach = 1; reach < a.length; reach *= 2) {
    const before = links;
    const joined = ({ generates, propagates }: CarrySignals, lower: CarrySignals) => ({
      generates: c.or(generates, c.and(propagates, lower.generates)),
      propagates: c.and(propagates, lower.propagates),
    });
    links = c.block(`Reach ${2 * reach}`, () =>
      before.map((link, bit) =>
        bit < reach ? link : c.block(`Bit ${bit}`, () => joined(link, before[bit - reach]), { column: bit }),
      ),
    );
  }
  return c.block('Sums', () =>
    eachBit(c, a.length, (bit) => c.xor(differs[bit], links[bit - 1]?.generates ?? LOW)),
  );
}

/** The carry chain of a + ~b, whose carry out says that a > b. */
export function comparisonLinks(c: Builder, a: Bus, b: Bus): CarrySignals[] {
  return a.map((net, bit) => {
    const inverse = c.not(b[bit]);
    return { generates: c.and(net, inverse), propagates: c.or(net, inverse) };
  });
}

export const isGreater = (c: Builder, a: Bus, b: Bus): Net =>
  lookAhead(c, comparisonLinks(c, a, b))[a.length - 1];

/** A net for each value of a bus, which is 1 while the bus holds that value. */
export const oneHot = (c: Builder, bus: Bus): Bus =>
  range(2 ** bus.length).map((value) => equals(c, bus, value));
