import { type Form, form } from '../../../assembler/listing/instructionSet.ts';
import { range } from '../../../bits/word.ts';
import { assign, literal, moving, type Operation, type Register } from '../../../machine/operation.ts';
import { shiftPair } from '../../../semantics/wholeWord.ts';
import { capitalised } from '../../../text/phrases.ts';
import { general, immediate, type Width } from '../operands.ts';
import { SHIFT_KINDS, type ShiftKind, shifted } from './modifiers.ts';

const WORDING: Record<ShiftKind, [verb: string, side: string, rest: string]> = {
  lsl: ['shifts', 'left', ', bringing in zeros'],
  lsr: ['shifts', 'right', ', bringing in zeros'],
  asr: ['shifts', 'right', ', bringing in copies of its sign'],
  ror: ['rotates', 'right', ''],
};

function clauseOf(kind: ShiftKind, what: string, amount: string | number): string {
  const [verb, side, rest] = WORDING[kind];
  return `${verb} ${what} ${side} by ${amount}${rest}`;
}

/** Source 1 is the count, which is taken modulo the width. */
function shiftBy(kind: ShiftKind, width: Width): Operation {
  const shifts = range(width).map((places) => shifted(kind, width, places).apply);
  const countMask = BigInt(width - 1);
  const shift = moving(
    (value, count) => shifts[Number(count & countMask)](value),
    (data, count) => clauseOf(kind, data.name, Number(count.value & countMask)),
    [1],
  );
  return { ...shift, controlBits: () => countMask };
}

export function shiftForms(width: Width): Form[] {
  const [d, n, m] = ['d', 'n', 'm'].map((role) => general(width, role));
  const shifts = SHIFT_KINDS.flatMap((kind) => {
    const operation = shiftBy(kind, width);
    const summaryBy = (amount: string) => `${capitalised(clauseOf(kind, 'a register', amount))}.`;
    return [
      ...[kind, `${kind}v`].map((name) =>
        form<[Register, Register, Register]>({
          name,
          summary: summaryBy(`another register modulo ${width}`),
          operands: [d, n, m],
          build: ([target, data, count]) => assign(target, operation, data, count),
        }),
      ),
      form<[Register, Register, number]>({
        name: kind,
        summary: summaryBy('a number'),
        operands: [d, n, immediate('shift', 0, width - 1)],
        build: ([target, data, places]) => assign(target, operation, data, literal(places, 8)),
      }),
    ];
  });
  const extract = form<[Register, Register, Register, number]>({
    name: 'extr',
    summary: 'Joins two registers, and takes one word from a bit position upward.',
    operands: [d, n, m, immediate('lsb', 0, width - 1)],
    build: ([target, high, low, places]) => assign(target, shiftPair(width, places), high, low),
  });
  return [...shifts, extract];
}
