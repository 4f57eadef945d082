import type { ListingScope } from '../../../assembler/listing/instructionSet.ts';
import { ones, onesIn } from '../../../bits/word.ts';
import type { Assignment, Flow, Operation, Source } from '../../../machine/operation.ts';
import { FLAGS } from '../registers.ts';
import { bitByBit } from './modifiers.ts';

/** The operations that give N, Z, C and V, in that order. They take the sources of the operation whose result they judge. */
export type Flags = Operation[];

const silent = () => '';
const flag = (compute: Operation['compute'], flow: Flow = 'whole'): Operation => ({
  compute,
  flow,
  describe: silent,
});

/** `exact` is the sum or difference of unsigned words before it wraps. A third source, if any, is the carry flag. */
export function arithmeticFlags(exact: Operation['compute'], width: number, subtracts: boolean): Flags {
  const [top, mask] = [BigInt(width - 1), ones(width)];
  const sign = flag((a, b, carry) => exact(a, b, carry) >> top);
  const zero = flag((a, b, carry) => ((exact(a, b, carry) & mask) === 0n ? 1n : 0n));
  if (subtracts) {
    // C is set when there is no borrow.
    const noBorrow = flag((a, b, carry) => (exact(a, b, carry) >= 0n ? 1n : 0n));
    return [sign, zero, noBorrow, flag((a, b, carry) => ((a ^ b) & (a ^ exact(a, b, carry))) >> top)];
  }
  const carryOut = flag((a, b, carry) => (exact(a, b, carry) > mask ? 1n : 0n));
  return [sign, zero, carryOut, flag((a, b, carry) => (~(a ^ b) & (a ^ exact(a, b, carry))) >> top)];
}

/** For a bitwise operation. `tested` are the positions at which its result can have a 1. */
export function logicFlags(compute: Operation['compute'], width: number, tested: bigint): Flags {
  const top = BigInt(width - 1);
  const at = (positions: bigint) =>
    bitByBit(2, () =>
      onesIn(positions).flatMap((bit) => [0, 1].map((source): [number, number] => [source, bit])),
    );
  const cleared = flag(() => 0n, at(0n));
  return [
    flag((a, b) => compute(a, b) >> top, at(tested & (1n << top))),
    flag((a, b) => (compute(a, b) === 0n ? 1n : 0n), at(tested)),
    cleared,
    cleared,
  ];
}

/** An instruction that sets only flags speaks through Z, with `describe`. */
export function speaking(flags: Flags, describe: Operation['describe']): Flags {
  return flags.map((operation, index) => (FLAGS[index] === 'zf' ? { ...operation, describe } : operation));
}

export function settingFlags(flags: Flags, sources: Source[], scope: ListingScope): Assignment[] {
  return flags.map((operation, index) => ({
    target: scope.register(FLAGS[index]),
    operation,
    sources,
    isSideEffect: true,
  }));
}
