import { readFileSync, statSync, writeFileSync } from 'node:fs';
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
