import { type Dialect, instruction, numbered } from '../../assembler/dialect.ts';
import { register } from '../../assembler/fields.ts';
import { assign } from '../../machine/operation.ts';
import { lanewise } from '../../semantics/lanewise.ts';
import { controlRegisterCount } from '../../semantics/operations.ts';
import { ADD, type Arithmetic, SUBTRACT, wrapping } from '../../subwords/arithmetic.ts';
import { SCALAR } from '../scalar.ts';
import { BUTTERFLY_INSTRUCTIONS, CORES, STATE_REGISTERS } from './butterflies.ts';
import { MASK_INSTRUCTIONS } from './masks.ts';
import { packForCore } from './packing.ts';
import { QUOTED } from './quoted.ts';
import { SELECTING_INSTRUCTIONS } from './selecting.ts';
import { STAGE_INSTRUCTIONS } from './stagePairs.ts';

function bytewise(name: string, summary: string, arithmetic: Arithmetic) {
  return instruction({
    name,
    summary: `${summary} byte by byte. A byte wraps round without touching its neighbour.`,
    fields: [register('rd'), register('rs'), register('rt')],
    example: { fields: ['r3', 'r1', 'r2'], inputs: 'r1 = 0x0123456789ABCDEF\nr2 = 0x2020202020202020' },
    build: ([rd, rs, rt], { width }) => assign(rd, lanewise(width, 8, wrapping(arithmetic)), rs, rt),
  });
}

export const PERM: Dialect = {
  id: 'perm',
  name: 'Permutation instructions',
  summary:
    'CROSS, OMFLIP, GRP, BFLY, pex, pdep and BEX. The destination comes first, and bit 0 is on the right.',
  widths: [64, 8, 16, 32, 128],
  cores: CORES,
  byteOrder: 'little',
  registerFiles: ({ width }) => [
    { names: numbered('r', 64), width },
    { names: numbered('ar.ib', controlRegisterCount(width), 1), width },
    { names: numbered('ar.b', controlRegisterCount(width), 1), width },
    { names: STATE_REGISTERS, width },
  ],
  instructions: [
    ...STAGE_INSTRUCTIONS,
    ...BUTTERFLY_INSTRUCTIONS,
    ...MASK_INSTRUCTIONS,
    ...SELECTING_INSTRUCTIONS,
    bytewise('padd.1', 'Adds', ADD),
    bytewise('psub.1', 'Subtracts', SUBTRACT),
    ...SCALAR,
  ],
  pack: packForCore,
  quoted: QUOTED,
};
