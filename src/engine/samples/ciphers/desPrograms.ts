import { fromBits, range, toBits, toLanes } from '../../bits/word.ts';
import { cipherGather } from '../../permutation/catalogue.ts';
import { PERMUTED_CHOICE_1, PERMUTED_CHOICE_2 } from '../../permutation/mappingTables.ts';
import { fromTheLeft, KEY_SHIFTS, substituted } from '../desTables.ts';
import { CipherCode, type Target } from './desCode.ts';

/** DES as two programs, unrolled: the key in r2 to 16 round keys in memory, and the block in r1 to its cipher in r3. */

export const ROUND_KEYS = { address: 0x100, length: 128 };
const [S_BOXES, S_BOX_BYTES] = [0x400, 0x200];
const HALF_KEY = 28;

/** The low four bytes hold the even groups of six bits, counted from the right, and the high four the odd ones. */
const groupIn = (byte: number) => 2 * (byte % 4) + (byte >> 2);

export function keySchedule(target: Target): CipherCode {
  const code = new CipherCode(target);
  const second = fromTheLeft(PERMUTED_CHOICE_2, 2 * HALF_KEY);
  const choice1 = code.permuter(fromTheLeft(PERMUTED_CHOICE_1, 64));
  const choice2 = code.permuter(
    range(64).map((bit) => (bit % 8 < 6 ? second[6 * groupIn(bit >> 3) + (bit % 8)] : -1)),
  );
  code.put('mov', choice1.source, 'r2');
  choice1.into('r3');
  // A half that is written twice over is rotated by reading it at another place.
  const [c, d] = [
    code.put('extr', 'r4', 'r3', HALF_KEY, HALF_KEY),
    code.put('extr', 'r5', 'r3', 0, HALF_KEY),
  ];
  for (const half of [c, d]) code.put('dep', half, half, HALF_KEY, HALF_KEY);
  let rotation = 0;
  for (const [round, shift] of KEY_SHIFTS.entries()) {
    rotation += shift;
    code.put('extr', choice2.source, d, HALF_KEY - rotation, HALF_KEY);
    code.put(
      'dep',
      choice2.source,
      code.put('extr', 'r6', c, HALF_KEY - rotation, HALF_KEY),
      HALF_KEY,
      HALF_KEY,
    );
    choice2.into('r7');
    code.store('r7', ROUND_KEYS.address + 8 * round);
  }
  return code;
}

/** Each entry is an S-box's four bits in their places, in both halves of a word. */
function sBoxTables(code: CipherCode, includesP: boolean): number[] {
  const permuted = (word: bigint) =>
    fromBits(cipherGather('des-p').map((source) => toBits(word, 32)[source]));
  return range(8).map((byte) => {
    const [group, address] = [groupIn(byte), S_BOXES + S_BOX_BYTES * byte];
    const entries = range(64).flatMap((bits) => {
      const placed = BigInt(substituted(7 - group, bits)) << BigInt(4 * group);
      const half = toLanes(includesP ? permuted(placed) : placed, 32, 8).map(Number);
      return [...half, ...half];
    });
    code.memory.push({ address, bytes: Uint8Array.from(entries) });
    return address;
  });
}

/** Each half of the block is kept twice over, so that the expansion is two rotations. With tables, P is part of the S-boxes. */
export function encryption(target: Target): CipherCode {
  const code = new CipherCode(target);
  const round = cipherGather('des-p');
  const [initial, final] = ['des-ip', 'des-fp'].map((id) => code.permuter(cipherGather(id)));
  const p =
    target.method === 'tables' ? undefined : code.permuter([...round, ...round.map((bit) => bit + 32)]);
  const tables = sBoxTables(code, !p);
  code.put('mov', initial.source, 'r1');
  initial.into('r3');
  let [left, right] = [code.put('extr', 'r4', 'r3', 32, 32), code.put('extr', 'r5', 'r3', 0, 32)];
  for (const half of [left, right]) code.put('dep', half, half, 32, 32);
  for (const number of range(KEY_SHIFTS.length)) {
    const [expanded, odd] = [code.put('rotl', 'r6', right, 1), code.put('rotr', 'r7', right, 3)];
    const key = code.put('ld', 'r8', `${ROUND_KEYS.address + 8 * number}(r0)`);
    code.put('dep', expanded, odd, 32, 32);
    code.put('xor', expanded, expanded, key);
    code.lookUp(p?.source ?? 'r9', expanded, 6, tables);
    p?.into('r9');
    [left, right] = [right, code.put('xor', left, left, 'r9')];
  }
  code.put('mov', final.source, left);
  code.put('dep', final.source, right, 32, 32);
  final.into('r3');
  return code;
}
