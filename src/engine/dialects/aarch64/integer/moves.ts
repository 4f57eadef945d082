import {
  BadValue,
  checkedRange,
  type Form,
  form,
  type Operand,
} from '../../../assembler/listing/instructionSet.ts';
import { field, ones, range } from '../../../bits/word.ts';
import { type Action, assign, COPY, literal, moving, type Register } from '../../../machine/operation.ts';
import { depositField, LOAD_NUMBER } from '../../../semantics/wholeWord.ts';
import { general, generalOrStack, numberIn, type Width } from '../operands.ts';
import {
  bitmask,
  isOnePiece,
  leftShiftIn,
  movable,
  PAGE_BITS,
  relocationIn,
  unknownRelocation,
} from './immediates.ts';
import { withSuffix } from './secondOperand.ts';

/** Copies, numbers and addresses. */

interface Piece {
  value: bigint;
  position: number;
}

/** 16 bits and their place. In the large code model, `:abs_g1:` and its like name those of an address. */
function piece(width: Width): Operand<Piece> {
  const positions = range(width / 16).map((index) => 16 * index);
  return withSuffix('#imm16{, lsl #shift}', (first, suffix, scope) => {
    const relocation = relocationIn(first);
    if (!relocation) {
      const value = checkedRange(numberIn(first, scope), 0, 0xffff);
      return { value, position: suffix === undefined ? 0 : leftShiftIn(suffix, scope, positions) };
    }
    const position = positions[Number(/^abs_g(\d)(?:_nc)?$/.exec(relocation.kind)?.[1])];
    if (position === undefined) throw unknownRelocation(relocation.kind);
    return { value: field(scope.evaluate(relocation.expression), position, 16), position };
  });
}

const loadNumber = (target: Register, value: bigint) =>
  assign(target, LOAD_NUMBER, literal(value, target.width));

const WIDE_MOVES: [name: string, summary: string, build: (target: Register, piece: Piece) => Action][] = [
  [
    'movz',
    'Puts 16 bits into a word of zeros.',
    (target, { value, position }) => loadNumber(target, value << BigInt(position)),
  ],
  [
    'movn',
    'Puts 16 bits into a word of zeros, and flips every bit.',
    (target, { value, position }) => loadNumber(target, ~(value << BigInt(position))),
  ],
  [
    'movk',
    'Replaces 16 bits of a register, and keeps the others.',
    (target, { value, position }) => assign(target, depositField(position, 16), literal(value, 16), target),
  ],
];

export function moveForms(width: Width): Form[] {
  const copies = [general, generalOrStack].map((register) =>
    form<[Register, Register]>({
      name: 'mov',
      summary: register === general ? 'Copies a register.' : 'Copies to or from the stack pointer.',
      operands: [register(width, 'd'), register(width, 'n')],
      build: ([target, source]) => assign(target, COPY, source),
    }),
  );
  const numbers = [general, generalOrStack].map((register) =>
    form<[Register, bigint]>({
      name: 'mov',
      summary: register === general ? 'Loads a number.' : 'Loads a mask into the stack pointer.',
      operands: [register(width, 'd'), (register === general ? movable : bitmask)(width)],
      build([target, value]) {
        if (target.fixed !== undefined && !isOnePiece(value, width))
          throw new BadValue('A mask cannot be moved into the zero register.');
        return loadNumber(target, value);
      },
    }),
  );
  const wide = WIDE_MOVES.map(([name, summary, build]) =>
    form<[Register, Piece]>({
      name,
      summary,
      operands: [general(width, 'd'), piece(width)],
      build: ([target, bits]) => build(target, bits),
    }),
  );
  return [...copies, ...numbers, ...wide];
}

export interface NamedAddress {
  name: string;
  value: bigint;
}

export function loadAddress(target: Register, { name, value }: NamedAddress, what = 'address'): Action {
  const describe = () => `loads the ${what} of ${name}`;
  return assign(target, moving(COPY.compute, describe), literal(value, target.width));
}

const SYMBOL: Operand<NamedAddress> = {
  name: 'label',
  read: (name, scope) => ({ name, value: scope.evaluate(name) }),
};

/** There is no global offset table. The load that would read an address from it is given the address itself. */
const PAGE: Operand<NamedAddress> = {
  name: 'label',
  read(text, scope) {
    const { kind, expression: name } = relocationIn(text) ?? { kind: 'pg_hi21', expression: text };
    if (kind !== 'got' && kind !== 'pg_hi21') throw unknownRelocation(kind);
    return { name, value: name === '_GLOBAL_OFFSET_TABLE_' ? 0n : scope.evaluate(name) & ~ones(PAGE_BITS) };
  },
};

export const ADDRESS_FORMS: Form[] = [
  form<[Register, NamedAddress]>({
    name: 'adr',
    summary: 'Loads the address of a label.',
    operands: [general(64, 'd'), SYMBOL],
    build: ([target, address]) => loadAddress(target, address),
  }),
  form<[Register, NamedAddress]>({
    name: 'adrp',
    summary: 'Loads the address of a label, with its low 12 bits cleared.',
    operands: [general(64, 'd'), PAGE],
    build: ([target, page]) => loadAddress(target, page, 'address of the 4 KiB page'),
  }),
];
