import { range } from '../bits/word.ts';
import type { Builder } from '../circuits/builder.ts';
import { eachBit } from '../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net, type Reading } from '../circuits/circuit.ts';
import type { Span } from '../subwords/layout.ts';

/** A word and the lane sizes that it can be cut into. */
export interface Format {
  width: number;
  /** Rising. The size control has a wire for each, except the whole width, which is all of them at 0. */
  sizes: readonly number[];
}

export const CLASSICAL: Format = { width: 16, sizes: [4, 8, 16] };
export const MULTIMEDIA: Format = { width: 40, sizes: [8, 10, 12, 16, 40] };
export const PIXELS: Format = { width: 40, sizes: [8, 10, 12, 16] };

export function singleLane(width: number): Format {
  return { width, sizes: [width] };
}

/** The bits that a lane of some size takes in a word. */
export type Stride = (size: number) => number;
export const NARROW: Stride = (size) => size;
export const LOSSLESS: Stride = (size) => size + 1;
export const DOUBLE: Stride = (size) => 2 * size;

export function lanesOf(width: number, size: number, stride = NARROW): Span[] {
  return range(Math.floor(width / size)).map((lane) => ({ from: lane * stride(size), bits: stride(size) }));
}

const wiredSizes = ({ width, sizes }: Format) => sizes.filter((size) => size < width);

export function sizeCode(format: Format, size: number): bigint {
  return size === format.width ? 0n : 1n << BigInt(wiredSizes(format).indexOf(size));
}

/** Where a bit lies, at one size. */
interface Place {
  size: number;
  lane: number;
  /** Within its lane. */
  bit: number;
  isTop: boolean;
}

/** The size control, decoded into every choice of sizes that a gate might ask about. Those that none does are dropped. */
export class Sizes {
  readonly format: Format;
  readonly wires: Bus;
  private readonly builder: Builder;
  private readonly subsets: Net[];

  constructor(c: Builder, format: Format, wires?: Bus) {
    const count = wiredSizes(format).length;
    this.builder = c;
    this.format = format;
    this.wires = wires ?? (count > 0 ? c.controls('size', count) : []);
    const everySize = 2 ** format.sizes.length - 1;
    const anyOf = (subset: number) => c.any(this.wires.filter((_, index) => (subset >> index) & 1));
    const decode = (subset: number) => (subset >> count ? c.not(anyOf(~subset)) : anyOf(subset));
    this.subsets = c.controlBlock('Size decoder', () => [...range(everySize).map(decode), HIGH]);
  }

  /** A net that is 1 at the sizes that pass a test. */
  when(holds: (size: number) => boolean): Net {
    return this.subsets[
      this.format.sizes.reduce((subset, size, index) => subset | (Number(holds(size)) << index), 0)
    ];
  }

  /** Nothing, for a spare bit above the last lane. */
  placeOf(position: number, size: number, stride = NARROW): Place | undefined {
    const [lane, bit] = [Math.floor(position / stride(size)), position % stride(size)];
    return lane < Math.floor(this.format.width / size)
      ? { size, lane, bit, isTop: bit === stride(size) - 1 }
      : undefined;
  }

  /** A net that is 1 at the sizes at which a bit is in a lane, and passes a test. */
  whenAt(position: number, stride: Stride, holds: (place: Place) => boolean = () => true): Net {
    return this.when((size) => {
      const place = this.placeOf(position, size, stride);
      return place !== undefined && holds(place);
    });
  }

  /** A net that is 1 at the sizes at which a bit is the top of a lane. */
  isTop(position: number, stride = NARROW): Net {
    return this.whenAt(position, stride, ({ isTop }) => isTop);
  }

  /** `net` at the sizes that pass a test, and 0 at the others. */
  only(net: Net, holds: (size: number) => boolean): Net {
    return this.builder.and(net, this.when(holds));
  }

  /** A net that is 0 at the sizes at which a lane starts at a bit. */
  continues(position: number, stride = NARROW): Net {
    return this.when((size) => position % stride(size) !== 0);
  }

  /** A multiplexer by size. Sizes that choose the same net share a gate. */
  pick(choose: (size: number) => Net): Net {
    const choices = new Map(this.format.sizes.map((size) => [size, choose(size)]));
    const terms = [...new Set(choices.values())].map((net) =>
      this.only(net, (size) => choices.get(size) === net),
    );
    return this.builder.any(terms);
  }

  widthAt(stride: Stride): number {
    const { width, sizes } = this.format;
    return Math.max(...sizes.map((size) => Math.floor(width / size) * stride(size)), width);
  }

  /** A word whose every bit is chosen by size, from its place in its lane. Spare bits are 0. */
  layOut(stride: Stride, choose: (place: Place) => Net): Bus {
    return eachBit(this.builder, this.widthAt(stride), (position) =>
      this.pick((size) => {
        const place = this.placeOf(position, size, stride);
        return place ? choose(place) : LOW;
      }),
    );
  }

  /** Each lane's bits from `skipped` up, in lanes of another stride. Any bits that it lacks are 0. */
  moved(bus: Bus, from: Stride, to: Stride, skipped: Stride = () => 0): Bus {
    return this.layOut(to, ({ size, lane, bit }) =>
      bit + skipped(size) < from(size) ? bus[lane * from(size) + bit + skipped(size)] : LOW,
    );
  }

  /** Each lane gets one more bit, which `extraAt` gives from the position of the lane's top bit. */
  withExtraBits(bus: Bus, extraAt: (top: number) => Net): Bus {
    return this.layOut(LOSSLESS, ({ size, lane, bit, isTop }) =>
      isTop ? extraAt((lane + 1) * size - 1) : bus[lane * size + bit],
    );
  }

  withoutSpare(bus: Bus, stride = NARROW): Bus {
    return this.moved(bus, stride, stride);
  }

  /** Every bit of a lane gets the net that `bus` has at the lane's top. */
  fromTops(bus: Bus, stride = NARROW): Bus {
    return this.layOut(stride, ({ size, lane }) => bus[(lane + 1) * stride(size) - 1]);
  }

  reading(stride = NARROW, isSigned: Net = LOW): Reading {
    const { width, sizes } = this.format;
    return (probe) => {
      const size = sizes[this.wires.findIndex(probe)] ?? width;
      // A pipeline stage that no word has reached has no size yet.
      return {
        lanes: sizes.includes(size) ? lanesOf(width, size, stride) : [],
        isSigned: probe(isSigned) === 1,
      };
    };
  }
}
