import { type Field, instruction } from '../../assembler/dialect.ts';
import { address, label, signedImmediate, startsNumber, using } from '../../assembler/fields.ts';
import {
  type Address,
  assign,
  COPY,
  type Operation,
  type Source,
  sideEffect,
  together,
} from '../../machine/operation.ts';
import { jump } from '../../semantics/control.ts';
import { SOME_MEMORY } from '../../semantics/examples.ts';
import { bytesPhrase, load, store, WORD, type WordOperation } from '../../semantics/wholeWord.ts';
import { COMPARISONS, type Relation } from '../../subwords/arithmetic.ts';
import { NUMBERS } from '../scalar.ts';
import { rd, rs1, rs2, WIDTH } from './media.ts';

/** The few SPARC V9 instructions that the kernels need. */

export const CONDITION_CODES = ['cc.less', 'cc.equal'];
const LOAD_LATENCY = 2;

const registerOrNumber: Field<Source> = {
  name: 'rs2|imm',
  read: (cursor) => (startsNumber(cursor) ? signedImmediate('imm', 13) : rs2).read(cursor),
};
const codes = using(...CONDITION_CODES);

function binary(name: string, { summary, at }: WordOperation) {
  return instruction({
    name,
    summary,
    fields: [rs1, registerOrNumber, rd],
    example: { fields: ['r1', 'r2', 'r3'], inputs: NUMBERS },
    build: ([a, b, target]) => assign(target, at(WIDTH), a, b),
  });
}

function recording(relation: Relation): Operation {
  const compute = (a: bigint, b: bigint) =>
    COMPARISONS[relation].exact(BigInt.asIntN(WIDTH, a), BigInt.asIntN(WIDTH, b), WIDTH);
  return { compute, flow: 'whole', describe: () => '' };
}

function branch(name: string, relation: Relation) {
  const test = COMPARISONS[relation];
  // The codes say on which side of the other operand the first one lay.
  const side = (less: bigint, equal: bigint) => (equal ? 0n : 1n - 2n * less);
  return instruction({
    name,
    summary: `Goes to the label if the last subcc found ${test.write('rs1', 'its second operand', WIDTH)}, as signed numbers.`,
    fields: [label('label'), codes],
    example: { before: 'subcc r1, 5, r0', fields: ['done', ''], inputs: 'r1 = 3', after: 'done:' },
    build: ([to, sources]) => ({
      assignments: [],
      branch: {
        sources,
        isTaken: (less, equal) => test.exact(side(less, equal), 0n, WIDTH) !== 0n,
        describe: () => `“${test.write('first', 'second', WIDTH)}”, of the last subcc’s operands,`,
        to,
      },
    }),
  });
}

const place: Field<Omit<Address, 'width'>> = { ...address(), name: '[rs1+d]' };
const inputs = `r1 = abcdefgh\nr2 = 0x100\n${SOME_MEMORY}`;
const sized = (where: Omit<Address, 'width'>, bytes: number): Address => ({
  ...where,
  width: 8 * bytes,
  wrapBits: WIDTH,
  alignment: bytes,
});

function loading(name: string, bytes: number, above: string, isSigned = false) {
  return instruction({
    name,
    summary: `Loads ${bytesPhrase(bytes)}${above}. An instruction that uses it straight away waits a cycle.`,
    latency: LOAD_LATENCY,
    fields: [place, rd],
    example: { fields: ['[r2+8]', 'r1'], inputs },
    build: ([where, target]) =>
      assign(target, load(bytesPhrase(bytes), isSigned ? 8 * bytes : undefined), sized(where, bytes)),
  });
}

function storing(name: string, bytes: number) {
  return instruction({
    name,
    summary: `Stores the low ${bytesPhrase(bytes)} of rs.`,
    fields: [{ ...rs1, name: 'rs' }, place],
    example: { fields: ['r1', '[r2+8]'], inputs },
    build: ([data, where]) => assign(sized(where, bytes), store(bytesPhrase(bytes)), data),
  });
}

export const SCALAR_INSTRUCTIONS = [
  binary('add', WORD.add),
  binary('sub', WORD.subtract),
  binary('mulx', WORD.multiply),
  binary('and', WORD.and),
  binary('andn', WORD.andNot),
  binary('or', WORD.or),
  binary('xor', WORD.xor),
  instruction({
    name: 'mov',
    summary: 'Copies a register or a signed 13-bit number.',
    fields: [registerOrNumber, rd],
    example: { fields: ['r1', 'r3'], inputs },
    build: ([source, target]) => assign(target, COPY, source),
  }),
  instruction({
    name: 'subcc',
    summary: 'Subtracts, and records how the operands compare for the next branch.',
    fields: [rs1, registerOrNumber, rd, codes],
    example: { fields: ['r1', '5', 'r3', ''], inputs: 'r1 = 3' },
    build: ([a, b, target, [less, equal]]) =>
      together(
        assign(target, WORD.subtract.at(WIDTH), a, b),
        sideEffect(assign(less, recording('lt'), a, b)),
        sideEffect(assign(equal, recording('eq'), a, b)),
      ),
  }),
  ...Object.entries({ be: 'eq', bne: 'ne', bg: 'gt', bge: 'ge', bl: 'lt', ble: 'le' } as const).map(
    ([name, relation]) => branch(name, relation),
  ),
  jump({ name: 'ba' }),
  loading('ldub', 1, ', with zeros above'),
  loading('ldsh', 2, ', with copies of the sign above', true),
  loading('ldx', 8, ''),
  storing('stb', 1),
  storing('sth', 2),
  storing('stx', 8),
];
