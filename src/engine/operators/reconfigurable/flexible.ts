import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { fullAdder, gated, muxBus, zeros } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net } from '../../circuits/circuit.ts';
import { rippleThrough } from '../adders/gates.ts';
import { blockName, type Factors, signedCell, signsOf, type Tile, tilesOf } from './matrices.ts';
import type { PartialProducts } from './partialProducts.ts';

/** The flexible array blocks of Haynes and Cheung (1998). */

export const CONFIGURATION = ['Ma', 'Mb', 'Cl', 'Cr', 'Ct', 'Cb'] as const;
export type Configuration<Bit> = Record<(typeof CONFIGURATION)[number], Bit>;

/** For block `u`, `v` of a multiplier of `p` by `q` blocks, if both operands are signed. */
export function configurationOf(u: number, v: number, p: number, q: number): Configuration<boolean> {
  return { Ma: u === p - 1, Mb: v === q - 1, Cl: u > 0, Cr: u < p - 1, Ct: v > 0, Cb: v < q - 1 };
}

/** A sum that has not been finished. */
interface CarrySave {
  sums: Bus;
  carries: Bus;
}

/** One stage for each bit of a. Each lets its lowest sum go `up`, and takes one from `below`. */
export function carrySaveStages(
  partials: PartialProducts,
  { a, b, sa, sb }: Factors,
  start: CarrySave,
  below: Bus,
  { u, v, across, down, group }: Tile,
): CarrySave & { up: Bus; cells: Bus } {
  const c = partials.builder;
  let { sums, carries } = start;
  const cells: Bus = [];
  const up = a.map((net, i) =>
    c.block(`Stage ${i}`, () => {
      const made = b.map((other, j) => {
        const [isSignOfA, isSignOfB, column] = [
          i === across - 1 ? sa : LOW,
          j === down - 1 ? sb : LOW,
          u * across + v * down + i + j,
        ];
        const cell = c.block(`Cell ${j}`, () => signedCell(c, net, other, isSignOfA, isSignOfB), { column });
        cells.push(partials.take({ net: cell, column, group, inverted: c.or(isSignOfA, isSignOfB) }));
        return partials.add([cell, sums[j], carries[j]], column, { group });
      });
      carries = made.map(({ carry }) => carry);
      sums = [...made.slice(1).map(({ sum }) => sum), below[i]];
      return made[0].sum;
    }),
  );
  return { sums, carries, up, cells };
}

export function rippleSum(c: Builder, a: Bus, b: Bus, start: Net): { sum: Bus; carry: Net } {
  const { sum, carriesOut } = rippleThrough(c, { a, b }, range(a.length), start);
  return { sum, carry: carriesOut[a.length - 1] };
}

interface FlexibleBlock extends Tile {
  a: Bus;
  b: Bus;
  bits: Configuration<Net>;
}

/** Each block sees only its own bits and its neighbours' wires. `blocks` come in the order of `tilesOf`. */
export function flexibleGrid(
  partials: PartialProducts,
  blocks: FlexibleBlock[],
): Map<FlexibleBlock, { up: Bus; sum: Bus }> {
  const c = partials.builder;
  const k = blocks[0].across;
  type BlockArray = ReturnType<typeof carrySaveStages> & { signs: Bus };
  const arrays = new Map<string, BlockArray>();
  for (const block of blocks) {
    const { u, v, a, b } = block;
    const { Ma, Mb, Cl, Cb } = block.bits;
    c.block(blockName(block), () => {
      const [left, below] = [arrays.get(blockName({ u: u - 1, v })), arrays.get(blockName({ u, v: v + 1 }))];
      const factors = { a, b, sa: Ma, sb: Mb };
      const { start, rising, signs } = c.block('Links', () => {
        const own = signsOf(c, factors);
        const entering = partials.take({
          net: c.all([c.not(Cl), c.not(Cb), own[1]]),
          column: k * (u + v + 1) - 1,
        });
        const sums = muxBus(c, Cl, zeros(k).with(k - 1, entering), left?.sums ?? zeros(k));
        return {
          signs: own,
          start: { sums, carries: gated(c, left?.carries ?? zeros(k), Cl) },
          rising: gated(c, below?.up ?? zeros(k), Cb),
        };
      });
      const made = carrySaveStages(partials, factors, start, rising, block);
      for (const name of ['cells', 'up', 'sums', 'carries'] as const) c.label(name, made[name]);
      arrays.set(blockName(block), { ...made, signs });
    });
  }
  const carriesOut = new Map<string, Net>();
  function outputOf({ u, v, bits: { Cr, Ct, Cb } }: FlexibleBlock) {
    const { sums, carries, up, signs } = arrays.get(blockName({ u, v })) as BlockArray;
    const [ofA, , ofEither] = signs;
    const isEnd = c.not(Cr);
    const corner = fullAdder(
      c,
      up[k - 1],
      partials.take({ net: c.all([isEnd, c.not(Ct), ofA]), column: k * (u + v + 1) - 1 }),
      LOW,
    );
    const top = c.or(
      sums[k - 1],
      partials.take({ net: c.all([isEnd, c.not(Cb), ofEither]), column: k * (u + v + 2) - 1 }),
    );
    const { sum, carry } = rippleSum(
      c,
      sums.with(k - 1, top),
      carries,
      c.mux(Ct, corner.carry, carriesOut.get(blockName({ u, v: v - 1 })) ?? LOW),
    );
    carriesOut.set(blockName({ u, v }), c.and(carry, isEnd));
    return {
      up: c.label('up', gated(c, up.with(k - 1, corner.sum), c.not(Ct))),
      sum: c.label('Q', gated(c, sum, isEnd)),
    };
  }
  return new Map(
    blocks
      .toSorted((one, other) => one.v - other.v)
      .map((block) => [block, c.block(`Adder ${block.u},${block.v}`, () => outputOf(block))]),
  );
}

/** One multiplier, from blocks of `k` bits whose links are fixed. */
export function flexibleProduct(partials: PartialProducts, factors: Factors, k: number): Bus {
  const { a, b, sa, sb } = factors;
  const [p, q] = [a.length / k, b.length / k];
  const blocks = tilesOf(factors, k).map((tile) => {
    const { u, v } = tile;
    const { Ma, Mb, Cl, Cr, Ct, Cb } = configurationOf(u, v, p, q);
    const tied = (isOn: boolean, net = HIGH) => (isOn ? net : LOW);
    return {
      ...tile,
      a: a.slice(k * u, k * u + k),
      b: b.slice(k * v, k * v + k),
      bits: { Ma: tied(Ma, sa), Mb: tied(Mb, sb), Cl: tied(Cl), Cr: tied(Cr), Ct: tied(Ct), Cb: tied(Cb) },
    };
  });
  const outputs = [...flexibleGrid(partials, blocks)];
  return [
    ...outputs.flatMap(([{ v }, { up }]) => (v === 0 ? up : [])),
    ...outputs.flatMap(([{ u }, { sum }]) => (u === p - 1 ? sum : [])),
  ];
}
