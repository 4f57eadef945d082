import { textOfBytes } from '../decodeText.ts';
import { BitloomError } from '../errors.ts';
import { MAX_TEXT_LENGTH } from '../limits.ts';
import type { Action, Register, Source } from '../machine/operation.ts';
import { assign, COPY, moving } from '../machine/operation.ts';
import { withCommas } from '../text/phrases.ts';
import { bytesPhrase, HALT } from './wholeWord.ts';

/** The text at an address, for a program's output. Without a `length` it ends before a 0 byte. */
export function textAt(read: (place: Source) => bigint, address: bigint, length?: bigint): string {
  const tooLong = () =>
    new BitloomError(`This text is past the limit of ${withCommas(MAX_TEXT_LENGTH)} bytes.`);
  if (length !== undefined && length > MAX_TEXT_LENGTH) throw tooLong();
  const bytes: number[] = [];
  for (let at = 0n; at !== length; at++) {
    const byte = Number(read({ kind: 'memory', terms: [], offset: Number(address + at), width: 8 }));
    if (length === undefined && byte === 0) break;
    if (bytes.push(byte) > MAX_TEXT_LENGTH) throw tooLong();
  }
  return textOfBytes(Uint8Array.from(bytes));
}

const WRITTEN = moving(COPY.compute, ({ value }) => `prints ${bytesPhrase(Number(value))}`);

/** Linux's `write`, which answers with the number of bytes. */
export function linuxWrite([file, start, length]: Register[], answer = file): Action {
  const prints: Action['prints'] = (read) => {
    if (read(file) !== 1n && read(file) !== 2n)
      throw new BitloomError(
        `There is no file ${read(file)} to write to. Standard output is 1, and standard error is 2.`,
      );
    return textAt(read, read(start), read(length));
  };
  return { ...assign(answer, WRITTEN, length), prints };
}

/** The registers are those of the call's number, its result and its three arguments. */
export function linuxCall(
  numbers: { write: bigint; exits: bigint[] },
  [chooser, answer, ...registers]: Register[],
): Action {
  const write = linuxWrite(registers, answer);
  function actionFor(number: bigint): Action {
    if (number === numbers.write) return write;
    if (numbers.exits.includes(number)) return HALT;
    throw new BitloomError(
      `Bitloom does not have the Linux call ${number}, which ${chooser.name} asks for. It has write (${numbers.write}) and exit (${numbers.exits.join(' and ')}).`,
    );
  }
  return { assignments: write.assignments, dynamic: { by: [chooser], actionFor } };
}
