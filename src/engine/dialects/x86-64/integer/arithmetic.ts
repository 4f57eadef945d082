import type { Form } from '../../../assembler/listing/instructionSet.ts';
import { ones } from '../../../bits/word.ts';
import type { Operation, Register, Source, Target } from '../../../machine/operation.ts';
import { assign, COPY, literal, moving, sideEffect, together } from '../../../machine/operation.ts';
import type { WordOperation } from '../../../semantics/wholeWord.ts';
import { carrying, NOT, WORD, withValue } from '../../../semantics/wholeWord.ts';
import { implied, keepingTop } from '../registers.ts';
import type { FlagRules } from './flags.ts';
import { arithmeticFlags, logicFlags, settingFlags, speaking, withFlags } from './flags.ts';
import { alone, anyPair, forms, intoPlace, WIDTHS } from './shapes.ts';

const flagsOf = (word: WordOperation, width: number): FlagRules =>
  word === WORD.add || word === WORD.subtract
    ? arithmeticFlags(word.at(width).compute, width, word === WORD.subtract)
    : logicFlags(word.at(width).compute, width);

const CLEARING = moving(COPY.compute, () => 'clears the register, whatever it held');

function binary(name: string, word: WordOperation): Form[] {
  return forms(name, word.summary.replace(/\.$/, ', and sets the flags.'), WIDTHS, anyPair, (width) => {
    const [operation, rules] = [word.at(width), flagsOf(word, width)];
    return ([target, source], scope) => {
      // This is how compilers write 0, which depends on no bit of the register.
      if (target === source && (word === WORD.xor || word === WORD.subtract))
        return withFlags(
          target,
          CLEARING,
          { cf: 0, zf: 1, sf: 0, of: 0, pf: 1, af: name === 'sub' ? 0 : undefined },
          [literal(0, width)],
          scope,
        );
      return withFlags(target, operation, rules, [target, source], scope);
    };
  });
}

function withCarry(name: string, summary: string, subtracts: boolean): Form[] {
  return forms(name, summary, WIDTHS, anyPair, (width) => {
    const operation: Operation = {
      compute: subtracts ? (a, b, carry) => a - b - carry : (a, b, carry) => a + b + carry,
      flow: carrying(width),
      describe: (a, b, { value }) =>
        subtracts
          ? `takes ${withValue(b)} and a borrow of ${value} from ${withValue(a)}`
          : `adds ${withValue(a)}, ${withValue(b)} and a carry of ${value}`,
    };
    const rules = arithmeticFlags(operation.compute, width, subtracts, true);
    const spreading = moving(
      (_a, _b, carry) => -carry,
      (_a, _b, { value }) => `fills the register with copies of the carry flag (${value})`,
    );
    return ([target, source], scope) =>
      subtracts && target === source
        ? withFlags(
            target,
            spreading,
            rules,
            [literal(0, width), literal(0, width), scope.register('cf')],
            scope,
          )
        : withFlags(target, operation, rules, [target, source, scope.register('cf')], scope);
  });
}

function byOne(name: string, summary: string, word: WordOperation): Form[] {
  return forms(name, summary, WIDTHS, alone, (width) => {
    const [operation, rules] = [word.at(width), { ...flagsOf(word, width), cf: undefined }];
    return ([target], scope) => withFlags(target, operation, rules, [target, literal(1, width)], scope);
  });
}

const comparing = (width: number) =>
  speaking(flagsOf(WORD.subtract, width), (a, b) => `compares ${withValue(a)} with ${withValue(b)}`);
export const COMPARISONS = new Map(WIDTHS.map((width) => [width, comparing(width)]));

const COMPARE_AND_EXCHANGE = forms<[Target, Register]>(
  'cmpxchg',
  'Stores the source if the destination equals the accumulator, and otherwise loads the destination into the accumulator.',
  WIDTHS,
  intoPlace,
  (width) =>
    ([target, source], scope) => {
      const accumulator = implied(scope, 'ax', width);
      const compared: Source[] = [accumulator, target];
      function writing(written: Target, value: Source, ifEqual: boolean) {
        const whole = keepingTop(written, scope);
        const operation = moving(
          (a, b, fresh, old) => ((a === b) === ifEqual ? fresh : old),
          (a, b, fresh, old) =>
            (a.value === b.value) === ifEqual ? `copies ${withValue(fresh)}` : `keeps ${old.name}`,
          [0, 1],
        );
        return assign(whole, operation, ...compared, value, whole);
      }
      const loading =
        target.kind === 'register' && target.name === accumulator.name
          ? []
          : [writing(accumulator, target, false)];
      return together(
        ...loading,
        writing(target, source, true),
        settingFlags(COMPARISONS.get(width) as FlagRules, compared, scope),
      );
    },
);

export const ARITHMETIC_FORMS: Form[] = [
  ...Object.entries({ add: WORD.add, sub: WORD.subtract, and: WORD.and, or: WORD.or, xor: WORD.xor }).flatMap(
    ([name, word]) => binary(name, word),
  ),
  ...withCarry('adc', 'Adds the source and the carry flag, and sets the flags.', false),
  ...withCarry('sbb', 'Subtracts the source and the carry flag, and sets the flags.', true),
  ...byOne('inc', 'Adds 1, and sets every flag but CF.', WORD.add),
  ...byOne('dec', 'Subtracts 1, and sets every flag but CF.', WORD.subtract),
  ...forms(
    'cmp',
    'Sets the flags as sub would, and writes nothing else.',
    WIDTHS,
    anyPair,
    (width) => (sources, scope) => settingFlags(COMPARISONS.get(width) as FlagRules, sources, scope),
  ),
  ...forms(
    'test',
    'Sets the flags from a bitwise AND, and writes nothing else.',
    WIDTHS,
    anyPair,
    (width) => (sources, scope) => {
      const tested = sources[1].kind === 'literal' ? sources[1].value : ones(width);
      const rules = speaking(logicFlags(WORD.and.at(width).compute, width, tested), (a, b) =>
        a.name === b.name
          ? `tests ${withValue(a)}`
          : `tests the bits of ${withValue(a)} where ${withValue(b)} has a 1`,
      );
      return settingFlags(rules, sources, scope);
    },
  ),
  ...forms('neg', 'Takes the operand from 0, and sets the flags.', WIDTHS, alone, (width) => {
    const [operation, rules] = [WORD.subtract.at(width), flagsOf(WORD.subtract, width)];
    return ([target], scope) => withFlags(target, operation, rules, [literal(0, width), target], scope);
  }),
  ...forms(
    'not',
    'Flips every bit, and keeps the flags.',
    WIDTHS,
    alone,
    () =>
      ([target]) =>
        assign(target, NOT, target),
  ),
  ...forms<[Target, Register]>(
    'xadd',
    'Adds, and puts the old value of the destination in the source.',
    WIDTHS,
    intoPlace,
    (width) => {
      const [operation, rules] = [WORD.add.at(width), flagsOf(WORD.add, width)];
      return ([target, source], scope) =>
        together(
          ...(target === source ? [] : [sideEffect(assign(source, COPY, target))]),
          withFlags(target, operation, rules, [target, source], scope),
        );
    },
  ),
  ...COMPARE_AND_EXCHANGE,
];
