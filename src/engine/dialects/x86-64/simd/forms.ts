import type { Form, ListingScope, Operand } from '../../../assembler/listing/instructionSet.ts';
import {
  type Action,
  assign,
  moving,
  type Operation,
  type Source,
  type Target,
} from '../../../machine/operation.ts';
import { type OperandOptions, operand } from '../operands.ts';
import { CONVERSION_ROWS } from './conversions.ts';
import { FLAG_ROWS } from './flagTests.ts';
import { FLOAT_ROWS } from './floats.ts';
import { HINT_ROWS } from './hints.ts';
import { INTEGER_ROWS } from './integers.ts';
import { GATHER_FORMS, MASKED_ROWS } from './masked.ts';
import { MOVE_ROWS } from './moves.ts';
import type { Encoding, OperationRow, Row } from './row.ts';
import { SHUFFLE_ROWS } from './shuffles.ts';

/** Turns each row of the tables into its forms. */

const REGISTER_KINDS: Record<number, string> = { 64: 'mm', 128: 'xmm', 256: 'ymm' };

/** The mask of SSE's variable blends. */
const IMPLIED_XMM0: Operand = {
  name: 'xmm0',
  isOptional: true,
  read: (text, scope) => operand('xmm0').read(text || 'xmm0', scope),
};

/** Thousands of operands are of a few dozen kinds, so they are shared. */
const known = new Map<string, Operand>();

function sharedOperand(name: string, options: OperandOptions): Operand {
  const key = `${name} ${options.isAligned} ${options.clearsRest} ${options.needsSize}`;
  if (!known.has(key)) known.set(key, name === 'xmm0' ? IMPLIED_XMM0 : operand(name, options));
  return known.get(key) as Operand;
}

const FILLS: Record<string, Operation> = {
  zeros: moving(
    () => 0n,
    () => 'gives all zeros, since both sources are the same register',
  ),
  ones: moving(
    () => -1n,
    () => 'gives all ones, since both sources are the same register',
  ),
};

function isOneRegister([a, b]: Source[]): boolean {
  return a.kind === 'register' && b.kind === 'register' && a.index === b.index;
}

export function actionOf(
  row: Omit<OperationRow, 'encodings'>,
  width: number,
  [target, ...rest]: Source[],
  readsTarget?: boolean,
): Action {
  const last = rest[rest.length - 1];
  const immediate = last.kind === 'literal' ? Number(last.value) : 0;
  const named = last.kind === 'literal' && !row.readsImmediate ? rest.slice(0, -1) : rest;
  const sources = readsTarget ? [target, ...named] : named;
  if (row.withItself && isOneRegister(sources)) return assign(target as Target, FILLS[row.withItself]);
  return assign(target as Target, row.operation(width, immediate), ...sources);
}

function formOf(row: Row, { width, isVex }: Encoding): Form {
  const { name, summary, needsSize } = row;
  const template = typeof row.operands === 'string' ? row.operands : row.operands(width);
  const reusesTarget = !isVex && template.includes('(V)');
  const kinds = template
    .replace('(V), ', isVex ? 'V, ' : '')
    .replaceAll('V', REGISTER_KINDS[width])
    .replace('M', `m${width}`);
  const operands = (kinds ? kinds.split(', ') : []).map((kind, index) =>
    sharedOperand(kind, {
      isAligned: row.isAligned ?? (!isVex && kind.endsWith('m128')),
      clearsRest: isVex && index === 0,
      needsSize,
    }),
  );
  function build(values: unknown[], scope: ListingScope): Action {
    const places = values as Source[];
    return 'action' in row
      ? row.action(places, width, scope)
      : actionOf(row, width, places, reusesTarget || row.readsTarget);
  }
  return { name: isVex ? `v${name}` : name, summary, operands, build };
}

export const ROWS = [
  MOVE_ROWS,
  INTEGER_ROWS,
  SHUFFLE_ROWS,
  FLOAT_ROWS,
  CONVERSION_ROWS,
  FLAG_ROWS,
  MASKED_ROWS,
  HINT_ROWS,
].flat();

export const formsOfRow = (row: Row): Form[] => row.encodings.map((encoding) => formOf(row, encoding));

export const SIMD_FORMS: Form[] = [...ROWS.flatMap(formsOfRow), ...GATHER_FORMS];
