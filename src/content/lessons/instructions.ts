import { compiler, END, type Lesson, stepper, wordNetworks } from '../lesson.ts';

const derivation = (method: string) => ({ view: 'derivation', method });
const program = (...lines: string[]) => ({
  source: lines.join('\n'),
  inputs: 'r1 = 0x0123456789ABCDEF\nr2 = 0x9E3779B97F4A7C15',
});

const DISTANCES = ['5,4', '3,2', '1,0', '0,1', '2,3', '4,5'];
const SIX_CROSSES = program('.issue 4', '', ...DISTANCES.map((pair) => `cross,${pair} r1, r1, r2`));
const [BFLY, IBFLY] = ['bfly r1, r1, r13', 'ibfly r1, r1, r16'];
const FIRST_ROUND = ['ldstate.bfly r11, r12', BFLY, 'ldstate.ibfly r14, r15', IBFLY];
const THREE_ROUNDS = program('.core ldstate', '', ...FIRST_ROUND, BFLY, IBFLY, BFLY, IBFLY);

export const INSTRUCTIONS: Lesson = {
  id: 'instructions',
  title: 'From network to CROSS, OMFLIP and BFLY',
  summary: 'How much of a network fits into one instruction.',
  parts: [
    {
      title: 'The controls are the problem',
      text: `A Beneš network can do any permutation, so why not make it an instruction? The gates are cheap. The difficulty is telling them what to do.

      An ordinary instruction reads two registers. One holds the bits to be moved, which leaves one for the controls.`,
      scene: wordNetworks({}, { steps: [0, END] }),
      question: {
        ask: 'How many stages can one register control?',
        choices: ['One', 'Two', 'All of them'],
        answer: 'Two',
        why: 'A stage has one switch for every two bits, so its controls fill half a register, at any word size. `cross` is that instruction: it names two stages, and the halves of its second register set them.',
        scene: stepper({ sample: 'cross' }, { steps: [0, 1], evidence: 'bgdehcfa' }),
      },
    },
    {
      title: 'Cutting up the network',
      text: `To compile a permutation, solve the Beneš network and cut it into pairs of stages. Each pair is a \`cross\`, and its controls are a constant.

      Six stages make three instructions. Each one needs the result of the one before. Click a bit of the result to see how it came through all three.`,
      scene: stepper(
        { sample: 'cross', view: 'trace' },
        { steps: [0, END], evidence: 'through 3 instructions' },
      ),
    },
    {
      title: 'Idle stages',
      text: `The six stages of this example have the controls \`1010 1000 0000 1011 0000 0100\`.

      \`cross\` may name any two distances. They need not be neighbours in the network.`,
      scene: wordNetworks({}, { steps: [END, END] }),
      question: {
        ask: 'How few `cross` instructions will do?',
        choices: ['One', 'Two', 'Three'],
        answer: 'Two',
        why: 'Two stages swap nothing, so they can be left out, and the other four make two pairs. Moving bytes rather than bits leaves still more stages idle, since no distance under 8 is needed.',
        scene: compiler(derivation('cross-paper'), { steps: [0, END], evidence: '2 instructions' }),
      },
    },
    {
      title: 'A smaller unit: OMFLIP',
      text: `Since \`cross\` can name any distance, its hardware must hold a stage for every distance, though each instruction uses only two.

      Omega stages are all alike, and so are their mirror images, the flip stages. Three of the first and three of the second do all that a Beneš network does.

      So a unit with two omega stages and two flip stages is enough for any word size. \`omflip\` sends the word through two of them.`,
      scene: wordNetworks({ network: 'omega-flip' }, { steps: [0, END], evidence: 'ghdecbaf' }),
    },
    {
      title: 'Omega stages cannot be dropped',
      text: `\`cross\` dropped the stages that swapped nothing. Look at an omega stage whose controls are all 0.`,
      scene: wordNetworks({ network: 'omega-flip' }, { steps: [3, 3] }),
      question: {
        ask: 'Can `omflip` drop a stage like that?',
        choices: ['Yes', 'No'],
        answer: 'No',
        why: 'An omega stage shuffles the positions even when no switch swaps. This permutation takes three `omflip`, where two `cross` did it.',
        scene: compiler(derivation('omflip'), { steps: [0, END], evidence: '3 instructions' }),
      },
    },
    {
      title: 'Would a wider processor help?',
      text: `At 64 bits there are twelve stages, so either instruction may be needed six times.

      A four-way superscalar processor can start four instructions in each cycle.`,
      scene: stepper(SIX_CROSSES),
      question: {
        ask: 'How many cycles do six `cross` instructions take on it?',
        choices: ['Two', 'Three', 'Six'],
        answer: 'Six',
        why: 'Each must wait for the word that the last one made, so three of the four units stand idle. To be faster, one instruction has to do more stages.',
        scene: stepper(
          { ...SIX_CROSSES, view: 'cycles' },
          { steps: [0, END], evidence: 'issues in cycle 6' },
        ),
      },
    },
    {
      title: 'A whole butterfly: BFLY',
      text: `Shi, Yang and Lee (2004) found six stages of switches to be quicker than a 64-bit ALU, so a whole butterfly fits into a cycle. \`bfly\` is the first half of the Beneš network and \`ibfly\` is the second.

      Two instructions then make any permutation. The difficulty is the one that we began with: each needs three registers of controls as well as its data.`,
      scene: stepper({ sample: 'methods' }, { steps: [0, END] }),
    },
    {
      title: 'Reading four registers',
      text: `The same authors give six ways to get those operands to the unit: keep controls inside it, read registers in pairs, lengthen the instruction, or join two instructions in one of three ways.

      Here the controls are loaded into the unit first, so a permutation takes four instructions.`,
      scene: stepper({ sample: 'bfly-cores' }, { steps: [0, 2] }),
      question: {
        ask: 'A cipher uses the same permutation in every round. How many instructions does each repeat take?',
        choices: ['One', 'Two', 'Four'],
        answer: 'Two',
        why: 'The controls stay in the unit, so only `bfly` and `ibfly` are repeated: three rounds take 4 + 2 + 2. The cost is state that the operating system must save when it switches between programs.',
        scene: stepper(
          { ...THREE_ROUNDS, view: 'cycles' },
          { steps: [0, END], evidence: 'issues in cycle 8' },
        ),
      },
    },
  ],
  exercises: [
    {
      kind: 'switches',
      level: 3,
      seed: 2,
      drawing: 'register',
      text: 'First be the solver. The controls that you find here, two stages at a time, are what `cross` would be given.',
    },
    {
      kind: 'program',
      level: 3,
      seed: 1,
      text: 'Now be the compiler: solve the network, and cut it into instructions.',
    },
  ],
};
