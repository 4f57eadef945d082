import { range } from '../../bits/word.ts';
import { BORROW_SAVE } from '../borrowSave/borrowSave.ts';
import { BINARY } from '../khan/binary.ts';
import { ACCUMULATOR_BITS, type Reduction, reductionPipeline } from '../khan/pipelines.ts';
import {
  ADD_OR_SUBTRACT,
  flag,
  lanewise,
  magnitude,
  sumOrDifference,
  total,
  usualInputs,
} from '../lanewise.ts';
import type { NumberSystem } from '../numberSystem.ts';
import type { Edit } from '../setup.ts';
import { PIXELS } from '../sizes.ts';
import type { Task, Unit } from '../unit.ts';
import { datapathSheet } from '../view/sheets.ts';
import { streamed, timelineOf, USUAL_STREAM } from './streams.ts';

const WORK: Record<Reduction, (task: Task, a: bigint, b: bigint) => bigint> = {
  sad: (_, a, b) => magnitude(a - b),
  products: (_, a, b) => a * b,
  sums: sumOrDifference,
};

/** One output of a DCT is a sum of products, with coefficients in fractions of a lane's range. */
function dctOf(samples: number[], output: number, size: number): Edit {
  const count = samples.length;
  const scale = Math.sqrt((output === 0 ? 1 : 2) / count) * 2 ** (size - 1);
  const coefficients = range(count).map((index) =>
    Math.round(scale * Math.cos(((2 * index + 1) * output * Math.PI) / (2 * count))),
  );
  const lanes = Math.floor(PIXELS.width / size);
  const wordOf = (values: number[], word: number) =>
    range(lanes)
      .map((lane) => values[word * lanes + lane] ?? 0)
      .join(' ');
  const words = range(Math.ceil(count / lanes)).map(
    (word) => `${wordOf(samples, word)} | ${wordOf(coefficients, word)}`,
  );
  return { sign: 'signed', size, words: words.join('\n') };
}

function pipeline(
  reduction: Reduction,
  system: NumberSystem,
  naming: Pick<Unit, 'id' | 'title' | 'summary'> & Partial<Unit>,
): Unit {
  return {
    format: PIXELS,
    stream: { usual: USUAL_STREAM },
    make: (c) => reductionPipeline(c, system, reduction),
    beats(task) {
      const idle = usualInputs(PIXELS, task);
      const startsAfresh = (index: number) => index === 0 || task.words[index].clears;
      let sum = 0n;
      const expected = task.words.map((word, index) => {
        sum =
          (startsAfresh(index) ? 0n : sum) +
          total(lanewise({ ...task, ...word }, (a, b) => WORK[reduction](task, a, b)));
        return { y: BigInt.asUintN(ACCUMULATOR_BITS, sum) };
      });
      const inputs = task.words.map(({ a, b }, index) => ({
        ...idle,
        a,
        b,
        clear: flag(startsAfresh(index)),
      }));
      return streamed(inputs, expected, idle, (index) => `word ${index + 1}`);
    },
    picture: (run) => datapathSheet(run, [timelineOf(run, (_, index) => String(index + 1))]),
    ...naming,
  };
}

const sads = { signs: ['unsigned'], rivals: ['khan-sad', 'borrow-save-sad'] } as const;
const SAMPLES = [100, -50, 30, 80, -120, 7, 64, -1];

export const PIPELINES: Unit[] = [
  pipeline('sad', BINARY, {
    id: 'khan-sad',
    title: 'Sum of absolute differences',
    summary: 'Three stages take a word in each cycle: the lanes, their sum, and an accumulator.',
    quoted: [4368, 4.4],
    ...sads,
  }),
  pipeline('products', BINARY, {
    id: 'khan-sum-of-products',
    title: 'Sum of products',
    summary: 'The same pipeline behind the multiplier. A DCT’s output is one such sum.',
    quoted: [20665, 7.2],
    examples: [0, 1].map((output) => ({
      title: `Output ${output} of a DCT, on 10-bit samples`,
      edit: dctOf(SAMPLES, output, 10),
    })),
  }),
  pipeline('sums', BINARY, {
    id: 'khan-sum',
    title: 'Sum of a ± b',
    summary: 'The same pipeline behind the lossless adder.',
    ops: ADD_OR_SUBTRACT,
    quoted: [3697, 2.79],
  }),
];

export const BORROW_SAVE_SAD = pipeline('sad', BORROW_SAVE, {
  id: 'borrow-save-sad',
  title: 'Borrow-save SAD',
  summary: 'The pipeline in signed digits, with a converter at each end.',
  ...sads,
});
