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
      text: `An adder is a row of full adders. Each takes a bit of each operand and the carry from its right. It outputs a bit of the sum, and a carry to its left.

      Everything in this lesson is computed by gates like these five. Click one to force its output, and the sum below becomes incorrect.

      The bit of \`b\` arrives through an inverter that is used only to subtract. Follow the carry: it comes in from full adder 6, and passes an AND and an OR before it leaves.`,
      scene: operators(
        { ...ADDER, view: 'blocks', path: 'Adder/Bits 7 to 4/Full adder 7' },
        { steps: [END, END], evidence: 'XOR' },
      ),
    },
    {
      title: 'The carry chain',
      text: `Forty full adders make this ripple-carry adder, with the operands \`a\` and \`b\` and the sum \`y\`. Each padlock is an extra gate in the carry chain, and all nine are open.

      Both operands are 0, so no bit can carry, whatever comes in. The bars show how many gate delays each bit of the sum takes.`,
      scene: operators({ ...ADDER, ...NO_CARRY, a: '0x0000000000' }, { steps: [END, END] }),
      question: {
        ask: 'Make `a` all ones, and `b` 1. About how many gate delays does the sum take now?',
        choices: ['3', '40', '90'],
        answer: '90',
        why: 'The carry must cross every bit, at two gates each, and the nine extra gates as well. The clock has to allow for this worst case in every addition.',
        scene: operators({ ...ADDER, ...LONGEST }, { steps: [28, END], evidence: 'after 90 gate delays' }),
      },
    },
    {
      title: 'Nine carry gates',
      text: `Those nine carry gates make it a subword adder. Khan (2010) chose a word of 40 bits because pixels have 8, 10, 12 or 16, and there is a gate wherever a lane of one of those sizes might end.

      The lane width is 8 here, so the gates at 8, 16, 24 and 32 are closed.`,
      scene: operators(ADDER, { steps: [0, END], evidence: 'All 5 lanes are correct' }),
      question: {
        ask: 'How many of the nine are closed for lanes of 12 bits?',
        choices: ['Two', 'Three', 'Four'],
        answer: 'Three',
        why: 'Those at 12, 24 and 36. The last one separates four unused bits. A gate is closed exactly when the lane width divides its position. Click a padlock to force it, and see which lane becomes incorrect.',
        scene: operators({ ...ADDER, size: 12 }, { steps: [END, END], evidence: 'All 3 lanes are correct' }),
      },
    },
    {
      title: 'A closed gate is not always 0',
      text: `To subtract, an adder inverts \`b\` and adds 1. That 1 costs nothing, because it goes in as the carry into bit 0.`,
      scene: operators(ADDER, { steps: [END, END] }),
      question: {
        ask: 'In a subtraction, what must a closed gate give the lane on its left?',
        choices: ['0', '1', 'The carry from its right'],
        answer: '1',
        why: 'Every lane is a subtraction of its own, and needs its own 1. So each gate is a multiplexer between the carry and the subtract signal, and not a plain AND.',
        scene: operators({ ...ADDER, op: 'sub' }, { steps: [0, END], evidence: '200 − 100 gives 100' }),
      },
    },
    {
      title: 'Faster adders need more gates',
      text: `A ripple-carry adder is the smallest and the slowest. A carry-lookahead adder computes all its carries in parallel. A carry-select adder adds each group of bits for both values of its carry, and then selects one sum.

      Here all three add the worst case, beside the borrow-save adder of the next part. The bars give each design’s gate count and critical path.`,
      scene: operators(
        { ...ADDER, ...LONGEST, view: 'rivals' },
        { steps: [0, 14], evidence: '2,496', panels: ['The operands', 'Gates', 'Critical path'] },
      ),
    },
    {
      title: 'No carry chain at all',
      text: `Allow a third digit, −1, written \`T\`. Now a number has several representations. A borrow-save adder uses that freedom: each position chooses a carry that the next position can always absorb.

      The rows between the operands and the sum are its borrows and carries.`,
      scene: operators({ unit: 'borrow-save-adder', ...NO_CARRY }, { steps: [END, END] }),
      question: {
        ask: 'Change one digit of an operand. At most how many digits of the sum change?',
        choices: ['One', 'Three', 'All forty'],
        answer: 'Three',
        why: 'Its own, and two to its left. Here only one does, where in binary the same flip changes all forty. But the conversion back to binary still needs a carry chain. So borrow-save is faster only when many additions come before that.',
        scene: operators(
          { unit: 'borrow-save-adder', ...LONGEST, view: 'rivals', flipped: 'b0' },
          { steps: [END, END], evidence: '40 in Ripple-carry', panels: ['The operands'] },
        ),
      },
    },
    {
      title: 'Guard bits',
      text: `A gate at every bit would allow lanes of any size, but it would lengthen the chain by half. Soft SIMD leaves the chain alone, and changes what goes into it.

      Each lane gives up its top bit as a guard bit, marked G, which a mask forces to the same value in both operands.`,
      scene: operators({ unit: 'soft-shifter-3', shift: 0 }, { steps: [END, END] }),
      question: {
        ask: 'What should the two guard bits hold, to stop a carry?',
        choices: ['0 and 0', '0 and 1', '1 and 1'],
        answer: '0 and 0',
        why: 'A position that adds 0 and 0 never carries out, whatever comes in. One that adds 1 and 1 always does, which is just the 1 that the next lane needs in a subtraction. Click in the top row to put a guard bit anywhere.',
        scene: operators({ unit: 'soft-adder' }, { steps: [0, END], evidence: 'All 6 lanes are correct' }),
      },
    },
  ],
  exercises: [
    {
      kind: 'predict',
      level: 2,
      seed: 22,
      text: 'Compute the sum, with a closed carry gate at every eighth bit.',
    },
    {
      kind: 'predict',
      level: 2,
      seed: 21,
      text: 'Once more. Read what this instruction does with a lane that overflows.',
    },
  ],
};
