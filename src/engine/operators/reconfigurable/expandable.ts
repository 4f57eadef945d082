import { range } from '../../bits/word.ts';
import { resized, zeros } from '../../circuits/cells.ts';
import { type Bus, LOW, type Net } from '../../circuits/circuit.ts';
import { carrySaveStages } from './flexible.ts';
import {
  BLOCK_BITS,
  baughWooleyTerms,
  blockName,
  boothTerms,
  type Factors,
  recoded,
  rowCell,
  signsOf,
  sumOf,
  type Tile,
  tilesOf,
} from './matrices.ts';
import { type PartialProducts, rowsOf, type Term } from './partialProducts.ts';
import { reduceColumns } from './reductions.ts';

/** Multipliers from blocks of 8 × 8 bits, after Haynes, Ferrari and Cheung (1998). */

export const finalSum = ({ builder: c, width }: PartialProducts, terms: readonly Term[]) =>
  c.unit('Final adder', undefined, () => sumOf(c, rowsOf(terms, width)));

/** The baseline: every module finishes A × B + C + D in an adder of its own. `depth` is its longest chain of modules. */
export function moduleNetwork(
  partials: PartialProducts,
  factors: Factors,
  k = BLOCK_BITS,
): { product: Bus; depth: number } {
  const [c, tiles] = [partials.builder, tilesOf(factors, k)];
  const [p, q] = [factors.a.length / k, factors.b.length / k];
  const [ofA, ofB, ofEither] = c.block('Corrections', () => signsOf(c, factors));
  type Digit = { bits: Bus; depth: number };

  function module(tile: Tile, first: Digit, second: Digit): [low: Digit, high: Digit] {
    const { u, v, group } = tile;
    const own = {
      a: factors.a.slice(k * u, k * u + k),
      b: factors.b.slice(k * v, k * v + k),
      sa: u === p - 1 ? factors.sa : LOW,
      sb: v === q - 1 ? factors.sb : LOW,
    };
    const { up, sums, carries } = carrySaveStages(
      partials,
      own,
      { sums: first.bits, carries: second.bits },
      zeros(k),
      tile,
    );
    let carry = LOW;
    const high = c.block('Ripple adder', () =>
      sums.map((net, bit) => {
        const made = partials.add([net, carries[bit], carry], k * (u + v + 1) + bit, { group });
        carry = made.carry;
        return made.sum;
      }),
    );
    const depth = Math.max(first.depth, second.depth) + 1;
    return [
      { bits: c.label('low', up), depth },
      { bits: c.label('high', high), depth },
    ];
  }
  const product: Bus = [];
  let highs: Digit[] = [];
  for (const diagonal of range(p + q - 1)) {
    const chain = tiles.filter(({ u, v }) => u + v === diagonal);
    const signs = [...(diagonal === p - 1 ? [ofA] : []), ...(diagonal === q - 1 ? [ofB] : [])];
    const addends = [
      ...signs.map((net) => ({
        bits: zeros(k).with(k - 1, partials.take({ net, column: k * diagonal + k - 1 })),
        depth: 0,
      })),
      ...highs,
    ];
    const entries = [
      ...range(chain.length + 1 - addends.length).map(() => ({ bits: zeros(k), depth: 0 })),
      ...addends,
    ];
    let [low] = entries;
    highs = chain.map((tile, place) => {
      const made = c.block(`Module ${tile.u},${tile.v}`, () => module(tile, low, entries[place + 1]));
      [low] = made;
      return made[1];
    });
    product.push(...low.bits);
  }
  const [{ bits, depth }] = highs;
  const top = c.block('Top bit', () =>
    c.xor(bits[k - 1], partials.take({ net: ofEither, column: partials.width - 1 })),
  );
  return { product: [...product, ...bits.with(k - 1, top)], depth };
}

