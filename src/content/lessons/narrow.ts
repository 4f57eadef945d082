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
  summary:
    'Most values need only a few bits of their word. Five ways to use the other bits, or to switch them off.',
  parts: [
    {
      title: 'Most values are narrow',
      text: `So far the programmer has chosen the lanes. Scalar code has no lanes, and gives every value a whole word. The upper bits of a narrow value are only copies of its sign.

      This is a decoder for compressed sound, on a 32-bit processor. Each bar shows the most bits that an operand of its instruction ever needed. Green bars fit 16 bits.`,
      scene: packing({}),
      question: {
        ask: 'Which kind of value here is always wider than 16 bits?',
        choices: ['A product', 'A sample', 'An address'],
        answer: 'An address',
        why: 'The two long bars belong to the pointers to the input and the output. Everything that the decoder computes is narrow. This cumulative distribution shows the percent of operations that fit each width, and the curves for loads and stores rise last.',
        scene: packing({ panel: 'operations' }, { evidence: '89.1% fit 16 bits' }),
      },
    },
    {
      title: 'Clock gating',
      text: `A width detector marks each result whose upper bits are all copies of its sign. When both operands are marked, the upper part of the ALU is clock-gated, and a multiplexer supplies the upper bits of the result.

      Brooks and Martonosi (2000) put one boundary at 16 bits for data, and one at 33 for addresses. The rows show one operation of a pixel loop, with its gated bits dark. The bars count the loop’s operations of each width. Drag the boundaries.`,
      scene: packing({ panel: 'gating' }, { steps: [10, 14] }),
      question: {
        ask: 'With only one boundary, where should it go for this loop?',
        choices: ['At 10', 'At 16', 'At 33'],
        answer: 'At 10',
        why: 'Ten bits hold all the pixel arithmetic. A wider boundary includes the pointers too, but every pixel then uses power for bits that it does not need. The second curve adds a boundary at 33, as hardware for all programs must.',
        scene: packing({ panel: 'boundaries' }, { evidence: 'does best at 10' }),
      },
    },
    {
      title: 'Operation packing',
      text: `The unused bits can do other work instead. Operations wait in the instruction window until their operands are ready. Four narrow additions that are ready in the same cycle fit one ALU, whose carry chain is cut as in a subword adder. The programmer does not have to write any SIMD code.

      Adding 4 to a pointer is not narrow, but it seldom changes the upper bits. So the processor can speculate that they stay the same, and give this addition a lane too.`,
      scene: packing({ panel: 'packing' }, { steps: [0, 3], evidence: '4 × add' }),
      question: {
        ask: 'When does that speculation fail?',
        choices: ['When the pointer is odd', 'When a carry leaves bit 15', 'Never'],
        answer: 'When a carry leaves bit 15',
        why: 'The carry cannot leave its lane, so the result is discarded and the addition runs again alone. This is called a replay. Here it happens once, as the pointer passes 0x110000.',
        scene: packing(
          { panel: 'packing', replay: 'always' },
          { steps: [20, 21], evidence: 'A carry leaves its lane' },
        ),
      },
    },
    {
      title: 'Two variables in a register',
      text: `This loop has four variables, and only two registers. A compiler would spill two of the variables to memory, where each access takes 64 cycles.

      Li (2006) also packs a copy of each spilled variable in the upper half of a register. While the copy is there, the load from memory is skipped. But \`a\` doubles in each iteration.`,
      scene: packing(
        { panel: 'allocation', chart: 'code' },
        { steps: [230, 234], panels: ['The registers'] },
      ),
      question: {
        ask: 'At 32,768, `a` needs the half that holds `c`. What does that cost?',
        choices: ['A wrong result', 'Loads of c from then on', 'Nothing'],
        answer: 'Loads of c from then on',
        why: 'The variable in the lower half takes the whole register, and evicts `c`. Memory always has a copy of `c`, so this costs time but never changes a result.',
        scene: packing(
          { panel: 'allocation', chart: 'code' },
          { steps: [234, 235], evidence: 'evicts c', panels: ['The registers'] },
        ),
      },
    },
    {
      title: 'Neighbours in memory',
      text: `A signal processor reaches its variables through an address register, AR0, which moves to a neighbouring word at no cost. A longer move costs an instruction. Each edge here counts how often two variables are used one after the other. An edge is covered, and costs nothing, when the layout keeps its ends next to each other.

      A word has only two neighbours, and a good layout with one variable in each word costs 5. But \`a\` and \`d\` have only 16 bits each. When they share a word, the cost is 3.`,
      scene: packing({ panel: 'layout', method: 'II' }, { steps: [0, 6], evidence: 'costs 3' }),
      question: {
        ask: 'Can sharing a word ever raise the cost?',
        choices: ['No', 'Yes'],
        answer: 'Yes',
        why: 'Two words have up to four neighbours, and a shared word has only two. Here `a` and `b` are each often used with two other variables. In separate words the cost is 3, and in one word it is 9.',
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
      title: 'Caches in a packet processor',
      text: `A packet processor stalls for 30 cycles at each memory access. A packet needs four: one to read its key, two to look the key up in tables, and one to write the result.

      Here one thread handles eight packets, and packets with the same key have the same colour. Tall marks are instructions, and thin bars are stalls. The line below counts the packets in the queue.`,
      scene: packing({ ...EIGHT_PACKETS, cache: 'none' }, { steps: FINISHED, evidence: '984 cycles' }),
      question: {
        ask: 'Which of the loads could ever hit in a cache?',
        choices: ['Those to the packet', 'Those to the tables', 'All of them'],
        answer: 'Those to the tables',
        why: 'A packet is read only once, so caching it would only evict table entries that are needed again. The processor can be clock-gated in the cycles that are saved.',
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
