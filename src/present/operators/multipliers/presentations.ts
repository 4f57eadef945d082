import type { Presentations } from '../presentation.ts';
export const DENSE = { a: '0xB5C3D36A9F', b: '0xE7A95BD3C6' };

export const MULTIPLIER_PRESENTATIONS: Presentations = {
  'khan-multiplier': {
    cover: { size: 10, ...DENSE },
    examples: [
      { title: 'Signed: inverted cells and correction ones', edit: { sign: 'signed' } },
      { title: 'The whole array, 40 × 40', edit: { size: 40, ...DENSE } },
      { title: 'Without the masks', edit: { forced: 'Masks=0' } },
      { title: 'Signed, without the last inversion', edit: { sign: 'signed', forced: 'Top inversion=0' } },
    ],
  },
  'khan-multiplier-dedicated': { cover: { size: 16, ...DENSE } },
  'khan-mac': {
    cover: { size: 12, ...DENSE },
    examples: [{ title: 'Without the carry kill', edit: { forced: 'Carry kill=0' } }],
  },
};
