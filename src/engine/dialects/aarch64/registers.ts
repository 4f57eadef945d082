import { numbered } from '../../assembler/dialect.ts';
import type { RegisterFile } from '../../machine/program.ts';

const GENERAL = numbered('x', 31);
const VECTORS = numbered('v', 32);
export const SCALAR_WIDTHS = { b: 8, h: 16, s: 32, d: 64, q: 128 };

export const FLAGS = ['nf', 'zf', 'cf', 'vf'] as const;

/** Writing any narrower name clears the rest of its register. */
const part = (name: string, of: string, width: number) => ({ name, of, width, shift: 0, clearsRest: true });

export const REGISTER_FILES: RegisterFile[] = [
  {
    names: GENERAL,
    width: 64,
    parts: [
      ...GENERAL.map((name, index) => part(`w${index}`, name, 32)),
      part('fp', 'x29', 64),
      part('lr', 'x30', 64),
    ],
  },
  { names: ['xzr', 'sp'], width: 64, fixedAt: [0n], parts: [part('wzr', 'xzr', 32), part('wsp', 'sp', 32)] },
  {
    names: VECTORS,
    width: 128,
    parts: VECTORS.flatMap((name, index) =>
      Object.entries(SCALAR_WIDTHS).map(([letter, width]) => part(letter + index, name, width)),
    ),
  },
  { names: [...FLAGS], width: 1 },
];
