import type { Variant } from '../programs/listing.ts';
import { BLOCK_SAMPLES } from './blocks.ts';
import { BSX_SAMPLES } from './bsx.ts';
import { AARCH64_SAMPLES } from './current/aarch64.ts';
import { RISCV_SAMPLES } from './current/riscv.ts';
import { X86_64_SAMPLES } from './current/x86-64.ts';
import { DES_SAMPLE } from './des.ts';
import { KERNEL_SAMPLES } from './kernels.ts';
import { MAX2_SAMPLES } from './max2.ts';
import { CSI_SAMPLES, SPU_SAMPLES, TM3270_SAMPLES, VEC2D_SAMPLES } from './media.ts';
import { MULTIWORD_SAMPLES } from './multiword.ts';
import { OH_SAMPLES } from './oh.ts';
import { PERMUTATION_SAMPLES } from './permutations.ts';
import { PLX_SAMPLES } from './plx.ts';
import type { Sample } from './sample.ts';
import { TRICK_SAMPLES } from './tricks.ts';
import { X86_SAMPLES } from './x86.ts';

export const SAMPLE_GROUPS: Record<string, readonly Sample[]> = {
  'Bit tricks in C': TRICK_SAMPLES,
  'x86-64': X86_64_SAMPLES,
  AArch64: AARCH64_SAMPLES,
  'RISC-V': RISCV_SAMPLES,
  Permutations: [...PERMUTATION_SAMPLES, DES_SAMPLE],
  'pex and pdep': KERNEL_SAMPLES,
  '2-D blocks': BLOCK_SAMPLES,
  'Multi-word groups': MULTIWORD_SAMPLES,
  'MAX-2': MAX2_SAMPLES,
  PLX: PLX_SAMPLES,
  'SPARC extension': OH_SAMPLES,
  'MMX and SSE': X86_SAMPLES,
  'ARM with bit fields': BSX_SAMPLES,
  '2-D vectors': VEC2D_SAMPLES,
  Streams: CSI_SAMPLES,
  'Cell SPU': SPU_SAMPLES,
  TM3270: TM3270_SAMPLES,
};

export const SAMPLES: readonly Sample[] = Object.values(SAMPLE_GROUPS).flat();

export function variantsOf(id: string): Variant[] {
  return (SAMPLES.find((sample) => sample.id === id) as Sample).variants();
}

export function variantNamed(id: string, name: string): Variant {
  return variantsOf(id).find((variant) => variant.name === name) as Variant;
}
