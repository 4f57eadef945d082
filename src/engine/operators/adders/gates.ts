import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { type CarrySignals, eachBit, fullAdder } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net } from '../../circuits/circuit.ts';
import { NARROW, type Sizes } from '../sizes.ts';

export type AdderDesign = 'ripple' | 'lookahead' | 'select';

/** An addition whose carry into a bit is `start` wherever `passes` is 0, and into bit 0. */
interface Addition {
  a: Bus;
  b: Bus;
  start: Net;
  passes: Bus;
}

export interface Sum {
  sum: Bus;
  /** Into each bit, after its gate. */
  carries: Bus;
  /** Out of each bit, before any gate. */
  carriesOut: Bus;
}

const MAX_GROUP_BITS = 6;
const DEFAULT_GROUP_BITS = 4;

/** The bits between one gate and the next, in fours where there are too many. */
function groupsOf(passes: Bus): number[][] {
  const starts = range(passes.length).filter((bit) => bit === 0 || passes[bit] !== HIGH);
  return starts.flatMap((first, index) => {
    const bits = range((starts[index + 1] ?? passes.length) - first).map((bit) => first + bit);
    if (bits.length <= MAX_GROUP_BITS) return [bits];
    return range(Math.ceil(bits.length / DEFAULT_GROUP_BITS)).map((group) =>
      bits.slice(DEFAULT_GROUP_BITS * group, DEFAULT_GROUP_BITS * (group + 1)),
    );
  });
}

export function rippleThrough(
  c: Builder,
  { a, b }: Pick<Addition, 'a' | 'b'>,
  bits: number[],
  incoming: Net,
): Sum {
  const made: Sum = { sum: [], carries: [], carriesOut: [] };
  for (const bit of bits) {
    const carryIn = made.carriesOut.at(-1) ?? incoming;
    const { sum, carry } = fullAdder(c, a[bit], b[bit], carryIn, bit);
    made.sum.push(sum);
    made.carries.push(carryIn);
    made.carriesOut.push(carry);
  }
  return made;
}

function byGroups(
  c: Builder,
  { start, passes }: Addition,
  addGroup: (bits: number[], incoming: Net) => Sum,
): Sum {
  const made: Sum = { sum: [], carries: [], carriesOut: [] };
  for (const bits of groupsOf(passes)) {
    const [first] = bits;
    const addGated = () => {
      const incoming = first === 0 ? start : c.mux(passes[first], start, made.carriesOut[first - 1]);
      const group = addGroup(bits, incoming);
      c.label('', group.sum);
      return group;
    };
    const group = c.block(`Bits ${bits.at(-1)} to ${first}`, addGated, { column: first });
    for (const part of ['sum', 'carries', 'carriesOut'] as const) made[part].push(...group[part]);
  }
  return made;
}

/** Gives the carry out of the first few links as one OR of products, with no carry passed from bit to bit. */
function flatCarries(c: Builder, links: CarrySignals[]): (count: number, incoming: Net) => Net {
  const products = new Map<string, Net>();
  function allPropagate(from: number, to: number): Net {
    if (to - from <= 1) return from === to ? HIGH : links[from].propagates;
    const [key, middle] = [`${from} ${to}`, (from + to) >> 1];
    if (!products.has(key)) products.set(key, c.and(allPropagate(from, middle), allPropagate(middle, to)));
    return products.get(key) as Net;
  }
  return (count, incoming) => {
    const generated = c.any(
      range(count).map((link) => c.and(links[link].generates, allPropagate(link + 1, count))),
    );
    return c.or(generated, c.and(incoming, allPropagate(0, count)));
  };
}

function linksOf(c: Builder, { a, b }: Addition, bits: number[]): CarrySignals[] {
  return bits.map((bit) =>
    c.block(`Bit ${bit}`, () => ({ generates: c.and(a[bit], b[bit]), propagates: c.xor(a[bit], b[bit]) }), {
      column: bit,
    }),
  );
}

