import { INSTRUCTION_BYTES } from '../../../assembler/listing/addressSpace.ts';
import type { ListingScope } from '../../../assembler/listing/instructionSet.ts';
import { type Form, form, Misfit, type Operand } from '../../../assembler/listing/instructionSet.ts';
import {
  type Action,
  assign,
  type Branch,
  COPY,
  type Label,
  literal,
  moving,
  type Register,
  sideEffect,
  together,
} from '../../../machine/operation.ts';
import { branchIf, jumpTo } from '../../../semantics/wholeWord.ts';
import { quoted } from '../../../text/phrases.ts';
import { CONDITION_CODES, conditionNamed } from '../conditions.ts';
import { general, immediate, optional, WIDTHS, type Width } from '../operands.ts';

const TARGET: Operand<Label> = {
  name: 'label',
  read(text, scope) {
    // A function may have the name of a register, so only a name that is no label is taken for a slip.
    try {
      return scope.label(text);
    } catch (misfit) {
      if (!scope.findRegister(text)) throw misfit;
      throw new Misfit(
        `${quoted(text)} is a register, and a label is needed. Only br, blr and ret go to a register.`,
      );
    }
  },
};

const KEEP_RETURN = moving(COPY.compute, () => 'keeps the address of the next instruction');

function linking(scope: ListingScope): Action {
  return sideEffect(
    assign(scope.register('x30'), KEEP_RETURN, literal(scope.address + INSTRUCTION_BYTES, 64)),
  );
}

function jumpThrough(register: Register): Action {
  return {
    assignments: [],
    branch: { sources: [register], isTaken: () => true, describe: () => '', to: Number },
  };
}

const branching = (branch: Branch): Action => ({ assignments: [], branch });

/** gcc leaves out the dot. */
const CONDITIONAL: Form[] = CONDITION_CODES.flatMap(({ name: code, meaning }) =>
  (meaning === 'always' ? ['b.'] : ['b.', 'b']).map((stem) =>
    form<[Label]>({
      name: stem + code,
      summary:
        meaning === 'always' ? 'Goes to the label.' : `Goes to the label if the flags mean "${meaning}".`,
      operands: [TARGET],
      build([to], scope) {
        const { flags, holds, describe } = conditionNamed(code, scope);
        return branching({ sources: flags, isTaken: holds, describe, to });
      },
    }),
  ),
);

function testingForms(width: Width): Form[] {
  return [true, false].flatMap((onZero) => {
    const [letters, is] = onZero ? ['z', 'is 0'] : ['nz', 'is not 0'];
    const holds = onZero ? (value: bigint) => value === 0n : (value: bigint) => value !== 0n;
    return [
      form<[Register, Label]>({
        name: `cb${letters}`,
        summary: `Goes to the label if a register ${is}.`,
        operands: [general(width, 't'), TARGET],
        build: ([register, to]) => branchIf(register, onZero ? '=' : '≠', literal(0, width), holds, to),
      }),
      form<[Register, number, Label]>({
        name: `tb${letters}`,
        summary: `Goes to the label if one bit of a register ${is}.`,
        operands: [general(width, 't'), immediate('bit', 0, width - 1), TARGET],
        build([register, bit, to]) {
          const mask = 1n << BigInt(bit);
          const describe: Branch['describe'] = ({ name, value }) =>
            `bit ${bit} of ${name} (${value & mask ? 1 : 0}) = ${onZero ? 0 : 1}`;
          return branching({ sources: [register], isTaken: (value) => holds(value & mask), describe, to });
        },
      }),
    ];
  });
}

const POINTER = general(64, 'n');

export const BRANCH_FORMS: Form[] = [
  form<[Label]>({
    name: 'b',
    summary: 'Goes to the label.',
    operands: [TARGET],
    build: ([to]) => jumpTo(to),
  }),
  form<[Label]>({
    name: 'bl',
    summary: 'Calls the function at the label, and keeps the return address in x30.',
    operands: [TARGET],
    build: ([to], scope) => together(linking(scope), jumpTo(to)),
  }),
  form<[Register]>({
    name: 'br',
    summary: 'Goes to the address in a register.',
    operands: [POINTER],
    build: ([to]) => jumpThrough(to),
  }),
  form<[Register]>({
    name: 'blr',
    summary: 'Calls the function whose address is in a register, and keeps the return address in x30.',
    operands: [POINTER],
    build: ([to], scope) => together(linking(scope), jumpThrough(to)),
  }),
  form<[Register | undefined]>({
    name: 'ret',
    summary: 'Returns to the address in x30, or in another register.',
    operands: [optional<Register | undefined>(POINTER, undefined)],
    build: ([to], scope) => jumpThrough(to ?? scope.register('x30')),
  }),
  ...['retaa', 'retab'].map((name) =>
    form<[]>({
      name,
      summary: 'Returns to the address in x30, which has no signature to check here.',
      operands: [],
      build: (_, scope) => jumpThrough(scope.register('x30')),
    }),
  ),
  ...CONDITIONAL,
  ...WIDTHS.flatMap(testingForms),
];
