import { END, type Lesson, wordNetworks } from '../lesson.ts';

const butterfly = (perm: string, more = {}) => ({
  network: 'butterfly',
  perm: `hgfedcba -> ${perm}`,
  ...more,
});

/** The step at which `a` and `c` meet. A later one is about `b` and `d`. */
const FIRST_CONFLICT = 2;

export const BUTTERFLY: Lesson = {
  id: 'butterfly',
  title: 'The butterfly, and what it blocks',
  summary: 'The smallest network that can take any bit anywhere, and why that is not enough.',
  parts: [
    {
      title: 'Three stages',
      text: `A switch joins two positions. With control 0 it passes its two bits straight on, and with 1 it swaps them.

      A butterfly on eight bits has three stages of four switches. The first stage joins positions that are 4 apart, the second positions that are 2 apart, and the third neighbours.

      Every control is 0 here, so nothing moves. Click a switch in each stage, and watch the output.`,
      scene: wordNetworks(butterfly('hgfedcba'), { steps: [0, END] }),
    },
    {
      title: 'Every switch at once',
      text: `A whole stage of swaps at distance 4 exchanges the two halves of the word. One at distance 2 exchanges the halves of each half.`,
      scene: wordNetworks(butterfly('hgfedcba')),
      question: {
        ask: 'What comes out if all twelve switches swap?',
        choices: ['`dcbahgfe`', '`abcdefgh`', '`hgfedcba`'],
        answer: '`abcdefgh`',
        why: 'Halves, then quarters, then single bits change places, and the word is reversed. A job that took 23 instructions with masks and shifts is three layers of switches.',
        scene: wordNetworks(butterfly('abcdefgh'), { steps: [0, END], evidence: 'abcdefgh' }),
      },
    },
    {
      title: 'Each stage sets one digit',
      text: `Write a position’s number in binary. Positions that are 4 apart differ only in the top digit, so the first stage can change that digit and no other. The second stage can change the middle digit, and the third the last.

      The lit bit is \`d\`. It starts in position 3, \`011\`. Suppose that it must end in position 4, \`100\`.`,
      scene: wordNetworks(butterfly('hgfedcba', { follow: 3 })),
      question: {
        ask: 'To get from position 3 to position 4, which positions does `d` visit?',
        choices: ['3, 2, 0, 4', '3, 7, 5, 4', '3, 7, 6, 4'],
        answer: '3, 7, 5, 4',
        why: 'The digits are set from the top: `011`, `111`, `101`, `100`. There was no choice at any stage. A butterfly has exactly one path from each input to each output.',
        scene: wordNetworks(butterfly('gfedcbah', { follow: 3, labels: 'tags' }), { steps: [0, END] }),
      },
    },
    {
      title: 'The bits set their own switches',
      text: `Since each path is forced, setting a butterfly takes no search. Give each bit a tag: the number of the position where it must end. At each switch, read one digit of the tag, and send the bit to the side that the digit names.

      Step through this rotation, one switch at a time. Notice that the two bits at a switch always need opposite outputs, so they never conflict.`,
      scene: wordNetworks(butterfly('gfedcbah', { mode: 'solve', labels: 'tags' }), { steps: [0, 3] }),
    },
    {
      title: 'A very small request',
      text: `The butterfly has reversed a word and rotated one. Here it exchanges only \`a\` and \`b\`, with a single switch in the last stage.

      Exchanging \`b\` and \`c\` looks just as easy.`,
      scene: wordNetworks(butterfly('hgfedcab'), { steps: [0, END] }),
      question: {
        ask: 'Can it exchange `b` and `c`, and leave the rest alone?',
        choices: ['Yes, with one switch', 'Yes, with three switches', 'No'],
        answer: 'No',
        why: '`c` must end in position 1, so after the second stage it must be in position 0. But `a` is staying in position 0, and needs that same wire. Neither has another path. The permutation is blocked.',
        scene: wordNetworks(butterfly('hgfedbca'), {
          steps: [0, FIRST_CONFLICT],
          evidence: 'a and c meet in stage 2',
        }),
      },
    },
    {
      title: 'How much is blocked?',
      text: `Counting shows that this had to happen. Paths are unique, so each setting of the twelve switches gives a different permutation, and there are no others.

      Eight bits have 8! = 40,320 permutations.`,
      scene: wordNetworks(butterfly('hgfedbca'), { steps: [FIRST_CONFLICT, FIRST_CONFLICT] }),
      question: {
        ask: 'About what share of them does the butterfly pass?',
        choices: ['Nine in ten', 'Half', 'One in ten'],
        answer: 'One in ten',
        why: 'Twelve switches have 2¹² = 4,096 settings. It gets worse with size: at 16 bits, as here, there are 2³² settings for 16! permutations, or about one for every 4,900.',
        scene: wordNetworks(
          { network: 'butterfly', perm: 'ponmlkjihgfedcba -> dkafnhcpjbmgoeli' },
          { steps: [0, END], evidence: 'Blocked' },
        ),
      },
    },
    {
      title: 'The same network, redrawn',
      text: `An omega network has the same wiring in every stage, which suits hardware that uses one stage again and again. It shuffles the positions like a deck of cards, and then switches neighbours.`,
      scene: wordNetworks(butterfly('abcdefgh', { network: 'omega' }), { steps: [0, END] }),
      question: {
        ask: 'Can an omega network exchange `b` and `c`?',
        choices: ['Yes', 'No'],
        answer: 'No',
        why: 'It sets the same digits in the same order, so it passes exactly the butterfly’s permutations, and the same two bits collide. To unblock them, a bit needs a choice of paths. That is the next lesson.',
        scene: wordNetworks(butterfly('hgfedbca', { network: 'omega' }), {
          steps: [0, FIRST_CONFLICT],
          evidence: 'a and c meet in stage 2',
        }),
      },
    },
  ],
  exercises: [
    {
      kind: 'switches',
      level: 2,
      seed: 1,
      drawing: 'register',
      text: 'Take the stages in order. In the first, ask only which half each bit must end in.',
    },
    {
      kind: 'conflict',
      level: 1,
      seed: 1,
      drawing: 'register',
      text: 'Look for two bits that reach one switch and need the same output.',
    },
  ],
};
