import { END, type Lesson, stepper } from '../lesson.ts';

const program = (isa: string, lines: string[], ...inputs: string[]) => ({
  isa,
  source: lines.join('\n'),
  inputs: inputs.join('\n'),
  lane: 0,
});

const PIXELS = 'u8: 0 40 90 150 195 210 230 255';
const BY_HALVES = program(
  'x86-64',
  ['vpunpckldq ymm2, ymm0, ymm1'],
  'ymm0 = u32: a0 a1 a2 a3 a4 a5 a6 a7',
  'ymm1 = u32: b0 b1 b2 b3 b4 b5 b6 b7',
);
const STRIP = program(
  'riscv',
  ['vsetvli t0, a0, e32, m1, tu, ma', 'vadd.vx v1, v1, a1'],
  'a0 = 3',
  'a1 = 100',
  'v1 = u32: 1 2 3 4',
);

export const SIMD: Lesson = {
  id: 'simd',
  title: 'From MAX-2 and MMX to today’s SIMD',
  summary: 'The same idea in wider registers: SSE, AVX2, NEON and RISC-V’s vectors.',
  parts: [
    {
      title: 'Lanes in the integer registers',
      text: `SIMD means “single instruction, multiple data”: one instruction works on every lane of a register.

      MAX-2, which Lee (1996) describes, added it to a processor at almost no cost. It uses the 64-bit integer registers and the same adder, cut into four lanes of 16 bits.`,
      scene: stepper(program('max2', ['hadd r1,r2,r3'], 'r1 = u16: 10 200 3000 40000', 'r2 = u16: 1 2 3 4'), {
        steps: [0, 1],
        evidence: '40004',
      }),
    },
    {
      title: 'MMX: more sizes of lane',
      text: `Intel’s MMX also has 64 bits, in eight registers named \`mm0\` to \`mm7\`. Its lanes may have 8, 16 or 32 bits, and the instruction’s name says which.

      \`paddusb\` is a packed add, unsigned and saturating, of bytes. Here it brightens eight pixels by 60.`,
      scene: stepper(
        program('x86', ['paddusb mm0, mm1'], `mm0 = ${PIXELS}`, 'mm1 = u8: 60 60 60 60 60 60 60 60'),
        { steps: [0, 1] },
      ),
      question: {
        ask: 'SSE2 has the same instruction for registers of 128 bits. How many pixels does it brighten at once?',
        choices: ['8', '16', '128'],
        answer: '16',
        why: 'A lane is still a byte, and 128 bits hold 16 of them. The code is otherwise the same, and every x86-64 processor runs it.',
        scene: stepper(
          program(
            'x86-64',
            ['paddusb xmm0, xmm1'],
            `xmm0 = ${PIXELS} 5 45 95 155 200 215 235 250`,
            `xmm1 = u8: ${'60 '.repeat(16).trim()}`,
          ),
          { steps: [0, 1], evidence: '215 155 105 65' },
        ),
      },
    },
    {
      title: 'A register has no type',
      text: `The same 128 bits may be 16 bytes, four floats or two doubles. Nothing in the register records which. Each instruction decides how it reads its sources.

      \`mulps\` multiplies packed floats of single precision, so the picture shows four of them.`,
      scene: stepper(
        program('x86-64', ['mulps xmm0, xmm1'], 'xmm0 = f32: 1.5 2 -3 0.25', 'xmm1 = f32: 2 2.5 4 10'),
        { steps: [0, 1], evidence: '2.5 −12 5 3' },
      ),
    },
    {
      title: 'AVX2: two halves',
      text: `AVX2 doubles the registers again, to 256 bits. Arithmetic simply has twice the lanes.

      Shuffles are harder, since long wires cost time and area. This one interleaves the low elements of two registers of 128 bits.`,
      scene: stepper(
        program(
          'x86-64',
          ['vpunpckldq xmm2, xmm0, xmm1'],
          'xmm0 = u32: a0 a1 a2 a3',
          'xmm1 = u32: b0 b1 b2 b3',
        ),
        { steps: [0, 1], evidence: 'b1 a1 b0 a0' },
      ),
      question: {
        ask: 'With 256 bits, the first source holds a0 to a7. Which of them reach the result?',
        choices: ['a0, a1, a2 and a3', 'a0, a1, a4 and a5', 'a0, a2, a4 and a6'],
        answer: 'a0, a1, a4 and a5',
        why: 'Most of AVX2’s shuffles do the 128-bit shuffle twice, once in each half. No wire crosses the middle. A few slower instructions, such as `vpermq`, do cross it.',
        scene: stepper(BY_HALVES, { steps: [0, 1], evidence: 'b5 a5 b4 a4 b1 a1 b0 a0' }),
      },
    },
    {
      title: 'Shuffles in sequence',
      text: `MAX-2 transposes a 4 × 4 matrix with eight \`mix\` instructions, in two rounds. Today’s code has the same shape, with unpacks in their place.

      Each row here is the result of one instruction. Point at a letter to follow it from the load to the store.`,
      scene: stepper(
        { sample: 'x86-64-transpose', view: 'flow' },
        { steps: [END, END], evidence: 'The whole run' },
      ),
    },
    {
      title: 'NEON: loads that rearrange',
      text: `Arm’s NEON has 32 registers of 128 bits. The lanes are named after the register: \`v0.8b\` is eight bytes.

      Pixels lie in memory as red, green, blue, red, green, blue. \`ld3\` parts them as it loads, so each colour gets a register and no shuffle is needed.`,
      scene: stepper({ sample: 'aarch64-grey' }, { steps: [0, 1], evidence: 'ld3' }),
    },
    {
      title: 'RISC-V: a length, not a width',
      text: `So far each new width has needed new instructions, and a scalar loop for the elements left over.

      A RISC-V program does not know how wide its vectors are. It tells \`vsetvli\` how many elements remain, and learns how many fit. Here three remain, and a register has room for four.`,
      scene: stepper(STRIP, { steps: [0, 1], evidence: 'chooses 3 of the 4' }),
      question: {
        ask: 'The lanes hold 1, 2, 3 and 4, and the next instruction adds 100. What does the fourth lane hold then?',
        choices: ['0', '4', '104'],
        answer: '4',
        why: 'Only the first three lanes are worked on. `tu`, for “tail undisturbed”, keeps the rest. So the last pass of a loop is the same code as the others, and it runs on a processor with vectors of any width.',
        scene: stepper(STRIP, { steps: [1, 2], evidence: '4 103 102 101' }),
      },
    },
  ],
  exercises: [
    {
      kind: 'predict',
      level: 2,
      seed: 5,
      text: 'Whatever the width of the register, each lane is worked out alone.',
    },
  ],
};
