import { label } from '../../machine/assembler/fields.ts';
import { type Field, type Instruction, instruction } from '../../machine/dialect.ts';
import {
  type Action,
  type Address,
  aside,
  assign,
  COPY,
  type Label,
  literal,
  type Operation,
  type Register,
  type Spoken,
  together,
} from '../../machine/operation.ts';
import { HALT, jumpTo, WORD } from '../wholeWord.ts';
import { constant, destination, operand, using } from './operands.ts';

/** Conditions, jumps and the stack. */

interface Condition {
  /** The spellings of the condition, and of its opposite. */
  names: [string[], string[]];
  meanings: [string, string];
  flags: string[];
  holds: (...flags: bigint[]) => bigint;
}

const CONDITIONS: Condition[] = [
  {
    names: [
      ['z', 'e'],
      ['nz', 'ne'],
    ],
    meanings: ['zero or equal', 'not zero or not equal'],
    flags: ['zf'],
    holds: (zf) => zf,
  },
  {
    names: [
      ['b', 'c'],
      ['ae', 'nc'],
    ],
    meanings: ['below, or carry', 'above or equal, or no carry'],
    flags: ['cf'],
    holds: (cf) => cf,
  },
  { names: [['s'], ['ns']], meanings: ['negative', 'not negative'], flags: ['sf'], holds: (sf) => sf },
  { names: [['o'], ['no']], meanings: ['overflow', 'no overflow'], flags: ['of'], holds: (of) => of },
  {
    names: [['l'], ['ge']],
    meanings: ['less', 'greater or equal'],
    flags: ['sf', 'of'],
    holds: (sf, of) => sf ^ of,
  },
  {
    names: [['le'], ['g']],
    meanings: ['less or equal', 'greater'],
    flags: ['zf', 'sf', 'of'],
    holds: (zf, sf, of) => zf | (sf ^ of),
  },
  {
    names: [['be'], ['a']],
    meanings: ['below or equal', 'above'],
    flags: ['cf', 'zf'],
    holds: (cf, zf) => cf | zf,
  },
];

const target: Field<Label> = {
  name: 'label',
  read(cursor) {
    if (cursor.peek(1) && !cursor.skip('near')) cursor.skip('short');
    return label('label').read(cursor);
  },
};

const COMPARED = { before: 'cmp eax, ebx', inputs: 'eax = 3\nebx = 5' };

function conditionals({ names, meanings, flags, holds }: Condition): Instruction[] {
  return names.flatMap(([name, ...others], isOpposite) => {
    const compute = (...values: bigint[]) => holds(...values) ^ BigInt(isOpposite);
    const meaning = `“${meanings[isOpposite]}”`;
    const tell = (...spoken: Spoken[]) =>
      `${meaning} (${spoken.map((flag) => `${flag.name} = ${flag.value}`).join(', ')})`;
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
      tell: (...spoken) => `tests ${tell(...spoken)}`,
    };
    return [
      instruction({
        ...spellings('j'),
        summary: `Goes to the label if the flags say ${meaning}.`,
        fields: [target, using(...flags)],
        example: { ...COMPARED, fields: ['done', ''], after: 'done:' },
        build: ([to, sources]) => ({
          assignments: [],
          branch: { sources, isTaken: (...values) => compute(...values) === 1n, tell, to },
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

function pointing(pointer: Register, from: Register, offset: number, told = `moves ${pointer.name}`): Action {
  return aside(assign(pointer, { ...WORD.add.at(32), tell: () => told }, from, literal(offset, 32)));
}

const pushing: Operation = { ...COPY, tell: ({ name }) => `pushes ${name}` };
const popping: Operation = { ...COPY, tell: ({ name }) => `pops ${name}` };
const STACK = 'eax = abcd\nebp = 0x120\nesp = 0x100\n[0x100] = 11 22 33 44\n[0x120] = 00 02 00 00';

export const CONTROL_INSTRUCTIONS: Instruction[] = [
  instruction({
    name: 'jmp',
    summary: 'Goes to the label.',
    fields: [target],
    example: { fields: ['done'], inputs: '', after: 'done:' },
    build: ([to]) => jumpTo(to),
  }),
  ...CONDITIONS.flatMap(conditionals),
  instruction({
    name: 'loop',
    summary: 'Takes 1 from ecx, and goes to the label unless that leaves 0.',
    fields: [target, using('ecx')],
    example: { fields: ['done', ''], inputs: 'ecx = 3', after: 'done:' },
    build: ([to, [counter]]) => ({
      ...pointing(counter, counter, -1, 'takes 1 from ecx'),
      branch: {
        sources: [counter],
        isTaken: (count) => count !== 1n,
        tell: ({ value }) => `${BigInt.asUintN(32, value - 1n)} ≠ 0`,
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
  instruction({
    name: 'ret',
    summary: 'Ends the run.',
    note: 'Our choice: it pops nothing.',
    fields: [],
    example: { fields: [], inputs: '' },
    build: () => HALT,
  }),
];
