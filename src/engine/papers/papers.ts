export const PAPERS = {
  'lee-momr-2004': {
    citation: 'Lee, Yang and Shi (2004)',
    title: 'Validating Word-oriented Processors for Bit and Multiword Operations',
    authors: 'Ruby B. Lee, Xiao Yang and Zhijie Jerry Shi',
    published: 'Princeton University, 2004. Our copy does not say where it was published',
  },
  'shi-2004': {
    citation: 'Shi, Yang and Lee (2004)',
    title: 'Alternative Application-Specific Processor Architectures for Fast Arbitrary Bit Permutations',
    authors: 'Zhijie Jerry Shi, Xiao Yang and Ruby B. Lee',
    published: 'Princeton University, 2004. Our copy does not say where it was published',
  },
  'lee-2000': {
    citation: 'Lee (2000)',
    title:
      'Subword Permutation Instructions for Two-Dimensional Multimedia Processing in MicroSIMD Architectures',
    authors: 'Ruby B. Lee',
    published:
      'Proceedings of the IEEE International Conference on Application-specific Systems, Architectures and Processors, pages 3–14, July 2000',
  },
  'yang-2000': {
    citation: 'Yang, Vachharajani and Lee (2000)',
    title: 'Fast Subword Permutation Instructions Based on Butterfly Networks',
    authors: 'Xiao Yang, Manish Vachharajani and Ruby B. Lee',
    published:
      'Proceedings of Media Processors, IS&T/SPIE Symposium on Electronic Imaging, pages 80–86, January 2000',
  },
  'hilewitz-2006': {
    citation: 'Hilewitz and Lee (2006)',
    title: 'Fast Bit Compression and Expansion with Parallel Extract and Parallel Deposit Instructions',
    authors: 'Yedidya Hilewitz and Ruby B. Lee',
    published:
      'IEEE 17th International Conference on Application-specific Systems, Architectures and Processors, September 2006. doi:10.1109/ASAP.2006.33',
  },
  'dai-2017': {
    citation: 'Dai, Ma, Li and Nan (2017)',
    title: 'Wide-width Bit Permutation Instructions for Accelerating Cryptographic Algorithms',
    authors: 'Dai Zibin, Ma Chao, Li Wei and Nan Longmei',
    published: 'In Chinese. ISSN 1009-5896, 2017, number 9, pages 2119–2126. doi:10.11999/JEIT161285',
  },
  'lee-max2-1996': {
    citation: 'Lee (1996)',
    title: 'Subword Parallelism with MAX-2',
    authors: 'Ruby B. Lee',
    published: 'IEEE Micro, volume 16, number 4, pages 51–59, August 1996',
  },
  'lee-plx-2002': {
    citation: 'Lee, Fiskiran, Shi and Yang (2002)',
    title:
      'Refining Instruction Set Architecture for High-Performance Multimedia Processing in Constrained Environments',
    authors: 'Ruby B. Lee, A. Murat Fiskiran, Zhijie Shi and Xiao Yang',
    published: 'Princeton University, 2002. Our copy does not say where it was published',
  },
  'oh-2001': {
    citation: 'Oh, Lee and Park (2001)',
    title: 'A Study on the Instruction Set Architecture of Multimedia Extension Processor',
    authors: 'Myeong-Hoon Oh, Dong-Ik Lee and Seong-Mo Park',
    published: 'In Korean. Paper 2001-38SD-6-6, 2001. Our copy does not name its journal',
  },
  'cockshott-2000': {
    citation: 'Cockshott (2000)',
    title: 'Direct compilation of high level languages for Multi-media instruction-sets',
    authors: 'Paul Cockshott',
    published: 'Report, University of Glasgow, 29 November 2000',
  },
  'elmahdy-2001': {
    citation: 'El-Mahdy and Watson (2001)',
    title: 'A Two Dimensional Vector Architecture for Multimedia',
    authors: 'Ahmed El-Mahdy and Ian Watson',
    published: 'University of Manchester, 2001. Our copy does not say where it was published',
  },
  'vassiliadis-2000': {
    citation: 'Vassiliadis, Juurlink and Hakkennes (2000)',
    title: 'Complex Streamed Instructions: Introduction and Initial Evaluation',
    authors: 'Stamatis Vassiliadis, Ben Juurlink and Edwin Hakkennes',
    published: 'Delft University of Technology, 2000. Our copy does not say where it was published',
  },
  'meenderinck-2008': {
    citation: 'Meenderinck and Juurlink (2008)',
    title: 'A Chip MultiProcessor Accelerator for Video Decoding',
    authors: 'Cor Meenderinck and Ben Juurlink',
    published:
      'Delft University of Technology. Our copy has no date or place of publication, so the year is our estimate',
  },
  'waerdt-2005': {
    citation: 'van de Waerdt and Vassiliadis (2005)',
    title: 'Instruction Set Architecture Enhancements for Video Processing',
    authors: 'Jan-Willem van de Waerdt and Stamatis Vassiliadis',
    published:
      'Philips Semiconductors and Delft University of Technology, 2005. Our copy does not say where it was published',
  },
  'khan-2010': {
    citation: 'Khan (2010)',
    title: 'Development of high performance hardware architectures for multimedia applications',
    authors: 'Shafqat Khan',
    published: 'PhD thesis, Université de Rennes 1, 2010. HAL tel-00554668',
  },
  'yu-soft-simd': {
    citation: 'Yu et al. (undated)',
    title: 'An Energy Efficient Soft SIMD Microarchitecture and Its Application on Quantized CNNs',
    authors:
      'Pengbo Yu, Flavio Ponzina, Alexandre Levisse, Mohit Gupta, Dwaipayan Biswas, Giovanni Ansaloni, David Atienza and Francky Catthoor',
    published: 'Our copy has no date or place of publication. It cites work of 2023',
  },
  'haynes-fab-1998': {
    citation: 'Haynes and Cheung (1998)',
    title:
      'A Reconfigurable Multiplier Array for Video Image Processing Tasks, Suitable for Embedding in an FPGA Structure',
    authors: 'Simon D. Haynes and Peter Y. K. Cheung',
    published: '1998. Our copy does not say where it was published',
  },
  'haynes-expandable-1998': {
    citation: 'Haynes, Ferrari and Cheung (1998)',
    title: 'Algorithms and Structures for Reconfigurable Multiplication Units',
    authors: 'Simon D. Haynes, António B. Ferrari and Peter Y. Cheung',
    published:
      'Imperial College and Universidade de Aveiro. Our copy has no date or place of publication, so the year is our estimate',
  },
  'perri-2004': {
    citation: 'Perri et al. (2004)',
    title: 'Variable Precision Arithmetic Circuits for FPGA-Based Multimedia Processors',
    authors:
      'Stefania Perri, Pasquale Corsonello, Maria Antonia Iachino, Marco Lanuzza and Giuseppe Cocorullo',
    published: 'IEEE Transactions on Very Large Scale Integration (VLSI) Systems, volume 12, September 2004',
  },
  'venkateswara-2022': {
    citation: 'Venkateswara (2022)',
    title: 'Reconfigurable Architecture Pipelined Power Efficient Fixed Width Baugh-Wooley Multipliers',
    authors: 'Challa Venkateswara',
    published: 'Journal of Nonlinear Analysis and Optimization, volume 13, number 12, December 2022',
  },
  'wang-2023': {
    citation: 'Wang, Huang, Cai and Wang (2023)',
    title: 'A FPGA Embedded DSP Supporting Parallel Multiple Low Bit-Width Multiply-Accumulate Operations',
    authors: 'Miao Wang, Zhihong Huang, Gang Cai and Junxuan Wang',
    published:
      'In L.-C. Tang (editor), Industrial Engineering and Applications, IOS Press, 2023. doi:10.3233/ATDE230112',
  },
  'brooks-2000': {
    citation: 'Brooks and Martonosi (2000)',
    title:
      'Value-Based Clock Gating and Operation Packing: Dynamic Strategies for Improving Processor Power and Performance',
    authors: 'David Brooks and Margaret Martonosi',
    published:
      'ACM Transactions on Computer Systems, volume 18, number 2, pages 89–126, May 2000. doi:10.1145/350853.350856',
  },
  'li-2006': {
    citation: 'Li (2006)',
    title: 'Efficient Handling of Narrow Width and Streaming Data in Embedded Applications',
    authors: 'Bengu Li',
    published: 'PhD dissertation, University of Arizona, 2006',
  },
} as const;

