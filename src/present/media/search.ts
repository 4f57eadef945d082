import { minIndex } from 'd3-array';
import { range } from '../../engine/bits/word.ts';
import { memoizeLast } from '../../engine/cache.ts';
import { memoryEntry } from '../../engine/machine/memoryEntry.ts';
import { runUpTo } from '../../engine/media/tm3270/counting.ts';
import {
  CANDIDATES,
  COARSE_CANDIDATES,
  SEARCH,
  searchCode,
  type Vector,
} from '../../engine/media/tm3270/matching.ts';
import { machineFor } from '../../engine/programs/run.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import { counted, withCommas } from '../../engine/text/phrases.ts';
import { countBar, runOf, stepsOf } from '../topics/panels.ts';
import { TABLES } from './setup.ts';
import { choice, halfwordsAt, pixelsAt, type Topic } from './topic.ts';

const BLOCK = 16;
/** The vectors of the blocks to the left and above, and of this one in the frame before. */
const NEIGHBOURS: Vector[] = [
  [3, -2],
  [-6, 4],
  [8, 7],
];
const listing = memoizeLast(() => searchCode(NEIGHBOURS).finish(''));
const vectorText = (vector: Vector) => `(${vector.map(formatNumber).join(', ')})`;

export const MOTION: Topic = {
  title: 'A recursive motion search',
  summary: `Neighbours move alike, so theirs are the vectors to try: here ${NEIGHBOURS.map(vectorText).join(', ')}. Twelve candidates are matched coarsely, and five round the winner in full.`,
  fields: (setup) => [
    choice(setup, 'half', 'The block has come from', {
      on: 'Half a pixel right of the square',
      off: 'The square exactly',
    }),
  ],
  examples: {
    'Like the block above': { matchX: 18, matchY: 28, half: 'off' },
    'Unlike any neighbour': { matchX: 10, matchY: 10 },
  },
  analyse({ matchX, matchY, half }) {
    const { side, corner } = SEARCH;
    const reference = pixelsAt(4, 128, side, side, 2);
    const current = range(BLOCK).map((row) => {
      const start = (matchY + row) * side + matchX;
      const bytes = Uint8Array.from(
        range(BLOCK),
        (x) => (reference[start + x] + reference[start + x + Number(half === 'on')] + 1) >> 1,
      );
      return memoryEntry({ address: SEARCH.current + (corner + row) * side + corner, bytes });
    });
    const program = {
      ...listing(),
      inputs: [
        listing().inputs,
        ...current,
        memoryEntry({ address: SEARCH.reference, bytes: reference }),
      ].join('\n'),
    };
    const machine = machineFor('tm3270', program);
    const { operations, words } = runUpTo(machine);
    const results = range(CANDIDATES + 1).map((index) => {
      const [y, sixteenths] = halfwordsAt(machine, SEARCH.results + 8 * index, 2);
      return {
        vector: [sixteenths / 16, y] as Vector,
        sum: Number(machine.memory.read(SEARCH.results + 8 * index + 4, 4)),
      };
    });
    const winner = results[CANDIDATES];
    const truth: Vector = [matchX - corner + (half === 'on' ? 0.5 : 0), matchY - corner];
    const barsFor = (title: string, first: number, end: number) => ({
      kind: 'bars' as const,
      title,
      frames: results.map((_, frame) =>
        results.slice(first, end).map(({ vector, sum }, index, own) => {
          const tried = own.slice(0, frame - first + 1);
          if (first + index > frame) return countBar('', 0, { text: '' });
          return countBar(vectorText(vector), sum, {
            isOurs: index === minIndex(tried, (one) => one.sum),
          });
        }),
      ),
    });
    const sentences = results
      .slice(0, CANDIDATES)
      .map(
        ({ vector, sum }, index) =>
          `Candidate ${index + 1}, at ${vectorText(vector)}, differs by ${withCommas(sum)} ${index < COARSE_CANDIDATES ? 'over 64 averaged pixels' : 'over all 256 pixels'}.`,
      );
    const verdict =
      winner.vector.join() === truth.join()
        ? 'which is the true motion'
        : `but the true motion is ${vectorText(truth)}`;
    const [, min, max] = TABLES.numbers.matchX;
    return {
      figure: {
        panels: [
          [
            {
              kind: 'map',
              title: 'The frame before',
              side,
              shades: reference,
              key: 'media search',
              dragged: {
                x: matchX,
                y: matchY,
                side: BLOCK,
                fields: ['matchX', 'matchY'],
                reach: [min, max],
              },
              tried: { side: BLOCK, corners: results.map(({ vector: [x, y] }) => [corner + x, corner + y]) },
            },
            { ...barsFor('Coarse matches', 0, COARSE_CANDIDATES), isExtra: true },
            barsFor('Full matches', COARSE_CANDIDATES, CANDIDATES),
          ],
        ],
        shares: [0.48, 0.26, 0.26],
        steps: stepsOf([
          ...sentences,
          `The search ends at ${vectorText(winner.vector)}, ${verdict}. It took ${withCommas(operations)} slots in ${counted(words, 'cycle')}, with guards and no branch.`,
        ]),
        hint: 'Drag the yellow square to change the true motion.',
      },
      runs: [runOf('Open in the Stepper', 'tm3270', program)],
    };
  },
};
