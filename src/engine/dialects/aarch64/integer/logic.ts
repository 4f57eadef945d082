import { type Form, form, type Operand } from '../../../assembler/listing/instructionSet.ts';
import { ones } from '../../../bits/word.ts';
import { assign, type Operation, type Register } from '../../../machine/operation.ts';
import { NOT, WORD, withValue } from '../../../semantics/wholeWord.ts';
import { general, generalOrStack, type Width } from '../operands.ts';
import { calculation } from './arithmetic.ts';
import { type Flags, logicFlags, speaking } from './flags.ts';
import { modified, SHIFT_KINDS } from './modifiers.ts';
import { maskOperand, type Second, shiftedRegister } from './secondOperand.ts';

const OR_NOT: Operation = {
  compute: (a, b) => a | ~b,
  flow: 'bitwise',
  describe: (a, b) => `sets the bits of ${withValue(a)} where ${withValue(b)} has a 0`,
};

const XOR_NOT: Operation = {
  compute: (a, b) => a ^ ~b,
  flow: 'bitwise',
  describe: (a, b) => `flips the bits of ${withValue(a)} where ${withValue(b)} has a 0`,
};

function flagsFor({ compute }: Operation, width: Width, { source }: Second): Flags {
  return logicFlags(
    compute,
    width,
    source.kind === 'literal' ? compute(ones(width), source.value) : ones(width),
  );
}

export function logicForms(width: Width): Form[] {
  const [and, andNot] = [WORD.and.at(width), WORD.andNot.at(width)];
  const table: [name: string, operation: Operation, phrase: string, setsFlags?: boolean][] = [
    ['and', and, 'AND of a register and'],
    ['ands', and, 'AND of a register and', true],
    ['bic', andNot, 'AND of a register and the complement of'],
    ['bics', andNot, 'AND of a register and the complement of', true],
    ['orr', WORD.or.at(width), 'OR of a register and'],
    ['orn', OR_NOT, 'OR of a register and the complement of'],
    ['eor', WORD.xor.at(width), 'exclusive OR of a register and'],
    ['eon', XOR_NOT, 'exclusive OR of a register and the complement of'],
  ];
  const shifted = shiftedRegister(width, SHIFT_KINDS);
  const kinds: [what: string, last: Operand<Second>, destination: typeof general][] = [
    ['a register that may be shifted', shifted, general],
    ['a mask', maskOperand(width), generalOrStack],
  ];
  const test: Operation['describe'] = (a, b) =>
    `tests the bits of ${withValue(a)} where ${withValue(b)} has a 1`;

  const binary = kinds.flatMap(([what, last, destination]) => [
    ...table.map(([name, operation, phrase, setsFlags]) =>
      form<[Register, Register, Second]>({
        name,
        summary: `Takes the bitwise ${phrase} ${what}${setsFlags ? ', and sets the flags' : ''}.`,
        operands: [(setsFlags ? general : destination)(width, 'd'), general(width, 'n'), last],
        build([target, first, second], scope) {
          const flags = setsFlags ? flagsFor(operation, width, second) : undefined;
          return calculation({ result: [target, operation], flags }, first, second, scope);
        },
      }),
    ),
    form<[Register, Second]>({
      name: 'tst',
      summary: `Sets the flags as the bitwise AND of a register and ${what} would.`,
      operands: [general(width, 'n'), last],
      build: ([first, second], scope) =>
        calculation({ flags: speaking(flagsFor(and, width, second), test) }, first, second, scope),
    }),
  ]);
  const complement = form<[Register, Second]>({
    name: 'mvn',
    summary: 'Flips every bit of a register that may be shifted.',
    operands: [general(width, 'd'), shifted],
    build: ([target, { source, modifier }]) => assign(target, modified(NOT, 1, width, modifier), source),
  });
  return [...binary, complement];
}
