import type { Form, Operand } from '../../../assembler/listing/instructionSet.ts';
import {
  type Action,
  assign,
  type Operation,
  type Register,
  type Source,
} from '../../../machine/operation.ts';
import { actionOf, ROWS } from '../simd/forms.ts';
import type { OperationRow } from '../simd/row.ts';
import { withBroadcast, withWriteMask } from './masking.ts';
import { type Broadcast, broadcastable, type Masked, maskable, operandOrMask } from './operands.ts';

/** One row gives the forms of an AVX-512 instruction at 128, 256 and 512 bits. */
export interface EvexRow extends Omit<OperationRow, 'encodings'> {
  /** The lanes that a write mask chooses among. Without them the instruction takes no mask. */
  laneBits?: number;
  widths?: number[];
  /** The size of the lane that its last vector source may be broadcast from. */
  broadcastBits?: number;
  /** The bits of the result, where that is not the form's width. */
  resultBits?: (width: number) => number;
  /** For an operation that depends on the values of its sources, when they are registers. */
  operationFor?: (width: number, immediate: number, values: bigint[]) => Operation;
  /** For an instruction that reads its mask as more than a write mask. The mask is its last source but for the old value. */
  maskedOperation?: (width: number, isZeroing: boolean) => Operation;
  /** The lanes that the mask does not choose come from this source, and not from the destination. */
  keeps?: number;
}

export const registerOf = (bits: number) => (bits > 256 ? 'zmm' : bits > 128 ? 'ymm' : 'xmm');

export const WIDE = [256, 512];
export const UNARY = 'V, V/M';
export const BINARY = 'V, V, V/M';

/** Only doublewords and quadwords can be broadcast. */
export function evex(
  name: string,
  summary: string,
  laneBits: number,
  operands: EvexRow['operands'],
  operation: EvexRow['operation'],
): EvexRow {
  return {
    name,
    summary,
    laneBits,
    operands,
    operation,
    broadcastBits: laneBits >= 32 ? laneBits : undefined,
  };
}

/** The rows of an AVX2 instruction, at the new widths and with masks. It may have a new name. */
export function widened(name: string, laneBits: number, changes: Partial<EvexRow> = {}): EvexRow[] {
  return ROWS.flatMap((row) =>
    row.name === name && 'operation' in row
      ? { ...row, ...evex(name, row.summary, laneBits, row.operands, row.operation), ...changes }
      : [],
  );
}

function built(row: EvexRow, width: number, places: Source[]): Action {
  const { writeMask, isZeroing = false, ...target } = places[0] as Masked;
  const given = [target as Source, ...places.slice(1)];
  const [plain] = actionOf(row, width, given, row.readsTarget).assignments;
  const { sources } = plain;
  const laneBits = row.laneBits ?? 1;
  const count = (row.resultBits?.(width) ?? width) / laneBits;
  const isToMask = /^k\d$/.test((target as Register).name);

  function actionWith(start: Operation): Action {
    const position = sources.findIndex((source) => (source as Broadcast).isBroadcast);
    const shape = { count: width / (row.broadcastBits ?? 1), laneBits: row.broadcastBits ?? 1 };
    const operation = position < 0 ? start : withBroadcast(start, position, sources.length, shape);
    if (!writeMask) return assign(plain.target, operation, ...sources);
    const clears = isZeroing || isToMask;
    const masking = { sources: sources.length, count, laneBits: isToMask ? 1 : laneBits, isZeroing: clears };
    const old = clears ? [] : [row.keeps === undefined ? plain.target : sources[row.keeps]];
    const masked = row.maskedOperation?.(width, clears) ?? withWriteMask(operation, masking);
    // Only the bits that the lanes read are shown.
    const used = { ...writeMask, width: Math.max(8, count), part: { shift: 0, clearsRest: false } };
    return assign(plain.target, masked, ...sources, used, ...old);
  }

  const { operationFor } = row;
  const by = sources.filter((source) => source.kind === 'register');
  if (!operationFor || by.length < sources.length) return actionWith(plain.operation);
  const last = places[places.length - 1];
  const immediate = last.kind === 'literal' ? Number(last.value) : 0;
  const actionFor = (...values: bigint[]) => actionWith(operationFor(width, immediate, values));
  return { ...actionWith(plain.operation), dynamic: { by, actionFor } };
}

function formOf(row: EvexRow, width: number): Form {
  const template = typeof row.operands === 'string' ? row.operands : row.operands(width);
  const kinds = template
    .replace('(V)', 'V')
    .replaceAll('V', registerOf(width))
    .replace('M', `m${width}`)
    .split(', ');
  // A shift by a number may read memory, which AVX2's cannot.
  if (kinds.length === 3 && kinds[2] === 'imm8' && template.includes('(V)')) kinds[1] += `/m${width}`;
  const operands = kinds.map((kind, index): Operand => {
    const plain = operandOrMask(kind, { clearsRest: index === 0, isAligned: row.isAligned });
    if (index === 0) return row.laneBits ? maskable(plain) : plain;
    return row.broadcastBits && kind.endsWith(`/m${width}`)
      ? broadcastable(plain, width, row.broadcastBits)
      : plain;
  });
  const build = (values: unknown[]) => built(row, width, values as Source[]);
  return { name: `v${row.name}`, summary: row.summary, operands, widths: [64], build };
}

export const formsOfEvexRow = (row: EvexRow): Form[] =>
  (row.widths ?? [128, ...WIDE]).map((width) => formOf(row, width));
