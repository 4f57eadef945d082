import { sum } from 'd3-array';
import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { eachBit, equals, muxBus } from '../../circuits/cells.ts';
import type { Bus, Reading } from '../../circuits/circuit.ts';
import type { Values } from '../../circuits/simulate.ts';
import { flag } from '../lanewise.ts';
import { lanesOf } from '../sizes.ts';
import { SOFT_SIZES, SOFT_WIDTH } from './format.ts';

export interface Mode {
  from: number;
  to: number;
}

export interface Packing extends Mode {
  /** The first lane that is taken, counting on from one register into the other. */
  start: number;
  /** Whether R3 comes before R2. */
  swaps?: boolean;
}

const PAIRS = SOFT_SIZES.flatMap((from, index) =>
  SOFT_SIZES.map((to, other) => ({ from, to, apart: Math.abs(index - other) })),
);
export const NEIGHBOURING_MODES: Mode[] = PAIRS.filter(({ apart }) => apart <= 1);
/** Two registers cannot fill an output whose lanes are less than half as wide. */
export const DOUBLING_MODES: Mode[] = PAIRS.filter(({ from, to }) => from <= 2 * to && to <= 2 * from);

const gcd = (one: number, other: number): number => (other === 0 ? one : gcd(other, one % other));

/** The starts that come up when an array is streamed through. */
export function startsOf({ from, to }: Mode): number[] {
  const [taken, made] = [SOFT_WIDTH / from, SOFT_WIDTH / to];
  const gap = gcd(taken, made);
  return range(taken / gap).map((index) => index * gap);
}

/** The bit of the two registers that an output bit takes. Narrowing keeps a lane's top bits, and widening repeats its sign. */
export function sourceOf({ from, to, start }: Packing, position: number): number {
  const [lane, bit] = [Math.floor(position / to), position % to];
  return (start + lane) * from + Math.min(from - 1, bit + Math.max(0, from - to));
}

const codeOf = (size: number) => SOFT_SIZES.indexOf(size as (typeof SOFT_SIZES)[number]);

export function packingControls({ from, to, start, swaps }: Packing): Values {
  return {
    size_in: BigInt(codeOf(from)),
    size_out: BigInt(codeOf(to)),
    start: BigInt(start),
    swap: flag(swaps),
  };
}

export function packerControls(c: Builder) {
  const [sizeIn, sizeOut] = [c.controls('size_in', 3), c.controls('size_out', 3)];
  const readingBy =
    (code: Bus): Reading =>
    (probe) => {
      const size = SOFT_SIZES[sum(code, (net, bit) => probe(net) << bit)];
      return { lanes: size ? lanesOf(SOFT_WIDTH, size) : [], isSigned: true };
    };
  return {
    sizeIn,
    sizeOut,
    start: c.controls('start', 4),
    swaps: c.control('swap'),
    readsIn: readingBy(sizeIn),
    readsOut: readingBy(sizeOut),
  };
}

/** Each output bit is a multiplexer of the input bits that some mode wires to it. */
export function packer(
  c: Builder,
  r2: Bus,
  r3: Bus,
  controls: ReturnType<typeof packerControls>,
  modes: readonly Mode[],
): Bus {
  const { sizeIn, sizeOut, start, swaps, readsIn, readsOut } = controls;
  const decode = () =>
    modes.flatMap((mode) => {
      const isMode = c.and(equals(c, sizeIn, codeOf(mode.from)), equals(c, sizeOut, codeOf(mode.to)));
      return startsOf(mode).map((first) => ({
        ...mode,
        start: first,
        select: c.and(isMode, equals(c, start, first)),
      }));
    });
  const packings = c.controlBlock('Mode decoder', decode);
  const inputs = [
    ...c.unit('First register', readsIn, () => muxBus(c, swaps, r2, r3)),
    ...c.unit('Second register', readsIn, () => muxBus(c, swaps, r3, r2)),
  ];
  const multiplexer = (position: number) => {
    const sources = packings.map((packing) => sourceOf(packing, position));
    const selectOf = (source: number) =>
      c.any(packings.filter((_, index) => sources[index] === source).map(({ select }) => select));
    return c.any([...new Set(sources)].map((source) => c.and(inputs[source], selectOf(source))));
  };
  return c.unit('Multiplexers', readsOut, () => eachBit(c, SOFT_WIDTH, multiplexer));
}
