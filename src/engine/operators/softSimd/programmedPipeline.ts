import { formatNumber } from '../../subwords/arithmetic.ts';
import { listed } from '../../text/phrases.ts';
import { USE_DEFAULT } from '../../text/useDefault.ts';
import { lanewise } from '../lanewise.ts';
import { packed, valuesIn } from '../operands.ts';
import { lanesOf } from '../sizes.ts';
import type { DescribedVector, Task, Unit } from '../unit.ts';
import { SOFT_WIDTH } from './format.ts';
import { DEFAULT_MICROPROGRAM, parseMicroprogram, randomMicroprogram } from './microprogram.ts';
import type { Packing } from './packer.ts';
import { controlsFor, type Microinstruction, softPipeline } from './pipeline.ts';

type Words = Record<'zero' | 'memory' | 'r1' | 'r2' | 'r3' | 'r4', bigint>;

export const programOf = ({ settings: { words } }: Task) =>
  parseMicroprogram(words === USE_DEFAULT ? DEFAULT_MICROPROGRAM : words);
const lanesAt = (size: number) => lanesOf(SOFT_WIDTH, size);

function computed(
  { size, a, negates, shift = 0, b, sub }: NonNullable<Microinstruction['au']>,
  words: Words,
): bigint {
  const lanes = lanesAt(size);
  const values = lanewise({ a: words[a], b: words[b], lanes, isSigned: true }, (first, second) => {
    const shifted = BigInt.asIntN(size, negates ? -first : first) >> BigInt(shift);
    return sub ? shifted - second : shifted + second;
  });
  return packed(values, lanes);
}

function repacked({ from, to, start, swaps }: Packing, { r2, r3 }: Words): bigint {
  const values = (swaps ? [r3, r2] : [r2, r3]).flatMap((word) => valuesIn(word, lanesAt(from), true));
  const lost = BigInt(Math.max(0, from - to));
  return packed(
    lanesAt(to).map((_, lane) => values[start + lane] >> lost),
    lanesAt(to),
  );
}

const placeName = (place: string) => (place === 'memory' ? 'the memory' : place.toUpperCase());

/** The program in integer arithmetic, which the gates must equal. */
function testVectorsOf(task: Task): DescribedVector[] {
  const words: Words = { zero: 0n, memory: 0n, r1: 0n, r2: 0n, r3: 0n, r4: 0n };
  return programOf(task).map((cycle) => {
    const { au, dpu, holds, memory = 0n } = cycle;
    words.memory = memory;
    const expected = { y: au && computed(au, words), repacked: dpu && repacked(dpu, words) };
    const clauses: string[] = [];
    if (holds) {
      words.r1 = memory;
      clauses.push('R1 takes the word from the memory');
    }
    if (au) {
      words[au.to] = expected.y ?? 0n;
      clauses.push(`the arithmetic unit writes ${placeName(au.to)}`);
    }
    if (dpu) {
      words[dpu.target] = expected.repacked ?? 0n;
      const values = valuesIn(words[dpu.target], lanesAt(dpu.to), true).reverse().map(formatNumber);
      clauses.push(`the packer writes ${values.join(' ')} to ${placeName(dpu.target)}`);
    }
    return { inputs: controlsFor(cycle), expected, description: listed(clauses) || 'nothing is written' };
  });
}

export const PROGRAMMED_PIPELINE: Unit = {
  id: 'soft-pipeline-program',
  title: 'Two-stage pipeline',
  variant: 'Your own program',
  summary:
    'Each line of the program is one cycle, in which the arithmetic unit and the packer can both work. The packer reads R2 and R3. Results can be read in the next cycle.',
  format: { width: SOFT_WIDTH, sizes: [] },
  signs: ['signed'],
  text: { check: programOf, random: randomMicroprogram },
  make: softPipeline,
  testVectors: testVectorsOf,
};
