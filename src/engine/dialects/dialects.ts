import type { Dialect } from '../assembler/dialect.ts';
import { BSX } from './bsx/bsx.ts';
import { withId } from './catalogue.ts';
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
import { X86 } from './x86/x86.ts';

export const DIALECTS: readonly Dialect[] = [
  PERM,
  MIX2D,
  MOMR,
  MAX2,
  PLX,
  OH,
  X86,
  BSX,
  VEC2D,
  CSI,
  SPU,
  TM3270,
];

export const dialectById = (id: string) => withId(DIALECTS, id);
