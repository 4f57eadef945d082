import type { WordSetup } from '../setup.ts';

export type WordExample = Partial<WordSetup> & { title: string };

const EIGHT_BYTES = { lanes: '8-8-8-8-8-8-8-8', a: '0x1112131415161718', b: '0x5152535455565758' };
const RGB565 = 'r:5 g:6 b:5';

/** Unnamed lanes of one type. */
const lanesOf = (count: number, type: string) =>
  Array.from({ length: count }, (_, place) => `lane${count - 1 - place}:${type}`).join(' ');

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
    { title: 'Brighten RGB565', lanes: RGB565, a: '0xE508', b: '0x3186', overflow: 'saturate' },
    {
      title: 'Average 10-10-10-2',
      lanes: 'r:10 g:10 b:10 a:2',
      a: '0xFA0C8193',
      b: '0x191907D1',
      job: 'average',
    },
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
  Formats: [
    {
      title: 'A sign for each lane',
      lanes: 'x:s12 y:s12 speed:8',
      a: '0x7D0F38C8',
      b: '0x064FCE64',
      overflow: 'saturate',
    },
    {
      title: 'Fixed point and an enum',
      lanes: 'gain:q4.4 mode:2{off, slow, fast, auto} count:6',
      a: '0x1845',
      b: '0x2C47',
    },
    { title: 'The SWAR formula for RGB565', lanes: RGB565, a: '0xE508', b: '0x3186', working: 'formula' },
    {
      title: 'Padding as guard bits',
      lanes: '_:1 r:4 _:1 g:4 _:2 b:4',
      a: '0x6245',
      b: '0x3883',
      working: 'formula',
    },
  ],
  'Wide words': [
    {
      title: 'Eight samples in 128 bits',
      lanes: '16-16-16-16-16-16-16-16',
      a: '0x75308AD003E8FF381388EC787FFF0000',
      b: '0x2710D8F0FA2400640BB807D00001FFFF',
      sign: 'signed',
      overflow: 'saturate',
    },
    {
      title: 'Brighten 32 pixels in 256 bits',
      lanes: new Array(32).fill(8).join('-'),
      a: '0xF8F0E8E0D8D0C8C0B8B0A8A09890888078706860585048403830282018100800',
      b: `0x${'28'.repeat(32)}`,
      overflow: 'saturate',
    },
  ],
  Floats: [
    {
      title: 'Halves round and overflow',
      lanes: lanesOf(4, 'half'),
      a: '0x3E007B5368002E66',
      b: '0x408070E23C003266',
    },
    {
      title: 'Four floats in 128 bits',
      lanes: lanesOf(4, 'float'),
      a: '0x3FC000007F8000004B8000003DCCCCCD',
      b: '0x40100000FF8000003F8000003E4CCCCD',
    },
    {
      title: 'FP8 products that saturate',
      lanes: lanesOf(4, 'e4m3'),
      a: '0x3C6CB941',
      b: '0x40524541',
      job: 'multiply',
      overflow: 'saturate',
    },
  ],
  Moving: [
    { title: 'Widen with sign extension', a: '0x28C8F65A', job: 'widen', way: 'low', sign: 'signed' },
    { title: 'Unpack RGB565 to bytes', lanes: RGB565, a: '0xE508', b: '0x0', job: 'expand' },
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
