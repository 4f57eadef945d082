import type { Form } from '../../../assembler/listing/instructionSet.ts';
import { fromLanes, onesIn, range, toLanes } from '../../../bits/word.ts';
import type { Operation } from '../../../machine/operation.ts';
import { formsOfRow } from '../simd/forms.ts';
import { BINARY as LEGACY_BINARY, SSE } from '../simd/row.ts';
import { inLanes } from './bitMoves.ts';
import { inHex } from './masking.ts';
import { BINARY, type EvexRow, evex, formsOfEvexRow } from './row.ts';

/** GFNI works in GF(2⁸), the field of AES, whose polynomial is x⁸ + x⁴ + x³ + x + 1. */

const POLYNOMIAL = 0x11b;

function product(a: number, b: number): number {
  return range(8).reduceRight(
    (sum, bit) => (sum << 1) ^ (sum & 0x80 ? POLYNOMIAL : 0) ^ ((b >> bit) & 1 ? a : 0),
    0,
  );
}

/** Zero stands for its own inverse. */
const inverse = (a: number) => range(256).find((b) => product(a, b) === 1) ?? 0;

/** Bit i of a result byte is the parity of its byte of x under byte 7 − i of its quadword's matrix. */
function affine(width: number, constant: number, inverts: boolean): Operation {
  function compute(x: bigint, matrices: bigint): bigint {
    const rows = toLanes(matrices, width, 8);
    const bytes = toLanes(x, width, 8).map((given, byte) => {
      const value = inverts ? BigInt(inverse(Number(given))) : given;
      const bits = range(8).map((bit) => BigInt(onesIn(value & rows[(byte | 7) - bit]).length % 2));
      return fromLanes(bits, 1) ^ BigInt(constant);
    });
    return fromLanes(bytes, 8);
  }
  const added = constant === 0 ? '' : `, and XORs in 0x${constant.toString(16).toUpperCase()}`;
  return {
    compute,
    flow: {
      laneBits: 8,
      sourceBits: [8, 64],
      from: (byte) => [
        [0, byte],
        [1, byte >> 3],
      ],
    },
    showLane: inHex,
    describe: (x, matrices) =>
      `multiplies ${inverts ? 'the inverse of ' : ''}each byte of ${x.name} by the 8 × 8 bit matrix in its quadword of ${matrices.name}${added}`,
  };
}

/** Where no byte of one source has two ones, nothing is added, and the instruction only moves the other's bits. */
function affineFor(width: number, constant: number, values: bigint[]): Operation {
  const general = affine(width, constant, false);
  const counts = values.map((value) => toLanes(value, width, 8).map((byte) => onesIn(byte).length));
  const selects = (source: number) =>
    counts[source].every((count) => count <= 1) && counts[source].includes(1);
  const control =
    [1, 0].find((source) => counts[source].every((count) => count === 1)) ?? [1, 0].find(selects);
  if (constant !== 0 || control === undefined) return general;
  const describe: Operation['describe'] = (x, matrices) =>
    control === 1
      ? `moves the bits within each byte of ${x.name}, as the matrix in ${matrices.name} says`
      : `fills each byte with the column that ${x.name} chooses from the 8 × 8 bits in its quadword of ${matrices.name}`;
  return { compute: general.compute, flow: 'move', controls: [control], describe };
}

function multiplying(width: number): Operation {
  return {
    compute: inLanes(width, 8, (a, b) => BigInt(product(Number(a), Number(b)))),
    flow: { laneBits: 8, carries: false },
    showLane: inHex,
    describe: (a, b) => `multiplies the bytes of ${a.name} and ${b.name} in GF(2⁸)`,
  };
}

const MATRIX = 'by the 8 × 8 bit matrix in the same quadword of the second, and XORs in the number';

const GALOIS_ROWS: EvexRow[] = [
  {
    ...evex(
      'gf2p8affineqb',
      `Multiplies each byte of the first source ${MATRIX}.`,
      8,
      `${BINARY}, imm8`,
      (width, constant) => affine(width, constant, false),
    ),
    broadcastBits: 64,
    operationFor: affineFor,
  },
  {
    ...evex(
      'gf2p8affineinvqb',
      `Inverts each byte of the first source in GF(2⁸), multiplies it ${MATRIX}.`,
      8,
      `${BINARY}, imm8`,
      (width, constant) => affine(width, constant, true),
    ),
    broadcastBits: 64,
  },
  evex('gf2p8mulb', 'Multiplies bytes in GF(2⁸), the field of AES.', 8, BINARY, multiplying),
];

/** Each also has an SSE form. The VEX forms are written as the others are without a mask. */
export const GALOIS_FORMS: Form[] = GALOIS_ROWS.flatMap((row) => [
  ...formsOfRow({
    ...row,
    encodings: SSE,
    operands: String(row.operands).replace(BINARY, LEGACY_BINARY),
  }).map((form) => ({ ...form, widths: [64] })),
  ...formsOfEvexRow(row),
]);
