import { BASES } from '../bits/word.ts';
import type { Variant } from '../programs/listing.ts';

export interface Sample {
  id: string;
  isa: string;
  title: string;
  summary: string;
  /** How its values are best seen. */
  display?: Display;
  /** The register that holds its answer, where a misprint's should be compared with it. */
  answer?: string;
  /** The paper's way first, then the alternatives and baselines. All but a misprint give the same result. */
  variants: () => Variant[];
}

/** Each word has the lanes, and the type, that the instructions give it. */
export const AUTOMATIC_LANES = 0;

export const SHOWN_AS = ['letters', ...BASES] as const;

/** How words are written out. `letters` falls back to hex where there are none. */
export interface Display {
  shownAs: (typeof SHOWN_AS)[number];
  /** The bits in a lane, or `AUTOMATIC_LANES`. */
  lane: number;
}