/** Each block reduces its own bits with those that it receives, and passes the two rows on unadded. */
export function treeBlocks(
  partials: PartialProducts,
  factors: Factors,
  isBooth: boolean,
): { product: Bus; deepest: number } {
  const c = partials.builder;
  const booth = isBooth ? recoded(c, factors) : undefined;
  const received = new Map(tilesOf(factors).map((tile) => [blockName(tile), [] as Term[]]));
  const last: Term[] = [];
  let deepest = 0;
  for (const tile of tilesOf(factors)) {
    const { u, v, group } = tile;
    const left = c.block(blockName(tile), () => {
      const own = c.block('Partial products', () =>
        booth ? boothTerms(c, factors, booth, tile) : baughWooleyTerms(c, factors, tile),
      );
      for (const term of own) partials.take(term);
      const terms = [...own, ...(received.get(blockName(tile)) ?? [])];
      const reduced = reduceColumns(partials, terms, false, group);
      deepest = Math.max(deepest, partials.stageOf(reduced) - partials.stageOf(terms));
      return reduced;
    });
    for (const term of left) {
      const next = term.column < BLOCK_BITS * (u + v + 1) ? { u, v: v - 1 } : { u: u + 1, v };
      (received.get(blockName(next)) ?? last).push(term);
    }
  }
  return {
    product: finalSum(
      partials,
      c.block('Last matrix', () => reduceColumns(partials, last)),
    ),
    deepest,
  };
}

/**
 * The recommended design. The low half of `addend` enters at the top. Its high half takes the extra row, which only
 * a signed b leaves free.
 */
export function boothArray(
  partials: PartialProducts,
  factors: Factors,
  addend: Bus,
): { product: Bus; cells: number } {
  const c = partials.builder;
  const { a, b, sb } = factors;
  const [n, m] = [a.length, b.length];
  const [booth, width, rowsInBlock] = [recoded(c, factors), n + 2, BLOCK_BITS / 2];
  const low = resized(
    addend.slice(0, n).map((net, column) => partials.take({ net, column })),
    width,
  );
  const made = range(m / 2 + 1).map((): { sum: Net; carry: Net }[] => []);

  function cell(row: number, bit: number, net: Net, group?: number): void {
    const column = 2 * row + bit;
    // A bit past the top of the row above is a copy of its sign.
    const above = (offset: number) => made[row - 1][Math.min(bit + offset, width - 1)];
    const others = row === 0 ? [low[bit]] : [above(2).sum, above(1).carry];
    made[row][bit] = partials.add([partials.take({ net, column, group }), ...others], column, {
      group,
      stage: row + 1,
    });
  }
  for (const tile of tilesOf(factors).sort((one, other) => one.v - other.v || other.u - one.u)) {
    const { u, v, group } = tile;
    const bits = range(BLOCK_BITS + ((u + 1) * BLOCK_BITS === n ? 2 : 0)).map((bit) => u * BLOCK_BITS + bit);
    c.block(blockName(tile), () => {
      for (const row of range(rowsInBlock).map((own) => v * rowsInBlock + own)) {
        c.block(`Row ${row}`, () => {
          for (const bit of bits) cell(row, bit, rowCell(c, booth, row, bit), group);
        });
      }
      if ((v + 1) * BLOCK_BITS < m) return;
      c.block('Extra row', () => {
        const entering = (bit: number) =>
          c.block(
            `Choice ${bit}`,
            () => c.mux(sb, c.and(a[bit], booth.needsExtraRow), addend[n + bit] ?? LOW),
            { column: bit },
          );
        for (const bit of bits.slice(0, BLOCK_BITS)) cell(m / 2, bit, entering(bit));
      });
    });
  }
  const retired = made.flatMap((cells, row) => {
    const isLast = row === m / 2;
    const sums = cells.slice(0, isLast ? n : 2).map(({ sum }, bit) => ({ net: sum, column: 2 * row + bit }));
    const carries = cells
      .slice(0, isLast ? n : 1)
      .map(({ carry }, bit) => ({ net: carry, column: 2 * row + bit + 1 }));
    return [...sums, ...carries];
  });
  const completions = booth.digits.map(({ completes }, row) => ({ net: completes, column: 2 * row }));
  for (const term of completions) partials.take(term);
  return { product: finalSum(partials, [...retired, ...completions]), cells: made.flat().length };
}
