/** The flags are one register: N, Z, C and V, from its top bit down. */

export const FLAGS = 'nzcv';

type Test = (n: boolean, z: boolean, c: boolean, v: boolean) => boolean;

const TESTS: Record<string, [meaning: string, test: Test]> = {
  eq: ['equal', (_, z) => z],
  ne: ['not equal', (_, z) => !z],
  hs: ['higher or the same', (_n, _z, c) => c],
  lo: ['lower', (_n, _z, c) => !c],
  mi: ['minus', (n) => n],
  pl: ['plus', (n) => !n],
  vs: ['overflow', (_n, _z, _c, v) => v],
  vc: ['no overflow', (_n, _z, _c, v) => !v],
  hi: ['higher', (_, z, c) => c && !z],
  ls: ['lower or the same', (_, z, c) => !c || z],
  ge: ['greater or equal', (n, _z, _c, v) => n === v],
  lt: ['less', (n, _z, _c, v) => n !== v],
  gt: ['greater', (n, z, _, v) => !z && n === v],
  le: ['less or equal', (n, z, _, v) => z || n !== v],
};

export const CONDITIONS = Object.keys(TESTS);

export function conditionNamed(name: string): { meaning: string; holds: (flags: bigint) => boolean } {
  const [meaning, test] = TESTS[name];
  const table = Array.from({ length: 16 }, (_, flags) =>
    test((flags & 8) > 0, (flags & 4) > 0, (flags & 2) > 0, (flags & 1) > 0),
  );
  return { meaning, holds: (flags) => table[Number(flags)] };
}

export function flagsOfComparing(first: bigint, second: bigint): bigint {
  const [a, b] = [Number(BigInt.asUintN(32, first)), Number(BigInt.asUintN(32, second))];
  const difference = (a - b) | 0;
  const overflows = ((a ^ b) & (a ^ difference)) < 0;
  return BigInt(
    8 * Number(difference < 0) + 4 * Number(difference === 0) + 2 * Number(a >= b) + Number(overflows),
  );
}
