import { END, type Lesson, operators } from '../lesson.ts';

const FINISHED: [number, number] = [END, END];
const ONE_BYTE = { unit: 'haynes-fabric', words: '1,1 2x2 ss -75 -45' };
const [ROWS, FABRIC, MAP, SCHEMATIC] = ['The partial products', 'The fabric', 'Error:', 'Variable-precision'];
const FIXED = { unit: 'fixed-width-multiplier' };

export const RESHAPING: Lesson = {
  id: 'reshaping',
  title: 'Reconfigurable multipliers',
  summary: 'Join small multipliers, split a large one, or build only half of it.',
  parts: [
    {
      title: 'Joining small multipliers',
      text: `Each square here multiplies 4 bits by 4. Haynes and Cheung (1998) give it six configuration bits. Cl, Cr, Ct and Cb connect it to its left, right, top and bottom neighbours. Ma and Mb say that it holds the sign bit of \`a\` or of \`b\`.

      These four make one 8 × 8 multiplier. Each stage adds one partial product, and passes its sum to the right in carry-save form.`,
      scene: operators(ONE_BYTE, {
        steps: [0, END],
        evidence: 'The product is correct',
        panels: [FABRIC, 'Symbols'],
      }),
      question: {
        ask: 'How many stages would 16 × 16 take, before its last adder?',
        choices: ['8', '16', '64'],
        answer: '16',
        why: 'One for each bit of `a`. No carry ripples on the way, so the delay grows only with the width. Drag across the grid to make any other shape.',
        scene: operators(
          { ...ONE_BYTE, words: '0,0 4x4 ss 0xB5C3 0xD36A' },
          { steps: [0, 15], evidence: 'Stage 16', panels: [FABRIC, 'Symbols'] },
        ),
      },
    },
    {
      title: 'Propagate the carries only once',
      text: `The older way to join blocks gives each its own carry-propagate adder. Here are the partial products of four such modules, each in its colour. Watch how slowly they are reduced while a carry ripples.`,
      scene: operators({ unit: 'haynes-modules' }, { steps: [0, 24], panels: [ROWS] }),
      question: {
        ask: 'Blocks that pass on carry-save sums need more wires. What do they gain?',
        choices: ['A shorter critical path', 'A more exact product', 'Signed operands'],
        answer: 'A shorter critical path',
        why: 'The carries propagate only once, in the final adder. The bars are measured from our netlists.',
        scene: operators(
          { unit: 'haynes-modules', view: 'rivals' },
          { steps: FINISHED, evidence: 'Critical path', panels: ['Critical path'] },
        ),
      },
    },
    {
      title: 'Wallace and Dadda trees',
      text: `A full adder takes three bits from a column, and leaves one there and one in the next. A Wallace tree uses full adders and half adders as early as possible.`,
      scene: operators(
        { unit: 'reduction-wallace-unsigned' },
        { steps: [0, 6], evidence: '53 half adders', panels: [ROWS] },
      ),
      question: {
        ask: 'A Dadda tree adds only what it must, as late as possible. How many stages does it take?',
        choices: ['6, the same', '9', '14'],
        answer: '6, the same',
        why: 'The tallest column decides the number of stages, and it can shrink by only a third in each stage. Waiting saves 38 half adders, and leaves a longer final addition.',
        scene: operators(
          { unit: 'reduction-dadda-unsigned' },
          { steps: [0, 6], evidence: '15 half adders', panels: [ROWS] },
        ),
      },
    },
    {
      title: 'Using fixed multipliers',
      text: `An FPGA has built-in multipliers, which cannot be changed. Perri et al. (2004) use four of 32 × 9 bits, M1 to M4. Multiplexers choose their bits of \`a\`, and adders combine their products.

      Each gets one byte of \`b\`, which the block S9E extends to 9 bits with its sign or with a 0. At 32 × 32, only the top byte is signed.`,
      scene: operators({ unit: 'perri-multiplier' }, { steps: FINISHED, panels: [SCHEMATIC] }),
      question: {
        ask: 'For two signed products of 16 × 16, how many of the four bytes are signed?',
        choices: ['One', 'Two', 'Four'],
        answer: 'Two',
        why: 'The top byte of each lane. A lower byte is just more digits of the same number. The coloured column of the table has the control signals for this mode: sb1 and sb3 sign-extend their bytes.',
        scene: operators(
          { unit: 'perri-multiplier', op: '16x16' },
          {
            steps: FINISHED,
            evidence: 'Both lanes are correct',
            panels: [SCHEMATIC, 'Controls', 'Symbols'],
          },
        ),
      },
    },
    {
      title: 'A truncated multiplier',
      text: `A filter that keeps only the top 8 bits of a product could omit the low columns of the partial products, which are grey here. But their carries are lost too, so every result is too low. The map shows the error for each of the 65,536 pairs.`,
      scene: operators({ ...FIXED, forced: 'Extra column=0' }, { evidence: '576.25', panels: [ROWS, MAP] }),
      question: {
        ask: 'Build two more columns, and use the second to estimate the rest. How much of the error is removed?',
        choices: ['A quarter', 'Half', 'Nearly nine tenths'],
        answer: 'Nearly nine tenths',
        why: 'The mean absolute error falls from 576 to 69. Rounding the whole product would still leave 64, so there is little more to gain.',
        scene: operators(FIXED, { evidence: '69.15', panels: [ROWS, MAP] }),
      },
    },
    {
      title: 'Two products in one adder tree',
      text: `Booth recoding turns 18 bits of \`b\` into ten digits from −2 to 2, each of which makes one row. Wang et al. (2023) give five rows to each of two multiplicands, for two products of 8 bits.`,
      scene: operators({ unit: 'wang-multiplier', op: '18' }, { steps: [0, 0], panels: [ROWS] }),
      question: {
        ask: 'The two products’ rows share columns. What keeps them apart?',
        choices: ['A gate on each carry', 'They leave the tree before they meet'],
        answer: 'They leave the tree before they meet',
        why: 'Only the last stage adds the halves to each other. Two products skip it, and enter the adder side by side with zeros between them.',
        scene: operators(
          { unit: 'wang-multiplier' },
          { steps: [0, END], evidence: 'Both lanes are correct', panels: [ROWS, 'The result'] },
        ),
      },
    },
  ],
  exercises: [
    { kind: 'product', level: 2, seed: 4, text: 'Two signed products, side by side.' },
    { kind: 'product', level: 3, seed: 4, text: 'And with an accumulator.' },
  ],
};