function byLookAhead(c: Builder, addition: Addition): Sum {
  const { a, start, passes } = addition;
  const bits = range(a.length);
  const links = c.block('Generate and propagate', () => linksOf(c, addition, bits));
  const carries = c.unit('Look-ahead', undefined, () => {
    // A closed gate makes the bit below it generate the lane's first carry, and propagate nothing.
    const cut = links.slice(0, -1).map(({ generates, propagates }, bit) =>
      c.block(
        `Gate ${bit + 1}`,
        () => ({
          generates: c.mux(passes[bit + 1], start, generates),
          propagates: c.and(passes[bit + 1], propagates),
        }),
        { column: bit },
      ),
    );
    const carryAfter = flatCarries(c, cut);
    return eachBit(c, a.length, (bit) => carryAfter(bit, start));
  });
  const sum = c.unit('Sums', undefined, () =>
    eachBit(c, a.length, (bit) => c.xor(links[bit].propagates, carries[bit])),
  );
  const carriesOut = c.block('Carries out', () =>
    eachBit(c, a.length, (bit) => c.or(links[bit].generates, c.and(links[bit].propagates, carries[bit]))),
  );
  return { sum, carries, carriesOut };
}

function selectingGroup(c: Builder, addition: Addition, bits: number[], incoming: Net): Sum {
  const [ifLow, ifHigh] = [LOW, HIGH].map((carry) =>
    c.block(`Sum for carry ${carry}`, () => {
      const group = rippleThrough(c, addition, bits, carry);
      c.label('', group.sum);
      return group;
    }),
  );
  const carryOut = c.block('Look-ahead', () =>
    flatCarries(c, linksOf(c, addition, bits))(bits.length, incoming),
  );
  return c.block('Select', () => {
    const select = (part: keyof Sum) =>
      bits.map((_, bit) => c.mux(incoming, ifLow[part][bit], ifHigh[part][bit]));
    return {
      sum: c.label('', select('sum')),
      carries: select('carries'),
      carriesOut: select('carriesOut').with(-1, carryOut),
    };
  });
}

export function add(c: Builder, addition: Addition, design: AdderDesign = 'select'): Sum {
  if (design === 'lookahead') return byLookAhead(c, addition);
  const addGroup = design === 'ripple' ? rippleThrough : selectingGroup;
  return byGroups(c, addition, (bits, incoming) => addGroup(c, addition, bits, incoming));
}

export function addWhole(c: Builder, a: Bus, b: Bus, start = LOW, design?: AdderDesign): Sum {
  return add(c, { a, b, start, passes: a.map(() => HIGH) }, design);
}

export function carryGates(sizes: Sizes, stride = NARROW): Bus {
  return range(sizes.widthAt(stride)).map((bit) => sizes.continues(bit, stride));
}

/** The same gates as Ctrl0, Ctrl1 and so on, which a user can force. */
export function namedCarryGates(c: Builder, sizes: Sizes): Bus {
  let count = 0;
  const name = (gate: Net, cut: number) =>
    cut === 0 || gate === HIGH ? gate : c.named(`Ctrl${count++}`, gate, { cut });
  return c.controlBlock('Carry gates', () => carryGates(sizes).map(name));
}

interface LaneAddition {
  a: Bus;
  b: Bus;
  sub?: Net;
  passes?: Bus;
  design?: AdderDesign;
}

/** a + b or a − b in each lane. Spare bits are left as they fall. */
export function addLanes(
  c: Builder,
  sizes: Sizes,
  { a, b, sub = LOW, passes = carryGates(sizes), design }: LaneAddition,
): Sum & { addend: Bus } {
  const addend = c.unit('Invert to subtract', sizes.reading(), () =>
    eachBit(c, b.length, (bit) => c.xor(b[bit], sub)),
  );
  return c.block('Adder', () => {
    const made = add(c, { a, b: addend, start: sub, passes }, design);
    c.label('', made.sum, sizes.reading());
    return { ...made, addend };
  });
}

/** Each lane gets one more bit, so that nothing is lost. */
export function addLosslessly(c: Builder, sizes: Sizes, addition: LaneAddition, isSigned: Net): Sum {
  const made = addLanes(c, sizes, addition);
  const { a, sub = LOW } = addition;
  const sum = c.block('Extra bits', () => {
    const extras = eachBit(c, a.length, (top) =>
      c.xor(made.carriesOut[top], c.mux(isSigned, sub, c.xor(a[top], made.addend[top]))),
    );
    return sizes.withExtraBits(made.sum, (top) => extras[top]);
  });
  return { ...made, sum };
}
