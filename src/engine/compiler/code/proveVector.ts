import { range } from '../../bits/word.ts';
import type { VectorNode } from './ir.ts';
import { lookUp, or, resized, type SymbolicBit, type SymbolicWord, xor } from './symbols.ts';

/** What each kind of vector instruction does to symbols. `targets/target.ts` says it in words. */

const BYTE = range(8);
const onesInByte = (byte: number) => BYTE.filter((bit) => (byte >> bit) & 1);

/** Whether a byte equals a constant, where that is one of the byte's bits: the constant's only 1, with zeros beside it. */
function equals(byte: SymbolicWord, constant: number): SymbolicBit {
  const [bit, ...more] = onesInByte(constant);
  const isAlone = bit !== undefined && more.length === 0 && byte.every((own, at) => at === bit || own === 0n);
  return isAlone ? byte[bit] : undefined;
}

export function evaluateVector(node: VectorNode, operands: SymbolicWord[], word: number): SymbolicWord {
  const { kind, unit, bytes = [], by = 0 } = node;
  const [a, b] = operands;
  const eachBit = (bitAt: (position: number) => SymbolicBit) => range(unit.bits).map(bitAt);
  const eachByte = (bitAt: (byte: number) => SymbolicBit) => resized(range(unit.bits / 8).map(bitAt), word);
  const isSet = (position: number) => (bytes[position >> 3] >> (position & 7)) & 1;
  const byteOf = (position: number) => a.slice(position & ~7, (position & ~7) + 8);
  const shifted = (position: number, left: number, laneBits: number) => {
    const from = (position % laneBits) - left;
    return from >= 0 && from < laneBits ? a[position - left] : 0n;
  };
  const parity = (mask: number, start: number) =>
    onesInByte(mask)
      .map((bit) => a[start + bit])
      .reduce(xor, 0n);
  const matrixRow = (position: number) => ((position >> 6) << 3) + 7 - (position & 7);

  switch (kind) {
    case 'fill': {
      const words = operands.flatMap((operand) => resized(operand, 64));
      return eachBit((position) => words[position % words.length]);
    }
    case 'and':
      return eachBit((position) => (isSet(position) ? a[position] : 0n));
    case 'or':
    case 'xor':
      return eachBit((position) => (kind === 'or' ? or : xor)(a[position], b[position]));
    case 'select':
      return eachBit((position) => (isSet(position) ? a : b)[position]);
    case 'shl':
    case 'shr':
      return eachBit((position) => shifted(position, kind === 'shl' ? by : -by, 64));
    case 'shiftBytes':
      return eachBit((position) => shifted(position, (bytes[position >> 3] << 24) >> 24, 8));
    case 'reverseBits':
      return eachBit((position) => a[position ^ 7]);
    case 'shuffle':
      return eachBit((position) => {
        const pick = bytes[position >> 3];
        // x86 and NEON agree only on the indices below 16 and those with the top bit set.
        if (pick >= 16) return pick >= 0x80 ? 0n : undefined;
        return a[(position & ~127) + 8 * pick + (position & 7)];
      });
    case 'permute':
      return eachBit((position) => a[((8 * bytes[position >> 3]) % unit.bits) + (position & 7)]);
    case 'lookup': {
      const tables = range(unit.bits / 128).map((lane) => bytes.slice(16 * lane, 16 * lane + 16).map(BigInt));
      return range(unit.bits / 8).flatMap((byte) => lookUp(tables[byte >> 4], byteOf(8 * byte), 8));
    }
    case 'zipLow':
    case 'zipHigh':
      return eachBit((position) => {
        const element = Math.floor((position & 127) / by);
        const start = (position & ~127) + (kind === 'zipLow' ? 0 : 64);
        return operands[element % 2][start + (element >> 1) * by + (position % by)];
      });
    case 'equal':
      return eachBit((position) => equals(byteOf(position), bytes[position >> 3]));
    case 'affine':
      return eachBit((position) => parity(bytes[matrixRow(position)], position & ~7));
    case 'transpose':
      return eachBit((position) => parity(bytes[position >> 3], 8 * matrixRow(position)));
    case 'low':
      return a.slice(0, word);
    case 'signs':
      return eachByte((byte) => a[8 * byte + 7]);
    case 'test':
      return eachByte((byte) =>
        onesInByte(bytes[byte])
          .map((bit) => a[8 * byte + bit])
          .reduce(or, 0n),
      );
    case 'pickBits':
      return eachByte((byte) => a[64 * (byte >> 3) + (bytes[byte] & 63)]);
  }
}
