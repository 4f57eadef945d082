import { END, type Lesson, stepper, wordNetworks } from '../lesson.ts';

const masked = (op: string, more = {}) => ({ mode: 'mask', op, ...more });
const byte = (lines: string[], mask = '0b10010101') => ({
  source: ['.width 8', '', ...lines].join('\n'),
  inputs: `r1 = hgfedcba\nr2 = ${mask}`,
});

const EXTRACT = byte(['pex.v r3, r1, r2']);
const THERE_AND_BACK = byte(['pex.v r3, r1, r2', 'pdep.v r4, r3, r2']);

export const PEX: Lesson = {
  id: 'pex',
  title: 'pex and pdep',
  summary: 'Gather the bits under a mask, or scatter them back, with half a Beneš network.',
  parts: [
    {
      title: 'Keep some bits, and close the gaps',
      text: `Many programs do not need every permutation. They need a few bits from here and there in a word, side by side. An \`and\` keeps the right bits, but leaves them where they were.

      Parallel extract, \`pex\`, takes a word and a mask. It keeps the bits under the mask’s ones, in their order, and packs them at the right. The rest of the result is 0.`,
      scene: stepper(byte(['and r3, r1, r2']), { steps: [0, 1], evidence: 'h00e0c0a' }),
      question: {
        ask: 'What does `pex` make of `hgfedcba` with the mask `10010101`?',
        choices: ['`h00e0c0a`', '`0000heca`', '`0000aceh`'],
        answer: '`0000heca`',
        why: 'Each kept bit moves right by the number of zeros below it in the mask: four different distances in one instruction.',
        scene: stepper(EXTRACT, { steps: [0, 1], evidence: '0000heca' }),
      },
    },
    {
      title: 'And back again',
      text: `Parallel deposit, \`pdep\`, goes the other way. It takes bits from the right of a word, in order, and puts one under each 1 of the mask.`,
      scene: stepper(THERE_AND_BACK, { steps: [1, 1] }),
      question: {
        ask: 'What does `pdep` make of `0000heca` with the same mask?',
        choices: ['`hgfedcba`', '`heca0000`', '`h00e0c0a`'],
        answer: '`h00e0c0a`',
        why: 'Each kept bit returns to its place. The bits that `pex` dropped are lost, so the pair does what an `and` does. They are useful apart, or with work done on the packed bits in between.',
        scene: stepper(THERE_AND_BACK, { steps: [1, 2], evidence: 'h00e0c0a' }),
      },
    },
    {
      title: 'How much network does it need?',
      text: `An arbitrary permutation needs a butterfly and an inverse butterfly, because either alone blocks most of them.

      But \`pex\` is not arbitrary. Its bits never overtake one another, and they end with no gaps between them.`,
      scene: stepper(EXTRACT, { steps: [1, 1] }),
      question: {
        ask: 'For which masks is an inverse butterfly alone enough?',
        choices: ['About one in ten', 'Those with one run of ones', 'All of them'],
        answer: 'All of them',
        why: 'Two bits collide only if they start in one block of positions and must end in positions a whole block apart or more. `pex` only ever brings bits closer together, so that cannot happen. Click the mask’s bits and try to block it.',
        scene: wordNetworks(masked('pex'), { steps: [2, END], evidence: '0000heca' }),
      },
    },
    {
      title: 'From mask to controls',
      text: `No search is needed to set the switches. A block of switches only has to know how many kept bits lie to the right of its middle, because that says where the next kept bit belongs.

      So the decoder counts ones in the mask. It turns each count into controls by rotating a row of ones that many times, flipping each bit that wraps round.

      Step on, and read each count as it is used.`,
      scene: wordNetworks(masked('pex'), { steps: [0, 3] }),
    },
    {
      title: 'The mirror image',
      text: `\`pdep\` undoes the moves of \`pex\`, and a switch undoes itself.`,
      scene: wordNetworks(masked('pex'), { steps: [END, END] }),
      question: {
        ask: 'What does `pdep` need?',
        choices: [
          'A butterfly, with the same controls',
          'A butterfly, with a new decoder',
          'A whole Beneš network',
        ],
        answer: 'A butterfly, with the same controls',
        why: 'Run the same stages in the opposite order, and apply the mask last instead of first. One decoder serves both instructions.',
        scene: wordNetworks(masked('pdep'), { steps: [0, END], evidence: 'd00c0b0a' }),
      },
    },
    {
      title: 'What it saves',
      text: `A packed compare leaves eight answers in a word, one in each byte. To branch on them or use them as an index, a program wants them as eight neighbouring bits. That is one \`pex\`.

      Counting the mask’s ones is the slow part, so Hilewitz and Lee (2006) let a loop decode its mask once. Each \`pex\` after that takes a single cycle.`,
      scene: stepper({ sample: 'compare-mask' }, { steps: [0, END] }),
      question: {
        ask: 'How many instructions do masks and shifts take for those eight bits?',
        choices: ['3', '8', '22'],
        answer: '22',
        why: 'Each of the eight bits travels its own distance, so none can share. Even a processor with field instructions needs 15.',
        scene: stepper({ sample: 'compare-mask', view: 'compare' }, { evidence: '22 instructions' }),
      },
    },
    {
      title: 'Keeping the other bits too',
      text: `\`grp\` is two extracts at once. Bits under a 1 go to the right and bits under a 0 go to the left, each group in order, and nothing is lost.

      That is one pass of a radix sort. Sort the bits by each binary digit of their destinations in turn, and three \`grp\` make any permutation of eight.

      \`pex\` and \`pdep\` reached ordinary computers: x86 has them as \`pext\` and \`pdep\`.`,
      scene: wordNetworks(masked('grp'), { steps: [0, END], evidence: 'gfdbheca' }),
    },
  ],
  exercises: [
    {
      kind: 'predict',
      level: 1,
      seed: 6,
      text: 'Deal out the bits from the right, one to each 1 of the mask.',
    },
    { kind: 'mask', level: 1, seed: 1, text: 'Now go backwards: from the result to the mask.' },
    { kind: 'mask', level: 2, seed: 1, text: 'The same for a deposit, on a longer word.' },
  ],
};
