import {
  BadValue,
  type Form,
  form,
  type ListingScope,
  type Operand,
} from '../../../assembler/listing/instructionSet.ts';
import {
  type Action,
  assign,
  literal,
  type Operation,
  type Register,
  type Source,
} from '../../../machine/operation.ts';
import { carrying, WORD, withValue } from '../../../semantics/wholeWord.ts';
import { CONDITION, type Condition, choosing } from '../conditions.ts';
import { general, generalOrStack, immediate, isStackPointer, type Width } from '../operands.ts';
import { FLAGS } from '../registers.ts';
import { arithmeticFlags, type Flags, settingFlags, speaking } from './flags.ts';
import { modified } from './modifiers.ts';
import { addend, extendedRegister, type Second, shiftedRegister } from './secondOperand.ts';

/** Addition and subtraction, with their comparisons. */

const DIRECTIONS = [
  {
    subtracts: false,
    word: WORD.add,
    names: { plain: 'add', compare: 'cmn', withCarry: 'adc' },
    does: (what: string) => `Adds ${what} to a register`,
    compares: (what: string) => `Sets the flags as the sum of a register and ${what} would`,
    clause: (a: string, b: string) => `sets the flags by the sum of ${a} and ${b}`,
  },
  {
    subtracts: true,
    word: WORD.subtract,
    names: { plain: 'sub', compare: 'cmp', withCarry: 'sbc' },
    does: (what: string) => `Subtracts ${what} from a register`,
    compares: (what: string) =>
      `Compares a register with ${what}, by setting the flags as a subtraction would`,
    clause: (a: string, b: string) => `compares ${a} with ${b}`,
  },
];
type Direction = (typeof DIRECTIONS)[number];
const SUBTRACTION = DIRECTIONS[1];

const SETS_FLAGS = ', and sets the flags';
const shiftedOperand = (width: Width) => shiftedRegister(width, ['lsl', 'lsr', 'asr']);

const flagsOf = ({ word, subtracts }: Direction, width: Width) =>
  arithmeticFlags(word.at(width).compute, width, subtracts);

function comparisonFlags(direction: Direction, width: Width): Flags {
  return speaking(flagsOf(direction, width), (a, b) => direction.clause(withValue(a), withValue(b)));
}

/** What an instruction of two sources writes: a result, the flags, or both. */
export interface Effects {
  result?: [target: Register, operation: Operation];
  flags?: Flags;
}

export function calculation(
  { result, flags }: Effects,
  first: Source,
  second: Second,
  scope: ListingScope,
): Action {
  const sources = [first, second.source];
  const withModifier = (operation: Operation) => modified(operation, 2, first.width, second.modifier);
  const main = result ? [{ target: result[0], operation: withModifier(result[1]), sources }] : [];
  return { assignments: [...main, ...settingFlags(flags?.map(withModifier) ?? [], sources, scope)] };
}

function checkExtension({ lacksExtension }: Second, ...registers: Register[]): void {
  if (lacksExtension && !registers.some(isStackPointer))
    throw new BadValue('Without the stack pointer, this form needs an extension such as uxtw or sxtw.');
}

function sumForms(direction: Direction, width: Width): Form[] {
  const { names, does, compares, word } = direction;
  const [operation, flags, comparison] = [
    word.at(width),
    flagsOf(direction, width),
    comparisonFlags(direction, width),
  ];
  const kinds: [what: string, last: Operand<Second>, register: typeof general][] = [
    ['a register that may be shifted', shiftedOperand(width), general],
    ['an extended register', extendedRegister(width), generalOrStack],
    ['a number', addend(width), generalOrStack],
  ];
  return kinds.flatMap(([what, last, register]) => [
    ...[false, true].map((setsFlags) =>
      form<[Register, Register, Second]>({
        name: names.plain + (setsFlags ? 's' : ''),
        summary: `${does(what)}${setsFlags ? SETS_FLAGS : ''}.`,
        operands: [(setsFlags ? general : register)(width, 'd'), register(width, 'n'), last],
        build([target, first, second], scope) {
          checkExtension(second, target, first);
          return calculation(
            { result: [target, operation], flags: setsFlags ? flags : undefined },
            first,
            second,
            scope,
          );
        },
      }),
    ),
    form<[Register, Second]>({
      name: names.compare,
      summary: `${compares(what)}.`,
      operands: [register(width, 'n'), last],
      build([first, second], scope) {
        checkExtension(second, first);
        return calculation({ flags: comparison }, first, second, scope);
      },
    }),
  ]);
}

