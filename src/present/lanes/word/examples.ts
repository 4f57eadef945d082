import type { WordSetup } from '../setup.ts';

export type WordExample = Partial<WordSetup> & { title: string };

const EIGHT_BYTES = { lanes: '8-8-8-8-8-8-8-8', a: '0x1112131415161718', b: '0x5152535455565758' };

/** Each changes the default word. */
export const WORD_EXAMPLES: Record<string, WordExample[]> = {
  'First steps': [
    { title: 'Four additions at once' },
    { title: 'A carry gets through', open: '24' },
    { title: 'Saturate instead of wrapping', overflow: 'saturate' },
    {
      title: 'Signed sound samples',
      lanes: '16-16-16-16',
      a: '0x75308AD003E8FF38',
      b: '0x2710D8F0FA240064',
      sign: 'signed',
      overflow: 'saturate',
    },
    { title: 'Bits that go to waste', lanes: '32', a: '0x0000005A', b: '0x00000021' },
  ],
  Pixels: [
    { title: 'Brighten RGB565', lanes: '5-6-5', a: '0xE508', b: '0x3186', overflow: 'saturate' },
    { title: 'Average 10-10-10-2', lanes: '10-10-10-2', a: '0xFA0C8193', b: '0x191907D1', job: 'average' },
    {
      title: 'Darken, on MAX-2’s terms',
      lanes: '16-16-16-16',
      a: '0xC350001400C8EA60',
      b: '0x9C4000640064000A',
      job: 'subtract',
      overflow: 'saturate',
    },
    { title: 'A mask from a compare', a: '0x28C80F1A', job: 'compare', way: 'gt' },
  ],
  Moving: [
    {
      title: 'Pack to bytes',
      lanes: '16-16-16-16',
      a: '0x012C0064FF9CFE0C',
      b: '0x0007007F0080FFFF',
      job: 'pack',
      sign: 'signed',
      overflow: 'saturate',
    },
    { title: 'Unpack against zeros', ...EIGHT_BYTES, b: '0x0', job: 'unpack', way: 'low' },
    { title: 'Mix two rows', ...EIGHT_BYTES, job: 'mix', way: 'left' },
    { title: 'Reverse four lanes', lanes: '16-16-16-16', a: '0x0FA00BB807D003E8', job: 'permute' },
  ],
};
