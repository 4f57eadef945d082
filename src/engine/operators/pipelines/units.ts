import { range } from '../../bits/word.ts';
import type { Values } from '../../circuits/simulate.ts';
import { listed } from '../../text/phrases.ts';
import { BORROW_SAVE } from '../borrowSave/borrowSave.ts';
import {
  ADD_OR_SUBTRACT,
  defaultInputs,
  flag,
  lanewise,
  magnitude,
  sumOrDifference,
  total,
} from '../lanewise.ts';
import { PIXELS } from '../sizes.ts';
import type { DescribedVector, Task, Unit, UnitFields } from '../unit.ts';
import { BINARY } from './binary.ts';
import { ACCUMULATOR_BITS, LATENCY, type Reduction, reductionPipeline } from './gates.ts';
import type { NumberSystem } from './numberSystem.ts';

export const DEFAULT_STREAM = [
  '0x005F1E730A 0x0023BF322F',
  '0x807FFF05C8 0x8081020364',
  '0x1020304050 0x5040302010',
  '0x0102030405 0x0102030406',
].join('\n');

const WORK: Record<Reduction, (task: Task, a: bigint, b: bigint) => bigint> = {
  sad: (_, a, b) => magnitude(a - b),
  products: (_, a, b) => a * b,
  sums: sumOrDifference,
};

function pipeline(reduction: Reduction, system: NumberSystem, fields: UnitFields): Unit {
  return {
    format: PIXELS,
    stream: { defaultValue: DEFAULT_STREAM },
    make: (c) => reductionPipeline(c, system, reduction),
    testVectors(task) {
      const idle = defaultInputs(PIXELS, task);
      const startsNewSum = (index: number) => index === 0 || task.words[index].clears;
      let sum = 0n;
      const expected = task.words.map((word, index) => {
        sum =
          (startsNewSum(index) ? 0n : sum) +
          total(lanewise({ ...task, ...word }, (a, b) => WORK[reduction](task, a, b)));
        return { y: BigInt.asUintN(ACCUMULATOR_BITS, sum) };
      });
      const inputs = task.words.map(({ a, b }, index) => ({
        ...idle,
        a,
        b,
        clear: flag(startsNewSum(index)),
      }));
      return pipelinedVectors(inputs, expected, idle, (index) => `word ${index + 1}`);
    },
    ...fields,
  };
}

const sads = { signs: ['unsigned'], comparedWith: ['khan-sad', 'borrow-save-sad'] } as const;

export const PIPELINES: Unit[] = [
  pipeline('sad', BINARY, {
    id: 'khan-sad',
    title: 'Sum of absolute differences',
    summary:
      'A SAD pipeline that takes one word per cycle. Its three stages compute |a − b| in each lane, add the lanes, and accumulate.',
    quoted: [4368, 4.4],
    ...sads,
  }),
  pipeline('products', BINARY, {
    id: 'khan-sum-of-products',
    title: 'Sum of products',
    summary:
      'A pipeline that multiplies in each lane, adds the lanes, and accumulates. Each output of a DCT is such a dot product.',
    quoted: [20665, 7.2],
  }),
  pipeline('sums', BINARY, {
    id: 'khan-sum',
    title: 'Sum of a ± b',
    summary: 'A pipeline that adds or subtracts in each lane, adds the lanes, and accumulates.',
    ops: ADD_OR_SUBTRACT,
    quoted: [3697, 2.79],
  }),
];

export const BORROW_SAVE_SAD = pipeline('sad', BORROW_SAVE, {
  id: 'borrow-save-sad',
  title: 'Borrow-save SAD',
  summary: 'The SAD pipeline in borrow-save form, with a converter at each end.',
  ...sads,
});

/** `expected` is what each word leaves at the outputs. */
export function pipelinedVectors(
  inputs: Values[],
  expected: Values[],
  idleInputs: Values,
  nameOf: (word: number) => string,
): DescribedVector[] {
  return range(inputs.length + LATENCY).map((cycle) => {
    const places = ['enters', 'is in stage 2', 'is in stage 3', 'is at the output'];
    const clauses = places.flatMap((place, stage) =>
      inputs[cycle - stage] ? `${nameOf(cycle - stage)} ${place}` : [],
    );
    return {
      inputs: inputs[cycle] ?? idleInputs,
      expected: expected[cycle - LATENCY],
      description: listed(clauses),
    };
  });
}
