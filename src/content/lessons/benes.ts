import { DES_INITIAL, END, type Lesson, wordNetworks } from '../lesson.ts';

const SOLVING = { mode: 'solve' };
const B_AND_C = 'hgfedcba -> hgfedbca';

export const BENES: Lesson = {
  id: 'benes',
  title: 'Beneš and the looping algorithm',
  summary: 'Two butterflies back to back pass every permutation. Here is how to set them.',
  parts: [
    {
      title: 'A choice of paths',
      text: `A butterfly cannot exchange \`b\` and \`c\`, because each bit has one path and two of the paths collide.

      Follow the butterfly with its mirror image, and you have a Beneš network. The first half can now take a bit to any position in the middle, and the second half can take it on from there. Each bit has a choice of paths.`,
      scene: wordNetworks({ perm: B_AND_C }, { steps: [0, END], evidence: 'Stage 6' }),
    },
    {
      title: 'Two networks inside one',
      text: `Cover the first and the last stage. What is left never moves a bit between the left four positions and the right four: it is two separate Beneš networks of half the size. Call the right one A and the left one B.

      So the outer stages have just one thing to decide for each bit: whether it goes through A or through B.

      We shall solve \`hgfedcba\` → \`ghdecbaf\`, the example of Yang, Vachharajani and Lee (2000).`,
      scene: wordNetworks({}),
      question: {
        ask: '`a` and `e` share a switch in the first stage. Can both go through the same half of the network?',
        choices: ['Yes', 'No'],
        answer: 'No',
        why: 'A switch has one wire to each side. Two bits that share a first-stage switch must take different sides, and so must two that share a last-stage switch. Those are the only two rules. Nothing is decided yet, so we are free to send `a` through A.',
        scene: wordNetworks(SOLVING, { steps: [0, 1], evidence: 'side A' }),
      },
    },
    {
      title: 'One choice forces the next',
      text: `\`a\` goes through A, and must end in position 1. The last-stage switch for position 1 also serves position 5, where \`d\` must end.`,
      scene: wordNetworks(SOLVING, { steps: [1, 1] }),
      question: {
        ask: 'Which side must `d` take?',
        choices: ['A', 'B', 'Either'],
        answer: 'B',
        why: 'That switch has one wire from A, and `a` has taken it. So `d` comes through B.',
        scene: wordNetworks(SOLVING, { steps: [1, 2], evidence: 'other side, B' }),
      },
    },
    {
      title: 'Back to the first stage',
      text: `\`d\` goes through B. Now look at where \`d\` starts: it shares its first-stage switch with one other bit.`,
      scene: wordNetworks(SOLVING, { steps: [2, 2] }),
      question: {
        ask: 'Which bit is forced next, and to which side?',
        choices: ['`c` through A', '`h` through A', '`h` through B'],
        answer: '`h` through A',
        why: '`d` starts in position 3 and `h` in position 7, so they share a switch. The reasoning loops between the bottom of the network and the top, which gives the algorithm its name.',
        scene: wordNetworks(SOLVING, { steps: [2, 3], evidence: 'h shares an input switch with d' }),
      },
    },
    {
      title: 'Can the chain go wrong?',
      text: `Every bit has one partner at the top and one at the bottom, so the chain never branches. Sooner or later it comes back round to \`a\`, which already has its side.`,
      scene: wordNetworks(SOLVING, { steps: [3, 5] }),
      question: {
        ask: 'When the chain gets back to `a`, might it demand side B?',
        choices: [
          'Yes, and then we must start again',
          'Yes, and then the permutation is blocked',
          'No, never',
        ],
        answer: 'No, never',
        why: 'The links alternate between top and bottom, so a closed chain has an even number of them. The side changes at each link, and so ends as it began. This is the whole proof that a Beneš network passes every permutation.',
        scene: wordNetworks(SOLVING, { steps: [5, 7], evidence: 'closes the chain' }),
      },
    },
    {
      title: 'Start another, then go inside',
      text: `Some bits were not on that chain. Pick one, send it either way, and follow its chain too.

      When every bit has a side, both outer stages are set. What remains is a permutation of four bits for A and another for B, and the same method solves each of those.

      Play on to watch the rest. Each level looks at each bit once, so n bits take about n lg n steps.`,
      scene: wordNetworks(SOLVING, { steps: [7, 11], evidence: 'sub-networks of 4' }),
    },
    {
      title: 'What it costs',
      text: `With its switches set, the network moves all eight bits in six stages.

      Each doubling of the word adds one stage at the top and one at the bottom.`,
      scene: wordNetworks({}, { steps: [0, END], evidence: 'ghdecbaf' }),
      question: {
        ask: 'How many stages permute 64 bits?',
        choices: ['12', '48', '64'],
        answer: '12',
        why: 'Two butterflies of lg 64 = 6 stages each. That is 384 switches, where a crossbar that joins every input to every output has 4,096 crosspoints. This one is set for the first permutation of DES.',
        scene: wordNetworks({ perm: DES_INITIAL }, { steps: [0, END], evidence: 'Stage 12' }),
      },
    },
    {
      title: 'Removing switches',
      text: `The two middle stages join the same positions, so one of them can go.

      And the first bit of each sub-network had a free choice of side. If we always choose the same way, one switch in each sub-network never moves, and can be plain wire. This is Waksman’s form: 17 switches in place of 24.

      Little more can be saved. Telling 40,320 permutations apart takes at least 16 bits.`,
      scene: wordNetworks({ network: 'waksman' }, { steps: [0, END], evidence: 'ghdecbaf' }),
    },
  ],
  exercises: [
    {
      kind: 'switches',
      level: 3,
      seed: 1,
      drawing: 'register',
      text: 'Run the looping algorithm yourself. There are many right answers, and any of them counts.',
    },
  ],
};
