import type { ListingScope } from '../../../assembler/listing/instructionSet.ts';
import { fromLanes, range } from '../../../bits/word.ts';
import {
  type Action,
  assign,
  type Flow,
  moving,
  type Operation,
  type Source,
  sideEffect,
  together,
} from '../../../machine/operation.ts';
import { allLanes, inLine } from '../../../semantics/resizing.ts';
import { FLOAT_FORMATS, numberOf, showFloat } from '../../../subwords/ieee.ts';
import { FLAGS, type Flag } from '../registers.ts';
import { forFloats, type Row, UNARY, VEX, XMM, XMM_YMM } from './row.ts';

/** The vector instructions whose results are flags. */

type FlagOperations = Partial<Record<Flag, Operation>>;

const CLEAR = moving(
  () => 0n,
  () => 'clears the flag',
);

/** The flags that have no operation are cleared. */
export function settingFlags(operations: FlagOperations, sources: Source[], scope: ListingScope): Action {
  return together(
    ...FLAGS.map((flag) => {
      const [target, operation] = [scope.register(flag), operations[flag]];
      return operation ? assign(target, operation, ...sources) : sideEffect(assign(target, CLEAR));
    }),
  );
}

function floatOrder(bits: number): FlagOperations {
  const format = FLOAT_FORMATS[bits];
  function asking(question: string, holds: (a: number, b: number) => boolean): Operation {
    function compute(first: bigint, second: bigint): bigint {
      const [a, b] = [numberOf(format, first), numberOf(format, second)];
      return Number.isNaN(a) || Number.isNaN(b) || holds(a, b) ? 1n : 0n;
    }
    const show = (value: bigint) => showFloat(format, BigInt.asUintN(bits, value));
    return {
      compute,
      flow: { laneBits: 1, sourceBits: [bits, bits], from: inLine(2) },
      describe: (a, b) => `compares ${show(a.value)} with ${show(b.value)}, and asks whether ${question}`,
      showLane: (lane, source) => (source === undefined ? String(lane) : show(lane)),
    };
  }
  return {
    cf: asking('the first is less or either is a NaN', (a, b) => a < b),
    zf: asking('they are equal or either is a NaN', (a, b) => a === b),
    pf: asking('either is a NaN', () => false),
  };
}

/** Tests the top bit of each lane. With lanes of one bit, that is every bit. */
function bitTests(width: number, laneBits: number): FlagOperations {
  const count = width / laneBits;
  const tested = fromLanes(
    range(count).map(() => 1n << BigInt(laneBits - 1)),
    laneBits,
  );
  const from = () =>
    allLanes(2, count)(0).map(([source, lane]): [number, number] => [source, (lane + 1) * laneBits - 1]);
  const flow: Flow = laneBits === 1 ? 'whole' : { laneBits: 1, sourceBits: [1, 1], from };
  function asking(state: string, common: (a: bigint, b: bigint) => bigint): Operation {
    const isNone = (a: bigint, b: bigint) => (common(a, b) & tested) === 0n;
    return {
      compute: (a, b) => (isNone(a, b) ? 1n : 0n),
      flow,
      describe: (a, b) =>
        `finds that ${isNone(a.value, b.value) ? 'no' : 'some'} ${laneBits === 1 ? '' : 'sign '}bit is set in ${b.name} and ${state} in ${a.name}`,
    };
  }
  return { zf: asking('set', (a, b) => a & b), cf: asking('clear', (a, b) => ~a & b) };
}

function bitTest(name: string, bit: string, laneBits: number, encodings: Row['encodings']): Row {
  return {
    name,
    summary: `Sets ZF if no ${bit} is set in both sources, and CF if none is set in the second alone.`,
    encodings,
    operands: UNARY,
    action: (places, width, scope) => settingFlags(bitTests(width, laneBits), places, scope),
  };
}

export const FLAG_ROWS: Row[] = [
  bitTest('ptest', 'bit', 1, XMM_YMM),
  ...forFloats((letter, bits, float) => [
    bitTest(`testp${letter}`, `${float}’s sign bit`, bits, VEX),
    ...['comis', 'ucomis'].map(
      (stem): Row => ({
        name: stem + letter,
        summary: `Compares the lowest ${float}s, and sets ZF if they are equal, CF if the first is less, and both and PF if either is a NaN.`,
        encodings: XMM,
        operands: `V, V/m${bits}`,
        action: (places, _, scope) => settingFlags(floatOrder(bits), places, scope),
      }),
    ),
  ]),
];
