import { END, type Lesson, operators } from '../lesson.ts';

const shared = (more = {}) => ({ unit: 'khan-multiplier', ...more });
const FINISHED: [number, number] = [END, END];
const [OPERANDS, ROWS] = ['The operands', 'The partial products'];
const WHOLE = { size: 40, a: '0xB5C3D36A9F', b: '0xE7A95BD3C6' };

export const MULTIPLIER: Lesson = {
  id: 'multiplier',
  title: 'One multiplier, many lane widths',
  summary: 'A big multiplier already holds the small ones, along its diagonal.',
  parts: [
    {
      title: 'Long multiplication',
      text: `Each row here is a partial product: \`a\` times one bit of \`b\`, shifted one place further than the row above. Each of its bits comes from one AND gate, and its column gives its weight. The product is the sum of all 1,600 bits.

      Click a bit of \`b\`, and a row changes. Click one of \`a\`, and a diagonal does.`,
      scene: operators(shared(WHOLE), {
        steps: [0, 0],
        evidence: '1,600 partial-product bits',
        panels: [OPERANDS, ROWS],
      }),
    },
    {
      title: 'Adding forty rows',
      text: `Forty additions, each with its carry chain, would be far too slow. But a row of full adders with no chain between them turns three rows into two: one of sums, and one of carries. This is carry-save addition.

      Every three rows can do that at the same time. Only when two rows are left does a carry-propagate adder compute the product.`,
      scene: operators(shared(WHOLE), { steps: [0, 1], panels: [ROWS] }),
      question: {
        ask: 'With one more row kept for signs, how many such levels bring 41 rows down to two?',
        choices: ['8', '20', '39'],
        answer: '8',
        why: 'Each level keeps two rows in three: 41, 28, 19, 13, 9, 6, 4, 3, 2. The delay grows only with the logarithm of the size.',
        scene: operators(shared(WHOLE), {
          steps: [1, 8],
          evidence: 'Level 8 reduces 3 rows to 2',
          panels: [ROWS],
        }),
      },
    },
    {
      title: 'Five small multipliers',
      text: `Now treat each operand as five lanes of 8 bits. We want each lane of \`a\` times the same lane of \`b\`, and none of the products of one lane with another.`,
      scene: operators(shared(WHOLE), { steps: [0, 0], panels: [OPERANDS, ROWS] }),
      question: {
        ask: 'How many of the 1,600 partial-product bits are still needed?',
        choices: ['64', '320', '800'],
        answer: '320',
        why: 'Five squares of 8 × 8, and masks clear the rest. Lane k of both operands starts at bit 8k, so its product starts in column 16k. Each product lies in a lane twice as wide, with no shifter at all.',
        scene: operators(shared({ ...WHOLE, size: 8 }), {
          steps: [0, 0],
          evidence: '320 partial-product bits',
          panels: [OPERANDS, ROWS],
        }),
      },
    },
    {
      title: 'Where are the carry gates?',
      text: `The subword adder needed a gate at the end of every lane. These five products are added in one adder tree, and then by one 80-bit adder.`,
      scene: operators(shared({ ...WHOLE, size: 8 }), { steps: [0, 8] }),
      question: {
        ask: 'How many gates does that adder need, to keep the products apart?',
        choices: ['None', 'Four', 'Nine'],
        answer: 'None',
        why: 'The largest product is 255 × 255 = 65,025, which fits its 16 bits. No carry ever leaves a lane, so none has to be stopped.',
        scene: operators(shared({ a: '0xFFFFFFFFFF', b: '0xFFFFFFFFFF' }), {
          steps: FINISHED,
          evidence: '255 × 255 gives 65025',
        }),
      },
    },
    {
      title: 'Signs',
      text: `A signed lane’s top bit has a negative weight, so the partial-product bits that include one top bit should be subtracted. They are inverted and added instead, which is correct except for a constant. This is the Baugh-Wooley method.

      A 1 in the middle of each lane, and an inversion of the product’s top bit, supply that constant. The inverted bits are drawn as circles.`,
      scene: operators(shared({ sign: 'signed' }), {
        steps: [0, 0],
        evidence: '5 correction bits',
        panels: [OPERANDS, ROWS],
      }),
      question: {
        ask: 'Leave out that last inversion. By how much is each 16-bit product wrong?',
        choices: ['1', '256', '32,768'],
        answer: '32,768',
        why: 'That is the top bit’s weight. Khan (2010) omits this step. Adding a 1 there would not work either, since its carry could reach the next lane.',
        scene: operators(shared({ sign: 'signed', forced: 'Top inversion=0' }), {
          steps: FINISHED,
          evidence: 'gives 27168, and should give −5600',
        }),
      },
    },
    {
      title: 'Multiply-accumulate',
      text: `Filters and transforms add each product to a running total. That needs no second adder: the total, \`c\`, is just one more row in the tree.`,
      scene: operators({ unit: 'khan-mac' }, { steps: [0, 0] }),
      question: {
        ask: 'Can this unit still do without carry gates?',
        choices: ['Yes', 'No'],
        answer: 'No',
        why: 'A product fits its lane, but a product plus a total may not. Here the gates are switched off, and lanes are corrupted by their neighbours’ carries. They are needed at every level of the tree, as well as in the last adder.',
        scene: operators(
          { unit: 'khan-mac', forced: 'Carry kill=0' },
          { steps: FINISHED, evidence: 'Lane 2 is wrong' },
        ),
      },
    },
    {
      title: 'What sharing saves',
      text: `The simple way to offer five lane widths is to build dedicated arrays for each, and select one set with multiplexers. Booth recoding halves the number of rows, but they too must be built for each width. The borrow-save design adds its rows in signed digits.

      Sharing one array costs only the masks. The upper bars are counted from our netlists, and the lower ones are the synthesis results of Khan (2010).`,
      scene: operators(shared({ sign: 'signed', view: 'rivals' }), {
        steps: FINISHED,
        evidence: 'Dedicated',
        panels: ['Gates', 'NAND gates'],
      }),
    },
  ],
  exercises: [
    {
      kind: 'product',
      level: 1,
      seed: 1,
      text: 'Two lanes share one small array. Compute each product and its position.',
    },
    { kind: 'product', level: 2, seed: 1, text: 'The same with signed lanes.' },
    {
      kind: 'product',
      level: 3,
      seed: 1,
      text: 'Now with a third word to add. Watch for a carry out of a lane.',
    },
  ],
};
