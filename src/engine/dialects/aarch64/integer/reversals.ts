import { type Form, form } from '../../../assembler/listing/instructionSet.ts';
import { ones } from '../../../bits/word.ts';
import { assign, moving, type Operation, type Register } from '../../../machine/operation.ts';
import { withValue } from '../../../semantics/wholeWord.ts';
import { capitalised } from '../../../text/phrases.ts';
import { general, type Width } from '../operands.ts';

/** Reversals of bits and bytes, and counts of leading bits. */

/** Reverses the order of the units in each group, by swapping neighbours of every size between the two. */
function reversing(width: number, unitBits: number, groupBits: number): Operation['compute'] {
  const swaps: [distance: bigint, mask: bigint][] = [];
  for (let bits = unitBits; bits < groupBits; bits *= 2)
    swaps.push([BigInt(bits), ones(width) / (ones(bits) + 2n)]);
  return (value) =>
    swaps.reduce(
      (word, [distance, mask]) => ((word & mask) << distance) | ((word >> distance) & mask),
      value,
    );
}

const lengthOf = (value: bigint) => (value === 0n ? 0 : value.toString(2).length);

export function reversalForms(width: Width): Form[] {
  const unary = (
    name: string,
    clause: (of: string) => string,
    compute: Operation['compute'],
    isCount = false,
  ) => {
    const operation: Operation = isCount
      ? { compute, flow: 'whole', describe: (data) => clause(withValue(data)) }
      : moving(compute, (data) => clause(data.name));
    return form<[Register, Register]>({
      name,
      summary: `${capitalised(clause('a register'))}.`,
      operands: [general(width, 'd'), general(width, 'n')],
      build: ([target, source]) => assign(target, operation, source),
    });
  };
  const groups = { rev: width, rev16: 16, ...(width === 64 && { rev32: 32, rev64: 64 }) };
  const byteReversals = Object.entries(groups).map(([name, bits]) =>
    unary(
      name,
      (of) => `reverses the bytes of ${bits === width ? '' : `each ${bits}-bit lane of `}${of}`,
      reversing(width, 8, bits),
    ),
  );
  const leadingSigns = (value: bigint) => width - 1 - lengthOf((value ^ (value >> 1n)) & ones(width - 1));
  return [
    ...byteReversals,
    unary('rbit', (of) => `reverses the bits of ${of}`, reversing(width, 1, width)),
    unary(
      'clz',
      (of) => `counts the zeros at the top of ${of}`,
      (value) => BigInt(width - lengthOf(value)),
      true,
    ),
    unary(
      'cls',
      (of) => `counts the copies of the sign that follow the top bit of ${of}`,
      (value) => BigInt(leadingSigns(value)),
      true,
    ),
  ];
}
