import type { Form } from '../../../assembler/listing/instructionSet.ts';
import { lg, ones } from '../../../bits/word.ts';
import type { Action, Address, Operation, Register, Source, Target } from '../../../machine/operation.ts';
import { assign, COPY, literal, moving, together } from '../../../machine/operation.ts';
import { bytesPhrase, LOAD_NUMBER, load, store, withValue } from '../../../semantics/wholeWord.ts';
import { extending, OF_ONE_WORD } from '../../../semantics/wordBits.ts';
import { immediate, operand } from '../operands.ts';
import { implied } from '../registers.ts';
import { reading } from './flags.ts';
import {
  anyPair,
  bare,
  forms,
  intoPlace,
  LONG_WIDTHS,
  register,
  sizedPlace,
  WIDTHS,
  WORD_WIDTHS,
} from './shapes.ts';

export function copy(target: Target, source: Source): Action {
  const bytes = bytesPhrase(target.width / 8);
  if (source.kind === 'literal')
    return assign(
      target,
      target.kind === 'memory' ? moving(COPY.compute, () => 'stores a number') : LOAD_NUMBER,
      source,
    );
  if (target.kind === 'memory') return assign(target, store(bytes), source);
  return assign(target, source.kind === 'memory' ? load(bytes) : COPY, source);
}

const memory = (width: number) => operand(`m${width}`);
const copying =
  () =>
  ([target, source]: [Target, ...Source[]]) =>
    copy(target, source);

function extension(names: string, sign: 'signed' | 'unsigned', from: number): Form[] {
  const { summary, at } = extending(from, sign);
  const source = from === 32 && names === 'movsxd' ? operand('r/m32') : sizedPlace(from);
  return forms(
    names,
    summary,
    WORD_WIDTHS.filter((width) => width > from),
    (width) => [[register(width), source]],
    (width) =>
      ([target, value]) =>
        assign(target, { ...at(width), controls: undefined }, value),
  );
}

function addressSum(target: Register, { terms, offset, wrapBits = target.width }: Address): Action {
  const displacement = literal(offset, wrapBits);
  if (terms.length === 0)
    return assign(
      target,
      moving(COPY.compute, () => 'loads an address'),
      displacement,
    );
  const scales = [...terms.map(({ scale }) => scale), ...(offset === 0 ? [] : [1])];
  const sources = [...terms.map((term) => term.register), displacement].slice(0, scales.length);
  const [first, second = 0n] = scales.map(BigInt);
  const mask = ones(wrapBits);
  const operation: Operation = {
    compute: (a, b = 0n, c = 0n) => (a * first + b * second + c) & mask,
    flow:
      scales.length === 1
        ? 'move'
        : reading(scales.length, (bit) =>
            scales.map((scale) => (bit < wrapBits ? ones(Math.max(0, bit + 1 - lg(scale))) : 0n)),
          ),
    describe(...values) {
      const products = terms.map(
        ({ scale }, index) => (scale === 1 ? '' : `${scale} × `) + withValue(values[index]),
      );
      return `works out ${products.join(' + ')}${offset === 0 ? '' : ` ${offset < 0 ? '−' : '+'} ${Math.abs(offset)}`}`;
    },
  };
  return assign(target, operation, ...sources);
}

const reversing = (width: number): Operation => ({ ...OF_ONE_WORD.rev8.at(width), controls: undefined });

export const MOVE_FORMS: Form[] = [
  ...forms('mov', 'Copies the source to the destination.', WIDTHS, anyPair, copying),
  ...forms('mov movabs', 'Loads a number of 64 bits.', [64], () => [[register(64), immediate(64)]], copying),
  ...[8, 16].flatMap((from) => [
    ...extension('movzx', 'unsigned', from),
    ...extension('movsx', 'signed', from),
  ]),
  ...extension('movsx', 'signed', 32),
  ...extension('movsxd', 'signed', 32),
  ...Object.entries({ cbw: 16, cwde: 32, cdqe: 64 }).flatMap(([name, width]) =>
    bare(
      name,
      `Extends the low ${width / 2} bits of the accumulator to ${width}, with copies of their sign.`,
      (scope) =>
        assign(
          implied(scope, 'ax', width),
          extending(width / 2, 'signed').at(width),
          implied(scope, 'ax', width / 2),
        ),
    ),
  ),
  ...Object.entries({ cwd: 16, cdq: 32, cqo: 64 }).flatMap(([name, width]) => {
    const top = BigInt(width - 1);
    const spread = moving(
      (value) => -(value >> top),
      (data) => `spreads the sign of ${withValue(data)}`,
    );
    return bare(
      name,
      `Fills the low ${width} bits of rdx with the sign of the accumulator, ready for idiv.`,
      (scope) => assign(implied(scope, 'dx', width), spread, implied(scope, 'ax', width)),
    );
  }),
  ...forms<[Register, Address]>(
    'lea',
    'Works out an address, and reads no memory.',
    WORD_WIDTHS,
    (width) => [[register(width), operand('m')]],
    () =>
      ([target, address]) =>
        addressSum(target, address),
  ),
  ...forms<[Target, Target]>(
    'xchg',
    'Exchanges its two operands.',
    WIDTHS,
    (width) => [...intoPlace(width), [register(width), memory(width)]],
    () =>
      ([one, other]) =>
        one === other ? copy(one, other) : together(copy(one, other), copy(other, one)),
  ),
  ...forms(
    'bswap',
    OF_ONE_WORD.rev8.summary,
    LONG_WIDTHS,
    (width) => [[register(width)]],
    (width) =>
      ([target]) =>
        assign(target, reversing(width), target),
  ),
  ...forms(
    'movbe',
    'Loads or stores with the order of the bytes reversed.',
    WORD_WIDTHS,
    (width) => [
      [register(width), memory(width)],
      [memory(width), register(width)],
    ],
    (width) =>
      ([target, source]) =>
        assign(target, reversing(width), source),
  ),
];
