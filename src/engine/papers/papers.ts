export const PAPERS = {
  'lee-momr-2004': {
    citation: 'Lee, Yang and Shi (2004)',
    title: 'Validating Word-oriented Processors for Bit and Multiword Operations',
  },
  'shi-2004': {
    citation: 'Shi, Yang and Lee (2004)',
    title: 'Alternative Application-Specific Processor Architectures for Fast Arbitrary Bit Permutations',
  },
  'lee-2000': {
    citation: 'Lee (2000)',
    title:
      'Subword Permutation Instructions for Two-Dimensional Multimedia Processing in MicroSIMD Architectures',
  },
  'yang-2000': {
    citation: 'Yang, Vachharajani and Lee (2000)',
    title: 'Fast Subword Permutation Instructions Based on Butterfly Networks',
  },
  'hilewitz-2006': {
    citation: 'Hilewitz and Lee (2006)',
    title: 'Fast Bit Compression and Expansion with Parallel Extract and Parallel Deposit Instructions',
  },
  'dai-2017': {
    citation: 'Dai, Ma, Li and Nan (2017)',
    title: 'Wide-width Bit Permutation Instructions for Accelerating Cryptographic Algorithms',
  },
  'lee-max2-1996': { citation: 'Lee (1996)', title: 'Subword Parallelism with MAX-2' },
  'lee-plx-2002': {
    citation: 'Lee, Fiskiran, Shi and Yang (2002)',
    title:
      'Refining Instruction Set Architecture for High-Performance Multimedia Processing in Constrained Environments',
  },
  'oh-2001': {
    citation: 'Oh, Lee and Park (2001)',
    title: 'A Study on the Instruction Set Architecture of Multimedia Extension Processor',
  },
  'cockshott-2000': {
    citation: 'Cockshott (2000)',
    title: 'Direct compilation of high level languages for Multi-media instruction-sets',
  },
  'elmahdy-2001': {
    citation: 'El-Mahdy and Watson (2001)',
    title: 'A Two Dimensional Vector Architecture for Multimedia',
  },
  'vassiliadis-2000': {
    citation: 'Vassiliadis, Juurlink and Hakkennes (2000)',
    title: 'Complex Streamed Instructions: Introduction and Initial Evaluation',
  },
  'meenderinck-2008': {
    citation: 'Meenderinck and Juurlink (2008)',
    title: 'A Chip MultiProcessor Accelerator for Video Decoding',
  },
  'waerdt-2005': {
    citation: 'van de Waerdt and Vassiliadis (2005)',
    title: 'Instruction Set Architecture Enhancements for Video Processing',
  },
  'khan-2010': {
    citation: 'Khan (2010)',
    title: 'Development of high performance hardware architectures for multimedia applications',
  },
  'yu-soft-simd': {
    citation: 'Yu et al. (undated)',
    title: 'An Energy Efficient Soft SIMD Microarchitecture and Its Application on Quantized CNNs',
  },
  'haynes-fab-1998': {
    citation: 'Haynes and Cheung (1998)',
    title:
      'A Reconfigurable Multiplier Array for Video Image Processing Tasks, Suitable for Embedding in an FPGA Structure',
  },
  'haynes-expandable-1998': {
    citation: 'Haynes, Ferrari and Cheung (1998)',
    title: 'Algorithms and Structures for Reconfigurable Multiplication Units',
  },
  'perri-2004': {
    citation: 'Perri et al. (2004)',
    title: 'Variable Precision Arithmetic Circuits for FPGA-Based Multimedia Processors',
  },
  'venkateswara-2022': {
    citation: 'Venkateswara (2022)',
    title: 'Reconfigurable Architecture Pipelined Power Efficient Fixed Width Baugh-Wooley Multipliers',
  },
  'wang-2023': {
    citation: 'Wang, Huang, Cai and Wang (2023)',
    title: 'A FPGA Embedded DSP Supporting Parallel Multiple Low Bit-Width Multiply-Accumulate Operations',
  },
  'brooks-2000': {
    citation: 'Brooks and Martonosi (2000)',
    title:
      'Value-Based Clock Gating and Operation Packing: Dynamic Strategies for Improving Processor Power and Performance',
  },
  'li-2006': {
    citation: 'Li (2006)',
    title: 'Efficient Handling of Narrow Width and Streaming Data in Embedded Applications',
  },
} as const;

export type PaperId = keyof typeof PAPERS;

/** A figure from a paper, and the way to recompute it with the engine. */
export interface Check {
  paper: PaperId;
  label: string;
  printed: string;
  /** The value follows from the paper's subject, but is not a figure of its text. */
  isDerived?: boolean;
  /** Where the printed value is wrong: the right one, and why. */
  misprint?: { corrected: string; why: string };
  compute: () => string;
}

/** A paper's figure beside ours. */
export interface CheckedFigure {
  paper: PaperId;
  label: string;
  printed: string;
  computed: string;
  /** For a misprint, whether ours is the corrected value. */
  holds: boolean;
  /** Set where `printed` is no figure of the paper's, but follows from it and was worked out apart from Bitloom. */
  derived?: true;
  misprint?: { corrected: string; why: string };
}

export function check(paper: PaperId, label: string, printed: string, compute: () => string | number): Check {
  return { paper, label, printed, compute: () => String(compute()) };
}

export function derived(figure: Check): Check {
  return { ...figure, isDerived: true };
}

export function misprinted(figure: Check, corrected: string, why: string): Check {
  return { ...figure, misprint: { corrected, why } };
}

/** The two ways to list a figure of one paper: as it is printed, or as it follows from the paper. */
export function figuresOf(paper: PaperId) {
  const figure = (label: string, printed: string, compute: () => string | number) =>
    check(paper, label, printed, compute);
  return { figure, derived: (...parts: Parameters<typeof figure>) => derived(figure(...parts)) };
}
