import type { PageState } from '../browser/savedPage.ts';
import { MAX_RECORDED_STEPS } from '../engine/limits.ts';
import type { PaperId } from '../engine/papers/papers.ts';
import { REGISTER_EXAMPLE } from '../present/networks/setup.ts';

/** Each paper's picture, and its place among the others. */
interface Explanation {
  /** A state of one of the explorer's pages, and the step that it opens at. */
  picture: PageState & { step?: number };
  caption: string;
  /** The earlier papers here that it cites and continues, the closest first. */
  buildsOn: PaperId[];
  /** What does the same job in today's hardware or tools. It claims no direct line of descent. */
  today?: string;
}

const END = MAX_RECORDED_STEPS;
const on = (page: string, state: PageState['state'], step = END) => ({ page, state, step });

export const EXPLANATIONS: Record<PaperId, Explanation> = {
  'yang-2000': {
    picture: on('networks', REGISTER_EXAMPLE),
    caption:
      'The paper’s own example. Each `cross` instruction is two of these stages. Click a switch, or play the bits through.',
    buildsOn: ['lee-max2-1996'],
  },
  'shi-2004': {
    picture: on('stepper', { sample: 'bfly-cores', view: 'compare' }),
    caption: 'One 64-bit permutation on each of the six cores.',
    buildsOn: ['yang-2000'],
  },
  'lee-momr-2004': {
    picture: on('stepper', { sample: 'momr-permutation', view: 'cycles' }),
    caption: 'Six dependent instructions become two groups, and each group takes one cycle.',
    buildsOn: ['yang-2000'],
    today:
      'Macro-op fusion also issues neighbouring instructions as one. RISC-V defines an order of `mulh` and `mul` so that they can be fused.',
  },
  'hilewitz-2006': {
    picture: on('networks', { mode: 'mask', mask: '10101101', drawing: 'register' }),
    caption:
      'The mask clears the unwanted bits, and its counts of ones set every switch. Click a bit of the mask.',
    buildsOn: ['yang-2000'],
    today: 'These are `pext` and `pdep` in x86 BMI2, and `bext` and `bdep` in Arm SVE2.',
  },
  'dai-2017': {
    picture: on('networks', { mode: 'mask', op: 'bex-rot', drawing: 'register' }),
    caption: 'One pass packs the masked bits and rotates them. Click a bit of the mask.',
    buildsOn: ['hilewitz-2006'],
    today: 'Without its rotation, `bex` is x86’s `pext`. Its `grp` is `bgrp` in Arm SVE2.',
  },
  'lee-max2-1996': {
    picture: on('lanes', { view: 'tricks', trick: 'clip-high' }),
    caption: 'Two saturating instructions clip four lanes, with no compare and no branch.',
    buildsOn: [],
    today: 'Saturating lanes are in every SIMD set, such as `paddsw` on x86 and `sqadd` on Arm.',
  },
  'lee-2000': {
    picture: on('stepper', { sample: 'tile', view: 'tile' }),
    caption: 'Drag the pixels into any arrangement. A search finds one instruction for each row.',
    buildsOn: ['lee-max2-1996'],
    today:
      'Arm’s `trn1` and `trn2` do what `mix` does, and x86’s `pshufd` repeats a short pattern as `permset` does.',
  },
  'lee-plx-2002': {
    picture: on('lanes', { view: 'pictures', kernel: 'median', machine: 'plx' }),
    caption: 'A median filter, eight pixels at a time. The same program runs at 32 and 128 bits.',
    buildsOn: ['lee-2000', 'lee-max2-1996'],
    today:
      'Arm SVE and the RISC-V vector extension also have one instruction set for several register widths.',
  },
  'oh-2001': {
    picture: on('lanes', {
      view: 'pictures',
      kernel: 'chroma',
      machine: 'oh',
      picture: 'balloon',
      second: 'sunset',
    }),
    caption:
      'A packed compare makes a stencil of the key colour, and logic instructions put the background through it.',
    buildsOn: ['lee-max2-1996'],
    today: 'x86’s `psadbw` sums the differences of eight pixels, as `mpdist` does.',
  },
  'cockshott-2000': {
    picture: on('vectoriser', {}),
    caption: 'The compiler lays the description’s patterns over the statement’s tree. Step back to watch it.',
    buildsOn: [],
    today: 'GCC and LLVM also select vector instructions by matching patterns from a machine description.',
  },
  'elmahdy-2001': {
    picture: on('media', { panel: 'access' }),
    caption: 'One load fills a register from several rows of the image. Drag its base.',
    buildsOn: ['lee-max2-1996'],
    today: 'Intel AMX’s `tileloadd` loads a sub-matrix into a register, with a stride between its rows.',
  },
  'vassiliadis-2000': {
    picture: on('media', { panel: 'stream' }, 3),
    caption: 'One instruction walks through two blocks, a section at a time.',
    buildsOn: ['lee-max2-1996'],
  },
  'meenderinck-2008': {
    picture: on('media', { panel: 'transpose' }, 4),
    caption: 'A butterfly instruction writes both of its rows, so a matrix is transposed in place.',
    buildsOn: [],
    today: '32-bit Arm’s `vtrn` also writes both rows, and `sqxtun` saturates and packs.',
  },
  'waerdt-2005': {
    picture: on('media', { panel: 'slots' }),
    caption: 'The same work in the five slots of each long word, before and after.',
    buildsOn: [],
    today: 'Arm’s `sqrdmulh` and x86’s `pmulhrsw` also multiply, scale and round in one instruction.',
  },
  'khan-2010': {
    picture: on('operators', { unit: 'khan-adder', size: 10 }),
    caption: 'Carry gates cut one 40-bit adder into lanes of a pixel’s size. Click a padlock to force one.',
    buildsOn: ['lee-max2-1996', 'perri-2004'],
  },
  'yu-soft-simd': {
    picture: on('operators', { unit: 'soft-adder' }),
    caption:
      'One unbroken carry chain, whose lanes are set by guard bits. Click the top row to move a guard.',
    buildsOn: [],
  },
  'haynes-fab-1998': {
    picture: on('operators', { unit: 'haynes-fabric' }),
    caption: 'Any rectangle of blocks is a multiplier. Drag over the grid to make one.',
    buildsOn: [],
    today: 'FPGAs now have multiplier blocks that can be chained, such as AMD’s DSP48E2 slices.',
  },
  'haynes-expandable-1998': {
    picture: on('operators', { unit: 'haynes-booth-array' }, 0),
    caption: 'The Booth rows of a 16 × 16 product, coloured by block. Play to add them.',
    buildsOn: ['haynes-fab-1998'],
  },
  'perri-2004': {
    picture: on('operators', { unit: 'perri-multiplier', op: '16x16' }),
    caption: 'Four fixed macros, here routed to make two products of 16 bits.',
    buildsOn: ['lee-max2-1996'],
    today: 'The variable-precision DSP blocks of Intel’s FPGAs make one wide product or several narrow ones.',
  },
  'venkateswara-2022': {
    picture: on('operators', { unit: 'fixed-width-multiplier' }),
    caption: 'The part of the matrix that is built, and the error that it makes for every pair of operands.',
    buildsOn: [],
  },
  'wang-2023': {
    picture: on('operators', { unit: 'wang-multiplier' }, 0),
    caption: 'Five Booth rows for each product. Play to see them leave the tree before they would mix.',
    buildsOn: [],
    today: 'AMD’s DSP58 slice has a mode that makes three narrow products and adds them.',
  },
  'brooks-2000': {
    picture: on('packing', { panel: 'packing', replay: 'always' }, 3),
    caption:
      'Narrow operations share the lanes of an ALU. This core has only one, so that packing is easy to see.',
    buildsOn: ['lee-max2-1996'],
  },
  'li-2006': {
    picture: on('packing', { panel: 'layout', method: 'III' }),
    caption: 'Two narrow variables share a word, so that the address register jumps less often.',
    buildsOn: ['brooks-2000'],
    today: 'Arm’s `ubfx` and `bfi` read and write a bit field in one instruction.',
  },
};

export const followersOf = (paper: PaperId) =>
  (Object.keys(EXPLANATIONS) as PaperId[]).filter((other) => EXPLANATIONS[other].buildsOn.includes(paper));
