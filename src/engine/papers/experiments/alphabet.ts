import { max } from 'd3-array';
import { Rng } from '../../bits/rng.ts';
import { range } from '../../bits/word.ts';
import { allPermutations } from '../../permutation/enumerate.ts';
import { packed } from '../../programs/listing.ts';
import { tileVariants } from '../../samples/blocks.ts';
import { variantsOf } from '../../samples/samples.ts';
import { mapWork, type Work } from '../../turns.ts';
import { experiment, numberOf, type Verify } from '../experiment.ts';
import { programOf, ran, randomBytes, withSpeedUps } from './measuring.ts';

const PIXELS = 'abAB';
const NAMES = ['The alphabet', 'extr and dep'];

/** The instructions that each way takes for one arrangement of the four blocks in R1 and R2. */
function arranged(order: number[], verify: Verify): Work<number[]> {
  const rng = new Rng(1);
  const rows = range(2).map(() => [...randomBytes(rng, 8)]);
  const expected = range(2).map((row) =>
    packed(
      8,
      ...range(8).map((lane) => {
        const from = order[2 * row + (lane % 2)];
        return rows[from >> 1][lane - (lane % 2) + (from % 2)];
      }),
    ),
  );
  const arrangement = order.map((pixel) => PIXELS[pixel]).join('');
  return mapWork(tileVariants(arrangement), function* ({ source }) {
    const registers = { r1: packed(8, ...rows[0]), r2: packed(8, ...rows[1]) };
    const machine = yield* ran(`the arrangement ${arrangement}`, 'mix2d', programOf([source], registers));
    verify(arrangement, [machine.readNamed('r3'), machine.readNamed('r4')], expected);
    return machine.instructions;
  });
}

function transposed(side: number, verify: Verify): Work<number[]> {
  const elements = new Rng(side).permutation(side * side);
  const wordsOf = (values: number[]) =>
    range(values.length / 4).map((word) => packed(16, ...values.slice(4 * word, 4 * word + 4)));
  const expected = wordsOf(elements.map((_, at) => elements[side * (at % side) + Math.floor(at / side)]));
  const registers = Object.fromEntries(wordsOf(elements).map((word, index) => [`r${1 + index}`, word]));
  return mapWork(variantsOf(`transpose-${side}`), function* ({ name, source }) {
    const machine = yield* ran(`a transpose by ${name}`, 'mix2d', programOf([source], registers));
    verify(
      name,
      expected.map((_, index) => machine.readNamed(`r${21 + index}`)),
      expected,
    );
    return machine.instructions;
  });
}

const rowsOf = ([ours, baseline]: number[], quoted?: string) =>
  withSpeedUps([
    { name: NAMES[1], value: baseline },
    { name: NAMES[0], value: ours, isProposed: true, quoted },
  ]);

export const ALPHABET = experiment({
  paper: 'lee-2000',
  claim:
    'mix, check, exchange and excheck make every arrangement of a 2 × 2 block in one instruction for each row.',
  printed:
    'All 24 arrangements take one instruction a row (Table 3), and a 4 × 4 transpose takes 8 instructions.',
  method:
    'A search finds a program for each arrangement. Each runs on two rows of eight seeded pixels, beside a program that moves one field at a time.',
  controls: { side: numberOf('Side of the transposed matrix', [4, 8]) },
  *run({ side }, verify) {
    const orders = Array.from(allPermutations(PIXELS.length), (order) => [...order]);
    const counts = yield* mapWork(orders, (order) => arranged(order, verify));
    const most = NAMES.map((_, way) => max(counts, (own) => own[way]) ?? 0);
    const transposes = yield* transposed(side, verify);
    return {
      measured: `All ${counts.length} arrangements take at most ${most[0]} instructions for two rows, and a transpose of ${side} × ${side} takes ${transposes[0]}.`,
      charts: [
        { title: 'Most instructions for an arrangement', rows: rowsOf(most, '2 instructions') },
        {
          title: `Instructions to transpose ${side} × ${side}`,
          rows: rowsOf(transposes, side === 4 ? '8 instructions' : undefined),
        },
      ],
    };
  },
});
