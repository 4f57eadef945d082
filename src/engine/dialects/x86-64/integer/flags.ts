import type { ListingScope } from '../../../assembler/listing/instructionSet.ts';
import { ones, onesIn, range } from '../../../bits/word.ts';
import type { Action, Flow, Operation, Source, Target } from '../../../machine/operation.ts';
import { assign, literal, moving, together } from '../../../machine/operation.ts';
import type { Flag } from '../registers.ts';

/** A flag that Intel leaves undefined keeps its value here, and so has no rule. */

type Compute = Operation['compute'];

/** Each rule takes the sources of the operation whose result it judges. A number is a flag's fixed value. */
export type FlagRules = Partial<Record<Flag | 'df', Operation | 0 | 1>>;

/** The flow into one bit from the bits that `masks` gives for each of `count` sources. */
export function reading(count: number, masks: (bit: number) => bigint[]): Flow {
  return {
    laneBits: 1,
    sourceBits: range(count).map(() => 1),
    from: (bit) =>
      masks(bit).flatMap((mask, source) =>
        onesIn(mask).map((position): [number, number] => [source, position]),
      ),
  };
}

const silent = () => '';
export const flag = (compute: Compute, flow: Flow = 'whole', controls?: number[]): Operation => ({
  compute,
  flow,
  controls,
  describe: silent,
});

const FIXED = moving((value) => value, silent);
const EVEN_PARITY = range(256).map((byte) => BigInt(1 - (onesIn(BigInt(byte)).length % 2)));

/** ZF, SF and PF. `flowInto` gives the flow into some bits of the result. */
export function resultFlags(
  compute: Compute,
  width: number,
  flowInto: (bits: bigint) => Flow = () => 'whole',
): Record<'zf' | 'sf' | 'pf', Operation> {
  const [top, mask] = [BigInt(width - 1), ones(width)];
  return {
    zf: flag((a, b, c) => ((compute(a, b, c) & mask) === 0n ? 1n : 0n), flowInto(mask)),
    sf: flag((a, b, c) => compute(a, b, c) >> top, flowInto(1n << top)),
    pf: flag((a, b, c) => EVEN_PARITY[Number(compute(a, b, c) & 0xffn)], flowInto(0xffn)),
  };
}

/** `exact` is the sum or difference of unsigned words before it wraps. With `hasCarry`, a third source is the carry flag. */
export function arithmeticFlags(
  exact: Compute,
  width: number,
  subtracts: boolean,
  hasCarry = false,
): FlagRules {
  const [top, mask] = [BigInt(width - 1), ones(width)];
  const fromLow = (bits: bigint) =>
    reading(hasCarry ? 3 : 2, () => (hasCarry ? [bits, bits, 1n] : [bits, bits]));
  return {
    cf: flag(
      subtracts
        ? (a, b, c) => (exact(a, b, c) < 0n ? 1n : 0n)
        : (a, b, c) => (exact(a, b, c) > mask ? 1n : 0n),
    ),
    ...resultFlags(exact, width, (bits) => (bits === 0xffn ? fromLow(bits) : 'whole')),
    of: flag(
      subtracts
        ? (a, b, c) => ((a ^ b) & (a ^ exact(a, b, c))) >> top
        : (a, b, c) => (~(a ^ b) & (a ^ exact(a, b, c))) >> top,
    ),
    af: flag((a, b, c) => (a ^ b ^ exact(a, b, c)) >> 4n, fromLow(0xfn)),
  };
}

/** For a bitwise operation of two sources, whose result can have a 1 only at the bits of `tested`. */
export function logicFlags(compute: Compute, width: number, tested = ones(width)): FlagRules {
  return {
    cf: 0,
    ...resultFlags(compute, width, (bits) => reading(2, () => [bits & tested, bits & tested])),
    of: 0,
  };
}

/** An instruction that sets only flags speaks through ZF. */
export const speaking = (rules: FlagRules, describe: Operation['describe']): FlagRules => ({
  ...rules,
  zf: { ...(rules.zf as Operation), describe },
});

export function settingFlags(rules: FlagRules, sources: Source[], scope: ListingScope): Action {
  const assignments = Object.entries(rules).flatMap(([name, rule]) => {
    if (rule === undefined) return [];
    const how =
      typeof rule === 'number'
        ? { operation: FIXED, sources: [literal(rule, 1)] }
        : { operation: rule, sources };
    return { target: scope.register(name), ...how, isSideEffect: true };
  });
  return { assignments };
}

export function withFlags(
  target: Target,
  operation: Operation,
  rules: FlagRules,
  sources: Source[],
  scope: ListingScope,
): Action {
  return together(assign(target, operation, ...sources), settingFlags(rules, sources, scope));
}
