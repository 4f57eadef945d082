import type { VectorNode } from '../code/ir.ts';
import { NATIVE_LANGUAGES } from '../options.ts';
import { NEOVERSE } from '../timing/core.ts';
import { instruction, type TargetSpec } from './target.ts';

/** Every vector is held as bytes, so an instruction on wider lanes has its operands and result converted. */
function onLanes(stem: string, bits: number, operands: string): string {
  if (bits === 8) return `${stem}_u8(${operands})`;
  const converted = operands.replace(/\$\d/g, `vreinterpretq_u${bits}_u8($&)`);
  return `vreinterpretq_u8_u${bits}(${stem}_u${bits}(${converted}))`;
}

const zip = (stem: string) => (node: VectorNode) => onLanes(stem, node.by as number, '$0, $1');

export const NEON: TargetSpec = {
  id: 'neon',
  languages: NATIVE_LANGUAGES,
  operations: ['rbit'],
  registers: [32, 64],
  vector: {
    bits: 128,
    type: 'uint8x16_t',
    load: 'vld1q_u8',
    store: 'vst1q_u8',
    pointee: 'uint8_t',
    isSigned: false,
    instructions: {
      fill: instruction(
        ({ others }) =>
          others.length === 0
            ? 'vreinterpretq_u8_u64(vdupq_n_u64($0))'
            : 'vcombine_u8(vcreate_u8($0), vcreate_u8($1))',
        'dup',
        'toVector',
      ),
      and: instruction('vandq_u8($0, $k)', 'and', 'vectorLogic'),
      or: instruction('vorrq_u8($0, $1)', 'orr', 'vectorLogic'),
      xor: instruction('veorq_u8($0, $1)', 'eor', 'vectorLogic'),
      select: instruction('vbslq_u8($k, $0, $1)', 'bsl', 'vectorLogic'),
      shl: instruction(onLanes('vshlq_n', 64, '$0, $n'), 'shl', 'vectorShift'),
      shr: instruction(onLanes('vshrq_n', 64, '$0, $n'), 'ushr', 'vectorShift'),
      shiftBytes: instruction('vshlq_u8($0, vreinterpretq_s8_u8($k))', 'ushl', 'vectorShift'),
      reverseBits: instruction('vrbitq_u8($0)', 'rbit', 'shuffle'),
      shuffle: instruction('vqtbl1q_u8($0, $k)', 'tbl', 'shuffle'),
      lookup: instruction('vqtbl1q_u8($k, $0)', 'tbl', 'shuffle'),
      zipLow: instruction(zip('vzip1q'), 'zip1', 'shuffle'),
      zipHigh: instruction(zip('vzip2q'), 'zip2', 'shuffle'),
      low: instruction('vgetq_lane_u64(vreinterpretq_u64_u8($0), 0)', 'fmov', 'fromVector'),
    },
  },
  limit: { bits: 128, reason: 'its registers have 128 bits' },
  needs: { features: 'NEON', header: 'arm_neon.h', flags: '', module: 'aarch64', rustFeatures: 'neon' },
  core: NEOVERSE,
};
