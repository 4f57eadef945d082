import type { Variant } from '../../programs/listing.ts';
import type { Sample } from '../sample.ts';

/** The seven functions that each of today's instruction sets has a sample of. They take the same arguments on all three. */

const KERNELS = {
  brighten: {
    title: 'Brighten pixels',
    job: 'Adds one amount to 16 pixels, and stops each at 255.',
    arguments: ['u8[]: 0 16 40 64 90 120 150 180 195 196 210 230 255 200 100 30', '60'],
  },
  sad: {
    title: 'Sum of absolute differences',
    job: 'Measures how far two rows of 16 pixels differ, as a video encoder does.',
    arguments: [
      'u8[]: 12 40 90 130 200 255 180 90 60 61 62 63 10 0 35 70',
      'u8[]: 10 44 90 100 210 250 200 95 50 61 70 60 30 9 30 77',
    ],
  },
  dot: {
    title: 'Dot product',
    job: 'Multiplies 8 pairs of 16-bit numbers, and adds the products in 32 bits.',
    arguments: ['i16[]: 1 2 3 4 -5 60 700 -800', 'i16[]: 10 20 30 -40 50 6 100 -90'],
  },
  grey: {
    title: 'RGB to grey',
    job: 'Turns 8 pixels into (38 × red + 75 × green + 15 × blue) / 128.',
    arguments: ['u8[]: 255 0 0 0 255 0 0 0 255 255 255 255 250 200 20 30 90 160 128 128 128 9 5 1', 'u8[8]:'],
  },
  popcount: {
    title: 'Population count by table',
    job: 'Counts the ones in 16 bytes, by looking up each half of a byte in a table.',
    arguments: ['u8[]: 0x00 0x01 0x03 0x07 0x0F 0x1F 0x7F 0xFF 0x80 0xF0 0x55 0xAA 0x3C 0x69 0xDE 0x42'],
  },
  transpose: {
    title: 'Transpose 4 × 4',
    job: 'Turns the rows of a matrix of 32-bit elements into columns.',
    arguments: ['u32[]: a b c d e f g h i j k l m n o p', 'u32[16]:'],
  },
  'strip-mining': {
    title: 'Strip-mined loop',
    job: 'Finds y[i] += a × x[i] for 11 elements, which do not fill a whole number of vectors.',
    arguments: ['i32[]: 1..11', 'i32[]: 100 200 300 400 500 600 700 800 900 1000 1100', '11', '3'],
  },
};

/** For each function: a sentence on how this set does it, and its listings by name, the vector one first. */
export type Listings = Record<keyof typeof KERNELS, { how: string; sources: Record<string, string> }>;

export function samplesOn(isa: string, argumentRegisters: string[], listings: Listings): Sample[] {
  return Object.entries(KERNELS).map(([id, { title, job, arguments: values }]) => {
    const { how, sources } = listings[id as keyof Listings];
    const inputs = values.map((value, index) => `${argumentRegisters[index]} = ${value}`).join('\n');
    return {
      id: `${isa}-${id}`,
      isa,
      title,
      summary: `${job} ${how}`,
      display: { shownAs: 'letters', lane: 0 },
      variants: () =>
        Object.entries(sources).map(
          ([name, source]): Variant => ({ name, source: `${source.trim()}\n`, inputs }),
        ),
    };
  });
}
