import { shuffled } from '../bits/rng.ts';

export function hexBytes(bytes: Iterable<number>, separator = ''): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(separator);
}

export function memoryEntry({ address, bytes }: { address: number; bytes: Uint8Array }): string {
  return `[${address}] = ${hexBytes(bytes)}`;
}

/** Bytes that look like data and are the same every time. */
export function someBytes(address: number, length: number, seed: number): string {
  return memoryEntry({
    address,
    bytes: Uint8Array.from(shuffled(Math.max(256, length), seed).slice(0, length)),
  });
}
