import type { WholeRounding } from '../../../subwords/ieee.ts';
import { fromIntegers, intoLowLanes, resizedFloats, TO_NEAREST, toIntegers } from './floatOperations.ts';
import {
  forFloats,
  type OperationRow,
  type Row,
  row,
  SSE,
  UNARY,
  VEX,
  widening,
  XMM,
  XMM_YMM,
} from './row.ts';

const INTEGER_BITS = [32, 64];

/** From doubles, the destination is an xmm register whatever the source's width. */
function packed(name: string, summary: string, bits: number, operation: OperationRow['operation']): Row[] {
  if (bits === 32) return [row(name, summary, XMM_YMM, UNARY, operation)];
  return [SSE, VEX].map((encodings) => ({
    ...row(name, summary, encodings, 'xmm, V/M', operation),
    needsSize: encodings === VEX,
  }));
}

function toInteger(stem: string, way: WholeRounding): Row[] {
  return forFloats((letter, bits, float) => [
    ...packed(
      `${stem}p${letter}2dq`,
      `Converts ${float}s to signed doublewords, rounding ${way}.`,
      bits,
      (width) => toIntegers(bits, 32, width / bits, way),
    ),
    row(
      `${stem}p${letter}2pi`,
      `Converts two ${float}s to signed doublewords, rounding ${way}.`,
      SSE,
      `mm, xmm/m${2 * bits}`,
      () => toIntegers(bits, 32, 2, way),
    ),
    ...INTEGER_BITS.map((to) =>
      row(
        `${stem}s${letter}2si`,
        `Converts the lowest ${float} to a signed integer, rounding ${way}.`,
        XMM,
        `r${to}, xmm/m${bits}`,
        () => toIntegers(bits, to, 1, way),
      ),
    ),
  ]);
}

export const CONVERSION_ROWS: Row[] = [
  ...toInteger('cvt', TO_NEAREST),
  ...toInteger('cvtt', 'toward zero'),
  ...forFloats((letter, bits, float) => [
    row(
      `cvtdq2p${letter}`,
      `Converts signed doublewords to ${float}s.`,
      XMM_YMM,
      bits === 32 ? UNARY : widening(2),
      (width) => fromIntegers(32, bits, width / bits),
    ),
    ...INTEGER_BITS.map((from) =>
      row(
        `cvtsi2s${letter}`,
        `Converts a signed integer to a ${float}, in the lowest lane.`,
        XMM,
        `V, (V), r${from}/m${from}`,
        () => intoLowLanes(fromIntegers(from, bits, 1), bits, 1),
      ),
    ),
  ]),
  row('cvtpi2ps', 'Converts two signed doublewords to singles, in the low half.', SSE, 'V, (V), mm/m64', () =>
    intoLowLanes(fromIntegers(32, 32, 2), 32, 1, 2),
  ),
  row('cvtpi2pd', 'Converts two signed doublewords to doubles.', SSE, 'V, mm/m64', () =>
    fromIntegers(32, 64, 2),
  ),
  row('cvtps2pd', 'Converts the low singles to doubles.', XMM_YMM, widening(2), (width) =>
    resizedFloats(32, 64, width / 64),
  ),
  ...packed('cvtpd2ps', 'Converts doubles to singles.', 64, (width) => resizedFloats(64, 32, width / 64)),
  row('cvtss2sd', 'Converts the lowest single to a double.', XMM, 'V, (V), V/m32', () =>
    intoLowLanes(resizedFloats(32, 64, 1), 64, 1),
  ),
  row('cvtsd2ss', 'Converts the lowest double to a single.', XMM, 'V, (V), V/m64', () =>
    intoLowLanes(resizedFloats(64, 32, 1), 32, 1),
  ),
];
