import { formatWord, fromLanes } from '../bits/word.ts';

/** One version of a sample's program. */
export interface Variant {
  name: string;
  source: string;
  inputs: string;
  /** For a listing as a paper prints it: the variant that corrects it, and what is wrong. */
  misprint?: { of: string; why: string };
}

export function variant(
  name: string,
  lines: readonly string[],
  ...inputs: (string | Record<string, bigint>)[]
): Variant {
  const entries = inputs.flatMap((given) =>
    typeof given === 'string'
      ? given
      : Object.entries(given).map(([register, value]) => `${register} = ${formatWord(value, 64, 'hex')}`),
  );
  return { name, source: `${lines.join('\n')}\n`, inputs: entries.join('\n') };
}

/** A word from its lanes, the leftmost first. */
export function packed(laneBits: number, ...lanes: number[]): bigint {
  return fromLanes(lanes.map(BigInt).reverse(), laneBits);
}

export function asPrinted(listing: Variant, of: string, why: string): Variant {
  return { ...listing, misprint: { of, why } };
}
