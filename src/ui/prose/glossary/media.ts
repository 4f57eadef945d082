import type { Term } from './term.ts';

export const MEDIA_TERMS: Term[] = [
  {
    term: 'motion estimation',
    definition:
      'Finding where a block of pixels was in the frame before, so that a video need store only the difference.',
    see: '#/media?panel=search',
  },
];
