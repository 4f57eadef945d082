import { max, mean } from 'd3-array';
import { Rng } from '../../bits/rng.ts';
import { fromBits, range, toBits } from '../../bits/word.ts';
import { byCross, byShifts } from '../../compiler/methods.ts';
import { allPermutations } from '../../permutation/enumerate.ts';
import { expandSubwords } from '../../permutation/permutation.ts';
import { mapWork } from '../../turns.ts';
import { experiment, numberOf } from '../experiment.ts';
import { programOf, ran, randomWord } from './measuring.ts';

const [WIDTH, SAMPLES] = [64, 24];
const METHODS = [
  { name: 'Shifts and masks', compile: byShifts },
  { name: 'CROSS', compile: byCross, isProposed: true },
];
/** Section 5, by the size of a subword. */
const PRINTED_MOST: Record<number, string> = { 1: '6', 2: '5', 4: '4', 8: '3', 16: '2' };
const PRINTED_MEAN: Record<number, string> = { 8: '2.37', 16: '1.21' };

export const YANG = experiment({
  paper: 'yang-2000',
  claim:
    'Any permutation of n subwords takes at most lg n cross instructions, whatever the size of a subword.',
  printed:
    'At most 6 instructions for 64 bits, 5 for subwords of 2 bits, 4 for 4 bits, 3 for bytes and 2 for halfwords (Section 5).',
  method: `${SAMPLES} seeded permutations are compiled and run. For halfwords those are all that there are. Masks and control words start in registers.`,
  controls: { subword: numberOf('Bits in a subword', [1, 2, 4, 8, 16]) },
  *run({ subword }, verify) {
    const [rng, count] = [new Rng(subword), WIDTH / subword];
    const orders =
      count === 4
        ? Array.from(allPermutations(count), (order) => [...order])
        : range(SAMPLES).map(() => rng.permutation(count));
    const lengths = yield* mapWork(METHODS, ({ name, compile }) =>
      mapWork(orders, function* (order) {
        const [gather, word] = [expandSubwords(order, subword), randomWord(rng, WIDTH)];
        const { lines, constants } = compile(gather);
        const machine = yield* ran(name, 'perm', programOf(lines, { ...constants, r1: word }));
        const bits = toBits(word, WIDTH);
        verify(name, machine.readNamed('r1'), fromBits(gather.map((source) => bits[source])));
        return machine.instructions;
      }),
    );
    const rowsOf = (summary: (counts: number[]) => number | undefined, quoted?: string) =>
      METHODS.map(({ name, isProposed }, index) => ({
        name,
        isProposed,
        value: summary(lengths[index]) ?? 0,
        quoted: isProposed ? quoted : undefined,
      }));
    const most = rowsOf((counts) => max(counts), PRINTED_MOST[subword]);
    return {
      measured: `${count} subwords take at most ${most[1].value} cross instructions, against ${most[0].value} shifts, ANDs and ORs.`,
      charts: [
        { title: 'Most instructions', rows: most },
        { title: 'Mean instructions', rows: rowsOf((counts) => mean(counts), PRINTED_MEAN[subword]) },
      ],
      reason:
        subword === 8
          ? 'This mean is of a sample. The checks below take it over all 40,320 permutations.'
          : undefined,
    };
  },
});
