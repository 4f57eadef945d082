import type { Form } from '../../../assembler/listing/instructionSet.ts';
import { field, lg, ones } from '../../../bits/word.ts';
import type { Address, Operation, Register, Source, Target } from '../../../machine/operation.ts';
import { assign, moving, sideEffect, together } from '../../../machine/operation.ts';
import { masked } from '../../../semantics/masked.ts';
import type { WordOperation } from '../../../semantics/wholeWord.ts';
import { carrying, WORD, withValue } from '../../../semantics/wholeWord.ts';
import { COUNTS, SINGLE_BITS } from '../../../semantics/wordBits.ts';
import { counted } from '../../../text/phrases.ts';
import { immediate } from '../operands.ts';
import { keepingTop } from '../registers.ts';
import type { FlagRules } from './flags.ts';
import { flag, logicFlags, reading, resultFlags, settingFlags, withFlags } from './flags.ts';
import {
  forms,
  intoPlace,
  intoRegister,
  LONG_WIDTHS,
  place,
  register,
  sizedPlace,
  WORD_WIDTHS,
} from './shapes.ts';

/** Tests, scans and counts of bits, with BMI1 and BMI2. */

const IS_ZERO = flag((value) => (value === 0n ? 1n : 0n));

/** In memory, a bit's number from a register is signed, and may reach past the word at the address. */
function wordHolding(address: Address, index: Register): Address {
  const { terms, offset, width } = address;
  const [places, bytes] = [BigInt(lg(width)), BigInt(width / 8)];
  const sum = (values: bigint[]) =>
    terms.reduce((total, { scale }, at) => total + values[at] * BigInt(scale), BigInt(offset)) +
    (BigInt.asIntN(width, values[terms.length]) >> places) * bytes;
  return { ...address, terms: [...terms, { register: index, scale: 1 }], sum };
}

function bitTest(name: string, change?: WordOperation): Form[] {
  const summary = change
    ? change.summary.replace(/\.$/, ', and puts its old value in CF.')
    : 'Copies one bit to CF.';
  const shapes = (width: number) => [...intoPlace(width), [sizedPlace(width), immediate(8)]];
  return forms(name, summary, WORD_WIDTHS, shapes, (width) => ([named, index], scope) => {
    const word = named.kind === 'memory' && index.kind === 'register' ? wordHolding(named, index) : named;
    const testing = assign(scope.register('cf'), SINGLE_BITS.bext.at(width), word, index);
    return change ? together(assign(word, change.at(width), word, index), sideEffect(testing)) : testing;
  });
}

function scan(name: string, end: 'lowest' | 'highest'): Form[] {
  const summary = `Finds the position of the ${end} 1, or for a source of 0 sets ZF and keeps the destination.`;
  return forms(name, summary, WORD_WIDTHS, intoRegister, (width) => {
    const count = COUNTS[end === 'lowest' ? 'ctz' : 'clz'].at(width).compute;
    const position = end === 'lowest' ? count : (value: bigint) => BigInt(width - 1) - count(value);
    const operation: Operation = {
      compute: (value, old) => (value === 0n ? old : position(value)),
      flow: reading(2, (bit) => [ones(width), 1n << BigInt(bit)]),
      describe: (data, old) =>
        data.value === 0n
          ? `finds no 1 in ${data.name}, and keeps ${old.name}`
          : `finds the ${end} 1 of ${withValue(data)}`,
    };
    return ([target, source], scope) => {
      const whole = keepingTop(target, scope);
      return together(
        assign(whole, operation, source, whole),
        settingFlags({ zf: IS_ZERO }, [source], scope),
      );
    };
  });
}

function counting(
  name: string,
  { summary, at }: WordOperation,
  rulesAt: (width: number) => FlagRules,
): Form[] {
  return forms(name, summary, WORD_WIDTHS, intoRegister, (width) => {
    const operation = { ...at(width), flow: reading(1, (bit) => [bit <= lg(width) ? ones(width) : 0n]) };
    return ([target, source], scope) => withFlags(target, operation, rulesAt(width), [source], scope);
  });
}

/** A count of zeros is 0 when the bit at its end is 1. */
const zeroCountFlags = (end: number): FlagRules => ({
  cf: IS_ZERO,
  zf: flag((value) => value >> BigInt(end), 'move'),
});

