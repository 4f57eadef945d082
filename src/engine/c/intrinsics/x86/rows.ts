import { X86_64 } from '../../../dialects/x86-64/x86-64.ts';
import type { Convention, Entry, Move } from '../recipe.ts';

/**
 * The notation of the x86 tables. A row is sizes, a name, a signature and a template.
 * - Sizes: `m`, `x`, `y` and `z` are 64, 128, 256 and 512 bits, and give the name its prefix. With `-`, the name is as written.
 * - `{a,b}` gives one intrinsic for each choice. The nth braces of each part go together; `{2:a,b}` goes with the second
 *   braces of the name, and `%2` repeats the name's choice there. In a name, `#` is the size in bits.
 * - Types: `I`, `F` and `D` are vectors of integers, floats and doubles, and `i`, `f` and `d` are the same at 128 bits.
 *   `T` is the vector that the name's suffix says, `t` that at 128 bits, and `E` its element. `K` is a mask with a bit for each lane.
 * - Operands: a letter and the operand's number. `V` is a vector of the row's size, `X` and `M` are xmm and mm, and `B`, `W`,
 *   `D` and `Q` are general registers, and `K` is a mask register. Numbers 6 and 7 are free for intermediate results.
 */
export type Row = [sizes: string, name: string, signature: string, body: string | Move];

let mnemonics: Set<string> | undefined;

/** The templates use the VEX forms, which have a destination of their own. At 128 bits the manuals name the SSE form. */
function documented(mnemonic: string, intrinsic: string): string {
  mnemonics ??= new Set(X86_64.forms.map(({ name }) => name));
  const older = mnemonic.replace(/^v/, '');
  return /^_mm_(?!mask[z2]?_(?!i\d))/.test(intrinsic) && mnemonics.has(older) ? older : mnemonic;
}

const CONVENTION: Convention = {
  set: X86_64,
  registersOf: (operand) =>
    operand < 6 ? [`zmm${operand}`, `k${operand}`, `mm${operand}`, `r${8 + operand}`] : [],
  documented,
};

const BITS: Record<string, number> = { m: 64, x: 128, y: 256, z: 512, '-': 128 };
const VECTOR_LETTERS: Record<string, string> = { m: 'M', x: 'X', y: 'Y', z: 'Z', '-': 'X' };
const VECTOR_FILES: Record<string, string> = { M: 'mm', X: 'xmm', Y: 'ymm', Z: 'zmm', K: 'k' };
const BRACES = /\{(?:(\d):)?([^}]*)\}/g;

const choicesIn = (name: string) => Array.from(name.matchAll(BRACES), ([, , list]) => list.split(','));

function combinations([first, ...rest]: string[][]): number[][] {
  return first ? combinations(rest).flatMap((later) => first.map((_, index) => [index, ...later])) : [[]];
}

function chosen(text: string, picks: number[], choices: string[][]): string {
  let next = 0;
  return text
    .replace(BRACES, (_, group, list) => list.split(',')[picks[group ? group - 1 : next++]])
    .replace(/%([1-9])/g, (_, group) => choices[group - 1][picks[group - 1]]);
}

function fullName(stem: string, size: string): string {
  const name = stem.replace('#', String(BITS[size]));
  if (size === 'm') return `_mm_${name.replace('_epi64', '_si64').replace('_ep', '_p')}`;
  return size === '-' ? name : `_mm${size === 'x' ? '' : BITS[size]}_${name}`;
}

/** The last size of lane in a name is the one that its mask counts. */
function maskedLaneBits(name: string): number {
  return name.includes('bitshuffle') ? 8 : Number(name.match(/(?<=ep[iu]|i)(?:8|16|32|64)/g)?.at(-1));
}

function withTypes(signature: string, name: string, size: string): string {
  const isFloat = /_[ps]s1?$/.test(name);
  const own = isFloat ? 'F' : /_[ps]d1?$/.test(name) ? 'D' : 'I';
  return signature.replace(/\b[TIFDEKtifd]\b/g, (letter) => {
    if (letter === 'K') return `__mmask${Math.max(8, BITS[size] / maskedLaneBits(name))}`;
    if (letter === 'E') return isFloat ? 'float' : 'double';
    const kind = /t/i.test(letter) ? own : letter.toUpperCase();
    if (size === 'm' && /[TI]/.test(letter)) return '__m64';
    return `__m${/[a-z]/.test(letter) ? 128 : BITS[size]}${kind === 'F' ? '' : kind.toLowerCase()}`;
  });
}

function withRegisters(template: string, size: string): string {
  // MMX has only the forms whose destination is their first source.
  const text =
    size === 'm' ? template.replace(/^v/, '').replace('V0, V1, ', 'V0, ').replace('X', 'V') : template;
  return text.replace(/<(\w+)>/g, '{$1}').replace(/\b([VMXYKBWDQ])(\d)\b/g, (_, letter, number) => {
    const file = VECTOR_FILES[letter === 'V' ? VECTOR_LETTERS[size] : letter];
    return file ? file + number : `r${8 + Number(number)}${letter === 'Q' ? '' : letter.toLowerCase()}`;
  });
}

export function entriesOf([sizes, pattern, signature, body]: Row): Entry[] {
  const choices = choicesIn(pattern);
  return combinations(choices).flatMap((picks) =>
    Array.from(sizes, (size): Entry => {
      const pick = (text: string) => chosen(text, picks, choices);
      const name = fullName(pick(pattern), size);
      const recipe = () => ({
        signature: withTypes(pick(signature), name, size),
        body:
          typeof body === 'string' ? { convention: CONVENTION, text: withRegisters(pick(body), size) } : body,
      });
      return [name, recipe];
    }),
  );
}

function shaped(signature: string, operands: string) {
  return (sizes: string, name: string, mnemonic: string): Row => [
    sizes,
    name,
    signature,
    `${mnemonic} ${operands}`,
  ];
}

export const unary = shaped('T(T)', 'V0, V1');
export const binary = shaped('T(T, T)', 'V0, V1, V2');
export const reversed = shaped('T(T, T)', 'V0, V2, V1');
export const unaryWithByte = shaped('T(T, 0..255)', 'V0, V1, #2');
export const binaryWithByte = shaped('T(T, T, 0..255)', 'V0, V1, V2, #3');
