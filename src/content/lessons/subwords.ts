import { END, type Lesson, lanes } from '../lesson.ts';

const SOUND = { lanes: '16-16', a: '0x75308AD0', b: '0x2710D8F0', sign: 'signed', overflow: 'saturate' };
/** No lane overflows, so the picture does not give the answer away. */
const SMALL = { a: '0x28500F5A' };
const PLAYED: [number, number] = [0, END];

export const SUBWORDS: Lesson = {
  id: 'subwords',
  title: 'Subwords, carries and saturation',
  summary: 'Cut the carry chain, and one adder does the work of several.',
  parts: [
    {
      title: 'A wide adder, a narrow number',
      text: `A pixel’s brightness fits in 8 bits. Add two of them on a 32-bit processor, and three quarters of the adder spends its time adding zeros.

      A picture has millions of pixels, and the same thing is done to each. Those idle bits could be working on the next three.`,
      scene: lanes({ lanes: '32', a: '0x0000005A', b: '0x00000021' }, { steps: PLAYED }),
    },
    {
      title: 'Four in a word',
      text: `So pack four pixels into each word. Each has a lane of 8 bits, and is called a subword.

      Here an ordinary add gets all four sums right, though it knows nothing of lanes.

      Now suppose that lane 2 adds 200 and 100, which is too much for 8 bits. Its neighbour on the left still adds 40 and 10.`,
      scene: lanes({ ...SMALL, open: '8,16,24' }),
      question: {
        ask: 'With an ordinary add, what does the lane with 40 + 10 get?',
        choices: ['50', '51', '255'],
        answer: '51',
        why: 'The carry out of lane 2 runs on into lane 3. One pixel’s overflow has changed a different pixel.',
        scene: lanes({ open: '8,16,24' }, { steps: PLAYED, evidence: '40 + 10 + 1 = 51' }),
      },
    },
    {
      title: 'Cut the carry',
      text: `The fix is a gate at each boundary that can block the carry. With the gates shut, the same adder is four small ones. That is nearly all the hardware that subword parallelism needs.

      Click a lock to open its gate again, or drag a boundary: lanes need not be equal.`,
      scene: lanes(SMALL),
      question: {
        ask: 'The neighbour is safe now. What does 200 + 100 give in its own lane?',
        choices: ['44', '255', '300'],
        answer: '44',
        why: 'The lost carry was worth 256, and 300 − 256 = 44. The lane wraps round like a clock.',
        scene: lanes({}, { steps: [1, 3], shows: ['overflow'], evidence: 'wrapped to 44' }),
      },
    },
    {
      title: 'What wrapping looks like',
      text: `Let us brighten this picture by adding 70 to the red, green and blue of every pixel, eight lanes at a time.`,
      scene: lanes({ view: 'pictures', brightness: 0 }),
      question: {
        ask: 'If the lanes wrap, what happens to the brightest parts?',
        choices: ['They turn white', 'They stay as they are', 'They turn dark, or change colour'],
        answer: 'They turn dark, or change colour',
        why: 'Any channel above 185 passes 255 and starts again from 0. A test and a branch for each pixel would fix it, and throw away all that the lanes had gained.',
        scene: lanes({ view: 'pictures' }, { evidence: 'Wrapped' }),
      },
    },
    {
      title: 'Saturate instead',
      text: `A saturating add stops at the end of the range: 200 + 100 gives 255. The sum is still wrong, but it is the nearest value that the lane can hold, and too bright becomes white.

      The hardware is small again. The carry that was blocked now tells the lane to output all ones.`,
      scene: lanes(
        { overflow: 'saturate' },
        { steps: [1, 3], shows: ['overflow'], evidence: 'saturated to 255' },
      ),
    },
    {
      title: 'Signed saturation',
      text: `Sound samples are signed, so a 16-bit lane runs from −32,768 to 32,767. Mixing two sounds adds them.

      The right-hand lane holds −30,000, and here only −1,000 is added to it.`,
      scene: lanes({ ...SOUND, b: '0x03E8FC18' }),
      question: {
        ask: 'What does a signed saturating add give for −30,000 and −10,000?',
        choices: ['−32,768', '0', '25,536'],
        answer: '−32,768',
        why: 'It stops at the lower limit. Wrapping would give 25,536, a jump from one extreme to the other that is heard as a click. A wrapping add is the same for signed and unsigned lanes, but a saturating one must be told which it has.',
        scene: lanes(SOUND, { steps: [0, 1], shows: ['overflow'], evidence: 'saturated to −32768' }),
      },
    },
    {
      title: 'An “if” with no branch',
      text: `Lanes share one instruction, so they cannot branch apart. Saturation can replace the branch.

      An unsigned saturating subtraction gives \`a − b\` where \`a\` is the greater, and 0 elsewhere.`,
      scene: lanes({ job: 'subtract', overflow: 'saturate', b: '0x0AFA2121' }, { steps: PLAYED }),
      question: {
        ask: 'Add `b` back to that result. What does each lane hold?',
        choices: ['`a` again', 'The greater of the two', 'The smaller of the two'],
        answer: 'The greater of the two',
        why: 'Where `a` was greater, `a − b + b` is `a`. Elsewhere `0 + b` is `b`. That is four maximums in two instructions. Lee (1996) builds minimum, absolute value and clamping in the same way.',
        scene: lanes({ a: '0x1E000039', b: '0x0AFA2121' }, { steps: [0, 3], evidence: '0 + 250 = 250' }),
      },
    },
  ],
  exercises: [
    {
      kind: 'predict',
      level: 2,
      seed: 2,
      text: 'These lanes wrap. Take them one at a time, and let no carry across.',
    },
    { kind: 'predict', level: 2, seed: 3, text: 'These saturate, and are unsigned.' },
    {
      kind: 'predict',
      level: 2,
      seed: 8,
      text: 'These saturate, and are signed: a byte from 0x80 up is negative.',
    },
  ],
};
