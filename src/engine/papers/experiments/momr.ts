import { Rng } from '../../bits/rng.ts';
import { fromLanes, toLanes } from '../../bits/word.ts';
import { montgomeryProduct, negativeInverse, OPERANDS } from '../../samples/ciphers/montgomery.ts';
import { mapWork, type Work } from '../../turns.ts';
import { experiment, numberOf, oneOf, type Row, type Verify } from '../experiment.ts';
import { programOf, ran, randomWord, times, withSpeedUps } from './measuring.ts';
import { desCycles } from './runDes.ts';

const CORES = [
  { name: 'One-way', core: 'plain', issue: 1 },
  { name: 'Two-way', core: 'plain', issue: 2 },
  { name: 'Two-way with MOMR', core: 'method2', issue: 2 },
] as const;
type Core = (typeof CORES)[number];

/** Table 4: the speed-ups of the second and the third core over the first. */
const PRINTED = {
  perm: { encryption: ['1.50', '1.70'], keys: ['1.19', '1.42'] },
  tables: { encryption: ['1.49', '1.89'], keys: ['1.04', '17.64'] },
  product: ['1.81', '3.63'],
};

function* productCycles({ name, core, issue }: Core, bits: number, verify: Verify): Work<number> {
  const rng = new Rng(bits);
  // With two bits to spare, a result below 2m can be the next operand, so no final subtraction is needed.
  const modulus = randomWord(rng, bits - 2) | (1n << BigInt(bits - 3)) | 1n;
  const [a, b] = [randomWord(rng, bits) % modulus, randomWord(rng, bits) % modulus];
  const memory = Object.entries({ a, b, modulus, inverse: negativeInverse(modulus) }).map(
    ([operand, value]) => ({
      address: OPERANDS[operand as keyof typeof OPERANDS],
      bytes: Uint8Array.from(toLanes(value, bits, 8), Number),
    }),
  );
  const lines = [
    `.core ${core}`,
    `.issue ${issue}`,
    ...montgomeryProduct(bits / 64, core === 'plain' ? 1 : 2),
  ];
  const machine = yield* ran(
    `a modular product, ${name.toLowerCase()}`,
    'momr',
    programOf(lines, {}, memory),
  );
  const result = fromLanes(Array.from(machine.memory.readBytes(OPERANDS.result, bits / 8), BigInt), 8);
  verify(name, (result << BigInt(bits)) % modulus, (a * b) % modulus);
  return machine.cycles;
}

function rowsOf(cycles: number[], printed: string[]): Row[] {
  return withSpeedUps(
    CORES.map(({ name, core }, index) => ({
      name,
      value: cycles[index],
      isProposed: core !== 'plain',
      quoted: printed[index - 1],
    })),
  );
}

export const MOMR = experiment({
  paper: 'lee-momr-2004',
  claim: 'Groups of instructions on one wide unit speed up both bit permutations and multi-word arithmetic.',
  printed:
    'Against a two-way core, DES encryption is 1.13 times as fast, and integer Diffie-Hellman 2.00 times (Table 4).',
  method:
    'DES and one Montgomery multiplication run on an out-of-order core. They are compared with a published test vector, and with integer arithmetic.',
  untested:
    'The elliptic-curve result needs a carry-less multiplier, which the paper does not describe. We run one modular product, and not a whole key exchange.',
  controls: {
    baseline: oneOf('Without MOMR, DES uses', { perm: 'Permutation instructions', tables: 'Table look-up' }),
    bits: numberOf('Modulus', [512, 256, 1024], ' bits'),
  },
  *run({ baseline, bits }, verify) {
    const des = yield* mapWork(CORES, ({ name, core, issue }) =>
      desCycles(
        `DES, ${name.toLowerCase()}`,
        { isa: 'momr', core, issue, method: core === 'plain' ? baseline : 'perm' },
        verify,
      ),
    );
    const product = yield* mapWork(CORES, (core) => productCycles(core, bits, verify));
    const [encryption, keys] = [des.map((own) => own.encryption), des.map((own) => own.keys)];
    const gain = (cycles: number[]) => times(cycles[1] / cycles[2]);
    return {
      measured: `Against a two-way core, DES encryption is ${gain(encryption)} as fast, and a modular multiplication ${gain(product)}.`,
      charts: [
        { title: 'Cycles to encrypt a block', rows: rowsOf(encryption, PRINTED[baseline].encryption) },
        { title: 'Cycles to make the round keys', rows: rowsOf(keys, PRINTED[baseline].keys) },
        { title: `Cycles for a modular product of ${bits} bits`, rows: rowsOf(product, PRINTED.product) },
      ],
      reason:
        baseline === 'tables'
          ? 'The paper’s tables miss in a 16 KB cache, at 10 or 50 cycles each time. Our loads always take one cycle, and our S-box tables already hold the permutation P, so tables do much better here.'
          : 'The paper prints no code. Our DES is unrolled, so the four cycles saved in each permutation are a larger share of a round. Our round keys do not depend on each other, so a two-way core already overlaps their permutations.',
    };
  },
});