function onLowestOne(
  name: string,
  summary: string,
  verb: string,
  compute: Operation['compute'],
  cf: Operation,
): Form[] {
  return forms(name, summary, LONG_WIDTHS, intoRegister, (width) => {
    const operation: Operation = {
      compute,
      flow: carrying(width),
      describe: (data) => `${verb} ${withValue(data)}`,
    };
    const { zf, sf } = resultFlags(compute, width);
    return ([target, source], scope) =>
      withFlags(target, operation, { cf, zf: name === 'blsmsk' ? 0 : zf, sf, of: 0 }, [source], scope);
  });
}

const controlLast = (width: number) => [[register(width), place(width), register(width)]];
const placeLast = (width: number) => [[register(width), register(width), place(width)]];

function ofTwo(
  name: string,
  summary: string,
  shapes: typeof placeLast,
  at: (width: number) => [Operation, FlagRules],
): Form[] {
  return forms<[Target, Source, Source]>(name, summary, LONG_WIDTHS, shapes, (width) => {
    const [operation, rules] = at(width);
    return ([target, ...sources], scope) => withFlags(target, operation, rules, sources, scope);
  });
}

const byteOf = (control: bigint, index: number) => Number(field(control, 8 * index, 8));

const EXTRACT = moving(
  (value, control) => field(value, byteOf(control, 0), byteOf(control, 1)),
  (data, { value }) =>
    `takes ${counted(byteOf(value, 1), 'bit')} of ${data.name}, from bit ${byteOf(value, 0)} upward`,
  [1],
);

const KEEP_LOW = moving(
  (value, control) => value & ones(byteOf(control, 0)),
  (data, { value }) => `clears the bits of ${data.name} from bit ${byteOf(value, 0)} upward`,
  [1],
);

export const BIT_FORMS: Form[] = [
  ...bitTest('bt'),
  ...bitTest('bts', SINGLE_BITS.bset),
  ...bitTest('btr', SINGLE_BITS.bclr),
  ...bitTest('btc', SINGLE_BITS.binv),
  ...scan('bsf', 'lowest'),
  ...scan('bsr', 'highest'),
  ...counting('popcnt', COUNTS.cpop, () => ({ cf: 0, zf: IS_ZERO, sf: 0, of: 0, pf: 0, af: 0 })),
  ...counting('lzcnt', COUNTS.clz, (width) => zeroCountFlags(width - 1)),
  ...counting('tzcnt', COUNTS.ctz, () => zeroCountFlags(0)),
  ...onLowestOne(
    'blsi',
    'Keeps only the lowest 1.',
    'keeps only the lowest 1 of',
    (value) => value & -value,
    flag((value) => (value === 0n ? 0n : 1n)),
  ),
  ...onLowestOne(
    'blsr',
    'Clears the lowest 1.',
    'clears the lowest 1 of',
    (value) => value & (value - 1n),
    IS_ZERO,
  ),
  ...onLowestOne(
    'blsmsk',
    'Makes a mask up to and with the lowest 1.',
    'makes a mask up to the lowest 1 of',
    (value) => value ^ (value - 1n),
    IS_ZERO,
  ),
  ...ofTwo(
    'andn',
    'Bitwise AND of the complement of the first source with the second.',
    placeLast,
    (width) => {
      const operation = WORD.notAnd.at(width);
      return [operation, { ...logicFlags(operation.compute, width), pf: undefined }];
    },
  ),
  ...ofTwo(
    'bextr',
    'Takes a field, whose start and length are the two low bytes of the last operand.',
    controlLast,
    (width) => [
      { ...EXTRACT, controlBits: () => 0xffffn },
      {
        cf: 0,
        zf: resultFlags(EXTRACT.compute, width, () => reading(2, () => [ones(width), 0xffffn])).zf,
        of: 0,
      },
    ],
  ),
  ...ofTwo('bzhi', 'Clears the bits from a position upward.', controlLast, (width) => {
    const { zf, sf } = resultFlags(KEEP_LOW.compute, width, (bits) => reading(2, () => [bits, 0xffn]));
    const cf = flag(
      (_, control) => (byteOf(control, 0) >= width ? 1n : 0n),
      reading(2, () => [0n, 0x100n - BigInt(width)]),
    );
    return [
      { ...KEEP_LOW, controlBits: () => 0xffn },
      { cf, zf, sf, of: 0 },
    ];
  }),
  ...ofTwo('pext', 'Packs the bits under the ones of a mask to the right.', placeLast, (width) => [
    masked('pex', width),
    {},
  ]),
  ...ofTwo('pdep', 'Spreads the low bits to the ones of a mask.', placeLast, (width) => [
    masked('pdep', width),
    {},
  ]),
];
