import { Gunzip, gzipSync, strFromU8, strToU8 } from 'fflate';
import { BitloomError } from '../../engine/errors.ts';
import { MAX_WORKSPACE_BYTES } from '../../engine/limits.ts';

/** Deflate expands a thousandfold at most, so the limit is noticed within a megabyte of passing it. */
const CHUNK_LETTERS = 1024;
const TRAILER_BYTES = 8;

/** Text as gzip in URL-safe Base64. */
export function pack(text: string): string {
  const binary = strFromU8(gzipSync(strToU8(text), { mtime: 0 }), true);
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

const fromBase64 = (text: string) => strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);

function inflateWithinLimit(text: string): Uint8Array {
  const unpacked = new Uint8Array(MAX_WORKSPACE_BYTES);
  let length = 0;
  const stream = new Gunzip((chunk) => {
    if (length + chunk.length > MAX_WORKSPACE_BYTES)
      throw new BitloomError('This link unpacks to more than the limit of 4 MB.');
    unpacked.set(chunk, length);
    length += chunk.length;
  });
  for (let start = 0; start < text.length; start += CHUNK_LETTERS)
    stream.push(fromBase64(text.slice(start, start + CHUNK_LETTERS)), start + CHUNK_LETTERS >= text.length);
  return unpacked.subarray(0, length);
}

function trailerOf(gzip: Uint8Array): string {
  return gzip.subarray(-TRAILER_BYTES).join();
}

export function unpack(text: string): string {
  try {
    const bytes = inflateWithinLimit(text);
    // fflate writes gzip's checksum but never checks it, so have it write one to compare.
    if (trailerOf(gzipSync(bytes, { level: 0 })) === trailerOf(fromBase64(text))) return strFromU8(bytes);
  } catch (error) {
    if (error instanceof BitloomError) throw error;
  }
  throw new BitloomError('This link is damaged or cut off.');
}
