import { END, type Lesson, operators } from '../lesson.ts';

const shared = (more = {}) => ({ unit: 'khan-multiplier', ...more });
const FINISHED: [number, number] = [END, END];
const WHOLE = { size: 40, a: '0xB5C3D36A9F', b: '0xE7A95BD3C6' };

export const MULTIPLIER: Lesson = {
  id: 'multiplier',
  title: 'One multiplier, many sizes',
  summary: 'A big multiplier already holds the small ones, along its diagonal.',
  parts: [
    {
      title: 'Long multiplication',
      text: `Each row here is \`a\` times one bit of \`b\`, shifted one place further than the row above. A cell is one AND gate, and its column is its weight. The product is the sum of all 1,600 cells.

      Click a bit of \`b\`, and a row changes. Click one of \`a\`, and a diagonal does.`,
      scene: operators(shared(WHOLE), { steps: [0, 0], evidence: '1,600 cells are live' }),
    },
    {
      title: 'Adding forty rows',
      text: `Forty additions, each with its carry chain, would be far too slow. But a row of full adders with no chain between them turns three rows into two: one of sums, and one of carries.

      Every three rows can do that at the same time. Only when two rows are left does a real adder finish the job.`,
      scene: operators(shared(WHOLE), { steps: [0, 1] }),
      question: {
        ask: 'With one more row kept for signs, how many such levels bring 41 rows down to two?',
        choices: ['8', '20', '39'],
        answer: '8',
        why: 'Each level keeps two rows in three: 41, 28, 19, 13, 9, 6, 4, 3, 2. The delay grows only with the logarithm of the size.',
        scene: operators(shared(WHOLE), { steps: [1, 8], evidence: 'Level 8 turns 3 rows into 2' }),
      },
    },
    {
      title: 'Five small ones',
      text: `Now treat each operand as five lanes of 8 bits. We want each lane of \`a\` times the same lane of \`b\`, and none of the products of one lane with another.`,
      scene: operators(shared(WHOLE), { steps: FINISHED }),
      question: {
        ask: 'How many of the 1,600 cells are still needed?',
        choices: ['64', '320', '800'],
        answer: '320',
        why: 'Five squares of 8 × 8, and masks switch off the rest. Lane k of both operands starts at bit 8k, so its product starts in column 16k. Each lands in a lane twice as wide, with no shifter at all.',
        scene: operators(shared({ ...WHOLE, size: 8 }), { steps: [0, 0], evidence: '320 cells are live' }),
      },
    },
    {
      title: 'Where are the carry gates?',
      text: `The subword adder needed a gate at the end of every lane. These five products are added up in one tree, and then by one 80-bit adder.`,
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
      text: `A signed lane’s top bit has a negative weight, so the cells that have one top bit in them should be subtracted. They are inverted and added instead, which is right but for a constant.

      A 1 in the middle of each lane, and an inversion of the product’s top bit, make up that constant. The round cells are the inverted ones.`,
      scene: operators(shared({ sign: 'signed' }), { steps: [0, 0], evidence: '5 correction ones' }),
      question: {
        ask: 'Leave out that last inversion. By how much is each 16-bit product wrong?',
        choices: ['1', '256', '32,768'],
        answer: '32,768',
        why: 'That is the top bit’s weight. The thesis does leave this step out of its recipe. Adding a 1 there would not do either, since its carry could reach the next lane.',
        scene: operators(shared({ sign: 'signed', forced: 'Top inversion=0' }), {
          steps: FINISHED,
          evidence: 'gives 27168, and should give −5600',
        }),
      },
    },
    {
      title: 'One row more',
      text: `Filters and transforms add each product to a running total. That needs no second adder: the total is just one more row in the tree.`,
      scene: operators({ unit: 'khan-mac' }, { steps: [0, 0] }),
      question: {
        ask: 'Can this unit still do without carry gates?',
        choices: ['Yes', 'No'],
        answer: 'No',
        why: 'A product fits its lane, but a product plus a total may not. Here the gates are switched off, and lanes are spoilt by their neighbours’ carries. They are needed at every level of the tree, as well as in the last adder.',
        scene: operators(
          { unit: 'khan-mac', forced: 'Carry kill=0' },
          { steps: FINISHED, evidence: 'Lane 2 is wrong' },
        ),
      },
    },
    {
      title: 'What sharing saves',
      text: `The plain way to offer five sizes is to build the cells for each, and pick one set with multiplexers. Booth’s recoding halves the rows, but its rows too must be made for each size.

      Sharing one array costs only the masks. The upper bars are counted from our netlists, and the lower ones are the thesis’s figures from synthesis.`,
      scene: operators(shared({ sign: 'signed', view: 'rivals' }), {
        steps: FINISHED,
        evidence: 'Dedicated',
      }),
    },
  ],
  exercises: [
    {
      kind: 'product',
      level: 1,
      seed: 1,
      text: 'Two lanes share one small array. Work out each product, and where it lands.',
    },
    { kind: 'product', level: 2, seed: 1, text: 'The same with signed lanes.' },
    { kind: 'product', level: 3, seed: 1, text: 'Now with a third word to add. Mind the carry.' },
  ],
};
