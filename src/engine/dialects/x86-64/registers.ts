import { numbered } from '../../assembler/dialect.ts';
import type { ListingScope } from '../../assembler/listing/instructionSet.ts';
import { range } from '../../bits/word.ts';
import type { Register, Target } from '../../machine/operation.ts';
import type { RegisterFile } from '../../machine/program.ts';

export const FLAGS = ['cf', 'zf', 'sf', 'of', 'pf', 'af'] as const;
export type Flag = (typeof FLAGS)[number];

/** Each general register's names for its low 8, 16, 32 and 64 bits. */
const GENERAL = [
  ...[...'abcd'].map((letter) => [`${letter}l`, `${letter}x`, `e${letter}x`, `r${letter}x`]),
  ...['si', 'di', 'bp', 'sp'].map((stem) => [`${stem}l`, stem, `e${stem}`, `r${stem}`]),
  ...range(8).map((index) => ['b', 'w', 'd', ''].map((letter) => `r${8 + index}${letter}`)),
];

const part = (name: string, of: string, width: number, shift = 0) => ({
  name,
  of,
  width,
  shift,
  clearsRest: width === 32,
});

export const REGISTER_FILES: RegisterFile[] = [
  {
    names: GENERAL.map((names) => names[3]),
    width: 64,
    parts: [
      ...GENERAL.flatMap((names) => [2, 1, 0].map((size) => part(names[size], names[3], 8 << size))),
      ...[...'abcd'].map((letter) => part(`${letter}h`, `r${letter}x`, 8, 8)),
    ],
  },
  {
    names: numbered('ymm', 16),
    width: 256,
    parts: range(16).map((index) => part(`xmm${index}`, `ymm${index}`, 128)),
  },
  { names: numbered('mm', 8), width: 64 },
  // The direction flag is the string instructions' alone.
  { names: [...FLAGS, 'df'], width: 1 },
];

/** AVX-512 doubles the width and the number of the vector registers, and adds the masks. */
const AVX512_FILES: RegisterFile[] = REGISTER_FILES.toSpliced(
  1,
  1,
  {
    names: numbered('zmm', 32),
    width: 512,
    parts: range(32).flatMap((index) => [
      part(`ymm${index}`, `zmm${index}`, 256),
      part(`xmm${index}`, `zmm${index}`, 128),
    ]),
  },
  { names: numbered('k', 8), width: 64 },
);

/** Narrower registers are quicker to run and to draw, so a listing gets those of AVX-512 only if it names one. */
export function registerFilesFor(source?: string): RegisterFile[] {
  const namesOne = source === undefined || /\b(?:zmm\d+|[xy]mm(?:1[6-9]|[23]\d)|k[0-7])\b/i.test(source);
  return namesOne ? AVX512_FILES : REGISTER_FILES;
}

const KINDS = new Map<string, string>([
  ...GENERAL.flatMap((names) => names.map((name, size): [string, string] => [name, `r${8 << size}`])),
  ...[...'abcd'].map((letter): [string, string] => [`${letter}h`, 'r8']),
  ...Object.entries({ mm: 8, xmm: 32, ymm: 32, zmm: 32 }).flatMap(([kind, count]) =>
    numbered(kind, count).map((name): [string, string] => [name, kind]),
  ),
]);

/** The kind of a register as the manuals write it, such as `r32` or `xmm`. A flag is no operand, and has none. */
export const kindOfRegister = (name: string) => KINDS.get(name.toLowerCase());

/** A general register's name at a width: `ax` at 32 bits is eax. */
export function generalName(stem: string, width: number): string {
  return (GENERAL.find((row) => row[1] === stem) as string[])[Math.log2(width / 8)];
}

/** A register that an instruction uses without naming it. */
export function implied(scope: ListingScope, stem: string, width = scope.settings.width): Register {
  return scope.register(generalName(stem, width));
}

/** The same register, but a write to it clears the rest of its whole, as an AVX instruction's write to an xmm register does. */
export function clearingRest(register: Register): Register {
  return register.part ? { ...register, part: { shift: 0, clearsRest: true } } : register;
}

/** What to write for an instruction that may leave its target alone: it then keeps the top of a 64-bit register too. */
export function keepingTop(target: Target, scope: ListingScope): Target {
  const names = target.kind === 'register' && GENERAL.find((row) => row[2] === target.name);
  return names ? implied(scope, names[1]) : target;
}
