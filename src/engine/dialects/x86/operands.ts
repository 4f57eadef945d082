import type { Cursor, Scope } from '../../assembler/cursor.ts';
import type { Token } from '../../assembler/lexer.ts';
import { rangeError } from '../../bits/literal.ts';
import { kindOfRegister } from '../x86-64/registers.ts';
import { readSum } from './expression.ts';

/** Reads an operand in the papers' notation, and writes it again as the table's operands read it. */

const SIZE_WORDS = new Map(
  Object.entries({ byte: 8, word: 16, dword: 32, qword: 64, oword: 128, xmmword: 128 }),
);

/** A program may have a constant of such a name, so these are sizes only before memory. */
const MEMORY_SIZE_WORDS = ['mmword', 'yword', 'ymmword'];

const textAhead = (cursor: Cursor, ahead = 0) => cursor.peek(ahead)?.text.toLowerCase() ?? '';

function takeSize(cursor: Cursor): string | undefined {
  const word = textAhead(cursor);
  const isBeforeMemory = ['ptr', '['].includes(textAhead(cursor, 1));
  if (!SIZE_WORDS.has(word) && !(isBeforeMemory && MEMORY_SIZE_WORDS.includes(word))) return undefined;
  cursor.skip(word);
  cursor.skip('ptr');
  return word;
}

function readAddress(cursor: Cursor): string {
  const { constant, terms } = readSum(cursor);
  if (cursor.take('The closing ]').text !== ']') cursor.refuse('An address looks like [esi+ebp*4-8].', true);
  const reason = rangeError(constant, 32);
  if (reason) cursor.refuse(`This address’s constant ${reason}.`, true);
  if (terms.some(({ scale }) => ![1, 2, 3, 4, 5, 8, 9].includes(scale)))
    cursor.refuse('An address adds its registers, and may multiply one of them by 2, 4 or 8.', true);
  const offset = terms.some(({ register }) => register.width === 64) ? constant : BigInt.asIntN(32, constant);
  return `[${[offset, ...terms.map(({ register, scale }) => `${register.name}*${scale}`)].join('+')}]`;
}

/** For a destination in memory whose source is a number: in `mov [esi], dword 5`, the number gives the size of both. */
function sizeOfNumber(cursor: Cursor): string | undefined {
  const { rest, registers, constants, values } = cursor;
  const isPlace = ({ text }: Token) =>
    text === '[' || (registers.find(text) && !constants.has(text.toLowerCase()));
  if (values.length > 0 || rest.length === 0 || rest.some(isPlace)) return undefined;
  const word = textAhead(cursor);
  return SIZE_WORDS.has(word) ? word : cursor.refuse('Say how wide this memory is, as in dword [esi].', true);
}

export function readOperand(cursor: Cursor): string {
  const size = takeSize(cursor);
  if (cursor.skip('[')) {
    const address = readAddress(cursor);
    const word = size ?? sizeOfNumber(cursor);
    return word ? `${word} ptr ${address}` : address;
  }
  const { constant, terms } = readSum(cursor);
  if (terms.length === 0) return String(constant);
  if (terms.length > 1 || terms[0].scale !== 1 || constant !== 0n)
    cursor.refuse('An address needs square brackets.', true);
  const { name, width } = terms[0].register;
  if (size && SIZE_WORDS.get(size) !== width) cursor.refuse(`${name} is not a ${size}.`, true);
  return name;
}

/** Whether an operand that starts or ends with this token may be of one of these kinds. */
export function mayBe(
  token: Token | undefined,
  kinds: string[] | undefined,
  constants: Scope['constants'],
): boolean {
  if (!token || !kinds) return !token && !kinds;
  const text = token.text.toLowerCase();
  if (kinds[0] === 'label' || constants.has(text)) return true;
  const register = kindOfRegister(text);
  if (register) return kinds.includes(register) || kinds.includes(text);
  if (text === '[' || text === ']') return kinds.some((kind) => /^v?m(?!m)/.test(kind));
  const bits = SIZE_WORDS.get(text);
  return (
    !bits ||
    kinds.some(
      (kind) => kind === 'm' || kind.startsWith('imm') || kind.endsWith('mm') || kind.includes(String(bits)),
    )
  );
}
