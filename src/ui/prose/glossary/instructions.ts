import type { Term } from './term.ts';

export const INSTRUCTION_TERMS: Term[] = [
  {
    term: 'register',
    definition: 'A small store inside the processor that holds one word.',
    see: '#/stepper',
    isEveryday: true,
  },
  {
    term: 'word',
    definition: 'The bits that a processor handles as one unit, most often 32 or 64.',
    isEveryday: true,
  },
  {
    term: 'lane',
    definition: 'One of the parts of a register that an instruction treats as separate numbers.',
    forms: ['subword'],
    see: '#/lanes',
    isEveryday: true,
  },
  {
    term: 'mask',
    definition: 'A word whose ones select bits of another word, most often through an AND.',
    forms: ['bitmask'],
    isEveryday: true,
  },
  {
    term: 'SIMD',
    definition:
      'Single instruction, multiple data: one instruction works on all the lanes of a register at once.',
    forms: ['subword parallelism'],
    see: '#/lessons?lesson=simd',
  },
  {
    term: 'SWAR',
    definition:
      'SIMD within a register: working on several lanes with ordinary instructions, using masks to keep the lanes apart.',
    see: '#/lessons?lesson=swar',
  },
  { term: 'scalar', definition: 'Working on one number at a time, as opposed to SIMD.' },
  {
    term: 'instruction set',
    definition: 'The instructions and registers that a family of processors offers to programs.',
    forms: ['ISA'],
    see: '#/stepper',
  },
  {
    term: 'intrinsic',
    definition: 'A function of C that stands for one instruction, such as _mm_add_epi8.',
    see: '#/manual?topic=c',
  },
  { term: 'immediate', definition: 'A constant that is written inside an instruction.' },
  {
    term: 'listing',
    definition: 'A program in assembly language, as a compiler prints it.',
    forms: ['assembly', 'disassembly'],
    see: '#/manual?topic=listings',
    isEveryday: true,
  },
  {
    term: 'two’s complement',
    definition: 'The usual way to store signed numbers. The top bit of n bits counts as −2ⁿ⁻¹.',
  },
  {
    term: 'sign extension',
    definition: 'Widening a signed number by copying its top bit into the new bits, which keeps its value.',
    forms: ['sign extend'],
    see: '#/stepper?sample=c-sign-extension',
  },
  {
    term: 'zero extension',
    definition: 'Widening an unsigned number by filling the new bits with zeros.',
    forms: ['zero extend'],
  },
  { term: 'truncation', definition: 'Narrowing a number by dropping its upper bits.' },
  {
    term: 'saturation',
    definition:
      'A result that does not fit becomes the largest or the smallest value that does, and does not wrap round.',
    forms: ['saturating', 'saturated', 'saturate', 'clamp'],
    see: '#/lessons?lesson=subwords',
  },
  {
    term: 'wrap-around',
    definition: 'A result that does not fit keeps only its low bits, so that 255 + 1 is 0 in a byte.',
    forms: ['wraparound', 'modular arithmetic'],
    see: '#/lanes',
  },
  {
    term: 'population count',
    definition: 'The number of ones in a word.',
    forms: ['popcount', 'popcnt', 'Hamming weight'],
    see: '#/stepper?sample=c-popcount',
  },
  {
    term: 'parity',
    definition: 'Whether a word has an odd number of ones.',
    see: '#/stepper?sample=c-parity',
  },
  { term: 'leading zeros', definition: 'The zeros above the highest 1 of a word.', forms: ['clz', 'lzcnt'] },
  { term: 'trailing zeros', definition: 'The zeros below the lowest 1 of a word.', forms: ['ctz', 'tzcnt'] },
  {
    term: 'parallel extract',
    definition: 'An instruction that takes the bits under a mask, and packs them together at the right end.',
    forms: ['pext', 'pex'],
    see: '#/lessons?lesson=pex',
  },
  {
    term: 'parallel deposit',
    definition: 'An instruction that spreads the low bits of a word to the places of a mask’s ones.',
    forms: ['pdep'],
    see: '#/lessons?lesson=pex',
  },
  {
    term: 'Morton code',
    definition: 'One number made by interleaving the bits of two coordinates.',
    forms: ['Z-order', 'bit interleaving'],
    see: '#/stepper?sample=c-morton',
  },
  {
    term: 'undefined behaviour',
    definition:
      'Something to which C gives no meaning, such as signed overflow. A compiler may assume that it never happens.',
    forms: ['undefined behavior'],
    see: '#/manual?topic=c',
  },
  {
    term: 'SAD',
    definition:
      'The sum of absolute differences between two blocks of pixels. A small one means that the blocks look alike.',
    forms: ['sum of absolute differences'],
  },
  {
    term: 'FMA',
    definition: 'Fused multiply-add: a × b + c with only one rounding.',
    forms: ['fused multiply-add'],
  },
  { term: 'MMX', definition: 'Intel’s first SIMD instructions, of 1997, on registers of 64 bits.' },
  { term: 'SSE', definition: 'Streaming SIMD Extensions: the x86 instructions on registers of 128 bits.' },
  {
    term: 'AVX',
    definition: 'Advanced Vector Extensions: the x86 instructions on registers of 256 bits.',
    forms: ['AVX2'],
  },
  {
    term: 'BMI',
    definition: 'The bit manipulation instructions of x86. BMI2 has pext and pdep.',
    forms: ['BMI1', 'BMI2'],
  },
  { term: 'NEON', definition: 'Arm’s SIMD instructions, on registers of 64 and 128 bits.' },
  { term: 'VLEN', definition: 'In RISC-V, the number of bits in one vector register.' },
  {
    term: 'LMUL',
    definition: 'In RISC-V, the number of vector registers that an instruction treats as one.',
  },
  {
    term: 'strip mining',
    definition: 'Running a long loop in pieces that each fit in a vector register.',
    forms: ['strip-mined'],
  },
  {
    term: 'latency',
    definition: 'The cycles from the start of an instruction until its result can be used.',
  },
  {
    term: 'throughput',
    definition: 'How much work is finished in each cycle, when many operations overlap.',
  },
  {
    term: 'issue width',
    definition: 'How many instructions a processor can start in one cycle.',
    forms: ['superscalar'],
  },
  {
    term: 'VLIW',
    definition:
      'Very long instruction word: the compiler groups the operations that start together into one instruction.',
  },
  {
    term: 'stall',
    definition: 'A cycle in which an instruction waits, most often for a result that it needs.',
  },
  {
    term: 'ALU',
    definition: 'Arithmetic logic unit: the circuit that adds, subtracts and does bitwise operations.',
  },
];
