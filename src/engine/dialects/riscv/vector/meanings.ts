import { fromLanes } from '../../../bits/word.ts';
import { packingOne } from '../../../semantics/resizing.ts';
import type { LaneMeaning, Sign } from '../../../subwords/meaning.ts';
import type { Second } from './operands.ts';
import type { Shape } from './shape.ts';

/** Which of the common lane operations each arithmetic rule performs. */

type Job = Omit<LaneMeaning, 'laneBits'>;

function withBothSigns(jobs: Record<string, Job>): Record<string, Job> {
  const signed = (ending: string, sign: Sign) =>
    Object.entries(jobs).map(([name, job]) => [name + ending, { ...job, sign }]);
  return Object.fromEntries([...signed('', 'signed'), ...signed('u', 'unsigned')]);
}

const AS_A_MASK = 'It gives one bit for each lane.';

const ON_TWO_VECTORS: Record<string, Job> = {
  vadd: { job: 'add', overflow: 'wrap' },
  vsub: { job: 'subtract', overflow: 'wrap' },
  vmul: { job: 'multiply', way: 'low', overflow: 'wrap' },
  vmseq: { job: 'compare', way: 'eq', caveat: AS_A_MASK },
  ...withBothSigns({
    vsadd: { job: 'add', overflow: 'saturate' },
    vssub: { job: 'subtract', overflow: 'saturate' },
    vaadd: { job: 'average' },
    vmin: { job: 'min' },
    vmax: { job: 'max' },
    vmulh: { job: 'multiply', way: 'high' },
    vmsgt: { job: 'compare', way: 'gt', caveat: AS_A_MASK },
  }),
};

const SHIFTS: Record<string, Job> = {
  vsll: { job: 'shift', way: 'left', overflow: 'wrap' },
  vsrl: { job: 'shift', way: 'right', sign: 'unsigned' },
  vsra: { job: 'shift', way: 'right', sign: 'signed' },
};

/** These pack when they shift by nothing. */
const NARROWINGS: Record<string, Sign | undefined> = {
  vnsrl: undefined,
  vnclip: 'signed',
  vnclipu: 'unsigned',
};

/** By the value of `vxrm`. No other machine here averages with ties to even. */
const ROUNDINGS = ['up', undefined, 'down', 'odd'];

export function meaningOf(name: string, second: Second, { sew, vl, vxrm }: Shape): LaneMeaning | undefined {
  const isVector = typeof second === 'number';
  if (name in NARROWINGS) return second === 0n ? packingOne(2 * sew, NARROWINGS[name]) : undefined;
  if (SHIFTS[name]) {
    const control: Job['control'] = ({ amount }) =>
      fromLanes(new Array(isVector ? vl : 1).fill(BigInt(amount)), sew);
    return { ...SHIFTS[name], laneBits: sew, control };
  }
  const job = isVector ? ON_TWO_VECTORS[name] : undefined;
  if (job?.job !== 'average') return job && { ...job, laneBits: sew };
  return ROUNDINGS[vxrm] ? { ...job, way: ROUNDINGS[vxrm], laneBits: sew } : undefined;
}
