import { END, type Lesson, packing } from '../lesson.ts';

const FINISHED: [number, number] = [END, END];
const EIGHT_PACKETS = {
  panel: 'timeline',
  packets: '0x11\n0x12\n0x11\n0x23\n0x11\n0x12\n0x51\n0x11',
  arrival: 0,
  threshold: 0,
  threads: 1,
};

export const NARROW: Lesson = {
  id: 'narrow',
  title: 'Narrow values',
  summary: 'Most of a word is copies of its sign. Five ways to put that room to work.',
  parts: [
    {
      title: 'Mostly sign bits',
      text: `So far the programmer has chosen the lanes. Ordinary code has none, and gives every value a whole word.

      This is a decoder for compressed sound, on a 32-bit processor. Each bar is the most bits that its instruction’s result or sources ever needed. Click a bar to see one of them change as the program runs.`,
      scene: packing({}),
      question: {
        ask: 'Which kind of value here is always wider than 16 bits?',
        choices: ['A product', 'A sample', 'An address'],
        answer: 'An address',
        why: 'The pointers to the input and the output. Everything that the decoder computes is narrow, and the curves for loads and stores are the last to rise.',
        scene: packing({ panel: 'operations' }, { evidence: '89.1% fit 16 bits' }),
      },
    },
    {
      title: 'Switch the top off',
      text: `A detector can tag each result whose upper bits are all copies of its sign. When both operands have the tag, the upper part of the ALU needs no clock, and a multiplexer fills in the result.

      Brooks and Martonosi (2000) put one boundary at 16 bits for data, and one at 33 for addresses. Play this pixel loop, and drag the boundaries.`,
      scene: packing({ panel: 'gating' }, { steps: [10, 14] }),
      question: {
        ask: 'With only one boundary, where should it go for this loop?',
        choices: ['At 10', 'At 16', 'At 33'],
        answer: 'At 10',
        why: 'Just above the tallest bars. A wider boundary catches the pointers too, but every pixel then pays for bits that it does not use. Real hardware must suit all programs, which is why it has two.',
        scene: packing({ panel: 'boundaries' }, { evidence: 'does best at 10' }),
      },
    },
    {
      title: 'Or fill it',
      text: `The idle bits could work instead. Four narrow adds that are ready in the same cycle fit one ALU, whose carry chain is cut as in a subword adder. The processor has found the parallelism that the programmer never wrote.

      Adding 4 to a pointer is not narrow. But its upper bits seldom change, so it can take a lane too, on a guess.`,
      scene: packing({ panel: 'packing' }, { steps: [0, 3], evidence: '4 × add' }),
      question: {
        ask: 'When is that guess wrong?',
        choices: ['When the pointer is odd', 'When a carry leaves bit 15', 'Never'],
        answer: 'When a carry leaves bit 15',
        why: 'The carry has nowhere to go, so the add is thrown away and runs again alone. Here that happens once, as the pointer passes 0x110000.',
        scene: packing(
          { panel: 'packing', replay: 'always' },
          { steps: [20, 21], evidence: 'hits its lane’s wall' },
        ),
      },
    },
    {
      title: 'A guest upstairs',
      text: `This loop has four variables, and only two registers. The usual cure is to spill two of them to memory, at 64 cycles a visit.

      Li (2006) also keeps a copy of each in the upper half of a register. As long as it is still there, the reload is skipped. But \`a\` doubles each time round.`,
      scene: packing({ panel: 'allocation' }, { steps: [230, 234] }),
      question: {
        ask: 'At 32,768, `a` needs the half in which `c` lodges. What does that cost?',
        choices: ['A wrong result', 'Loads of c from then on', 'Nothing'],
        answer: 'Loads of c from then on',
        why: 'The host always wins, and memory always has a copy. A wrong guess costs time, and never a result.',
        scene: packing({ panel: 'allocation' }, { steps: [234, 235], evidence: 'evicts c' }),
      },
    },
    {
      title: 'Neighbours in memory',
      text: `A signal processor reaches its variables through an address register, which steps by one word for free. Any longer move costs an instruction. An edge here counts how often two variables are used back to back, and the bold ones join neighbours in memory.

      A word has only two neighbours, so this layout would cost 5. But \`a\` and \`d\` have only 16 bits each, and once they share a word it costs 3.`,
      scene: packing({ panel: 'layout', method: 'II' }, { steps: [0, 6], evidence: 'costs 3' }),
      question: {
        ask: 'Can sharing a word ever raise the cost?',
        choices: ['No', 'Yes'],
        answer: 'Yes',
        why: 'Two words have four neighbours between them, and a shared one has two. Here `a` and `b` each had two busy partners. Apart they cost 3, and together 9.',
        scene: packing(
          {
            panel: 'layout',
            statements: 'b-f 7, a-d 6, b-e 5, a-c 4, a-b 3',
            widths: 'a 16, b 16',
            merges: 'a b',
            cover: 'a f;a d',
          },
          { evidence: 'costs 9' },
        ),
      },
    },
    {
      title: 'Work that was done before',
      text: `A packet processor waits 30 cycles for each access: one to read the packet, two to look its key up, and one to write the answer. Here one thread handles eight packets, whose colours are their keys.`,
      scene: packing({ ...EIGHT_PACKETS, cache: 'none' }, { steps: FINISHED, evidence: '984 cycles' }),
      question: {
        ask: 'Which of the loads could ever hit in a cache?',
        choices: ['Those to the packet', 'Those to the tables', 'All of them'],
        answer: 'Those to the tables',
        why: 'A packet is read once and never seen again, so it would only push out table entries that will be. The cycles that are saved can be spent at rest, with the clock stopped.',
        scene: packing({ ...EIGHT_PACKETS, cache: 'selective' }, { steps: FINISHED, evidence: '694 cycles' }),
      },
    },
  ],
  exercises: [
    { kind: 'pack', level: 1, seed: 1, text: 'Write out the accesses first, and count the pairs.' },
    {
      kind: 'pack',
      level: 2,
      seed: 1,
      text: 'Three variables are narrow now, and only two of them fit a word.',
    },
  ],
};
