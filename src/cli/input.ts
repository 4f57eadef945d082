import { closeSync, openSync, readFileSync, readSync, statSync, writeFileSync } from 'node:fs';
import { InvalidArgumentError } from 'commander';
import { decodeText } from '../engine/decodeText.ts';
import { BitloomError } from '../engine/index.ts';

/** Room for a megabyte of text in any encoding that is read. */
export const LARGEST_FILE = 4_000_000;
const STANDARD_INPUT = 0;
export const EXIT_FAILED_CHECK = 1;

export function displayName(file: string): string {
  return file === '-' ? 'standard input' : file;
}

/** Someone else's text must not steer the terminal. */
export function warn(message: string): void {
  console.error(`bitloom: ${message}`.replace(/\p{Cc}/gu, ' '));
}

/** Node's own words, as in "ENOENT: no such file or directory, open 'x'". */
function causeOf(error: unknown): string {
  return /^\w+: ([^,]+)/.exec((error as Error).message)?.[1] ?? (error as Error).message;
}

export function writeText(file: string, text: string): void {
  try {
    writeFileSync(file, text);
  } catch (error) {
    throw new BitloomError(`${file} cannot be written: ${causeOf(error)}.`);
  }
}

/** The text of a file, or of standard input for `-`. */
export function readText(file: string): string {
  try {
    if (file !== '-' && statSync(file).size > LARGEST_FILE)
      throw new BitloomError(`${file} is past the limit of 1 MB of text.`);
    return decodeText(readFileSync(file === '-' ? STANDARD_INPUT : file), displayName(file));
  } catch (error) {
    if (error instanceof BitloomError) throw error;
    throw new BitloomError(`${displayName(file)} cannot be read: ${causeOf(error)}.`);
  }
}

/** Up to `length` bytes of a file from `start` on, or with no `length` all the rest. */
export function readBinary(file: string, start: number, length?: number): Uint8Array {
  const buffer = new Uint8Array(Math.min(length ?? Infinity, LARGEST_FILE + 1));
  let filled = 0;
  try {
    const descriptor = file === '-' ? STANDARD_INPUT : openSync(file, 'r');
    // A pipe has no positions, so its first bytes are read and dropped.
    const isSeekable = file !== '-' && statSync(file).isFile();
    for (let skipped = isSeekable ? start : 0, count = 1; count > 0 && filled < buffer.length; ) {
      const wanted = skipped < start ? Math.min(start - skipped, buffer.length) : buffer.length - filled;
      count = readSync(descriptor, buffer, filled, wanted, isSeekable ? start + filled : null);
      if (skipped < start) skipped += count;
      else filled += count;
    }
    if (file !== '-') closeSync(descriptor);
  } catch (error) {
    throw new BitloomError(`${displayName(file)} cannot be read: ${causeOf(error)}.`);
  }
  if (filled > LARGEST_FILE)
    throw new BitloomError(
      `${displayName(file)} is past the limit of 4 MB. Choose a part with --offset and --records.`,
    );
  return buffer.subarray(0, filled);
}

export function wholeNumber(text: string): number {
  if (/^(?:0x[\da-f_]+|[\d_]+)$/i.test(text.trim())) return Number(text.replaceAll('_', ''));
  throw new InvalidArgumentError('Write a whole number, in decimal or with 0x.');
}

/** Puts the file, line and column in front of any error that has them. */
export function locating<Result>(file: string | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof BitloomError) || error.line === undefined) throw error;
    throw new BitloomError(
      `${file === undefined ? 'argument' : displayName(file)}:${error.line}:${error.column}: ${error.message}`,
    );
  }
}
