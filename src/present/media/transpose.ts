import { lg, range } from '../../engine/bits/word.ts';
import { WIDTH } from '../../engine/dialects/spu/quadword.ts';
import type { Register } from '../../engine/machine/operation.ts';
import { PAIRS, pairVariant } from '../../engine/media/spu/pairs.ts';
import type { Variant } from '../../engine/programs/listing.ts';
import { machineFor } from '../../engine/programs/run.ts';
import { lanesFromLeft } from '../../engine/subwords/layout.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { BoardCell, BoardFrame, BoardsPanel, CellAt } from '../../figures/boards/data.ts';
import { runOf, stepsOf } from '../topics/panels.ts';
import { blank, board, choice, type Topic } from './topic.ts';

/** Each element holds the number of its first place, so a run says where each one goes. */
function tracedTranspose(title: string, program: Variant, side: number, count: number) {
  const cellOf = (element: number): BoardCell => ({
    text: `${'abcdefghijklmnop'[Math.floor(element / side)]}${element % side}`,
    hue: Math.floor(element / side) / side,
  });
  const elementsIn = (word: bigint) => lanesFromLeft(word, WIDTH, WIDTH / side);
  const names = range(side).map((row) => `$${10 + row}`);
  const placeOf = (name: string, column: number): CellAt => [
    Math.floor(names.indexOf(name) / side),
    (names.indexOf(name) % side) * side + column,
  ];

  const machine = machineFor('spu', program);
  const [frames, texts]: [BoardFrame[], string[]] = [[{ changes: [] }], []];
  while (!machine.isHalted) {
    const { packet, executed } = machine.stepRecorded();
    const changes = executed.flatMap(({ target, sources, values, result }) => {
      const [name, ...from] = [target, ...sources].map((place) => (place as Register).name);
      if (!names.includes(name)) names.push(name);
      const given = values.slice(0, 2).flatMap(elementsIn);
      return elementsIn(result).map((element, column) => {
        const source = given.indexOf(element);
        return {
          at: placeOf(name, column),
          cell: cellOf(element),
          from: placeOf(from[Math.floor(source / side)], source % side),
        };
      });
    });
    frames.push({ changes: changes.filter(({ at, from }) => at.join() !== from.join()), ringed: [] });
    texts.push(packet.statements[0].text);
  }
  const across = Math.ceil(count / 2);
  const boards = range(count).map((index) =>
    board(
      count === 1 ? '' : index === 0 ? 'The rows' : `Round ${index}`,
      [2 + (index % across) * (side + 2), Math.floor(index / across) * (side + 1.5)],
      side,
      index === 0 ? range(side * side).map(cellOf) : blank(side * side),
      { rowNames: names.slice(index * side, (index + 1) * side) },
    ),
  );
  const panel: BoardsPanel = {
    kind: 'boards',
    title: `${title}: ${counted(texts.length, 'instruction')}, ${names.length} registers`,
    boards,
    frames,
  };
  return { panel, texts };
}

export const TRANSPOSE: Topic = {
  title: 'Transposing in place',
  summary:
    'Swap the two blocks off the diagonal, then do the same inside every block. A butterfly swaps between two rows and writes both; shufb can write only one.',
  fields: (setup) => [
    choice(setup, 'side', 'Matrix', { 8: '8 × 8 halfwords', 16: '16 × 16 bytes, for deblocking' }),
  ],
  examples: { 'A macroblock': { side: '16' } },
  analyse(setup) {
    const side = Number(setup.side);
    const programs = [true, false].map((isExtended) =>
      pairVariant(side === 8 ? PAIRS.transpose : PAIRS.columns, isExtended),
    );
    const [quick, slow] = [
      tracedTranspose('Butterflies', programs[0], side, 1),
      tracedTranspose('shufb', programs[1], side, 1 + lg(side)),
    ];
    const sentences = slow.texts.map((shuffle, index) => {
      const size = side >> (1 + Math.floor(index / (side / 2)));
      const swap = quick.texts[index]
        ? `${quick.texts[index]} swaps two rows’ shares of the ${size} × ${size} blocks`
        : `The butterflies finished after ${quick.texts.length} instructions`;
      return `${swap}. ${shuffle} makes row ${index % side} of round ${1 + Math.floor(index / side)}.`;
    });
    return {
      figure: {
        panels: [[quick.panel, slow.panel]],
        shares: [0.42, 0.58],
        steps: stepsOf(['Each row is a register, and has its own letter and colour.', ...sentences]),
        opensAt: side / 2,
        hint: 'Play to run one instruction a step on both sides.',
      },
      runs: programs.map((program, index) =>
        runOf(`Step the ${index === 0 ? 'butterflies' : 'shuffles'}`, 'spu', program, WIDTH / side),
      ),
    };
  },
};
