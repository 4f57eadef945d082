import { ones } from '../bits/word.ts';
import { BitloomError } from '../errors.ts';
import {
  type Action,
  assign,
  COPY,
  faultingAction,
  moving,
  type Operation,
  type Source,
  sideEffect,
  type Target,
  together,
} from '../machine/operation.ts';
import { bytesPhrase, HALT, WORD } from '../semantics/wholeWord.ts';
import type { Intrinsic } from './intrinsic.ts';
import { withNumber } from './operators.ts';
import { chunksOf, pointedAt } from './pointers.ts';
import { PRINTERS } from './printing.ts';
import type { Routine } from './tree.ts';
import { numberAs, type Type, valueTypeName, widthOf } from './types.ts';

/** The functions of the C library that reach memory or end the run. Each is one packet. */

export type LibraryFunction = Intrinsic & { summary: string };

const MAX_BLOCK_BYTES = 2n ** 20n;

/** `piece` makes the assignment for some of the block's bytes. */
function onBlock(
  result: Target,
  to: Source,
  length: Source,
  piece: (target: Target, offset: number) => Action,
): Action {
  function actionFor(bytes: bigint): Action {
    if (bytes > MAX_BLOCK_BYTES)
      throw new BitloomError(`A block of ${bytes} bytes is past the limit of 1 MiB.`);
    const pieces = chunksOf(Number(bytes)).flatMap(
      ({ offset, width }) => piece(pointedAt(to, width, offset), offset).assignments,
    );
    return {
      assignments: [
        ...pieces,
        ...sideEffect(assign(result, { ...COPY, describe: () => '' }, to)).assignments,
      ],
    };
  }
  if (length.kind === 'literal' && length.value <= 256n) return actionFor(length.value);
  const by = length.kind === 'register' ? [length] : [];
  return {
    ...actionFor(1n),
    dynamic: { by, actionFor: (bytes = length.kind === 'literal' ? length.value : 0n) => actionFor(bytes) },
  };
}

function copying(name: string): LibraryFunction {
  const copy = (width: number) =>
    moving(COPY.compute, (from) => `copies ${bytesPhrase(width / 8)} from ${from.name}`);
  return {
    name,
    summary: 'Copies bytes.',
    result: 'void *',
    parameters: ['void *', 'const void *', 'size_t'],
    build: ([result], [[to], [from], [length]]) =>
      onBlock(result, to, length, (target, offset) =>
        assign(target, copy(target.width), pointedAt(from, target.width, offset)),
      ),
  };
}

const fill = (width: number) =>
  moving(
    (value) => (value & 0xffn) * (ones(width) / 0xffn),
    (value) => `fills ${bytesPhrase(width / 8)} with the low byte of ${value.name}`,
  );

function holds(value: bigint): boolean {
  if (value === 0n) throw new BitloomError('This assertion does not hold.');
  return false;
}

const FUNCTIONS: LibraryFunction[] = [
  ...PRINTERS,
  copying('memcpy'),
  copying('memmove'),
  {
    name: 'memset',
    summary: 'Fills bytes with one value.',
    result: 'void *',
    parameters: ['void *', 'int', 'size_t'],
    build: ([result], [[to], [value], [length]]) =>
      onBlock(result, to, length, (target) => assign(target, fill(target.width), value)),
  },
  {
    name: 'assert',
    summary: 'Stops the run if its argument is 0.',
    result: 'void',
    parameters: ['_Bool'],
    build: (_, [sources]) => ({
      assignments: [],
      branch: {
        sources,
        isTaken: holds,
        describe: ({ name }) => `${name} is 0`,
        to: { name: 'the end', packet: Number.MAX_SAFE_INTEGER },
      },
    }),
  },
  ...['abort', 'trap', 'unreachable'].map((name) => ({
    name,
    summary: 'Stops the run.',
    result: 'void',
    parameters: [],
    build: () => faultingAction(`The run has reached ${name}().`),
  })),
  { name: 'exit', summary: 'Ends the run.', result: 'void', parameters: ['int'], build: () => HALT },
];

export const libraryNamed = (name: string) => FUNCTIONS.find((each) => each.name === name);

/** `__builtin_add_overflow` and its kin, where `verb` is add, sub or mul. */
export function overflowing(name: string, verb: string, first: Type, second: Type, result: Type): Routine {
  const width = widthOf(result);
  const [symbol, word] =
    verb === 'add' ? ['+', WORD.add] : verb === 'sub' ? ['−', WORD.subtract] : ['×', WORD.multiply];
  const { compute } = word.at(width);
  const exact = (a: bigint, b: bigint) => compute(numberAs(first, a), numberAs(second, b));
  const wrapped: Operation = {
    compute: exact,
    flow: 'whole',
    describe: (a, b) => `stores ${withNumber(first, a)} ${symbol} ${withNumber(second, b)}`,
  };
  const overflows: Operation = {
    compute: (a, b) => BigInt(numberAs(result, exact(a, b) & ones(width)) !== exact(a, b)),
    flow: 'whole',
    describe: () => `asks whether that overflows ${valueTypeName(result)}`,
  };
  return {
    name,
    summary: 'Stores the wrapped result, and gives 1 if the exact one does not fit.',
    build: ([flag], [[a], [b], [pointer]]) =>
      together(assign(pointedAt(pointer, width), wrapped, a, b), assign(flag, overflows, a, b)),
  };
}
