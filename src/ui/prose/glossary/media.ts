import type { Term } from './term.ts';

export const MEDIA_TERMS: Term[] = [
  {
    term: 'motion estimation',
    forms: ['motion search'],
    definition:
      'Finding where a block of pixels was in the frame before, so that a video need store only the difference.',
    see: '#/media?panel=search',
  },
  { term: 'macroblock', definition: 'A block of 16 × 16 pixels, which a video coder handles as one unit.' },
  {
    term: 'residual',
    definition: 'The difference between a block and its prediction.',
    see: '#/media?panel=texture',
  },
  {
    term: 'DCT',
    forms: ['discrete cosine transform'],
    definition:
      'The discrete cosine transform. It turns a block of pixels into frequencies, most of which are then near to zero.',
    see: '#/media?panel=texture',
  },
  {
    term: 'IDCT',
    definition: 'The inverse discrete cosine transform, which turns frequencies back into pixels.',
    see: '#/media?panel=idct',
  },
  {
    term: 'quantiser',
    forms: ['quantisation'],
    definition:
      'The step Q by which each frequency is divided and rounded. A larger one loses more detail, and saves more bits.',
    see: '#/media?panel=texture',
  },
  { term: 'H.264', definition: 'A standard for video compression, of 2003.' },
  { term: 'MPEG-2', definition: 'A standard for video compression, used on DVDs and in digital television.' },
  {
    term: 'prefetch',
    forms: ['prefetching'],
    definition: 'Fetching data into the cache before an instruction asks for it.',
    see: '#/media?panel=cache',
  },
  {
    term: 'cache miss',
    definition: 'An access to data that is not in the cache, and so must wait for memory.',
    see: '#/media?panel=cache',
  },
  {
    term: 'stride',
    definition: 'The distance in memory from one element of a vector to the next.',
    see: '#/media?panel=access',
  },
  {
    term: 'Xm',
    definition: 'In El-Mahdy and Watson (2001), the number of words in one row of a vector.',
    see: '#/media?panel=access',
  },
  {
    term: 'Ystride',
    definition: 'In El-Mahdy and Watson (2001), the distance in bytes from one row of a vector to the next.',
    see: '#/media?panel=access',
  },
  {
    term: 'T1',
    definition: 'In El-Mahdy and Watson (2001), the cycles that one cache miss takes.',
    see: '#/media?panel=bounds',
  },
  {
    term: 'MOM',
    definition:
      'Matrix Oriented Multimedia: an earlier design whose registers hold several rows of packed words.',
  },
  {
    term: 'CSI',
    forms: ['complex streamed instructions'],
    definition:
      'Complex streamed instructions (Vassiliadis and others, 2000). One instruction processes a whole stream of data in memory.',
    see: '#/media?panel=stream',
  },
  {
    term: 'SGR',
    forms: ['SGR1', 'SGR2', 'SGR3'],
    definition:
      'A general register of the streamed instructions. It holds the address of a stream, or a sum.',
    see: '#/media?panel=stream',
  },
  {
    term: 'CRU',
    forms: ['CRU0', 'CRU1'],
    definition:
      'A control register of the streamed instructions. It holds the strides of a stream, or the length of its rows.',
    see: '#/media?panel=stream',
  },
  {
    term: 'CRL',
    forms: ['CRL2', 'CRL3'],
    definition:
      'A control register of the streamed instructions. It holds the length of a stream, or the width of the frame.',
    see: '#/media?panel=stream',
  },
  {
    term: 'SSR',
    definition: 'The status register of the streamed instructions. It becomes 1 when a stream is done.',
    see: '#/media?panel=stream',
  },
  {
    term: 'SPU',
    definition:
      'Synergistic processor unit: one of the SIMD cores of the Cell processor, with registers of 128 bits.',
    see: '#/media?panel=pairs',
  },
  {
    term: 'Sfxsh',
    definition:
      'An instruction proposed for the Cell SPU. It shifts one operand and adds or subtracts it, in one step.',
    see: '#/media?panel=pairs',
  },
  {
    term: 'TM3270',
    forms: ['TriMedia'],
    definition: 'A VLIW media processor from Philips, which starts up to five operations in each cycle.',
    see: '#/media?panel=slots',
  },
  {
    term: 'issue slot',
    definition: 'One of the places for an operation in a VLIW instruction.',
    see: '#/media?panel=slots',
  },
  {
    term: 'transpose',
    definition: 'To exchange the rows and the columns of a matrix.',
    see: '#/media?panel=transpose',
  },
  {
    term: 'vectoriser',
    forms: ['vectorizer'],
    definition: 'The part of a compiler that turns operations on arrays into SIMD instructions.',
    see: '#/vectoriser',
  },
  {
    term: 'ILCG',
    definition:
      'The language of Cockshott (2000) for describing an instruction set to a code generator, as patterns of trees.',
    see: '#/vectoriser',
  },
  {
    term: 'common subexpression',
    definition: 'A part of a formula that occurs more than once, and so need be computed only once.',
  },
  {
    term: 'MAX-2',
    definition: 'The SIMD instructions of HP’s PA-RISC 2.0, on four lanes of 16 bits (Lee, 1996).',
    see: '#/lessons?lesson=simd',
  },
  {
    term: 'PLX',
    definition:
      'A small instruction set for research, in which every instruction works on lanes (Lee and others, 2002).',
  },
];