function negationForms(width: Width): Form[] {
  return [false, true].map((setsFlags) =>
    form<[Register, Second]>({
      name: setsFlags ? 'negs' : 'neg',
      summary: `Subtracts a register that may be shifted from 0${setsFlags ? SETS_FLAGS : ''}.`,
      operands: [general(width, 'd'), shiftedOperand(width)],
      build([target, second], scope) {
        const flags = setsFlags ? flagsOf(SUBTRACTION, width) : undefined;
        return calculation(
          { result: [target, WORD.subtract.at(width)], flags },
          literal(0, width),
          second,
          scope,
        );
      },
    }),
  );
}

function withCarry(subtracts: boolean, width: Width): Operation {
  return {
    compute: subtracts ? (a, b, carry) => a - b - 1n + carry : (a, b, carry) => a + b + carry,
    flow: carrying(width),
    describe: (a, b, carry) =>
      subtracts
        ? `takes ${withValue(b)} and a borrow of ${1n - carry.value} from ${withValue(a)}`
        : `adds ${withValue(a)}, ${withValue(b)} and a carry of ${carry.value}`,
  };
}

function carryForms({ subtracts, names, does }: Direction, width: Width): Form[] {
  const operation = withCarry(subtracts, width);
  const flags = arithmeticFlags(operation.compute, width, subtracts);
  const what = subtracts
    ? 'a register and a borrow, which is 1 if the carry flag is 0,'
    : 'a register and the carry flag';
  const [d, n, m] = ['d', 'n', 'm'].map((role) => general(width, role));
  return [false, true].flatMap((setsFlags) => {
    const [suffix, ending] = setsFlags ? ['s', SETS_FLAGS] : ['', ''];
    function build(target: Register, a: Source, b: Source, scope: ListingScope): Action {
      const sources = [a, b, scope.register('cf')];
      const { assignments } = assign(target, operation, ...sources);
      return { assignments: [...assignments, ...settingFlags(setsFlags ? flags : [], sources, scope)] };
    }
    const full = form<[Register, Register, Register]>({
      name: names.withCarry + suffix,
      summary: `${does(what)}${ending}.`,
      operands: [d, n, m],
      build: ([target, a, b], scope) => build(target, a, b, scope),
    });
    const fromZero = form<[Register, Register]>({
      name: `ngc${suffix}`,
      summary: `Subtracts ${what} from 0${ending}.`,
      operands: [d, m],
      build: ([target, b], scope) => build(target, literal(0, width), b, scope),
    });
    return subtracts ? [full, fromZero] : [full];
  });
}

function conditionalForms(direction: Direction, width: Width): Form[] {
  const comparison = comparisonFlags(direction, width);
  const small = immediate('imm', 0, 31);
  const kinds: [what: string, second: Operand<Source>][] = [
    ['a register', general(width, 'm')],
    ['a number', { ...small, read: (text, scope) => literal(small.read(text, scope), width) }],
  ];
  return kinds.map(([what, second]) =>
    form<[Register, Source, number, Condition]>({
      name: `c${direction.names.compare}`,
      summary: `${direction.compares(what)}, if the condition holds, and otherwise sets them to nzcv.`,
      operands: [general(width, 'n'), second, immediate('nzcv', 0, 15), CONDITION],
      build([a, b, nzcv, condition], scope) {
        const describe = () => `sets the flags N, Z, C and V to ${nzcv.toString(2).padStart(4, '0')}`;
        const flags = comparison.map((compared, index) => {
          const given = BigInt((nzcv >> (3 - index)) & 1);
          const chosen = choosing(condition, 2, compared, { compute: () => given, flow: 'whole', describe });
          return FLAGS[index] === 'zf' ? chosen : { ...chosen, describe: compared.describe };
        });
        return { assignments: settingFlags(flags, [a, b, ...condition.flags], scope) };
      },
    }),
  );
}

export function arithmeticForms(width: Width): Form[] {
  const families = [sumForms, carryForms, conditionalForms];
  return [
    ...DIRECTIONS.flatMap((direction) => families.flatMap((forms) => forms(direction, width))),
    ...negationForms(width),
  ];
}