export type PaperId = keyof typeof PAPERS;

/** What a check proves. Only a reproduced one can agree with its paper. */
export const CHECK_KINDS = {
  reproduced: 'Bitloom computes a value that the paper prints.',
  derived: 'The paper does not print the value. We worked it out from the paper, and Bitloom computes it.',
  arithmetic: 'The paper’s own numbers, averaged or divided. This tests the paper, and not Bitloom.',
  fitted: 'We chose an input or a constant so as to get the printed value, so a match is no evidence.',
} as const;

export type CheckKind = keyof typeof CHECK_KINDS;

/** A figure from a paper, and the way to recompute it with the engine. */
export interface Check {
  paper: PaperId;
  label: string;
  kind: CheckKind;
  printed: string;
  /** Set where `printed` is no figure of the paper's, but follows from it and was worked out apart from Bitloom. */
  derived?: true;
  /** Where the printed value is wrong: the right one, and why. */
  misprint?: { corrected: string; why: string };
  /** Where ours is another value, through rounding or through our own model, and the paper is not wrong. */
  difference?: { ours: string; why: string };
  /** Such as what was fitted. */
  note?: string;
  compute: () => string;
}

/** A paper's figure beside ours. */
export interface CheckedFigure extends Omit<Check, 'compute'> {
  computed: string;
  /** Whether ours is the expected value: the printed one, its correction, or the known difference. */
  holds: boolean;
  /** Only for a reproduced figure that equals the printed one. */
  agreesWithPaper: boolean;
}

