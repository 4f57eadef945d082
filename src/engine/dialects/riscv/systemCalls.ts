import type { ListingScope } from '../../assembler/listing/instructionSet.ts';
import { BitloomError } from '../../errors.ts';
import type { Action, Source } from '../../machine/operation.ts';
import { linuxWrite, textAt } from '../../semantics/printing.ts';
import { HALT } from '../../semantics/wholeWord.ts';
import { eitherOf, listed } from '../../text/phrases.ts';

/** The calls that courses use: those of RARS and of Linux, numbered in a7, and those of Venus, numbered in a0. */

type Read = (place: Source) => bigint;

const PRINTERS: Record<number, (value: bigint, width: number, read: Read) => string> = {
  1: (value, width) => String(BigInt.asIntN(width, value)),
  4: (address, _, read) => textAt(read, address),
  11: (value) => String.fromCharCode(Number(value & 0xffn)),
  34: (value, width) => `0x${value.toString(16).padStart(width / 4, '0')}`,
  35: (value, width) => value.toString(2).padStart(width, '0'),
  36: (value) => String(value),
};

const LINUX_WRITE = 64;
const EXITS = [10, 93, 94];
const VENUS_EXIT = 17;

export function systemCall({ register }: ListingScope): Action {
  const [a0, a1, a2, a7] = ['a0', 'a1', 'a2', 'a7'].map(register);

  function actionFor(inA7: bigint, inA0: bigint): Action {
    const isVenus = inA7 === 0n;
    const number = Number(isVenus ? inA0 : inA7);
    const argument = isVenus ? a1 : a0;
    if (EXITS.includes(number) || (isVenus && number === VENUS_EXIT)) return HALT;
    if (PRINTERS[number])
      return { assignments: [], prints: (read) => PRINTERS[number](read(argument), argument.width, read) };
    if (number === LINUX_WRITE && !isVenus) return linuxWrite([a0, a1, a2]);
    const known = listed([...Object.keys(PRINTERS), LINUX_WRITE], Infinity);
    throw new BitloomError(
      `Bitloom does not have system call ${number}. It prints with ${known}, and exits with ${eitherOf(EXITS)}.`,
    );
  }
  return { assignments: [], dynamic: { by: [a7, a0], actionFor } };
}
