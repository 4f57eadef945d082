import { formatWord, fromLanes } from '../bits/word.ts';
import type { Display } from '../machine/setup.ts';
import { shuffled } from '../permutation/shuffle.ts';

/** One way to do a sample's job. */
export interface Variant {
  name: string;
  source: string;
  inputs: string;
  /** For a listing as a paper prints it: the variant that corrects it, and what is wrong. */
  misprint?: { of: string; why: string };
}

export interface Sample {
  id: string;
  isa: string;
  title: string;
  summary: string;
  /** How its values are best seen. */
  display?: Display;
  /** The register that holds its answer, where a misprint's should be compared with it. */
  answer?: string;
  /** The paper's way first, then its rivals and baselines. All but a misprint give the same result. */
  variants: () => Variant[];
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

export function memoryEntry({ address, bytes }: { address: number; bytes: Uint8Array }): string {
  return `[${address}] = ${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** A word from its lanes, the leftmost first. */
export function packed(laneBits: number, ...lanes: number[]): bigint {
  return fromLanes(lanes.map(BigInt).reverse(), laneBits);
}

export function asPrinted(listing: Variant, of: string, why: string): Variant {
  return { ...listing, misprint: { of, why } };
}

/** Bytes that look like data and are the same every time. */
export function someBytes(address: number, length: number, seed: number): string {
  return memoryEntry({
    address,
    bytes: Uint8Array.from(shuffled(Math.max(256, length), seed).slice(0, length)),
  });
}
