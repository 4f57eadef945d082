import { CORES } from '../../dialects/perm/butterflies.ts';
import { BFLY_CORES, type Target } from '../../samples/ciphers/desCode.ts';
import { mapWork } from '../../turns.ts';
import { experiment, oneOf, type Row } from '../experiment.ts';
import { times, withSpeedUps } from './measuring.ts';
import { desCycles } from './runDes.ts';

const BASELINES = { omflip: 'OMFLIP', grp: 'GRP', cross: 'CROSS', tables: 'Table look-up' };
const PARTS = { encryption: 'Encrypt one block', keys: 'Make the round keys' };
/** Table 5, for encryption against any of the three instructions. */
const PRINTED = {
  ldstate: '1.09',
  pair: '1.10',
  long: '1.10',
  bundle: '1.03',
  superscalar: '1.68',
  vliw: '1.68',
};

export const SHI = experiment({
  paper: 'shi-2004',
  claim: 'A core that can give BFLY its four operands runs DES faster than one with GRP, OMFLIP or CROSS.',
  printed:
    'DES is 1.10 times as fast with long instructions, and 1.68 times on a two-way superscalar or VLIW core (Table 5).',
  method:
    'DES is unrolled, and runs on each core. Its result is compared with a published test vector. Every load takes one cycle.',
  untested:
    'That a butterfly is quicker than an ALU is a result in transistor delays, with wires, which a count of gates cannot test.',
  controls: { baseline: oneOf('Compare with', BASELINES), part: oneOf('Program', PARTS) },
  *run({ baseline, part }, verify) {
    const onEachCore = (method: Target['method']) =>
      mapWork(BFLY_CORES, function* (core) {
        const name = CORES.find(({ id }) => id === core)?.name ?? core;
        const cycles = yield* desCycles(`DES on the ${name} core`, { isa: 'perm', core, method }, verify);
        return { name, value: cycles[part] };
      });
    const [before, after] = [yield* onEachCore(baseline), yield* onEachCore('bfly')];
    const [single, twoWay] = (['long', 'superscalar'] as const).map((core) => BFLY_CORES.indexOf(core));
    const base: Row = { name: `${BASELINES[baseline]}, one-way`, value: before[single].value };
    const isPrinted = part === 'encryption' && baseline !== 'tables';
    const proposed = after.map((row, index) => ({
      ...row,
      isProposed: true,
      quoted: isPrinted ? PRINTED[BFLY_CORES[index]] : undefined,
    }));
    const gainOn = (index: number) => times(base.value / after[index].value);
    return {
      measured: `BFLY is ${gainOn(single)} as fast with long instructions, and ${gainOn(twoWay)} on a two-way superscalar core.`,
      charts: [
        { title: 'Cycles with BFLY, on each core', rows: withSpeedUps([base, ...proposed]) },
        {
          title: `Cycles with ${BASELINES[baseline]}, on the same cores`,
          rows: withSpeedUps(before, before[single]),
        },
      ],
      reason:
        part === 'encryption' && baseline === 'tables'
          ? 'The paper finds BFLY about twice as fast as tables. Our tables hold the permutation P inside the S-boxes, so a round needs no permutation at all, and they never miss the cache.'
          : `The paper prints no code. Ours is unrolled, so permutations are a larger share of it. Part of the two-way gain comes from the second slot alone, which makes the baseline ${times(base.value / before[twoWay].value)} as fast.`,
    };
  },
});
