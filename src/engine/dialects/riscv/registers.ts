import { numbered } from '../../assembler/dialect.ts';
import type { RegisterFile, Settings } from '../../machine/program.ts';

/** By number. Listings use these names, so the numbered ones are the aliases. */
export const GENERAL = [
  'zero',
  'ra',
  'sp',
  'gp',
  'tp',
  ...numbered('t', 3),
  's0',
  's1',
  ...numbered('a', 8),
  ...numbered('s', 10, 2),
  ...numbered('t', 4, 3),
];

/** Textbooks write `x5` for `t0`. A register that a listing names only by its number is shown by its number. */
function labelsIn(listing: string): (string | undefined)[] {
  if (!/\bx\d/i.test(listing)) return [];
  const words = new Set(listing.toLowerCase().replace(/#.*/g, '').match(/\w+/g));
  return GENERAL.map((name, index) => (words.has(`x${index}`) && !words.has(name) ? `x${index}` : undefined));
}

export function registerFiles({ width, parameters }: Settings, listing = ''): RegisterFile[] {
  const alias = (name: string, of: string) => ({ name, of, width, shift: 0, clearsRest: true });
  return [
    {
      names: GENERAL,
      labels: labelsIn(listing),
      width,
      fixedAt: [0n],
      parts: [...GENERAL.map((name, index) => alias(`x${index}`, name)), alias('fp', 's0')],
    },
    { names: numbered('v', 32), width: parameters?.vlen ?? 128 },
    { names: ['vl'], width },
    // Its top bit says that it is illegal, as it is until a program sets it.
    { names: ['vtype'], width, startsAt: 1n << BigInt(width - 1) },
    { names: ['vxrm'], width: 2 },
  ];
}
