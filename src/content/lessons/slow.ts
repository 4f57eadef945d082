import { compiler, DES_INITIAL, END, type Lesson, stepper, wordNetworks } from '../lesson.ts';

const byte = (lines: string[]) => ({
  source: ['.width 8', '', ...lines].join('\n'),
  inputs: 'r1 = hgfedcba',
});

const SHIFT = byte(['shl r2, r1, 3']);
const ONE_BIT = byte(['and r2, r1, 0b00000100', 'shl r2, r2, 4', 'or r3, r3, r2']);
const TWO_BITS = byte(['and r2, r1, 0b00001001', 'shl r2, r2, 2', 'or r3, r3, r2']);
const REVERSAL = 'hgfedcba -> abcdefgh';

export const SLOW: Lesson = {
  id: 'slow',
  title: 'Why moving bits is slow',
  summary: 'A processor works on whole words, and a permutation works on single bits.',
  parts: [
    {
      title: 'A word moves as one',
      text: `Here is a register of eight bits. We call its bits \`a\` to \`h\` instead of 0 or 1, so that you can see where each one goes. Bit 0 is on the right.

      A processor’s instructions treat the register as one thing. This shift moves every bit three places to the left. It cannot move one bit by three and its neighbour by five.

      The picture is live, here and in every part. Use the buttons under it to step, and choose a bit to follow it.`,
      scene: stepper(SHIFT, { steps: [0, 1], evidence: 'edcba000' }),
    },
    {
      title: 'Moving one bit',
      text: `Suppose that only \`c\` should move, from bit 2 to bit 6 of a result that we are building up in \`r3\`.

      The tools are the usual ones: \`and\` keeps the bits under a mask, a shift moves them, and \`or\` merges two words.`,
      scene: stepper(byte(['and r2, r1, 0b00000100'])),
      question: {
        ask: 'How many instructions does that one bit take?',
        choices: ['One', 'Two', 'Three'],
        answer: 'Three',
        why: 'An `and` picks the bit out, a shift carries it to its place, and an `or` merges it in. Seven of the eight wires did nothing useful in each. On a 64-bit processor, 63 are idle.',
        scene: stepper(ONE_BIT, { steps: [0, 3], evidence: '0c000000' }),
      },
    },
    {
      title: 'Bits that move together',
      text: `Now \`a\` must go from bit 0 to bit 2, and \`d\` from bit 3 to bit 5.`,
      scene: stepper(ONE_BIT, { steps: [3, 3] }),
      question: {
        ask: 'How many instructions move both `a` and `d`?',
        choices: ['Three', 'Four', 'Six'],
        answer: 'Three',
        why: 'Both travel two places, so one mask picks both and one shift carries both. What costs instructions is the number of different distances, and not the number of bits.',
        scene: stepper(TWO_BITS, { steps: [0, 3], evidence: '00d00a00' }),
      },
    },
    {
      title: 'When every distance differs',
      text: `A permutation sends every bit to a place of its own. This program does one by grouping the bits that travel the same distance. It spends a mask, a shift and a merge on each group.

      Now think of reversing a byte, so that \`hgfedcba\` becomes \`abcdefgh\`.`,
      scene: compiler({ view: 'derivation', method: 'shifts' }, { steps: [0, END] }),
      question: {
        ask: 'Counting left and right apart, how many different distances does a reversal of eight bits have?',
        choices: ['One', 'Four', 'Eight'],
        answer: 'Eight',
        why: '`a` goes seven places left, `b` five, and so on down to `h`, which goes seven places right. No two share, so there are eight groups. The first needs no merge, which leaves 23 instructions.',
        scene: compiler(
          { view: 'derivation', method: 'shifts', perm: REVERSAL },
          { steps: [0, END], evidence: '23 instructions' },
        ),
      },
    },
    {
      title: 'A loop is no faster',
      text: `The obvious program for a reversal is a loop that takes a bit off one end of a word and pushes it onto another. It is short to write.

      Step through an iteration or two. Each one moves one bit, and also pays for counting and for the branch. The eight bits take 42 instructions.`,
      scene: stepper({ sample: 'reverse' }, { steps: [0, 7], evidence: '/ 42' }),
    },
    {
      title: 'A cipher’s permutation',
      text: `Ciphers permute bits on purpose, to spread the effect of each input bit over the whole block. DES begins with this permutation of 64 bits.

      A common trick is to cut the word into eight bytes, look each one up in a table of ready-made results, and merge the eight answers.`,
      scene: wordNetworks({ perm: DES_INITIAL }, { steps: [END, END] }),
      question: {
        ask: 'Masks and shifts take 109 instructions here. How many do the tables take?',
        choices: ['8', '23', '64'],
        answer: '23',
        why: 'Eight extracts, eight loads and seven merges. The price is 16 KiB of tables for each permutation, and a time that depends on what is in the cache, which can leak a key to an observer.',
        scene: stepper({ sample: 'methods', view: 'compare' }, { evidence: '109 instructions' }),
      },
    },
    {
      title: 'A network of switches',
      text: `In hardware, a fixed permutation costs no gates at all: it is only wires that cross. The trouble is that a processor must do any permutation, chosen after the chip is made.

      The answer is a network of small switches. Each takes two bits and either passes them straight or swaps them. All eight bits move at once, each along a path of its own.

      Click a switch and see what changes. The next three lessons turn this picture into the two-instruction row of the chart that you have just seen.`,
      scene: wordNetworks(
        { network: 'butterfly', perm: REVERSAL },
        { steps: [0, END], evidence: 'abcdefgh' },
      ),
    },
  ],
  exercises: [
    {
      kind: 'predict',
      level: 1,
      seed: 1,
      text: 'A rotation is a shift whose lost bits come back in at the other end. Work out the register before you run it.',
    },
    {
      kind: 'program',
      level: 1,
      seed: 1,
      text: 'Now move some bits yourself. Look for those that travel the same distance.',
    },
  ],
};
