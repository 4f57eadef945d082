import type { Isa } from '../assembler/isa.ts';
import { BitloomError } from '../errors.ts';
import { listed, quoted } from '../text/phrases.ts';
import { BSX } from './bsx/bsx.ts';
import { CSI } from './csi/csi.ts';
import { MAX2 } from './max2/max2.ts';
import { MIX2D } from './mix2d/mix2d.ts';
import { MOMR } from './momr/momr.ts';
import { OH } from './oh/oh.ts';
import { PERM } from './perm/perm.ts';
import { PLX } from './plx/plx.ts';
import { SPU } from './spu/spu.ts';
import { TM3270 } from './tm3270/tm3270.ts';
import { VEC2D } from './vec2d/vec2d.ts';

/** An instruction set by name. The tables of the large ones are fetched only when they are asked for. */
export interface IsaEntry {
  id: string;
  name: string;
  /** Whether processors are made for it today. The others come from the papers. */
  isCurrent: boolean;
  load: () => Promise<Isa>;
}

const small = (isa: Isa): IsaEntry => ({
  id: isa.id,
  name: isa.name,
  isCurrent: false,
  load: async () => isa,
});

export const ISAS: readonly IsaEntry[] = [
  {
    id: 'x86-64',
    name: 'x86-64',
    isCurrent: true,
    load: async () => (await import('./x86-64/x86-64.ts')).X86_64,
  },
  {
    id: 'aarch64',
    name: 'AArch64',
    isCurrent: true,
    load: async () => (await import('./aarch64/aarch64.ts')).AARCH64,
  },
  {
    id: 'riscv',
    name: 'RISC-V',
    isCurrent: true,
    load: async () => (await import('./riscv/riscv.ts')).RISCV,
  },
  ...[PERM, MIX2D, MOMR, MAX2, PLX, OH].map(small),
  {
    id: 'x86',
    name: 'MMX, SSE and 3DNow!',
    isCurrent: false,
    load: async () => (await import('./x86/x86.ts')).X86,
  },
  ...[BSX, VEC2D, CSI, SPU, TM3270].map(small),
];

export function withId<Entry extends { id: string }>(entries: readonly Entry[], id: string): Entry {
  const found = entries.find((candidate) => candidate.id === String(id).toLowerCase());
  if (found) return found;
  const choices = listed(
    entries.map((known) => known.id),
    Infinity,
  );
  if (id === undefined) throw new BitloomError(`Name the instruction set: ${choices}.`);
  throw new BitloomError(
    `There is no instruction set called ${quoted(String(id))}. The choices are ${choices}.`,
  );
}

const SHORT_NAMES: Record<string, string> = {
  perm: 'Permutation set',
  max2: 'MAX-2',
  plx: 'PLX',
  oh: 'SPARC media',
  mix2d: '2-D alphabet',
  x86: 'MMX',
  vec2d: '2-D vectors',
  csi: 'Streams',
  spu: 'Cell SPU',
  tm3270: 'TM3270',
  bsx: 'ARM bit fields',
};

/** For a label with little room. An id means nothing to a reader. */
export const shortNameOf = (id: string) => SHORT_NAMES[id] ?? ISAS.find((isa) => isa.id === id)?.name ?? id;
