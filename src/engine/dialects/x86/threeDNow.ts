import type { Form } from '../../assembler/listing/instructionSet.ts';
import type { Operation } from '../../machine/operation.ts';
import { floatKind, floatLanes, integerKind } from '../../semantics/floatLanes.ts';
import { signed } from '../../semantics/resizing.ts';
import { clamp } from '../../subwords/arithmetic.ts';
import { FLOAT_FORMATS, numberOf, rounded } from '../../subwords/ieee.ts';
import { FORMULAS, type FormulaFor, inFloatLanes, plain } from '../x86-64/simd/floatOperations.ts';
import { formsOfRow } from '../x86-64/simd/forms.ts';
import { idle } from '../x86-64/simd/hints.ts';
import { BINARY, MMX, row, UNARY } from '../x86-64/simd/row.ts';

/** AMD's 3DNow!, which works on two singles in an mm register. No processor of today has it. */

/** `note` says what we chose, where we depart from a real processor. */
export type NotedForm = Form & { note?: string };

const SINGLE = FLOAT_FORMATS[32];
const [FLOAT, INTEGER] = [floatKind(32), integerKind(signed(32))];

function integerToFloat(bits: bigint): bigint {
  const value = BigInt.asIntN(32, bits);
  const nearest = rounded(SINGLE, { significand: value, exponent: 0 });
  // A float's magnitude grows with its bits, so one less is the next float toward zero.
  return Math.abs(numberOf(SINGLE, nearest)) > Math.abs(Number(value)) ? nearest - 1n : nearest;
}

function floatToInteger(bits: bigint): bigint {
  const value = numberOf(SINGLE, bits);
  if (Number.isNaN(value)) return 0x80000000n;
  const finite = Math.max(-(2 ** 32), Math.min(2 ** 32, value));
  return clamp(BigInt(Math.trunc(finite)), 32, 'signed');
}

function formsOf(
  name: string,
  summary: string,
  operands: string,
  operation: Operation,
  note?: string,
): NotedForm[] {
  return formsOfRow(row(name, summary, MMX, operands, () => operation)).map((form) => ({ ...form, note }));
}

function ofLaneZero(name: string, what: string, formula: FormulaFor): NotedForm[] {
  return formsOf(
    name,
    `Fills both lanes with ${what} of the source’s lane 0.`,
    UNARY,
    inFloatLanes(formula, 1, 32, 2, () => [[0, 0]]),
    'Our choice: full precision, where real parts give an estimate.',
  );
}

const VERBS = { add: 'Adds', sub: 'Subtracts', mul: 'Multiplies' };

export const THREE_D_NOW: NotedForm[] = [
  ...(['add', 'sub', 'mul'] as const).flatMap((stem) =>
    formsOf(
      `pf${stem}`,
      `${VERBS[stem]} two floats.`,
      BINARY,
      inFloatLanes(FORMULAS[stem], 2, 32, 2),
      'Our choice: by the rules of SSE. Real 3DNow! parts flush denormals and have no NaN.',
    ),
  ),
  ...formsOf(
    'pi2fd',
    'Turns two signed doublewords into floats, rounding toward zero.',
    UNARY,
    floatLanes({
      sources: [INTEGER],
      result: FLOAT,
      count: 2,
      formula: { work: integerToFloat, write: (a) => `float(${a})` },
    }),
  ),
  ...formsOf(
    'pf2id',
    'Turns two floats into signed doublewords, rounding toward zero, with saturation.',
    UNARY,
    floatLanes({
      sources: [FLOAT],
      result: INTEGER,
      count: 2,
      formula: { work: floatToInteger, write: (a) => `integer(${a})` },
    }),
    'Our choice: NaN gives 0x80000000.',
  ),
  ...ofLaneZero(
    'pfrcp',
    'the reciprocal',
    plain(
      (value) => 1 / value,
      (a) => `1 / ${a}`,
    ),
  ),
  ...ofLaneZero(
    'pfrsqrt',
    'the reciprocal square root, with the sign,',
    plain(
      (value) => Math.sign(1 / value || value) / Math.sqrt(Math.abs(value)),
      (a) => `1 / √${a}`,
    ),
  ),
  ...[
    ...idle('femms', 'Frees the mm registers for x87 floats, more quickly than emms'),
    ...idle('prefetch', 'Asks for memory to be cached', 'm'),
  ].flatMap(formsOfRow),
];
