import { field, fromLanes } from '../../bits/word.ts';
import { ADD, siteAt, type Trace } from '../trace.ts';
import { widthOf } from '../widths.ts';
import { LANE_BITS } from './tags.ts';

/** What the narrowed hardware really computes, from nothing but the low bits and the tags. */

const LOGIC: Record<string, (a: bigint, b: bigint) => bigint> = {
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  orr: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  eor: (a, b) => a ^ b,
  bic: (a, b) => a & ~b,
  not: (a) => ~a,
  mvn: (a) => ~a,
  mov: (a) => a,
  li: (a) => a,
  mul: (a, b) => a * b,
  mullo: (a, b) => a * b,
};

/** An operand as the latches below a boundary and its tag give it. */
const belowBoundary = (value: bigint, bits: number) =>
  BigInt.asUintN(bits, value) - (value < 0n ? 1n << BigInt(bits) : 0n);

/** An adder's lanes have their own carries out. A lane's upper bits are its carry, less its operands' signs. */
function addInLanes(trace: Trace, records: readonly number[], bits: number): bigint[] {
  const subtracts = siteAt(trace, records[0]).name !== 'add';
  const firsts = records.map((record) => trace.a[record]);
  const seconds = records.map((record) => (subtracts ? ~trace.b[record] : trace.b[record]));
  const spread = (values: bigint[]) =>
    fromLanes(
      values.map((value) => BigInt.asUintN(bits, value)),
      bits + 1,
    );
  const sum = spread(firsts) + spread(seconds) + spread(records.map(() => (subtracts ? 1n : 0n)));
  return records.map((_, lane) => {
    const [low, carry] = [field(sum, lane * (bits + 1), bits), field(sum, lane * (bits + 1) + bits, 1)];
    const wide = [firsts[lane], seconds[lane]].find((value) => widthOf(value) > bits);
    // A replay guesses that a wide operand's upper bits will not change.
    const upper =
      wide === undefined
        ? carry - BigInt(firsts[lane] < 0n) - BigInt(seconds[lane] < 0n)
        : wide >> BigInt(bits);
    return (upper << BigInt(bits)) | low;
  });
}

/** The results of operations of one opcode that share a unit, or of one that is gated at `bits`. A shift's is the machine's. */
export function narrowResults(trace: Trace, records: readonly number[], bits = LANE_BITS): bigint[] {
  const work = LOGIC[siteAt(trace, records[0]).name];
  const apart = (record: number) =>
    work?.(belowBoundary(trace.a[record], bits), belowBoundary(trace.b[record], bits)) ??
    trace.results[record];
  const results = trace.kinds[records[0]] === ADD ? addInLanes(trace, records, bits) : records.map(apart);
  return results.map((result) => BigInt.asIntN(trace.width, result));
}
