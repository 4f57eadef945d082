import { END, type Lesson, lanes, stepper } from '../lesson.ts';

const rows = (...lines: string[]) => ({
  isa: 'mix2d',
  source: lines.join('\n'),
  inputs: 'r1 = abcdefgh\nr2 = ABCDEFGH',
});
const tile = (arrangement: string) => ({ sample: 'tile', view: 'tile', tile: arrangement });

const MIXES = rows('mixL,8 R1,R2,R3', 'mixR,8 R1,R2,R4');
const CHECK = rows('check,8 R1,R2,R3');
const TRANSPOSE = { sample: 'transpose-4', lane: 16 };

export const BLOCKS: Lesson = {
  id: 'blocks',
  title: 'Rearranging 2-D blocks',
  summary: 'Turn rows into columns without leaving the registers.',
  parts: [
    {
      title: 'Rows are easy, columns are not',
      text: `A picture lies in memory row by row, so a register holds a piece of one row. Packed instructions combine lanes that are above one another in two registers, which suits any work that runs down the columns.

      But a transform such as the DCT must then do the same work along the rows, where the pixels share a register. The usual answer is to transpose the block, so that rows become columns.`,
      scene: lanes({ view: 'pictures', kernel: 'transpose' }),
    },
    {
      title: 'Start with 2 × 2',
      text: `\`R1\` and \`R2\` are two rows of eight pixels. Think of them as four small blocks side by side. The first has \`a b\` above \`A B\`.

      \`mixL\` takes the left pixel of each pair from both rows, and interleaves them. \`mixR\` does the same with the right pixels.`,
      scene: stepper(MIXES, { steps: [0, 1], evidence: 'aAcCeEgG' }),
      question: {
        ask: 'What does `mixR` make of the same two rows?',
        choices: ['`eEfFgGhH`', '`bBdDfFhH`', '`bdfhBDFH`'],
        answer: '`bBdDfFhH`',
        why: 'No pixel leaves its own block. Put one result above the other: the first block is now `a A` above `b B`. Two instructions have transposed four blocks.',
        scene: stepper(MIXES, { steps: [1, 2], shows: ['registers'], evidence: 'bBdDfFhH' }),
      },
    },
    {
      title: 'The diagonals',
      text: `\`mix\` makes a row out of a block’s column. A row might also be made from a diagonal.

      \`check\` takes its pixels from the two rows by turns, like the squares of a chessboard, and leaves each in its own column. \`exchange\` swaps the two pixels of each pair, and \`excheck\` does both.`,
      scene: stepper(CHECK, { steps: [0, 1], evidence: 'aBcDeFgH' }),
    },
    {
      title: 'All 24 arrangements',
      text: `Four pixels can be arranged in 24 ways, among them every rotation and reflection of the block. The result has two rows, so two instructions is the least that could make a wholly new arrangement.

      Drag one pixel onto another, and see which instructions are found.`,
      scene: stepper(tile('aAbB'), { steps: [0, END] }),
      question: {
        ask: 'How many of the 24 take no more than one instruction for each row?',
        choices: ['8', '16', 'All 24'],
        answer: 'All 24',
        why: 'A new row is some two of the four pixels, in some order. They come from a row, a column or a diagonal, and there is an instruction for each. Lee (2000) calls this set of instructions an alphabet. Here it turns each block a quarter turn.',
        scene: stepper(tile('AaBb'), { steps: [0, END] }),
      },
    },
    {
      title: 'Blocks of blocks',
      text: `A 4 × 4 matrix is a 2 × 2 arrangement of 2 × 2 blocks. To transpose it, transpose each small block, and then transpose the arrangement.

      The first four instructions have done the small blocks. The rows were \`R1\` to \`R4\`, with 16 bits to an element.`,
      scene: stepper(TRANSPOSE, { steps: [0, 4], shows: ['registers'] }),
      question: {
        ask: 'What finishes the job?',
        choices: ['Four more mixes, on 32 bits', 'Four more mixes, on 8 bits', 'Sixteen single moves'],
        answer: 'Four more mixes, on 32 bits',
        why: 'Seen as one 32-bit subword, a small block’s row is a single pixel, and the same two instructions transpose again. Eight in all, and no use of memory.',
        scene: stepper(TRANSPOSE, { steps: [4, 8], shows: ['registers'], evidence: 'a3 b3 c3 d3' }),
      },
    },
    {
      title: 'Larger than a register',
      text: `With 16 bits to an element, a row of an 8 × 8 block takes two registers. The block is four 4 × 4 matrices, and two of them must also change places.`,
      scene: stepper({ sample: 'transpose-4', view: 'compare' }, { evidence: '28 instructions' }),
      question: {
        ask: 'A 4 × 4 transpose takes 8 mixes. How many does an 8 × 8 take?',
        choices: ['16', '32', '48'],
        answer: '32',
        why: 'Four transposes of eight each. Changing places is free, because it only changes which registers the results are written to. Moving one field at a time takes 112 instructions.',
        scene: stepper({ sample: 'transpose-8', view: 'compare' }, { evidence: '112 instructions' }),
      },
    },
  ],
  exercises: [
    {
      kind: 'program',
      level: 2,
      seed: 2,
      text: 'For each row of the result, ask whether its pixels come from a row, a column or a diagonal.',
    },
    {
      kind: 'program',
      level: 2,
      seed: 1,
      text: 'This one is harder. The order of the two source registers matters.',
    },
  ],
};
