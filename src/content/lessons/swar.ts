import { END, type Lesson, stepper } from '../lesson.ts';

const code = (source: string, ...inputs: string[]) => ({
  isa: 'c',
  source,
  inputs: inputs.join('\n'),
  lane: 0,
});
const PIXELS = ['x = 0x28C80F05', 'y = 0x0A640107'];
const MASKED_SUM = '(x & 0x7F7F7F7F) + (y & 0x7F7F7F7F)';
const PAIRS = code('(x & 0x55555555) + ((x >> 1) & 0x55555555)', 'x = 0x9ABC1234');

export const SWAR: Lesson = {
  id: 'swar',
  title: 'SWAR: lanes in plain C',
  summary: 'With masks, an ordinary addition works on several numbers at once.',
  parts: [
    {
      title: 'An adder with no lanes',
      text: `SWAR means “SIMD within a register”. It gets the effect of lanes from the ordinary operators of C.

      Here each word holds four bytes, and \`+\` adds them. In the second byte from the left, 200 + 100 does not fit. Its carry enters the next byte, where 40 + 10 becomes 51.`,
      scene: stepper(
        { ...code('x + y', ...PIXELS), lane: 8, laneChoice: 'own' },
        { steps: [0, 1], evidence: 'A carry crosses into lane 3' },
      ),
    },
    {
      title: 'Leave room for the carry',
      text: `A carry can leave a byte only through its top bit. This mask clears that bit in every byte, and lets the other seven through.`,
      scene: stepper(code(MASKED_SUM, ...PIXELS), { steps: [0, 1] }),
      question: {
        ask: 'With both top bits cleared, what is the largest sum that a byte can get?',
        choices: ['127', '254', '510'],
        answer: '254',
        why: '127 + 127 = 254 fits in 8 bits, so no carry can cross, whatever the inputs are.',
        scene: stepper(code(MASKED_SUM, ...PIXELS), { steps: [2, 3], evidence: 'No carry crosses' }),
      },
    },
    {
      title: 'Put the top bits back',
      text: `The top bits have still to be added. An exclusive OR adds two bits and drops their carry, which is just what a wrapping lane needs.

      With \`low\` for the masked sum, the result is \`low ^ ((x ^ y) & 0x80808080)\`. Six operators now do four additions. A loop over the bytes gives the same result for all 2⁶⁴ pairs of inputs, as the proof below says.`,
      scene: stepper(
        { sample: 'c-add', view: 'meaning', comparedWith: 'plain' },
        { evidence: 'the same result for every input' },
      ),
    },
    {
      title: 'Lanes of two bits',
      text: `Lanes may have any size. To count the ones of a word, first count those of each pair of bits. The masks part the even bits from the odd ones, and one addition makes 16 counts.`,
      scene: stepper(PAIRS, { steps: [0, END], evidence: 'Lanes of 2 bits' }),
      question: {
        ask: 'Each further addition joins neighbouring lanes. How many additions count 32 bits, with this first one?',
        choices: ['5', '16', '31'],
        answer: '5',
        why: 'The lanes grow to 2, 4, 8, 16 and 32 bits. This version stops at bytes, and does the last two additions with one multiplication.',
        scene: stepper({ sample: 'c-popcount', view: 'flow' }, { steps: [END, END] }),
      },
    },
    {
      title: 'A multiplication adds shifted copies',
      text: `Each 1 of a multiplier adds a copy of the other number, shifted to that place. \`0x01010101\` has a 1 in every byte.

      So the top byte of the product is the sum of all four bytes, provided that no sum needs more than 8 bits.`,
      scene: stepper(code('x * 0x01010101', 'x = 0x04050203'), {
        steps: [0, 1],
        evidence: 'Lanes of 8 bits',
      }),
    },
  ],
  exercises: [
    {
      kind: 'c',
      level: 2,
      seed: 1,
      text: 'Write a SWAR expression of your own. It is checked for every input.',
    },
  ],
};