const VERDICTS: Record<CheckKind, string> = {
  reproduced: 'Agrees with the paper',
  derived: 'As we derived',
  arithmetic: 'The arithmetic holds',
  fitted: 'Fitted',
};

/** In the words of the page and the command. */
export function verdictOf({ kind, holds, misprint, difference }: CheckedFigure): string {
  if (!holds) return 'Fails';
  if (misprint) return 'Misprint';
  return difference ? 'Known difference' : VERDICTS[kind];
}

export function check(paper: PaperId, label: string, printed: string, compute: () => string | number): Check {
  return { paper, label, kind: 'reproduced', printed, compute: () => String(compute()) };
}

/** For a value that the paper does not print. Arithmetic on the paper's numbers stays arithmetic. */
export function derived(figure: Check): Check {
  return { ...figure, derived: true, kind: figure.kind === 'reproduced' ? 'derived' : figure.kind };
}

export const arithmetic = (figure: Check): Check => ({ ...figure, kind: 'arithmetic' });
export const fitted = (figure: Check, note: string): Check => ({ ...figure, kind: 'fitted', note });
export const noted = (figure: Check, note: string): Check => ({ ...figure, note });

export function misprinted(figure: Check, corrected: string, why: string): Check {
  return { ...figure, misprint: { corrected, why } };
}

export function differing(figure: Check, ours: string, why: string): Check {
  return { ...figure, difference: { ours, why } };
}

/** The two ways to list a figure of one paper: as it is printed, or as it follows from the paper. */
export function figuresOf(paper: PaperId) {
  const figure = (label: string, printed: string, compute: () => string | number) =>
    check(paper, label, printed, compute);
  return { figure, derived: (...parts: Parameters<typeof figure>) => derived(figure(...parts)) };
}
