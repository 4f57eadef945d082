import { END, type Lesson, operators } from '../lesson.ts';

const FINISHED: [number, number] = [END, END];
const ONE_BYTE = { unit: 'haynes-fabric', words: '1,1 2x2 ss -75 -45' };
const FIXED = { unit: 'fixed-width-multiplier' };

export const RESHAPING: Lesson = {
  id: 'reshaping',
  title: 'Multipliers that change shape',
  summary: 'Join small multipliers, split a large one, or build only half of it.',
  parts: [
    {
      title: 'Blocks that join',
      text: `Each square here multiplies 4 bits by 4. Haynes and Cheung (1998) give it six bits of configuration. Four say which neighbours it is linked to, and two say that it holds a sign bit.

      These four make one 8 × 8. Each stage adds one column of cells, and passes its sums and carries to the right, unfinished.`,
      scene: operators(ONE_BYTE, { steps: [0, END], evidence: 'The product equals' }),
      question: {
        ask: 'How many stages would 16 × 16 take, before its last adder?',
        choices: ['8', '16', '64'],
        answer: '16',
        why: 'One for each bit of `a`. No carry ripples on the way, so the delay grows only with the width. Drag across the grid to make any other shape.',
        scene: operators(
          { ...ONE_BYTE, words: '0,0 4x4 ss 0xB5C3 0xD36A' },
          { steps: [0, 15], evidence: 'Stage 16' },
        ),
      },
    },
    {
      title: 'Do not finish too soon',
      text: `The older way to join blocks lets each finish its own product, in an adder of its own. Here are four such modules, each in its colour. Watch how long the heap stands still while a carry ripples.`,
      scene: operators({ unit: 'haynes-modules' }, { steps: [0, 24] }),
      question: {
        ask: 'Blocks that pass on unfinished sums need more wires. What do they gain?',
        choices: ['A shorter path', 'A more exact product', 'Signed operands'],
        answer: 'A shorter path',
        why: 'The carries are settled once, at the very end. The bars are counted from the same netlists.',
        scene: operators(
          { unit: 'haynes-modules', view: 'rivals' },
          { steps: FINISHED, evidence: 'Longest path' },
        ),
      },
    },
    {
      title: 'Early or late',
      text: `A full adder takes three bits from a column, and leaves one there and one in the next. Wallace’s tree uses one wherever it can, as soon as it can.`,
      scene: operators({ unit: 'reduction-wallace-unsigned' }, { steps: [0, 6], evidence: '53 half adders' }),
      question: {
        ask: 'Dadda’s adds only what it must, as late as it can. How many stages does it take?',
        choices: ['6, the same', '9', '14'],
        answer: '6, the same',
        why: 'The tallest column sets the pace, and it can shrink by only a third in each stage. Waiting saves 38 half adders, and leaves a longer final addition.',
        scene: operators({ unit: 'reduction-dadda-unsigned' }, { steps: [0, 6], evidence: '15 half adders' }),
      },
    },
    {
      title: 'From ready-made parts',
      text: `An FPGA has multipliers already, whose insides cannot be changed. Perri et al. (2004) take four of 32 × 9 bits, and give each a byte of \`b\`. The ninth bit is a sign, or a 0.

      At 32 × 32, only the top byte is signed.`,
      scene: operators({ unit: 'perri-multiplier' }, { steps: FINISHED }),
      question: {
        ask: 'For two signed products of 16 × 16, how many of the four bytes are signed?',
        choices: ['One', 'Two', 'Four'],
        answer: 'Two',
        why: 'The top byte of each lane. A lower byte is just more digits of the same number. The lit column of the table says so, in sb1 to sb4.',
        scene: operators(
          { unit: 'perri-multiplier', op: '16x16' },
          { steps: FINISHED, evidence: 'All 2 lanes equal' },
        ),
      },
    },
    {
      title: 'Half a multiplier',
      text: `A filter that keeps only the top 8 bits of a product could leave the low columns unbuilt. But their carries are lost too, so every result is too low. The map shows the error for each of the 65,536 pairs.`,
      scene: operators({ ...FIXED, forced: 'Extra column=0' }, { evidence: '576.25' }),
      question: {
        ask: 'Build two more columns, and use the second to guess at the rest. How much of the error goes?',
        choices: ['A quarter', 'Half', 'Nearly nine tenths'],
        answer: 'Nearly nine tenths',
        why: 'Its mean size falls from 576 to 69. Rounding the whole product would still leave 64, so there is little more to gain.',
        scene: operators(FIXED, { evidence: '69.15' }),
      },
    },
    {
      title: 'Two in one tree',
      text: `Booth’s recoding turns 18 bits of \`b\` into ten digits from −2 to 2, each of which makes one row. Wang et al. (2023) give five rows to each of two multiplicands, for two products of 8 bits.`,
      scene: operators({ unit: 'wang-multiplier', op: '18' }, { steps: [0, 0] }),
      question: {
        ask: 'The two products’ rows share columns. What keeps them apart?',
        choices: ['A gate on each carry', 'They leave the tree before they meet'],
        answer: 'They leave the tree before they meet',
        why: 'Only the last stage adds the halves to each other. Two products skip it, and enter the adder side by side with zeros between them.',
        scene: operators({ unit: 'wang-multiplier' }, { steps: [0, END], evidence: 'All 2 lanes equal' }),
      },
    },
  ],
  exercises: [
    { kind: 'product', level: 2, seed: 4, text: 'Two signed products, side by side.' },
    { kind: 'product', level: 3, seed: 4, text: 'And with an accumulator.' },
  ],
};
