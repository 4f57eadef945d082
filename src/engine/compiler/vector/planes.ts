import { lg, range } from '../../bits/word.ts';
import { counted } from '../../text/phrases.ts';
import { type Expression, variable } from '../code/ir.ts';
import { groupedBy, type Move, maskOf } from '../code/plan.ts';
import type { Builder } from './builder.ts';
import { lookUpNibbles } from './lanes.ts';

/**
 * Maps many items of `count` bytes, which fill `count` vectors. A transposition gives each vector the same byte of every
 * item. All the bytes of a vector then need the same moves, so one instruction serves 16 or 32 items.
 */

/** Interleaves each vector of the first half with its partner in the second. Done lg n times, that transposes n vectors. */
function transposed(builder: Builder, vectors: Expression[], sizes: number[], stem: string): Expression[] {
  return sizes.reduce((before, by, round) => {
    return before.map((_, index) => {
      const [one, other] = [before[index >> 1], before[(index >> 1) + before.length / 2]];
      const zipped = builder.apply(index % 2 ? 'zipHigh' : 'zipLow', one, { others: [other], by });
      return builder.set(`${stem}${round}_${index}`, zipped, `interleave groups of ${by} bits`);
    });
  }, vectors);
}

function reversedBits(index: number, count: number): number {
  return range(lg(count)).reduce((sum, bit) => 2 * sum + ((index >> bit) & 1), 0);
}

function toPlanes(builder: Builder, inputs: string[]): Expression[] {
  const count = inputs.length;
  const items = 16 / count;
  const bytes = range(16).map((byte) => (byte % items) * count + Math.floor(byte / items));
  const grouped = inputs.map((name, index) =>
    count === 1 || items === 1
      ? variable(name)
      : builder.set(
          `g${index}`,
          builder.apply('shuffle', variable(name), { bytes }),
          'group the bytes by position',
        ),
  );
  // Each round doubles the groups, and so meets the vectors in the opposite order to the way back.
  const ordered = grouped.map((_, index) => grouped[reversedBits(index, count)]);
  return transposed(
    builder,
    ordered,
    range(lg(count)).map((round) => (8 * items) << round),
    'a',
  );
}

/** What one input byte gives one output byte: by a table for each nibble, or by a mask for each distance if that is less work. */
function partsOf(builder: Builder, plane: Expression, nibbles: Expression[], moves: Move[]): Expression[] {
  const halves = groupedBy(moves, ({ from }) => (from >> 2) & 1);
  const groups = groupedBy(moves, ({ from, to }) => (to & 7) - (from & 7));
  const distance = (moves[0].to & 7) - (moves[0].from & 7);
  if (groups.length > 1 || (distance !== 0 && halves.length === 1))
    return halves.map((own) => lookUpNibbles(builder, nibbles[(own[0].from >> 2) & 1], own));
  if (moves.length === 8) return [plane];
  const bytes = [Number(maskOf(moves.map(({ to }) => to & 7)))];
  return [builder.apply('and', builder.shift(plane, distance), { bytes })];
}

export function byPlanes(builder: Builder, moves: Move[], inputs: string[]): Expression[] {
  const planes = toPlanes(builder, inputs);
  const sums: (Expression | undefined)[] = planes.map(() => undefined);
  for (const [byte, plane] of planes.entries()) {
    const nibbles = ['low', 'high'].map((half, index) =>
      builder.set(half, builder.nibbles(plane, index), `the ${half} nibble of byte ${byte} of every item`),
    );
    const leaving = moves.filter(({ from }) => from >> 3 === byte);
    for (const own of groupedBy(leaving, ({ to }) => to >> 3)) {
      const output = own[0].to >> 3;
      const parts = partsOf(builder, plane, nibbles, own);
      const sum = parts.reduce((all, part) => builder.join('or', all, part), sums[output]) as Expression;
      sums[output] = builder.set(
        `y${output}`,
        sum,
        `byte ${byte} gives byte ${output} ${counted(own.length, 'bit')}`,
      );
    }
  }
  const zeros = builder.set(
    'zeros',
    builder.apply('and', planes[0], { bytes: [0] }),
    'a byte that no input feeds',
  );
  const results = sums.map((sum) => sum ?? zeros);
  return transposed(
    builder,
    results,
    range(lg(inputs.length)).map(() => 8),
    'b',
  );
}

/**
 * Eight lanes of 64 bits, with VBMI and GFNI. After a transposition of bytes and one of bits, byte i holds bit i
 * of all eight lanes. A byte permutation then performs any mapping, and two more transpositions undo the first.
 */
export function bySlices(builder: Builder, moves: Move[], source: Expression): Expression {
  const sources = new Map(moves.map(({ from, to }) => [to, from]));
  const columns = range(8).map((bit) => 1 << bit);
  const step = (value: Expression, kind: 'permute' | 'transpose', bytes: number[], purpose: string) =>
    builder.set('w', builder.apply(kind, value, { bytes }), purpose);
  // The instruction reads a matrix from its last row to its first, so each permutation before it reverses the rows.
  const byPosition = range(64).map((byte) => 8 * (7 - (byte & 7)) + (byte >> 3));
  const mapped = range(64).map((byte) => sources.get(byte ^ 7) ?? 0);
  const byLane = range(64).map((byte) => 8 * (byte & 7) + (byte >> 3));

  let value = step(source, 'permute', byPosition, 'give lane j the byte j of every lane');
  value = step(value, 'transpose', columns, 'give byte i the bit i of every lane');
  value = step(value, 'permute', mapped, 'move the bits of all eight lanes, as bytes');
  value = step(value, 'transpose', columns, 'turn the bits back into bytes');
  value = step(value, 'permute', byLane, 'return each byte to its lane');
  if (moves.length === 64) return value;
  return builder.set('w', builder.and(value, maskOf(sources.keys())), 'clear the other bits');
}
