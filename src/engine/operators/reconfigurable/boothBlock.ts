import { range } from '../../bits/word.ts';
import { boothCell, boothDigit } from '../../circuits/booth.ts';
import type { Builder } from '../../circuits/builder.ts';
import { extended, fullAdder, gated, zeros } from '../../circuits/cells.ts';
import { type Bus, LOW, type Net } from '../../circuits/circuit.ts';
import { rippleSum } from './flexible.ts';
import { BLOCK_BITS, blockName, type Factors } from './matrices.ts';

/** The Booth array block of Haynes, Ferrari and Cheung (1998), as one design whose inputs tell it its place. */

/** Whether a block has the highest byte of a, the lowest byte of a, the lowest byte of b, and the highest byte of b. */
type Place = Record<'msEnd' | 'lsEnd' | 'top' | 'bottom', Net>;

export interface BoothBlock extends Factors, Place {
  u: number;
  v: number;
}

interface CarrySave {
  sums: Bus;
  carries: Bus;
}

interface BlockArray {
  /** What each Booth row makes, and what the last of them passes down. */
  rows: CarrySave[];
  passed: CarrySave;
  /** The two rows that leave at the low end, and those that the extra row leaves. */
  retired: [Bus, Bus];
  last: CarrySave;
}

/** A Booth row has two cells more than its multiplicand. Only the block at the high end uses them. */
const CELLS = BLOCK_BITS + 2;
const TOP = BLOCK_BITS - 1;

function addRow(c: Builder, cells: Bus, { sums, carries }: CarrySave): CarrySave {
  const made = cells.map((net, bit) => fullAdder(c, net, sums[bit], carries[bit], bit));
  return { sums: made.map(({ sum }) => sum), carries: made.map(({ carry }) => carry) };
}

/** The next row lies two places higher. Its top bits come from the next block, or are copies of the sign. */
function movedDown(c: Builder, own: CarrySave, higher: CarrySave | undefined, msEnd: Net): CarrySave {
  const moved = (part: keyof CarrySave, places: number) =>
    range(CELLS).map((bit) => {
      const [from, net] = [bit + places, own[part][Math.min(bit + places, CELLS - 1)]];
      const crosses = bit < BLOCK_BITS && from >= BLOCK_BITS;
      return crosses ? c.mux(msEnd, higher?.[part][from - BLOCK_BITS] ?? LOW, net) : net;
    });
  return { sums: moved('sums', 2), carries: moved('carries', 1) };
}

interface Neighbours {
  higher?: BlockArray;
  above?: BlockArray;
  /** The top bits of the next lower bytes of a and of b. */
  belowA: Net;
  belowB: Net;
}

function blockArray(
  c: Builder,
  block: BoothBlock,
  { higher, above, belowA, belowB }: Neighbours,
): BlockArray {
  const { a, b, sa, sb, msEnd, lsEnd, top } = block;
  const { multiplicand, multiplier, start } = c.block('Links', () => ({
    multiplicand: [c.and(c.not(lsEnd), belowA), ...extended(c, a, CELLS, sa)],
    multiplier: [c.and(c.not(top), belowB), ...b],
    start: {
      sums: gated(c, above?.passed.sums ?? zeros(CELLS), c.not(top)),
      carries: gated(c, above?.passed.carries ?? zeros(CELLS), c.not(top)),
    },
  }));
  let passed = start;
  const retired: [Bus, Bus] = [[], []];
  const rows = range(BLOCK_BITS / 2).map((row) =>
    c.block(`Row ${row}`, () => {
      const digit = boothDigit(c, multiplier.slice(2 * row, 2 * row + 3));
      const cells = range(CELLS).map((bit) =>
        c.block(`Booth cell ${bit}`, () => boothCell(c, digit, multiplicand[bit + 1], multiplicand[bit]), {
          column: bit,
        }),
      );
      const made = addRow(c, cells, passed);
      retired[0].push(...made.sums.slice(0, 2));
      retired[1].push(digit.completes, made.carries[0]);
      passed = c.block('Links', () => movedDown(c, made, higher?.rows[row], msEnd));
      return made;
    }),
  );
  const last = c.block('Extra row', () => addRow(c, gated(c, a, c.and(c.not(sb), b[TOP])), passed));
  return { rows, passed, retired, last };
}

/**
 * Gives each block's two bytes of product, in the order of `blocks`, which is row by row. The low byte counts in a block
 * at the low end, and the high byte in one at the bottom.
 */
export function boothGrid(c: Builder, blocks: BoothBlock[]): { low: Bus; high: Bus }[] {
  const at = (u: number, v: number) => blocks.findIndex((block) => block.u === u && block.v === v);
  const arrays: BlockArray[] = [];
  for (const block of blocks.toSorted((one, other) => one.v - other.v || other.u - one.u)) {
    const { u, v } = block;
    const neighbours = {
      higher: arrays[at(u + 1, v)],
      above: arrays[at(u, v - 1)],
      belowA: blocks[at(u - 1, v)]?.a[TOP] ?? LOW,
      belowB: blocks[at(u, v - 1)]?.b[TOP] ?? LOW,
    };
    arrays[at(u, v)] = c.block(blockName(block), () => blockArray(c, block, neighbours));
  }
  const carries: { low: Net; high: Net }[] = [];
  return blocks.map(({ u, v, lsEnd, top }, index) =>
    c.block(`Adders ${u},${v}`, () => {
      const { retired, last } = arrays[index];
      const low = rippleSum(c, ...retired, c.and(c.not(top), carries[at(u, v - 1)]?.low ?? LOW));
      const entering = c.and(c.not(lsEnd), arrays[at(u - 1, v)]?.last.carries[TOP] ?? LOW);
      const carryIn = c.mux(lsEnd, carries[at(u - 1, v)]?.high ?? LOW, low.carry);
      const high = rippleSum(c, last.sums, [entering, ...last.carries.slice(0, TOP)], carryIn);
      carries.push({ low: low.carry, high: high.carry });
      return { low: c.label('low', low.sum), high: c.label('high', high.sum) };
    }),
  );
}
