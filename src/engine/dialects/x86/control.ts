import { type Field, type Instruction, instruction } from '../../assembler/dialect.ts';
import { label, using } from '../../assembler/fields.ts';
import {
  type Address,
  assign,
  COPY,
  type FormattedOperand,
  type Label,
  type Operation,
  type Register,
  together,
} from '../../machine/operation.ts';
import { jump, withoutOperands } from '../../semantics/control.ts';
import { HALT, stepPointer } from '../../semantics/wholeWord.ts';
import { constant, destination, operand } from './operands.ts';

/** Conditions, jumps and the stack. */

/** The spellings and the meaning of a condition, and then those of its opposite. */
type Condition = [
  names: string[],
  meanings: string[],
  flags: string[],
  holds: (...flags: bigint[]) => bigint,
];

const CONDITIONS: Condition[] = [
  [['z e', 'nz ne'], ['zero or equal', 'not zero or not equal'], ['zf'], (zf) => zf],
  [['b c', 'ae nc'], ['below, or carry', 'above or equal, or no carry'], ['cf'], (cf) => cf],
  [['s', 'ns'], ['negative', 'not negative'], ['sf'], (sf) => sf],
  [['o', 'no'], ['overflow', 'no overflow'], ['of'], (of) => of],
  [['l', 'ge'], ['less', 'greater or equal'], ['sf', 'of'], (sf, of) => sf ^ of],
  [['le', 'g'], ['less or equal', 'greater'], ['zf', 'sf', 'of'], (zf, sf, of) => zf | (sf ^ of)],
  [['be', 'a'], ['below or equal', 'above'], ['cf', 'zf'], (cf, zf) => cf | zf],
];

const target: Field<Label> = {
  name: 'label',
  read(cursor) {
    if (cursor.peek(1) && !cursor.skip('near')) cursor.skip('short');
    return label('label').read(cursor);
  },
};

const COMPARED = { before: 'cmp eax, ebx', inputs: 'eax = 3\nebx = 5' };

function conditionals([names, meanings, flags, holds]: Condition): Instruction[] {
  return names.flatMap((synonyms, isOpposite) => {
    const [name, ...others] = synonyms.split(' ');
    const compute = (...values: bigint[]) => holds(...values) ^ BigInt(isOpposite);
    const meaning = `“${meanings[isOpposite]}”`;
    const describe = (...formatted: FormattedOperand[]) =>
      `${meaning} (${formatted.map((flag) => `${flag.name} = ${flag.value}`).join(', ')})`;
    const spellings = (stem: string) => ({
      name: stem + name,
      aliases: others.length > 0 ? others.map((other) => stem + other) : undefined,
    });
    const testing: Operation = {
      compute,
      flow: {
        laneBits: 8,
        sourceBits: flags.map(() => 1),
        from: () => flags.map((_, source) => [source, 0]),
      },
      describe: (...formatted) => `tests ${describe(...formatted)}`,
    };
    return [
      instruction({
        ...spellings('j'),
        summary: `Goes to the label if the flags say ${meaning}.`,
        fields: [target, using(...flags)],
        example: { ...COMPARED, fields: ['done', ''], after: 'done:' },
        build: ([to, sources]) => ({
          assignments: [],
          branch: { sources, isTaken: (...values) => compute(...values) === 1n, describe, to },
        }),
      }),
      instruction({
        ...spellings('set'),
        summary: `Gives 1 if the flags say ${meaning}, and 0 if not.`,
        fields: [destination('r8/m8'), using(...flags)],
        example: { ...COMPARED, fields: ['cl', ''] },
        build: ([byte, sources]) => assign(byte, testing, ...sources),
      }),
    ];
  });
}

function slot(pointer: Register, offset: number): Address {
  return { kind: 'memory', terms: [{ register: pointer, scale: 1 }], offset, width: 32, wrapBits: 32 };
}

const pointing = (pointer: Register, from: Register, offset: number) =>
  stepPointer(pointer, offset, `moves ${pointer.name}`, from);

const pushing: Operation = { ...COPY, describe: ({ name }) => `pushes ${name}` };
const popping: Operation = { ...COPY, describe: ({ name }) => `pops ${name}` };
const STACK = 'eax = abcd\nebp = 0x120\nesp = 0x100\n[0x100] = 11 22 33 44\n[0x120] = 00 02 00 00';

export const CONTROL_INSTRUCTIONS: Instruction[] = [
  jump({ name: 'jmp' }, target),
  ...CONDITIONS.flatMap(conditionals),
  instruction({
    name: 'loop',
    summary: 'Takes 1 from ecx, and goes to the label unless that leaves 0.',
    fields: [target, using('ecx')],
    example: { fields: ['done', ''], inputs: 'ecx = 3', after: 'done:' },
    build: ([to, [counter]]) => ({
      ...stepPointer(counter, -1, 'takes 1 from ecx'),
      branch: {
        sources: [counter],
        isTaken: (count) => count !== 1n,
        describe: ({ value }) => `${BigInt.asUintN(32, value - 1n)} ≠ 0`,
        to,
      },
    }),
  }),
  instruction({
    name: 'push',
    summary: 'Moves esp down by 4, and stores a register there.',
    fields: [operand('r32'), using('esp')],
    example: { fields: ['eax', ''], inputs: STACK },
    build: ([source, [esp]]) => together(assign(slot(esp, -4), pushing, source), pointing(esp, esp, -4)),
  }),
  instruction({
    name: 'pop',
    summary: 'Loads a register from where esp points, and moves esp up by 4.',
    fields: [destination('r32'), using('esp')],
    example: { fields: ['eax', ''], inputs: STACK },
    build([register, [esp]]) {
      const popped = assign(register, popping, slot(esp, 0));
      return register === esp ? popped : together(popped, pointing(esp, esp, 4));
    },
  }),
  instruction({
    name: 'enter',
    summary: 'Pushes ebp, points ebp at it, and makes room for n bytes below.',
    fields: [constant('n', 65535), constant('0', 0), using('esp', 'ebp')],
    example: { fields: ['24', '0', ''], inputs: STACK },
    build: ([bytes, , [esp, ebp]]) =>
      together(assign(slot(esp, -4), pushing, ebp), pointing(ebp, esp, -4), pointing(esp, esp, -4 - bytes)),
  }),
  instruction({
    name: 'leave',
    summary: 'Gives back the room that enter made, and pops ebp.',
    fields: [using('esp', 'ebp')],
    example: { fields: [''], inputs: STACK },
    build: ([[esp, ebp]]) => together(assign(ebp, popping, slot(ebp, 0)), pointing(esp, ebp, 4)),
  }),
  withoutOperands({ name: 'ret', summary: 'Ends the run.', note: 'Our choice: it pops nothing.' }, HALT),
];
