import { range } from '../../../engine/bits/word.ts';
import { controlWordOf, OPCODES } from '../../../engine/operators/pipelines/opcodes.ts';
import { BORROW_SAVE_OPERATOR, OPERATOR } from '../../../engine/operators/pipelines/operatorUnits.ts';
import type { Run } from '../../../engine/operators/run.ts';
import { PIXELS } from '../../../engine/operators/sizes.ts';
import type { GridPanel } from '../../../figures/grid/data.ts';
import { datapathFigure, timelineOf } from '../figures.ts';
import { type Presentations, sharedBy } from '../presentation.ts';
import type { Edit } from '../setup.ts';
import { keyPanel } from '../symbols.ts';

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

const SAMPLES = [100, -50, 30, 80, -120, 7, 64, -1];

/** As the decoder's gates give it. */
function controlWord({ circuit, probes, task }: Run): GridPanel {
  const headings = Object.keys(controlWordOf(OPCODES[0]));
  const wiresOf = (signal: string) =>
    circuit.named.filter(({ name }) => name.replace(/\[\d\]/, '') === signal).reverse();
  const frames = probes.map((probe, cycle) => [
    {
      name: task.words[cycle]?.op ?? 'NOP',
      cells: headings.map((signal) => ({
        text: wiresOf(signal)
          .map(({ net }) => probe(net))
          .join(''),
      })),
    },
  ]);
  return { kind: 'grid', title: 'Controls', headings, frames };
}

const KEY = keyPanel({
  '.S, .U': 'an opcode for signed, unsigned lanes',
  add: 'a ± b adds, and does not subtract',
  S: 'Mux S takes the absolute value',
  U: 'Mux U takes a + b, and not |a − b|',
  H: 'the extractor takes the high halves',
  'M3, M4': 'select inputs of Mux M3 and Mux M4',
});

const linesFor = (...opcodes: string[]) =>
  opcodes.map((opcode) => `${opcode} 0x807FFF05C8 0x8081020364`).join('\n');

export const PIPELINE_PRESENTATIONS: Presentations = {
  'khan-sum-of-products': {
    examples: [0, 1].map((output) => ({
      title: `Output ${output} of a DCT, on 10-bit samples`,
      edit: dctOf(SAMPLES, output, 10),
    })),
  },
  ...sharedBy([OPERATOR, BORROW_SAVE_OPERATOR], {
    picture: (run) =>
      datapathFigure(
        run,
        [timelineOf(run, ({ op }) => op.split('.')[0]), controlWord(run), KEY].map((panel) => ({
          ...panel,
          isExtra: true,
        })),
      ),
    examples: [
      {
        title: 'A new opcode and size in every cycle',
        edit: { words: linesFor('ADD.S/8', 'MULH.U/16', 'SAD.U/10', 'ABS.S/12') },
      },
      { title: 'A full-width product, in two cycles', edit: { words: linesFor('MULL.S', 'MULH.S') } },
      { title: 'Products and differences in one sum', edit: { words: linesFor('DOT.U', 'SAD.U', 'DOT.S') } },
    ],
  }),
};
