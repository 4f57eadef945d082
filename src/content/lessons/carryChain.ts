import { END, type Lesson, operators } from '../lesson.ts';

const ADDER = { unit: 'khan-adder' };
const LONGEST = { size: 40, a: '0xFFFFFFFFFF', b: '0x0000000001' };
const NO_CARRY = { ...LONGEST, b: '0x0000000000' };

export const CARRY_CHAIN: Lesson = {
  id: 'carry-chain',
  title: 'Cutting the carry chain',
  summary: 'What subwords cost in gates, and three ways to stop a carry.',
  parts: [
    {
      title: 'One bit of an adder',
      text: `An adder is a row of these. A full adder takes a bit of each operand and the carry from its right. It gives a bit of the sum, and a carry for its left.

      Everything in this lesson is computed by gates like these five. Click one to force its output, and the sum below goes wrong.

      Follow the carry: it comes in, and passes an AND and an OR before it leaves.`,
      scene: operators(
        { ...ADDER, view: 'blocks', path: 'Adder/Bits 7 to 4/Full adder 7' },
        { steps: [END, END], evidence: 'XOR' },
      ),
    },
    {
      title: 'The chain',
      text: `Here are forty of them, working as one adder. Both operands are 0, so each place knows at once that it will not carry, whatever comes in. The bars show how long each bit of the sum takes.`,
      scene: operators({ ...ADDER, ...NO_CARRY, a: '0x0000000000' }, { steps: [END, END] }),
      question: {
        ask: 'Make `a` all ones, and `b` 1. About how many gate delays does the sum take now?',
        choices: ['3', '40', '90'],
        answer: '90',
        why: 'The carry must cross every bit, at two gates each, and nine gates between groups as well. The clock has to allow for this worst case in every addition.',
        scene: operators({ ...ADDER, ...LONGEST }, { steps: [28, END], evidence: 'after 90 gate delays' }),
      },
    },
    {
      title: 'Nine gates',
      text: `Those nine gates are what make it a subword adder. Khan (2010) chose a word of 40 bits because pixels have 8, 10, 12 or 16, and there is a gate wherever a lane of one of those sizes might end.

      The size is 8 here, so the gates at 8, 16, 24 and 32 are shut.`,
      scene: operators(ADDER, { steps: [0, END], evidence: 'All 5 lanes equal' }),
      question: {
        ask: 'How many of the nine are shut for lanes of 12 bits?',
        choices: ['Two', 'Three', 'Four'],
        answer: 'Three',
        why: 'Those at 12, 24 and 36. The last one fences off four spare bits. A gate is shut exactly when the size divides its position. Click a lock to force it, and see which lane pays.',
        scene: operators({ ...ADDER, size: 12 }, { steps: [END, END], evidence: 'All 3 lanes equal' }),
      },
    },
    {
      title: 'A shut gate is not always 0',
      text: `To subtract, an adder inverts \`b\` and adds 1. That 1 costs nothing, because it goes in as the carry into bit 0.`,
      scene: operators(ADDER, { steps: [END, END] }),
      question: {
        ask: 'In a subtraction, what must a shut gate give the lane on its left?',
        choices: ['0', '1', 'The carry from its right'],
        answer: '1',
        why: 'Every lane is a subtraction of its own, and needs its own 1. So each gate is a multiplexer between the carry and the subtract signal, and not a plain AND.',
        scene: operators({ ...ADDER, op: 'sub' }, { steps: [0, END], evidence: '200 − 100 gives 100' }),
      },
    },
    {
      title: 'Buying speed with gates',
      text: `A ripple adder is the smallest and the slowest. A look-ahead adder works out every carry straight from the bits below it. A carry-select adder adds each group both ways, and lets the carry choose.

      Here they race on the worst case. The bars are counted from the same netlists.`,
      scene: operators({ ...ADDER, ...LONGEST, view: 'rivals' }, { steps: [0, 14], evidence: '2,496' }),
    },
    {
      title: 'No chain at all',
      text: `Allow a third digit, −1, written \`T\`. Now a number has several spellings, and an adder can use that freedom: each place picks a carry that the next place is sure to be able to absorb.`,
      scene: operators({ unit: 'borrow-save-adder', ...NO_CARRY }, { steps: [END, END] }),
      question: {
        ask: 'Change one digit of an operand. At most how many digits of the sum change?',
        choices: ['One', 'Three', 'All forty'],
        answer: 'Three',
        why: 'Its own, and two to its left. Here only one does, where in binary the same flip changes all forty. The chain has only been put off, though: turning the digits back into binary needs one. So borrow-save pays when many additions come before that.',
        scene: operators(
          { unit: 'borrow-save-adder', ...LONGEST, view: 'rivals', flipped: 'b0' },
          { steps: [END, END], evidence: '40 in Ripple-carry' },
        ),
      },
    },
    {
      title: 'Cutting it from outside',
      text: `A gate at every bit would allow lanes of any size, but it would lengthen the chain by half. Soft SIMD leaves the chain alone, and changes what goes into it.

      Each lane gives up its top bit as a guard, which a mask forces to the same value in both operands.`,
      scene: operators({ unit: 'soft-shifter-3', shift: 0 }, { steps: [END, END] }),
      question: {
        ask: 'What should the two guard bits hold, to stop a carry?',
        choices: ['0 and 0', '0 and 1', '1 and 1'],
        answer: '0 and 0',
        why: 'A place that adds 0 and 0 never carries out, whatever comes in. One that adds 1 and 1 always does, which is just the 1 that the next lane needs in a subtraction. Click in the top row to put a guard anywhere.',
        scene: operators({ unit: 'soft-adder' }, { steps: [0, END], evidence: 'All 6 lanes equal' }),
      },
    },
  ],
  exercises: [
    { kind: 'predict', level: 2, seed: 22, text: 'Be the adder, with its gates shut at every eighth bit.' },
    {
      kind: 'predict',
      level: 2,
      seed: 21,
      text: 'Once more. Read what this instruction does with a lane that overflows.',
    },
  ],
};
