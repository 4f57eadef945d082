import { DATA_START } from '../../assembler/listing/addressSpace.ts';
import type { ListingScope } from '../../assembler/listing/instructionSet.ts';
import { BadValue, checkedRange } from '../../assembler/listing/instructionSet.ts';
import type { Address, Term } from '../../machine/operation.ts';
import { quoted } from '../../text/phrases.ts';
import { kindOfRegister } from './registers.ts';

/** Memory operands in Intel's notation, such as `DWORD PTR .LC0[rip+4]` and `dword [rdi+rcx*4]`. */

const SIZE_WORDS: Record<string, number> = {
  byte: 8,
  word: 16,
  dword: 32,
  qword: 64,
  mmword: 64,
  tbyte: 80,
  xmmword: 128,
  oword: 128,
  ymmword: 256,
  yword: 256,
  zmmword: 512,
  zword: 512,
};

/** Where `fs:40` lies, from which the stack protector takes its value. */
export const CANARY_ADDRESS = DATA_START - 8;
const CANARY_OFFSET = 40;

const SIZED = new RegExp(`^(${Object.keys(SIZE_WORDS).join('|')})(?:\\s+ptr\\b|(?=\\s*\\[))\\s*`, 'i');
const SEGMENT = /\b([c-gs]s):/i;

export const isMemory = (text: string) => text.endsWith(']') || SIZED.test(text) || SEGMENT.test(text);

/** The size in bits that a memory operand states, if it states one. */
export const statedSize = (text: string): number | undefined =>
  SIZE_WORDS[SIZED.exec(text)?.[1].toLowerCase() ?? ''];

/** The parts of a sum, each with its sign. */
function summands(sum: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of sum) {
    if (character === '(') depth++;
    if (character === ')') depth--;
    if (depth === 0 && '+-'.includes(character) && /[\w$.)'"]\s*$/.test(parts[parts.length - 1].slice(-40)))
      parts.push('');
    parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.replace(/^[\s+]+/, '').trim()).filter((part) => part !== '');
}

function termsIn(summand: string, isOnlyRegister: boolean, scope: ListingScope): Term[] | undefined {
  const factors = summand
    .replace(/^-/, '')
    .split('*')
    .map((factor) => factor.trim());
  const name = factors.find(kindOfRegister);
  if (!name) return undefined;
  if (summand.startsWith('-')) throw new BadValue('An address cannot subtract a register.');
  factors.splice(factors.indexOf(name), 1);
  const scale = factors.length === 0 ? 1 : Number(scope.evaluate(factors.join('*')));
  const register = scope.register(name);
  // NASM reads `ebx*5` as `ebx+ebx*4`.
  if (isOnlyRegister && [3, 5, 9].includes(scale))
    return [
      { register, scale: 1 },
      { register, scale: scale - 1 },
    ];
  if (![1, 2, 4, 8].includes(scale))
    throw new BadValue(`The scale of an index is 1, 2, 4 or 8, and not ${scale}.`);
  return [{ register, scale }];
}

/** The registers and the displacement, unchecked. A symbol counts as its own address, so rip adds nothing to it. */
export function sumIn(text: string, scope: ListingScope): { terms: Term[]; offset: number } {
  const sum = text
    .replace(SIZED, '')
    .replace(SEGMENT, '')
    .replace(/\[\s*(?:(?:rel|abs)\s)?/gi, '+')
    .replaceAll(']', '');
  if (text.split('[').length !== text.split(']').length) throw new BadValue('A [ or a ] is missing.');
  const terms: Term[] = [];
  const numbers: string[] = [];
  const parts = summands(sum);
  if (parts.length === 0) throw new BadValue('The address is missing.');
  const registerCount = sum.match(/\w+/g)?.filter(kindOfRegister).length;
  for (const part of parts.filter((summand) => !/^rip$/i.test(summand))) {
    const found = termsIn(part, registerCount === 1, scope);
    if (found) terms.push(...found);
    else numbers.push(part);
  }
  const isRelative = parts.some((part) => /^rip$/i.test(part));
  if (isRelative && (terms.length > 0 || !/(?<!\w)[a-z_.$]|\d[bf]\b/i.test(numbers.join(' '))))
    throw new BadValue(
      'An address from rip needs a symbol and no other register, since instructions have no bytes here.',
    );
  const displacement = numbers.length === 0 ? 0n : BigInt.asIntN(64, scope.evaluate(numbers.join('+')));
  const isNarrow =
    (terms[0]?.register.width ?? scope.settings.width) === 32 || terms[1]?.register.width === 32;
  const offset = Number(checkedRange(displacement, -(2 ** 31), 2 ** (isNarrow ? 32 : 31) - 1));
  if (!/^[fg]s$/i.test(SEGMENT.exec(text)?.[1] ?? '')) return { terms, offset };
  if (terms.length === 0 && offset === CANARY_OFFSET) return { terms, offset: CANARY_ADDRESS };
  throw new BadValue(
    'Bitloom has no storage for threads. Of fs and gs, it has only fs:40, for the stack protector.',
  );
}

export function addressIn(text: string, width: number, scope: ListingScope): Address {
  const { terms, offset } = sumIn(text, scope);
  const wrapBits = terms[0]?.register.width ?? scope.settings.width;
  for (const { register, scale } of terms) {
    if (!/^r(?:32|64)$/.test(kindOfRegister(register.name) ?? '') || register.width !== wrapBits)
      throw new BadValue(
        `${quoted(register.name)} cannot be in this address, whose registers must be general ones, all of 64 bits or all of 32.`,
      );
    // No processor can scale it, but programs for the 32-bit mode have always been free to.
    if (scale > 1 && register.name.endsWith('sp') && scope.settings.width === 64)
      throw new BadValue('The stack pointer cannot be an index.');
  }
  if (terms.length > 2 || terms.filter(({ scale }) => scale > 1).length > 1)
    throw new BadValue('An address has at most one base register and one scaled index.');
  return { kind: 'memory', terms, offset, width, wrapBits };
}
