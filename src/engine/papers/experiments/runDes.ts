import type { CipherCode, Target } from '../../samples/ciphers/desCode.ts';
import { encryption, keySchedule, ROUND_KEYS } from '../../samples/ciphers/desPrograms.ts';
import type { Work } from '../../turns.ts';
import type { Verify } from '../experiment.ts';
import { programOf, ran } from './measuring.ts';

/** A published test vector. */
const [BLOCK, KEY, CIPHER] = [0x0123456789abcdefn, 0x133457799bbcdff1n, 0x85e813540f0ab405n];

/** Makes the round keys and encrypts one block with them. Returns the cycles of each part. */
export function* desCycles(
  name: string,
  target: Target,
  verify: Verify,
): Work<{ keys: number; encryption: number }> {
  const running = ({ source, registers, memory }: CipherCode, more: CipherCode['memory'] = []) =>
    ran(name, target.isa, programOf([source], { ...registers, r1: BLOCK, r2: KEY }, [...memory, ...more]));
  const keys = yield* running(keySchedule(target));
  const { address, length } = ROUND_KEYS;
  const block = yield* running(encryption(target), [
    { address, bytes: keys.memory.readBytes(address, length) },
  ]);
  verify(name, block.readNamed('r3'), CIPHER);
  return { keys: keys.cycles, encryption: block.cycles };
}
