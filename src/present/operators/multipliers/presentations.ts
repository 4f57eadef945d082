import type { Presentations } from '../presentation.ts';
export const DENSE = { a: '0xB5C3D36A9F', b: '0xE7A95BD3C6' };

export const MULTIPLIER_PRESENTATIONS: Presentations = {
  'khan-multiplier': {
    examples: [
      { title: 'Signed: inverted bits and correction bits', edit: { sign: 'signed' } },
      { title: 'The whole array, 40 × 40', edit: { size: 40, ...DENSE } },
      { title: 'Without the masks', edit: { forced: 'Masks=0' } },
      { title: 'Signed, without the last inversion', edit: { sign: 'signed', forced: 'Top inversion=0' } },
    ],
  },
  'khan-mac': {
    examples: [{ title: 'Without the carry kill', edit: { forced: 'Carry kill=0' } }],
  },
};
